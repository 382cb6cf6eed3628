# Sourced by the other scripts: where the caches are, which Rust to use, and how to call it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cache="${XDG_CACHE_HOME:-$HOME/.cache}/tailcap"
cargo_home="${CARGO_HOME:-$HOME/.cargo}"
PATH="$cache/tools/bin:$PATH:$cargo_home/bin"

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

least_rust() { sed -n 's/^rust-version = "1\.\([0-9]*\).*/\1/p' Cargo.toml; }

# Whether the rustc in folder $1 can build this crate.
rust_is_recent() {
  local minor
  minor=$("$1/rustc" --version 2>/dev/null | cut -d. -f2) || return 1
  [ "$minor" -ge "$(least_rust)" ]
}

# The WebAssembly linker that suits the rustc in folder $1.
wasm_linker() {
  local bundled llvm
  bundled="$(dirname "$("$1/rustc" --print target-libdir)")/bin/rust-lld"
  llvm=$("$1/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  command -v "$bundled" || command -v "wasm-ld-$llvm" || command -v wasm-ld
}

# Threads need a standard library built with atomics, so its source must be there.
rust_builds_wasm() {
  rust_is_recent "$1" &&
    [ -d "$("$1/rustc" --print sysroot)/lib/rustlib/src/rust/library" ] &&
    wasm_linker "$1" >/dev/null
}

rust_on_path() { dirname "$(command -v rustc || echo /usr/bin/rustc)"; }

# Prints the folder of the first Rust that passes test $1: the one on PATH, then the system's.
find_rust() {
  local folder
  for folder in "$(rust_on_path)" /usr/bin; do
    if "$1" "$folder"; then
      echo "$folder"
      return
    fi
  done
  return 1
}

cargo_native() {
  local rust
  rust=$(find_rust rust_is_recent) || fail "No recent Rust found. Run 'make setup'."
  PATH="$rust:$PATH"
  cargo_in "${TAILCAP_NATIVE_CACHE:-native}" "$@"
}

. scripts/cache.sh

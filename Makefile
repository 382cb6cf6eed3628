# Each command installs what it needs. Build caches live in $(CACHE).
CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/tailcap
PYTHON := "$(CACHE)/venv/bin/python"
PYTHON_CODE := --config bench/pyproject.toml bench scripts
# It holds hashes of content under relative paths, so one copy serves every checkout.
TSC_STATE := node_modules/.cache/tsc-state
SCHEMAS := model.schema.json project.schema.json
# A macro declares these modules, so rustfmt does not find them.
FAMILIES := $(wildcard src/distribution/families/*.rs)

.NOTPARALLEL:
.PHONY: help serve dev dist check test bench study fuzz setup setup-lint setup-test wasm bindings types schema pins format clean
.PHONY: lint lint-rust lint-page lint-python check-schema test-native test-wasm test-unit test-browser

help: ## List these commands
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' Makefile | awk -F'|' '{ printf "make %-13s %s\n", $$1, $$2 }'

serve: dist ## Build the calculator and serve it on this machine (PORT=8080)
	@npx jiti scripts/serve.ts

dev: wasm types ## Serve the page with live reload (PORT=5173)
	@npx vite $(if $(PORT),--port $(PORT) --strictPort)

dist: wasm types ## Write the site, the single file and the npm package to dist/
	npx vite build
	npx jiti scripts/npm/pack.ts

# Stages joined by commas run in turn, and lanes joined by + run side by side.
CHECKS := lint-rust,check-schema,test-native+lint-page,test-unit,lint-python

check: ## Run the lints, the Rust tests and the page's unit tests
	@scripts/stages setup setup-lint types bindings $(CHECKS)

test: ## Run every check and test
	@scripts/stages setup setup-lint setup-test types wasm bindings $(CHECKS) dist+test-wasm test-browser

bench: dist ## Measure speed and memory beside the peers (ONLY=exact picks a group)
	@scripts/setup bench
	scripts/cargo-native build --locked --release
	PYTHON=$(PYTHON) TAILCAP_COMMAND="$(CACHE)/native/release/tailcap" npx jiti bench/index.ts $(ONLY)

study: setup ## Hold the stated errors, ranges and warnings against the truth (ONLY=ranges picks a part)
	@scripts/setup bench
	scripts/cargo-native build --locked --release
	cd bench && $(PYTHON) -B -m study "$(CACHE)/native/release/tailcap" $(ONLY)

fuzz: setup ## Fuzz the model, table and link readers 50 times as long as the tests do
	TAILCAP_FUZZ=50 scripts/cargo-native test --locked --lib fuzz -- --nocapture
	TAILCAP_FUZZ=50 npx vitest run --project unit link

setup:
	@scripts/setup build

setup-lint: setup
	@scripts/setup lint

setup-test: setup
	@scripts/setup test

wasm: setup ## Build the engine for the page
	scripts/build-wasm

bindings: setup
	scripts/build-wasm --any-engine

types: setup ## Generate the page's TypeScript types from the Rust ones
	scripts/build-types

schema: types ## Rewrite the published schemas of model and project files
	mkdir -p schema
	cp $(SCHEMAS:%=www/generated/%) schema/

pins: setup ## Pin the released figures again, if they have moved only within their stated errors
	TAILCAP_REPIN="$(CURDIR)" scripts/cargo-native test --locked --test engine released -- --nocapture

check-schema: types
	@for name in $(SCHEMAS); do diff schema/$$name www/generated/$$name || { echo "Stale schema: run 'make schema'." >&2; exit 1; }; done

lint: lint-rust lint-page lint-python ## Check formatting, lints and types

lint-rust: setup-lint
	scripts/cargo-native fmt --all --check -- $(FAMILIES)
	scripts/cargo-native clippy --locked --all-targets -- -D warnings
	scripts/cargo-wasm plain clippy --lib --test wasm -- -D warnings
	scripts/cargo-wasm plain clippy --package tailcap-workbook -- -D warnings
	scripts/cargo-wasm threads clippy --lib --features threads -- -D warnings

lint-page: types bindings
	npx prettier --check --cache --cache-strategy content .
	@mkdir -p $(dir $(TSC_STATE)) && cp "$(CACHE)/tsc-state" $(TSC_STATE) 2>/dev/null || true
	npx tsc --incremental --tsBuildInfoFile $(TSC_STATE)
	@cp $(TSC_STATE) "$(CACHE)/tsc-state"
	npx tsc --project www/hosting/service-worker
	npx eslint --max-warnings 0

lint-python: setup-lint
	$(PYTHON) -m ruff format --no-cache --check $(PYTHON_CODE)
	$(PYTHON) -m ruff check --no-cache $(PYTHON_CODE)
	$(PYTHON) -m mypy --config-file bench/pyproject.toml --cache-dir "$(CACHE)/mypy" bench scripts/*.py

test-native: setup ## Run the Rust tests
	scripts/cargo-native test --locked

test-wasm: setup-test ## Run tests/wasm.rs in headless Chromium
	CHROMEDRIVER="$$(command -v "$${CHROMEDRIVER:-chromedriver}")" WASM_BINDGEN_TEST_TIMEOUT=300 \
		scripts/cargo-wasm plain test --test wasm

test-unit: types bindings ## Run the page's unit tests
	npx vitest run --project unit

test-browser: setup-test dist ## Run the built page in Chromium, Firefox and WebKit
	npx vitest run --project browser

format: setup-lint ## Format all code
	scripts/cargo-native fmt --all -- $(FAMILIES)
	npx prettier --write --log-level warn .
	$(PYTHON) -m ruff format --no-cache $(PYTHON_CODE)

clean: ## Remove what was built in this checkout
	rm -rf dist www/generated

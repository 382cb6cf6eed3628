//! The engine's reader of workbooks and archives, as a WebAssembly module of its own.

use wasm_bindgen::prelude::wasm_bindgen;

#[path = "../src/table/file/records.rs"]
mod records;
#[path = "../src/table/file/unpack/mod.rs"]
mod unpack;

#[wasm_bindgen]
pub fn unpack(bytes: &[u8]) -> Vec<u8> {
    unpack::unpack(bytes)
}

//! The WebAssembly module. It starts as a page or as a worker, whichever export the loader calls.

#[cfg(target_arch = "wasm32")]
use paretour as _;

fn main() {}

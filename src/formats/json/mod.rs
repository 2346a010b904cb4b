//! JSON in and out.

mod field;
mod parse;
mod write;

pub(crate) use field::Field;
#[cfg(all(target_arch = "wasm32", feature = "web"))]
pub(crate) use parse::adopt;
pub(crate) use parse::{looks_like, parse};
pub(crate) use write::{compact, number, numbers, object, pretty};

//! All that the page's second module does. It runs in a worker, once for each workbook.

use crate::formats::cells::workbook;
use wasm_bindgen::prelude::*;

/// A workbook's sheets or why it has none, as a message to the page.
#[wasm_bindgen]
pub fn unpack_workbook(bytes: &[u8]) -> Vec<u8> {
    postcard::to_allocvec(&workbook::unpack(bytes)).expect("sheets are plain data")
}

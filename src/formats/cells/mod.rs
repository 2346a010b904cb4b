//! Bytes to cells: text, its lines and words, the rows of a table, and the sheets of a workbook. Nothing here knows
//! what a cell means.

pub(crate) mod code_page;
pub(crate) mod decode;
pub(crate) mod records;
pub(crate) mod words;
pub(crate) mod workbook;

//! Tables as people save or paste them: CSV, TSV and their regional kinds, and a workbook's sheets.

mod columns;
mod data;
mod depot;
mod rows;
mod schedule;
mod sheets;
mod stops;
mod travel;
mod travel_sheet;
mod unsaid;
mod windows;

pub(crate) use sheets::read as read_sheets;
pub(crate) use stops::{is_coordinate, read, read_cells};

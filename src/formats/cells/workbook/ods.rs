//! A first look at an OpenDocument sheet. A few bytes there can repeat a cell a billion times, so its size is worked out
//! before it is read. The reader does not tell of merged cells, so these are noted on the way.

use super::grid::{MOST_CELLS, MOST_UNPACKED, Merge, damaged};
use super::sheet::Unreadable;
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;

#[derive(Default)]
struct Survey {
    merges: Vec<Vec<Merge>>,
    /// Cells and bytes once all is repeated. The cells are those of the sheets before this one.
    earlier_cells: u64,
    bytes: u64,
    /// The rows and columns of this sheet, up to its last filled ones.
    filled: [u64; 2],
    row: u64,
    row_repeats: u64,
    column: u64,
    /// How often the cell that is being read stands in the sheet. An empty one takes no room.
    copies: u64,
}

/// The merged cells of each sheet, unless the sheets are too large.
pub(super) fn survey(content: impl BufRead) -> Result<Vec<Vec<Merge>>, Unreadable> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let mut survey = Survey::default();
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => survey.enter(&element),
            Event::Eof => return Ok(survey.merges),
            _ => {}
        }
        survey.add_bytes(buffer.len() as u64);
        buffer.clear();
        if survey.cells() > MOST_CELLS as u64 || survey.bytes > MOST_UNPACKED {
            return Err(Unreadable::TooLarge);
        }
    }
}

/// 1 if it is not given.
fn count(element: &BytesStart, name: &str) -> u64 {
    let attribute = element.try_get_attribute(name).ok().flatten();
    attribute.map_or(1, |attribute| attribute.value.parse().unwrap_or(u64::MAX))
}

impl Survey {
    fn cells(&self) -> u64 {
        self.earlier_cells.saturating_add(self.filled[0].saturating_mul(self.filled[1]))
    }

    fn add_bytes(&mut self, count: u64) {
        self.bytes = self.bytes.saturating_add(count.saturating_mul(self.copies));
    }

    fn enter(&mut self, element: &BytesStart) {
        match element.name().as_ref() {
            "table:table" => {
                let mut merges = std::mem::take(&mut self.merges);
                merges.push(Vec::new());
                *self = Self { merges, earlier_cells: self.cells(), bytes: self.bytes, ..Self::default() };
            }
            "table:table-row" => {
                self.row = self.row.saturating_add(self.row_repeats);
                self.row_repeats = count(element, "table:number-rows-repeated");
                self.column = 0;
                self.copies = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => self.enter_cell(element),
            "text:s" => self.add_bytes(count(element, "text:c")),
            _ => {}
        }
    }

    fn enter_cell(&mut self, cell: &BytesStart) {
        let is_content = |name: &str| name.starts_with("office:") || name == "table:formula";
        let is_filled = cell.attributes().flatten().any(|attribute| is_content(attribute.key.as_ref()));
        let repeats = count(cell, "table:number-columns-repeated");
        let span = count(cell, "table:number-rows-spanned");
        if let Some(merges) = self.merges.last_mut().filter(|_| is_filled && span > 1) {
            let rows = self.row as usize..self.row.saturating_add(span) as usize;
            merges.push(Merge { column: self.column as usize, rows });
        }
        self.column = self.column.saturating_add(repeats);
        self.copies = if is_filled { repeats.saturating_mul(self.row_repeats) } else { 0 };
        if is_filled {
            self.filled = [self.row.saturating_add(self.row_repeats), self.filled[1].max(self.column)];
        }
    }
}

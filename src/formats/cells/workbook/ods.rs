//! A first look at an OpenDocument sheet. A few bytes there can repeat a cell a billion times, so its size is worked out
//! before it is read. The reader does not tell of its layout, so that is noted on the way.

use super::formatting::{Formatting, Merge, NumberFormat};
use super::grid::{MOST_CELLS, MOST_UNPACKED, damaged};
use super::sheet::Unreadable;
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;
use std::ops::Range;

const MOST_HIDDEN_ROWS: u64 = 100_000;

#[derive(Default)]
struct Survey {
    formattings: Vec<Formatting>,
    /// The cell that is being read, if its text may say more than its value: its columns, and that value if it is a time.
    number: Option<(Range<u64>, Option<String>)>,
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

/// The layout of each sheet, unless the sheets are too large.
pub(super) fn survey(content: impl BufRead) -> Result<Vec<Formatting>, Unreadable> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let mut survey = Survey::default();
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => survey.enter(&element),
            Event::Text(text) => survey.note_text(&text),
            Event::Eof => return Ok(survey.formattings),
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

fn text_of(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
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
                let mut formattings = std::mem::take(&mut self.formattings);
                formattings.push(Formatting::default());
                *self = Self { formattings, earlier_cells: self.cells(), bytes: self.bytes, ..Self::default() };
            }
            "table:table-row" => {
                self.row = self.row.saturating_add(self.row_repeats);
                self.row_repeats = count(element, "table:number-rows-repeated");
                self.column = 0;
                self.copies = 0;
                self.note_visibility(element);
            }
            "table:table-cell" | "table:covered-table-cell" => self.enter_cell(element),
            "text:s" => self.add_bytes(count(element, "text:c")),
            _ => {}
        }
    }

    /// A run of hidden rows is noted only as far as a table could be long.
    fn note_visibility(&mut self, row: &BytesStart) {
        let is_hidden = text_of(row, "table:visibility").is_some_and(|visibility| visibility != "visible");
        if let Some(formatting) = self.formattings.last_mut().filter(|_| is_hidden) {
            let end = self.row.saturating_add(self.row_repeats).min(MOST_HIDDEN_ROWS);
            formatting.hidden_rows.extend((self.row..end).map(|row| row as usize + 1));
        }
    }

    /// A cell holds its text as it is shown. That may have a unit, or be a time like 7:30 without its seconds.
    fn note_text(&mut self, shown: &str) {
        let Some(((columns, time), formatting)) = self.number.take().zip(self.formattings.last_mut()) else { return };
        let look = match (time, shown.split_once(':')) {
            (Some(time), Some((hours, minutes))) => {
                (time == format!("PT{hours:0>2}H{minutes}M00S")).then(|| NumberFormat::Text(shown.into()))
            }
            (None, _) => NumberFormat::of_unit(shown.trim_start_matches(|c: char| !c.is_alphabetic())),
            _ => None,
        };
        let Some(look) = look else { return };
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            formatting.looks.extend(columns.clone().map(|column| ([row as usize, column as usize], look.clone())));
        }
    }

    fn enter_cell(&mut self, cell: &BytesStart) {
        let is_content = |name: &str| name.starts_with("office:") || name == "table:formula";
        let is_filled = cell.attributes().flatten().any(|attribute| is_content(attribute.key.as_ref()));
        let repeats = count(cell, "table:number-columns-repeated");
        let span = count(cell, "table:number-rows-spanned");
        if let Some(formatting) = self.formattings.last_mut().filter(|_| is_filled && span > 1) {
            let rows = self.row as usize..self.row.saturating_add(span) as usize;
            formatting.merges.push(Merge { column: self.column as usize, rows });
        }
        let is_number = text_of(cell, "office:value").is_some();
        let time = text_of(cell, "office:time-value");
        self.number = (is_number || time.is_some()).then_some((self.column..self.column.saturating_add(repeats), time));
        self.column = self.column.saturating_add(repeats);
        self.copies = if is_filled { repeats.saturating_mul(self.row_repeats) } else { 0 };
        if is_filled {
            self.filled = [self.row.saturating_add(self.row_repeats), self.filled[1].max(self.column)];
        }
    }
}

//! Finding a table's header and separator.

use super::numbers::{is_blank, number};
use super::titles::{Column, Meaning, Title, is_in};
use super::units::Unit;
use crate::formats::cells::records::{Record, Records};
use std::cmp::Reverse;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How far down the header may be, in rows and in bytes.
const SEARCH: (usize, usize) = (40, 200_000);
/// How many of a row's cells are looked at to tell whether it is the header.
const TITLES_LOOKED_AT: usize = 200;

pub(crate) struct Header {
    pub(crate) record: Record,
    pub(crate) delimiter: u8,
    /// Where the data starts, in bytes and in lines.
    pub(crate) end: usize,
    pub(crate) next_line: usize,
    /// The rows above it.
    pub(crate) skipped: Vec<Record>,
}

/// Each of the first rows, under each separator, as if it were the header.
pub(crate) fn candidates(text: &str) -> impl Iterator<Item = Header> {
    let start = &text[..(0..=SEARCH.1.min(text.len())).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    DELIMITERS.into_iter().flat_map(move |delimiter| {
        let (mut records, mut above) = (Records::new(start, delimiter, 1), Vec::new());
        let header = move || {
            records.skip_empty_rows();
            let line = records.line;
            let record = records.next()?.unwrap_or(Record { line, cells: Vec::new() });
            records.skip_empty_rows();
            let skipped = above.clone();
            above.extend(record.cells.first().is_none_or(|cell| !cell.starts_with("sep=")).then(|| record.clone()));
            Some(Header { record, delimiter, end: start.len() - records.rest.len(), next_line: records.line, skipped })
        };
        std::iter::from_fn(header).take(SEARCH.0)
    })
}

impl Header {
    fn titles(&self) -> Vec<Title> {
        self.record.cells.iter().take(TITLES_LOOKED_AT).map(|title| Title::new(title)).collect()
    }

    fn names_places(&self) -> bool {
        self.names_coordinates() || self.names_travel_times()
    }

    fn names_coordinates(&self) -> bool {
        let titles = self.titles();
        let has = |column| titles.iter().any(|title| title.column() == Some(column));
        (has(Column::X) && has(Column::Y)) || (has(Column::Lat) && has(Column::Lon))
    }

    fn names_travel_times(&self) -> bool {
        let titles = self.titles();
        let has_travel = |row| titles.iter().any(|title| title.meaning == Meaning::Travel(row));
        has_travel(0) || (has_travel(1) && has_travel(2))
    }

    pub(crate) fn has_positions(&self) -> bool {
        self.names_coordinates() || self.names_positions()
    }

    pub(crate) fn has_travel_times(&self, text: &str) -> bool {
        self.names_travel_times() || self.tops_a_matrix(text)
    }

    /// A title such as "lat,lon" is two columns under another separator, so these are looked for last.
    fn names_positions(&self) -> bool {
        let titles = self.titles();
        titles.len() > 1 && titles.iter().any(|title| matches!(title.column(), Some(Column::LatLon | Column::LonLat)))
    }

    /// Whether it is words, above a row of the same length that has numbers.
    fn tops_numbers(&self, text: &str) -> bool {
        let Some(Ok(row)) = Records::new(&text[self.end..], self.delimiter, self.next_line).next() else {
            return false;
        };
        let titles = &self.record.cells;
        let is_words = titles.iter().all(|title| number(title.trim(), Some('.')).is_err());
        let numbers = row.cells.iter().filter(|cell| cell.trim_start_matches([' ', '-']).starts_with(char::is_numeric));
        is_words && self.filled_titles() >= 2 && row.cells.len() == titles.len() && numbers.count() >= 1
    }

    fn filled_titles(&self) -> usize {
        self.record.cells.iter().filter(|title| !title.trim().is_empty()).count()
    }

    /// Whether the next row is named like one of the columns, and has a number there.
    fn tops_a_matrix(&self, text: &str) -> bool {
        let Some(Ok(row)) = Records::new(&text[self.end..], self.delimiter, self.next_line).next() else {
            return false;
        };
        let own_column =
            self.record.cells.iter().skip(1).position(|title| title.trim().eq_ignore_ascii_case(row.cells[0].trim()));
        let diagonal = own_column.and_then(|column| row.cells.get(column + 1)).map(|cell| cell.trim());
        let is_zero = |cell: &str| is_blank(cell) || number(cell, None) == Ok(0.0);
        self.record.cells.len() > 2 && !row.cells[0].trim().is_empty() && diagonal.is_some_and(is_zero)
    }
}

/// The first row that names coordinates or travel times.
pub(crate) fn find_header(text: &str) -> Option<Header> {
    let by_titles =
        candidates(text).find(Header::names_places).or_else(|| candidates(text).find(Header::names_positions));
    by_titles.or_else(|| {
        candidates(text).filter(|header| header.skipped.is_empty()).find(|header| header.tops_a_matrix(text))
    })
}

/// The header of a table that does not say where its places are, or not in words that are known.
pub(crate) fn guess_header(text: &str) -> Option<Header> {
    let has_known_titles = |header: &Header| header.titles().iter().filter_map(Title::column).count() >= 2;
    let has_a_number = |header: &Header| header.record.cells.iter().any(|cell| number(cell.trim(), Some('.')).is_ok());
    let first_row_of_data =
        candidates(text).filter(has_a_number).map(|row| row.record.line).min().unwrap_or(usize::MAX);
    let above_numbers =
        candidates(text).filter(|header| header.record.line < first_row_of_data && header.tops_numbers(text));
    candidates(text)
        .find(has_known_titles)
        .or_else(|| above_numbers.min_by_key(|header| Reverse(header.filled_titles())))
}

/// A header of empty titles, for a list that starts with its first stop.
pub(crate) fn blank_header(text: &str) -> Option<Header> {
    const ROWS_LOOKED_AT: usize = 10;
    let header = |delimiter: u8| {
        let rows = Records::new(text, delimiter, 1).take(ROWS_LOOKED_AT).collect::<Result<Vec<_>, _>>().ok()?;
        let numbers = |row: &Record| row.cells.iter().filter(|cell| number(cell.trim(), Some('.')).is_ok()).count();
        let width = rows.iter().map(|row| row.cells.len()).max()?;
        let is_list = rows.len() > 1 && rows.iter().all(|row| numbers(row) >= 2);
        let record = Record { line: 1, cells: vec![String::new(); width] };
        is_list.then_some(Header { record, delimiter, end: 0, next_line: 1, skipped: Vec::new() })
    };
    // A comma may be a decimal mark, so the other separators are tried first.
    DELIMITERS.into_iter().rev().find_map(header)
}

/// One row of titles from two, if `lower` holds nothing but further words and units for the titles in `upper`. A title
/// that spans several columns stands only above the first of them.
pub(crate) fn joined_titles(upper: &[String], lower: &[String]) -> Option<Vec<String>> {
    let mut titles = Vec::new();
    let mut spanning = "";
    let mut adds_meaning = false;
    for index in 0..upper.len().max(lower.len()) {
        let [above, below] = [upper, lower].map(|row| row.get(index).map_or("", |cell| cell.trim()));
        if !above.is_empty() {
            spanning = above;
        }
        if below.is_empty() {
            titles.push(above.into());
            continue;
        }
        let title = joined_title(spanning, below)?;
        adds_meaning |= !matches!(Title::new(&title).column(), Some(Column::Name | Column::DepotFlag));
        titles.push(title);
    }
    adds_meaning.then_some(titles)
}

fn joined_title(above: &str, below: &str) -> Option<String> {
    let bare = below.trim_matches(['(', ')', '[', ']']);
    let with_unit = format!("{above} ({bare})");
    // Not for translation: units that are recognised in a title.
    let is_other_unit = is_in("m km deg degrees ° kg text", &bare.to_ascii_lowercase());
    let is_value = bare.contains(|c: char| c.is_ascii_digit()) && Title::new(&with_unit).unit != Some(Unit::TimeOfDay);
    if is_value {
        return None;
    }
    if is_other_unit || (Title::new(&format!("x ({bare})")).unit.is_some() && !bare.eq_ignore_ascii_case("min")) {
        return Some(with_unit);
    }
    [format!("{above} {below}"), below.into()].into_iter().find(|title| Title::new(title).column().is_some())
}

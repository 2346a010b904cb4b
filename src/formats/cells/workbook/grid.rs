//! A sheet's cells as the text that a table would have for them.

use super::formatting::{Merge, NumberFormat};
use super::sheet::Unreadable;
use calamine::{Data, ExcelDateTime};
use std::fmt::Display;

/// Room for the XML of the largest matrix, which takes up to 140 bytes a cell.
pub(super) const MOST_UNPACKED: u64 = 150_000_000;

/// Over all sheets, with the empty ones that lie between the others.
pub(super) const MOST_CELLS: usize = 4_000_000;
const SECONDS_IN_DAY: f64 = 86_400.0;
/// A time of day that has run past midnight, such as 25:30, is stored as a date in the first days of the calendar.
const DAYS_OF_A_LONG_SHIFT: f64 = 32.0;

pub(super) fn damaged(error: impl Display) -> Unreadable {
    Unreadable::Damaged(error.to_string())
}

/// What a workbook may still take.
pub(super) struct Room {
    cells: usize,
    bytes: usize,
}

impl Default for Room {
    fn default() -> Self {
        Self { cells: MOST_CELLS, bytes: MOST_UNPACKED as usize }
    }
}

impl Room {
    fn take(&mut self, cells: usize, bytes: usize) -> Result<(), Unreadable> {
        self.cells = self.cells.checked_sub(cells).ok_or(Unreadable::TooLarge)?;
        self.bytes = self.bytes.checked_sub(bytes).ok_or(Unreadable::TooLarge)?;
        Ok(())
    }

    fn lengthen<T: Default>(&mut self, list: &mut Vec<T>, length: usize) -> Result<(), Unreadable> {
        self.take(length.saturating_sub(list.len()), 0)?;
        list.resize_with(length.max(list.len()), T::default);
        Ok(())
    }
}

pub(super) struct CellGrid<'a> {
    rows: Vec<Vec<String>>,
    room: &'a mut Room,
}

impl<'a> CellGrid<'a> {
    pub fn new(room: &'a mut Room) -> Self {
        Self { rows: Vec::new(), room }
    }

    pub fn set(&mut self, row: usize, column: usize, text: String) -> Result<(), Unreadable> {
        if text.is_empty() {
            return Ok(());
        }
        self.room.take(0, text.len())?;
        self.room.lengthen(&mut self.rows, row.saturating_add(1))?;
        self.room.lengthen(&mut self.rows[row], column.saturating_add(1))?;
        self.rows[row][column] = text;
        Ok(())
    }

    /// What is written once for several rows holds for each of them that is in use.
    pub fn fill_down(&mut self, merge: &Merge) -> Result<(), Unreadable> {
        let top = self.rows.get(merge.rows.start).and_then(|row| row.get(merge.column));
        let text = top.cloned().unwrap_or_default();
        for row in merge.rows.start + 1..merge.rows.end.min(self.rows.len()) {
            self.room.take(0, 1)?;
            if !self.rows[row].is_empty() {
                self.set(row, merge.column, text.clone())?;
            }
        }
        Ok(())
    }

    pub fn into_csv(mut self) -> Result<String, Unreadable> {
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let mut csv = String::new();
        for row in &mut self.rows {
            if !row.is_empty() {
                self.room.lengthen(row, width)?;
            }
            csv += &row.iter().map(|cell| on_one_line(cell)).collect::<Vec<_>>().join(",");
            csv.push('\n');
        }
        Ok(csv)
    }
}

fn on_one_line(cell: &str) -> String {
    let cell = cell.replace(['\n', '\r', '\0'], " ");
    if cell.contains([',', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

/// What the user sees counts: a unit may stand only in the cell's format, and seconds may have been added to what they typed.
pub(super) fn cell_text(value: &Data, look: Option<&NumberFormat>) -> String {
    let text = match value {
        Data::Float(number) => number_text(*number),
        Data::DateTime(time) => time_text(time),
        other => other.to_string(),
    };
    match (look, value) {
        (Some(NumberFormat::Unit(unit)), Data::Float(_) | Data::Int(_)) => format!("{text} {unit}"),
        (Some(NumberFormat::HoursAndMinutes), Data::DateTime(_)) => text.strip_suffix(":00").unwrap_or(&text).into(),
        (Some(NumberFormat::DateAlone), Data::DateTime(_)) => text.strip_suffix(" 00:00:00").unwrap_or(&text).into(),
        (Some(NumberFormat::Text(shown)), _) => shown.clone(),
        _ => text,
    }
}

/// With just three decimals, a reader could take the point for a mark between thousands.
fn number_text(number: f64) -> String {
    let text = number.to_string();
    if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) { text + "0" } else { text }
}

/// Like `9:30:00`, or `2025-03-04 09:30:00`.
fn time_text(time: &ExcelDateTime) -> String {
    let seconds = (time.as_f64() * SECONDS_IN_DAY).round();
    if time.is_duration() || time.as_f64() < DAYS_OF_A_LONG_SHIFT {
        let sign = if seconds < 0.0 { "-" } else { "" };
        let seconds = seconds.abs() as u64;
        return format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
}

//! Tables as people save or paste them: CSV, TSV and their regional kinds.

pub(crate) mod cells;
mod header;
mod records;
mod rows;
mod write;

pub(super) use header::{find_header, no_header};
pub(super) use write::write;

use super::Options;
use super::instance_json::DEFAULT_SPEED;
use crate::Error;
use crate::error::quoted;
use crate::text::clock_time;
use crate::tsptw::Instance;
use crate::tsptw::instance::{Place, Travel, check_count, check_speed};
use header::{Column, Columns, Header};
use records::{Record, Records};
use rows::Reader;
use std::sync::Arc;

pub(super) fn read(text: &str, header: &Header, options: &Options, notes: &mut Vec<String>) -> Result<Instance, Error> {
    let columns = Columns::new(header, notes)?;
    let mut records = data_rows(text, header, options, notes)?;
    // Too many rows have been refused already, unless only the first are wanted.
    check_count(records.len().saturating_sub(1).min(1)).map_err(|error| error.on_line(header.record.line))?;
    let mut reader = Reader::new(&columns, &records, header.delimiter, options.decimal, notes);
    let depot = find_depot(&columns, &records, notes)?;
    records[..=depot].rotate_right(1);

    let travel = if !columns.travel.is_empty() {
        read_matrix(&reader, &columns, &records, depot)?
    } else if columns.on_earth() {
        let speed = reader.number(&records[0], Column::Speed)?.unwrap_or(DEFAULT_SPEED);
        check_speed(speed).map_err(|error| error.on_line(records[0].line))?;
        notes.push(format!("Travel is in minutes, as the crow flies, at {} km/h.", options.speed.unwrap_or(speed)));
        Travel::Geographic { speed }
    } else {
        Travel::Euclidean
    };
    let mut places = records.iter().map(|record| reader.place(record)).collect::<Result<Vec<_>, _>>()?;
    if is_total(&places) {
        let error =
            Error::new("this row is the sum of the others, not a customer").on_line(records[places.len() - 1].line);
        return Err(error.mend("Delete it."));
    }
    for (place, record) in places.iter().zip(&records) {
        place.validate(&travel).map_err(|error| error.on_line(record.line))?;
    }
    if std::mem::take(&mut places[0].service).mean() > 0.0 {
        notes.push("Ignored the depot's service time.".into());
    }
    let clock = reader.finish(notes)?;
    if clock && places[0].open.is_none() {
        places[0].open = places.iter().filter_map(|place| place.open).reduce(f64::min);
        notes.push(match places[0].open {
            Some(time) => {
                format!("The depot has no opening time, so departure is at the earliest opening, {}.", clock_time(time))
            }
            None => "Nothing has an opening time, so departure is at 0:00. Give the depot one to start later.".into(),
        });
    }
    if clock && travel == Travel::Euclidean {
        notes.push("With clock times, one unit of x or y takes one minute.".into());
    }
    let return_to_depot = reader.flag(&records[0], Column::Return)?.unwrap_or(true);
    Ok(Instance { return_to_depot, clock, ..Instance::new("", places, travel) })
}

/// Whether the last row is a spreadsheet's total, by its name and by its numbers.
fn is_total(places: &[Place]) -> bool {
    let Some((Place { name, position: Some(last), .. }, others)) = places.split_last() else { return false };
    let sum =
        |axis: usize| others.iter().filter_map(|place| place.position).map(|position| position[axis]).sum::<f64>();
    let named = ["total", "sum", "gesamt"].iter().any(|word| name.to_ascii_lowercase().contains(word));
    named && (0..2).all(|axis| (sum(axis) - last[axis]).abs() <= 1e-3 * last[axis].abs())
}

/// The rows under the header, without the empty ones.
fn data_rows(text: &str, header: &Header, options: &Options, notes: &mut Vec<String>) -> Result<Vec<Record>, Error> {
    let width = header.record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
    let (mut rows, mut short, mut comments, mut long) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for record in Records::new(&text[header.end..], header.delimiter, header.next_line) {
        let record = record?;
        let filled = record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        if filled == 1 && record.cells[0].trim_start().starts_with('#') {
            comments.push(record.line);
            continue;
        }
        if filled > width {
            let error =
                Error::new(format!("this row has {filled} cells, but the header has {width}")).on_line(record.line);
            return Err(error.mend(
                "Give every column a title, and put quotes round a name or a number that contains the separator.",
            ));
        }
        short.extend((record.cells.len() < width).then_some(record.line));
        long.extend(record.cells.iter().any(|cell| cell.trim().contains(['\n', '\r'])).then_some(record.line));
        options.admit(rows.len() + 1).map_err(|error| error.on_line(record.line))?;
        rows.push(record);
    }
    note_lines(notes, "Skipped as comments", &comments);
    note_lines(notes, "Shorter than the header, so the last cells count as empty", &short);
    note_lines(notes, "A quoted cell runs over several lines; check that no row is caught in it", &long);
    Ok(rows)
}

fn note_lines(notes: &mut Vec<String>, what: &str, lines: &[usize]) {
    if !lines.is_empty() {
        let shown: Vec<String> = lines.iter().take(8).map(usize::to_string).collect();
        let more = if lines.len() > 8 { format!(" and {} more", lines.len() - 8) } else { String::new() };
        notes.push(format!("{what}: line{} {}{more}.", if lines.len() == 1 { "" } else { "s" }, shown.join(", ")));
    }
}

fn says_depot(cell: &str) -> bool {
    matches!(cell.trim().to_ascii_lowercase().as_str(), "depot" | "dépôt")
}

/// The row whose role is "depot", else the one that is named so, else the first.
fn find_depot(columns: &Columns, records: &[Record], notes: &mut Vec<String>) -> Result<usize, Error> {
    for column in [Column::Role, Column::Name] {
        let is_depot = |&row: &usize| says_depot(columns.cell(&records[row], column));
        let mut found = (0..records.len()).filter(is_depot);
        match (found.next(), found.next()) {
            (Some(first), Some(second)) => {
                let error = Error::new(format!("this is a second depot, after line {}", records[first].line));
                return Err(error
                    .on_line(records[second].line)
                    .mend("Remove or rename one. The way home needs no row."));
            }
            (Some(row), None) => return Ok(row),
            _ => notes.extend(
                columns
                    .position(column)
                    .filter(|_| column == Column::Role)
                    .map(|index| format!("Ignored the column {}: no cell in it says \"depot\".", columns.title(index))),
            ),
        }
    }
    let name = columns.cell(&records[0], Column::Name);
    let name = if name.is_empty() { String::new() } else { format!(", {}", quoted(name)) };
    notes.push(format!("No row is named \"depot\", so the first is the depot: line {}{name}.", records[0].line));
    Ok(0)
}

/// The `to_0`, `to_1`, … columns, which count rows in the file's order. The depot has been moved up from row `depot`.
fn read_matrix(reader: &Reader, columns: &Columns, records: &[Record], depot: usize) -> Result<Travel, Error> {
    if columns.travel.len() != records.len() {
        let error =
            Error::new(format!("there are {} rows but {} travel time columns", records.len(), columns.travel.len()));
        return Err(error.mend("Give one column for each row: to_0, to_1 and so on."));
    }
    let mut order = columns.travel.clone();
    order[..=depot].rotate_right(1);
    let mut times = Vec::with_capacity(order.len() * order.len());
    for (from, record) in records.iter().enumerate() {
        for (to, &index) in order.iter().enumerate() {
            times.push(if from == to { 0.0 } else { reader.travel_time(record, index)? });
        }
    }
    Ok(Travel::Matrix(Arc::new(times)))
}

//! Tables as people save or paste them: CSV, TSV and their regional kinds.

pub(crate) mod cells;
mod choice;
mod columns;
mod depot;
mod geography;
mod header;
mod records;
mod rows;
mod schedule;
mod sense;
mod sheets;
mod times;
mod titles;
mod travel_sheet;
mod write;

pub use choice::ColumnChoice;
pub(crate) use choice::ColumnReading;
#[cfg(any(test, feature = "web"))]
pub(crate) use choice::{Role, Which};
pub use geography::read_speed;
pub(super) use header::{find_header, guess_header};
pub(super) use sheets::read as read_sheets;
pub use times::TimeUnit;
pub(super) use write::write;

use super::Options;
use super::instance_json::DEFAULT_SPEED;
use super::remarks::Remarks;
use super::solomon::END_MARK;
use crate::Error;
use crate::text::{clock_time, counted};
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::{Finish, NO_ROAD, Travel, check_count, check_speed, check_values_in_all};
use columns::Columns;
use header::Header;
use records::{Record, Records, check_cell_length};
use rows::Reader;
use sense::Unsaid;
use std::sync::Arc;
pub(crate) use times::Unit;
pub(crate) use titles::Column;
use titles::Title;

const WINDOW_COLUMNS: [Column; 3] = [Column::Open, Column::Close, Column::Window];

pub(super) fn read(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    remarks.note_lines("Skipped above the header", &header.skipped);
    let records = data_rows(text, header, options, remarks)?;
    read_records(header.record.clone(), records, header.delimiter, options, remarks)
}

/// The same for cells that come from another kind of file. Its rows are lines from 1.
pub(super) fn read_cells(
    titles: Vec<String>,
    rows: Vec<Vec<String>>,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Instance, Error> {
    let header = Record { line: 1, cells: titles };
    let records: Vec<Record> = (1..).zip(rows).map(|(line, cells)| Record { line, cells }).collect();
    for record in [&header].into_iter().chain(&records) {
        let longest = record.cells.iter().map(String::len).max().unwrap_or(0);
        check_cell_length(longest).map_err(|error| error.on_line(record.line))?;
    }
    read_records(header, records, b',', options, remarks)
}

pub(super) fn is_coordinate(title: &str) -> bool {
    matches!(Title::new(title).column(), Some(Column::Lat | Column::Lon))
}

fn read_records(
    header: Record,
    mut records: Vec<Record>,
    delimiter: u8,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Instance, Error> {
    if let Some(mark) = records.pop_if(|last| is_end_mark(last)) {
        remarks.note(format!("Line {} is the end mark 999, not a customer.", mark.line));
    }
    let header_line = header.line;
    let columns = Columns::new(header, &records, options, remarks)?;
    // Too many rows have been refused already, unless only the first are wanted.
    check_count(records.len().saturating_sub(1).min(1)).map_err(|error| error.on_line(header_line))?;
    let reader = Reader::new(&columns, &records, delimiter, options, remarks);
    let depot = depot::find(&columns, &records, remarks)?;
    records[..=depot].rotate_right(1);
    let lines: Vec<usize> = records.iter().map(|record| record.line).collect();

    let mut places = read_places(&reader, &records, remarks)?;
    if is_total(&places) {
        let error = Error::new("this row is the sum of the others, not a customer").on_line(lines[places.len() - 1]);
        return Err(error.mend("Delete it."));
    }
    let travel = if !columns.travel.is_empty() {
        read_matrix(&reader, &columns, &records, depot, remarks)?
    } else if columns.on_earth() || options.degrees {
        let speed = reader.speed(&records[0])?.unwrap_or(DEFAULT_SPEED);
        check_speed(speed).map_err(|error| error.on_line(lines[0]))?;
        remarks.note(format!(
            "Travel is in minutes, as the crow flies, at {} km/h.",
            crate::text::short(options.speed.unwrap_or(speed), 2)
        ));
        Travel::Geographic { speed }
    } else {
        Travel::Euclidean
    };
    let clock = read_windows(&reader, &records, &mut places, remarks)?;
    for (place, &line) in places.iter().zip(&lines) {
        place.validate(&travel).map_err(|error| error.on_line(line))?;
    }
    if std::mem::take(&mut places[0].service).mean() > 0.0 {
        remarks.note("Ignored the depot's service time.");
    }
    reader.note_units(remarks);
    if clock && travel == Travel::Euclidean {
        remarks.note("With clock times, one unit of x or y takes one minute.");
    }
    let finish =
        if reader.flag(&records[0], Column::Return)? == Some(false) { Finish::LastVisit } else { Finish::Depot };
    let traffic = records.iter().find_map(|record| reader.traffic(record).transpose()).transpose()?.unwrap_or(0.0);
    let mut instance = Instance { finish, traffic, clock, ..Instance::new("", places, travel) };
    sense::judge(&instance, &lines, &unsaid(&columns, &records, clock, options), remarks);
    depot::find_end(&columns, &records, &mut instance, remarks)?;
    if options.keep_first.is_none() {
        // There was room for one row more, in case it was the end.
        check_count(instance.customers()).map_err(|error| error.on_line(lines[lines.len() - 1]))?;
    }
    Ok(instance)
}

/// The places, without their windows.
fn read_places(reader: &Reader, records: &[Record], remarks: &mut Remarks) -> Result<Vec<Place>, Error> {
    let mut places = Vec::new();
    let mut values = 0;
    for record in records {
        let place = reader.place(record, remarks)?;
        values += place.service.listed_values();
        check_values_in_all(values).map_err(|error| error.on_line(record.line))?;
        places.push(place);
    }
    Ok(places)
}

/// Gives the places their windows, and returns whether those are clock times.
fn read_windows(
    reader: &Reader,
    records: &[Record],
    places: &mut [Place],
    remarks: &mut Remarks,
) -> Result<bool, Error> {
    let written =
        records.iter().map(|record| Ok((record.line, reader.window(record)?))).collect::<Result<Vec<_>, Error>>()?;
    let is_of_the_clock =
        |column| matches!(reader.unit_of_moments(column), Some(Unit::Time(unit)) if unit != TimeUnit::Minutes);
    let clock = schedule::has_clock_times(&written, WINDOW_COLUMNS.into_iter().any(is_of_the_clock))?;
    schedule::set_windows(places, &written, remarks)?;
    if !clock {
        return Ok(false);
    }
    let has_dates = written
        .iter()
        .flat_map(|(_, ends)| ends)
        .flatten()
        .any(|end| matches!(end.date, Some(times::Date::Iso { .. })));
    if !has_dates {
        schedule::pass_midnight(places, &written.iter().map(|(line, _)| *line).collect::<Vec<_>>(), remarks);
    }
    // Numbers count from 0 whatever their unit, but nobody sets out at midnight for a first window at 9:00.
    let has_written_clock = written.iter().flat_map(|(_, ends)| ends).flatten().any(|end| !end.is_plain);
    if places[0].open.is_none() && has_written_clock && !has_dates {
        let texts: Vec<String> = records.iter().map(|record| reader.window_as_written(record)).collect();
        schedule::warn_of_afternoons(&written, &texts, remarks);
    }
    if places[0].open.is_none() && (has_written_clock || reader.is_told_unit()) {
        places[0].open = places.iter().filter_map(|place| place.open).reduce(f64::min);
        remarks.note(match places[0].open {
            Some(time) => {
                format!("The depot has no opening time, so departure is at the earliest opening, {}.", clock_time(time))
            }
            None => "Nothing has an opening time, so departure is at 0:00. Give the depot one to start later.".into(),
        });
    }
    Ok(true)
}

fn unsaid(columns: &Columns, records: &[Record], clock: bool, options: &Options) -> Unsaid {
    let lacks_unit = |all: &[Column]| {
        all.iter().filter_map(|&column| columns.position(column)).all(|index| columns.unit(index).is_none())
    };
    let cells = |all: &'static [Column]| {
        records.iter().flat_map(move |record| all.iter().map(move |&column| columns.cell(record, column)))
    };
    let service_columns = &[Column::Service, Column::Mean, Column::Max, Column::Values];
    let is_bare = |cell: &str| !cell.contains(|c: char| c == ':' || c.is_alphabetic()) || cells::is_blank(cell);
    let ends =
        || cells(&WINDOW_COLUMNS).flat_map(|cell| cell.split(['-', '–', ' '])).filter(|end| !cells::is_blank(end));
    let is_no_quarter = |[_, hundredths]: [u32; 2]| hundredths % 25 != 0;
    Unsaid {
        has_minutes_after_point: ends().all(|end| times::split_at_point(end).is_some())
            && ends().filter_map(times::split_at_point).any(is_no_quarter),
        unit_of_windows: !clock && options.time_unit.is_none() && lacks_unit(&WINDOW_COLUMNS),
        unit_of_service: !matches!(options.time_unit, Some(TimeUnit::Minutes | TimeUnit::Seconds))
            && lacks_unit(service_columns)
            && cells(service_columns).all(is_bare),
        has_leading_zero: cells(&WINDOW_COLUMNS)
            .any(|cell| cell.starts_with('0') && cell.bytes().take_while(u8::is_ascii_digit).count() == 4),
    }
}

/// The last row of a benchmark file that was saved as a table.
fn is_end_mark(record: &Record) -> bool {
    let mut numbers = record.cells.iter().map(|cell| cell.trim().parse::<f64>());
    record.cells.len() > 4 && numbers.next() == Some(Ok(END_MARK)) && numbers.all(|number| number == Ok(0.0))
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
fn data_rows(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Vec<Record>, Error> {
    let width = header.record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
    let (mut rows, mut short, mut comments, mut long) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut cells = 0;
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
        cells += record.cells.len();
        if !options.extent().takes_row(rows.len() + 1, cells, remarks).map_err(|error| error.on_line(record.line))? {
            break;
        }
        short.extend((record.cells.len() < width).then_some(record.line));
        long.extend(record.cells.iter().any(|cell| cell.trim().contains(['\n', '\r'])).then_some(record.line));
        rows.push(record);
    }
    remarks.note_lines("Skipped as comments", &comments);
    remarks.note_lines("Shorter than the header, so the last cells count as empty", &short);
    remarks.note_lines("A quoted cell runs over several lines; check that no row is caught in it", &long);
    Ok(rows)
}

/// The travel columns count rows in the file's order. The depot has been moved up from row `depot`.
fn read_matrix(
    reader: &Reader,
    columns: &Columns,
    records: &[Record],
    depot: usize,
    remarks: &mut Remarks,
) -> Result<Travel, Error> {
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
            times.push(if from == to { 0.0 } else { reader.travel_time(record, index, remarks)? });
        }
    }
    let missing = times.iter().filter(|&&time| time == NO_ROAD).count();
    if missing > 0 {
        remarks.note(format!("There is no road for {}.", counted(missing, "leg")));
    }
    Ok(Travel::Matrix(Arc::new(times)))
}

//! A table's rows to an instance.

use super::columns::Columns;
use super::data::data_rows;
use super::depot;
use super::rows::Reader;
use super::travel::read_matrix;
use super::unsaid::unsaid;
use super::windows::read_windows;
use crate::Error;
use crate::formats::cells::records::{Record, check_cell_length};
use crate::formats::instance_json::DEFAULT_SPEED;
use crate::formats::meaning::header::Header;
use crate::formats::meaning::titles::{Column, Title};
use crate::formats::options::Options;
use crate::formats::readers::solomon::END_MARK;
use crate::formats::remarks::Remarks;
use crate::tsptw::instance::{Finish, Travel, check_count, check_speed, check_values_in_all};
use crate::tsptw::{Instance, Place};

pub(crate) fn read(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    remarks.note_lines("Skipped above the header", &header.skipped);
    let records = data_rows(text, header, options, remarks)?;
    read_records(header.record.clone(), records, header.delimiter, options, remarks)
}

/// The same for cells that come from another kind of file. Its rows are lines from 1.
pub(crate) fn read_cells(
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

pub(crate) fn is_coordinate(title: &str) -> bool {
    matches!(Title::new(title).column(), Some(Column::Lat | Column::Lon))
}

pub(super) fn read_records(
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
    crate::formats::checks::judge(&instance, &lines, &unsaid(&columns, &records, clock, options), remarks);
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

//! A table's rows to an instance.

use super::columns::Columns;
use super::data::Table;
use super::depot;
use super::rows::Reader;
use super::travel::read_matrix;
use super::unsaid::unsaid;
use super::windows::read_windows;
use crate::Error;
use crate::formats::cells::records::{Record, check_cell_length};
use crate::formats::context::account::Kind;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::{Origin, Remarks};
use crate::formats::meaning::header::Header;
use crate::formats::meaning::titles::{Column, Title};
use crate::formats::own::instance_json::DEFAULT_SPEED;
use crate::mend::Mend;
use crate::remedy::{Remedy, Swap};
use crate::text::clock_time;
use crate::tsptw::instance::{Finish, Travel, check_count, check_speed, check_values_in_all};
use crate::tsptw::{Instance, Place};
use crate::words::numbers::short;
use crate::words::phrase;

pub(crate) fn read(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    read_table(Table::read(text, header, options, remarks)?, options, remarks)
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
    read_table(Table { titles: header, rows: records, delimiter: b',' }, options, remarks)
}

pub(crate) fn is_coordinate(title: &str) -> bool {
    matches!(Title::new(title).column(), Some(Column::Lat | Column::Lon | Column::X | Column::Y))
}

pub(super) fn read_table(table: Table, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let Table { titles, rows: mut records, delimiter } = table;
    let header_line = titles.line;
    let columns = Columns::new(titles, &records, options, remarks)?;
    // Too many rows have been refused already, unless only the first are wanted.
    check_count(records.len().saturating_sub(1).min(1)).map_err(|error| error.on_line(header_line))?;
    remarks.used(Kind::Row, phrase!("account-in-all", count = records.len()), phrase!("account-role-places"));
    let reader = Reader::new(&columns, &records, delimiter, options, remarks);
    let depot = depot::find(&columns, &records, remarks)?;
    records[..=depot].rotate_right(1);
    let mut lines: Vec<usize> = records.iter().map(|record| record.line).collect();

    let mut places = read_places(&reader, &records, remarks)?;
    if is_total(&places) {
        let error = Error::new(phrase!("table-row-is-total")).on_line(lines[places.len() - 1]);
        return Err(error.mend(phrase!("table-row-is-total-mend")));
    }
    let travel = read_travel(&reader, &columns, &records, depot, options, remarks)?;
    if matches!(travel, Travel::Geographic { .. }) {
        turn_degrees_round(&mut places, &lines, options)?;
    }
    let timing = read_windows(&reader, &records, &mut places, remarks)?;
    for (place, &line) in places.iter().zip(&lines) {
        if timing.is_clock {
            place.check_window(clock_time).map_err(|error| error.on_line(line))?;
        }
        place.validate(&travel).map_err(|error| error.on_line(line))?;
    }
    if std::mem::take(&mut places[0].service).mean() > 0.0 {
        remarks.note(phrase!("table-depot-service-ignored"));
    }
    reader.note_units(remarks);
    let is_in_metres = columns.is_in_metres(&places);
    if timing.is_clock && travel == Travel::Euclidean && !is_in_metres && !options.metres {
        remarks.note(phrase!("table-unit-takes-a-minute"));
    }
    let returns = reader.flag(&records[0], Column::Return)? != Some(false);
    let finish = if returns { Finish::Depot } else { Finish::LastVisit };
    let traffic = records.iter().find_map(|record| reader.traffic(record).transpose()).transpose()?.unwrap_or(0.0);
    let mut instance = Instance { finish, traffic, clock: timing.is_clock, ..Instance::new("", places, travel) };
    let last_line = lines[lines.len() - 1];
    if let Some(end) = depot::find_end(&columns, &records, &mut instance, remarks)? {
        lines.remove(end);
    }
    if options.keep_first.is_none() {
        // There was room for one row more, in case it was the end.
        check_count(instance.customers()).map_err(|error| error.on_line(last_line))?;
    }
    let unsaid = unsaid(&columns, &records, timing.is_clock, options);
    remarks.origin =
        Origin { lines, is_in_metres, unsaid, needs_departure: timing.needs_departure, ..Origin::default() };
    Ok(instance)
}

fn read_travel(
    reader: &Reader,
    columns: &Columns,
    records: &[Record],
    depot: usize,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Travel, Error> {
    if !columns.travel.is_empty() {
        return read_matrix(reader, columns, records, depot, remarks);
    }
    if !columns.on_earth() && !options.degrees {
        return Ok(Travel::Euclidean);
    }
    let speed = reader.speed(&records[0])?.unwrap_or(DEFAULT_SPEED);
    check_speed(speed).map_err(|error| error.on_line(records[0].line))?;
    let in_force = short(options.speed.unwrap_or(speed), 2);
    remarks.note(phrase!("table-travel-at-speed", speed = in_force));
    Ok(Travel::Geographic { speed })
}

/// Swaps latitude and longitude where the user asks for that, and offers it where a place is on Earth only that way.
fn turn_degrees_round(places: &mut [Place], lines: &[usize], options: &Options) -> Result<(), Error> {
    let is_on_earth = |[lon, lat]: [f64; 2]| lon.abs() <= 180.0 && lat.abs() <= 90.0;
    let is_inside_out = |[lon, lat]: [f64; 2]| !is_on_earth([lon, lat]) && is_on_earth([lat, lon]);
    for position in places.iter_mut().filter_map(|place| place.position.as_mut()) {
        if options.swap == Some(Swap::All) || (options.swap == Some(Swap::Strays) && is_inside_out(*position)) {
            position.reverse();
        }
    }
    let positions: Vec<[f64; 2]> = places.iter().filter_map(|place| place.position).collect();
    let Some(first) = positions.iter().position(|&position| is_inside_out(position)) else { return Ok(()) };
    let can_all_turn = positions.iter().all(|&[lon, lat]| is_on_earth([lat, lon]));
    let mend = Mend::from(Remedy::Swap(if can_all_turn { Swap::All } else { Swap::Strays }));
    let [lon, lat] = positions[first];
    let error = Error::out_of_range(phrase!("table-not-on-earth", latitude = lat, longitude = lon));
    Err(error.on_line(lines[first]).mend(mend.with_full_stop()))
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

/// Whether the last row is a spreadsheet's total, by its name and by its numbers.
fn is_total(places: &[Place]) -> bool {
    let Some((Place { name, position: Some(last), .. }, others)) = places.split_last() else { return false };
    let sum =
        |axis: usize| others.iter().filter_map(|place| place.position).map(|position| position[axis]).sum::<f64>();
    let named = ["total", "sum", "gesamt"].iter().any(|word| name.to_ascii_lowercase().contains(word));
    named && (0..2).all(|axis| (sum(axis) - last[axis]).abs() <= 1e-3 * last[axis].abs())
}

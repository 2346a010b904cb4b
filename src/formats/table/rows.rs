//! One row of a table to one place.

use super::cells::{self, Evidence, is_blank};
use super::header::{Column, Columns};
use super::records::Record;
use crate::Error;
use crate::error::quoted;
use crate::text::unguarded;
use crate::tsptw::instance::{Place, check_duration};
use crate::tsptw::service::{KINDS, Service, kind_named};

const SERVICE_COLUMNS: [(Column, &str); 6] = [
    (Column::Service, "value"),
    (Column::Min, "min"),
    (Column::Mode, "mode"),
    (Column::Max, "max"),
    (Column::Mean, "mean"),
    (Column::Sd, "sd"),
];

pub(super) struct Reader<'a> {
    columns: &'a Columns,
    decimal: Option<char>,
    /// The first line with a window end as a clock time, and the first as a number.
    first_clock: Option<usize>,
    first_plain: Option<usize>,
    /// What was assumed, each once.
    assumed: Vec<String>,
}

impl<'a> Reader<'a> {
    /// Settles the decimal mark from all the table's numbers together.
    pub fn new(
        columns: &'a Columns,
        records: &[Record],
        delimiter: u8,
        chosen: Option<char>,
        notes: &mut Vec<String>,
    ) -> Self {
        let numeric = [Column::X, Column::Y, Column::Lat, Column::Lon, Column::Open, Column::Close];
        let numeric = numeric.into_iter().chain(SERVICE_COLUMNS.map(|(column, _)| column));
        let indices: Vec<usize> =
            numeric.filter_map(|column| columns.position(column)).chain(columns.travel.iter().copied()).collect();
        let all = records.iter().flat_map(|record| indices.iter().filter_map(|&index| record.cells.get(index)));
        let mut seen: Vec<Evidence> = Vec::new();
        for evidence in all.filter(|cell| !cell.contains([':', 'm', 'M'])).map(|cell| cells::evidence(cell.trim())) {
            seen.extend((!seen.contains(&evidence)).then_some(evidence));
        }
        let [point, comma] = ['.', ','].map(|mark| seen.contains(&Evidence::Decimal(mark)));
        let [maybe_point, maybe_comma] = ['.', ','].map(|mark| seen.contains(&Evidence::Either(mark)));
        let decimal = chosen.or(match (point, comma, maybe_point, maybe_comma) {
            (true, false, ..) => Some('.'),
            (false, true, ..) => Some(','),
            (false, false, _, false) => Some('.'),
            (false, false, false, true) if delimiter == b';' => Some(','),
            _ => None,
        });
        if chosen.is_none() && !point && !comma && delimiter == b';' && maybe_point != maybe_comma {
            let mark = if maybe_point { '.' } else { ',' };
            notes.push(format!("Numbers like 1{mark}234 were read as decimals, not thousands. If that is wrong, choose the other decimal mark."));
        }
        if columns.untitled().any(|index| {
            records.iter().any(|record| record.cells.get(index).is_some_and(|cell| !cell.trim().is_empty()))
        }) {
            notes.push("Ignored a column that has no title.".into());
        }
        Self { columns, decimal, first_clock: None, first_plain: None, assumed: Vec::new() }
    }

    /// Reads the cell at `index` with `parse`, unless it is blank, and says where if that fails.
    fn parse<T>(
        &self,
        record: &Record,
        index: Option<usize>,
        parse: &dyn Fn(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some((index, cell)) = index.and_then(|index| Some((index, record.cells.get(index)?.trim()))) else {
            return Ok(None);
        };
        (!is_blank(cell)).then(|| parse(cell)).transpose().map_err(|error| self.locate(error, record, index))
    }

    fn locate(&self, error: Error, record: &Record, index: usize) -> Error {
        error.at(format!("column {}", self.columns.title(index))).on_line(record.line)
    }

    pub fn number(&self, record: &Record, column: Column) -> Result<Option<f64>, Error> {
        self.parse(record, self.columns.position(column), &|cell| cells::number(cell, self.decimal))
    }

    pub fn travel_time(&self, record: &Record, index: usize) -> Result<f64, Error> {
        let time = self.parse(record, Some(index), &|cell| {
            cells::number(cell, self.decimal).and_then(|time| check_duration(time).map(|()| time))
        })?;
        time.ok_or_else(|| self.locate(Error::new("the travel time is missing").mend("Fill it in."), record, index))
    }

    pub fn flag(&self, record: &Record, column: Column) -> Result<Option<bool>, Error> {
        self.parse(record, self.columns.position(column), &|cell| match cell.to_ascii_lowercase().as_str() {
            "true" | "yes" | "1" => Ok(true),
            "false" | "no" | "0" => Ok(false),
            _ => Err(Error::new(format!("{} is neither true nor false", quoted(cell))).mend("Write one of the two.")),
        })
    }

    pub fn place(&mut self, record: &Record) -> Result<Place, Error> {
        let axes = if self.columns.on_earth() { [Column::Lon, Column::Lat] } else { [Column::X, Column::Y] };
        let position = match (self.coordinate(record, axes[0])?, self.coordinate(record, axes[1])?) {
            (Some(x), Some(y)) => Some([x, y]),
            (None, None) if !self.columns.travel.is_empty() => None,
            _ => {
                return Err(Error::new("a coordinate is missing")
                    .on_line(record.line)
                    .mend("Fill in both, or delete the row if it is no customer."));
            }
        };
        let [open, close] = self.window(record)?;
        let name = unguarded(self.columns.raw(record, Column::Name)).to_owned();
        Ok(Place { name, position, open, close, service: self.service(record)? })
    }

    /// A number; or degrees, which may end in a degree sign and a compass letter, and never reach a thousand.
    fn coordinate(&self, record: &Record, column: Column) -> Result<Option<f64>, Error> {
        if !self.columns.on_earth() {
            return self.number(record, column);
        }
        let (positive, negative) = if column == Column::Lat { ('N', 'S') } else { ('E', 'W') };
        self.parse(record, self.columns.position(column), &|cell| {
            let degrees = cell.trim_end_matches([positive, negative, '°', ' ']);
            let value = cells::number(degrees, Some(if degrees.contains(',') { ',' } else { '.' }))?;
            Ok(if cell.ends_with(negative) { -value.abs() } else { value })
        })
    }

    /// A number of minutes or a clock time, and which of the two it was.
    fn time(&self, cell: &str) -> Result<(f64, bool), Error> {
        match cells::clock(cell) {
            Some(minutes) => Ok((minutes?, true)),
            None => Ok((cells::number(cell, self.decimal)?, false)),
        }
    }

    /// Brings a plain number into minutes if its column's title names another unit.
    fn in_minutes(&mut self, value: f64, column: Column) -> f64 {
        let Some((index, factor)) =
            self.columns.position(column).and_then(|index| Some((index, self.columns.minutes_per_unit(index)?)))
        else {
            return value;
        };
        self.assume(format!("Converted {} to minutes.", self.columns.title(index)));
        value * factor
    }

    fn assume(&mut self, note: String) {
        if !self.assumed.contains(&note) {
            self.assumed.push(note);
        }
    }

    fn window(&mut self, record: &Record) -> Result<[Option<f64>; 2], Error> {
        let end = |column| self.parse(record, self.columns.position(column), &|cell| self.time(cell));
        let mut ends = [(end(Column::Open)?, Column::Open), (end(Column::Close)?, Column::Close)];
        let both = self.parse(record, self.columns.position(Column::Window), &|cell| {
            let wrong = || Error::new(format!("{} is not a window", quoted(cell))).mend("Write it like 9:00-11:00.");
            let (open, close) = cell.split_once(['-', '–']).or(cell.split_once(" to ")).ok_or_else(wrong)?;
            Ok([self.time(open.trim())?, self.time(close.trim())?])
        })?;
        if let Some(both) = both {
            if ends.iter().any(|(end, _)| end.is_some()) {
                return Err(Error::new("the window is given twice")
                    .on_line(record.line)
                    .mend("Fill in window, or open and close."));
            }
            ends = both.map(|end| (Some(end), Column::Window));
        }
        Ok(ends.map(|(end, column)| {
            let (time, is_clock) = end?;
            if is_clock { &mut self.first_clock } else { &mut self.first_plain }.get_or_insert(record.line);
            Some(if is_clock { time } else { self.in_minutes(time, column) })
        }))
    }

    fn service(&mut self, record: &Record) -> Result<Service, Error> {
        let (mut given, mut numbers): (Vec<&str>, Vec<f64>) = (Vec::new(), Vec::new());
        for (column, field) in SERVICE_COLUMNS {
            let bare = |cell: &str| {
                self.time(
                    ["minutes", "mins", "min"]
                        .iter()
                        .find_map(|unit| cell.strip_suffix(unit))
                        .unwrap_or(cell)
                        .trim_end(),
                )
            };
            if let Some((time, is_clock)) = self.parse(record, self.columns.position(column), &bare)? {
                if is_clock {
                    self.assume("Service times like 0:30 were read as hours and minutes.".into());
                }
                given.push(field);
                numbers.push(if is_clock { time } else { self.in_minutes(time, column) });
            }
        }
        let list = |cell: &str| {
            let values = cell.split([' ', ';', '|']).filter(|value| !value.is_empty());
            values
                .map(|value| cells::number(value.trim_end_matches(','), self.decimal))
                .collect::<Result<Vec<f64>, Error>>()
        };
        if let Some(values) = self.parse(record, self.columns.position(Column::Values), &list)? {
            given.push("values");
            numbers.extend(values.into_iter().map(|value| self.in_minutes(value, Column::Values)));
        }
        let named =
            self.parse(record, self.columns.position(Column::Kind), &|cell| kind_named(&cell.to_ascii_lowercase()))?;
        match (named, KINDS.iter().position(|(_, fields)| *fields == given)) {
            (None, None) if given.is_empty() => Ok(Service::default()),
            (Some(kind), _) if KINDS[kind].1 == given => Service::from_numbers(kind, &numbers),
            (None, Some(kind)) => {
                if given == ["mean", "sd"] {
                    self.assume("A service mean and sd without a service_type were read as lognormal.".into());
                }
                Service::from_numbers(kind, &numbers)
            }
            (named, _) => {
                let has = if given.is_empty() { "nothing".into() } else { given.join(" and ") };
                let mend = named.map_or(
                    "Fill in service alone; or service_min and service_max; or service_mean and service_sd.".into(),
                    |kind| format!("A {} time needs just: {}.", KINDS[kind].0, KINDS[kind].1.join(", ")),
                );
                Err(Error::new(format!("the service time has {has}")).on_line(record.line).mend(mend))
            }
        }
    }

    /// Whether the windows were clock times.
    pub fn finish(&mut self, notes: &mut Vec<String>) -> Result<bool, Error> {
        notes.append(&mut self.assumed);
        if let (Some(clock), Some(plain)) = (self.first_clock, self.first_plain) {
            let error =
                Error::new(format!("a window end is a plain number, but line {clock} has clock times")).on_line(plain);
            return Err(error.mend("It could be hours or minutes: write it like 9:00."));
        }
        Ok(self.first_clock.is_some())
    }
}

//! One row of a table to one place.

use super::columns::Columns;
use crate::Error;
use crate::distribution::{Distribution as Service, KINDS, kind_named};
use crate::formats::cells::records::Record;
use crate::formats::cells::words::means_no_road;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::geography::{self, Axis};
use crate::formats::meaning::numbers::{self, Evidence, flag, is_blank};
use crate::formats::meaning::times::{self, End, WrittenTime};
use crate::formats::meaning::titles::{Column, WINDOW_COLUMNS};
use crate::formats::meaning::units::{TimeUnit, Unit};
use crate::text::unguarded;
use crate::tsptw::Place;
use crate::tsptw::instance::{NO_ROAD, check_duration, check_value_count};
use crate::words::{listed, phrase, quoted, with_commas};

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
    time_unit: Option<TimeUnit>,
}

impl<'a> Reader<'a> {
    /// Settles the decimal mark from all the table's numbers together.
    pub fn new(
        columns: &'a Columns,
        records: &[Record],
        delimiter: u8,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Self {
        let chosen = options.decimal;
        let numeric = [Column::X, Column::Y, Column::Lat, Column::Lon, Column::Open, Column::Close];
        let numeric = numeric.into_iter().chain(SERVICE_COLUMNS.map(|(column, _)| column));
        let indices: Vec<usize> =
            numeric.filter_map(|column| columns.position(column)).chain(columns.travel.iter().copied()).collect();
        let all = records.iter().flat_map(|record| indices.iter().filter_map(|&index| record.cells.get(index)));
        let mut seen: Vec<Evidence> = Vec::new();
        for evidence in all
            .filter(|cell| !cell.contains([':', 'm', 'M', 'h', 'H', '/', '°']))
            .map(|cell| numbers::evidence(cell.trim()))
        {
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
            let example = if maybe_point { "1.234" } else { "1,234" };
            remarks.note(phrase!("table-read-as-decimals", example = example));
        }
        Self { columns, decimal, time_unit: options.time_unit }
    }

    /// Reads the cell at `index` with `parse`, unless it is blank, and says where if that fails.
    fn parse<T>(
        &self,
        record: &Record,
        index: Option<usize>,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some((index, cell)) = index.and_then(|index| Some((index, record.cells.get(index)?.trim()))) else {
            return Ok(None);
        };
        (!is_blank(cell)).then(|| parse(cell)).transpose().map_err(|error| self.locate(error, record, index))
    }

    fn locate(&self, error: Error, record: &Record, index: usize) -> Error {
        error.at(phrase!("table-place-column", column = self.columns.title(index))).on_line(record.line)
    }

    /// The unit of a column's times of day: its title's, or else the user's.
    pub fn unit_of_moments(&self, column: Column) -> Option<Unit> {
        self.columns.unit(self.columns.position(column)?).or(self.time_unit.map(Unit::Time))
    }

    /// Whether the user has said what the times of day are in.
    pub fn is_told_unit(&self) -> bool {
        self.time_unit.is_some()
    }

    /// Those who write windows in hours or like 0930 still write durations in minutes.
    fn unit_of_durations(&self, index: usize) -> Option<Unit> {
        self.columns.unit(index).or(self.time_unit.filter(|unit| *unit == TimeUnit::Seconds).map(Unit::Time))
    }

    fn note_unit(&self, index: usize, remarks: &mut Remarks) {
        if !matches!(self.columns.unit(index), None | Some(Unit::Time(TimeUnit::Minutes | TimeUnit::Hhmm))) {
            remarks.note(if self.columns.travel.contains(&index) {
                phrase!("table-converted-travel")
            } else {
                phrase!("table-converted-column", column = self.columns.title(index))
            });
        }
    }

    fn duration(&self, cell: &str, index: usize, remarks: &mut Remarks) -> Result<f64, Error> {
        let (minutes, assumes_hours) = times::duration(cell, self.unit_of_durations(index), self.decimal)?;
        if assumes_hours && self.columns.unit(index) != Some(Unit::Time(TimeUnit::Hhmm)) {
            remarks.note(phrase!("table-read-as-hours-and-minutes"));
        }
        Ok(minutes)
    }

    pub fn speed(&self, record: &Record) -> Result<Option<f64>, Error> {
        let index = self.columns.position(Column::Speed);
        self.parse(record, index, |cell| {
            geography::speed(cell, index.and_then(|index| self.columns.unit(index)), self.decimal)
        })
    }

    pub fn traffic(&self, record: &Record) -> Result<Option<f64>, Error> {
        self.parse(record, self.columns.position(Column::Traffic), |cell| numbers::number(cell, self.decimal))
    }

    pub fn travel_time(&self, record: &Record, index: usize, remarks: &mut Remarks) -> Result<f64, Error> {
        if record.cells.get(index).is_some_and(|cell| means_no_road(cell.trim())) {
            return Ok(NO_ROAD);
        }
        let time = self.parse(record, Some(index), |cell| {
            self.duration(cell, index, remarks).and_then(|time| check_duration(time).map(|()| time))
        })?;
        time.ok_or_else(|| {
            self.locate(
                Error::missing(phrase!("table-travel-time-missing")).mend(phrase!("table-travel-time-missing-mend")),
                record,
                index,
            )
        })
    }

    /// Says which columns have been brought into minutes.
    pub fn note_units(&self, remarks: &mut Remarks) {
        let columns = [Column::Open, Column::Close, Column::Window, Column::Values]
            .into_iter()
            .chain(SERVICE_COLUMNS.map(|(column, _)| column));
        for index in
            columns.filter_map(|column| self.columns.position(column)).chain(self.columns.travel.first().copied())
        {
            self.note_unit(index, remarks);
        }
    }

    pub fn flag(&self, record: &Record, column: Column) -> Result<Option<bool>, Error> {
        let wrong = |cell: &str| {
            Error::malformed(phrase!("cell-not-a-flag", cell = quoted(cell))).mend(phrase!("cell-not-a-flag-mend"))
        };
        self.parse(record, self.columns.position(column), |cell| flag(cell).ok_or_else(|| wrong(cell)))
    }

    /// All but its window.
    pub fn place(&self, record: &Record, remarks: &mut Remarks) -> Result<Place, Error> {
        let name = unguarded(self.columns.raw(record, Column::Name)).to_owned();
        Ok(Place {
            name,
            address: self.columns.detail(record, Column::Address),
            remarks: self.columns.detail(record, Column::Remarks),
            position: self.position(record)?,
            service: self.service(record, remarks)?,
            ..Place::default()
        })
    }

    fn position(&self, record: &Record) -> Result<Option<[f64; 2]>, Error> {
        let at = |column| self.columns.position(column);
        let angle = |column, axis| self.parse(record, at(column), |cell| geography::degrees(cell, axis));
        let pair = |column, first| self.parse(record, at(column), |cell| geography::position(cell, first));
        let length = |column| self.parse(record, at(column), |cell| numbers::number(cell, self.decimal));
        let coordinates = if !self.columns.on_earth() {
            [length(Column::X)?, length(Column::Y)?]
        } else if let Some(both) = pair(Column::LatLon, Axis::Latitude)?.or(pair(Column::LonLat, Axis::Longitude)?) {
            both.map(Some)
        } else {
            [angle(Column::Lon, Axis::Longitude)?, angle(Column::Lat, Axis::Latitude)?]
        };
        match coordinates {
            [Some(x), Some(y)] => Ok(Some([x, y])),
            [None, None] if !self.columns.travel.is_empty() => Ok(None),
            _ => Err(Error::missing(phrase!("table-coordinate-missing"))
                .on_line(record.line)
                .mend(phrase!("table-coordinate-missing-mend"))),
        }
    }

    pub fn window(&self, record: &Record) -> Result<[Option<WrittenTime>; 2], Error> {
        let at = |column| self.columns.position(column);
        let end = |column, end| {
            let read = |cell: &str| times::end_of_window(cell, end, self.unit_of_moments(column), self.decimal);
            self.parse(record, at(column), read).map(Option::flatten)
        };
        let ends = [end(Column::Open, End::Opening)?, end(Column::Close, End::Closing)?];
        let both = self.parse(record, at(Column::Window), |cell| {
            times::window(cell, self.unit_of_moments(Column::Window), self.decimal)
        })?;
        match both {
            None => Ok(ends),
            Some(both) if ends == [None, None] => Ok(both),
            Some(_) => Err(Error::ambiguous(phrase!("table-window-twice"))
                .on_line(record.line)
                .mend(phrase!("table-window-twice-mend"))),
        }
    }

    /// Whether the row's window is a single time in one cell.
    pub fn has_one_time(&self, record: &Record) -> bool {
        times::split_range(self.columns.cell(record, Column::Window)).is_none()
            && !self.columns.cell(record, Column::Window).is_empty()
    }

    pub fn window_as_written(&self, record: &Record) -> String {
        WINDOW_COLUMNS.map(|column| self.columns.cell(record, column)).concat()
    }

    /// Spaces, semicolons or bars stand between the values; or else commas, unless the one comma is a decimal mark.
    fn values(&self, cell: &str, index: usize, remarks: &mut Remarks) -> Result<Vec<f64>, Error> {
        let cell = cell.trim_matches(['[', ']']);
        let is_one_number = self.decimal == Some(',') && cell.matches(',').count() == 1;
        let by_commas = cell.contains(',') && !cell.contains([' ', ';', '|']) && !is_one_number;
        if by_commas {
            remarks.note(phrase!("table-commas-between-values"));
        }
        let values =
            cell.split(|c| [' ', ';', '|'].contains(&c) || (by_commas && c == ',')).filter(|value| !value.is_empty());
        check_value_count(values.clone().count())?;
        values.map(|value| self.duration(value.trim_end_matches(','), index, remarks)).collect()
    }

    fn service(&self, record: &Record, remarks: &mut Remarks) -> Result<Service, Error> {
        let mut given: Vec<&str> = Vec::new();
        let mut numbers: Vec<f64> = Vec::new();
        for (column, field) in SERVICE_COLUMNS {
            let Some(index) = self.columns.position(column) else { continue };
            let range = times::split_range(self.columns.cell(record, column)).filter(|_| column == Column::Service);
            if let Some(ends) = range {
                remarks.note(phrase!("table-service-range"));
                given.extend(["min", "max"]);
                for end in ends {
                    numbers.extend(self.parse(record, Some(index), |_| self.duration(&end, index, remarks))?);
                }
            } else if let Some(time) = self.parse(record, Some(index), |cell| self.duration(cell, index, remarks))? {
                given.push(field);
                numbers.push(time);
            }
        }
        if let Some(index) = self.columns.position(Column::Values)
            && let Some(values) = self.parse(record, Some(index), |cell| self.values(cell, index, remarks))?
        {
            given.push("values");
            numbers.extend(values);
        }
        let named =
            self.parse(record, self.columns.position(Column::Kind), |cell| kind_named(&cell.to_ascii_lowercase()))?;
        match (named, KINDS.iter().position(|(_, fields)| *fields == given)) {
            (None, None) if given.is_empty() => Ok(Service::default()),
            (Some(kind), _) if KINDS[kind].1 == given => Service::from_numbers(kind, &numbers),
            (None, Some(kind)) => {
                if given == ["mean", "sd"] {
                    remarks.note(phrase!("table-service-lognormal"));
                }
                Service::from_numbers(kind, &numbers)
            }
            (named, _) => Err(unfit_service(&given, named).on_line(record.line)),
        }
    }
}

/// The `given` fields make no service time, or none of the kind that is `named`.
fn unfit_service(given: &[&str], named: Option<usize>) -> Error {
    let cause = match given {
        [] => phrase!("table-service-empty"),
        _ => phrase!("table-service-unfit", fields = listed(given)),
    };
    let mend = match named.map(|kind| KINDS[kind]) {
        Some((kind, fields)) => phrase!("table-service-kind-mend", kind = kind, fields = with_commas(fields)),
        None => phrase!("table-service-unfit-mend"),
    };
    Error::missing(cause).mend(mend)
}

//! A table's windows, and when its day begins.

use super::rows::Reader;
use super::schedule;
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::times;
use crate::formats::meaning::titles::WINDOW_COLUMNS;
use crate::formats::meaning::units::{TimeUnit, Unit};
use crate::tsptw::Place;

#[derive(Default)]
pub(super) struct Timing {
    pub is_clock: bool,
    /// Numbers count from 0 whatever their unit, but nobody sets out at midnight for a first window at 9:00.
    pub needs_departure: bool,
}

/// Gives the places their windows.
pub(super) fn read_windows(
    reader: &Reader,
    records: &[Record],
    places: &mut [Place],
    remarks: &mut Remarks,
) -> Result<Timing, Error> {
    let mut written =
        records.iter().map(|record| Ok((record.line, reader.window(record)?))).collect::<Result<Vec<_>, Error>>()?;
    // One time in the depot's row is when the day begins, and no appointment.
    if written[0].1[0] == written[0].1[1] && reader.has_one_time(&records[0]) {
        written[0].1[1] = None;
    }
    let is_of_the_clock =
        |column| reader.unit_of_moments(column).is_some_and(|unit| unit != Unit::Time(TimeUnit::Minutes));
    let clock = schedule::has_clock_times(&written, WINDOW_COLUMNS.into_iter().any(is_of_the_clock))?;
    schedule::set_windows(places, &written, remarks)?;
    if !clock {
        return Ok(Timing::default());
    }
    let has_dates = written
        .iter()
        .flat_map(|(_, ends)| ends)
        .flatten()
        .any(|end| matches!(end.date, Some(times::Date::Iso { .. })));
    if !has_dates {
        schedule::pass_midnight(places, &written.iter().map(|(line, _)| *line).collect::<Vec<_>>(), remarks);
    }
    let has_written_clock = written.iter().flat_map(|(_, ends)| ends).flatten().any(|end| !end.is_plain);
    if has_written_clock && !has_dates {
        let texts: Vec<String> = records.iter().map(|record| reader.window_as_written(record)).collect();
        match places[0].open {
            None => schedule::warn_of_afternoons(&written, &texts, remarks),
            Some(_) => schedule::warn_of_openings_before_dawn(places, &written, &texts, remarks),
        }
    }
    let is_of_the_day = has_written_clock || reader.is_told_unit();
    Ok(Timing { is_clock: true, needs_departure: places[0].open.is_none() && is_of_the_day })
}

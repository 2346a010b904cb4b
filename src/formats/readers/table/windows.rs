//! A table's windows, and when its day begins.

use super::rows::Reader;
use super::schedule;
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::meaning::times;
use crate::formats::meaning::titles::WINDOW_COLUMNS;
use crate::formats::meaning::units::{TimeUnit, Unit};
use crate::formats::remarks::Remarks;
use crate::text::clock_time;
use crate::tsptw::Place;

/// Gives the places their windows, and returns whether those are clock times.
pub(super) fn read_windows(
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

//! Putting a table's windows on one line of time: dates, and nights.

use crate::Error;
use crate::formats::context::lists::listed_lines;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::times::{Date, WrittenTime};
use crate::formats::meaning::units::MINUTES_IN_DAY;
use crate::text::clock_time;
use crate::tsptw::Place;
use crate::words::phrase;
use std::ops::Range;

/// A window that ends before it starts is taken to pass midnight if it is then no longer than this. 9:00 to 5:00 is a slip.
const LONGEST_NIGHT: f64 = 14.0 * 60.0;
/// On a clock of twelve hours, an appointment that starts within these minutes is probably in the afternoon.
const SMALL_HOURS: Range<f64> = 60.0..5.0 * 60.0;
const ONE_PM: f64 = 13.0 * 60.0;
const HALF_A_DAY: f64 = MINUTES_IN_DAY / 2.0;

/// A row's line, and its window as it is written.
pub(super) type Written = (usize, [Option<WrittenTime>; 2]);

fn ends(rows: &[Written]) -> impl Iterator<Item = (usize, &WrittenTime)> {
    rows.iter().flat_map(|(line, window)| window.iter().flatten().map(|end| (*line, end)))
}

/// Whether they are clock times. Plain numbers may stand among those only if their unit is known to be one of the clock.
pub(super) fn has_clock_times(rows: &[Written], plain_are_clock_times: bool) -> Result<bool, Error> {
    let first = |is_plain: bool| ends(rows).find(|(_, end)| end.is_plain == is_plain).map(|(line, _)| line);
    match (first(false), first(true)) {
        (Some(clock), Some(plain)) if !plain_are_clock_times => {
            let error = Error::ambiguous(phrase!("table-number-among-clock-times", line = clock));
            Err(error.on_line(plain).mend(phrase!("table-number-among-clock-times-mend")))
        }
        (clock, plain) => Ok(clock.is_some() || (plain.is_some() && plain_are_clock_times)),
    }
}

/// Gives each place its window, in minutes after the first date's midnight.
pub(super) fn set_windows(places: &mut [Place], rows: &[Written], remarks: &mut Remarks) -> Result<(), Error> {
    let day_of = |end: &WrittenTime| if let Some(Date::Iso { day, .. }) = end.date { Some(day) } else { None };
    let first_day = ends(rows).filter_map(|(_, end)| day_of(end)).min();
    let dated = {
        let all = ends(rows).filter_map(|(line, end)| Some((line, end.date.as_ref()?, end.is_whole_day())));
        all.min_by_key(|&(_, _, is_whole_day)| is_whole_day).map(|(line, date, _)| (line, date))
    };
    let spans_days = ends(rows).any(|(_, end)| day_of(end) > first_day);
    for (line, end) in ends(rows) {
        let Some((first_line, first)) = dated else { break };
        let agrees = match (first, &end.date) {
            (Date::Iso { zone, .. }, Some(Date::Iso { zone: own, .. })) => zone == own || end.is_whole_day(),
            (_, Some(own)) => own == first,
            (_, None) => !spans_days,
        };
        if !agrees {
            let error = Error::new(phrase!("table-dates-differ", line = first_line)).on_line(line);
            return Err(error.mend(phrase!("table-dates-differ-mend")));
        }
    }
    if dated.is_some() {
        remarks.note(if spans_days { phrase!("table-several-dates") } else { phrase!("table-one-date") });
    }
    let minutes = |end: &WrittenTime| {
        end.minutes + MINUTES_IN_DAY * day_of(end).zip(first_day).map_or(0, |(day, first)| day - first) as f64
    };
    for (place, (_, [open, close])) in places.iter_mut().zip(rows) {
        place.open = open.as_ref().map(minutes);
        place.close = close.as_ref().map(minutes);
    }
    Ok(())
}

/// Moves clock times after midnight to the next day, where the depot's hours show that the shift is at night.
pub(super) fn pass_midnight(places: &mut [Place], lines: &[usize], remarks: &mut Remarks) {
    let mut moved = Vec::new();
    let departure = places[0].open.filter(|&open| open != 0.0 || places[0].close != Some(0.0));
    for index in 0..places.len() {
        let shift_end = places[0].close.filter(|_| index > 0);
        let place = &mut places[index];
        let before = (place.open, place.close);
        // On a clock, a closing at 0:00 is the end of the day, and from 0:00 to 0:00 is all of it.
        match before {
            (Some(0.0), Some(0.0)) => {
                place.open = None;
                place.close = None;
                continue;
            }
            (_, Some(0.0)) => place.close = Some(MINUTES_IN_DAY),
            _ => {}
        }
        if let (Some(open), Some(close)) = (place.open, place.close)
            && close < open
            && close + MINUTES_IN_DAY - open <= LONGEST_NIGHT
        {
            place.close = Some(close + MINUTES_IN_DAY);
        }
        let times = || place.open.into_iter().chain(place.close);
        if let (Some(departure), Some(first), Some(last)) = (departure, times().next(), times().last()) {
            let is_within_shift = shift_end.is_some_and(|end| first + MINUTES_IN_DAY < end);
            if last < departure && (is_within_shift || departure - last > HALF_A_DAY) {
                place.open.iter_mut().chain(&mut place.close).for_each(|time| *time += MINUTES_IN_DAY);
            }
        }
        moved.extend((before != (place.open, place.close)).then_some(lines[index]));
    }
    remarks.note_lines(phrase!("table-after-midnight"), &moved);
    if departure.is_none() {
        warn_of_night(places, lines, remarks);
    }
}

/// Openings with more than half a day between them may be two ends of one night.
fn warn_of_night(places: &[Place], lines: &[usize], remarks: &mut Remarks) {
    let openings = crate::pareto::sorted(&places.iter().filter_map(|place| place.open).collect::<Vec<_>>());
    let Some(&[last_early, first_late]) = openings.windows(2).find(|pair| pair[1] - pair[0] > HALF_A_DAY) else {
        return;
    };
    let early = places.iter().zip(lines).filter(|(place, _)| place.open.is_some_and(|open| open <= last_early));
    let early: Vec<usize> = early.map(|(_, line)| *line).collect();
    let cause = phrase!("table-night-shift", lines = listed_lines(&early), time = clock_time(first_late));
    remarks.warn(cause, phrase!("table-night-shift-mend"));
}

/// Warns of a window like 1:00-3:00 in a table that never shows a clock of 24 hours. `texts` has each as it is written.
pub(super) fn warn_of_afternoons(rows: &[Written], texts: &[String], remarks: &mut Remarks) {
    let names_its_half = |text: &str| text.contains(['m', 'M']);
    let mut small = Vec::new();
    for ((line, window), text) in rows.iter().zip(texts).filter(|(_, text)| !names_its_half(text)) {
        let times = || window.iter().flatten().map(|end| end.minutes);
        if text.starts_with('0') || times().any(|time| time >= ONE_PM) {
            return;
        }
        small.extend(times().next().filter(|start| SMALL_HOURS.contains(start)).map(|_| *line));
    }
    let starts_by_day = |(_, window): &Written| window.iter().flatten().all(|end| end.minutes >= SMALL_HOURS.end);
    let has_daytime = rows.iter().filter(|(_, window)| *window != [None, None]).any(starts_by_day);
    if has_daytime {
        warn_of_dawn(&small, remarks);
    }
}

/// Warns of a window like "after 2:00" in a day that begins in daylight, if it would also make sense in the afternoon.
pub(super) fn warn_of_openings_before_dawn(
    places: &[Place],
    rows: &[Written],
    texts: &[String],
    remarks: &mut Remarks,
) {
    let Some(departure) = places[0].open.filter(|&open| open >= SMALL_HOURS.end) else { return };
    let mut small = Vec::new();
    for ((place, (line, _)), text) in places.iter().zip(rows).zip(texts) {
        let Some(open) = place.open.filter(|open| SMALL_HOURS.contains(open)) else { continue };
        let says_night = text.trim_start_matches(|c: char| !c.is_ascii_digit()).starts_with('0')
            || text.to_ascii_lowercase().replace('.', "").contains("am");
        let fits_afternoon = place.close.is_none_or(|close| close >= departure.max(open + HALF_A_DAY));
        small.extend((fits_afternoon && !says_night).then_some(*line));
    }
    warn_of_dawn(&small, remarks);
}

fn warn_of_dawn(lines: &[usize], remarks: &mut Remarks) {
    if !lines.is_empty() {
        let cause = phrase!("table-before-dawn", lines = listed_lines(lines));
        remarks.warn(cause, phrase!("table-before-dawn-mend"));
    }
}

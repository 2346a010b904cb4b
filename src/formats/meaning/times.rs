//! Times of day and durations, wherever they stand and wherever their unit is written: in the cell, the title or an option.

use super::numbers::{clock, number};
use super::units::{MINUTES_IN_DAY, TimeUnit, Unit};
use crate::Error;
use crate::words::{phrase, quoted};

/// What may stand between the two ends of a range or a window, the clearest first.
// Not for translation: words that are recognised in a file.
const DASHES: [&str; 5] = [" - ", " to ", "–", "—", "-"];
/// Ways to say that there is no window.
// Not for translation: words that are recognised in a file.
const ALWAYS: [&str; 10] =
    ["any", "anytime", "any time", "all day", "all-day", "always", "flexible", "open", "24/7", "24 hours"];
const HALF_A_DAY: f64 = MINUTES_IN_DAY / 2.0;

/// A window's end.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WrittenTime {
    pub minutes: f64,
    /// Whether it was a bare number, which says nothing of its unit.
    pub is_plain: bool,
    pub date: Option<Date>,
}

impl WrittenTime {
    /// Whether it may have been written as a date alone, which has no time zone.
    pub fn is_whole_day(&self) -> bool {
        self.date.is_some() && (self.minutes == 0.0 || self.minutes == MINUTES_IN_DAY)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Date {
    /// The days since a fixed one, and the time zone as it is written.
    Iso { day: i64, zone: String },
    /// Like 04/03/2025, which is another day in America. It must be the same throughout.
    Other(String),
}

fn plain(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<f64, Error> {
    let at_point = split_at_point(cell);
    let unit = match unit {
        Some(Unit::Time(unit)) => unit,
        Some(Unit::TimeOfDay) if at_point.is_some() || (cell.len() > 2 && !cell.contains(['.', ','])) => TimeUnit::Hhmm,
        Some(Unit::TimeOfDay) => TimeUnit::Hours,
        _ => TimeUnit::Minutes,
    };
    match at_point.filter(|_| unit == TimeUnit::Hhmm) {
        Some([hours, minutes]) => Ok(f64::from(60 * hours + minutes)),
        None => unit.in_minutes(number(cell, decimal)?),
    }
}

/// The hours and minutes, if the cell could be a clock time like 9.30.
pub(crate) fn split_at_point(cell: &str) -> Option<[u32; 2]> {
    let (hours, minutes) = cell.split_once(['.', ','])?;
    let is_digits = hours.len() <= 2 && minutes.len() == 2 && !cell.contains('+');
    let parts = [hours.parse().ok()?, minutes.parse().ok()?];
    (is_digits && parts[1] < 60).then_some(parts)
}

/// The two ends of a duration like `20-40 min`, with the unit on both.
pub(crate) fn split_range(cell: &str) -> Option<[String; 2]> {
    let (low, high) = DASHES.into_iter().find_map(|between| cell.split_once(between))?;
    let (low, high) = (low.trim(), high.trim());
    let starts_with_digit = |end: &str| end.starts_with(|c: char| c.is_ascii_digit());
    if !starts_with_digit(low) || !starts_with_digit(high) || low.ends_with(['e', 'E']) {
        return None;
    }
    let unit = high.trim_start_matches(|c: char| !c.is_ascii_alphabetic());
    let shares_unit = !low.contains(char::is_alphabetic) && !unit.contains(|c: char| c.is_ascii_digit());
    Some([if shares_unit { format!("{low}{unit}") } else { low.into() }, high.into()])
}

/// Like `45m`, `1.5 hours`, `1h 30m` or `PT1H30M`. `None` unless every number has its unit.
fn spelled_out(cell: &str, decimal: Option<char>) -> Option<Result<f64, Error>> {
    let text = cell.to_ascii_lowercase();
    let mut rest = text.strip_prefix("pt").unwrap_or(&text).trim();
    let mut parts = Vec::new();
    while !rest.is_empty() {
        let (amount, after) = rest.split_at(rest.find(|c: char| c.is_ascii_alphabetic())?);
        let (word, after) = after.split_at(after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len()));
        parts.push((
            amount.trim(),
            TimeUnit::of_word(word).filter(|_| !amount.trim().is_empty() && !amount.contains(':'))?,
        ));
        rest = after.trim_start_matches(['.', ',', ' ']);
    }
    // "20 min 40 min" is a list of two, and no sum.
    if parts.windows(2).any(|pair| pair[0].1 == pair[1].1) {
        return None;
    }
    let in_minutes = |&(amount, unit): &(&str, TimeUnit)| unit.in_minutes(number(amount, decimal)?);
    (!parts.is_empty()).then(|| parts.iter().map(in_minutes).sum())
}

/// The minutes of a duration that names its unit, or of the first end of a range that does.
pub(crate) fn spelled_duration(cell: &str) -> Option<f64> {
    let first = split_range(cell).map_or(cell.to_owned(), |[low, _]| low);
    spelled_out(&first, Some('.'))?.ok()
}

/// Whether it is a clock time or a window of those, with or without a date.
pub(crate) fn is_time_of_day(cell: &str) -> bool {
    let is_clock_time = |end: &WrittenTime| !end.is_plain;
    date_alone(cell).is_none()
        && window(cell, None, Some('.')).is_ok_and(|ends| ends.iter().flatten().any(is_clock_time))
}

pub(crate) fn means_always(cell: &str) -> bool {
    ALWAYS.iter().any(|words| cell.eq_ignore_ascii_case(words))
}

/// A duration in minutes, and whether `h:mm` had to be assumed of it.
pub(crate) fn duration(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<(f64, bool), Error> {
    if let Some(minutes) = spelled_out(cell, decimal) {
        return Ok((minutes?, false));
    }
    let digits = cell.trim_end_matches(|c: char| c.is_ascii_alphabetic()).trim_end();
    let own_unit = TimeUnit::of_word(cell[digits.len()..].trim().to_ascii_lowercase().as_str());
    let wrong = |_| {
        Error::malformed(phrase!("cell-not-a-duration", cell = quoted(cell))).mend(phrase!("cell-not-a-duration-mend"))
    };
    let Some(as_hours) = clock(if own_unit.is_some() { digits } else { cell }) else {
        let minutes = plain(cell, unit, decimal);
        let has_only_digits_and_marks = cell.chars().all(|c| c.is_ascii_digit() || ".,".contains(c));
        return Ok((if has_only_digits_and_marks { minutes? } else { minutes.map_err(wrong)? }, false));
    };
    let has_two_parts = cell.matches(':').count() == 1;
    let starts_with_minutes = own_unit.map_or(unit == Some(Unit::MinutesAndSeconds), |own| own == TimeUnit::Minutes);
    if has_two_parts && starts_with_minutes {
        return Ok((as_hours.map_err(wrong)? / 60.0, false));
    }
    Ok((as_hours.map_err(wrong)?, has_two_parts && own_unit.is_none()))
}

/// Days from a fixed one, with March as the first month so that a leap day comes last.
fn day_number(year: i64, month: i64, day: i64) -> i64 {
    let (year, month) = if month <= 2 { (year - 1, month + 9) } else { (year, month - 3) };
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day
}

/// A date without a time of day.
pub(crate) fn date_alone(cell: &str) -> Option<Date> {
    let parts: Vec<&str> = cell.trim_end_matches(',').splitn(4, ['-', '/', '.']).collect();
    let numbers: Vec<u16> = parts.iter().map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let [first, middle, last] = <[u16; 3]>::try_from(numbers).ok()?.map(i64::from);
    let is_day = |number: i64| (1..=31).contains(&number);
    if parts[0].len() == 4 {
        let is_date = (1..=12).contains(&middle) && is_day(last);
        return is_date.then(|| Date::Iso { day: day_number(first, middle, last), zone: String::new() });
    }
    (is_day(first) && is_day(middle) && [2, 4].contains(&parts[2].len())).then(|| Date::Other(parts.join("/")))
}

/// A date at the start of `cell`, and the time of day after it.
fn split_date(cell: &str) -> Option<(Date, &str)> {
    let (date, time) = cell.split_once(['T', ' '])?;
    let Date::Iso { day, .. } = date_alone(date)? else { return Some((date_alone(date)?, time.trim())) };
    let (time, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    (zone.len() <= "+01:00".len()).then(|| (Date::Iso { day, zone: zone.into() }, time.trim()))
}

/// Which end of a window a cell is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum End {
    Opening,
    Closing,
}

/// One end of a window. A date alone stands for the whole of its day.
pub(crate) fn end_of_window(
    cell: &str,
    end: End,
    unit: Option<Unit>,
    decimal: Option<char>,
) -> Result<Option<WrittenTime>, Error> {
    match date_alone(cell) {
        _ if means_always(cell) => Ok(None),
        Some(date) => {
            let minutes = if end == End::Closing { MINUTES_IN_DAY } else { 0.0 };
            Ok(Some(WrittenTime { minutes, is_plain: false, date: Some(date) }))
        }
        None => moment(cell, unit, decimal).map(Some),
    }
}

fn moment(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<WrittenTime, Error> {
    if cell.eq_ignore_ascii_case("noon") {
        return Ok(WrittenTime { minutes: HALF_A_DAY, is_plain: false, date: None });
    }
    let (date, time) = split_date(cell).map_or((None, cell), |(date, time)| (Some(date), time));
    if let Some(minutes) = spelled_out(time, decimal).filter(|_| !matches!(clock(time), Some(Ok(_)))) {
        let is_time_of_day = time.contains(['h', 'H']);
        return Ok(WrittenTime { minutes: minutes?, is_plain: !is_time_of_day, date });
    }
    match clock(time) {
        Some(minutes) => Ok(WrittenTime { minutes: minutes?, is_plain: false, date }),
        None => Ok(WrittenTime { minutes: plain(cell, unit, decimal)?, is_plain: true, date: None }),
    }
}

/// A window in one cell: two ends; or one, like `after 2 PM`; or an appointment, like `8:30`; or none, like `any`.
pub(crate) fn window(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<[Option<WrittenTime>; 2], Error> {
    let (word, rest) = cell.split_once(' ').unwrap_or_default();
    let end = |text: &str, end| end_of_window(text.trim(), end, unit, decimal);
    match word.to_ascii_lowercase().as_str() {
        "before" | "by" | "until" => Ok([None, end(rest, End::Closing)?]),
        "after" => Ok([end(rest, End::Opening)?, None]),
        _ if means_always(cell) || date_alone(cell).is_some() => {
            Ok([end(cell, End::Opening)?, end(cell, End::Closing)?])
        }
        _ => both_ends(cell, unit, decimal).map(|ends| ends.map(Some)).or_else(|error| {
            let is_time = |appointment: &WrittenTime| !appointment.is_plain || unit.is_some();
            let appointment = moment(cell, unit, decimal).ok().filter(is_time).ok_or(error)?;
            Ok([Some(appointment.clone()), Some(appointment)])
        }),
    }
}

/// In `1:00-3:00 PM` the first end is in the same half of the day, unless that makes it the later.
fn both_ends(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<[WrittenTime; 2], Error> {
    let read = |open: &str, close: &str| {
        let half = ["am", "pm", "a.m.", "p.m."].into_iter().find(|half| close.to_ascii_lowercase().ends_with(half));
        let close = moment(close, unit, decimal)?;
        let shared = half.and_then(|half| clock(&format!("{open}{half}"))?.ok());
        let open = match shared {
            Some(minutes) if minutes > close.minutes => {
                WrittenTime { minutes: (minutes + HALF_A_DAY) % MINUTES_IN_DAY, ..close.clone() }
            }
            Some(minutes) => WrittenTime { minutes, ..close.clone() },
            None => moment(open, unit, decimal)?,
        };
        let date = close.date.clone().or(open.date.clone());
        Ok([open, WrittenTime { date, ..close }])
    };
    let inside = cell.trim_matches(['[', ']', '(', ')']);
    let splits = DASHES.into_iter().chain(["/", ","]).filter_map(|between| inside.split_once(between));
    let readings: Vec<Result<[WrittenTime; 2], Error>> =
        splits.map(|(open, close)| read(open.trim(), close.trim())).collect();
    let is_pair = |part: &str| DASHES.iter().any(|dash| part.contains(dash));
    match readings.iter().flatten().next() {
        Some(ends) => Ok(ends.clone()),
        None if inside.split([',', ';', '&', '|', '/', ' ']).filter(|part| is_pair(part)).count() > 1
            && split_date(inside).is_none() =>
        {
            Err(Error::unsupported(phrase!("cell-several-windows", cell = quoted(cell)))
                .mend(phrase!("cell-several-windows-mend")))
        }
        None => {
            Err(Error::malformed(phrase!("cell-not-a-window", cell = quoted(cell)))
                .mend(phrase!("cell-not-a-window-mend")))
        }
    }
}

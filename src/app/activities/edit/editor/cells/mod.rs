//! What a cell of the day's table shows, and what is typed into it. That means what it would in an imported one.

#[cfg(test)]
mod tests;

use crate::Error;
use crate::app::activities::edit::columns::Column;
use crate::app::document::editing::converted;
use crate::app::document::typed;
use crate::distribution::{Distribution as Service, KINDS};
use crate::formats::cells::words::means_no_road;
use crate::formats::meaning::geography::{self, Axis};
use crate::formats::meaning::numbers::{self, exact_clock};
use crate::formats::meaning::times::{self, End, WrittenTime};
use crate::text::clock_time;
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::tsptw::{Instance, Place};
use crate::words::numbers::for_field;
use crate::words::{phrase, quoted};
use std::sync::Arc;

/// Spaces separate its numbers, since a comma may be their decimal mark.
pub(crate) fn shown(instance: &Instance, index: usize, column: Column) -> String {
    let place = instance.place(index);
    let listed = |numbers: Vec<f64>| numbers.iter().map(for_field).collect::<Vec<_>>().join(" ");
    let time = |time: Option<f64>| match time {
        None => String::new(),
        Some(time) if instance.clock => exact_clock(time).unwrap_or_else(|| clock_time(time)),
        Some(time) => for_field(time),
    };
    let [x, y] = place.position.unwrap_or_default();
    match column {
        Column::Name => place.name.clone(),
        Column::X => for_field(x),
        Column::Y => for_field(y),
        Column::Travel => listed((0..instance.nodes()).map(|to| instance.distance(index, to)).collect()),
        Column::Open => time(place.open),
        Column::Close => time(place.close),
        Column::Kind => KINDS[place.service.to_numbers().0].0.into(),
        Column::Numbers => listed(place.service.to_numbers().1),
    }
}

pub(super) fn set(instance: &mut Instance, index: usize, column: Column, entry: &str) -> Result<(), Error> {
    // A clock time may be shown rounded, and entering it again must not move it.
    if index < instance.nodes() && entry == shown(instance, index, column) {
        return Ok(());
    }
    let text = &typed::with_known_marks(entry);
    let has_clock_times = instance.clock;
    let is_customer = (1..=instance.customers()).contains(&index);
    let is_geographic = matches!(instance.travel, Travel::Geographic { .. });
    let coordinate = |axis| if is_geographic { geography::degrees(text, axis) } else { number(text) };
    let Some(place) = instance.place_mut(index) else { return Ok(()) };
    match column {
        Column::Name => place.name = entry.into(),
        Column::X => place.position.get_or_insert_default()[0] = coordinate(Axis::Longitude)?,
        Column::Y => place.position.get_or_insert_default()[1] = coordinate(Axis::Latitude)?,
        Column::Open => set_window(place, End::Opening, text, has_clock_times)?,
        Column::Close => set_window(place, End::Closing, text, has_clock_times)?,
        Column::Kind | Column::Numbers if !is_customer => {
            return Err(Error::new(phrase!("edit-service-of-no-customer")));
        }
        Column::Kind => place.service = converted(&place.service, entry)?,
        Column::Numbers => place.service = service(&place.service, text)?,
        Column::Travel => set_travel_times(instance, index, text)?,
    }
    Ok(())
}

fn number(text: &str) -> Result<f64, Error> {
    numbers::number(text, typed::decimal(text)?)
}

fn duration(text: &str) -> Result<f64, Error> {
    typed::check_commas(text)?;
    Ok(times::duration(text, None, typed::decimal(text)?)?.0)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ';']).map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty())
}

/// One like `1h 30m`, or a list like `20 40`, `20 min 40 min` or `1h 30m; 2h`.
fn durations(text: &str) -> Result<Vec<f64>, Error> {
    if text.contains(';') {
        return text.split(';').map(str::trim).filter(|part| !part.is_empty()).map(duration).collect();
    }
    let mut parts: Vec<String> = Vec::new();
    for word in words(text) {
        match parts.last_mut() {
            Some(amount) if word.starts_with(char::is_alphabetic) => *amount += word,
            _ => parts.push(word.into()),
        }
    }
    let all_have_units = parts.iter().all(|part| part.contains(char::is_alphabetic));
    if all_have_units && times::spelled_duration(text).is_some() {
        return Ok(vec![duration(text)?]);
    }
    parts.iter().map(|part| duration(part)).collect()
}

/// A range is any time within it, and one time is a fixed one. Several are the numbers of the present kind.
fn service(present: &Service, text: &str) -> Result<Service, Error> {
    if let Some([min, max]) = times::split_range(text) {
        return Ok(Service::Uniform { min: duration(&min)?, max: duration(&max)? });
    }
    let numbers = durations(text)?;
    let kind = present.to_numbers().0;
    match numbers[..] {
        [_] if could_be_two_numbers(text, kind) => {
            Err(Error::ambiguous(phrase!("edit-one-or-two", text = quoted(text))).mend(phrase!("edit-one-or-two-mend")))
        }
        [minutes] if !matches!(present, Service::Empirical(_)) => Ok(Service::Fixed(minutes)),
        _ => Service::from_numbers(kind, &numbers),
    }
}

/// Whether a number like `20,40` would also make a distribution of this kind if its comma separated two.
fn could_be_two_numbers(text: &str, kind: usize) -> bool {
    let as_two = || Service::from_numbers(kind, &durations(&text.replace(',', " "))?)?.validate();
    typed::has_comma_between_digits(text) && as_two().is_ok()
}

/// Either cell also takes a whole window, such as `9:00-11:00`.
fn set_window(place: &mut Place, end: End, text: &str, has_clock_times: bool) -> Result<(), Error> {
    let minutes = |moment: Option<WrittenTime>| match moment {
        Some(WrittenTime { date: Some(_), .. }) => {
            Err(Error::new(phrase!("edit-no-dates")).mend(phrase!("edit-no-dates-mend")))
        }
        Some(WrittenTime { is_plain: true, .. }) if has_clock_times => {
            Err(Error::new(phrase!("edit-needs-clock-time")).mend(phrase!("edit-needs-clock-time-mend")))
        }
        moment => Ok(moment.map(|moment| moment.minutes)),
    };
    typed::check_commas(text)?;
    let decimal = typed::decimal(text)?;
    let one_end = if numbers::is_blank(text) { Ok(None) } else { times::end_of_window(text, end, None, decimal) };
    match (one_end, end) {
        (Ok(moment), End::Opening) => place.open = minutes(moment)?,
        (Ok(moment), End::Closing) => place.close = minutes(moment)?,
        (Err(error), _) => {
            let [open, close] = times::window(text, None, decimal).map_err(|_| error)?;
            place.open = minutes(open)?;
            place.close = minutes(close)?;
        }
    }
    if has_clock_times { place.check_window(clock_time) } else { Ok(()) }
}

fn set_travel_times(instance: &mut Instance, from: usize, text: &str) -> Result<(), Error> {
    let time = |word| if means_no_road(word) { Ok(NO_ROAD) } else { duration(word) };
    let mut row = words(text).map(time).collect::<Result<Vec<f64>, Error>>()?;
    let count = instance.nodes();
    if row.len() != count {
        let error = Error::new(phrase!("edit-travel-count", count = row.len()));
        return Err(error.mend(phrase!("edit-travel-count-mend", count = count)));
    }
    row[from] = 0.0;
    if let Travel::Matrix(times) = &mut instance.travel {
        Arc::make_mut(times)[from * count..][..count].copy_from_slice(&row);
    }
    Ok(())
}

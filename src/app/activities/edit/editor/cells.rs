//! What is typed into a cell of the day's table. It means what it would in an imported one.

use super::rounded;
use crate::Error;
use crate::app::activities::edit::columns::Column;
use crate::formats::cells::words::means_no_road;
use crate::formats::meaning::geography::{self, Axis};
use crate::formats::meaning::numbers;
use crate::formats::meaning::times::{self, End, WrittenTime};
use crate::text::clock_time;
use crate::tsptw::instance::service::{KINDS, Service, kind_named};
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::tsptw::{Instance, Place};
use std::sync::Arc;

/// A new time is rounded to about this share of its mean.
const TIME_PRECISION: f64 = 1.0 / 30.0;
/// The standard deviation that a fixed time gets when it is made random, as a share of itself.
const NEW_SPREAD: f64 = 0.3;

pub(super) fn set(instance: &mut Instance, index: usize, column: Column, text: &str) -> Result<(), Error> {
    let has_clock_times = instance.clock;
    let is_customer = (1..=instance.customers()).contains(&index);
    let is_geographic = matches!(instance.travel, Travel::Geographic { .. });
    let coordinate = |axis| if is_geographic { geography::degrees(text.trim(), axis) } else { number(text) };
    let Some(place) = instance.place_mut(index) else { return Ok(()) };
    match column {
        Column::Name => place.name = text.into(),
        Column::X => place.position.get_or_insert_default()[0] = coordinate(Axis::Longitude)?,
        Column::Y => place.position.get_or_insert_default()[1] = coordinate(Axis::Latitude)?,
        Column::Open => set_window(place, End::Opening, text.trim(), has_clock_times)?,
        Column::Close => set_window(place, End::Closing, text.trim(), has_clock_times)?,
        Column::Kind | Column::Numbers if !is_customer => return Err(Error::new("only a customer has a service time")),
        Column::Kind => place.service = converted(&place.service, text)?,
        Column::Numbers => place.service = service(&place.service, text.trim())?,
        Column::Travel => set_travel_times(instance, index, text)?,
    }
    Ok(())
}

fn decimal_mark(text: &str) -> Option<char> {
    Some(if text.contains(',') && !text.contains('.') { ',' } else { '.' })
}

fn number(text: &str) -> Result<f64, Error> {
    numbers::number(text.trim(), decimal_mark(text))
}

pub(super) fn speed(text: &str) -> Result<f64, Error> {
    geography::speed(text.trim(), None, decimal_mark(text))
}

fn duration(text: &str) -> Result<f64, Error> {
    Ok(times::duration(text, None, decimal_mark(text))?.0)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ';']).map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty())
}

/// A list like `20 40`, `20 min 40 min` or `1h 30m; 2h`.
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
    parts.iter().map(|part| duration(part)).collect()
}

/// A range is any time within it, and one time is a fixed one. Several are the numbers of the present kind.
fn service(present: &Service, text: &str) -> Result<Service, Error> {
    if let Some([min, max]) = times::split_range(text) {
        return Ok(Service::Uniform { min: duration(&min)?, max: duration(&max)? });
    }
    let numbers = match times::spelled_duration(text) {
        Some(minutes) => vec![minutes],
        None => durations(text)?,
    };
    match numbers[..] {
        [minutes] if !matches!(present, Service::Empirical(_)) => Ok(Service::Fixed(minutes)),
        _ => Service::from_numbers(present.to_numbers().0, &numbers),
    }
}

/// Either cell also takes a whole window, such as `9:00-11:00`.
fn set_window(place: &mut Place, end: End, text: &str, has_clock_times: bool) -> Result<(), Error> {
    let minutes = |moment: Option<WrittenTime>| match moment {
        Some(WrittenTime { date: Some(_), .. }) => {
            Err(Error::new("an instance has no dates").mend("Write the time alone, like 9:30."))
        }
        Some(WrittenTime { is_plain: true, .. }) if has_clock_times => {
            Err(Error::new("this instance has clock times").mend("Write it like 9:30."))
        }
        moment => Ok(moment.map(|moment| moment.minutes)),
    };
    let decimal = decimal_mark(text);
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
        let error = Error::new(format!("there are {} travel times", row.len()));
        return Err(error.mend(format!("Give {count}, one to each row. Write inf where there is no road.")));
    }
    row[from] = 0.0;
    if let Travel::Matrix(times) = &mut instance.travel {
        Arc::make_mut(times)[from * count..][..count].copy_from_slice(&row);
    }
    Ok(())
}

/// A distribution of the kind called `name`, with about the same mean and spread.
fn converted(service: &Service, name: &str) -> Result<Service, Error> {
    let mean = service.mean();
    let sd = if service.is_fixed() { NEW_SPREAD * mean } else { service.sd() };
    // Each kind's half width is a multiple of its standard deviation: the root of this number.
    let around = |squared_multiple: f64| {
        let half = (squared_multiple.sqrt() * sd).min(mean);
        [mean - half, mean + half]
    };
    let kind = kind_named(name)?;
    let template = Service::from_numbers(kind, &vec![0.0; KINDS[kind].1.len()])?;
    let numbers = match template {
        Service::Fixed(_) => vec![mean],
        Service::Uniform { .. } => around(3.0).to_vec(),
        Service::Triangular { .. } => vec![around(6.0)[0], mean, around(6.0)[1]],
        Service::Lognormal { .. } | Service::Gamma { .. } => vec![mean, sd],
        Service::Empirical(_) => vec![around(1.5)[0], mean, around(1.5)[1]],
    };
    let precision = TIME_PRECISION * mean.max(1e-6);
    Service::from_numbers(kind, &numbers.into_iter().map(|value| rounded(value, precision)).collect::<Vec<_>>())
}

//! The numbers, names and lists that a day may hold.

use super::travel::NO_ROAD;
use crate::Error;
use crate::limits::MOST_VALUES_IN_ALL;
pub(crate) use crate::limits::{LONGEST_NAME, check_value_count};
pub(super) use crate::limits::{check_name, check_size};
use crate::words::phrase;

/// The most customers that an instance may have.
pub(crate) const MOST_CUSTOMERS: usize = 1000;

pub(crate) fn check_values_in_all(values: usize) -> Result<(), Error> {
    if values <= MOST_VALUES_IN_ALL {
        return Ok(());
    }
    let error = Error::too_large(phrase!("instance-too-many-values"));
    Err(error.mend(phrase!("instance-too-many-values-mend")))
}

pub(crate) fn check_count(customers: usize) -> Result<(), Error> {
    match customers {
        0 => Err(Error::missing(phrase!("instance-no-customers")).mend(phrase!("instance-no-customers-mend"))),
        1..=MOST_CUSTOMERS => Ok(()),
        _ => Err(too_many_customers()),
    }
}

pub(crate) fn too_many_customers() -> Error {
    Error::too_large(phrase!("instance-too-many-customers")).mend(phrase!("instance-too-many-customers-mend"))
}

pub(crate) fn check_speed(speed: f64) -> Result<(), Error> {
    if (0.01..=100_000.0).contains(&speed) {
        return Ok(());
    }
    Err(Error::out_of_range(phrase!("instance-wrong-speed", speed = speed))
        .at(phrase!("instance-at-speed"))
        .mend(phrase!("instance-wrong-speed-mend")))
}

pub(crate) fn check_traffic(traffic: f64) -> Result<(), Error> {
    if (0.0..=1.0).contains(&traffic) {
        return Ok(());
    }
    let mend = phrase!("instance-wrong-traffic-mend");
    Err(Error::out_of_range(phrase!("instance-wrong-traffic", value = traffic))
        .at(phrase!("instance-at-traffic"))
        .mend(mend))
}

pub(crate) fn check_travel_time(time: f64) -> Result<(), Error> {
    if time == NO_ROAD { Ok(()) } else { check_duration(time) }
}

pub(crate) fn check_duration(time: f64) -> Result<(), Error> {
    if time < 0.0 {
        return Err(Error::out_of_range(phrase!("instance-negative-time", time = time))
            .mend(phrase!("instance-negative-time-mend")));
    }
    check_size(time)
}

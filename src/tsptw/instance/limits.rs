//! The numbers, names and lists that an instance may hold.

use super::travel::NO_ROAD;
use crate::Error;

/// The most customers that an instance may have.
pub(crate) const MOST_CUSTOMERS: usize = 1000;
/// No time or coordinate may be larger, so that sums stay finite in single precision.
pub(crate) const LARGEST: f64 = 1e15;
/// In characters, for an instance or a place.
pub(crate) const LONGEST_NAME: usize = 1000;
/// The most values that an empirical distribution may list, and all of an instance's together.
pub(crate) const MOST_VALUES: usize = 10_000;
const MOST_VALUES_IN_ALL: usize = 2_000_000;

pub(super) fn check_name(name: &str) -> Result<(), Error> {
    if name.chars().nth(LONGEST_NAME).is_none() {
        return Ok(());
    }
    Err(Error::too_large("the name is too long").mend("The limit is 1,000 characters: shorten it."))
}

pub(crate) fn check_value_count(values: usize) -> Result<(), Error> {
    if (1..=MOST_VALUES).contains(&values) {
        return Ok(());
    }
    Err(Error::too_large(format!("there are {values} values")).mend("List from 1 to 10000 times."))
}

pub(crate) fn check_values_in_all(values: usize) -> Result<(), Error> {
    if values <= MOST_VALUES_IN_ALL {
        return Ok(());
    }
    let error = Error::too_large("the empirical service times list too many values");
    Err(error.mend("The limit is 2,000,000 for all customers together: list a sample of them."))
}

pub(crate) fn check_count(customers: usize) -> Result<(), Error> {
    match customers {
        0 => Err(Error::missing("there are no customers").mend("Give a depot and at least one customer.")),
        1..=MOST_CUSTOMERS => Ok(()),
        _ => Err(too_many_customers()),
    }
}

pub(crate) fn too_many_customers() -> Error {
    Error::too_large("there are more than 1000 customers")
        .mend("The limit is 1,000: remove some, or keep only the first few.")
}

pub(crate) fn check_speed(speed: f64) -> Result<(), Error> {
    if (0.01..=100_000.0).contains(&speed) {
        return Ok(());
    }
    Err(Error::out_of_range(format!("{speed} km/h is not allowed"))
        .at("speed")
        .mend("Use a speed from 0.01 to 100000."))
}

pub(crate) fn check_traffic(traffic: f64) -> Result<(), Error> {
    if (0.0..=1.0).contains(&traffic) {
        return Ok(());
    }
    let mend = "Give the standard deviation of a drive as a share of its time, from 0 to 1, such as 0.2.";
    Err(Error::out_of_range(format!("{traffic} is not allowed")).at("traffic").mend(mend))
}

pub(crate) fn check_travel_time(time: f64) -> Result<(), Error> {
    if time == NO_ROAD { Ok(()) } else { check_duration(time) }
}

pub(super) fn check_size(value: f64) -> Result<(), Error> {
    if value.abs() <= LARGEST {
        return Ok(());
    }
    Err(Error::out_of_range("a number is too large")
        .mend("Keep it within 1e15; leave out a window end that does not apply."))
}

pub(crate) fn check_duration(time: f64) -> Result<(), Error> {
    if time < 0.0 {
        return Err(Error::out_of_range(format!("the time {time} is negative")).mend("Use zero or more."));
    }
    check_size(time)
}

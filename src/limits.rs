//! The numbers, names and lists that an instance of any problem may hold.

use crate::Error;
use crate::words::phrase;

/// No number may be larger, so that sums stay finite in single precision.
const LARGEST: f64 = 1e15;
/// In characters, for an instance or any of its parts.
pub(crate) const LONGEST_NAME: usize = 1000;
/// The most values that an empirical distribution may list, and all of an instance's together.
const MOST_VALUES: usize = 10_000;
pub(crate) const MOST_VALUES_IN_ALL: usize = 2_000_000;

pub(crate) fn check_name(name: &str) -> Result<(), Error> {
    if name.chars().nth(LONGEST_NAME).is_none() {
        return Ok(());
    }
    Err(Error::too_large(phrase!("instance-name-too-long")).mend(phrase!("instance-name-too-long-mend")))
}

pub(crate) fn check_value_count(values: usize) -> Result<(), Error> {
    if (1..=MOST_VALUES).contains(&values) {
        return Ok(());
    }
    Err(Error::too_large(phrase!("instance-value-count", count = values)).mend(phrase!("instance-value-count-mend")))
}

pub(crate) fn check_size(value: f64) -> Result<(), Error> {
    if value.abs() <= LARGEST {
        return Ok(());
    }
    Err(Error::out_of_range(phrase!("instance-number-too-large")).mend(phrase!("instance-number-too-large-mend")))
}

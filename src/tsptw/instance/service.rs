//! Service times.

use super::limits::{check_duration, check_value_count};
use crate::Error;
pub use crate::distribution::Distribution as Service;

impl Service {
    /// Whether it can be how long a visit takes.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        self.to_numbers().1.into_iter().try_for_each(check_duration)?;
        self.check_shape()?;
        if let Self::Empirical(values) = self { check_value_count(values.len()) } else { Ok(()) }
    }
}

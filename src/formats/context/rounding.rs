//! The roundings of straight-line distances that published results rest on.

use crate::Error;
use crate::error::Noun;
use crate::text::named;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::metric::{Metric, Rule};
use std::sync::Arc;

/// How to round the distances between x and y coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Rounding {
    /// Not at all.
    None,
    /// To the nearest whole number.
    Nearest,
    /// Down to a whole number.
    Down,
    /// Down to a tenth, as for Solomon's instances.
    Tenths,
    /// Down to a whole number, then shortened by one pass of detours, as in Dumas's published matrices.
    Dumas,
}

impl std::str::FromStr for Rounding {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        named(Noun::Rounding, name)
    }
}

impl Rounding {
    pub(crate) fn travel(self, instance: &Instance) -> Travel {
        let rounded = |metric, scale| Rule { metric, scale }.travel(instance);
        match self {
            Self::None => Travel::Euclidean,
            Self::Nearest => rounded(Metric::Nearest, 1.0),
            Self::Down => rounded(Metric::Floor, 1.0),
            Self::Tenths => rounded(Metric::Floor, 10.0),
            Self::Dumas => with_one_pass_of_detours(rounded(Metric::Floor, 1.0), instance.nodes()),
        }
    }
}

/// In place and in this order. That is no full closure, and the published matrices are none either.
fn with_one_pass_of_detours(mut travel: Travel, places: usize) -> Travel {
    if let Travel::Matrix(times) = &mut travel {
        let times = Arc::make_mut(times);
        for from in 0..places {
            for to in 0..places {
                let detours = (0..places).map(|via| times[from * places + via] + times[via * places + to]);
                times[from * places + to] = detours.fold(f64::INFINITY, f64::min);
            }
        }
    }
    travel
}

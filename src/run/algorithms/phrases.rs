//! Phrases that several algorithms use to say what they have just done.

use crate::tsptw::Point;
use crate::words::numbers::{amount, fixed};
use crate::words::{Phrase, phrase};

pub(super) const NOTHING_TRIED: Phrase = phrase!("solver-nothing-tried");

pub(super) fn costs([effort, lateness]: Point) -> Phrase {
    phrase!("solver-costs", effort = amount(effort), lateness = amount(lateness))
}

pub(super) fn weight(value: f64) -> Phrase {
    fixed(value, 2)
}

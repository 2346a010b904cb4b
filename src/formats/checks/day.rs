//! The day that is being checked.

use crate::formats::context::lists::{abridged, listed_lines};
use crate::formats::context::remarks::Origin;
use crate::formats::meaning::units::MINUTES_IN_DAY;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::words::{Phrase, quoted};

const MOST_NAMED: usize = 5;

pub(super) struct CheckedDay<'a> {
    pub instance: &'a Instance,
    pub origin: &'a Origin,
}

impl CheckedDay<'_> {
    /// Whether its times are known to be minutes. A benchmark's are not, and may be meant for a whole fleet.
    pub fn is_real(&self) -> bool {
        self.instance.clock || self.origin.counts_minutes || matches!(self.instance.travel, Travel::Geographic { .. })
    }

    /// The minutes from setting out until the depot closes, or else those of a whole day.
    pub fn length(&self) -> f64 {
        let [_, until_end] = self.instance.window(0);
        if until_end.is_finite() && until_end > 0.0 { until_end } else { MINUTES_IN_DAY }
    }

    pub fn customers(&self) -> impl Iterator<Item = usize> + use<> {
        1..=self.instance.customers()
    }

    /// Where the user finds these places: by their lines in a table, and else by their names.
    pub fn name(&self, places: &[usize]) -> Phrase {
        match places.iter().map(|&place| self.origin.lines.get(place).copied()).collect::<Option<Vec<usize>>>() {
            Some(lines) => listed_lines(&lines),
            None => {
                let names: Vec<Phrase> = places.iter().map(|&place| quoted(&self.instance.label(place))).collect();
                abridged(&names, MOST_NAMED)
            }
        }
    }
}

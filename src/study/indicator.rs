//! The measures of how good a front is, and their words.

use crate::words::numbers::{amount, fixed, percent};
use crate::words::{Phrase, phrase};
use strum::VariantArray;

/// A portfolio's gaps are in scaled costs, which are small, so they get this many decimals.
const SCALED_DECIMALS: usize = 3;

/// What is written in place of a score that does not exist.
pub(crate) const NO_VALUE: Phrase = phrase!("study-no-value");

/// A measure of how good a front is.
///
/// Gaps between tours are in minutes. For a portfolio each goal is scaled, so that its range is about 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Indicator {
    /// The share of the reference front's points that were found. More is better.
    #[default]
    Q1,
    /// The area or volume that the front dominates, as a share of the reference front's. More is better.
    Hypervolume,
    /// The mean gap from a point of the reference front to the front. Less is better.
    IgdPlus,
    /// The widest such gap, in the objective where it is worst. Less is better.
    Epsilon,
}

impl Indicator {
    /// Those that are also measured along the way.
    pub(super) const FOLLOWED: [Self; 2] = [Self::Q1, Self::Hypervolume];

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn label(self) -> Phrase {
        match self {
            Self::Q1 => Phrase::symbol("Q1"),
            Self::Hypervolume => phrase!("study-hypervolume"),
            Self::IgdPlus => Phrase::symbol("IGD+"),
            Self::Epsilon => phrase!("study-epsilon"),
        }
    }

    /// What it measures in plain words, the longest wording first.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn titles(self) -> [Phrase; 3] {
        match self {
            Self::Q1 => {
                [phrase!("study-q1-title"), phrase!("study-q1-title-short"), phrase!("study-q1-title-shortest")]
            }
            Self::Hypervolume => [
                phrase!("study-hypervolume-title"),
                phrase!("study-hypervolume-title-short"),
                phrase!("study-hypervolume-title-shortest"),
            ],
            Self::IgdPlus => [phrase!("study-igd-title"), phrase!("study-igd-title-short"), self.label()],
            Self::Epsilon => [
                phrase!("study-epsilon-title"),
                phrase!("study-epsilon-title-short"),
                phrase!("study-epsilon-title-shortest"),
            ],
        }
    }

    /// A value with its unit, for a sentence.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn with_unit(self, value: f64) -> Phrase {
        if !value.is_finite() {
            NO_VALUE
        } else if self.more_is_better() {
            percent(value)
        } else {
            phrase!("study-gap", minutes = amount(value), scaled = fixed(value, SCALED_DECIMALS))
        }
    }

    pub(crate) fn more_is_better(self) -> bool {
        matches!(self, Self::Q1 | Self::Hypervolume)
    }
}

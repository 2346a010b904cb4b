//! The pictures that the page can show.

use crate::any_instance::ProblemKind;
use crate::words::{Phrase, phrase};
use enumset::EnumSetType;
use strum::{Display, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray, EnumSetType)]
#[enumset(no_super_impls, no_ops)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum View {
    Map,
    Front,
    Timeline,
    Progress,
    Lanes,
    Histogram,
    Temperature,
    Overview,
    Boxes,
    Convergence,
    Attainment,
    Projects,
    Parallel,
    Outcomes,
}

impl View {
    /// Its name on a button.
    pub fn label(self) -> Phrase {
        match self {
            Self::Map => phrase!("view-map"),
            Self::Front => phrase!("view-front"),
            Self::Timeline => phrase!("view-timeline"),
            Self::Progress => phrase!("view-progress"),
            Self::Lanes => phrase!("view-lanes"),
            Self::Histogram => phrase!("view-histogram"),
            Self::Temperature => phrase!("view-temperature"),
            Self::Overview => phrase!("view-overview"),
            Self::Boxes => phrase!("view-boxes"),
            Self::Convergence => phrase!("view-convergence"),
            Self::Attainment => phrase!("view-attainment"),
            Self::Projects => phrase!("view-projects"),
            Self::Parallel => phrase!("view-parallel"),
            Self::Outcomes => phrase!("view-outcomes"),
        }
    }

    /// Itself, or what takes its place for a problem that has no such view. So an activity that serves every problem, or
    /// a link, can name either.
    pub fn for_problem(self, problem: ProblemKind) -> Self {
        match (problem, self) {
            (ProblemKind::Tours, Self::Projects) => Self::Map,
            (ProblemKind::Tours, Self::Parallel | Self::Outcomes) => Self::Timeline,
            (ProblemKind::Portfolio, Self::Map) => Self::Projects,
            (ProblemKind::Portfolio, Self::Timeline) => Self::Parallel,
            (ProblemKind::Portfolio, Self::Histogram) => Self::Outcomes,
            _ => self,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum PictureFormat {
    Png,
    Svg,
}

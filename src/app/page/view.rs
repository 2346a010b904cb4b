//! The pictures that the page can show.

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
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum PictureFormat {
    Png,
    Svg,
}

//! The pictures that the page can show.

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
    pub fn label(self) -> &'static str {
        match self {
            Self::Map => "Map",
            Self::Front => "Tours",
            Self::Timeline => "Times",
            Self::Progress => "Score",
            Self::Lanes => "Lanes",
            Self::Histogram => "Days",
            Self::Temperature => "Heat",
            Self::Overview => "Overview",
            Self::Boxes => "Spread",
            Self::Convergence => "Progress",
            Self::Attainment => "Fronts",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum PictureFormat {
    Png,
    Svg,
}

//! What can be opened beside the views, and over them.

use strum::{Display, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Panel {
    Lessons,
    Settings,
    Instance,
    Inside,
    Race,
    Choose,
    Edit,
    Share,
    Study,
    Results,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Dialog {
    Embed,
    Help,
    Language,
}

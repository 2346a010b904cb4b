//! The things that one can do on the page. Each has its own subject, caption and controls.

use strum::{Display, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Activity {
    /// Building tours by hand, before any answer is shown.
    Try,
    #[default]
    Watch,
    Race,
    /// Picking one tour, and playing days with it.
    Choose,
    /// Editing the instance.
    Day,
    Study,
    /// Writing a solver.
    Lab,
}

impl Activity {
    /// Whether a run is what it is about, so that it needs all the buttons for one.
    pub fn is_about_a_run(self) -> bool {
        matches!(self, Self::Watch | Self::Race | Self::Lab)
    }
}

//! The names of the activities, and what each asks of the layers below it.

use strum::{Display, IntoStaticStr, VariantArray};

/// In the order of the heading. It prints as links have it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Activity {
    /// Building tours by hand, before any answer is shown.
    Try,
    #[default]
    Watch,
    Race,
    Study,
    /// Picking one tour, and playing days with it.
    Choose,
    /// Changing the instance.
    #[strum(serialize = "day")]
    Edit,
    /// Writing a solver.
    Lab,
}

impl Activity {
    /// Whether a link that names it gets all the buttons for a run.
    pub fn is_about_a_run(self) -> bool {
        matches!(self, Self::Watch | Self::Race | Self::Lab)
    }
}

/// An activity's descriptor gives these, so that the layers below need not ask which activity is open.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Needs {
    pub truth: TruthRole,
    pub places: PlacePress,
    /// Whether the front's axes make room for the user's own tours.
    pub shows_own_tours: bool,
    /// Whether the script is in view, so that it may run and its steps are explained.
    pub shows_script: bool,
    /// Whether the subject is the study, and not the run.
    pub shows_study: bool,
}

/// What the best front that the page knows is there for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TruthRole {
    /// It is hidden until the user asks for it.
    Withheld,
    /// It is the mark that a run aims at.
    #[default]
    Target,
    /// It takes the place of a run.
    Answer,
}

/// What a press on a customer does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PlacePress {
    /// It lights them in every view.
    #[default]
    Light,
    /// It adds them to the user's tour, or begins one.
    Visit,
    Edit,
}

//! The part of a link that says how the page looks.

use super::activity::Activity;
use super::view::View;
use crate::views::tours::map::Layer;
use enumset::{EnumSet, EnumSetType};
use strum::{IntoStaticStr, VariantArray};

/// The views of a frame whose link names none.
pub(crate) const VIEWS: [View; 4] = [View::Map, View::Front, View::Timeline, View::Progress];

/// A group of controls, or a single one. A link that names a single one gets nothing that it does not name.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, IntoStaticStr, VariantArray, EnumSetType,
)]
#[enumset(no_super_impls, no_ops)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Control {
    Instance,
    Algorithm,
    Transport,
    Pace,
    Status,
    Tools,

    Run,
    Step,
    Position,
    Seed,
    /// A button for each customer, to build a tour with.
    Tour,
    Reveal,
    /// Two buttons that go along the front.
    Pick,
    Price,
    Days,
    Layer,
    Ant,
    Study,
    Caption,
    /// Of a lesson, only the step's question: the host page has its text.
    Question,
}

pub(crate) const GROUPS: [Control; 6] =
    [Control::Instance, Control::Algorithm, Control::Transport, Control::Pace, Control::Status, Control::Tools];

impl Control {
    /// The activity without which it would do nothing.
    fn activity(self) -> Option<Activity> {
        match self {
            Self::Tour | Self::Reveal => Some(Activity::Try),
            Self::Pick | Self::Price | Self::Days => Some(Activity::Choose),
            Self::Study => Some(Activity::Study),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Theme {
    #[default]
    Auto,
    Light,
    Dark,
}

/// What the key `show` can add to the views.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray, EnumSetType)]
#[enumset(no_super_impls, no_ops)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Extra {
    Gap,
    Inside,
    Days,
    Cloud,
    Price,
    Truth,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Look {
    pub embed: bool,
    /// `None` unless the link or the user chose.
    pub activity: Option<Activity>,
    /// Whether the link named an algorithm, which brings all the buttons for a run to any activity.
    pub transport: bool,
    /// `None` unless the link chose.
    pub views: Option<EnumSet<View>>,
    pub controls: Option<EnumSet<Control>>,
    pub theme: Theme,
    pub gap: bool,
    pub inside: bool,
    pub days: bool,
    /// Whether the front lies in a cloud of tours drawn at random.
    pub cloud: bool,
    /// Whether the step from the chosen tour to the next more punctual one is marked.
    pub price: bool,
    /// Whether the user, trying tours by hand, has asked to see the best possible.
    pub truth: bool,
    pub layer: Layer,
    /// The view that the user has put beside the subject, and the one that is shown alone.
    pub companion: Option<View>,
    pub enlarged: Option<View>,
    /// Whether an embedded lesson keeps its answers in the browser.
    pub keeps_answers: bool,
}

impl Look {
    pub fn has_control(&self, control: Control) -> bool {
        match &self.controls {
            Some(controls) => controls.contains(control),
            None => !(self.embed && matches!(control, Control::Instance | Control::Tools)),
        }
    }

    /// The controls, if any of them is a single one.
    pub fn single_controls(&self) -> Option<EnumSet<Control>> {
        self.controls.filter(|controls| controls.iter().any(|control| !GROUPS.contains(&control)))
    }

    /// Switches on what the views and the controls need to have anything to show.
    pub fn complete(&mut self) {
        let names_view = |view| self.views.is_some_and(|views| views.contains(view));
        let controls = || self.controls.unwrap_or_default().iter();
        let has_ant_controls = controls().any(|control| matches!(control, Control::Layer | Control::Ant));
        self.days |= names_view(View::Histogram);
        self.inside |= names_view(View::Temperature) || has_ant_controls;
        self.activity = self.activity.or(controls().find_map(Control::activity));
    }

    /// Their view goes too, since a link that names it would bring them back.
    pub fn hide_days(&mut self) {
        self.days = false;
        self.views = self.views.map(|views| views - View::Histogram).filter(|views| !views.is_empty());
    }

    /// Whether the page has all the buttons for a run.
    pub fn has_transport(&self) -> bool {
        self.transport || self.activity.is_none_or(Activity::is_about_a_run)
    }

    /// The same with all of the app's views and controls.
    pub fn unembedded(&self) -> Self {
        Self { embed: false, views: None, controls: None, ..*self }
    }

    /// The same in the frame, the controls and the colours of `page`, which no lesson changes.
    pub fn within(self, page: &Self) -> Self {
        Self {
            embed: page.embed,
            controls: page.controls,
            theme: page.theme,
            keeps_answers: page.keeps_answers,
            ..self
        }
    }
}

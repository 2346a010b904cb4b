//! Try it with a portfolio: putting projects into the budget by hand.

mod caption;
pub(crate) mod controls;

use super::answer::{self, AnswerId};
use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Activity, Needs};
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::run::decision::goal_pair::GoalPairVerb;
use controls::{TryProjectsId, TryProjectsVerb};
use maud::{Markup, html};

pub(crate) struct TryProjects;

impl Part for TryProjects {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        TryProjectsVerb::interpret(operation).or_else(|| GoalPairVerb::interpret(operation))
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let Some(layers) = layers.of_portfolios() else { return };
        if layers.may_show_controls_of(Activity::Try) {
            controls::show(layers, screen);
        }
    }
}

impl ActivityDescriptor for TryProjects {
    fn navigation(&self) -> Navigation {
        super::TryIt.navigation()
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Portfolio)
    }

    fn needs(&self) -> Needs {
        super::TryIt.needs()
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![
            (Control::Tour, TryProjectsId::ProjectButtons.into()),
            (Control::Tour, TryProjectsId::NewPortfolio.into()),
            (Control::Reveal, AnswerId::Reveal.into()),
        ]
    }

    fn caption(&self, layers: Layers) -> String {
        layers.of_portfolios().map(caption::caption).unwrap_or_default().to_string()
    }

    fn views(&self, _: Layers) -> (Pattern, Vec<View>) {
        (Pattern::Side, vec![View::Projects, View::Front, View::Outcomes])
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        answer::run_button(layers)
    }
}

//! The first half of Plan with a portfolio: narrowing the front, picking one, and playing years with it.

mod caption;
pub(crate) mod controls;
mod details;

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Activity, Needs};
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use controls::{DecideId, DecideVerb};
use maud::{Markup, html};

pub(crate) struct ChooseProjects;

impl Part for ChooseProjects {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        DecideVerb::interpret(operation)
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let Some(layers) = layers.of_portfolios() else { return };
        if layers.may_show_controls_of(Activity::Choose) {
            controls::show(layers, screen);
        }
        if layers.stage().panel() == Some(Panel::Choose) {
            details::show(layers, screen);
        }
    }
}

impl ActivityDescriptor for ChooseProjects {
    fn navigation(&self) -> Navigation {
        super::Choose.navigation()
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Portfolio)
    }

    fn needs(&self) -> Needs {
        super::Choose.needs()
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::Drawer => details::panel(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![
            (Control::Pick, DecideId::NeighbourPortfolios.into()),
            (Control::Pick, DecideId::ChartedGoals.into()),
            (Control::Pick, DecideId::ClearBrushes.into()),
            (Control::Days, DecideId::PlayYear.into()),
            (Control::Days, DecideId::ManyYears.into()),
        ]
    }

    fn caption(&self, layers: Layers) -> String {
        layers.of_portfolios().map(caption::caption).unwrap_or_default().to_string()
    }

    fn views(&self, layers: Layers) -> (Pattern, Vec<View>) {
        use View::{Front, Outcomes, Parallel, Projects};

        let has_two_goals = layers.documents.document.goals().len() == 2;
        let plays_years = layers.runs.decision.state().years > 0;
        let views = match (plays_years, has_two_goals) {
            (true, true) => [Outcomes, Projects, Front],
            (true, false) => [Outcomes, Projects, Parallel],
            (false, true) => [Front, Projects, Outcomes],
            (false, false) => [Parallel, Projects, Front],
        };
        (Pattern::Side, views.to_vec())
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        super::Choose.run_button(layers)
    }
}

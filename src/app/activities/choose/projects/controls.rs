//! The ways of picking a portfolio, and of playing years with it.

use crate::Error;
use crate::app::activities::layers::PortfolioLayers;
use crate::app::page::id::Element;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::way::Way;
use crate::app::page::widgets::{button, plain_button};
use crate::app::run::decision::goal_pair;
use crate::app::run::decision::{DecisionMessage, MANY_YEARS};
use crate::words::phrase;
use maud::{Markup, html};

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum DecideId {
    Compromise,
    NeighbourPortfolios,
    ChartedGoals,
    ClearBrushes,
    PlayYear,
    ManyYears,
    ClearYears,
    ChosenPortfolio,
    ChosenGoals,
    ChosenProjects,
    RemainingNote,
    RemainingPortfolios,
}

impl Element for DecideId {}

#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum DecideVerb {
    Compromise,
    PreviousPortfolio,
    NextPortfolio,
    PickPortfolio,
    ClearBrushes,
    PlayYear,
    ManyYears,
    ClearYears,
}

impl Verb for DecideVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        let message = match self {
            Self::Compromise => DecisionMessage::Compromise,
            Self::PreviousPortfolio => DecisionMessage::Beside(Way::Back),
            Self::NextPortfolio => DecisionMessage::Beside(Way::Forward),
            Self::PickPortfolio => DecisionMessage::PickRow(index(input.object)?),
            Self::ClearBrushes => DecisionMessage::ClearBrushes,
            Self::PlayYear => DecisionMessage::AddYears(1),
            Self::ManyYears => DecisionMessage::AddYears(MANY_YEARS),
            Self::ClearYears => DecisionMessage::ClearYears,
        };
        Ok(message.into())
    }
}

pub(super) fn row() -> Markup {
    html! {
        (button(DecideId::Compromise, DecideVerb::Compromise, phrase!("choose-knee")))
        span.single id=(DecideId::NeighbourPortfolios) role="group" aria-label=(phrase!("decide-neighbours")) {
            button type="button" data-do=(DecideVerb::PreviousPortfolio)
                { span aria-hidden="true" { "←" } " " (phrase!("decide-previous")) }
            button type="button" data-do=(DecideVerb::NextPortfolio)
                { (phrase!("decide-next")) " " span aria-hidden="true" { "→" } }
        }
        (goal_pair::menu(DecideId::ChartedGoals))
        (button(DecideId::ClearBrushes, DecideVerb::ClearBrushes, phrase!("decide-clear-brushes")))
        (button(DecideId::PlayYear, DecideVerb::PlayYear, phrase!("years-play-one")))
        (button(DecideId::ManyYears, DecideVerb::ManyYears, phrase!("years-add-many")))
        (button(DecideId::ClearYears, DecideVerb::ClearYears, phrase!("days-clear")))
        (plain_button(PageVerb::Panel.on(Panel::Choose), phrase!("choose-open-details")))
    }
}

pub(super) fn show(layers: PortfolioLayers, screen: &mut Screen) {
    let decision = &layers.runs.decision;
    let state = decision.state();
    screen.press(DecideId::Compromise, state.picked.is_none());
    goal_pair::show(DecideId::ChartedGoals, layers.documents.document.goals(), state, screen);
    if state.years > 0 && layers.leaves_views_to_activity() {
        // The years take the chart's place.
        screen.show(DecideId::ChartedGoals, false);
    }
    screen.offer(DecideId::ClearBrushes, state.has_brush(), DecideId::Compromise);
    screen.enable(DecideId::PlayYear, decision.shown().is_some());
    screen.enable(DecideId::ManyYears, decision.shown().is_some());
    screen.offer(DecideId::ClearYears, state.years > 0, DecideId::PlayYear);
}

//! The controls of Try it with a portfolio.

use crate::Error;
use crate::app::activities::layers::PortfolioLayers;
use crate::app::activities::try_it::answer;
use crate::app::page::id::Element;
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::widgets::button;
use crate::app::run::decision::DecisionMessage;
use crate::app::run::decision::goal_pair;
use crate::app::run::decision::wording::project_name;
use crate::portfolio::Portfolio;
use crate::words::phrase;
use maud::{Markup, html};

/// With more projects than this, their buttons would crowd out the views.
const MOST_BUTTONS: usize = 30;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum TryProjectsId {
    ProjectButtons,
    NewPortfolio,
    TriedGoals,
}

impl Element for TryProjectsId {}

#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum TryProjectsVerb {
    ToggleProject,
    NewPortfolio,
}

impl Verb for TryProjectsVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::ToggleProject => DecisionMessage::Toggle(index(input.object)?.try_into().unwrap_or(u16::MAX)).into(),
            Self::NewPortfolio => DecisionMessage::NewTry.into(),
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        span.single id=(TryProjectsId::ProjectButtons) role="group" aria-label=(phrase!("view-projects")) {}
        (button(TryProjectsId::NewPortfolio, TryProjectsVerb::NewPortfolio, phrase!("try-new")))
        (goal_pair::menu(TryProjectsId::TriedGoals))
        (answer::buttons())
    }
}

pub(super) fn show(layers: PortfolioLayers, screen: &mut Screen) {
    let state = layers.runs.decision.state();
    let shown = state.picked.as_ref().unwrap_or(&state.own);
    screen.enable(TryProjectsId::NewPortfolio, !shown.is_empty());
    if layers.has_single(Control::Tour) {
        screen.html(TryProjectsId::ProjectButtons, project_buttons(layers.portfolio, shown));
    }
    goal_pair::show(TryProjectsId::TriedGoals, layers.documents.document.goals(), state, screen);
    answer::show(*layers, screen);
}

fn project_buttons(portfolio: &Portfolio, own: &[u16]) -> Markup {
    let count = portfolio.projects().len();
    let count = if count <= MOST_BUTTONS { count as u16 } else { 0 };
    html! {
        @for project in 1..=count {
            @let name = phrase!("try-project-button", number = project, name = project_name(portfolio, project));
            button type="button" id={ "project-" (project) } data-do=(TryProjectsVerb::ToggleProject.on(project))
                aria-pressed=(own.contains(&project)) aria-label=(name) title=(name) { (project) }
        }
    }
}

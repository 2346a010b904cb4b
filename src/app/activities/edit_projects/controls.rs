//! The controls for changing a portfolio.

use super::editor::{ProjectsMessage, SLIDER_STEPS, slider_step};
use super::ids::{Cell, ProjectsId};
use crate::Error;
use crate::app::document::current::Document;
use crate::app::document::editing::saved_note;
use crate::app::document::goal_edits::GoalEdit;
use crate::app::document::goal_form::{self, GoalId, Site};
use crate::app::document::parts::DocumentParts;
use crate::app::document::verbs::DocumentVerb;
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, number_input, plain_button};
use crate::error::Noun;
use crate::portfolio::Portfolio;
use crate::text::named;
use crate::words::numbers::{for_field, short};
use crate::words::phrase;
use maud::{Markup, html};

const BUDGET_DECIMALS: usize = 4;

/// What only this activity can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum ProjectsVerb {
    ProjectsPage,
    PortfolioName,
    EditBudget,
    SlideBudget,
    EditGoal,
    ProjectCell,
    AddProject,
    RemoveProject,
    AddOutcome,
    OutcomeName,
    RemoveOutcome,
}

impl Verb for ProjectsVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        let message = match self {
            Self::ProjectsPage => ProjectsMessage::TurnTo(index(input.value)?),
            Self::PortfolioName => ProjectsMessage::Rename(input.text()),
            Self::EditBudget => ProjectsMessage::SetBudget(input.text()),
            Self::SlideBudget => ProjectsMessage::SlideBudget(input.number()?),
            Self::EditGoal => ProjectsMessage::Goal(GoalEdit::of(input)?),
            Self::ProjectCell => ProjectsMessage::SetCell(cell(input.object)?, input.text()),
            Self::AddProject => ProjectsMessage::AddProject,
            Self::RemoveProject => ProjectsMessage::RemoveProject(index(input.object)?),
            Self::AddOutcome => ProjectsMessage::AddOutcome,
            Self::OutcomeName => ProjectsMessage::RenameOutcome(index(input.object)?, input.text()),
            Self::RemoveOutcome => ProjectsMessage::RemoveOutcome(index(input.object)?),
        };
        Ok(message.into())
    }
}

/// From what it prints as.
fn cell(text: &str) -> Result<Cell, Error> {
    let mut parts = text.split('-');
    let mut next = || parts.next().unwrap_or_default();
    Ok(Cell { column: named(Noun::Choice, next())?, project: index(next())?, outcome: index(next())? })
}

pub(super) fn row() -> Markup {
    html! {
        label.slider {
            (phrase!("edit-budget")) " "
            input type="range" id=(ProjectsId::BudgetSlider) data-set=(ProjectsVerb::SlideBudget)
                min="0" max=(SLIDER_STEPS) step="1";
            span id=(ProjectsId::BudgetSliderValue) aria-hidden="true" {}
        }
        (plain_button(PageVerb::Panel.on(Panel::Edit), phrase!("edit-projects-open-table")))
        (button(ProjectsId::Undo, DocumentVerb::Undo, phrase!("edit-undo")))
        (button(ProjectsId::Redo, DocumentVerb::Redo, phrase!("edit-redo")))
    }
}

pub(super) fn panel() -> Markup {
    let name = html! { input.long type="text" id=(ProjectsId::EditName) data-set=(ProjectsVerb::PortfolioName); };
    let budget = number_input(ProjectsId::EditBudget, ProjectsVerb::EditBudget);
    let content = html! {
        h2 { (phrase!("edit-projects-title")) }
        p { (phrase!("edit-projects-help")) " " span id=(ProjectsId::SavedNote) {} }
        div.scroll tabindex="0" role="group" aria-label=(phrase!("edit-projects-title")) {
            table.sheet.projects-sheet { thead id=(ProjectsId::EditProjectsHead) {} tbody id=(ProjectsId::EditProjectsRows) {} }
        }
        div.row {
            (button(ProjectsId::AddProject, ProjectsVerb::AddProject, phrase!("edit-projects-add")))
            (button(ProjectsId::AddOutcome, ProjectsVerb::AddOutcome, phrase!("edit-projects-add-outcome")))
        }
        div.field id=(ProjectsId::PageField) {
            label for=(ProjectsId::TablePage) { (phrase!("edit-rows")) }
            select id=(ProjectsId::TablePage) data-set=(ProjectsVerb::ProjectsPage) {}
        }
    };
    let aims = html! {
        h2 { (phrase!("goal-form-title")) }
        div.goals id=(GoalId::Form(Site::Edit)) {}
        (widgets::field(ProjectsId::EditBudget, phrase!("edit-budget"), budget))
    };
    widgets::panel(
        Panel::Edit,
        html! { (aims) (content) (widgets::field(ProjectsId::EditName, phrase!("edit-name"), name)) },
    )
}

pub(super) fn show_row(portfolio: &Portfolio, document: &Document, screen: &mut Screen) {
    let budget = short(portfolio.budget, BUDGET_DECIMALS);
    screen.value(ProjectsId::BudgetSlider, slider_step(portfolio));
    screen.attribute(ProjectsId::BudgetSlider, "aria-valuetext", &budget);
    screen.text(ProjectsId::BudgetSliderValue, budget);
    screen.enable(ProjectsId::Undo, document.can_undo());
    screen.offer(ProjectsId::Redo, document.can_redo(), ProjectsId::Undo);
}

pub(super) fn show_panel(portfolio: &Portfolio, documents: &DocumentParts, screen: &mut Screen) {
    screen.text(ProjectsId::SavedNote, saved_note(&documents.document, &documents.storage));
    screen.value(ProjectsId::EditName, &portfolio.name);
    screen.value(ProjectsId::EditBudget, for_field(portfolio.budget));
    goal_form::show(Site::Edit, ProjectsVerb::EditGoal, &portfolio.goals, &portfolio.outcome_names(), screen);
}

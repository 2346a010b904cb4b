//! Editing a portfolio: its budget and goals, and adding and removing projects and outcomes.

use super::cells;
use super::ids::{Cell, ProjectsId};
use crate::Error;
use crate::app::document::current::{Document, DocumentMessage};
use crate::app::document::editing::{ROWS_PER_PAGE, SmallEdits, rounded};
use crate::app::document::goal_edits::GoalEdit;
use crate::app::document::goal_form::{GoalId, Site};
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::turn::Turn;
use crate::distribution::Distribution;
use crate::portfolio::instance::checks::check_project_count;
use crate::portfolio::{Payoff, Portfolio, Project};
use crate::text::typed_number;
use crate::words::{phrase, quoted};

/// The slider goes from nothing to what all projects cost in this many steps.
pub(super) const SLIDER_STEPS: f64 = 100.0;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum ProjectsMessage {
    TurnTo(usize),
    Rename(String),
    SetBudget(String),
    /// To this step of the slider.
    SlideBudget(f64),
    Goal(GoalEdit),
    SetCell(Cell, String),
    /// Adds a project like the last one.
    AddProject,
    RemoveProject(usize),
    AddOutcome,
    RenameOutcome(usize, String),
    RemoveOutcome(usize),
}

impl Sendable for ProjectsMessage {}

#[derive(Default)]
pub(super) struct Editor {
    page: usize,
    slides: SmallEdits<()>,
}

/// The step of the slider that is nearest to the budget.
pub(super) fn slider_step(portfolio: &Portfolio) -> f64 {
    (SLIDER_STEPS * portfolio.budget / portfolio.cost_of_all()).round().min(SLIDER_STEPS)
}

fn budget_at(step: f64, portfolio: &Portfolio) -> f64 {
    let all = portfolio.cost_of_all();
    if step >= SLIDER_STEPS || all == 0.0 { all } else { rounded(all * step / SLIDER_STEPS, all / SLIDER_STEPS / 2.0) }
}

impl Editor {
    pub fn page(&self, portfolio: &Portfolio) -> usize {
        self.page.min((portfolio.projects.len() - 1) / ROWS_PER_PAGE)
    }

    pub fn update(&mut self, message: ProjectsMessage, document: &Document, turn: &mut Turn) -> Result<(), Error> {
        let Some(present) = document.instance().as_portfolio() else { return Ok(()) };
        let mut portfolio = present.clone();
        match message {
            ProjectsMessage::TurnTo(page) => self.page = page,
            ProjectsMessage::Rename(name) => portfolio.name = name,
            ProjectsMessage::SetBudget(text) => portfolio.budget = typed_number(&text)?,
            ProjectsMessage::SlideBudget(step) if step == slider_step(present) => {}
            ProjectsMessage::SlideBudget(step) => {
                portfolio.budget = budget_at(step, present);
                turn.send(self.slides.message((), portfolio.into(), document));
                return Ok(());
            }
            ProjectsMessage::Goal(edit) => {
                let is_removal = matches!(edit, GoalEdit::Remove(_));
                edit.apply(&mut portfolio.goals, present)?;
                if is_removal {
                    turn.emit(Effect::Focus(GoalId::Add(Site::Edit).into()));
                }
            }
            ProjectsMessage::SetCell(cell, text) => cells::set(&mut portfolio, cell, &text)?,
            ProjectsMessage::AddProject => {
                let project = present.projects.len();
                check_project_count(project + 1)?;
                portfolio.projects.push(Project { name: String::new(), ..present.projects[project - 1].clone() });
                self.page = project / ROWS_PER_PAGE;
            }
            ProjectsMessage::RemoveProject(index) if index >= present.projects.len() => {}
            ProjectsMessage::RemoveProject(index) => {
                portfolio.projects.remove(index);
                turn.emit(Effect::Focus(ProjectsId::AddProject.into()));
            }
            ProjectsMessage::AddOutcome => add_outcome(&mut portfolio),
            ProjectsMessage::RenameOutcome(index, name) => rename_outcome(&mut portfolio, index, name.trim())?,
            ProjectsMessage::RemoveOutcome(index) => {
                remove_outcome(&mut portfolio, index)?;
                turn.emit(Effect::Focus(ProjectsId::AddOutcome.into()));
            }
        }
        turn.send(DocumentMessage::Edit(portfolio.into()));
        Ok(())
    }
}

fn outcome_at(portfolio: &Portfolio, index: usize) -> Option<String> {
    portfolio.outcome_names().get(index).map(|name| name.to_string())
}

/// Every project brings none of it yet.
fn add_outcome(portfolio: &mut Portfolio) {
    let taken = portfolio.outcome_names();
    let mut names =
        (taken.len() + 1..).map(|number| phrase!("edit-projects-outcome-number", number = number).to_string());
    let name = names.find(|name| !taken.contains(&name.as_str())).unwrap_or_default();
    for project in &mut portfolio.projects {
        project.outcomes.insert(name.clone(), Payoff::new(Distribution::default()));
    }
}

fn rename_outcome(portfolio: &mut Portfolio, index: usize, name: &str) -> Result<(), Error> {
    let Some(old) = outcome_at(portfolio, index).filter(|old| old != name) else { return Ok(()) };
    if portfolio.outcome_names().contains(&name) {
        let error = Error::new(phrase!("edit-projects-outcome-taken", outcome = quoted(name)));
        return Err(error.mend(phrase!("edit-projects-outcome-taken-mend")));
    }
    for project in &mut portfolio.projects {
        if let Some(payoff) = project.outcomes.remove(&old) {
            project.outcomes.insert(name.into(), payoff);
        }
    }
    for goal in portfolio.goals.iter_mut().filter(|goal| goal.of == old) {
        goal.of = name.into();
    }
    Ok(())
}

fn remove_outcome(portfolio: &mut Portfolio, index: usize) -> Result<(), Error> {
    let Some(name) = outcome_at(portfolio, index) else { return Ok(()) };
    if portfolio.goals.iter().any(|goal| goal.of == name) {
        let error = Error::new(phrase!("edit-projects-outcome-in-use", outcome = quoted(&name)));
        return Err(error.mend(phrase!("edit-projects-outcome-in-use-mend")));
    }
    for project in &mut portfolio.projects {
        project.outcomes.remove(&name);
    }
    Ok(())
}

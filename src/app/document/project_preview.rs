//! What the preview has for a table of projects: its roles, its first rows, its budget and its goals.

use super::goal_form::{self, Site};
use super::import::Preview;
use super::verbs::DocumentVerb;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::distribution::Distribution::{Empirical, Gamma, Lognormal};
use crate::formats::meaning::project_titles::ProjectColumn;
use crate::portfolio::{Payoff, Portfolio, Project};
use crate::words::numbers::{for_field, percent, short};
use crate::words::{Phrase, phrase};
use std::collections::BTreeSet;

const DECIMALS: usize = 3;

/// The names of the outcomes that the columns were read as.
pub(super) fn outcomes<'a>(preview: &Preview<'a>) -> Vec<&'a str> {
    let names = preview.columns.iter().filter_map(|column| column.outcome.as_deref());
    names.collect::<BTreeSet<_>>().into_iter().collect()
}

pub(super) fn show_aims(preview: &Preview, screen: &mut Screen) {
    screen.value(Id::ReadingBudget, preview.budget.map(for_field).unwrap_or_default());
    screen.show(Id::ReadingGoalsPart, !preview.goals.is_empty());
    if !preview.goals.is_empty() {
        let mut outcomes = outcomes(preview);
        let cost = ProjectColumn::Cost.name();
        outcomes.extend((!outcomes.contains(&cost)).then_some(cost));
        goal_form::show(Site::Reading, DocumentVerb::ImportGoal, preview.goals, &outcomes, screen);
    }
}

/// The titles, and then a row for each project.
pub(super) fn rows(portfolio: &Portfolio) -> impl Iterator<Item = Vec<Phrase>> {
    let outcomes = portfolio.outcome_names();
    let mut head = vec![phrase!("preview-project"), phrase!("preview-role-cost")];
    head.extend(outcomes.iter().map(|outcome| Phrase::verbatim(*outcome)));
    let row = move |(number, project): (usize, &Project)| {
        let name = if project.name.is_empty() { number.to_string() } else { project.name.clone() };
        let mut cells = vec![Phrase::verbatim(name), short(project.cost, DECIMALS)];
        cells.extend(
            outcomes.iter().map(|outcome| project.outcomes.get(*outcome).map_or(Phrase::symbol("–"), in_brief)),
        );
        cells
    };
    [head].into_iter().chain((1..).zip(&portfolio.projects).map(row))
}

/// Like "90 … 200 … 420 (80%)" or "150 ± 40".
fn in_brief(payoff: &Payoff) -> Phrase {
    let written = |numbers: Vec<f64>, between| {
        Phrase::joined(numbers.into_iter().map(|number| short(number, DECIMALS)), Phrase::symbol(between))
    };
    let amount = match &payoff.amount {
        Lognormal { .. } | Gamma { .. } | Empirical(_) => {
            written(vec![payoff.amount.mean(), payoff.amount.sd()], " ± ")
        }
        bounded => written(bounded.to_numbers().1, "…"),
    };
    if payoff.chance == 1.0 {
        amount
    } else {
        phrase!("preview-with-chance", amount = amount, chance = percent(payoff.chance))
    }
}

pub(super) fn role_label(column: ProjectColumn) -> Phrase {
    match column {
        ProjectColumn::Cost => phrase!("preview-role-cost"),
        ProjectColumn::Outcome => phrase!("goal-form-outcome"),
        ProjectColumn::OutcomeMin => phrase!("preview-role-outcome-min"),
        ProjectColumn::OutcomeMode => phrase!("preview-role-outcome-mode"),
        ProjectColumn::OutcomeMax => phrase!("preview-role-outcome-max"),
        ProjectColumn::OutcomeMean => phrase!("preview-role-outcome-mean"),
        ProjectColumn::OutcomeSd => phrase!("preview-role-outcome-sd"),
        ProjectColumn::OutcomeValues => phrase!("preview-role-outcome-values"),
        ProjectColumn::OutcomeType => phrase!("preview-role-distribution"),
        ProjectColumn::OutcomeChance => phrase!("preview-role-outcome-chance"),
        ProjectColumn::OutcomeFailure => phrase!("preview-role-outcome-failure"),
        ProjectColumn::Budget => phrase!("edit-budget"),
        ProjectColumn::Goal => phrase!("preview-role-goal"),
        ProjectColumn::GoalName => phrase!("preview-role-goal-name"),
        ProjectColumn::GoalUnit => phrase!("preview-role-goal-unit"),
        ProjectColumn::Portfolio => phrase!("edit-name"),
    }
}

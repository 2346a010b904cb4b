//! Changing a portfolio's goals, whether a table is being read or the instance is being edited.

use super::editing::rounded;
use crate::Error;
use crate::app::page::verb::{Input, index};
use crate::error::Noun;
use crate::formats::meaning::project_words::is_burden;
use crate::portfolio::instance::checks::check_goal_count;
use crate::portfolio::{Goal, Measure, Portfolio};
use crate::text::{named, typed_number};
use strum::{Display, IntoStaticStr, VariantArray};

/// The first word of the object of a verb that adds or removes a goal.
pub(super) const ADD: &str = "add";
pub(super) const REMOVE: &str = "remove";
/// A new limit is rounded to about this share of itself.
const LIMIT_PRECISION: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum GoalField {
    Name,
    Outcome,
    Measure,
    Limit,
    Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum GoalEdit {
    Add,
    Remove(usize),
    Set(usize, GoalField, String),
}

impl GoalEdit {
    /// The object is like `add`, `remove 2` or `limit 0`.
    pub fn of(input: Input) -> Result<Self, Error> {
        Ok(match input.objects() {
            (ADD, _) => Self::Add,
            (REMOVE, goal) => Self::Remove(index(goal)?),
            (field, goal) => Self::Set(index(goal)?, named(Noun::Choice, field)?, input.text()),
        })
    }

    /// A new goal and a new limit are made to suit the projects of `portfolio`.
    pub fn apply(self, goals: &mut Vec<Goal>, portfolio: &Portfolio) -> Result<(), Error> {
        match self {
            Self::Add => goals.extend(further_goal(goals, portfolio)),
            Self::Remove(index) | Self::Set(index, ..) if index >= goals.len() => {}
            Self::Remove(index) => drop(goals.remove(index)),
            Self::Set(index, field, text) => goals[index] = changed(&goals[index], field, text, goals, portfolio)?,
        }
        check_goal_count(goals.len())
    }
}

fn changed(goal: &Goal, field: GoalField, text: String, all: &[Goal], portfolio: &Portfolio) -> Result<Goal, Error> {
    let mut new = goal.clone();
    match field {
        GoalField::Name => new.name = text,
        GoalField::Outcome => new.of = text,
        GoalField::Measure => new.measure = named(Noun::Measure, &text)?,
        GoalField::Limit => new.limit = typed_number(&text)?,
        GoalField::Unit => new.unit = text,
    }
    if new.of != goal.of || new.measure.is_chance() != goal.measure.is_chance() {
        new.unit = usual_unit(&new, all);
    }
    if !new.measure.has_limit() {
        new.limit = 0.0;
    } else if new.of != goal.of || !goal.measure.has_limit() {
        new.limit = usual_total(&new.of, portfolio);
    }
    Ok(new)
}

/// That of another goal about the same outcome. A chance has none.
fn usual_unit(goal: &Goal, all: &[Goal]) -> String {
    let alike = all.iter().find(|other| other.of == goal.of && !other.measure.is_chance());
    alike.filter(|_| !goal.measure.is_chance()).map(|other| other.unit.clone()).unwrap_or_default()
}

/// About what the outcome comes to if the budget is spent on projects at random.
fn usual_total(outcome: &str, portfolio: &Portfolio) -> f64 {
    let affordable = (portfolio.budget / portfolio.cost_of_all()).min(1.0);
    let total = affordable * portfolio.projects.iter().map(|project| project.mean(outcome)).sum::<f64>();
    if total.is_normal() { rounded(total, LIMIT_PRECISION * total.abs()) } else { 0.0 }
}

/// The mean of an outcome that no goal is about, or else the risk in the first goal's.
fn further_goal(goals: &[Goal], portfolio: &Portfolio) -> Option<Goal> {
    let unused = portfolio.outcome_names().into_iter().find(|name| goals.iter().all(|goal| goal.of != *name));
    if let Some(outcome) = unused {
        return Some(Goal::new(if is_burden(outcome) { Measure::Least } else { Measure::Most }, outcome));
    }
    let first = goals.first()?;
    let is_gain = matches!(first.measure, Measure::Most | Measure::Shortfall | Measure::ChanceUnder);
    let measure = if is_gain { Measure::ChanceUnder } else { Measure::ChanceOver };
    Some(Goal::new(measure, &first.of).with_limit(usual_total(&first.of, portfolio)))
}

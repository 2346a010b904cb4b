//! The budget and the goals: as the user says, or else as the table says, or else guessed with a warning.

use super::cells::Cells;
use super::columns::Columns;
use super::rows::{StatedBudget, Table, cell};
use crate::Error;
use crate::any_instance::{ShownGoal, shown_goals};
use crate::distribution::Distribution;
use crate::formats::cells::records::Record;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::{Amount, without_currency};
use crate::formats::meaning::goals::goal_text;
use crate::formats::meaning::project_titles::ProjectColumn;
use crate::formats::meaning::project_words::is_burden;
use crate::pareto::costs::MOST_GOALS;
use crate::portfolio::{Goal, Measure, Payoff, Portfolio, Project};
use crate::text::unguarded;
use crate::words::{Phrase, listed, phrase, quoted, with_commas};

/// A guessed budget pays for this share of all projects, which leaves the most to choose.
const SHARE_AFFORDABLE: f64 = 0.5;
/// A guessed limit is this share of about the highest mean that the budget can buy.
const SHARE_OF_BEST: f64 = 0.75;
/// The outcome that stands for what the chosen projects cost.
const COST: &str = "cost";

fn text<'a>(row: &'a Record, column: ProjectColumn, columns: &Columns) -> &'a str {
    columns.position(column).and_then(|index| row.cells.get(index)).map_or("", |cell| unguarded(cell))
}

pub(super) fn name(rows: &[Record], columns: &Columns) -> String {
    let mut names = rows.iter().map(|row| text(row, ProjectColumn::Portfolio, columns));
    names.find(|name| !name.is_empty()).unwrap_or_default().into()
}

pub(super) fn budget(
    table: &Table,
    rows: &[Record],
    cells: &Cells,
    projects: &[Project],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<f64, Error> {
    if let Some(budget) = options.budget {
        return Ok(budget);
    }
    let in_column = cells.columns.position(ProjectColumn::Budget).and_then(|index| {
        let row = rows.iter().find(|row| !cell(row, index).is_empty())?;
        Some(StatedBudget { line: row.line, amount: cell(row, index).into(), unit: cells.unit(index).into() })
    });
    let stated: Vec<&StatedBudget> = in_column.iter().chain(&table.budgets).collect();
    let Some(first) = stated.first() else { return Ok(guess_budget(projects, remarks)) };
    let value = |stated: &StatedBudget| cells.amount(&stated.amount).map_err(|error| error.on_line(stated.line));
    let budget = value(first)?;
    if let Some(other) = stated.iter().find(|other| value(other) != Ok(budget)) {
        let error = Error::ambiguous(phrase!("projects-second-budget", line = first.line)).on_line(other.line);
        return Err(error.mend(phrase!("projects-second-budget-mend")));
    }
    check_unit(first, cells)?;
    Ok(budget)
}

/// A budget without a unit is in that of the costs.
fn check_unit(budget: &StatedBudget, cells: &Cells) -> Result<(), Error> {
    let own = Amount::of(&budget.amount).map(|amount| amount.unit).filter(|unit| !unit.is_empty());
    let own = own.unwrap_or_else(|| budget.unit.clone());
    let of_costs = cells.columns.position(ProjectColumn::Cost).map_or("", |index| cells.unit(index));
    if own.is_empty() || without_currency(&own) == without_currency(of_costs) {
        return Ok(());
    }
    let error = Error::ambiguous(phrase!("projects-budget-unit", unit = quoted(&own))).on_line(budget.line);
    Err(error.mend(phrase!("projects-budget-unit-mend", flag = Phrase::flag("--budget"))))
}

/// To two digits.
fn rounded(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

fn guess_budget(projects: &[Project], remarks: &mut Remarks) -> f64 {
    let costs = || projects.iter().map(|project| project.cost);
    let cheapest = costs().fold(f64::INFINITY, f64::min);
    let budget = rounded(SHARE_AFFORDABLE * costs().sum::<f64>()).max(cheapest);
    let mend = phrase!("projects-budget-guessed-mend", flag = Phrase::flag(format!("--budget {budget}")));
    remarks.warn(phrase!("projects-budget-guessed", budget = budget), mend);
    budget
}

/// Each is of an outcome as the table spells it.
pub(super) fn stated_goals(rows: &[Record], cells: &Cells, options: &Options) -> Result<Vec<Goal>, Error> {
    let columns = cells.columns;
    if !options.goals.is_empty() {
        return options.goals.iter().map(|goal| of_known_outcome(goal.clone(), columns)).collect();
    }
    let mut goals = Vec::new();
    for row in rows {
        let parse = |cell: &str| of_known_outcome(cell.parse()?, columns);
        if let Some(goal) = cells.parse(row, columns.position(ProjectColumn::Goal), parse)? {
            let name = text(row, ProjectColumn::GoalName, columns).into();
            let unit = text(row, ProjectColumn::GoalUnit, columns).into();
            goals.push(Goal { name, unit, ..goal });
        }
    }
    Ok(goals)
}

fn of_known_outcome(goal: Goal, columns: &Columns) -> Result<Goal, Error> {
    let names: Vec<&str> = columns.outcomes.iter().map(|outcome| outcome.name.as_str()).collect();
    let is_alike = |name: &str| name.replace('_', " ").eq_ignore_ascii_case(&goal.of.trim().replace('_', " "));
    let exact = names.iter().find(|name| **name == goal.of);
    let of_cost = columns.position(ProjectColumn::Cost).map(|index| &columns.headings[index].text);
    let is_cost = is_alike(COST) || of_cost.is_some_and(|title| is_alike(title));
    let Some(name) = exact.or(names.iter().find(|name| is_alike(name))).or(is_cost.then_some(&COST)) else {
        let error = Error::missing(phrase!("projects-no-such-outcome", outcome = quoted(&goal.of)));
        return Err(error.mend(phrase!(
            "projects-no-such-outcome-mend",
            outcomes = with_commas(names.iter().map(|name| quoted(name)))
        )));
    };
    Ok(Goal { of: (*name).into(), ..goal })
}

/// A goal may be to spend little.
pub(super) fn add_cost_as_outcome(goals: &[Goal], columns: &Columns, projects: &mut [Project]) {
    if goals.iter().any(|goal| goal.of == COST) && columns.outcomes.iter().all(|outcome| outcome.name != COST) {
        for project in projects {
            project.outcomes.insert(COST.into(), Payoff::new(Distribution::Fixed(project.cost)));
        }
    }
}

/// Guesses the goals if there are none, and gives them the units that the table has.
pub(super) fn complete_goals(portfolio: &mut Portfolio, cells: &Cells, remarks: &mut Remarks) {
    if portfolio.goals.is_empty() {
        portfolio.goals = guess_goals(portfolio, cells.columns);
        add_cost_as_outcome(&portfolio.goals, cells.columns, &mut portfolio.projects);
        warn_of_guess(portfolio, remarks);
    }
    for goal in portfolio.goals.iter_mut().filter(|goal| goal.unit.is_empty() && !goal.measure.is_chance()) {
        let unit = match cells.columns.outcomes.iter().find(|outcome| outcome.name == goal.of) {
            Some(outcome) => cells.unit_of(outcome),
            None => cells.columns.position(ProjectColumn::Cost).map_or("", |index| cells.unit(index)),
        };
        goal.unit = unit.into();
    }
}

/// One for each of the first outcomes. A single outcome is set against its risk, or if it is certain against the cost.
fn guess_goals(portfolio: &Portfolio, columns: &Columns) -> Vec<Goal> {
    let by_name = |name: &str| Goal::new(if is_burden(name) { Measure::Least } else { Measure::Most }, name);
    let mut goals: Vec<Goal> = columns.outcomes.iter().take(MOST_GOALS).map(|outcome| by_name(&outcome.name)).collect();
    // If less of everything were better, choosing nothing would beat all else.
    if goals.iter().all(|goal| goal.measure == Measure::Least) {
        goals[0].measure = Measure::Most;
    }
    if let [only] = &goals[..] {
        let mut payoffs = portfolio.projects.iter().filter_map(|project| project.outcomes.get(&only.of));
        goals.push(if payoffs.all(Payoff::is_fixed) {
            Goal::new(Measure::Least, COST)
        } else {
            let [best, _] = portfolio.greedy_total(&only.of, 1.0);
            Goal::new(Measure::ChanceUnder, &only.of).with_limit(rounded(SHARE_OF_BEST * best))
        });
    }
    goals
}

fn warn_of_guess(portfolio: &Portfolio, remarks: &mut Remarks) {
    let in_words = |(goal, shown): (&Goal, ShownGoal)| {
        phrase!("projects-goal-in-words", measure = <&str>::from(goal.measure), name = shown.name)
    };
    let flag = |goal: &Goal| match goal_text(goal) {
        text if text.contains(' ') => format!("--goal \"{text}\""),
        text => format!("--goal {text}"),
    };
    let flags: Vec<String> = portfolio.goals.iter().map(flag).collect();
    let goals = listed(portfolio.goals.iter().zip(shown_goals(portfolio)).map(in_words));
    let mend = phrase!("projects-goals-guessed-mend", flag = Phrase::flag(flags.join(" ")));
    remarks.warn(phrase!("projects-goals-guessed", goals = goals), mend);
}

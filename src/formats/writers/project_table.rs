//! A portfolio as a CSV table, with only the columns that it needs. Its budget and goals stand in the first rows.

use crate::distribution::{Distribution, KINDS};
use crate::formats::meaning::goals::goal_text;
use crate::formats::meaning::project_titles::{Heading, ProjectColumn};
use crate::formats::meaning::project_words::needs_apostrophe;
use crate::portfolio::{Goal, Payoff, Portfolio};
use crate::text::{csv, csv_cell};
use strum::VariantArray;

struct Column {
    title: String,
    cells: Vec<String>,
}

impl Column {
    fn new(title: &str, cells: impl IntoIterator<Item = String>) -> Self {
        Self { title: csv_cell(title), cells: cells.into_iter().collect() }
    }

    fn is_filled(&self) -> bool {
        self.cells.iter().any(|cell| !cell.is_empty())
    }
}

pub(super) fn write(portfolio: &Portfolio) -> String {
    let of_goals = |column: ProjectColumn, text: fn(&Goal) -> String| {
        Column::new(column.name(), portfolio.goals.iter().map(|goal| csv_cell(&text(goal))))
    };
    let mut further = outcome_columns(portfolio);
    further.extend([
        Column::new(ProjectColumn::Budget.name(), [portfolio.budget.to_string()]),
        of_goals(ProjectColumn::Goal, goal_text),
        of_goals(ProjectColumn::GoalName, |goal| goal.name.clone()),
        of_goals(ProjectColumn::GoalUnit, |goal| goal.unit.clone()),
        Column::new(ProjectColumn::Portfolio.name(), [csv_cell(&portfolio.name)]),
    ]);
    let costs =
        Column::new(ProjectColumn::Cost.name(), portfolio.projects.iter().map(|project| project.cost.to_string()));
    let columns: Vec<Column> =
        [names(portfolio), costs].into_iter().chain(further.into_iter().filter(Column::is_filled)).collect();
    let titles = columns.iter().map(|column| column.title.clone()).collect();
    let row = |row: usize| columns.iter().map(|column| column.cells.get(row).cloned().unwrap_or_default()).collect();
    let rows = (0..portfolio.projects.len().max(portfolio.goals.len())).map(row);
    csv(&[titles].into_iter().chain(rows).collect::<Vec<_>>())
}

fn names(portfolio: &Portfolio) -> Column {
    let has_names = portfolio.projects.iter().any(|project| !project.name.is_empty());
    let guarded =
        |name: &str| csv_cell(&if has_names && needs_apostrophe(name) { format!("'{name}") } else { name.into() });
    Column::new("project", portfolio.projects.iter().map(|project| guarded(&project.name)))
}

fn outcome_columns(portfolio: &Portfolio) -> Vec<Column> {
    let outcomes = portfolio.outcome_names();
    let has_twin = |name: &str| outcomes.iter().any(|other| *other != name && other.eq_ignore_ascii_case(name));
    let mut columns = Vec::new();
    for outcome in &outcomes {
        let parts = || {
            ProjectColumn::VARIANTS
                .iter()
                .copied()
                .filter(|part| part.is_of_outcome() && *part != ProjectColumn::OutcomeFailure)
        };
        let is_plain = !has_twin(outcome) && parts().all(|part| Heading::reads_back(outcome, part));
        for part in parts() {
            let title =
                if is_plain { format!("{outcome}{}", part.ending()) } else { format!("{}:{outcome}", part.name()) };
            let payoffs = portfolio.projects.iter().map(|project| project.outcomes.get(*outcome));
            columns.push(Column::new(
                &title,
                payoffs.map(|payoff| payoff.and_then(|it| cell(it, part)).unwrap_or_default()),
            ));
        }
    }
    columns
}

/// The type is written only where the numbers do not tell it.
fn cell(payoff: &Payoff, part: ProjectColumn) -> Option<String> {
    let (kind, numbers) = payoff.amount.to_numbers();
    let (type_name, fields) = KINDS[kind];
    match part {
        ProjectColumn::OutcomeChance => (payoff.chance != 1.0).then(|| payoff.chance.to_string()),
        ProjectColumn::OutcomeType => {
            matches!(payoff.amount, Distribution::Lognormal { .. } | Distribution::Gamma { .. })
                .then(|| type_name.into())
        }
        ProjectColumn::OutcomeValues => {
            let values: Vec<String> = numbers.iter().map(f64::to_string).collect();
            matches!(payoff.amount, Distribution::Empirical(_)).then(|| csv_cell(&values.join(" ")))
        }
        _ => {
            let field = part.ending().strip_prefix('_').unwrap_or("value");
            fields.iter().position(|name| *name == field).map(|index| numbers[index].to_string())
        }
    }
}

//! What a cell of the table of projects shows, and what is typed into it.

use super::ids::{Cell, Column};
use crate::Error;
use crate::app::document::editing::{converted, rounded};
use crate::app::document::typed;
use crate::distribution::{Distribution, KINDS};
use crate::formats::meaning::project_titles::ProjectColumn;
use crate::portfolio::{Payoff, Portfolio, Project};
use crate::text::typed_number;
use crate::words::numbers::for_field;
use crate::words::{phrase, quoted};

/// A chance is shown to this many percent, which hides that 0.07 × 100 is not quite 7.
const PERCENT_PRECISION: f64 = 1e-9;

/// Spaces separate its numbers, since a comma may be their decimal mark.
pub(super) fn shown(project: &Project, outcome: &str, column: Column) -> String {
    let payoff = project.outcomes.get(outcome);
    let (kind, numbers) = payoff.map(|payoff| payoff.amount.to_numbers()).unwrap_or_default();
    match column {
        Column::Name => project.name.clone(),
        Column::Cost => for_field(project.cost),
        Column::Kind => KINDS[kind].0.into(),
        Column::Numbers => numbers.iter().map(for_field).collect::<Vec<_>>().join(" "),
        Column::Chance => payoff.map(|it| for_field(rounded(100.0 * it.chance, PERCENT_PRECISION))).unwrap_or_default(),
    }
}

pub(super) fn set(portfolio: &mut Portfolio, cell: Cell, text: &str) -> Result<(), Error> {
    let Some(outcome) = portfolio.outcome_names().get(cell.outcome).map(|name| name.to_string()) else { return Ok(()) };
    let Some(project) = portfolio.projects.get_mut(cell.project) else { return Ok(()) };
    if text == shown(project, &outcome, cell.column) {
        return Ok(());
    }
    let mut payoff = project.outcomes.get(&outcome).cloned().unwrap_or(Payoff::new(Distribution::default()));
    match cell.column {
        Column::Name => project.name = text.into(),
        Column::Cost => set_cost(project, typed_number(text)?),
        Column::Numbers if text.trim().is_empty() => drop(project.outcomes.remove(&outcome)),
        Column::Kind | Column::Numbers | Column::Chance => {
            match cell.column {
                Column::Kind => payoff.amount = converted(&payoff.amount, text)?,
                Column::Chance => payoff.chance = chance(text)?,
                _ => payoff.amount = amount(&payoff.amount, text)?,
            }
            payoff.validate()?;
            project.outcomes.insert(outcome, payoff);
        }
    }
    Ok(())
}

/// A table's reader copies the cost to an outcome if a goal is about it. That copy follows.
fn set_cost(project: &mut Project, cost: f64) {
    let copy = project.outcomes.get_mut(ProjectColumn::Cost.name());
    if let Some(copy) = copy.filter(|copy| copy.amount == Distribution::Fixed(project.cost)) {
        copy.amount = Distribution::Fixed(cost);
    }
    project.cost = cost;
}

/// From a percentage. A blank is certain.
fn chance(text: &str) -> Result<f64, Error> {
    let percentage = match text.trim().trim_end_matches('%') {
        "" => 100.0,
        number => typed_number(number)?,
    };
    if !(0.0..=100.0).contains(&percentage) {
        let error = Error::out_of_range(phrase!("projects-not-a-chance", cell = quoted(text)));
        return Err(error.mend(phrase!("edit-projects-chance-mend")));
    }
    Ok(percentage / 100.0)
}

fn numbers(text: &str) -> Result<Vec<f64>, Error> {
    let words = text.split([' ', ';']).map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty());
    words.map(typed_number).collect()
}

/// One number is a fixed amount. Several are the numbers of the present kind.
fn amount(present: &Distribution, text: &str) -> Result<Distribution, Error> {
    let kind = present.to_numbers().0;
    let as_two = || Distribution::from_numbers(kind, &numbers(&text.replace(',', " "))?)?.check_shape();
    let numbers = numbers(text)?;
    match numbers[..] {
        [_] if typed::has_comma_between_digits(text) && as_two().is_ok() => {
            Err(Error::ambiguous(phrase!("edit-one-or-two", text = quoted(text))).mend(phrase!("edit-one-or-two-mend")))
        }
        [value] if !matches!(present, Distribution::Empirical(_)) => Ok(Distribution::Fixed(value)),
        _ => Distribution::from_numbers(kind, &numbers).map_err(|_| {
            let wanted = phrase!("edit-distribution-numbers", kind = KINDS[kind].0);
            Error::malformed(phrase!("edit-projects-numbers-unfit", wanted = wanted))
                .mend(phrase!("edit-projects-numbers-unfit-mend"))
        }),
    }
}

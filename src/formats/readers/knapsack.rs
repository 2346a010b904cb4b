//! The multiobjective knapsack format: the numbers of items and of goals; the capacity; and a row an item, with its weight
//! and then its profit for each goal. The file may end with its true front: the number of points, and a row a point.

use crate::Error;
use crate::distribution::Distribution;
use crate::formats::cells::words::{data_lines, number, row};
use crate::formats::context::account::Kind;
use crate::formats::context::remarks::Remarks;
use crate::portfolio::instance::checks::{check_budget, check_goal_count, check_project_count};
use crate::portfolio::{Goal, Measure, Payoff, Portfolio, Project};
use crate::words::phrase;

/// A line's number and its text.
type Line<'a> = (usize, &'a str);

/// Whether it begins with a line of two whole numbers, and then a line of one number.
pub(crate) fn looks_like(text: &str) -> bool {
    let mut lines = data_lines(text, 1);
    let has_counts = lines.next().and_then(|(_, line)| counts_in(line)).is_some();
    has_counts && lines.next().is_some_and(|(_, line)| line.parse::<f64>().is_ok())
}

/// The numbers of items and of goals.
fn counts_in(line: &str) -> Option<[usize; 2]> {
    let counts: Option<Vec<usize>> = line.split_whitespace().take(3).map(|word| word.parse().ok()).collect();
    counts?.try_into().ok()
}

pub(crate) fn read(text: &str, remarks: &mut Remarks) -> Result<Portfolio, Error> {
    let mut lines = data_lines(text, 1);
    let (first_line, counts) = lines.next().unwrap_or_default();
    let [items, goals] = counts_in(counts).unwrap_or_default();
    check_project_count(items).and(check_goal_count(goals)).map_err(|error| error.on_line(first_line))?;
    let capacity_line = lines.next().unwrap_or_default();
    let [capacity] = row(capacity_line, ["capacity"])?;
    check_budget(capacity).map_err(|error| error.on_line(capacity_line.0))?;

    // Not for translation: an instance's own names are stored, and go into files and links.
    let outcomes: Vec<String> = (1..=goals).map(|goal| format!("Profit {goal}")).collect();
    let layout = phrase!("knapsack-layout", items = items, goals = goals);
    let mut projects = Vec::new();
    let mut last_line = capacity_line.0;
    for line in lines.by_ref().take(items) {
        if line.1.split_whitespace().count() != 1 + goals {
            let cause = phrase!("benchmark-row-length", count = 1 + goals);
            return Err(Error::malformed(cause).on_line(line.0).mend(layout));
        }
        projects.push(read_item(line, &outcomes)?);
        last_line = line.0;
    }
    if projects.len() < items {
        return Err(Error::malformed(phrase!("knapsack-too-short")).on_line(last_line).mend(layout));
    }
    remarks.used(Kind::Row, phrase!("account-in-all", count = items + 2), phrase!("knapsack-role"));
    remarks.note(phrase!("knapsack-read"));
    if let Some((line, size_of_front)) = lines.next() {
        if size_of_front.parse::<usize>().is_err() {
            return Err(Error::malformed(phrase!("knapsack-too-long")).on_line(line).mend(layout));
        }
        remarks.note(phrase!("knapsack-front-left-out", line = line));
    }
    let goals = outcomes.iter().map(|outcome| Goal::new(Measure::Most, outcome)).collect();
    Portfolio::new("", capacity, goals, projects)
}

fn read_item((line, text): Line, outcomes: &[String]) -> Result<Project, Error> {
    let numbers: Vec<f64> = text.split_whitespace().map(|word| number((line, word))).collect::<Result<_, _>>()?;
    let mut project = Project::new("", numbers[0]);
    for (outcome, &profit) in outcomes.iter().zip(&numbers[1..]) {
        project.outcomes.insert(outcome.clone(), Payoff::new(Distribution::Fixed(profit)));
    }
    project.validate().map_err(|error| error.on_line(line))?;
    Ok(project)
}

//! A portfolio's fronts and evaluations as text.

use crate::any_instance::{ShownGoal, shown_goals};
use crate::error::printable;
use crate::formats::json;
use crate::pareto::costs::Costs;
use crate::portfolio::{Evaluation, Portfolio};
use crate::run::any_outcome::Found;
use crate::text::{self, columns, csv, csv_cell};
use crate::words::digits::{amount, fixed, short};
use crate::words::numbers::percent;

/// The decimals of a value on a terminal. A column of small values gets one more for each zero that all begin with.
const DECIMALS: usize = 4;
const MOST_LEADING_ZEROS: u8 = 6;
/// The empty selection, as `--projects` takes it.
const NO_PROJECT: &str = "none";

pub(super) fn front_as_csv(front: &[Found], portfolio: &Portfolio) -> String {
    let goals = shown_goals(portfolio);
    let mut header: Vec<String> = goals.iter().map(|goal| csv_cell(&title(goal))).collect();
    // Not for translation: the titles in files are in English.
    header.extend(goals.iter().map(|goal| csv_cell(&format!("estimated {}", title(goal)))));
    header.extend(["cost", "projects", "names"].map(String::from));
    let cells = |costs: Option<Costs>| {
        let cell = |(index, goal): (usize, &ShownGoal)| costs.map(|costs| goal.value(costs[index]).to_string());
        goals.iter().enumerate().map(cell).map(Option::unwrap_or_default).collect::<Vec<_>>()
    };
    let row = |found: &Found| {
        let selection = &found.solution;
        let choice = vec![
            spent(portfolio, selection).to_string(),
            text::tour(selection, " "),
            csv_cell(&names(portfolio, selection)),
        ];
        [cells(Some(found.costs)), cells(found.estimates), choice].concat()
    };
    csv(&[header].into_iter().chain(front.iter().map(row)).collect::<Vec<_>>())
}

// Not for translation: the command line is in English.
pub(super) fn front_as_text(front: &[Found], portfolio: &Portfolio) -> String {
    // The first column stays empty, because it alone would be aligned left.
    let mut rows = vec![vec![String::new()]; 1 + front.len()];
    let mut add_column = |title: String, values: Vec<f64>| {
        let cells = [title].into_iter().chain(written_alike(&values));
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
    };
    for (index, goal) in shown_goals(portfolio).iter().enumerate() {
        add_column(title(goal), front.iter().map(|found| goal.value(found.costs[index])).collect());
    }
    add_column("Cost".into(), front.iter().map(|found| spent(portfolio, &found.solution)).collect());
    let choices = ["Projects".into()].into_iter().chain(front.iter().map(|found| listed(&found.solution)));
    columns(&rows).lines().zip(choices).map(|(values, choice)| format!("{values}  {choice}\n")).collect()
}

impl Evaluation {
    /// The chosen projects, each goal's value and the spread of its outcome, for a terminal.
    // Not for translation: the command line is in English.
    pub fn to_text(&self, portfolio: &Portfolio) -> String {
        let header = ["Goal", "Value", "Outcome", "Mean", "5%", "Median", "95%", "Limit", "Chance beyond it"];
        let mut rows = vec![header.map(String::from).to_vec()];
        for (index, shown) in shown_goals(portfolio).iter().enumerate() {
            let goal = &portfolio.goals[index];
            let total = &self.totals[index];
            let [low, _, median, _, high] = total.quantiles;
            let mut row = vec![title(shown), fixed(self.objectives[index], DECIMALS), goal.of.clone()];
            row.extend([total.mean, low, median, high].map(amount));
            if let Some(chance) = total.chance_beyond_limit {
                row.extend([goal.limit.to_string(), percent(chance).in_english()]);
            }
            rows.push(row);
        }
        let chosen: String = printable(&names(portfolio, &self.projects)).collect();
        let chosen = if self.projects.is_empty() { NO_PROJECT } else { &chosen };
        let cost = short(self.cost, DECIMALS);
        format!("Projects: {chosen}\nCost: {cost} of {}\n\n{}", portfolio.budget, columns(&rows))
    }

    /// All fields as JSON.
    pub fn to_json(&self) -> String {
        json::pretty(&serde_json::json!(self))
    }
}

/// A column of values with the same number of decimals, and none that would be 0 in every row.
fn written_alike(values: &[f64]) -> Vec<String> {
    let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
    let leading_zeros = (1..=MOST_LEADING_ZEROS).take_while(|&zeros| largest < libm::exp10(-f64::from(zeros))).count();
    let needed =
        |&value: &f64| short(value, DECIMALS + leading_zeros).split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let decimals = values.iter().map(needed).max().unwrap_or(0);
    values.iter().map(|&value| fixed(value, decimals)).collect()
}

/// A goal's name, with its unit if it has one.
fn title(goal: &ShownGoal) -> String {
    let name = goal.name.in_english();
    match goal.unit.in_english().as_str() {
        "" => name,
        unit => format!("{name} ({unit})"),
    }
}

fn spent(portfolio: &Portfolio, selection: &[u16]) -> f64 {
    // The sum of nothing is −0, and adding zero turns that into 0.
    portfolio.cost_of(selection) + 0.0
}

/// The numbers as `--projects` takes them.
fn listed(selection: &[u16]) -> String {
    if selection.is_empty() { NO_PROJECT.into() } else { text::tour(selection, ",") }
}

/// A project that has no name goes by its number.
fn names(portfolio: &Portfolio, selection: &[u16]) -> String {
    let name = |&number: &u16| match portfolio.project(number).name.as_str() {
        "" => number.to_string(),
        name => name.into(),
    };
    selection.iter().map(name).collect::<Vec<_>>().join(" + ")
}

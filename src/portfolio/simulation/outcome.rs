//! What the projects bring of one outcome, laid out for simulation.

use super::column::Column;
use super::subset::Subset;
use crate::distribution::Distribution;
use crate::portfolio::instance::Portfolio;
use crate::portfolio::instance::project::Payoff;

/// `f32` adds whole numbers exactly up to here.
const EXACT_UP_TO: f64 = (1 << 24) as f64;
/// The share of their size by which sums may be off, in `f32` and in `f64`.
const DRAWN_ROUNDING: f64 = 4e-7;
const CERTAIN_ROUNDING: f64 = 1e-13;

/// Each list has an entry for every project.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub columns: Vec<Column>,
    pub means: Vec<f64>,
    pub variances: Vec<f64>,
    /// The projects for which it is left to chance.
    pub uncertain: Subset,
    /// Where each of those stands among them.
    pub ranks: Vec<usize>,
    has_whole_atoms: bool,
}

/// The part of a total that is known without drawing.
#[derive(Clone, Copy)]
pub(crate) struct Base {
    pub total: f64,
    /// A total that is this near to a limit is at it: 0.1 and 0.2 are not over 0.3.
    pub rounding: f64,
}

impl Outcome {
    pub fn new(portfolio: &Portfolio, name: &str) -> Self {
        let nothing = Payoff::new(Distribution::default());
        let payoffs: Vec<&Payoff> =
            portfolio.projects.iter().map(|project| project.outcomes.get(name).unwrap_or(&nothing)).collect();
        let mut uncertain = Subset::empty(payoffs.len());
        let mut ranks = Vec::new();
        for (project, payoff) in payoffs.iter().enumerate() {
            ranks.push(uncertain.count());
            if !payoff.is_fixed() {
                uncertain.flip(project);
            }
        }
        Self {
            columns: payoffs.iter().map(|payoff| Column::new(payoff)).collect(),
            means: payoffs.iter().map(|payoff| payoff.mean()).collect(),
            variances: payoffs.iter().map(|payoff| if payoff.is_fixed() { 0.0 } else { payoff.variance() }).collect(),
            has_whole_atoms: uncertain.projects().all(|project| has_whole_atoms(&payoffs[project].amount)),
            uncertain,
            ranks,
        }
    }

    #[inline]
    pub fn base(&self, chosen: &Subset) -> Base {
        let mut total = 0.0;
        let mut size = 0.0;
        let mut atoms = 0.0;
        for project in chosen.projects() {
            let column = &self.columns[project];
            total += column.certain;
            size += column.certain.abs();
            atoms += column.largest_atom;
        }
        let is_exact = self.has_whole_atoms && atoms <= EXACT_UP_TO;
        let share_of_atoms = if is_exact { CERTAIN_ROUNDING } else { DRAWN_ROUNDING };
        Base { total, rounding: CERTAIN_ROUNDING * size + share_of_atoms * atoms }
    }
}

fn has_whole_atoms(amount: &Distribution) -> bool {
    match amount {
        Distribution::Empirical(values) => values.iter().all(|value| value.fract() == 0.0),
        _ => !amount.is_fixed() || amount.mean().fract() == 0.0,
    }
}

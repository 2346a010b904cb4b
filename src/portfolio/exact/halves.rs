//! One outcome's total over a selection, as a fixed amount and two uncertain halves.
//!
//! One half is of the projects with odd numbers, and the other of those with even numbers. Twenty projects have a
//! million selections but only 2,048 halves, and a goal's value needs just one pass over the two.

use super::atoms::Rounded;
use super::total::Total;
use crate::portfolio::instance::Portfolio;
use crate::portfolio::instance::goal::{Goal, Measure};
use crate::portfolio::instance::project::Payoff;
use std::collections::HashMap;
use std::sync::Arc;

/// Sums of up to so many payoffs are remembered.
const LONGEST_REMEMBERED: usize = 10;
/// All are forgotten when they have more atoms and pieces than this, which is about 25 MB.
const MOST_REMEMBERED: usize = 500_000;
/// Making an atom or a piece takes about so many times as long as reading it.
const WORK_OF_MAKING: u64 = 30;
/// A chance this close to 0 or 1 differs from it only by rounding.
const ROUNDING: f64 = 1e-12;

/// The total is the sum of `fixed` and the two `uncertain` amounts, which are independent.
#[derive(Clone)]
pub(super) struct Halves {
    pub fixed: Rounded,
    pub uncertain: [Arc<Total>; 2],
    uncertain_mean: f64,
}

impl Halves {
    /// The value of a goal that has a limit.
    pub fn value(&self, goal: &Goal) -> f64 {
        let [odd, even] = &self.uncertain;
        let limit = Rounded::new(goal.limit).minus(self.fixed).snapped();
        let (level, tie) = odd.level_of_sum(even, limit);
        let shortfall = level.shortfall.max(0.0);
        match goal.measure {
            Measure::ChanceUnder => tidy_chance(level.chance),
            Measure::ChanceOver => tidy_chance(1.0 - level.chance - tie),
            Measure::Shortfall => shortfall,
            _ => {
                let excess = Rounded::new(shortfall).plus(Rounded::new(self.uncertain_mean)).minus(limit);
                excess.snapped().value.max(0.0)
            }
        }
    }
}

fn tidy_chance(chance: f64) -> f64 {
    match chance {
        ..ROUNDING => 0.0,
        _ if chance > 1.0 - ROUNDING => 1.0,
        _ => chance,
    }
}

/// What one project adds to the total.
#[derive(Clone)]
struct Term {
    mean: f64,
    /// There is none if it always adds its mean.
    uncertain: Option<Payoff>,
}

/// Adds up one outcome. What it remembers saves time, and changes no bit of any answer.
#[derive(Clone)]
pub(super) struct Adder {
    terms: Vec<Term>,
    /// By the projects' numbers, in the order in which they were added.
    sums: HashMap<Vec<u16>, Arc<Total>>,
    size_of_sums: usize,
    /// The last selection, since several goals may be about one outcome.
    latest: Option<(Vec<u16>, Halves)>,
    /// The work so far, in atoms and pieces read.
    pub work: u64,
}

impl Adder {
    pub fn new(portfolio: &Portfolio, outcome: &str) -> Self {
        let terms = portfolio.projects.iter().map(|project| Term {
            mean: project.mean(outcome),
            uncertain: project.outcomes.get(outcome).filter(|payoff| !payoff.is_fixed()).cloned(),
        });
        Self { terms: terms.collect(), sums: HashMap::new(), size_of_sums: 0, latest: None, work: 0 }
    }

    fn term(&self, number: u16) -> &Term {
        &self.terms[usize::from(number) - 1]
    }

    pub fn mean(&self, selection: &[u16]) -> f64 {
        selection.iter().fold(0.0, |sum, &number| sum + self.term(number).mean)
    }

    pub fn halves(&mut self, selection: &[u16]) -> Halves {
        let halves = match self.latest.take() {
            Some((latest, halves)) if latest == selection => halves,
            _ => self.add_up(selection),
        };
        self.work += halves.uncertain.iter().map(|half| half.size() as u64).sum::<u64>();
        self.latest = Some((selection.to_vec(), halves.clone()));
        halves
    }

    fn add_up(&mut self, selection: &[u16]) -> Halves {
        if self.size_of_sums > MOST_REMEMBERED {
            self.sums.clear();
            self.size_of_sums = 0;
        }
        let mut fixed = Rounded::default();
        let mut uncertain_mean = 0.0;
        let mut numbers = [Vec::new(), Vec::new()];
        for &number in selection {
            let term = self.term(number);
            if term.uncertain.is_some() {
                uncertain_mean += term.mean;
                numbers[usize::from(number % 2 == 0)].push(number);
            } else {
                fixed = fixed.plus(Rounded::new(term.mean));
            }
        }
        let uncertain = numbers.map(|mut half| {
            // Continuous amounts go first: they leave atoms less chance, so that fewer must be kept.
            half.sort_by_key(|&number| self.term(number).uncertain.as_ref().map(|payoff| payoff.amount.has_atoms()));
            self.sum(&half)
        });
        Halves { fixed, uncertain, uncertain_mean }
    }

    fn sum(&mut self, numbers: &[u16]) -> Arc<Total> {
        let (first, rest) = numbers.split_at(numbers.len().min(LONGEST_REMEMBERED));
        let mut sum = self.remembered_sum(first);
        for &number in rest {
            sum = Arc::new(sum.plus(&self.remembered_sum(&[number])));
        }
        sum
    }

    fn remembered_sum(&mut self, numbers: &[u16]) -> Arc<Total> {
        if let Some(sum) = self.sums.get(numbers) {
            return Arc::clone(sum);
        }
        let sum = Arc::new(match numbers {
            [] => Total::zero(),
            [only] => self.term(*only).uncertain.as_ref().map_or_else(Total::zero, Total::of),
            [first @ .., last] => self.remembered_sum(first).plus(&self.remembered_sum(&[*last])),
        });
        self.work += WORK_OF_MAKING * sum.size() as u64;
        self.size_of_sums += sum.size();
        self.sums.insert(numbers.to_vec(), Arc::clone(&sum));
        sum
    }
}

//! The true Pareto front, by giving every affordable selection its true costs.

use super::true_values::TrueValues;
use crate::pareto::{Archive, covers};
use crate::portfolio::instance::Portfolio;
use crate::portfolio::simulation::subset::Subset;

/// The most projects that it takes on: a million selections.
pub(crate) const MOST_PROJECTS: usize = 20;
/// About a millisecond, in the units of [`TrueValues::work`].
const WORK_OF_A_SLICE: u64 = 60_000;
/// The work on a selection, apart from its distributions and the archive.
const WORK_OF_A_SELECTION: u64 = 20;
/// So many members are compared with a point in one unit of work.
const MEMBERS_IN_A_UNIT: usize = 4;
/// Selections that follow one another are alike, so this many of the points that last beat one are tried first.
const RECENT_WINNERS: usize = 32;

pub(crate) struct Enumeration<const R: usize> {
    portfolio: Portfolio,
    values: TrueValues,
    pub archive: Archive<Subset, R>,
    /// The latest comes first.
    recent_winners: Vec<[f64; R]>,
    /// The next selection to try, with a bit for each project.
    next: u32,
    evaluations: u64,
    /// The work so far, apart from that of `values`.
    own_work: u64,
}

impl<const R: usize> Enumeration<R> {
    /// The instance must have `R` goals, and at most [`MOST_PROJECTS`] projects.
    pub fn new(portfolio: &Portfolio) -> Self {
        Self {
            portfolio: portfolio.clone(),
            values: TrueValues::new(portfolio),
            archive: Archive::default(),
            recent_winners: Vec::new(),
            next: 0,
            evaluations: 0,
            own_work: 0,
        }
    }

    /// How many selections have been given their costs.
    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// The share of all selections that has been costed or found too dear.
    pub fn progress(&self) -> f64 {
        f64::from(self.next) / f64::from(self.end())
    }

    /// Does a small piece of work. Returns whether the front is complete.
    pub fn advance(&mut self) -> bool {
        let enough = self.work() + WORK_OF_A_SLICE;
        let mut selection = Vec::new();
        while self.next < self.end() && self.work() < enough {
            selection.clear();
            selection.extend((1..=MOST_PROJECTS as u16).filter(|number| (self.next >> (number - 1)) & 1 == 1));
            if self.portfolio.cost_of(&selection) <= self.portfolio.most_cost() {
                self.offer(&selection);
            }
            self.own_work += WORK_OF_A_SELECTION;
            self.next += 1;
        }
        self.next == self.end()
    }

    fn end(&self) -> u32 {
        1 << self.portfolio.projects.len()
    }

    fn work(&self) -> u64 {
        self.own_work + self.values.work()
    }

    fn offer(&mut self, selection: &[u16]) {
        let costs = self.values.costs(selection).array();
        self.evaluations += 1;
        if let Some(place) = self.recent_winners.iter().position(|winner| covers(winner, &costs)) {
            self.recent_winners[..=place].rotate_right(1);
            return;
        }
        let members = self.archive.members();
        self.own_work += (members.len() / MEMBERS_IN_A_UNIT) as u64;
        if let Some(winner) = members.iter().rev().find(|member| covers(&member.estimates, &costs)) {
            self.recent_winners.truncate(RECENT_WINNERS - 1);
            self.recent_winners.insert(0, winner.estimates);
        } else {
            let mut solution = Subset::empty(self.portfolio.projects.len());
            selection.iter().for_each(|&number| solution.flip(usize::from(number) - 1));
            self.archive.offer(&solution, costs);
        }
    }
}

//! The race, which alone decides who is kept.
//!
//! A newcomer meets the stages of the [bank](super::bank) in turn, and drops out as soon as it is behind a member of the
//! archive by more than [chance](super::noise) explains. Whoever lasts joins the [shortlist](super::shortlist).

use super::bank::Bank;
use super::memory::Memory;
use super::noise::Noise;
use super::shortlist::Shortlist;
use super::tally::{Standing, Tally};
use crate::problem::Neighbourhood;
use crate::solvers::{BudgetSpent, Evaluator};
use derive_where::derive_where;
use std::array::from_fn;

/// A newcomer drops out when it is this many σ behind. A normal error is that large once in 160 times. Less would save
/// evaluations, and lose more good solutions to bad luck.
const HOPELESS_LAG: f64 = 2.5;
/// Two solutions that cost the same in this many scenarios are taken to be tied. In fewer, they often differ by an event
/// that has not happened yet. True ties are common too, and each costs this many evaluations.
const SURE_TIE: u32 = 2048;

/// What became of a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CandidateResult {
    /// Its lower bound was already too poor, so it was not simulated.
    Bounded,
    /// The walk's small sample showed it to be no match for the front.
    Screened,
    /// It has been raced before.
    Known,
    /// It dropped out of the race, after this many scenarios.
    Outraced(u32),
    /// It was kept, after this many scenarios.
    Kept(u32),
}

/// How a race ended.
pub(super) struct RaceEnd<const R: usize> {
    pub verdict: CandidateResult,
    /// The newcomer's costs on the whole bank, or a prediction of them. `None` if it did not run.
    pub estimates: Option<[f64; R]>,
}

#[derive_where(Clone; P::Scenarios)]
pub(super) struct Race<P: Neighbourhood<R>, const R: usize> {
    pub bank: Bank<P, R>,
    pub shortlist: Shortlist<P::Solution, R>,
    raced: Memory,
    /// How many members have yet to meet the newest stage.
    untested: usize,
    /// The evaluations spent on newcomers.
    spent: u64,
}

impl<P: Neighbourhood<R>, const R: usize> Race<P, R> {
    pub fn new(problem: &P, most_on_front: usize) -> Self {
        let shortlist = Shortlist::new(Noise::of(problem), most_on_front);
        Self { bank: Bank::new(), shortlist, raced: Memory::new(), untested: 0, spent: 0 }
    }

    /// Lets the bank grow, or takes one member through its newest stage. Returns whether it did either.
    #[inline]
    pub fn maintain(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<bool, BudgetSpent> {
        if self.untested > 0 {
            self.retest_one(evaluator)?;
            return Ok(true);
        }
        let members = self.shortlist.records.len();
        let grew = self.bank.grow_if_due(evaluator, members, self.spent);
        if grew {
            self.untested = members;
            self.raced.clear();
        }
        Ok(grew)
    }

    fn retest_one(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let index = self.untested - 1;
        let solution = &self.shortlist.archive.members()[index].solution;
        self.bank.advance(evaluator, solution, &mut self.shortlist.records[index].tally)?;
        self.untested = index;
        if self.untested == 0 {
            self.shortlist.adopt_means();
        }
        Ok(())
    }

    /// Races `solution`, and keeps it if it stays close to the front.
    pub fn enter(
        &mut self,
        evaluator: &mut Evaluator<P, R>,
        solution: &P::Solution,
    ) -> Result<RaceEnd<R>, BudgetSpent> {
        let raced_before = self.raced.meet(solution) && !self.shortlist.front.is_empty();
        if raced_before || self.shortlist.archive.contains(solution) {
            return Ok(RaceEnd { verdict: CandidateResult::Known, estimates: None });
        }
        let mut tally = Tally::default();
        let mut mean = [0.0; R];
        for stage in 0..self.bank.stages() {
            let spent_before = evaluator.spent();
            self.bank.advance(evaluator, solution, &mut tally)?;
            self.spent += evaluator.spent() - spent_before;

            let standing = tally.after(stage);
            mean = standing.mean;
            if let Some(predicted) = self.defeat(&standing, stage) {
                self.shortlist.archive.note(predicted);
                return Ok(RaceEnd {
                    verdict: CandidateResult::Outraced(standing.scenarios),
                    estimates: Some(predicted),
                });
            }
        }
        self.shortlist.archive.note(mean);
        self.shortlist.add(solution.clone(), tally);
        Ok(RaceEnd { verdict: CandidateResult::Kept(self.bank.scenarios()), estimates: Some(mean) })
    }

    /// If a member is hopelessly far ahead of the `newcomer` after this `stage`, what the newcomer would probably cost on
    /// the whole bank.
    fn defeat(&self, newcomer: &Standing<R>, stage: usize) -> Option<[f64; R]> {
        for (member, record) in self.shortlist.archive.members().iter().zip(&self.shortlist.records) {
            let theirs = record.tally.after(stage);
            let is_hopeless = self.shortlist.noise.lag(newcomer, &theirs) > HOPELESS_LAG;
            if is_hopeless && !self.tie_may_break(newcomer, &theirs, &member.estimates) {
                return Some(from_fn(|r| member.estimates[r] + newcomer.mean[r] - theirs.mean[r]));
            }
        }
        None
    }

    /// Whether the two tie in a cost, and the member may yet meet a rare event that the newcomer is spared.
    fn tie_may_break(&self, newcomer: &Standing<R>, member: &Standing<R>, estimates: &[f64; R]) -> bool {
        (0..R).any(|r| {
            let is_tie = (newcomer.mean[r] - member.mean[r]).abs() <= self.shortlist.noise.rounding();
            let is_early = newcomer.scenarios < SURE_TIE.min(self.bank.scenarios());
            is_tie && estimates[r] > 0.0 && (is_early || newcomer.mean[r] == 0.0)
        })
    }
}

//! The true costs of a run's archive, which changes while they are being worked out.

use super::Clock;
use super::scorer::Scorer;
use crate::any_instance::{AnyInstance, Solution};
use crate::pareto::costs::Costs;

pub(super) struct ArchiveScores {
    scorer: Scorer,
    /// The revision of the archive that is being scored.
    revision: Option<u64>,
    /// Its members that have not had their turn.
    waiting: Vec<Solution>,
}

impl ArchiveScores {
    pub fn new(instance: &AnyInstance) -> Self {
        Self { scorer: Scorer::new(instance), revision: None, waiting: Vec::new() }
    }

    pub fn known(&self, solution: &[u16]) -> Option<Costs> {
        self.scorer.known(solution)
    }

    pub fn is_about(&self, revision: u64) -> bool {
        self.revision == Some(revision)
    }

    /// Turns to the `members` of another `revision`.
    pub fn turn_to(&mut self, revision: u64, members: Vec<Solution>) {
        self.scorer.keep_only(&members);
        self.revision = Some(revision);
        self.waiting = members;
    }

    /// For a run that has gone back in time, where a revision's number may come up again.
    pub fn forget_revision(&mut self) {
        self.revision = None;
    }

    /// Works until the `deadline`, and a little in any case. Returns whether all are known.
    pub fn advance(&mut self, deadline: f64, clock: Clock) -> bool {
        let done = self.scorer.score(&self.waiting, deadline, clock);
        self.waiting.drain(..done);
        self.waiting.is_empty()
    }
}

//! The fronts on the page, read together: the run's, and the one from the background.

use super::lane::Lane;
use super::session::{Phase, Session};
use super::truth::Truth;
use crate::run::AnyOutcome;
use crate::worker::protocol::Found;

#[derive(Clone, Copy)]
pub(crate) struct Fronts<'a> {
    pub session: &'a Session,
    pub truth: &'a Truth,
}

impl<'a> Fronts<'a> {
    /// The lanes to draw: the run's, or else the answer that the page has found by itself.
    pub fn lanes(self) -> &'a [Lane] {
        match (self.session.lanes(), self.truth.lane()) {
            ([], Some(answer)) if self.truth.is_answer() => std::slice::from_ref(answer),
            (lanes, _) => lanes,
        }
    }

    /// The lane whose solutions can be chosen.
    pub fn lead(self) -> Option<&'a Lane> {
        self.lanes().first()
    }

    pub fn found(self) -> &'a [Found] {
        self.lead().map_or(&[], Lane::found)
    }

    /// A large instance has nothing to choose from until a run has found some.
    pub fn needs_run_for_answer(self) -> bool {
        !self.truth.can_answer() || self.session.is_under_way()
    }

    /// A finished result for the instance as it stands.
    pub fn outcome(self) -> Option<AnyOutcome> {
        let is_finished = match self.session.phase() {
            Phase::Idle => self.truth.lane().is_some(),
            phase => phase == Phase::Finished,
        };
        self.lead().filter(|_| is_finished).map(Lane::outcome)
    }
}

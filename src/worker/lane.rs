//! One run of a race, which can be taken to any of its moments.
//!
//! A solver is deterministic, so a moment is reached by going on from a copy made before it. Copies are kept at even
//! intervals of searching time. When there are too many, every other one goes, so memory stays bounded.

use super::milestones::MilestoneLog;
use super::protocol::{Found, LaneState};
use crate::Error;
use crate::any_instance::AnyInstance;
use crate::run::{Bookmark, Clock, Kept, Limit, Observer, Run, Until};

/// The seconds of searching between copies, at first.
const FIRST_INTERVAL: f64 = 0.01;
const MOST_COPIES: usize = 128;
/// The bytes that a lane's copies may take. A copy is judged to take a fixed part, a part for each customer or project,
/// a part for each road's pheromone, and a part for each member of the archive.
const ROOM: usize = 24 << 20;
const FIXED_BYTES: usize = 150_000;
const BYTES_PER_NODE: usize = 1000;
const BYTES_PER_ROAD: usize = 20;
const BYTES_PER_MEMBER: usize = 200;

/// What watches a lane's search.
struct LaneObserver {
    milestones: MilestoneLog,
    copies: Vec<Bookmark>,
    /// Of a copy whose archive is empty.
    least_bytes: usize,
    interval: f64,
    last_step: u64,
}

impl Observer for LaneObserver {
    fn limit(&self) -> Limit {
        Limit { evaluations: self.milestones.next_milestone(), steps: self.last_step }
    }

    fn observe(&mut self, run: &Run) {
        self.milestones.observe(run);
        let (steps, seconds) = self.copies.last().map_or((0, 0.0), |copy| (copy.steps(), copy.seconds()));
        if run.is_searching() && run.steps() > steps && run.seconds() >= seconds + self.interval {
            self.keep_copy(run);
        }
    }
}

impl LaneObserver {
    fn keep_copy(&mut self, run: &Run) {
        let Some(copy) = run.bookmark() else { return };
        self.copies.push(copy);
        let bytes = self.least_bytes + BYTES_PER_MEMBER * run.member_count();
        if self.copies.len() > (ROOM / bytes).clamp(1, MOST_COPIES) {
            self.copies = self.copies.drain(..).skip(1).step_by(2).collect();
            self.interval *= 2.0;
        }
    }
}

pub(super) struct Lane {
    pub run: Run,
    observer: LaneObserver,
    /// The revision of the archive that the page has, with its true values.
    sent: Option<u64>,
    /// It has not gone past the first step at which this share was spent.
    aimed_at: f64,
}

impl Lane {
    pub fn new(run: Run, milestones: MilestoneLog, instance: &AnyInstance) -> Self {
        let nodes = instance.size();
        let roads = instance.as_tours().map_or(0, |_| nodes * nodes);
        let least_bytes = FIXED_BYTES + BYTES_PER_NODE * nodes + BYTES_PER_ROAD * roads;
        let observer =
            LaneObserver { milestones, copies: Vec::new(), least_bytes, interval: FIRST_INTERVAL, last_step: u64::MAX };
        Self { run, observer, sent: None, aimed_at: 0.0 }
    }

    pub fn milestones(&mut self) -> &mut MilestoneLog {
        &mut self.observer.milestones
    }

    pub fn lags(&self) -> bool {
        self.observer.milestones.lags()
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub fn copies(&self) -> usize {
        self.observer.copies.len()
    }

    /// Returns whether it got there before the deadline.
    pub fn search(&mut self, until: Until, deadline: f64, clock: Clock) -> bool {
        self.search_up_to(u64::MAX, until, deadline, clock)
    }

    /// The same, but it stops at `last_step` in any case.
    pub fn search_up_to(&mut self, last_step: u64, until: Until, deadline: f64, clock: Clock) -> bool {
        self.observer.last_step = last_step;
        self.aimed_at = if let Until::Share(share) = until { self.aimed_at.max(share) } else { 1.0 };
        self.run.search_observed(until, deadline, clock, &mut self.observer)
    }

    /// Gets as near as the copies allow to the moment after so many steps, without passing it.
    pub fn approach_step(&mut self, steps: u64) -> Result<(), Error> {
        self.approach(self.run.steps() <= steps, |copy| copy.steps() <= steps)
    }

    /// The same for the first moment at which `share` of the budget is spent.
    pub fn approach_share(&mut self, share: f64) -> Result<(), Error> {
        self.approach(self.aimed_at <= share, |copy| copy.progress() < share)
    }

    fn approach(&mut self, is_before: bool, copy_is_before: impl Fn(&Bookmark) -> bool) -> Result<(), Error> {
        let copy = self.observer.copies.iter().rfind(|copy| copy_is_before(copy));
        if is_before && copy.is_none_or(|copy| copy.steps() <= self.run.steps()) {
            return Ok(());
        }
        self.sent = None;
        self.aimed_at = 0.0;
        self.run.return_to(copy)
    }

    /// Has the next state carry the solutions, whether or not they have changed.
    pub fn resend(&mut self) {
        self.sent = None;
    }

    pub fn state(&mut self, is_scoring: bool, finished: bool) -> LaneState {
        let run = &self.run;
        let revision = run.revision();
        let found = |member: Kept| Found {
            costs: run.true_costs(&member).unwrap_or(member.estimates),
            estimates: Some(member.estimates),
            solution: member.solution,
        };
        let found = if self.sent == Some(revision) {
            None
        } else if finished {
            Some(run.outcome().front)
        } else {
            Some(run.members().into_iter().map(found).collect())
        };
        self.sent = (!is_scoring).then_some(revision);
        LaneState {
            steps: run.steps(),
            progress: run.progress(),
            evaluations: run.evaluations(),
            seconds: run.seconds(),
            found,
            archived: run.member_count(),
            is_scoring,
            milestones: self.observer.milestones.take_scored(),
            milestones_lag: self.observer.milestones.lags(),
            recent: run.recent(),
            shortfall: run.shortfall(),
            console: run.console().cloned(),
        }
    }
}

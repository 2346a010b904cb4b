//! One to four runs side by side, at the pace that the page has ordered.

use super::lane::Lane;
use super::milestones::MilestoneLog;
use super::protocol::{Order, Purpose, Snapshot};
use super::seek::{Seek, until};
use crate::Error;
use crate::formats::compact;
use crate::formats::result_json::settings_from_json;
use crate::run::scorer::Scorer;
use crate::run::tape_set::TapeSet;
use crate::run::{Clock, Run, Until};

/// Up to this many customers or projects, true values are worked out while the search goes on.
const SCORED_LIVE: usize = 30;
/// The seconds that a snapshot may spend on true values, and the seconds that milestones get while the search is busy.
const SNAPSHOT_SCORING: f64 = 0.002;
const BUSY_SCORING: f64 = 0.0002;
/// A seek that takes longer than this many seconds shows how far it has got.
const QUIET_SEEK: f64 = 0.25;
/// No lane gets further ahead than this share of the budget.
const LARGEST_LEAD: f64 = 0.005;
/// Seconds between snapshots. Large archives are dear to send, and at full speed drawing should not slow the search.
const INTERVAL_PER_PART: f64 = 1e-4;
const INTERVAL_PER_MEMBER: f64 = 1e-4;
const INTERVAL_AT_FULL_SPEED: f64 = 0.05;

/// What a job wants after its slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Demand {
    Nothing,
    /// It is ahead of its pace.
    Later,
    More,
}

pub(super) struct RunGroup {
    /// How many customers or projects the instance has.
    size: usize,
    purpose: Purpose,
    lanes: Vec<Lane>,
    order: Order,
    orders: u32,
    seek: Option<Seek>,
    /// How much of the paced playing time has gone, and when that was last worked out.
    played: f64,
    played_at: f64,
    finished: bool,
    watching: bool,
    /// Whether the page must hear how things stand, whether or not it has drawn the last snapshot.
    owes_snapshot: bool,
    seen: bool,
    last_snapshot: f64,
}

impl RunGroup {
    pub fn new(instance: &str, lanes: &[String], purpose: Purpose, tape_set: &TapeSet) -> Result<Self, Error> {
        let instance = compact::read_any(instance)?;
        let lane = |settings: &String| {
            let settings = settings_from_json(settings)?;
            let run = Run::with_tape_set(instance.clone(), &settings, Some(tape_set))?;
            let is_scored = purpose == Purpose::Shown && instance.size() <= SCORED_LIVE && !run.is_exact();
            let budget = (!settings.algorithm.enumerates()).then_some(settings.budget);
            let milestones = MilestoneLog::new(is_scored.then(|| Scorer::new(&instance)), budget);
            Ok(Lane::new(run, milestones, &instance))
        };
        Ok(Self {
            lanes: lanes.iter().map(lane).collect::<Result<_, Error>>()?,
            size: instance.size(),
            purpose,
            order: Order::Rest,
            orders: 0,
            seek: None,
            played: 0.0,
            played_at: 0.0,
            finished: false,
            watching: false,
            owes_snapshot: false,
            seen: true,
            last_snapshot: f64::NEG_INFINITY,
        })
    }

    pub fn obey(&mut self, order: Order, now: f64) -> Result<(), Error> {
        self.orders += 1;
        self.order = order;
        self.owes_snapshot |= self.finished && order == Order::Rest;
        self.seek = match order {
            Order::GoTo(moment) => {
                self.finished = false;
                self.lanes.iter_mut().for_each(Lane::resend);
                self.last_snapshot = now + QUIET_SEEK;
                Some(Seek::to(moment, &mut self.lanes[0])?)
            }
            // A paused race stands at a moment that can be come back to.
            Order::Rest if !self.finished => Some(Seek::align_rivals(&mut self.lanes)?),
            _ => None,
        };
        self.played = self.progress().sqrt();
        self.played_at = now;
        Ok(())
    }

    pub fn watch(&mut self, watching: bool) {
        self.watching = watching;
        self.owes_snapshot |= self.orders > 0;
    }

    pub fn mark_seen(&mut self) {
        self.seen = true;
    }

    /// That of the lane that is furthest behind.
    fn progress(&self) -> f64 {
        self.lanes.iter().map(|lane| lane.run.progress()).fold(1.0, f64::min)
    }

    fn lags(&self) -> bool {
        self.lanes.iter().any(Lane::lags)
    }

    fn is_searching(&self) -> bool {
        self.lanes.iter().any(|lane| lane.run.is_searching())
    }

    /// Works until the deadline, and reports if a snapshot is due.
    pub fn work(&mut self, deadline: f64, clock: Clock) -> Result<(Demand, Option<Snapshot>), Error> {
        let was_at_work = self.order != Order::Rest || self.lags();
        let mut demand = self.search(deadline, clock)?;
        // What the page waits for comes first.
        if self.lags() && !self.owes_snapshot {
            let deadline = deadline.max(clock() + BUSY_SCORING);
            for lane in &mut self.lanes {
                lane.milestones().score(deadline, clock);
            }
            self.owes_snapshot |= self.order == Order::Rest && !self.lags();
        }
        if self.lags() {
            demand = Demand::More;
        }
        let is_due = was_at_work && self.seen && clock() - self.last_snapshot >= self.snapshot_interval();
        let is_wanted = self.purpose == Purpose::Shown || self.finished;
        Ok((demand, (is_wanted && (self.owes_snapshot || is_due)).then(|| self.snapshot(clock))))
    }

    fn snapshot_interval(&self) -> f64 {
        let members = self.lanes.iter().map(|lane| lane.run.member_count()).max().unwrap_or(0);
        let for_size = (INTERVAL_PER_PART * self.size as f64).max(INTERVAL_PER_MEMBER * members as f64);
        if self.order == Order::FullSpeed { for_size.max(INTERVAL_AT_FULL_SPEED) } else { for_size }
    }

    fn search(&mut self, deadline: f64, clock: Clock) -> Result<Demand, Error> {
        while let Some(seek) = self.seek {
            self.seek = seek.advance(&mut self.lanes, deadline, clock)?;
            if self.seek.is_some() && clock() >= deadline {
                return Ok(Demand::More);
            }
            if self.seek.is_none() && self.is_searching() {
                return Ok(self.come_to_rest());
            }
        }
        match self.order {
            Order::Rest if self.finished || self.is_searching() => return Ok(Demand::Nothing),
            _ if !self.is_searching() => {
                self.finished = self.lanes.iter_mut().all(|lane| lane.run.score(deadline, clock));
                if self.finished {
                    self.lanes.iter_mut().for_each(Lane::resend);
                    return Ok(self.come_to_rest());
                }
            }
            Order::Rest | Order::GoTo(_) => return Ok(self.come_to_rest()),
            Order::Step(grain) => {
                if self.lanes[0].search(Until::Next(grain), deadline, clock) {
                    self.seek = Some(Seek::align_rivals(&mut self.lanes)?);
                }
            }
            Order::Play(seconds) => {
                let now = clock();
                self.played = (self.played + (now - self.played_at) / seconds).min(1.0);
                self.played_at = now;
                // Most of a front is found early, so playing starts slowly.
                if self.catch_up(self.played * self.played, deadline, clock) && self.played < 1.0 {
                    return Ok(Demand::Later);
                }
            }
            Order::FullSpeed => {
                self.catch_up(1.0, deadline, clock);
            }
        }
        Ok(Demand::More)
    }

    fn come_to_rest(&mut self) -> Demand {
        self.order = Order::Rest;
        self.owes_snapshot = true;
        Demand::Nothing
    }

    /// Brings all lanes to `share` side by side. Returns whether they got there before the deadline.
    fn catch_up(&mut self, share: f64, deadline: f64, clock: Clock) -> bool {
        let lead = if self.lanes.len() > 1 { LARGEST_LEAD } else { 1.0 };
        loop {
            let next = share.min(self.progress() + lead);
            if !self.lanes.iter_mut().all(|lane| lane.search(until(next), deadline, clock)) {
                return false;
            }
            if next >= share || clock() >= deadline {
                return next >= share;
            }
        }
    }

    fn snapshot(&mut self, clock: Clock) -> Snapshot {
        let is_scored_live = self.size <= SCORED_LIVE;
        let mut lanes = Vec::new();
        for lane in &mut self.lanes {
            let is_scoring = is_scored_live && !lane.run.score(clock() + SNAPSHOT_SCORING, clock);
            lanes.push(lane.state(is_scoring, self.finished));
        }
        let resting = self.order == Order::Rest && self.seek.is_none();
        // A run at rest goes on reporting until its true values are all there.
        self.owes_snapshot = resting && lanes.iter().any(|lane| lane.is_scoring);
        self.seen = false;
        self.last_snapshot = clock();
        let insight = self.watching.then(|| self.lanes[0].run.insight());
        Snapshot { orders: self.orders, resting, finished: self.finished, lanes, insight }
    }

    pub fn owes_snapshot(&self) -> bool {
        self.owes_snapshot && self.purpose == Purpose::Shown
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
#[test]
fn copies_of_a_run_stay_few_however_long_it_goes_on() {
    let instance = compact::write(&crate::tsptw::Recipe::default().generate().unwrap());
    // Not for translation: a test.
    let mut race = RunGroup::new(
        &instance,
        &[r#"{"algorithm": "random", "evaluations": 1e15}"#.into()],
        Purpose::Shown,
        &TapeSet::default(),
    )
    .unwrap();
    let time = std::cell::Cell::new(0.0);
    let clock = || time.replace(time.get() + 1.0);
    race.obey(Order::FullSpeed, 0.0).unwrap();
    for _ in 0..3000 {
        race.work(clock(), &clock).unwrap();
    }
    assert!((50..=128).contains(&race.lanes[0].copies()), "{}", race.lanes[0].copies());
}

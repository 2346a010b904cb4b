//! The true front, worked out in the background, and the scores of runs against it.

use super::App;
use super::helper::{Helper, Role, fresh_id};
use super::lane::Lane;
use crate::formats::result_json::settings_to_json;
use crate::pareto::{front_of, hypervolume, q1, reference_point};
use crate::run::{Algorithm, Budget, Settings};
use crate::tsptw::Point;
use crate::web::glue::now;
use crate::web::protocol::{Found, Request, Snapshot};

/// At these sizes enumeration cannot keep up with a hand, so an edit gets a quick local search first.
const SKETCHED: std::ops::RangeInclusive<usize> = 11..=60;
/// During a drag, a search this young is left to finish, or none ever would.
const GRACE: f64 = 0.25;

#[derive(Default)]
pub(super) struct Truth {
    pub helper: Helper,
    pub lane: Option<Lane>,
    /// Whether the instance was edited, so that the front is shown as the answer and not as a ghost.
    pub is_answer: bool,
    /// The search under way: its id, its settings, and when it began.
    pending: Option<(u32, Settings, f64)>,
    /// Whether a search is wanted that has not begun.
    outdated: bool,
    /// Whether the lane is a quick search's front for the instance as it stands.
    sketched: bool,
    /// What lanes are scored against.
    reference: Vec<Point>,
}

impl Truth {
    /// Whether the instance as it stands has yet to get a front.
    pub fn is_stale(&self) -> bool {
        !self.sketched && (self.outdated || self.pending.is_some())
    }

    pub fn is_waiting(&self) -> bool {
        self.outdated
    }

    /// The editor has opened: the front is shown as the answer, so there is a tour to watch from the first change on.
    pub fn answer_from_now_on(&mut self) {
        self.outdated |= self.lane.is_none();
        self.is_answer = true;
    }

    /// The true front, or nothing if it is not known.
    pub fn exact(&self) -> &[Found] {
        self.lane.as_ref().filter(|lane| lane.settings.algorithm == Algorithm::Exact).map_or(&[], |lane| &lane.tours)
    }

    /// The instance has changed. After a small edit the old front stays in view until the new one comes.
    pub fn outdate(&mut self, edited: bool, same_customers: bool) {
        (self.outdated, self.is_answer) = (true, edited);
        if std::mem::take(&mut self.sketched) {
            self.pending = None;
        }
        if !(edited && same_customers) {
            (self.lane, self.pending) = (None, None);
        }
    }
}

impl App {
    pub(super) fn seek_truth(&mut self) {
        let (truth, customers) = (&mut self.truth, self.setup.instance.customers());
        if !truth.outdated
            || !self.stage.on_screen
            || truth.pending.as_ref().is_some_and(|(.., began)| now() - began < GRACE)
        {
            return;
        }
        (truth.outdated, truth.pending, truth.helper.busy) = (false, None, false);
        let settings = match Algorithm::Exact.check(customers) {
            _ if truth.is_answer && !truth.sketched && SKETCHED.contains(&customers) => {
                Settings::new(Algorithm::Pls).with_budget(Budget::Evaluations(2_000_000))
            }
            Ok(()) => Settings::new(Algorithm::Exact),
            Err(_) => return truth.helper.tell(Request::Stop),
        };
        let (id, instance) = (fresh_id(), self.derived.json(&self.setup.instance).to_owned());
        truth.helper.wake(&self.loader, Role::Truth);
        truth.helper.tell(Request::Start { id, instance, lanes: vec![settings_to_json(&settings)] });
        truth.pending = Some((id, settings, now()));
        self.pace_truth();
    }

    pub(super) fn pace_truth(&mut self) {
        if self.truth.pending.is_some() {
            self.truth.helper.busy = self.stage.on_screen;
            self.truth.helper.tell(if self.stage.on_screen { Request::Play(None) } else { Request::Pause });
        }
    }

    pub(super) fn on_truth(&mut self, mut snapshot: Snapshot) {
        let finished = self.truth.pending.take_if(|(id, ..)| snapshot.finished && *id == snapshot.id);
        if let Some(((_, settings, _), state)) = finished.zip(snapshot.lanes.pop()) {
            // Unless the instance has changed again, the true front may follow the sketch.
            self.truth.sketched = settings.algorithm == Algorithm::Pls && !self.truth.outdated;
            self.truth.outdated |= self.truth.sketched;
            self.truth.lane.insert(Lane::new(settings)).take(state);
            self.truth.helper.busy = false;
            self.canvases.run_changed(self.truth.is_answer);
        }
    }

    pub(super) fn on_truth_failed(&mut self, message: &str) {
        (self.truth.pending, self.truth.helper.busy) = (None, false);
        self.notify(&[format!("{message} The true front is not shown for this instance.")], true);
    }

    /// Scores what is new in each lane's history: by Q1 against the true front, else by hypervolume against the best
    /// that any lane has.
    pub(super) fn score_lanes(&mut self) {
        let exact: Vec<Point> = self.truth.exact().iter().map(|found| found.costs).collect();
        let (lanes, known) = (&mut self.session.lanes, !exact.is_empty());
        let pinned = self.session.pinned.iter().flat_map(|(_, front)| front);
        let reference = if known {
            exact
        } else {
            front_of(&lanes.iter().flat_map(Lane::front).chain(pinned).copied().collect::<Vec<_>>(), 0.0)
        };
        if reference != self.truth.reference {
            lanes.iter_mut().for_each(|lane| lane.scores.clear());
            self.truth.reference = reference;
        }
        for index in 0..self.session.lanes.len() {
            let lane = &self.session.lanes[index];
            let scores = self.scores(&mut lane.history[lane.scores.len()..].iter().map(|(_, front)| front.as_slice()));
            self.session.lanes[index].scores.extend(scores);
        }
    }

    pub(super) fn scores(&self, fronts: &mut dyn Iterator<Item = &[Point]>) -> Vec<f64> {
        let reference = &self.truth.reference;
        if !self.truth.exact().is_empty() {
            return fronts.map(|front| q1(front, reference, self.derived.tolerance)).collect();
        }
        let corner = reference_point(reference);
        let whole = hypervolume(reference, &corner).max(f64::MIN_POSITIVE);
        fronts.map(|front| (hypervolume(front, &corner) / whole).min(1.0)).collect()
    }
}

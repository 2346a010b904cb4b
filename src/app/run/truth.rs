//! The front to aim at, worked out in the background: the true one, or a quick local search's where that is out of reach.
//! While an instance is edited, it is also the answer that is shown.

use super::lane::Lane;
use super::session::Session;
use crate::AnyInstance;
use crate::app::document::current::{Document, Stamp};
use crate::app::page::activity::TruthRole;
use crate::app::page::effect::Effect;
use crate::app::page::made_for::MadeFor;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::formats::result_json::settings_to_json;
use crate::pareto::costs::Costs;
use crate::run::{Algorithm, Budget, Settings};
use crate::words::{phrase, sentences};
use crate::worker::protocol::{Found, JobId, Order, Purpose, Reply, Request};
use std::ops::RangeInclusive;

/// At these sizes enumeration cannot keep up with a hand, so an edit gets a quick local search first.
const SKETCHED: RangeInclusive<usize> = 11..=60;
const SKETCHED_IN_TRAFFIC: RangeInclusive<usize> = 8..=*SKETCHED.end();
const SKETCHED_PROJECTS: RangeInclusive<usize> = 14..=*SKETCHED.end();
const SKETCH_BUDGET: Budget = Budget::Evaluations(2_000_000);
/// The search that stands in for the truth at sizes where that cannot be known.
const REFERENCE_BUDGET: Budget = Budget::Evaluations(10_000_000);
/// During a drag, a search younger than this many seconds is left to finish, or none ever would.
const GRACE: f64 = 0.25;

struct Search {
    job: JobId,
    settings: Settings,
    revision: u64,
    began: f64,
    order: Order,
}

#[derive(Default)]
pub(crate) struct Truth {
    /// The latest front, for a revision of the instance.
    found: MadeFor<u64, Lane>,
    /// The first front that came for this instance, before any edit.
    first: MadeFor<u64, Vec<Costs>>,
    has_first: bool,
    search: Option<Search>,
    stamp: Stamp,
    size: usize,
    is_knowable: bool,
    is_sketched: bool,
    failed_revision: Option<u64>,
    is_answer: bool,
    is_hidden: bool,
    /// Whether there is a run to be scored.
    is_needed: bool,
    /// How many fronts have come.
    arrivals: u64,
}

impl Truth {
    /// The front of the instance as it stands, if that has come.
    pub fn lane(&self) -> Option<&Lane> {
        self.found.current(&self.stamp.revision)
    }

    /// The front from before the latest edit, for as long as its successor is on its way.
    pub fn outdated(&self) -> &[Found] {
        let is_awaited = !self.is_hidden && self.wanted().is_some();
        self.found.outdated(&self.stamp.revision).filter(|_| is_awaited).map_or(&[], Lane::found)
    }

    /// The front as it was before the user's edits, if there have been any.
    pub fn before_edits(&self) -> &[Costs] {
        self.first.outdated(&self.stamp.revision).map_or(&[], Vec::as_slice)
    }

    /// Whether enumeration has found that every tour needs a missing road.
    pub fn has_no_tour(&self) -> bool {
        self.lane().is_some_and(|lane| lane.settings().algorithm.is_exact() && lane.found().is_empty())
    }

    /// The true front, or nothing if it is not known.
    pub fn exact(&self) -> &[Found] {
        self.lane().filter(|lane| lane.settings().algorithm.is_exact()).map_or(&[], Lane::found)
    }

    /// The quick search's front, at a size with no true one.
    pub fn stand_in(&self) -> Option<&Lane> {
        self.lane().filter(|_| !self.is_knowable)
    }

    /// The front that runs are measured against, if it has come.
    pub fn target(&self) -> &[Found] {
        self.stand_in().map_or(self.exact(), Lane::found)
    }

    /// The same, unless the user has yet to ask for it.
    pub fn shown(&self) -> &[Found] {
        if self.is_hidden { &[] } else { self.target() }
    }

    /// Whether the front is shown as the answer, and not as a mark to aim at.
    pub fn is_answer(&self) -> bool {
        self.is_answer
    }

    /// Whether an answer comes by itself at this size.
    pub fn can_answer(&self) -> bool {
        self.size <= *SKETCHED.end()
    }

    pub fn has_failed(&self) -> bool {
        self.failed_revision == Some(self.stamp.revision)
    }

    pub fn is_seeking(&self) -> bool {
        self.search.is_some()
    }

    pub fn arrivals(&self) -> u64 {
        self.arrivals
    }

    pub fn has_job(&self, job: JobId) -> bool {
        self.search.as_ref().is_some_and(|search| search.job == job)
    }

    pub fn follow(&mut self, document: &Document, session: &Session, stage: &Stage, turn: &mut Turn) {
        if self.stamp.lineage != document.stamp().lineage {
            self.found = MadeFor::default();
            self.first = MadeFor::default();
            self.has_first = false;
            self.stop(turn);
        }
        self.stamp = document.stamp();
        self.size = document.size();
        self.is_knowable = document.is_knowable();
        let sketched = match document.instance() {
            AnyInstance::Tours(day) if day.has_traffic() => SKETCHED_IN_TRAFFIC,
            AnyInstance::Tours(_) => SKETCHED,
            AnyInstance::Portfolio(_) => SKETCHED_PROJECTS,
        };
        self.is_sketched = sketched.contains(&self.size);
        // A link that only implies its activity means the front as a mark to aim at.
        self.is_answer = stage.needs().truth == TruthRole::Answer && stage.look().activity.is_some();
        self.is_hidden = stage.needs().truth == TruthRole::Withheld && !stage.reveals_truth();
        self.is_needed = !session.lanes().is_empty() && !session.is_for_call();
        // A script's run has the computer to itself, unless the search is as brief as enumeration is.
        let gives_way = session.is_for_call() && !self.is_knowable;
        let order = if stage.is_on_screen() && !gives_way { Order::FullSpeed } else { Order::Rest };
        if let Some(search) = self.search.as_mut().filter(|search| search.order != order) {
            search.order = order;
            turn.tell(search.job, Request::Order(order));
        }
    }

    /// The search that should come next for the instance as it stands.
    fn wanted(&self) -> Option<Settings> {
        let exact = self.is_knowable.then(|| Settings::new(Algorithm::Exact));
        match self.lane() {
            _ if self.has_failed() => None,
            Some(lane) if lane.settings().algorithm.is_exact() => None,
            None if self.is_answer && self.is_sketched => {
                Some(Settings::new(Algorithm::Pls).with_budget(SKETCH_BUDGET))
            }
            None if !self.is_knowable && self.is_needed => {
                Some(Settings::new(Algorithm::Pls).with_budget(REFERENCE_BUDGET))
            }
            _ => exact,
        }
    }

    /// Starts a search if one is wanted. Once a frame is enough, however fast the edits come.
    pub fn seek(&mut self, document: &Document, stage: &Stage, turn: &mut Turn) {
        let Some(settings) = self.wanted().filter(|_| stage.is_on_screen()) else { return };
        match &self.search {
            Some(search) if search.revision == self.stamp.revision && search.settings == settings => return,
            Some(search) if turn.now() - search.began < GRACE => return turn.emit(Effect::Redraw),
            _ => self.stop(turn),
        }
        let lanes = vec![settings_to_json(&settings)];
        let job = turn.start_job(Request::Search {
            instance: document.text().into(),
            lanes,
            purpose: Purpose::Background,
            script: None,
        });
        self.search =
            Some(Search { job, settings, revision: self.stamp.revision, began: turn.now(), order: Order::Rest });
    }

    fn stop(&mut self, turn: &mut Turn) {
        if let Some(search) = self.search.take() {
            turn.tell(search.job, Request::Stop);
        }
    }

    pub fn hear(&mut self, reply: Reply, turn: &mut Turn) {
        let Some(search) = &self.search else { return };
        match reply {
            Reply::Snapshot(mut snapshot) if snapshot.finished => {
                let mut lane = Lane::new(search.settings.clone());
                lane.take(snapshot.lanes.pop().unwrap_or_default());
                if !self.has_first {
                    self.has_first = true;
                    self.first = MadeFor::new(search.revision, lane.front().to_vec());
                }
                self.found = MadeFor::new(search.revision, lane);
                self.arrivals += 1;
            }
            Reply::Failed(message) => {
                self.failed_revision = Some(search.revision);
                let notice = Notice::error(sentences([message, phrase!("run-truth-not-shown")]));
                turn.notify(notice.about(Topic::Instance));
            }
            _ => return,
        }
        self.stop(turn);
    }
}

//! The messages between the page and a worker. Both run the same module, so the encoding needs no version.

use crate::pareto::costs::Costs;
use crate::run::Grain;
pub(crate) use crate::run::any_outcome::Found;
use crate::run::insight::Insight;
use crate::run::tape::{Chunk, Console, Fault, TapeId};
use crate::study::Finding;
use crate::tsptw::Point;
use crate::words::Phrase;
use serde::{Deserialize, Serialize};

/// One of the apps in a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct AppId(pub usize);

/// A run, a race or a trial. An app never uses a number twice, so a late reply cannot be taken for another job's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct JobId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Ticket {
    pub app: AppId,
    pub job: JobId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ToWorker {
    /// Asks for a sign of life.
    Ping,
    Job(Ticket, Request),
    Tape(Ticket, TapeId, Chunk),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum FromWorker {
    Alive,
    Job(Ticket, Reply),
    /// For the sandbox that writes one of a job's tapes.
    Sandbox(Ticket, TapeId, ToSandbox),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ToSandbox {
    Start {
        instance: String,
        settings: String,
        source: String,
    },
    /// Asks for one more chunk.
    More,
    Stop,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum FromSandbox {
    /// It has found that it is isolated.
    Up,
    /// It is not isolated, or could not be started, for this reason.
    Unfit(String),
    /// The loop on this line has been running for long without a yield.
    LongLoop(u32),
    Chunk(Chunk),
}

/// Instances and settings travel as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Request {
    /// Sets up a run or a race, which waits for an order.
    Search {
        instance: String,
        lanes: Vec<String>,
        purpose: Purpose,
        /// The source, if a lane is a script.
        script: Option<String>,
    },
    /// Begins a job of a study at once.
    Trial {
        instance: String,
        settings: String,
        script: Option<String>,
    },
    /// Finds out whether scripts can be isolated here.
    Probe,
    Order(Order),
    /// Whether snapshots should look inside the first lane's solver.
    Watch(bool),
    /// The last snapshot has been drawn. No other is sent before, unless the run comes to rest.
    Seen,
    /// Forgets the job.
    Stop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Purpose {
    /// The user watches it.
    Shown,
    /// Only its end matters, as for the true front.
    Background,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Order {
    Rest,
    /// Plays the whole run over this many seconds.
    Play(f64),
    FullSpeed,
    Step(Grain),
    GoTo(Moment),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Moment {
    /// After so many steps of the first lane.
    Step(u64),
    /// When this share of the budget has just been spent.
    Share(f64),
    /// The end of the ant, round or period before the present moment.
    Before(Grain),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reply {
    Snapshot(Box<Snapshot>),
    Finding(Finding),
    /// The job is gone, for this reason.
    Failed(Phrase),
    /// A script has failed in a trial.
    Fault(Fault),
    /// The answer to a probe.
    Isolated,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Snapshot {
    /// How many orders had arrived, so that an answer to an earlier one can be recognised.
    pub orders: u32,
    /// Whether the search will go no further until it is told to.
    pub resting: bool,
    pub finished: bool,
    pub lanes: Vec<LaneState>,
    pub insight: Option<Insight>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LaneState {
    pub steps: u64,
    pub progress: f64,
    pub evaluations: u64,
    pub seconds: f64,
    /// The archive, if it has changed; in the end, the outcome's front.
    pub found: Option<Vec<Found>>,
    /// How many solutions the solver keeps, whether or not they are truly unbeaten.
    pub archived: usize,
    /// Whether some of the archive's true values are still being worked out.
    pub is_scoring: bool,
    /// The milestones that have been scored since the last snapshot, and whether earlier ones than now are to come.
    pub milestones: Vec<Milestone>,
    pub milestones_lag: bool,
    /// The estimates of the latest candidates.
    pub recent: Vec<Costs>,
    /// What the search never got round to, once it has ended.
    pub shortfall: Option<Phrase>,
    pub console: Option<Console>,
}

/// The archive's front after so many evaluations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Milestone {
    pub evaluations: u64,
    pub front: Vec<Costs>,
}

/// The first two costs of each, which for tours are all.
pub(crate) fn costs(found: &[Found]) -> Vec<Point> {
    found.iter().map(Found::point).collect()
}

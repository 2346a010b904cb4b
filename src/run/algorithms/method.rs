//! A solver at work, and what it can tell about itself.

use super::models::{Holdable, RunModel};
use super::wording::Wording;
use crate::run::insight::Insight;
use crate::run::tape::Console;
use crate::solvers::Solver;
use crate::words::Phrase;
use serde::{Deserialize, Serialize};

/// A typical step touches each stop or project about this many times.
const PASSES_PER_STEP: u64 = 20;

/// How far one press of Step goes. An algorithm's descriptor names them.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Grain {
    #[default]
    Small,
    Medium,
    Large,
}

/// A solver at work on a model with `R` goals.
pub(crate) trait Method<M: RunModel<R>, const R: usize>: Solver<M, R> + Stepper {
    /// What it has just done, for the page to show.
    fn insight(&self, model: &M, wording: &Wording) -> Insight;

    /// A copy that goes on in the same way. Without one, the page goes back in time by starting again.
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        None
    }
}

/// What a [`Method`] tells of its steps. It needs no model for that, and the defaults suit a simple solver.
pub(crate) trait Stepper: Holdable {
    /// Whether the last step was the end of a `grain`.
    fn has_ended(&self, _grain: Grain) -> bool {
        true
    }

    /// What it has not got round to yet, if its answer is worthless without.
    fn shortfall(&self) -> Option<Phrase> {
        None
    }

    /// About how many stops or projects a step touches, apart from its simulations.
    fn parts_per_step(&self, size: u64) -> u64 {
        PASSES_PER_STEP * size
    }

    /// How many steps it can take before it has to wait for something.
    fn steps_ready(&self) -> u64 {
        u64::MAX
    }

    /// The seconds that its steps so far have taken on another thread.
    fn seconds_elsewhere(&self) -> f64 {
        0.0
    }

    fn console(&self) -> Option<&Console> {
        None
    }

    /// How it stands, if it works out true values instead of sampling.
    fn exactness(&self) -> Option<Exactness> {
        None
    }
}

/// The state of a method whose archive holds true values.
pub(crate) struct Exactness {
    pub progress: f64,
    pub evaluations: u64,
    /// How much of the tolerance its pruning has used up.
    pub allowance: f64,
}

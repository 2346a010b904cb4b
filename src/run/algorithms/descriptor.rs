//! All that the rest of Paretour knows of an algorithm.

use crate::Error;
use crate::run::insight::{Insight, Line};
use crate::run::tape::{Console, Tape};
use crate::solvers::Solver;
use crate::solvers::parameters::Parameter;
use crate::tsptw::{Instance, Model};
use crate::words::Phrase;
use serde::{Deserialize, Serialize};
use std::panic::{RefUnwindSafe, UnwindSafe};

/// A typical step touches each stop about this many times.
const PASSES_PER_STEP: u64 = 20;

#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) struct Descriptor {
    /// Its name in files, links and commands.
    pub name: &'static str,
    /// Its name in tables and legends.
    pub label: Phrase,
    /// What it is, in a plain word or two.
    pub nickname: Phrase,
    /// How it works, in a sentence.
    pub about: Phrase,
    /// Why its score may stay flat for a long time, in a few words. Empty for most.
    pub slow_start: Phrase,
    pub mechanism: Mechanism,
    pub coverage: Coverage,
    pub family: Family,
    pub hue: Hue,
    pub parameters: fn() -> &'static [Parameter],
    /// The menu's entries for what one press of Step can do, from the smallest [`Grain`] up.
    pub grains: &'static [Phrase],
    /// One line a stage.
    pub pseudocode: &'static [Line],
    pub most_customers: usize,
    pub start: fn(&Task) -> Result<Box<dyn Method>, Error>,
    /// Why it cannot do its job with these parameters, if that can be foreseen.
    pub obstacle: fn(Values, &Resources) -> Option<Phrase>,
}

/// What there is to see inside it, and so which parts of an [`Insight`] it fills in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mechanism {
    /// Only the tours that it tries.
    Tours,
    /// Pheromone on the roads, and an ant's choices.
    Pheromone,
    /// Search points, and a temperature that falls.
    Annealing,
}

/// How much of all tours it goes through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coverage {
    /// As many as its budget allows.
    WithinBudget,
    /// Each one, on a sample. All take equally long, so its time can be foreseen.
    EveryTour,
    /// It rules out all others, and ends with the true front.
    TrueFront,
}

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

/// Its group in the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub(crate) enum Family {
    Paper,
    Later,
    Enumeration,
    /// A script from the Lab.
    Own,
}

/// Its colour. Each theme has its own shade of every hue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Hue {
    Blue,
    Pink,
    Olive,
    Orange,
    Teal,
    Slate,
}

/// Gives the value of each of its parameters, by name.
pub(crate) type Values<'a> = &'a dyn Fn(&str) -> f64;

/// What a solver is started on.
pub(crate) struct Task<'a> {
    pub instance: &'a Instance,
    pub model: &'a Model,
    pub values: Values<'a>,
    /// Starts the script, and gives the tape that it writes. Only the page can.
    pub new_tape: Option<&'a dyn Fn() -> Tape>,
}

/// What a run can afford.
pub(crate) struct Resources {
    /// Infinite under a budget of seconds, which cannot be judged before the run.
    pub evaluations: f64,
    pub deterministic: bool,
}

impl Resources {
    /// What a sample of this many scenarios costs.
    pub fn price(&self, scenarios: u32) -> f64 {
        if self.deterministic { 1.0 } else { scenarios.into() }
    }
}

/// A solver at work on tours, and what it can tell about itself. The bounds are those that [`Run`](crate::run::Run) has.
pub(crate) trait Method: Solver<Model, 2> + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// What it has just done, for the page to show.
    fn insight(&self, model: &Model) -> Insight;

    /// A copy that goes on in the same way. Without one, the page goes back in time by starting again.
    fn copy(&self) -> Option<Box<dyn Method>> {
        None
    }

    /// Whether the last step was the end of a `grain`.
    fn has_ended(&self, _grain: Grain) -> bool {
        true
    }

    /// What it has not got round to yet, if its answer is worthless without.
    fn shortfall(&self) -> Option<Phrase> {
        None
    }

    /// About how many stops a step touches, apart from its simulations.
    fn stops_per_step(&self, customers: u64) -> u64 {
        PASSES_PER_STEP * customers
    }

    /// The evaluations that it needs, if it ignores the budget.
    fn own_budget(&self, _instance: &Instance) -> Option<u64> {
        None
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

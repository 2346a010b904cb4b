//! All that the rest of Paretour knows of an algorithm.

use super::method::Method;
use super::models::RunModel;
use super::search::{ModelSearch, Search};
use crate::Error;
use crate::any_instance::AnyInstance;
use crate::run::insight::Line;
use crate::run::tape::Tape;
use crate::solvers::parameters::Parameter;
use crate::tsptw::Instance;
use crate::words::{Phrase, phrase};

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
    /// The menu's entries for what one press of Step can do, from the smallest [`Grain`](super::Grain) up.
    pub grains: &'static [Phrase],
    /// One line a stage.
    pub pseudocode: &'static [Line],
    pub most_customers: usize,
    /// `None` if it works on tours only.
    pub most_projects: Option<usize>,
    pub start: fn(&Task) -> Result<Box<dyn Search>, Error>,
    /// Why it cannot do its job with these parameters, if that can be foreseen.
    pub obstacle: fn(Values, &Resources) -> Option<Phrase>,
}

/// What there is to see inside it, and so which parts of an [`Insight`](crate::run::insight::Insight) it fills in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mechanism {
    /// Only the solutions that it tries.
    Tours,
    /// Pheromone on the roads or projects, and an ant's choices.
    Pheromone,
    /// Search points, and a temperature that falls.
    Annealing,
}

/// How much of all solutions it goes through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coverage {
    /// As many as its budget allows.
    WithinBudget,
    /// Each one, on a sample. All take equally long, so its time can be foreseen.
    EveryTour,
    /// It rules out all others, and ends with the true front.
    TrueFront,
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
    pub instance: &'a AnyInstance,
    pub values: Values<'a>,
    pub seed: u32,
    /// In evaluations.
    pub budget: u64,
    /// Starts the script, and gives the tape that it writes. Only the page can.
    pub new_tape: Option<&'a dyn Fn() -> Tape>,
}

impl Task<'_> {
    pub(super) fn search<M: RunModel<R>, const R: usize>(
        &self,
        method: impl Method<M, R>,
        model: M,
    ) -> Box<dyn Search> {
        Box::new(ModelSearch::new(Box::new(method), model, self.seed, self.budget))
    }

    /// The instance, for an algorithm that works on tours only.
    pub(super) fn day(&self) -> Result<&Instance, Error> {
        self.instance.as_tours().ok_or_else(tours_only)
    }
}

pub(super) fn tours_only() -> Error {
    Error::unsupported(phrase!("solver-tours-only")).mend(phrase!("solver-tours-only-mend"))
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

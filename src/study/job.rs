//! One run of a study, with the true values of its archive noted along the way.

use crate::Error;
use crate::any_instance::AnyInstance;
use crate::pareto::costs::Costs;
use crate::run::any_outcome::costs_of;
use crate::run::tape::Fault;
use crate::run::tape_set::TapeSet;
use crate::run::{Clock, Run, Settings, Until};
use crate::words::phrase;
use serde::{Deserialize, Serialize};

/// The shares of the budget at which convergence is measured.
pub(crate) const CHECKPOINTS: [f64; 10] = [0.001, 0.003, 0.01, 0.03, 0.1, 0.2, 0.4, 0.6, 0.8, 1.0];

/// A piece of a [`Study`](super::Study) that needs nothing from any other.
#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub(super) slot: usize,
    pub(crate) instance: usize,
    pub(crate) settings: Settings,
}

/// What a [`Job`] found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "WrittenFinding", into = "WrittenFinding")]
pub struct Finding {
    /// The front at each checkpoint.
    pub(super) fronts: Vec<Vec<Costs>>,
}

/// Its points are plain lists of numbers.
#[derive(Serialize, Deserialize)]
struct WrittenFinding {
    fronts: Vec<Vec<Vec<f64>>>,
}

impl From<Finding> for WrittenFinding {
    fn from(finding: Finding) -> Self {
        let written = |front: &Vec<Costs>| front.iter().map(|point| point.to_vec()).collect();
        Self { fronts: finding.fronts.iter().map(written).collect() }
    }
}

impl From<WrittenFinding> for Finding {
    fn from(written: WrittenFinding) -> Self {
        let read = |front: Vec<Vec<f64>>| front.into_iter().map(Costs::from_iter).collect();
        Self { fronts: written.fronts.into_iter().map(read).collect() }
    }
}

impl Finding {
    pub(super) fn last(&self) -> &[Costs] {
        self.fronts.last().map_or(&[], Vec::as_slice)
    }
}

/// A job in progress.
pub(crate) struct Trial {
    run: Run,
    checkpoints: &'static [f64],
    finding: Finding,
}

#[cfg_attr(all(target_arch = "wasm32", not(feature = "web")), allow(dead_code))]
impl Trial {
    pub fn new(instance: AnyInstance, settings: &Settings, tape_set: Option<&TapeSet>) -> Result<Self, Error> {
        let checkpoints: &[f64] = if settings.algorithm.is_exact() { &[1.0] } else { &CHECKPOINTS };
        Ok(Self { run: Run::with_tape_set(instance, settings, tape_set)?, checkpoints, finding: Finding::default() })
    }

    /// Why a script's run, which has ended, cannot be scored.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn fault(&self) -> Option<Fault> {
        let empty = || Fault::new(phrase!("script-empty-archive"));
        self.run.console()?.fault.clone().or_else(|| self.run.has_empty_archive().then(empty))
    }

    pub fn advance(&mut self, deadline: f64, clock: Clock) -> Option<Finding> {
        while let Some(&share) = self.checkpoints.get(self.finding.fronts.len()) {
            let until = if share < 1.0 { Until::Share(share) } else { Until::End };
            if !(self.run.search(until, deadline, clock) && self.run.score(deadline, clock)) {
                return None;
            }
            self.finding.fronts.push(costs_of(&self.run.outcome().front));
        }
        Some(std::mem::take(&mut self.finding))
    }
}

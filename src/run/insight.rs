//! A solver's inner state, read off for drawing. Solvers do no extra work for it.

use crate::any_instance::Solution;
use crate::pareto::costs::Costs;
use crate::words::Phrase;
use serde::{Deserialize, Serialize};

/// The most roads of a pheromone matrix, and the most ants, that are worth drawing.
pub(super) const MOST_DRAWN: usize = 400;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Insight {
    /// The line of the pseudocode that ran last, and what it did.
    pub line: Line,
    pub sentence: Phrase,
    /// How things stand, in words that hold still long enough to be read during a run. It may say nothing.
    pub outlook: Phrase,
    /// The current weights on the objectives.
    pub weights: Option<Costs>,
    /// The round's ants, or the population.
    pub crowd: Vec<Costs>,
    /// Points of note in objective space, with a caption each.
    pub marks: Vec<(Costs, Phrase)>,
    /// The one that is being looked at. It is empty if there is none.
    pub solution: Solution,
    /// An ant colony has the one on tours, and the other on a portfolio.
    pub pheromone: Option<Pheromone>,
    pub project_pheromone: Option<ProjectPheromone>,
    /// The latest ant's walk, stop by stop, if it is short enough to follow.
    pub forks: Vec<Fork>,
    pub annealing: Option<Annealing>,
}

impl Insight {
    /// One with words alone.
    pub fn saying(line: Line, sentence: Phrase) -> Self {
        Self { line, sentence, ..Self::default() }
    }

    /// The crowd in the first two goals.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn crowd_points(&self) -> Vec<[f64; 2]> {
        self.crowd.iter().map(|costs| costs.array()).collect()
    }
}

/// A line of pseudocode.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Line {
    /// How many levels it is indented.
    pub depth: u8,
    pub words: Phrase,
}

impl Line {
    pub const fn new(depth: u8, words: Phrase) -> Self {
        Self { depth, words }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pheromone {
    /// About the most that a road can gather under these parameters. It does not change during a run.
    pub ceiling: f64,
    /// All roads, or the strongest where there are too many. The weakest come first.
    pub roads: Vec<Trail>,
}

/// The pheromone on one road: for each objective, and the blend that ants follow.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trail {
    pub from: u16,
    pub to: u16,
    pub driving: f64,
    pub lateness: f64,
    pub blend: f64,
}

/// The pheromone on each project, from project 1 on. Each has 1 at the start, and their mean stays 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ProjectPheromone {
    /// For each goal.
    pub by_project: Vec<Costs>,
    /// What ants follow.
    pub blend: Vec<f64>,
}

/// An ant's choice at one stop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fork {
    /// Each customer that it could go to, with the chance of that.
    pub chances: Vec<(u16, f64)>,
    pub taken: u16,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Annealing {
    pub points: Vec<SearchPoint>,
    pub temperatures: Temperatures,
    pub moves: u64,
    pub accepted: u64,
    pub last: Option<TriedMove>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SearchPoint {
    pub position: Costs,
    pub weights: Costs,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Temperatures {
    pub first: f64,
    pub now: f64,
    /// Below this, the archive is open.
    pub archive: f64,
    pub last: f64,
}

/// A move that was tried.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TriedMove {
    /// The positions among the search points of the one that moved, and of its rival.
    pub mover: usize,
    pub rival: Option<usize>,
    pub from: Costs,
    pub to: Costs,
    pub before: Solution,
    pub tried: Solution,
    /// The chance that it had of being accepted.
    pub chance: f64,
    pub accepted: bool,
}

//! What a run found.

use super::Settings;
use crate::tsptw::Tour;
use serde::{Deserialize, Serialize};

/// The result of a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// What was run.
    pub settings: Settings,
    /// The evaluations that the search made.
    pub evaluations: u64,
    /// The time that the search took.
    pub seconds: f64,
    /// The tours of the final archive that are truly nondominated, by rising first objective.
    pub front: Vec<FrontPoint>,
}

/// A tour on the front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FrontPoint {
    /// The tour.
    pub tour: Tour,
    /// Its true expected driving plus waiting, and lateness.
    pub objectives: [f64; 2],
    /// What the solver believed them to be. `None` for exact enumeration.
    pub estimates: Option<[f64; 2]>,
}

impl Outcome {
    /// The objectives of the front.
    pub fn points(&self) -> Vec<[f64; 2]> {
        self.front.iter().map(|point| point.objectives).collect()
    }
}

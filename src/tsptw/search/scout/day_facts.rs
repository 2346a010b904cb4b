//! What the scout knows of a day. It never changes, so copies of a run share it.

use super::normal::NormalTable;
use crate::tsptw::Model;
use crate::tsptw::simulation::model::nearest_customers;

/// How many of each place's nearest customers are tried as its neighbours in a tour. Good tours hardly use others.
pub(super) const NEAREST: usize = 10;

pub(super) struct DayFacts {
    pub model: Model,
    pub normal: NormalTable,
    /// For each place, the customers that are quickest to reach from it, the nearest first.
    pub nearest: Vec<Vec<u16>>,
    /// Whether driving between two customers takes as long either way.
    pub symmetric: bool,
    /// The variance of a drive's time, over the square of its mean.
    pub traffic_variance: f64,
}

impl DayFacts {
    pub fn new(model: &Model) -> Self {
        let places = model.sites.len();
        let both_ways = |from: usize| (1..from).all(|to| model.drive(from, to) == model.drive(to, from));
        Self {
            normal: NormalTable::new(),
            nearest: (0..places).map(|from| nearest_customers(from, model.drives_from(from), NEAREST)).collect(),
            symmetric: (1..places).all(both_ways),
            traffic_variance: model.traffic.as_ref().map_or(0.0, |traffic| traffic.variance),
            model: model.clone(),
        }
    }

    pub fn customers(&self) -> usize {
        self.model.sites.len() - 1
    }

    #[inline(always)]
    pub fn drive(&self, from: u16, to: u16) -> f64 {
        self.model.drive(from.into(), to.into())
    }
}

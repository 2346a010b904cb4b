//! The [ants' rule](super::ant_rule) on a graph that [is about sets](ConstructionGraph::is_about_sets).
//!
//! There a node's τ · η is the same at every step. Give each node an exponential waiting time with that rate. Among any
//! nodes, each is then the first with a chance proportional to its rate, however long the wait has been. So one sorting
//! serves a whole walk.

use super::colony::Colony;
use crate::Random;
use crate::problem::ConstructionGraph;

#[derive(Clone, Default)]
pub(super) struct Ranking {
    /// A waiting time in the high half, and its node in the low one. The bits of positive numbers sort as they do.
    keys: Vec<u64>,
}

impl Ranking {
    pub fn walk<P: ConstructionGraph<R>, const R: usize>(
        &mut self,
        graph: &P,
        colony: &Colony<R>,
        use_visibility: bool,
        random: &mut Random,
        walk: &mut Vec<usize>,
    ) {
        self.keys.clear();
        for four in colony.arcs_from(0)[..colony.nodes - 1].chunks(4) {
            for (pheromone, wait) in four.iter().zip(random.lanes.exponential().to_array()) {
                let node = self.keys.len() + 1;
                let visibility = if use_visibility { graph.visibility(&[], node).clamp(1e-15, 1e15) } else { 1.0 };
                let time = wait / (pheromone * visibility as f32);
                self.keys.push((u64::from(time.to_bits()) << 32) | node as u64);
            }
        }
        self.keys.sort_unstable();
        walk.clear();
        walk.extend(self.keys.iter().map(|&key| key as u32 as usize));
        graph.keep_feasible(walk);
    }
}

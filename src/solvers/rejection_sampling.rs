//! The [ants' rule](super::ant_rule) by rejection, which takes a few tries a step however large the graph is.
//!
//! A try draws an unvisited node, and a height up to the strongest pheromone that leaves the ant's node. It counts if
//! it is below that arc's own. So each node's chance is proportional to τ, exactly as on a roulette wheel.

use super::colony::Colony;
use crate::Random;

/// Rejection is quicker than the wheel when a node's pheromone is spread over more arcs than this.
const LEAST_BREADTH: f32 = 16.0;

/// Whether rejection suits the pheromone as it stands.
pub(super) fn suit<const R: usize>(colony: &Colony<R>) -> bool {
    colony.breadth > LEAST_BREADTH
}

/// One ant's walk through all nodes.
#[inline(never)]
pub(super) fn walk<const R: usize>(colony: &Colony<R>, random: &mut Random, walk: &mut Vec<usize>) {
    walk.clear();
    walk.extend(1..colony.nodes);
    let mut here = 0;
    for step in 0..walk.len() {
        let unvisited = &mut walk[step..];
        unvisited.swap(0, choose(colony.arcs_from(here), colony.peaks[here], unvisited, random));
        here = unvisited[0];
    }
}

/// A position in `unvisited`. Where the strong arcs lead to visited nodes most tries miss, and the wheel takes over.
#[inline(always)]
fn choose(arcs: &[f32], peak: f32, unvisited: &[usize], random: &mut Random) -> usize {
    for _ in 0..unvisited.len() / 2 {
        let (position, height) = random.index_and_share(unvisited.len());
        if height * peak < arcs[unvisited[position] - 1] {
            return position;
        }
    }
    let pheromone = || unvisited.iter().map(|&node| f64::from(arcs[node - 1]));
    let mut ball = random.unit() * pheromone().sum::<f64>();
    let stops = |share: f64| {
        ball -= share;
        ball < 0.0
    };
    pheromone().position(stops).unwrap_or(unvisited.len() - 1)
}

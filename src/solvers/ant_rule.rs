//! The rule by which an ant chooses its next node, as plainly as Figure 1 gives it:
//!
//! ```text
//!             τ_kl · η_kl(u)
//! p_kl = ───────────────────────   if (k, l) is feasible after the partial walk u, and otherwise 0
//!         Σ_r  τ_kr · η_kr(u)      with the sum over the feasible (k, r)
//! ```
//!
//! The page shows these chances. A run draws from them by one of four quicker routes, [`ants`](super::ants),
//! [`small_graph`](super::small_graph), [`rejection_sampling`](super::rejection_sampling) or [`ranking`](super::ranking).
//! All are tested against this.

use super::colony::Colony;
use crate::problem::ConstructionGraph;

/// Each node l that may follow `walk`, with p_kl. The walk is over if there is none.
pub(crate) fn chances<P: ConstructionGraph<R>, const R: usize>(
    graph: &P,
    colony: &Colony<R>,
    use_visibility: bool,
    walk: &[usize],
) -> Vec<(usize, f64)> {
    let k = walk.last().copied().unwrap_or(0);
    let tau = |l: usize| f64::from(colony.arcs_from(k)[l - 1]);
    let eta = |l: usize| if use_visibility { graph.visibility(walk, l) } else { 1.0 };
    let feasible: Vec<usize> =
        (1..graph.nodes()).filter(|l| !walk.contains(l) && graph.is_feasible(walk, *l)).collect();
    let sum: f64 = feasible.iter().map(|&r| tau(r) * eta(r)).sum();
    feasible.iter().map(|&l| (l, tau(l) * eta(l) / sum)).collect()
}

#[cfg(test)]
mod tests {
    use super::chances;
    use crate::Random;
    use crate::portfolio::{Model, Recipe};
    use crate::problem::{ConstructionGraph, Problem};
    use crate::solvers::ants::AntBatch;
    use crate::solvers::colony::Colony;
    use crate::solvers::rejection_sampling;
    use std::collections::BTreeMap;

    const NODES: usize = 6;
    const WALKS: usize = 300_000;

    /// Five nodes, so that a row of pheromone takes more than one vector. A walk's nodes may add up to `limit`.
    struct Graph {
        limit: Option<usize>,
    }

    impl Problem<2> for Graph {
        type Solution = ();
        type Scenarios = ();

        fn size(&self) -> usize {
            NODES - 1
        }

        fn random_solution(&self, _: &mut Random) {}

        fn draw(&self, _: usize, _: &mut Random, (): &mut ()) {}

        fn simulate(&self, (): &(), (): &()) -> [f64; 2] {
            [0.0; 2]
        }
    }

    impl ConstructionGraph<2> for Graph {
        fn nodes(&self) -> usize {
            NODES
        }

        fn is_feasible(&self, walk: &[usize], next: usize) -> bool {
            self.limit.is_none_or(|limit| walk.iter().sum::<usize>() + next <= limit)
        }

        fn has_rules(&self) -> bool {
            self.limit.is_some()
        }

        fn visibility(&self, walk: &[usize], next: usize) -> f64 {
            (1 + (walk.len() + next) % 3) as f64
        }

        fn decode(&self, _: &[usize], (): &mut ()) {}
    }

    fn colony() -> Colony<2> {
        let mut colony = Colony::new(NODES);
        colony.reinforce(&[2, 1, 5, 4], 8.0, &[1.0, 0.0]);
        colony.reinforce(&[1, 3, 2, 4], 2.0, &[0.0, 1.0]);
        colony.blend(&[0.5, 0.5]);
        colony
    }

    /// Every finished walk that begins with `walk`, with its chance by the plain rule.
    fn all_walks<const R: usize>(
        graph: &impl ConstructionGraph<R>,
        colony: &Colony<R>,
        use_visibility: bool,
        walk: Vec<usize>,
        chance: f64,
    ) -> Vec<(Vec<usize>, f64)> {
        let steps = chances(graph, colony, use_visibility, &walk);
        if steps.is_empty() {
            return vec![(walk, chance)];
        }
        let go = |(next, p): (usize, f64)| {
            all_walks(graph, colony, use_visibility, [&walk[..], &[next]].concat(), chance * p)
        };
        steps.into_iter().flat_map(go).collect()
    }

    fn assert_follows_the_rule<const R: usize>(
        graph: &impl ConstructionGraph<R>,
        colony: &Colony<R>,
        use_visibility: bool,
        mut draw: impl FnMut(&mut Random, &mut Vec<usize>),
    ) {
        let (mut random, mut walk, mut counts) = (Random::new(1), Vec::new(), BTreeMap::new());
        for _ in 0..WALKS {
            draw(&mut random, &mut walk);
            *counts.entry(walk.clone()).or_insert(0.0) += 1.0;
        }
        for (walk, chance) in all_walks(graph, colony, use_visibility, Vec::new(), 1.0) {
            let (count, expected) = (counts.remove(&walk).unwrap_or(0.0), chance * WALKS as f64);
            assert!((count - expected).abs() < 4.5 * expected.sqrt(), "{walk:?}: {count} against {expected}");
        }
        assert!(counts.is_empty(), "walks that the rule does not allow: {counts:?}");
    }

    #[test]
    fn chances_are_pheromone_times_visibility_among_the_feasible() {
        // After node 2, τ is 5 to node 1, 2 to node 4 and 1 to node 3; η is 3, 3 and 2; node 5 is over the limit.
        let found = chances(&Graph { limit: Some(6) }, &colony(), true, &[2]);
        assert_eq!(found, [(1, 15.0 / 23.0), (3, 2.0 / 23.0), (4, 6.0 / 23.0)]);
    }

    #[test]
    fn the_batch_gives_every_walk_its_chance() {
        for (limit, use_visibility) in [(None, false), (None, true), (Some(9), false), (Some(9), true)] {
            let (graph, colony, mut batch) = (Graph { limit }, colony(), AntBatch::default());
            assert_follows_the_rule(&graph, &colony, use_visibility, |random, walk| {
                batch.walk(&graph, &colony, use_visibility, random, walk);
            });
        }
    }

    #[test]
    fn rejection_sampling_gives_every_walk_its_chance() {
        let colony = colony();
        assert_follows_the_rule(&Graph { limit: None }, &colony, false, |random, walk| {
            rejection_sampling::walk(&colony, random, walk)
        });
    }

    #[test]
    fn ranking_gives_every_walk_among_projects_its_chance() {
        let graph = Model::<3>::new(&Recipe { projects: 5, seed: 1 }.generate().unwrap()).unwrap();
        let mut colony = Colony::for_sets(graph.nodes());
        colony.reinforce(&[2, 5], 4.0, &[1.0, 0.0, 0.0]);
        colony.reinforce(&[1, 6], 2.0, &[0.0, 1.0, 0.0]);
        colony.blend(&[0.5, 0.5, 0.0]);
        assert_eq!(colony.arcs_from(3)[..6], [2.0, 3.0, 1.0, 1.0, 3.0, 2.0]);
        for use_visibility in [false, true] {
            let mut batch = AntBatch::default();
            assert_follows_the_rule(&graph, &colony, use_visibility, |random, walk| {
                batch.walk(&graph, &colony, use_visibility, random, walk);
            });
        }
    }
}

//! The [ants' rule](super::ant_rule), for a batch of ants at a time, each in a SIMD lane of its own.

use super::colony::Colony;
use super::ranking::Ranking;
use super::{rejection_sampling, small_graph};
use crate::Random;
use crate::problem::ConstructionGraph;
use crate::simd::each;
use bytemuck::{cast, cast_slice_mut};
use wide::{f32x4, i32x4};

/// Four ants. Each list has one vector for each node after node 0.
#[derive(Clone, Default)]
struct FourAnts {
    walks: [Vec<usize>; 4],
    here: [usize; 4],
    /// 1 until the ant has been there, then 0.
    unvisited: Vec<f32x4>,
    /// η where the step is feasible, and 0 where it is not.
    appeal: Vec<f32x4>,
    running_total: Vec<f32x4>,
}

/// Two groups of four step in turn, so that the processor has one to work on while the other waits for its sums.
#[derive(Clone, Default)]
pub(crate) struct AntBatch {
    fours: [FourAnts; 2],
    /// Walks that have not been handed out.
    ready: usize,
    ranking: Ranking,
}

impl AntBatch {
    /// Drops the walks that were made on pheromone that has since changed.
    pub fn discard(&mut self) {
        self.ready = 0;
    }

    /// Gives one ant's walk: each step goes to a feasible node with probability proportional to τ · η.
    ///
    /// The roulette wheels weigh every node at every step, so a large graph is left to [`rejection_sampling`] where that suits.
    #[inline(always)]
    pub fn walk<P: ConstructionGraph<R>, const R: usize>(
        &mut self,
        graph: &P,
        colony: &Colony<R>,
        use_visibility: bool,
        random: &mut Random,
        walk: &mut Vec<usize>,
    ) {
        if graph.is_about_sets() {
            return self.ranking.walk(graph, colony, use_visibility, random, walk);
        }
        let is_blind = !use_visibility && !graph.has_rules();
        if is_blind && rejection_sampling::suit(colony) {
            return rejection_sampling::walk(colony, random, walk);
        }
        if self.ready == 0 {
            let [first, second] = &mut self.fours;
            match small_graph::builder(colony.nodes - 1).filter(|_| is_blind) {
                Some(build) => build(&colony.blended, &mut random.lanes, [&mut first.walks, &mut second.walks]),
                None => self.walk_all(graph, colony, use_visibility, random),
            }
            self.ready = 8;
        }
        self.ready -= 1;
        std::mem::swap(walk, &mut self.fours[self.ready / 4].walks[self.ready % 4]);
    }

    #[inline(never)]
    fn walk_all<P: ConstructionGraph<R>, const R: usize>(
        &mut self,
        graph: &P,
        colony: &Colony<R>,
        use_visibility: bool,
        random: &mut Random,
    ) {
        let targets = colony.nodes - 1;
        let guided = use_visibility || graph.has_rules();
        for four in &mut self.fours {
            four.start(targets);
        }
        for _ in 0..targets {
            let mut moved = false;
            for four in &mut self.fours {
                if guided {
                    four.look_around(graph, use_visibility);
                }
                moved |= four.step(&colony.blended, guided, random.lanes.unit());
            }
            if !moved {
                break;
            }
        }
    }
}

impl FourAnts {
    fn start(&mut self, targets: usize) {
        for list in [&mut self.unvisited, &mut self.appeal, &mut self.running_total] {
            list.resize(targets.next_multiple_of(4), f32x4::ZERO);
        }
        self.unvisited[..targets].fill(f32x4::ONE);
        self.walks.iter_mut().for_each(Vec::clear);
        self.here = [0; 4];
    }

    fn look_around<P: ConstructionGraph<R>, const R: usize>(&mut self, graph: &P, use_visibility: bool) {
        for (index, (appeal, unvisited)) in self.appeal.iter_mut().zip(&self.unvisited).enumerate() {
            let mut lanes = unvisited.to_array();
            for (lane, walk) in lanes.iter_mut().zip(&self.walks).filter(|(lane, _)| **lane > 0.0) {
                let visibility =
                    || if use_visibility { graph.visibility(walk, index + 1).clamp(1e-15, 1e15) as f32 } else { 1.0 };
                *lane = if graph.is_feasible(walk, index + 1) { visibility() } else { 0.0 };
            }
            *appeal = f32x4::new(lanes);
        }
    }

    /// Spins each ant's roulette wheel by its share in `spins`. Returns whether any ant had somewhere to go.
    #[inline(always)]
    fn step(&mut self, pheromone: &[f32x4], guided: bool, spins: f32x4) -> bool {
        let (factors, _) = if guided { &self.appeal } else { &self.unvisited }.as_chunks::<4>();
        let (sums, _) = self.running_total.as_chunks_mut::<4>();
        let width = factors.len();
        let sums = &mut sums[..width];
        let mut rows = [pheromone; 4];
        each!(ant < 4, rows[ant] = &pheromone[self.here[ant] * width..][..width]);
        let mut total = f32x4::ZERO;
        for chunk in 0..width {
            // From four nodes for each ant to four ants for each node.
            let by_node = f32x4::transpose([rows[0][chunk], rows[1][chunk], rows[2][chunk], rows[3][chunk]]);
            each!(k < 4, {
                total += by_node[k] * factors[chunk][k];
                sums[chunk][k] = total;
            });
        }
        // The ball stops at the first sum above it. Counting those before needs no branch.
        let ball = total * spins;
        let mut passed = i32x4::ZERO;
        for sums in sums {
            each!(k < 4, passed -= cast::<_, i32x4>(sums[k].simd_le(ball)));
        }
        let chosen = passed.to_array();
        let unvisited: &mut [[f32; 4]] = cast_slice_mut(&mut self.unvisited);
        let mut moved = false;
        each!(ant < 4, {
            if let Some(target) = unvisited.get_mut(chosen[ant] as usize) {
                target[ant] = 0.0;
                self.here[ant] = chosen[ant] as usize + 1;
                self.walks[ant].push(self.here[ant]);
                moved = true;
            }
        });
        moved
    }
}

#[cfg(test)]
mod tests {
    use super::{AntBatch, Colony};
    use crate::Random;
    use crate::tsptw::{Model, Recipe};

    #[test]
    fn small_graphs_get_the_walks_and_draws_of_the_general_wheels() {
        for customers in 1..=16 {
            let graph = Model::new(&Recipe { customers, ..Recipe::default() }.generate().unwrap());
            let mut colony = Colony::<2>::new(customers + 1);
            let mut random = Random::new(1);
            let mut batch = AntBatch::default();
            let mut walk = Vec::new();
            for round in 0..200 {
                let mut general = AntBatch::default();
                let mut general_random = random.clone();
                general.walk_all(&graph, &colony, false, &mut general_random);
                for expected in general.fours.iter().flat_map(|four| &four.walks).rev() {
                    batch.walk(&graph, &colony, false, &mut random, &mut walk);
                    assert_eq!(&walk, expected);
                }
                assert_eq!(random.lanes.one(), general_random.lanes.one());
                // Pheromone goes from even to as uneven as it can be.
                colony.evaporate(if round < 150 { 0.02 } else { 1.0 });
                colony.reinforce(&walk, random.unit(), &[0.3, 0.7]);
                colony.blend(&[0.5, 0.5]);
            }
        }
    }
}

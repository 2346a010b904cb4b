//! SP-ACO's memory and its ants: the pheromone matrices, and the random walk that they guide.

use crate::Random;
use crate::problem::ConstructionGraph;

/// Evaporation never takes pheromone below this, so no arc becomes impossible and no sum becomes zero.
const FLOOR: f64 = 1e-20;

/// Pheromone on every arc of a construction graph, row by row.
pub(crate) struct Colony<const R: usize> {
    pub nodes: usize,
    /// τ⁽ʳ⁾: one value for each objective.
    pub pheromone: Vec<[f64; R]>,
    /// τ: the weighted mean that ants follow.
    pub blended: Vec<f64>,
    unvisited: Vec<usize>,
    running_total: Vec<f64>,
}

impl<const R: usize> Colony<R> {
    pub fn new(nodes: usize) -> Self {
        Self {
            nodes,
            pheromone: vec![[1.0; R]; nodes * nodes],
            blended: vec![1.0; nodes * nodes],
            unvisited: vec![0; nodes.saturating_sub(1)],
            running_total: vec![0.0; nodes],
        }
    }

    /// τ := Σ w_r τ⁽ʳ⁾
    pub fn blend(&mut self, weights: &[f64; R]) {
        for (blended, pheromone) in self.blended.iter_mut().zip(&self.pheromone) {
            *blended = crate::pareto::weigh(weights, pheromone);
        }
    }

    /// τ⁽ʳ⁾ := (1 − ρ) τ⁽ʳ⁾
    pub fn evaporate(&mut self, share: f64) {
        for value in self.pheromone.as_flattened_mut() {
            let left = *value * (1.0 - share);
            *value = if left < FLOOR { FLOOR } else { left };
        }
    }

    /// τ⁽ʳ⁾ := τ⁽ʳ⁾ + amount · w_r on every arc of `walk`.
    pub fn reinforce(&mut self, walk: &[usize], amount: f64, weights: &[f64; R]) {
        let mut from = 0;
        for &to in walk {
            for (value, weight) in self.pheromone[from * self.nodes + to].iter_mut().zip(weights) {
                *value += amount * weight;
            }
            from = to;
        }
    }

    /// One ant's walk: each step goes to a feasible node with probability proportional to τ · η.
    #[inline]
    pub fn walk<P: ConstructionGraph<R>>(
        &mut self,
        graph: &P,
        use_visibility: bool,
        random: &mut Random,
        walk: &mut Vec<usize>,
    ) {
        if use_visibility {
            self.walk_with(graph, random, walk, |walk, next| graph.visibility(walk, next));
        } else {
            self.walk_with(graph, random, walk, |_, _| 1.0);
        }
    }

    #[inline(always)]
    fn walk_with<P: ConstructionGraph<R>>(
        &mut self,
        graph: &P,
        random: &mut Random,
        walk: &mut Vec<usize>,
        visibility: impl Fn(&[usize], usize) -> f64,
    ) {
        walk.clear();
        for (index, node) in self.unvisited.iter_mut().enumerate() {
            *node = index + 1;
        }
        let mut here = 0;
        for left in (1..self.nodes).rev() {
            let row = &self.blended[here * self.nodes..][..self.nodes];
            let (unvisited, running_total) = (&mut self.unvisited[..left], &mut self.running_total[..left]);
            let mut total = 0.0;
            for (&next, sum) in unvisited.iter().zip(running_total.iter_mut()) {
                if graph.is_feasible(walk, next) {
                    total += row[next] * visibility(walk, next);
                }
                *sum = total;
            }
            if total <= 0.0 {
                break;
            }
            // Counting instead of searching spares the processor a branch that it cannot predict.
            let spin = random.unit() * total;
            let chosen = running_total[..left - 1].iter().map(|&sum| usize::from(sum <= spin)).sum::<usize>();
            here = unvisited[chosen];
            unvisited[chosen] = unvisited[left - 1];
            walk.push(here);
        }
    }
}

//! SP-ACO's memory: the pheromone matrices.

use wide::f32x4;

/// Evaporation never takes pheromone below this, so no arc becomes impossible and no sum becomes zero.
const FLOOR: f64 = 1e-20;

/// Pheromone on every arc of a construction graph, row by row.
#[derive(Clone)]
pub(crate) struct Colony<const R: usize> {
    pub nodes: usize,
    /// One for each node, or a single one that all nodes share.
    rows: usize,
    /// τ⁽ʳ⁾: one value for each objective.
    pub pheromone: Vec<[f64; R]>,
    /// τ: the weighted mean that ants follow. No arc leads to node 0, so rows start at node 1; they are padded to vectors.
    pub blended: Vec<f32x4>,
    /// The largest τ in each row.
    pub peaks: Vec<f32>,
    /// How many arcs as strong as its peak would make up a typical row.
    pub breadth: f32,
}

impl<const R: usize> Colony<R> {
    pub fn new(nodes: usize) -> Self {
        Self::with_rows(nodes.max(1), nodes.max(1))
    }

    /// A colony in which all arcs into a node share their pheromone.
    pub fn for_sets(nodes: usize) -> Self {
        Self::with_rows(nodes.max(1), 1)
    }

    fn with_rows(nodes: usize, rows: usize) -> Self {
        Self {
            nodes,
            rows,
            pheromone: vec![[1.0; R]; rows * nodes],
            blended: vec![f32x4::ONE; rows * (nodes - 1).div_ceil(4)],
            peaks: vec![1.0; rows],
            breadth: (nodes - 1) as f32,
        }
    }

    /// τ := Σ w_r τ⁽ʳ⁾
    pub fn blend(&mut self, weights: &[f64; R]) {
        let rows = self.blended.chunks_exact_mut((self.nodes - 1).div_ceil(4).max(1));
        let (mut all_arcs, mut all_peaks) = (0.0, 0.0);
        for ((blended, row), peak) in rows.zip(self.pheromone.chunks_exact(self.nodes)).zip(&mut self.peaks) {
            let (mut sum, mut largest) = (0.0, 0.0);
            for (blended, pheromone) in bytemuck::cast_slice_mut::<_, f32>(blended).iter_mut().zip(&row[1..]) {
                *blended = crate::pareto::weigh(weights, pheromone) as f32;
                sum += *blended;
                largest = if *blended > largest { *blended } else { largest };
            }
            *peak = largest;
            all_arcs += sum;
            all_peaks += largest;
        }
        self.breadth = all_arcs / all_peaks;
    }

    /// τ on the arcs from `node` to node 1, node 2, and so on.
    #[inline(always)]
    pub fn arcs_from(&self, node: usize) -> &[f32] {
        let width = (self.nodes - 1).div_ceil(4);
        bytemuck::cast_slice(&self.blended[self.row_of(node) * width..][..width])
    }

    #[inline(always)]
    fn row_of(&self, node: usize) -> usize {
        node.min(self.rows - 1)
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
            let arc = self.row_of(from) * self.nodes + to;
            for (value, weight) in self.pheromone[arc].iter_mut().zip(weights) {
                *value += amount * weight;
            }
            from = to;
        }
    }
}

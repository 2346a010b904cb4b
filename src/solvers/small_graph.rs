//! The [ants' rule](super::ant_rule) for blind ants that visit every node of a small graph.
//!
//! It makes the same walks as the general wheels in [`ants`](super::ants) from the same draws. But it is compiled for each
//! number of nodes, so its loops over them are written out, and no ant can get stuck.

use crate::random::Lanes;
use crate::simd::each;
use bytemuck::cast;
use wide::{f32x4, i32x4};

/// Makes the walks of two groups of four ants, given the pheromone's rows.
type Builder = fn(&[f32x4], &mut Lanes, [&mut [Vec<usize>; 4]; 2]);

/// The builder for a graph with so many nodes after node 0, if it is small enough.
pub(super) fn builder(targets: usize) -> Option<Builder> {
    Some(match targets {
        5 => build::<5>,
        6 => build::<6>,
        7 => build::<7>,
        8 => build::<8>,
        9 => build::<9>,
        10 => build::<10>,
        11 => build::<11>,
        12 => build::<12>,
        13 => build::<13>,
        14 => build::<14>,
        15 => build::<15>,
        16 => build::<16>,
        _ => return None,
    })
}

fn build<const N: usize>(pheromone: &[f32x4], lanes: &mut Lanes, walks: [&mut [Vec<usize>; 4]; 2]) {
    let mut groups = [Group::<N>::AT_START; 2];
    for step in 0..N - 1 {
        for group in &mut groups {
            group.step(step, pheromone, lanes.unit());
        }
    }
    for (group, walks) in groups.iter_mut().zip(walks) {
        // The last step is no choice, but it has its draw.
        lanes.unit();
        group.stops[N - 1] = group.sum_of_unvisited.to_array();
        for (ant, walk) in walks.iter_mut().enumerate() {
            if walk.len() != N {
                walk.resize(N, 0);
            }
            let walk = &mut walk[..N];
            each!(step < N, walk[step] = group.stops[step][ant] as usize);
        }
    }
}

/// Four ants, one in each lane.
#[derive(Clone, Copy)]
struct Group<const N: usize> {
    /// Their nodes, step by step.
    stops: [[i32; 4]; N],
    here: [i32; 4],
    /// For each node after node 0: all ones until the ant has been there.
    unvisited: [i32x4; N],
    sum_of_unvisited: i32x4,
}

impl<const N: usize> Group<N> {
    const AT_START: Self = Self {
        stops: [[0; 4]; N],
        here: [0; 4],
        unvisited: [i32x4::splat(-1); N],
        sum_of_unvisited: i32x4::splat((N * (N + 1) / 2) as i32),
    };

    #[inline(always)]
    fn step(&mut self, step: usize, pheromone: &[f32x4], spins: f32x4) {
        let width = N.div_ceil(4);
        let mut rows = [pheromone; 4];
        each!(ant < 4, rows[ant] = &pheromone[self.here[ant] as usize * width..][..width]);
        let mut by_node = const { [f32x4::ZERO; 4] };
        let mut total = f32x4::ZERO;
        let mut sums = const { [f32x4::ZERO; N] };
        each!(node < N, {
            if node.is_multiple_of(4) {
                // From four nodes for each ant to four ants for each node.
                let chunk = node / 4;
                by_node = f32x4::transpose([rows[0][chunk], rows[1][chunk], rows[2][chunk], rows[3][chunk]]);
            }
            total += by_node[node % 4] & cast::<_, f32x4>(self.unvisited[node]);
            sums[node] = total;
        });
        // The ball stops at the first sum above it. A comparison gives all ones, or -1, in the lanes where it holds.
        let ball = total * spins;
        let mut chosen = const { i32x4::splat(1) };
        let mut has_passed_previous = const { i32x4::splat(-1) };
        each!(node < N, {
            let has_passed: i32x4 = cast(sums[node].simd_le(ball));
            chosen -= has_passed;
            self.unvisited[node] ^= has_passed ^ has_passed_previous;
            has_passed_previous = has_passed;
        });
        self.sum_of_unvisited -= chosen;
        self.here = chosen.to_array();
        self.stops[step] = self.here;
    }
}

//! The mean costs of a selection over many years, four years to a vector.
//!
//! Each outcome is totalled once, for all the goals that are about it. What is certain is summed in `f64`, and only what
//! is drawn in `f32`. Every sum has a fixed order, so the bits are the same on every platform.

use super::aim::{Aim, Meter};
use super::column::Column;
use super::model::Model;
use super::outcome::Outcome;
use super::scenarios::Scenarios;
use super::subset::Subset;
use crate::Random;
use crate::simd::{all, each};
use wide::f32x4;

/// So many vectors of totals stay in registers.
const BLOCK: usize = 8;
/// So many are drawn for one project before the next has its turn.
const CHUNK: usize = 64;

/// The mean costs over stored years.
pub(crate) fn simulate<const R: usize>(model: &Model<R>, chosen: &Subset, scenarios: &Scenarios) -> [f64; R] {
    let count = scenarios.count;
    if let Some(seed) = scenarios.seed {
        return simulate_from_seed(model, chosen, count, seed);
    }
    let vectors = count.div_ceil(4);
    let mut costs = [0.0; R];
    let mut draws = &scenarios.draws[..];
    for (index, outcome) in model.outcomes.iter().enumerate() {
        measure(model, index, chosen, count, &mut costs, |meters| {
            let blocks = count / (4 * BLOCK);
            for block in 0..blocks {
                meters.add(&stored_totals::<BLOCK>(outcome, chosen, &draws[block * BLOCK..], vectors), 4);
            }
            for vector in blocks * BLOCK..vectors {
                meters.add(&stored_totals::<1>(outcome, chosen, &draws[vector..], vectors), count - 4 * vector);
            }
        });
        draws = &draws[outcome.uncertain.count() * vectors..];
    }
    costs
}

/// The mean costs over `count` new years, in which only the chosen projects are drawn.
pub(crate) fn sample<const R: usize>(model: &Model<R>, chosen: &Subset, count: usize, random: &mut Random) -> [f64; R] {
    simulate_unstored(model, chosen, count, |column, _, draws| column.fill(&mut random.lanes, draws))
}

/// Each chunk of each column has a stream of its own, so it is the same whatever else is chosen.
fn simulate_from_seed<const R: usize>(model: &Model<R>, chosen: &Subset, count: usize, seed: u32) -> [f64; R] {
    simulate_unstored(model, chosen, count, |column, stream, draws| {
        column.fill(&mut Random::new(seed.wrapping_add(stream)).lanes, draws);
    })
}

/// `fill` is given a column, a number that no other chunk of any column has, and room for the chunk.
#[inline(always)]
fn simulate_unstored<const R: usize>(
    model: &Model<R>,
    chosen: &Subset,
    count: usize,
    mut fill: impl FnMut(&Column, u32, &mut [f32x4]),
) -> [f64; R] {
    let mut costs = [0.0; R];
    let mut draws = [f32x4::ZERO; CHUNK];
    for (index, outcome) in model.outcomes.iter().enumerate() {
        measure(model, index, chosen, count, &mut costs, |meters| {
            for chunk in 0..count.div_ceil(4 * CHUNK) {
                let years = (count - chunk * 4 * CHUNK).min(4 * CHUNK);
                let vectors = years.div_ceil(4);
                let first_stream = ((chunk * R + index) as u32).wrapping_mul(outcome.columns.len() as u32);
                let mut totals = [f32x4::ZERO; CHUNK];
                for project in chosen.shared_with(&outcome.uncertain) {
                    fill(&outcome.columns[project], first_stream.wrapping_add(project as u32), &mut draws[..vectors]);
                    add_blocks(&mut totals[..vectors.next_multiple_of(BLOCK)], &draws);
                }
                meters.add_years(&totals, years);
            }
        });
    }
    costs
}

#[inline(always)]
fn add_blocks(totals: &mut [f32x4], draws: &[f32x4]) {
    for (totals, draws) in totals.as_chunks_mut::<BLOCK>().0.iter_mut().zip(draws.as_chunks::<BLOCK>().0) {
        each!(w < BLOCK, totals[w] += draws[w]);
    }
}

/// The totals in the first `W` vectors of each column. Columns begin `stride` apart.
#[inline(always)]
fn stored_totals<const W: usize>(outcome: &Outcome, chosen: &Subset, draws: &[f32x4], stride: usize) -> [f32x4; W] {
    let mut totals = const { [f32x4::ZERO; W] };
    for project in chosen.shared_with(&outcome.uncertain) {
        let row = &draws[outcome.ranks[project] * stride..][..W];
        each!(w < W, totals[w] += row[w]);
    }
    totals
}

/// Sets the `costs` of the goals that are about one outcome. If chance plays a part, `feed` hands over `count` years.
#[inline(always)]
fn measure<const R: usize>(
    model: &Model<R>,
    outcome: usize,
    chosen: &Subset,
    count: usize,
    costs: &mut [f64; R],
    feed: impl FnOnce(&mut Meters<R>),
) {
    let base = model.outcomes[outcome].base(chosen);
    let is_uncertain = chosen.shared_with(&model.outcomes[outcome].uncertain).next().is_some();
    let meter = |aim: Aim| (is_uncertain && aim.outcome == outcome).then(|| Meter::new(&aim, base));
    let mut meters = Meters(model.aims.map(meter));
    if is_uncertain {
        feed(&mut meters);
    }
    for (goal, aim) in model.aims.iter().enumerate().filter(|(_, aim)| aim.outcome == outcome) {
        costs[goal] = meters.0[goal].map_or_else(|| aim.cost(base), |meter| aim.factor * meter.mean(count));
    }
}

/// One for each goal that is about the outcome in hand.
struct Meters<const R: usize>([Option<Meter>; R]);

impl<const R: usize> Meters<R> {
    /// Counts the first `lanes` of each vector.
    #[inline(always)]
    fn add<const W: usize>(&mut self, totals: &[f32x4; W], lanes: usize) {
        let mask = f32x4::new([0.0, 1.0, 2.0, 3.0]).simd_lt(all(lanes as f32));
        for meter in self.0.iter_mut().flatten() {
            meter.add(totals, mask);
        }
    }

    /// Counts the first `years` in `totals`.
    #[inline]
    fn add_years(&mut self, totals: &[f32x4], years: usize) {
        let blocks = years / (4 * BLOCK);
        for block in &totals.as_chunks::<BLOCK>().0[..blocks] {
            self.add(block, 4);
        }
        for (vector, &total) in totals.iter().enumerate().take(years.div_ceil(4)).skip(blocks * BLOCK) {
            self.add(&[total], years - 4 * vector);
        }
    }
}

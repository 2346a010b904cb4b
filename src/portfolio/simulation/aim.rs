//! A goal as the simulation sees it: a cost made of one outcome's total.

use super::outcome::Base;
use crate::portfolio::instance::goal::Measure;
use crate::simd::{all, each};
use wide::f32x4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Aim {
    /// Its place among the model's outcomes.
    pub outcome: usize,
    pub measure: Measure,
    pub limit: f64,
    /// From the goal's value to its cost.
    pub factor: f64,
}

impl Aim {
    /// The cost of a total that is known.
    #[inline(always)]
    pub fn cost(&self, Base { total, rounding }: Base) -> f64 {
        let over = total - self.limit;
        let value = match self.measure {
            Measure::Most | Measure::Least => total,
            Measure::Excess if over > rounding => over,
            Measure::Shortfall if -over > rounding => -over,
            Measure::ChanceOver if over > rounding => 1.0,
            Measure::ChanceUnder if -over > rounding => 1.0,
            _ => 0.0,
        };
        self.factor * value
    }
}

/// Adds up a goal's value over years, given what is drawn on top of a [`Base`].
#[derive(Clone, Copy)]
pub(super) struct Meter {
    measure: Measure,
    /// The limit, less the base.
    threshold: f32,
    /// The part of the value that is the same in every year.
    constant: f64,
    sum: f64,
}

impl Meter {
    #[inline(always)]
    pub fn new(aim: &Aim, base: Base) -> Self {
        let room = aim.limit - base.total;
        let threshold = match aim.measure {
            Measure::ChanceOver => rounded_down(room + base.rounding),
            Measure::ChanceUnder => -rounded_down(base.rounding - room),
            _ => room as f32,
        };
        let constant = if aim.measure.has_limit() { 0.0 } else { base.total };
        Self { measure: aim.measure, threshold, constant, sum: 0.0 }
    }

    /// Counts the years in those lanes of `drawn` that `mask` has set.
    #[inline(always)]
    pub fn add<const W: usize>(&mut self, drawn: &[f32x4; W], mask: f32x4) {
        let threshold = all(self.threshold);
        let mut sum = f32x4::ZERO;
        match self.measure {
            Measure::Most | Measure::Least => each!(w < W, sum += drawn[w]),
            Measure::Excess => each!(w < W, sum += drawn[w].simd_gt(threshold) & (drawn[w] - threshold)),
            Measure::Shortfall => each!(w < W, sum += drawn[w].simd_lt(threshold) & (threshold - drawn[w])),
            Measure::ChanceOver => each!(w < W, sum += drawn[w].simd_gt(threshold) & f32x4::ONE),
            Measure::ChanceUnder => each!(w < W, sum += drawn[w].simd_lt(threshold) & f32x4::ONE),
        }
        let [a, b, c, d] = (sum & mask).to_array();
        self.sum += (f64::from(a) + f64::from(b)) + (f64::from(c) + f64::from(d));
    }

    #[inline(always)]
    pub fn mean(&self, years: usize) -> f64 {
        self.constant + self.sum / years as f64
    }
}

/// The greatest `f32` that is not above `value`.
#[inline(always)]
fn rounded_down(value: f64) -> f32 {
    let nearest = value as f32;
    if f64::from(nearest) > value { nearest.next_down() } else { nearest }
}

//! Draws what one project brings of one outcome, for many years at once.

use crate::Random;
use crate::distribution::Distribution;
use crate::distribution::sampler::{Sampler, stratify};
use crate::pareto::sorted;
use crate::portfolio::instance::project::Payoff;
use crate::random::Lanes;
use crate::simd::all;
use bytemuck::cast_slice_mut;
use wide::f32x4;

/// A payoff is `certain` plus a draw.
///
/// Draws are `f32`. A smooth amount that always comes is drawn as a deviation from its mean, which keeps a small spread
/// about a large mean. Any other is drawn whole, which keeps zero and whole numbers exact.
#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    pub certain: f64,
    /// The largest single value that a draw has a chance of taking, without its sign.
    pub largest_atom: f64,
    sampler: Sampler,
    /// What is added to the sampler's numbers.
    offset: f32,
    chance: f32,
}

impl Column {
    pub fn new(payoff: &Payoff) -> Self {
        let Payoff { ref amount, chance } = *payoff;
        let mean = amount.mean();
        let [least, greatest] = amount.range();
        let whole = Self {
            certain: 0.0,
            largest_atom: if amount.has_atoms() { greatest.max(-least) } else { 0.0 },
            sampler: Sampler::new(amount),
            offset: mean as f32,
            chance: chance as f32,
        };
        match amount {
            _ if payoff.is_fixed() => Self { certain: payoff.mean(), ..Self::default() },
            Distribution::Empirical(values) => {
                let values = sorted(values).into_iter().map(|value| value as f32).collect();
                Self { sampler: Sampler::Empirical(values), offset: 0.0, ..whole }
            }
            _ if chance == 1.0 => Self { certain: mean, offset: 0.0, ..whole },
            _ => whole,
        }
    }

    /// Fills `draws` independently.
    #[inline]
    pub fn fill(&self, lanes: &mut Lanes, draws: &mut [f32x4]) {
        match self.sampler {
            Sampler::Fixed => draws.fill(f32x4::ZERO),
            _ => self.sampler.fill(lanes, draws),
        }
        if self.chance < 1.0 || self.offset != 0.0 {
            let mut in_registers = *lanes;
            for draw in draws {
                *draw = in_registers.unit().simd_lt(all(self.chance)) & (*draw + all(self.offset));
            }
            *lanes = in_registers;
        }
    }

    /// Fills the first `count` lanes so that the amount comes as often as it should, and covers its quantiles evenly.
    /// Where quantiles are dear, independent amounts are scaled to have the true mean.
    pub fn fill_balanced(&self, random: &mut Random, count: usize, draws: &mut [f32x4]) {
        let hits = ((f64::from(self.chance) * count as f64 + random.unit()) as usize).min(count);
        let amounts = &mut draws[..hits.div_ceil(4)];
        match self.sampler {
            Sampler::Lognormal { mean, .. } | Sampler::Gamma { mean, .. } => {
                self.sampler.fill(&mut random.lanes, amounts);
                centre(&mut cast_slice_mut(amounts)[..hits], mean);
            }
            _ => stratify(amounts, hits, random, |shares| self.sampler.quantile(shares).unwrap_or_default()),
        }
        let draws: &mut [f32] = &mut cast_slice_mut(draws)[..count];
        draws[..hits].iter_mut().for_each(|draw| *draw += self.offset);
        if hits < count {
            draws[hits..].fill(0.0);
            random.shuffle(draws);
        }
    }
}

/// Scales positive amounts, given as `deviations` from their true `mean`, so that they have this mean.
fn centre(deviations: &mut [f32], mean: f32) {
    let mean = f64::from(mean);
    let drawn_mean = mean + deviations.iter().map(|&it| f64::from(it)).sum::<f64>() / deviations.len() as f64;
    let factor = if drawn_mean > 0.5 * mean { mean / drawn_mean } else { 1.0 };
    deviations.iter_mut().for_each(|it| *it = ((f64::from(*it) + mean) * factor - mean) as f32);
}

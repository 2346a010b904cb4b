//! Draws amounts four at a time, as deviations from their mean.
//!
//! Only additions, multiplications, divisions and square roots are used, each rounded on its own, so the bits are the
//! same on every platform.

use super::{Distribution, log_parameters};
use crate::Random;
use crate::random::Lanes;
use crate::simd::{all, exp, ln, polynomial};
use wide::f32x4;

const ONE: f32x4 = f32x4::ONE;

#[derive(Clone, Debug, Default)]
pub(crate) enum Sampler {
    #[default]
    Fixed,
    Uniform {
        width: f32,
    },
    Triangular {
        width: f32,
        peak: f32,
        start: f32,
    },
    Lognormal {
        mean: f32,
        sigma: f32,
    },
    Gamma {
        mean: f32,
        shape: f32,
    },
    Empirical(Vec<f32>),
}

impl Sampler {
    pub fn new(amount: &Distribution) -> Self {
        let centre = amount.mean();
        match *amount {
            Distribution::Fixed(_) => Self::Fixed,
            _ if amount.is_fixed() => Self::Fixed,
            Distribution::Uniform { min, max } => Self::Uniform { width: (max - min) as f32 },
            Distribution::Triangular { min, mode, max } => Self::Triangular {
                width: (max - min) as f32,
                peak: ((mode - min) / (max - min)) as f32,
                start: (min - centre) as f32,
            },
            Distribution::Lognormal { mean, sd } => {
                Self::Lognormal { mean: mean as f32, sigma: log_parameters(mean, sd).1 as f32 }
            }
            Distribution::Gamma { mean, sd } => {
                Self::Gamma { mean: mean as f32, shape: (mean * mean / (sd * sd)) as f32 }
            }
            Distribution::Empirical(ref values) => {
                Self::Empirical(crate::pareto::sorted(values).iter().map(|value| (value - centre) as f32).collect())
            }
        }
    }

    /// The width of a uniform amount. A fixed one counts as uniform.
    pub fn width(&self) -> Option<f32> {
        match *self {
            Self::Fixed => Some(0.0),
            Self::Uniform { width } => Some(width),
            _ => None,
        }
    }

    #[inline(never)]
    pub fn fill(&self, lanes: &mut Lanes, draws: &mut [f32x4]) {
        let mut in_registers = *lanes;
        // Each arm has its own loop, so that the kind is asked once.
        macro_rules! fill_with {
            ($draw:expr) => {
                for draw in draws {
                    *draw = $draw;
                }
            };
        }
        match *self {
            Self::Uniform { width } => fill_with!(uniform(in_registers.unit(), width)),
            Self::Triangular { width, peak, start } => fill_with!(triangular(in_registers.unit(), width, peak, start)),
            Self::Lognormal { mean, sigma } => {
                fill_with!((exp(normal(&mut in_registers) * all(sigma) - all(0.5 * sigma * sigma)) - ONE) * all(mean));
            }
            Self::Gamma { mean, shape } => fill_with!((gamma(&mut in_registers, shape) / all(shape) - ONE) * all(mean)),
            Self::Fixed | Self::Empirical(_) => fill_with!(self.quantile(in_registers.unit()).unwrap_or(f32x4::ZERO)),
        }
        *lanes = in_registers;
    }

    /// The deviations below which `shares` of all draws lie, for the distributions where that is cheap.
    #[inline]
    pub fn quantile(&self, shares: f32x4) -> Option<f32x4> {
        match *self {
            Self::Fixed => Some(f32x4::ZERO),
            Self::Uniform { width } => Some(uniform(shares, width)),
            Self::Triangular { width, peak, start } => Some(triangular(shares, width, peak, start)),
            Self::Empirical(ref values) => {
                let value = |share: f32| values[((share * values.len() as f32) as usize).min(values.len() - 1)];
                let [a, b, c, d] = shares.to_array();
                Some(f32x4::new([value(a), value(b), value(c), value(d)]))
            }
            Self::Lognormal { .. } | Self::Gamma { .. } => None,
        }
    }
}

/// Fills `column` with one draw from each of `count` equally likely strata, in a random order.
pub(crate) fn stratify(column: &mut [f32x4], count: usize, random: &mut Random, quantiles: impl Fn(f32x4) -> f32x4) {
    for (index, vector) in column.iter_mut().enumerate() {
        let strata = f32x4::new([0.0, 1.0, 2.0, 3.0]) + all((4 * index) as f32) + random.lanes.unit();
        *vector = quantiles((strata / all(count as f32)).fast_min(f32x4::ONE));
    }
    random.shuffle(&mut bytemuck::cast_slice_mut::<_, f32>(column)[..count]);
}

#[inline(always)]
fn uniform(shares: f32x4, width: f32) -> f32x4 {
    (shares - all(0.5)) * all(width)
}

#[inline(always)]
fn triangular(shares: f32x4, width: f32, peak: f32, start: f32) -> f32x4 {
    let (rise, fall) = ((shares * all(peak)).sqrt(), ONE - ((ONE - shares) * all(1.0 - peak)).sqrt());
    choose(shares.simd_lt(all(peak)), rise, fall) * all(width) + all(start)
}

#[inline(always)]
fn choose(mask: f32x4, yes: f32x4, no: f32x4) -> f32x4 {
    no ^ (mask & (yes ^ no))
}

/// Box–Muller. The sine of an angle within ±π/2 has the same distribution as that of any angle.
#[inline(always)]
fn normal(lanes: &mut Lanes) -> f32x4 {
    let radius = (ln(lanes.unit()) * all(-2.0)).sqrt();
    let angle = (lanes.unit() - all(0.5)) * all(std::f32::consts::PI);
    let series = [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -1.0 / 39_916_800.0];
    radius * angle * polynomial(angle * angle, series)
}

/// Marsaglia and Tsang's rejection method, with scale 1. Each lane keeps its first accepted draw.
#[inline(always)]
fn gamma(lanes: &mut Lanes, shape: f32) -> f32x4 {
    let d = if shape < 1.0 { shape + 1.0 } else { shape } - 1.0 / 3.0;
    let (mut result, mut waiting) = (f32x4::ZERO, all(f32::from_bits(u32::MAX)));
    while waiting.any() {
        let z = normal(lanes);
        let root = (z / all((9.0 * d).sqrt()) + ONE).fast_max(all(1e-10));
        let cube = root * root * root;
        result = choose(waiting, cube * all(d), result);
        if shape > 1e4 {
            break; // Rejections are rarer here than rounding errors in the test.
        }
        waiting &= (z * z * all(0.5) + (ONE - cube + ln(cube)) * all(d)).simd_lt(ln(lanes.unit()));
    }
    if shape < 1.0 { result * exp(ln(lanes.unit()) / all(shape)) } else { result }
}

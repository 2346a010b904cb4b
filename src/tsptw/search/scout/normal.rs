//! The part of a normally distributed time that lies past a bound, from a table.

use crate::distribution::special::normal_cdf;

/// A bound more than this many standard deviations away is passed always or never. That is wrong 3 times in 100,000.
pub(super) const REACH: f64 = 4.0;
/// Rows for each standard deviation. Interpolating between them is off by at most 5e-5 of a deviation.
const ROWS_PER_DEVIATION: f64 = 32.0;

/// What is known of max(X − bound, 0), for a normal X.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Excess {
    pub mean: f64,
    pub variance: f64,
    /// That X is past the bound.
    pub chance: f64,
    /// Of X at the bound.
    pub density: f64,
}

/// The excess of a time with variance 1, by z: how far its mean is past the bound.
pub(super) struct NormalTable {
    rows: Vec<Excess>,
}

impl NormalTable {
    /// With Φ and φ at z, the excess has the mean zΦ + φ and the mean square (z² + 1)Φ + zφ (Clark, 1961).
    pub fn new() -> Self {
        let row = |index: usize| {
            let z = index as f64 / ROWS_PER_DEVIATION - REACH;
            let chance = normal_cdf(z);
            let density = libm::exp(-z * z / 2.0) / std::f64::consts::TAU.sqrt();
            let mean = z * chance + density;
            let mean_square = (z * z + 1.0) * chance + z * density;
            Excess { mean, variance: mean_square - mean * mean, chance, density }
        };
        let last = (2.0 * REACH * ROWS_PER_DEVIATION) as usize;
        // One row more, for a z that rounds up to the last.
        Self { rows: (0..=last + 1).map(row).collect() }
    }

    /// The excess of a time whose mean is `gap` past the bound. It is exact if the `deviation` is zero.
    #[inline(always)]
    pub fn excess(&self, gap: f64, deviation: f64) -> Excess {
        if gap >= REACH * deviation {
            return Excess { mean: gap, variance: deviation * deviation, chance: 1.0, density: 0.0 };
        }
        if gap <= -REACH * deviation {
            return Excess::default();
        }
        let place = (gap / deviation + REACH) * ROWS_PER_DEVIATION;
        let index = place as u32;
        let share = place - f64::from(index);
        let (low, high) = (&self.rows[index as usize], &self.rows[index as usize + 1]);
        Excess {
            mean: between(low.mean, high.mean, share) * deviation,
            variance: between(low.variance, high.variance, share) * deviation * deviation,
            chance: between(low.chance, high.chance, share),
            density: between(low.density, high.density, share) / deviation,
        }
    }
}

#[inline(always)]
fn between(low: f64, high: f64, share: f64) -> f64 {
    low + share * (high - low)
}

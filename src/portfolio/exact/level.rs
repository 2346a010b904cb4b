//! What a distribution, or a part of one, has below a point.

use std::ops::{Add, AddAssign, Mul};

/// For an amount T and a point z. The parts of a distribution add up.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Level {
    /// The chance that T < z.
    pub chance: f64,
    /// The mean of max(z − T, 0). Its slope in z is `chance`.
    pub shortfall: f64,
}

impl Level {
    /// The level at a point that is higher by `distance`, if T is never between the two.
    pub fn further(self, distance: f64) -> Self {
        Self { chance: self.chance, shortfall: self.shortfall + self.chance * distance }
    }
}

impl Add for Level {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { chance: self.chance + other.chance, shortfall: self.shortfall + other.shortfall }
    }
}

impl AddAssign for Level {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Mul<f64> for Level {
    type Output = Self;

    fn mul(self, weight: f64) -> Self {
        Self { chance: self.chance * weight, shortfall: self.shortfall * weight }
    }
}

//! Seeded random numbers with the same bits on every platform.

use crate::simd::{all, each, ln};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use wide::{f32x4, u32x4};

/// The source of all randomness in a run. Solvers and problems are handed one and own none.
#[derive(Clone, Debug)]
pub struct Random {
    scalar: Xoshiro256PlusPlus,
    pub(crate) lanes: Lanes,
}

impl Random {
    /// The stream that belongs to `seed`.
    pub fn new(seed: u32) -> Self {
        let mut scalar = Xoshiro256PlusPlus::seed_from_u64(seed.into());
        let state = [(); 4].map(|()| u32x4::new([(); 4].map(|()| scalar.next_u32() | 1)));
        Self { scalar, lanes: Lanes { state } }
    }

    /// Uniform on [0, 1).
    #[inline(always)]
    pub fn unit(&mut self) -> f64 {
        (self.scalar.next_u64() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }

    /// Uniform on [`low`, `high`).
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    /// Between `low` and `high`, both above zero, with a uniform logarithm: each decade is as likely as any other.
    pub fn log_uniform(&mut self, low: f64, high: f64) -> f64 {
        low * libm::exp(self.unit() * libm::log(high / low))
    }

    /// Uniform on `0..count`, for a count below 2³². The draw does not depend on the width of `usize`.
    #[inline(always)]
    pub fn below(&mut self, count: usize) -> usize {
        (((self.scalar.next_u64() >> 32) * count as u64) >> 32) as usize
    }

    /// Uniform on `0..count`, and independently on [0, 1), for the price of one draw.
    #[inline(always)]
    pub(crate) fn index_and_share(&mut self, count: usize) -> (usize, f32) {
        let bits = self.scalar.next_u64();
        ((((bits >> 32) * count as u64) >> 32) as usize, (bits as u32 >> 8) as i32 as f32 / (1 << 24) as f32)
    }

    /// 64 random bits.
    pub(crate) fn bits(&mut self) -> u64 {
        self.scalar.next_u64()
    }

    /// Puts `items` in a uniformly random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// An exponential variate with mean 1.
    #[inline]
    pub fn exponential(&mut self) -> f64 {
        -libm::log(1.0 - self.unit())
    }

    /// Weights that sum to 1, uniform on the simplex.
    pub fn weights<const R: usize>(&mut self) -> [f64; R] {
        let draws = [(); R].map(|()| self.exponential() + f64::MIN_POSITIVE);
        let total: f64 = draws.iter().sum();
        draws.map(|draw| draw / total)
    }
}

/// Four xoshiro128+ generators side by side in one SIMD register.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lanes {
    state: [u32x4; 4],
}

impl Lanes {
    #[inline(always)]
    fn bits(&mut self) -> u32x4 {
        let [a, b, c, d] = self.state;
        let (c, d, bits) = (c ^ a, d ^ b, a + d);
        self.state = [a ^ d, b ^ c, c ^ (b << 9), (d << 11) | (d >> 21)];
        bits
    }

    /// Random bits, of which the high ones are the best.
    #[inline(always)]
    pub fn one(&mut self) -> u32 {
        self.bits().to_array()[0]
    }

    /// Four numbers uniform on (0, 1), never either end. They are made by filling the mantissa of 1.0.
    #[inline(always)]
    pub fn unit(&mut self) -> f32x4 {
        bytemuck::cast::<_, f32x4>((self.bits() >> 9) | const { u32x4::splat(0x3f80_0000) })
            - all(1.0 - f32::EPSILON / 2.0)
    }

    /// Four exponential variates with mean 1.
    #[inline(always)]
    pub fn exponential(&mut self) -> f32x4 {
        -ln(self.unit())
    }

    /// `W` vectors uniform within ±`width`/2. The generator is the kernel's bottleneck, so each 32 bits make two draws.
    #[inline(always)]
    pub fn centred<const W: usize>(&mut self, width: f32) -> [f32x4; W] {
        let (step, mut bits, mut draws) = (all(width / 4_294_967_296.0), u32x4::ZERO, const { [f32x4::ZERO; W] });
        each!(w < W, {
            bits = if w.is_multiple_of(2) { self.bits() } else { (bits << 16) | const { u32x4::splat(0x8000) } };
            draws[w] = f32x4::from_i32x4(bytemuck::cast(bits)) * step;
        });
        draws
    }
}

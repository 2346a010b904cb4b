//! Random payoffs and draws from them, with a generator and samplers that share nothing with the library's.

use paretour::Distribution;
use paretour::portfolio::Payoff;
use std::f64::consts::TAU;

pub struct Dice(pub u64);

impl Dice {
    /// Between 0 and 1, by SplitMix64.
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((bits ^ (bits >> 31)) >> 12) as f64 + 0.5) / (1u64 << 52) as f64
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.unit() * count as f64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Of any kind, sign and size, narrow or with a heavy tail, and sure or rare.
    pub fn nasty_payoff(&mut self) -> Payoff {
        let size = self.pick(&[1e-3, 1.0, 1.0, 1.0, 30.0, 1e5]) * (0.5 + self.unit());
        let sd = size * self.pick(&[1e-6, 3e-3, 0.03, 0.3, 0.3, 1.0, 5.0]);
        let min = size * self.pick(&[-1.0, 0.0, 1.0, 1.0]);
        let amount = match self.below(6) {
            0 => Distribution::Fixed(min),
            1 => Distribution::Uniform { min, max: min + sd },
            2 => Distribution::Triangular { min, mode: min + sd * self.pick(&[0.0, 0.3, 1.0]), max: min + sd },
            3 => Distribution::Lognormal { mean: size, sd },
            4 => Distribution::Gamma { mean: size, sd: sd.min(2.0 * size) },
            _ => Distribution::Empirical((0..self.pick(&[2, 5, 40])).map(|_| min + sd * self.unit()).collect()),
        };
        Payoff::new(amount).with_chance(self.pick(&[1.0, 1.0, 0.9, 0.5, 0.02]))
    }

    pub fn draw(&mut self, payoff: &Payoff) -> f64 {
        if self.unit() >= payoff.chance {
            return 0.0;
        }
        match payoff.amount {
            Distribution::Uniform { min, max } => min + (max - min) * self.unit(),
            Distribution::Triangular { min, mode, max } => {
                let [a, b] = [self.unit(), self.unit()];
                min + (max - mode) * a.min(b) + (mode - min) * a.max(b)
            }
            Distribution::Lognormal { mean, sd } => {
                let sigma = (sd / mean).powi(2).ln_1p().sqrt();
                mean * (sigma * (self.normal() - sigma / 2.0)).exp()
            }
            Distribution::Gamma { mean, sd } => self.gamma((mean / sd).powi(2)) * sd * sd / mean,
            Distribution::Empirical(ref values) => self.pick(values),
            ref fixed => fixed.mean(),
        }
    }

    fn normal(&mut self) -> f64 {
        (-2.0 * self.unit().ln()).sqrt() * (TAU * self.unit()).cos()
    }

    /// After Marsaglia and Tsang.
    fn gamma(&mut self, shape: f64) -> f64 {
        if shape < 1.0 {
            return self.gamma(shape + 1.0) * self.unit().powf(1.0 / shape);
        }
        let d = shape - 1.0 / 3.0;
        loop {
            let z = self.normal();
            let v = (1.0 + z / (9.0 * d).sqrt()).powi(3);
            if v > 0.0 && self.unit().ln() < z * z / 2.0 + d * (1.0 - v + v.ln()) {
                return d * v;
            }
        }
    }
}

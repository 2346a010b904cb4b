//! The six distributions of a service time or a project's outcome: their moments, ranges and densities.

pub(crate) mod sampler;
pub(crate) mod special;

use crate::Error;
use crate::error::Noun;
use crate::words::phrase;
use special::{normal_cdf, regularised_gamma};
use std::sync::Arc;

/// A gamma whose standard deviation is below this share of its mean is slow to integrate, and passes for a lognormal.
pub(crate) const NARROWEST_GAMMA: f64 = 0.002;

/// A random amount, such as how long a visit takes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Distribution {
    /// Always this much.
    Fixed(f64),
    /// Any value in a range is as likely as any other.
    Uniform {
        /// The least value.
        min: f64,
        /// The greatest value.
        max: f64,
    },
    /// Values near the mode are the likeliest.
    Triangular {
        /// The least value.
        min: f64,
        /// The likeliest value.
        mode: f64,
        /// The greatest value.
        max: f64,
    },
    /// Skewed, with a long tail.
    Lognormal {
        /// The mean of the amount itself.
        mean: f64,
        /// Its standard deviation.
        sd: f64,
    },
    /// Skewed, with a shorter tail.
    Gamma {
        /// The mean.
        mean: f64,
        /// The standard deviation.
        sd: f64,
    },
    /// One of these values, each as likely as any other.
    Empirical(Arc<[f64]>),
}

impl Default for Distribution {
    fn default() -> Self {
        Self::Fixed(0.0)
    }
}

/// Each distribution's name in files, and the names of its numbers.
pub(crate) const KINDS: [(&str, &[&str]); 6] = [
    ("fixed", &["value"]),
    ("uniform", &["min", "max"]),
    ("triangular", &["min", "mode", "max"]),
    ("lognormal", &["mean", "sd"]),
    ("gamma", &["mean", "sd"]),
    ("empirical", &["values"]),
];

/// The position in [`KINDS`] of the distribution called `name`.
pub(crate) fn kind_named(name: &str) -> Result<usize, Error> {
    let names = KINDS.map(|(name, _)| name);
    names.iter().position(|known| *known == name).ok_or_else(|| Error::unknown(Noun::ServiceType, name, &names))
}

impl Distribution {
    /// The distribution `KINDS[kind]` with the given numbers, in the order of their names.
    pub(crate) fn from_numbers(kind: usize, numbers: &[f64]) -> Result<Self, Error> {
        Ok(match (kind, numbers) {
            (0, &[value]) => Self::Fixed(value),
            (1, &[min, max]) => Self::Uniform { min, max },
            (2, &[min, mode, max]) => Self::Triangular { min, mode, max },
            (3, &[mean, sd]) => Self::Lognormal { mean, sd },
            (4, &[mean, sd]) => Self::Gamma { mean, sd },
            (5, values) => Self::Empirical(values.into()),
            _ => {
                return Err(Error::missing(phrase!(
                    "service-needs-fields",
                    distribution = KINDS[kind].0,
                    fields = KINDS[kind].1.join(", ")
                )));
            }
        })
    }

    /// The inverse of [`from_numbers`](Self::from_numbers).
    pub(crate) fn to_numbers(&self) -> (usize, Vec<f64>) {
        match *self {
            Self::Fixed(value) => (0, vec![value]),
            Self::Uniform { min, max } => (1, vec![min, max]),
            Self::Triangular { min, mode, max } => (2, vec![min, mode, max]),
            Self::Lognormal { mean, sd } => (3, vec![mean, sd]),
            Self::Gamma { mean, sd } => (4, vec![mean, sd]),
            Self::Empirical(ref values) => (5, values.to_vec()),
        }
    }

    /// Whether its numbers go together. What each may be by itself depends on what it is the distribution of.
    pub(crate) fn check_shape(&self) -> Result<(), Error> {
        match *self {
            Self::Uniform { min, max } | Self::Triangular { min, max, .. } if min > max => {
                Err(Error::new(phrase!("service-range-reversed", min = min, max = max))
                    .mend(phrase!("service-range-reversed-mend")))
            }
            Self::Triangular { min, mode, max } if !(min..=max).contains(&mode) => {
                Err(Error::out_of_range(phrase!("service-mode-outside", mode = mode, min = min, max = max))
                    .mend(phrase!("service-mode-outside-mend")))
            }
            Self::Lognormal { mean, sd } | Self::Gamma { mean, sd } if sd > 100.0 * mean => {
                let error = Error::out_of_range(phrase!("service-spread-too-large", sd = sd, mean = mean));
                Err(error.mend(phrase!("service-spread-too-large-mend")))
            }
            _ => Ok(()),
        }
    }

    /// How many values it lists, if it is empirical.
    pub(crate) fn listed_values(&self) -> usize {
        if let Self::Empirical(values) = self { values.len() } else { 0 }
    }

    /// The mean.
    pub fn mean(&self) -> f64 {
        match *self {
            Self::Fixed(mean) | Self::Lognormal { mean, .. } | Self::Gamma { mean, .. } => mean,
            Self::Uniform { min, max } => (min + max) / 2.0,
            Self::Triangular { min, mode, max } => (min + mode + max) / 3.0,
            Self::Empirical(ref values) => values.iter().sum::<f64>() / values.len() as f64,
        }
    }

    /// The standard deviation.
    pub fn sd(&self) -> f64 {
        match *self {
            Self::Fixed(_) => 0.0,
            Self::Uniform { min, max } => (max - min) / 12f64.sqrt(),
            Self::Triangular { min, mode, max } => {
                let (rise, fall) = (mode - min, max - mode);
                ((rise * rise + rise * fall + fall * fall) / 18.0).sqrt()
            }
            Self::Lognormal { sd, .. } | Self::Gamma { sd, .. } => sd,
            Self::Empirical(ref values) => {
                let mean = self.mean();
                (values.iter().map(|value| (value - mean) * (value - mean)).sum::<f64>() / values.len() as f64).sqrt()
            }
        }
    }

    /// Whether it varies by no more than rounding does.
    pub(crate) fn is_fixed(&self) -> bool {
        self.sd() <= 1e-9 * self.mean().abs() + 1e-30
    }

    /// Whether single values have a chance of their own.
    pub(crate) fn has_atoms(&self) -> bool {
        self.is_fixed() || matches!(self, Self::Empirical(_))
    }

    /// The least and the greatest value. An endless tail is cut where about 1e-8 of the mean lies beyond.
    pub(crate) fn range(&self) -> [f64; 2] {
        match *self {
            Self::Fixed(value) => [value; 2],
            _ if self.is_fixed() => [self.mean(); 2],
            Self::Uniform { min, max } | Self::Triangular { min, max, .. } => [min, max],
            Self::Lognormal { mean, sd } => {
                let (mu, sigma) = log_parameters(mean, sd);
                [libm::exp(mu - 6.0 * sigma), libm::exp(mu + sigma * (sigma + 5.6))]
            }
            Self::Gamma { mean, sd } => [(mean - 6.0 * sd).max(0.0), mean + 6.0 * sd + 18.0 * sd * sd / mean],
            Self::Empirical(ref values) => values
                .iter()
                .fold([f64::INFINITY, f64::NEG_INFINITY], |[min, max], &value| [min.min(value), max.max(value)]),
        }
    }

    /// For the times Y in `(low, high]`: their probability, and the sums of Y − `centre` and of its square over it.
    pub(crate) fn moments(&self, low: f64, high: f64, centre: f64) -> [f64; 3] {
        let about_centre = |below: &dyn Fn(f64) -> [f64; 3]| {
            let (upper, lower) = (below(high), below(low));
            let [mass, first, second] = [0, 1, 2].map(|power| upper[power] - lower[power]);
            [mass, first - centre * mass, second - 2.0 * centre * first + centre * centre * mass]
        };
        let line = |ends, heights| linear_moments(ends, heights, [low, high], centre);
        match *self {
            Self::Uniform { min, max } => line([min, max], [1.0 / (max - min); 2]),
            Self::Triangular { min, mode, max } => {
                let peak = 2.0 / (max - min);
                let (rise, fall) = (line([min, mode], [0.0, peak]), line([mode, max], [peak, 0.0]));
                [0, 1, 2].map(|power| rise[power] + fall[power])
            }
            Self::Gamma { mean, sd } if sd > NARROWEST_GAMMA * mean => about_centre(&|time| {
                let (shape, x) = (mean * mean / (sd * sd), time * mean / (sd * sd));
                let raw = [1.0, mean, mean * mean + sd * sd];
                [0, 1, 2].map(|power| raw[power] * regularised_gamma(shape + power as f64, x))
            }),
            Self::Lognormal { mean, sd } | Self::Gamma { mean, sd } => about_centre(&|time| {
                let (mu, sigma) = log_parameters(mean, sd);
                let z = (libm::log(time.max(0.0)) - mu) / sigma;
                let raw = [1.0, mean, mean * mean + sd * sd];
                [0, 1, 2].map(|power| raw[power] * normal_cdf(z - power as f64 * sigma))
            }),
            Self::Fixed(value) => point_moments(&[value], [low, high], centre),
            Self::Empirical(ref values) => point_moments(values, [low, high], centre),
        }
    }
}

/// μ and σ of the logarithm of a lognormal time with the given mean and standard deviation.
pub(crate) fn log_parameters(mean: f64, sd: f64) -> (f64, f64) {
    let variance = libm::log1p((sd / mean) * (sd / mean));
    (libm::log(mean) - variance / 2.0, variance.sqrt())
}

/// Moments of a density that is linear between `ends`. Two-point Gauss quadrature is exact for them.
fn linear_moments(ends: [f64; 2], heights: [f64; 2], within: [f64; 2], centre: f64) -> [f64; 3] {
    let (low, high) = (ends[0].max(within[0]) - centre, ends[1].min(within[1]) - centre);
    let mut moments = [0.0; 3];
    if high > low {
        for side in [-1.0, 1.0] {
            let x = (low + high) / 2.0 + side * (high - low) / 12f64.sqrt();
            let density = heights[0] + (heights[1] - heights[0]) * (centre - ends[0] + x) / (ends[1] - ends[0]);
            let mass = density * (high - low) / 2.0;
            moments = [moments[0] + mass, moments[1] + mass * x, moments[2] + mass * x * x];
        }
    }
    moments
}

fn point_moments(values: &[f64], [low, high]: [f64; 2], centre: f64) -> [f64; 3] {
    let inside = values.iter().filter(|&&value| value > low && value <= high).map(|value| value - centre);
    inside.fold([0.0; 3], |[a, b, c], x| [a + 1.0, b + x, c + x * x]).map(|sum| sum / values.len() as f64)
}

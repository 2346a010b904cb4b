//! What to run: the algorithm, its parameters, the seed and the budget.

use super::{Algorithm, Parameter};
use crate::Error;
use crate::any_instance::AnyInstance;
use crate::error::Noun;
use crate::solvers::parameters::not_allowed;
use crate::words::phrase;

/// When a search ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Budget {
    /// After at most this many evaluations. The result depends on the seed alone.
    Evaluations(u64),
    /// After this much searching. The result depends on the machine too.
    Seconds(f64),
}

impl Default for Budget {
    /// 45 million evaluations, which stand in for the paper's 20 seconds.
    fn default() -> Self {
        Self::Evaluations(45_000_000)
    }
}

impl Budget {
    /// A budget of evaluations from a number such as `45e6`, or an error if that is not a whole number in range.
    pub fn evaluations(count: f64) -> Result<Self, Error> {
        if (1.0..=1e15).contains(&count) && count.fract() == 0.0 {
            return Ok(Self::Evaluations(count as u64));
        }
        Err(not_allowed("evaluations", count).mend(phrase!("setting-use-evaluations")))
    }

    /// A budget of seconds, or an error if they are out of range.
    pub fn seconds(seconds: f64) -> Result<Self, Error> {
        if seconds > 0.0 && seconds <= 1e7 {
            return Ok(Self::Seconds(seconds));
        }
        Err(not_allowed("seconds", seconds).mend(phrase!("setting-use-seconds")))
    }

    /// Its unit's name in files and links, and how many of them.
    pub(crate) fn parts(self) -> (&'static str, f64) {
        match self {
            Self::Evaluations(count) => ("evaluations", count as f64),
            Self::Seconds(seconds) => ("seconds", seconds),
        }
    }

    pub(crate) fn from_parts(unit: &str, amount: f64) -> Result<Self, Error> {
        if unit == "seconds" { Self::seconds(amount) } else { Self::evaluations(amount) }
    }
}

/// Everything that decides a run, but for the instance.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub(crate) algorithm: Algorithm,
    pub(crate) seed: u32,
    pub(crate) budget: Budget,
    /// One for each of the algorithm's parameters.
    values: Vec<f64>,
}

impl Settings {
    /// The algorithm's default parameters, seed 1 and the default budget.
    pub fn new(algorithm: Algorithm) -> Self {
        let values = algorithm.parameters().iter().map(|parameter| parameter.default).collect();
        Self { algorithm, seed: 1, budget: Budget::default(), values }
    }

    /// The same with another seed.
    pub fn with_seed(self, seed: u32) -> Self {
        Self { seed, ..self }
    }

    /// The same with another budget.
    pub fn with_budget(self, budget: Budget) -> Self {
        Self { budget, ..self }
    }

    /// The same seed and budget for `algorithm`. Parameters go back to their defaults if it is another one.
    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        if algorithm == self.algorithm {
            self
        } else {
            Self::new(algorithm).with_seed(self.seed).with_budget(self.budget)
        }
    }

    pub(crate) fn with_default_parameters(&self) -> Self {
        Self::new(self.algorithm).with_seed(self.seed).with_budget(self.budget)
    }

    /// The algorithm.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// The seed.
    pub fn seed(&self) -> u32 {
        self.seed
    }

    /// The budget.
    pub fn budget(&self) -> Budget {
        self.budget
    }

    /// The value of one of the algorithm's [parameters](Algorithm::parameters), or `None` if it has no such one.
    pub fn get(&self, name: &str) -> Option<f64> {
        self.values().find(|(parameter, _)| parameter.name == name).map(|(_, value)| value)
    }

    /// Sets one of the algorithm's [parameters](Algorithm::parameters).
    pub fn set(&mut self, name: &str, value: f64) -> Result<(), Error> {
        let parameters = self.algorithm.parameters();
        let Some(index) = parameters.iter().position(|parameter| parameter.name == name) else {
            let names: Vec<&str> = parameters.iter().map(|parameter| parameter.name).collect();
            return Err(Error::unknown(Noun::Parameter, name, &names).at_name(self.algorithm.name()));
        };
        self.values[index] = parameters[index].check(value)?;
        Ok(())
    }

    /// Each parameter with its value.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&'static Parameter, f64)> {
        self.algorithm.parameters().iter().zip(self.values.iter().copied())
    }

    /// The parameters that differ from their defaults.
    pub(crate) fn changed(&self) -> impl Iterator<Item = (&'static Parameter, f64)> {
        self.values().filter(|(parameter, value)| parameter.default != *value)
    }

    pub(crate) fn value(&self, name: &str) -> f64 {
        self.get(name).unwrap_or(0.0)
    }

    pub(crate) fn time_limit(&self) -> Option<f64> {
        match self.budget {
            Budget::Seconds(seconds) if !self.algorithm.enumerates() => Some(seconds),
            _ => None,
        }
    }

    pub(crate) fn check(&self, instance: &AnyInstance) -> Result<(), Error> {
        let (unit, amount) = self.budget.parts();
        Budget::from_parts(unit, amount)?;
        self.algorithm.check(instance)
    }

    pub(crate) fn seed_from(number: f64) -> Result<u32, Error> {
        if (0.0..=f64::from(u32::MAX)).contains(&number) && number.fract() == 0.0 {
            return Ok(number as u32);
        }
        Err(not_allowed("seed", number).mend(phrase!("setting-use-whole-number", least = 0, most = u32::MAX)))
    }
}

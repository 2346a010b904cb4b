//! What is asked of the chosen projects.

/// What a goal makes of T, the total of one outcome over the chosen projects. Each is an expectation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Measure {
    /// The mean of T. It is the only one for which higher is better.
    Most,
    /// The mean of T.
    Least,
    /// The mean of max(T − limit, 0).
    Excess,
    /// The mean of max(limit − T, 0).
    Shortfall,
    /// The chance that T > limit.
    ChanceOver,
    /// The chance that T < limit.
    ChanceUnder,
}

impl Measure {
    /// Whether a goal with it needs a limit.
    pub fn has_limit(self) -> bool {
        !matches!(self, Self::Most | Self::Least)
    }

    pub(crate) fn is_chance(self) -> bool {
        matches!(self, Self::ChanceOver | Self::ChanceUnder)
    }
}

/// One of a portfolio's two to four goals.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goal {
    /// What it is called. It may be empty.
    pub name: String,
    /// The unit of its value. It may be empty.
    pub unit: String,
    /// The name of the outcome that it is about.
    pub of: String,
    /// What it makes of that outcome's total.
    pub measure: Measure,
    /// It is 0 for a measure that has none.
    pub limit: f64,
}

impl Goal {
    /// A goal with no name and no unit, and with a limit of 0.
    pub fn new(measure: Measure, of: impl Into<String>) -> Self {
        Self { name: String::new(), unit: String::new(), of: of.into(), measure, limit: 0.0 }
    }

    /// The same with another limit.
    pub fn with_limit(self, limit: f64) -> Self {
        Self { limit, ..self }
    }
}

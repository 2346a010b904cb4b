//! An instance of either problem, and what the code that serves every problem may ask of it.

use crate::Error;
use crate::portfolio::{Goal, Portfolio};
use crate::tsptw::Instance;
use crate::words::numbers::{percent, three_digits};
use crate::words::{Phrase, phrase};

/// A tour, or the numbers of the chosen projects.
pub(crate) type Solution = Vec<u16>;

/// A day of customers to visit, or projects to choose among.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AnyInstance {
    /// Customers to visit.
    Tours(Instance),
    /// Projects to choose among.
    Portfolio(Portfolio),
}

/// Which problem an instance is of. It prints as files have it.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    strum::Display,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum ProblemKind {
    #[default]
    Tours,
    Portfolio,
}

impl ProblemKind {
    /// The `words` as they are said of this problem, also where no problem is being spoken of, as on the command line.
    pub fn said_of(self, words: Phrase) -> Phrase {
        match self {
            Self::Tours => words,
            Self::Portfolio => words.about_a_portfolio(),
        }
    }
}

/// A goal as people see it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ShownGoal {
    pub name: Phrase,
    /// It may say nothing.
    pub unit: Phrase,
    pub is_chance: bool,
    /// Its value times this is its cost.
    cost_factor: f64,
}

impl ShownGoal {
    /// In the goal's own unit and sign.
    pub fn value(&self, cost: f64) -> f64 {
        // Adding zero turns −0 into 0.
        cost / self.cost_factor + 0.0
    }

    pub fn cost(&self, value: f64) -> f64 {
        value * self.cost_factor
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn is_higher_better(&self) -> bool {
        self.cost_factor < 0.0
    }

    /// The value for this cost, rounded and with its unit.
    pub fn in_words(&self, cost: f64) -> Phrase {
        let value = self.value(cost);
        if self.is_chance {
            percent(value)
        } else {
            Phrase::joined([three_digits(value), self.unit.clone()], Phrase::symbol("\u{a0}"))
        }
    }
}

impl From<Instance> for AnyInstance {
    fn from(instance: Instance) -> Self {
        Self::Tours(instance)
    }
}

impl From<Portfolio> for AnyInstance {
    fn from(portfolio: Portfolio) -> Self {
        Self::Portfolio(portfolio)
    }
}

impl AnyInstance {
    /// What it is called. It may be empty.
    pub fn name(&self) -> &str {
        match self {
            Self::Tours(day) => day.name(),
            Self::Portfolio(portfolio) => portfolio.name(),
        }
    }

    pub(crate) fn name_mut(&mut self) -> &mut String {
        match self {
            Self::Tours(day) => &mut day.name,
            Self::Portfolio(portfolio) => &mut portfolio.name,
        }
    }

    pub(crate) fn kind(&self) -> ProblemKind {
        match self {
            Self::Tours(_) => ProblemKind::Tours,
            Self::Portfolio(_) => ProblemKind::Portfolio,
        }
    }

    pub(crate) fn as_tours(&self) -> Option<&Instance> {
        if let Self::Tours(day) = self { Some(day) } else { None }
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn as_portfolio(&self) -> Option<&Portfolio> {
        if let Self::Portfolio(portfolio) = self { Some(portfolio) } else { None }
    }

    /// How many customers or projects it has.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Tours(day) => day.customers(),
            Self::Portfolio(portfolio) => portfolio.projects.len(),
        }
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        match self {
            Self::Tours(day) => day.is_deterministic(),
            Self::Portfolio(portfolio) => portfolio.is_deterministic(),
        }
    }

    /// Costs that differ by less count as equal.
    pub(crate) fn tolerance(&self) -> f64 {
        match self {
            Self::Tours(day) => day.tolerance(),
            Self::Portfolio(portfolio) => portfolio.tolerance(),
        }
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        match self {
            Self::Tours(day) => day.validate(),
            Self::Portfolio(portfolio) => portfolio.validate(),
        }
    }

    /// Whether it is a whole solution that can be carried out.
    pub(crate) fn check_solution(&self, solution: &[u16]) -> Result<(), Error> {
        match self {
            Self::Tours(day) => day.check_tour(solution).and_then(|()| day.check_roads(solution)),
            Self::Portfolio(portfolio) => portfolio.check_selection(solution),
        }
    }

    pub(crate) fn goals(&self) -> Vec<ShownGoal> {
        match self {
            Self::Tours(_) => {
                let in_minutes =
                    |name| ShownGoal { name, unit: phrase!("goal-minutes"), is_chance: false, cost_factor: 1.0 };
                vec![in_minutes(phrase!("goal-effort")), in_minutes(phrase!("goal-lateness"))]
            }
            Self::Portfolio(portfolio) => shown_goals(portfolio),
        }
    }
}

pub(crate) fn shown_goals(portfolio: &Portfolio) -> Vec<ShownGoal> {
    let shown = |(goal, cost_factor): (&Goal, f64)| {
        let made_name =
            || phrase!("goal-unnamed", measure = <&str>::from(goal.measure), outcome = goal.of, limit = goal.limit);
        let name = if goal.name.is_empty() { made_name() } else { Phrase::verbatim(&goal.name) };
        ShownGoal { name, unit: Phrase::verbatim(&goal.unit), is_chance: goal.measure.is_chance(), cost_factor }
    };
    portfolio.goals.iter().zip(portfolio.cost_factors()).map(shown).collect()
}

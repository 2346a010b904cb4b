//! Ways to read a file again that would answer a warning or a refusal.

use super::meaning::roles::{ColumnChoice, Role};
use super::meaning::titles::Column;
use super::meaning::units::TimeUnit;

/// Whose latitude and longitude change places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Swap {
    /// Every row of a table.
    All,
    /// The stops that lie far from the rest, and would then lie among them.
    Strays,
}

impl std::str::FromStr for Swap {
    type Err = crate::Error;

    fn from_str(name: &str) -> Result<Self, crate::Error> {
        crate::text::named("swap", name)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Remedy {
    TimeUnit(TimeUnit),
    Degrees,
    Metres,
    Swap(Swap),
    Mirror,
    HiddenRows,
    Column(ColumnChoice),
}

impl Remedy {
    /// What it does, as an order.
    pub fn label(&self) -> &'static str {
        match self {
            Self::TimeUnit(TimeUnit::Minutes) => "Read them as minutes",
            Self::TimeUnit(TimeUnit::Seconds) => "Read them as seconds",
            Self::TimeUnit(TimeUnit::Hours) => "Read them as hours",
            Self::TimeUnit(TimeUnit::Days) => "Read them as fractions of a day",
            Self::TimeUnit(TimeUnit::Hhmm) => "Read them as clock times",
            Self::Degrees => "Read them as longitude and latitude",
            Self::Metres => "Read them as metres",
            Self::Swap(_) => "Swap them",
            Self::Mirror => "Take the same times both ways",
            Self::HiddenRows => "Include hidden rows",
            Self::Column(choice) => match choice.role {
                Role::Travel => "Read the travel times as seconds",
                Role::Column(Column::Service) if choice.unit.is_some() => "Read the visits as hours",
                Role::Column(Column::Service) => "Read it as the length of the visit",
                Role::Column(Column::Window) => "Read it as the window",
                _ => "Read it so",
            },
        }
    }

    pub(super) fn flag(&self) -> String {
        match self {
            Self::TimeUnit(unit) => format!("--time-unit {}", <&str>::from(unit)),
            Self::Degrees => "--degrees".into(),
            Self::Metres => "--metres".into(),
            Self::Swap(swap) => format!("--swap {}", <&str>::from(swap)),
            Self::Mirror => "--mirror".into(),
            Self::HiddenRows => "--hidden-rows".into(),
            Self::Column(choice) => format!("--column {}", choice.written()),
        }
    }
}

//! Ways to read a file again that would answer a warning or a refusal.

use crate::words::{Phrase, english_text, phrase};

/// A change to the [`Options`](crate::formats::Options) that a file is read with.
/// [`Options::apply`](crate::formats::Options::apply) makes it. Columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Read a table's plain numbers in this unit.
    TimeUnit(TimeUnit),
    /// Read x and y as longitude and latitude.
    Degrees,
    /// Read x and y as metres.
    Metres,
    /// Swap latitude and longitude.
    Swap(Swap),
    /// Fill a matrix's triangle of zeros from the other one.
    Mirror,
    /// Read a workbook's hidden rows too.
    HiddenRows,
    /// Read 1.234 as a little over one.
    DecimalPoint,
    /// Read 1,234 as a little over one.
    DecimalComma,
    /// Read the travel times that begin in this column as seconds.
    TravelInSeconds(usize),
    /// Read this column as the length of the visit, in hours.
    ServiceInHours(usize),
    /// Read this column as the length of the visit.
    ServiceColumn(usize),
    /// Read this column as the window.
    WindowColumn(usize),
}

impl Remedy {
    /// What it does, as the words on a button.
    pub fn label(self) -> &'static str {
        english_text(&self.phrase())
    }

    /// The same in any language.
    pub(crate) fn phrase(self) -> Phrase {
        match self {
            Self::TimeUnit(TimeUnit::Minutes) => phrase!("remedy-minutes"),
            Self::TimeUnit(TimeUnit::Seconds) => phrase!("remedy-seconds"),
            Self::TimeUnit(TimeUnit::Hours) => phrase!("remedy-hours"),
            Self::TimeUnit(TimeUnit::Days) => phrase!("remedy-days"),
            Self::TimeUnit(TimeUnit::Hhmm) => phrase!("remedy-clock-times"),
            Self::Degrees => phrase!("remedy-degrees"),
            Self::Metres => phrase!("remedy-metres"),
            Self::Swap(_) => phrase!("remedy-swap"),
            Self::Mirror => phrase!("remedy-mirror"),
            Self::HiddenRows => phrase!("remedy-hidden-rows"),
            Self::DecimalPoint => phrase!("remedy-decimal-point"),
            Self::DecimalComma => phrase!("remedy-decimal-comma"),
            Self::TravelInSeconds(_) => phrase!("remedy-travel-in-seconds"),
            Self::ServiceInHours(_) => phrase!("remedy-visits-in-hours"),
            Self::ServiceColumn(_) => phrase!("remedy-visit-column"),
            Self::WindowColumn(_) => phrase!("remedy-window-column"),
        }
    }

    /// The same for the command line.
    // Not for translation: flags.
    pub(crate) fn flag(self) -> String {
        match self {
            Self::TimeUnit(unit) => format!("--time-unit {}", <&str>::from(unit)),
            Self::Degrees => "--degrees".into(),
            Self::Metres => "--metres".into(),
            Self::Swap(swap) => format!("--swap {}", <&str>::from(swap)),
            Self::Mirror => "--mirror".into(),
            Self::HiddenRows => "--hidden-rows".into(),
            Self::DecimalPoint => "--decimal point".into(),
            Self::DecimalComma => "--decimal comma".into(),
            Self::TravelInSeconds(column) => format!("--column {}=travel:seconds", column + 1),
            Self::ServiceInHours(column) => format!("--column {}=service:hours", column + 1),
            Self::ServiceColumn(column) => format!("--column {}=service", column + 1),
            Self::WindowColumn(column) => format!("--column {}=window", column + 1),
        }
    }
}

/// Of remedies that would look the same on a button, the first.
pub(crate) fn distinct(remedies: impl IntoIterator<Item = Remedy>) -> Vec<Remedy> {
    let mut kept: Vec<Remedy> = Vec::new();
    for remedy in remedies {
        if kept.iter().all(|other| other.phrase() != remedy.phrase()) {
            kept.push(remedy);
        }
    }
    kept
}

/// What the plain numbers in a table's times mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum TimeUnit {
    /// As usual, but without a warning when they look like something else.
    Minutes,
    /// Windows in seconds after midnight, and service and travel times in seconds too.
    Seconds,
    /// Windows in hours after midnight, such as 9.5.
    Hours,
    /// Windows in fractions of a day, as spreadsheets keep them.
    Days,
    /// Windows like 0930 or 9.30.
    Hhmm,
}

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

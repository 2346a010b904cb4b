//! What a reader has to say of a file that it could read.

use super::meaning::roles::ColumnReading;
use super::meaning::units::TimeUnit;
use crate::Warning;

const MOST_WARNINGS: usize = 100;

/// A way to read the file again that would answer a warning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Remedy {
    TimeUnit(TimeUnit),
    Degrees,
}

/// What the table left unsaid.
pub(crate) struct Unsaid {
    pub unit_of_windows: bool,
    pub unit_of_service: bool,
    /// Whether a window is written like 0900.
    pub has_leading_zero: bool,
    /// Whether the windows are written like 9.00 and 9.30, and not like 9.5 or 9.25.
    pub has_minutes_after_point: bool,
}

#[derive(Default)]
pub(crate) struct Remarks {
    pub notes: Vec<String>,
    pub warnings: Vec<Warning>,
    /// For the first warning that has one.
    pub remedy: Option<Remedy>,
    /// Empty unless the file is a table.
    pub columns: Vec<ColumnReading>,
    /// Whether the end of a long file went unread.
    pub is_cut_short: bool,
}

impl Remedy {
    /// What it does, as an order.
    pub fn label(self) -> &'static str {
        match self {
            Self::TimeUnit(TimeUnit::Minutes) => "Read them as minutes",
            Self::TimeUnit(TimeUnit::Seconds) => "Read them as seconds",
            Self::TimeUnit(TimeUnit::Hours) => "Read them as hours",
            Self::TimeUnit(TimeUnit::Days) => "Read them as fractions of a day",
            Self::TimeUnit(TimeUnit::Hhmm) => "Read them as clock times",
            Self::Degrees => "Read them as longitude and latitude",
        }
    }

    fn flag(self) -> String {
        match self {
            Self::TimeUnit(unit) => format!("--time-unit {}", <&str>::from(unit)),
            Self::Degrees => "--degrees".into(),
        }
    }
}

impl Remarks {
    /// Each note is made once.
    pub fn note(&mut self, text: impl Into<String>) {
        let text = text.into();
        if !self.notes.contains(&text) {
            self.notes.push(text);
        }
    }

    pub fn note_lines(&mut self, what: &str, lines: &[usize]) {
        if !lines.is_empty() {
            self.note(format!("{what}: {}.", listed(lines)));
        }
    }

    pub fn warn(&mut self, cause: impl Into<String>, mend: impl Into<String>) {
        if self.warnings.len() == MOST_WARNINGS {
            return self.note("Only the first 100 warnings are shown.");
        }
        self.warnings.push(Warning { cause: cause.into(), mend: mend.into() });
    }

    pub fn warn_with_remedy(&mut self, cause: String, remedy: Remedy) {
        self.warn(cause, format!("{} ({})", remedy.label(), remedy.flag()));
        self.remedy.get_or_insert(remedy);
    }
}

/// Like "lines 3, 4".
pub(crate) fn listed(lines: &[usize]) -> String {
    const MOST_SHOWN: usize = 8;
    let shown: Vec<String> = lines.iter().take(MOST_SHOWN).map(usize::to_string).collect();
    let more = if lines.len() > MOST_SHOWN { format!(" and {} more", lines.len() - MOST_SHOWN) } else { String::new() };
    format!("line{} {}{more}", if lines.len() == 1 { "" } else { "s" }, shown.join(", "))
}

//! The one error type: where, what, and how to mend it.

use std::fmt;

/// Input that cannot be used. Its text names the place, the cause and, where there is one, the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    place: String,
    cause: String,
    mend: String,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { place: String::new(), cause: cause.into(), mend: String::new() }
    }

    /// Adds a place in front of those named so far, so callers can widen it: `line 3, column "x"`.
    pub(crate) fn at(mut self, place: impl Into<String>) -> Self {
        let place = place.into();
        let comma = if place.is_empty() || self.place.is_empty() { "" } else { ", " };
        self.place = format!("{place}{comma}{}", self.place);
        self
    }

    /// For a place that is a name in code, like `ants_per_round`, and is shown with spaces.
    pub(crate) fn with_place_in_words(self) -> Self {
        Self { place: self.place.replace('_', " "), ..self }
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.at(format!("line {line}"))
    }

    pub(crate) fn mend(mut self, mend: impl Into<String>) -> Self {
        self.mend = mend.into();
        self
    }

    /// A word that is none of the `known` ones; suggests the nearest.
    pub(crate) fn unknown(kind: &str, word: &str, known: &[&str]) -> Self {
        let error = Self::new(format!("unknown {kind} {}", quoted(word)));
        match nearest(word, known) {
            Some(name) if known.len() <= 8 => {
                error.mend(format!("Did you mean \"{name}\"? The choices are: {}.", known.join(", ")))
            }
            Some(name) => error.mend(format!("Did you mean \"{name}\"?")),
            None if known.is_empty() => error.mend("There are none to set here."),
            None => error.mend(format!("Use one of: {}.", known.join(", "))),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { place, cause, mend } = self;
        if !place.is_empty() {
            write!(out, "{place}: ")?;
        }
        write!(out, "{cause}.")?;
        if !mend.is_empty() {
            write!(out, " {mend}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

/// The known word that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let word: String = word.chars().take(40).map(|c| c.to_ascii_lowercase()).collect();
    let distances = known.iter().map(|name| (strsim::osa_distance(&word, &name.to_ascii_lowercase()), *name));
    distances.filter(|(distance, name)| *distance <= name.len() / 3).min().map(|(_, name)| name)
}

/// A user's text in quotes, cut short and with control characters made harmless.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = printable(text).take(40).collect();
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("\"{shown}{more}\"")
}

/// The text's characters, with a space for each control character.
pub(crate) fn printable(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|c| if c.is_control() { ' ' } else { c })
}

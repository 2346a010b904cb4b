//! The one error type: where, what, and how to mend it.

use crate::mend::Mend;
use crate::remedy::{self, Remedy};
use std::fmt;

/// Input that cannot be used. Its text names the place, the cause and, where there is one, the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    place: String,
    cause: String,
    mend: Box<Mend>,
}

/// What sort of thing is wrong. Match on this, because an error's words may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text or bytes do not follow their format, such as broken JSON, or a word in place of a number.
    Malformed,
    /// Something that is needed is not there, such as a field, a column or a road.
    Missing,
    /// A name is none of those that exist, such as an algorithm's or a field's.
    UnknownName,
    /// The input can be read in more than one way, or says one thing twice.
    Ambiguous,
    /// A number is not among those that are allowed.
    OutOfRange,
    /// The input is beyond a limit of size: Paretour's, or an algorithm's.
    TooLarge,
    /// The input may be sound, but it is of a format, version or problem that Paretour does not take.
    Unsupported,
    /// Its parts do not go together, such as a window that closes before it opens, or it is wrong in some other way.
    Invalid,
}

impl Error {
    /// What sort of thing is wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Other ways to read a file that was refused, the likeliest to help first. Most errors have none.
    pub fn remedies(&self) -> &[Remedy] {
        &self.mend.remedies
    }

    pub(crate) fn of_kind(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self { kind, place: String::new(), cause: cause.into(), mend: Box::default() }
    }

    /// One that is [`ErrorKind::Invalid`]. Each other kind has a function of its name.
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Invalid, cause)
    }

    pub(crate) fn malformed(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Malformed, cause)
    }

    pub(crate) fn missing(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Missing, cause)
    }

    pub(crate) fn ambiguous(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Ambiguous, cause)
    }

    pub(crate) fn out_of_range(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::OutOfRange, cause)
    }

    pub(crate) fn too_large(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::TooLarge, cause)
    }

    pub(crate) fn unsupported(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Unsupported, cause)
    }

    /// Adds a place in front of those named so far, so callers can widen it: `line 3, column "x"`.
    pub(crate) fn at(mut self, place: impl Into<String>) -> Self {
        let place = place.into();
        let comma = if place.is_empty() || self.place.is_empty() { "" } else { ", " };
        self.place = format!("{place}{comma}{}", self.place);
        self
    }

    /// For a place that is a name in code, like `ants_per_round`, and is shown with spaces.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn with_place_in_words(self) -> Self {
        Self { place: self.place.replace('_', " "), ..self }
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.at(format!("line {line}"))
    }

    pub(crate) fn mend(mut self, mend: impl Into<Mend>) -> Self {
        *self.mend = mend.into();
        self
    }

    /// Adds remedies after those that it has.
    pub(crate) fn with_remedies(mut self, more: impl IntoIterator<Item = Remedy>) -> Self {
        self.mend.remedies = remedy::distinct(self.remedies().iter().copied().chain(more));
        self
    }

    /// The same with no flag in its text.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn for_page(&self) -> Self {
        self.clone().mend(self.mend.for_page())
    }

    /// A word that is none of the `known` ones; suggests the nearest.
    pub(crate) fn unknown(kind: &str, word: &str, known: &[&str]) -> Self {
        let error = Self::of_kind(ErrorKind::UnknownName, format!("unknown {kind} {}", quoted(word)));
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
        let Self { place, cause, mend, .. } = self;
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

//! What to do about an error or a warning.

use crate::remedy::Remedy;
use crate::words::{Phrase, phrase};

/// Advice in words, with the remedies that would follow it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mend {
    /// They may name a [flag](Phrase::flag) of the command line.
    pub words: Phrase,
    pub remedies: Vec<Remedy>,
}

impl Mend {
    // For the move to the catalogue only: give the message a `flag = Phrase::flag(…)`.
    pub fn with_flag(words: &str, flag: impl Into<String>, rest: impl Into<String>) -> Self {
        Phrase::joined([Phrase::verbatim(words), Phrase::flag(flag), Phrase::verbatim(rest)], Phrase::NOTHING).into()
    }

    /// A warning's mend has no full stop, and an error's has.
    pub fn with_full_stop(self) -> Self {
        Self { words: phrase!("with-full-stop", words = self.words), ..self }
    }

    /// The page has controls where the command line has flags.
    pub fn for_page(&self) -> Self {
        Self { words: self.words.without_flags(), remedies: self.remedies.clone() }
    }
}

impl From<Phrase> for Mend {
    fn from(words: Phrase) -> Self {
        Self { words, remedies: Vec::new() }
    }
}

impl From<Remedy> for Mend {
    fn from(remedy: Remedy) -> Self {
        let words = phrase!("remedy-with-flag", remedy = remedy.phrase(), flag = Phrase::flag(remedy.flag()));
        Self { words, remedies: vec![remedy] }
    }
}

// For the move to the catalogue only: text that has no message yet.
impl From<String> for Mend {
    fn from(words: String) -> Self {
        Phrase::verbatim(words).into()
    }
}

impl From<&str> for Mend {
    fn from(words: &str) -> Self {
        Phrase::verbatim(words).into()
    }
}

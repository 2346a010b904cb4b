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
    /// A warning's mend has no full stop, and an error's has.
    pub fn with_full_stop(self) -> Self {
        Self { words: phrase!("with-full-stop", words = self.words), ..self }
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

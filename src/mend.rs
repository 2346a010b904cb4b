//! What to do about an error or a warning.

use crate::remedy::Remedy;
use std::fmt;

/// Advice in words, with the command line's flag and the remedies kept apart from them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mend {
    words: String,
    /// It stands in brackets between the `words` and the `rest`.
    flag: Option<String>,
    rest: String,
    pub remedies: Vec<Remedy>,
}

impl Mend {
    /// Names a flag after `words`, and goes on with `rest`.
    pub fn with_flag(words: &str, flag: impl Into<String>, rest: impl Into<String>) -> Self {
        Self { words: words.into(), flag: Some(flag.into()), rest: rest.into(), remedies: Vec::new() }
    }

    pub fn with_full_stop(mut self) -> Self {
        self.rest.push('.');
        self
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The page has controls where the command line has flags.
    pub fn for_page(&self) -> Self {
        Self { flag: None, ..self.clone() }
    }
}

impl fmt::Display for Mend {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { words, flag, rest, .. } = self;
        match flag {
            Some(flag) => write!(out, "{words} ({flag}){rest}"),
            None => write!(out, "{words}{rest}"),
        }
    }
}

impl From<String> for Mend {
    fn from(words: String) -> Self {
        Self { words, ..Self::default() }
    }
}

impl From<&str> for Mend {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<Remedy> for Mend {
    fn from(remedy: Remedy) -> Self {
        Self { remedies: vec![remedy], ..Self::with_flag(remedy.label(), remedy.flag(), "") }
    }
}

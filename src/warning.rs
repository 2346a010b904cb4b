//! A warning: the answer may be wrong or poor, why, and the mend.

use crate::mend::Mend;
use crate::remedy::Remedy;
use crate::words::{Phrase, phrase};
use std::fmt;

/// A reason to doubt an answer. Unlike an [`Error`](crate::Error), it stops nothing. Its text ends with the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// A sentence without its full stop, as is the mend.
    pub(crate) cause: Phrase,
    pub(crate) mend: Mend,
}

impl Warning {
    pub(crate) fn new(cause: Phrase, mend: impl Into<Mend>) -> Self {
        Self { cause, mend: mend.into() }
    }

    /// Other ways to read the file that it is about. Most warnings have none.
    pub fn remedies(&self) -> &[Remedy] {
        &self.mend.remedies
    }

    /// What the page says of it, in any language. It has no flag.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn phrase(&self) -> Phrase {
        self.with_its_flags().without_flags()
    }

    fn with_its_flags(&self) -> Phrase {
        phrase!("warning", cause = self.cause, mend = self.mend.words)
    }
}

/// In English, with the command line's flags.
impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.with_its_flags().in_english())
    }
}

//! A warning: the answer may be wrong or poor, why, and the mend.

use crate::mend::Mend;
use crate::remedy::Remedy;
use std::fmt;

/// A reason to doubt an answer. Unlike an [`Error`](crate::Error), it stops nothing. Its text ends with the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(crate) cause: String,
    pub(crate) mend: Mend,
}

impl Warning {
    /// Other ways to read the file that it is about. Most warnings have none.
    pub fn remedies(&self) -> &[Remedy] {
        &self.mend.remedies
    }

    /// The same with no flag in its text.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn for_page(&self) -> Self {
        Self { cause: self.cause.clone(), mend: self.mend.for_page() }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}. {}.", self.cause, self.mend)
    }
}

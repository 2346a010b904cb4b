//! What became of each part of a file.

use crate::formats::meaning::likeness::Judgement;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Kind {
    Column,
    Row,
    Sheet,
    Key,
    Feature,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fate {
    /// As what.
    Used(String),
    LeftOut(Judgement),
    /// The user has said so.
    Ignored,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub kind: Kind,
    /// As it is shown: a title in quotes, or a line.
    pub name: String,
    pub fate: Fate,
}

impl Entry {
    /// Whether it was left out with no warning to say so.
    pub fn is_passed_over(&self) -> bool {
        matches!(self.fate, Fate::Ignored | Fate::LeftOut(Judgement::Harmless | Judgement::Unknown))
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}: ", self.kind, self.name)?;
        match &self.fate {
            Fate::Used(role) => write!(out, "used as {role}"),
            Fate::Ignored => write!(out, "ignored, as asked"),
            Fate::LeftOut(Judgement::Harmless) => write!(out, "harmless, and left out"),
            Fate::LeftOut(Judgement::Unknown) => write!(out, "not understood, and left out"),
            Fate::LeftOut(Judgement::CouldBe(likeness)) => {
                write!(out, "not understood, and left out, though it could be {}", likeness.in_words())
            }
        }
    }
}

//! What became of each part of a file.

use crate::formats::meaning::likeness::Judgement;
use crate::words::{Phrase, Variable, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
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
    /// As what: a noun that follows "used as", in the nominative.
    Used(Phrase),
    UsedAsFormatSays,
    UsedAsNameSays,
    LeftOut(Judgement),
    /// The user has said so.
    Ignored,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub kind: Kind,
    /// What follows the word for its kind: a title in quotes, or a line.
    pub name: Phrase,
    pub fate: Fate,
}

impl Entry {
    /// Whether it was left out with no warning to say so.
    pub fn is_passed_over(&self) -> bool {
        matches!(self.fate, Fate::Ignored | Fate::LeftOut(Judgement::Harmless | Judgement::Unknown))
    }

    pub fn phrase(&self) -> Phrase {
        let part = phrase!("account-part", kind = self.kind, name = self.name);
        match &self.fate {
            Fate::Used(role) => phrase!("account-used", part = part, role = role),
            Fate::UsedAsFormatSays => phrase!("account-used-as-format-says", part = part),
            Fate::UsedAsNameSays => phrase!("account-used-as-name-says", part = part),
            Fate::Ignored => phrase!("account-ignored", part = part),
            Fate::LeftOut(Judgement::Harmless) => phrase!("account-harmless", part = part),
            Fate::LeftOut(Judgement::Unknown) => phrase!("account-not-understood", part = part),
            Fate::LeftOut(Judgement::CouldBe(likeness)) => {
                phrase!("account-could-matter", part = part, likeness = likeness.phrase())
            }
        }
    }
}

/// It chooses a message's variant.
impl Variable for Kind {
    fn to_phrase(&self) -> Phrase {
        Phrase::symbol(self.into())
    }
}

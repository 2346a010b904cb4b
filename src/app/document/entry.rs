//! The kinds of entry in the browser's storage, and their keys.

use crate::formats::json::{self, Field};
use serde_json::Value;
use strum::VariantArray;

/// All our keys start with this.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) const PREFIX: &str = "paretour.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Kind {
    Instance,
    Draft,
    Progress,
    /// A copy of what a course system has been told.
    CourseCopy,
    OwnLesson,
    Student,
    LastVisit,
    /// The visitor's choice in the menu.
    Language,
}

impl Kind {
    /// What its keys start with. For a kind of which there is only one, that is the whole key.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Instance => "paretour.day.",
            Self::Draft => "paretour.draft.",
            Self::Progress => "paretour.lesson.",
            Self::CourseCopy => "paretour.course.",
            Self::OwnLesson => "paretour.own-lesson.",
            Self::Student => "paretour.student",
            Self::LastVisit => "paretour.last",
            Self::Language => "paretour.language",
        }
    }

    pub fn of(key: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|kind| key.starts_with(kind.prefix()))
    }

    pub fn key(self, id: &str) -> String {
        format!("{}{id}", self.prefix())
    }

    /// The id in one of its keys.
    pub fn id(self, key: &str) -> &str {
        key.strip_prefix(self.prefix()).unwrap_or(key)
    }
}

/// The JSON of an entry that has only ever had version 1.
pub(crate) fn read_entry(text: &str) -> Option<Value> {
    json::parse(text).ok().filter(|entry| Field::root(entry).check_version().is_ok())
}

/// Such an entry's text.
pub(crate) fn write_entry<'a>(fields: impl IntoIterator<Item = (&'a str, Value)>) -> String {
    json::compact(&json::object([("version", 1.into())].into_iter().chain(fields)))
}

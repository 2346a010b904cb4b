//! How much the page takes from links, assignments and reports. Each is checked before any work is done with it.

use crate::Error;

pub(crate) struct Limit {
    /// What is too long, as the subject of a sentence.
    pub what: &'static str,
    pub most: usize,
    unit: &'static str,
}

/// Chromium opens no longer address.
pub(crate) const LINK: Limit = Limit { what: "the link", most: 1 << 21, unit: "characters" };
pub(crate) const LINK_KEYS: Limit = Limit { what: "the link", most: 200, unit: "keys" };
pub(crate) const LINK_WORDS: Limit = Limit { what: "the text", most: 20_000, unit: "characters" };
pub(crate) const LINK_TRIES: Limit = Limit { what: "the list", most: 200, unit: "tours" };
pub(crate) const INSTANCE: Limit = Limit { what: "the instance", most: crate::formats::MOST_BYTES, unit: "bytes" };
pub(crate) const SCRIPT: Limit = Limit { what: "the script", most: 200_000, unit: "bytes" };
pub(crate) const ASSIGNMENT: Limit = Limit { what: "the assignment", most: 4000, unit: "characters" };
pub(crate) const ASSIGNED_INSTANCES: Limit = Limit { what: "the list", most: 24, unit: "instances" };
pub(crate) const ASSIGNED_SEEDS: Limit = Limit { what: "the list", most: 100, unit: "seeds" };
pub(crate) const STUDENT_NAME: Limit = Limit { what: "the name", most: 200, unit: "characters" };
pub(crate) const REPORT: Limit = Limit { what: "the report", most: 10_000_000, unit: "bytes" };
pub(crate) const LESSON: Limit = Limit { what: "the lesson", most: 3_000_000, unit: "bytes" };

impl Limit {
    pub fn check(&self, count: usize) -> Result<(), Error> {
        if count > self.most { Err(self.refusal()) } else { Ok(()) }
    }

    pub fn check_text(&self, text: &str) -> Result<(), Error> {
        self.check(text.chars().take(self.most + 1).count())
    }

    pub fn refusal(&self) -> Error {
        Error::new(format!("{} is too long", self.what)).mend(format!("The limit is {} {}.", self.most, self.unit))
    }
}

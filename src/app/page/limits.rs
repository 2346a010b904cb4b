//! How much the page takes from links, assignments and reports. Each is checked before any work is done with it.

use crate::Error;
use crate::words::{Phrase, phrase};

pub(crate) struct Limit {
    /// Of the error for going beyond it.
    cause: Phrase,
    pub most: usize,
    unit: Counted,
}

#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
enum Counted {
    Bytes,
    Characters,
    Instances,
    Keys,
    Seeds,
    Tours,
}

/// Chromium opens no longer address.
pub(crate) static LINK: Limit = Limit { cause: phrase!("too-long-link"), most: 1 << 21, unit: Counted::Characters };
pub(crate) static LINK_KEYS: Limit = Limit { cause: phrase!("too-long-link"), most: 200, unit: Counted::Keys };
pub(crate) static LINK_WORDS: Limit =
    Limit { cause: phrase!("too-long-text"), most: 20_000, unit: Counted::Characters };
pub(crate) static LINK_TRIES: Limit = Limit { cause: phrase!("too-long-list"), most: 200, unit: Counted::Tours };
pub(crate) static INSTANCE: Limit =
    Limit { cause: phrase!("too-long-instance"), most: crate::formats::MOST_BYTES, unit: Counted::Bytes };
pub(crate) static SCRIPT: Limit = Limit { cause: phrase!("too-long-script"), most: 200_000, unit: Counted::Bytes };
pub(crate) static ASSIGNMENT: Limit =
    Limit { cause: phrase!("too-long-assignment"), most: 4000, unit: Counted::Characters };
pub(crate) static ASSIGNED_INSTANCES: Limit =
    Limit { cause: phrase!("too-long-list"), most: 24, unit: Counted::Instances };
pub(crate) static ASSIGNED_SEEDS: Limit = Limit { cause: phrase!("too-long-list"), most: 100, unit: Counted::Seeds };
pub(crate) static STUDENT_NAME: Limit = Limit { cause: phrase!("too-long-name"), most: 200, unit: Counted::Characters };
pub(crate) static REPORT: Limit = Limit { cause: phrase!("too-long-report"), most: 10_000_000, unit: Counted::Bytes };
pub(crate) static LANGUAGE: Limit = Limit { cause: phrase!("too-long-file"), most: 2_000_000, unit: Counted::Bytes };
pub(crate) static LESSON: Limit = Limit { cause: phrase!("too-long-lesson"), most: 3_000_000, unit: Counted::Bytes };

impl Limit {
    pub fn check(&self, count: usize) -> Result<(), Error> {
        if count > self.most { Err(self.refusal()) } else { Ok(()) }
    }

    pub fn check_text(&self, text: &str) -> Result<(), Error> {
        self.check(text.chars().take(self.most + 1).count())
    }

    pub fn refusal(&self) -> Error {
        Error::new(self.cause.clone()).mend(phrase!("too-long-mend", most = self.most, unit = <&str>::from(self.unit)))
    }
}

//! The one path to the browser's storage. An entry is written only if the storage still holds what this tab last saw
//! of it, and every write is answered. So neither a full storage nor another tab's write goes unnoticed.

use crate::app::document::entry::Kind;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::turn::Turn;
use crate::words::{Phrase, phrase};
use std::collections::{BTreeMap, BTreeSet};

/// What an app may read and write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Access {
    /// The browser forbids it, or the page is embedded.
    #[default]
    Nothing,
    /// An embedded lesson that has been asked to keep its answers.
    Answers,
    Everything,
}

impl Access {
    fn allows(self, key: &str) -> bool {
        match self {
            Self::Nothing => false,
            Self::Answers => Kind::of(key) == Some(Kind::Progress),
            Self::Everything => true,
        }
    }
}

/// Whether an entry would still be there after closing the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Saved,
    Saving,
    NoRoom,
    NoStorage,
    /// Another tab has removed it.
    Absent,
}

impl Standing {
    pub fn phrase(self) -> Phrase {
        match self {
            Self::Saved => phrase!("storage-saved"),
            Self::Saving => phrase!("storage-saving"),
            Self::NoStorage => phrase!("storage-none"),
            Self::NoRoom => phrase!("storage-full"),
            Self::Absent => phrase!("storage-absent"),
        }
    }
}

/// News: what another tab has done to an entry.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Change {
    pub key: String,
    /// What the other tab started from, and what it left.
    pub old: Option<String>,
    pub new: Option<String>,
    /// This tab's text, if the other tab wrote without having seen it. Its owner must save what it can of both.
    pub lost: Option<String>,
}

impl Sendable for Change {}

impl Change {
    pub fn is_of(&self, kind: Kind) -> bool {
        Kind::of(&self.key) == Some(kind)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Attempt {
    Due,
    Sent,
    Refused,
}

/// A wish to write an entry, or without a text to remove it.
struct Pending {
    text: Option<String>,
    attempt: Attempt,
    has_been_refused: bool,
}

#[derive(Default)]
pub(crate) struct Store {
    access: Access,
    /// Each entry, as this tab last saw it.
    stored: BTreeMap<String, String>,
    /// The keys of those that this tab was the last to write.
    written_here: BTreeSet<String>,
    pending: BTreeMap<String, Pending>,
}

impl Store {
    pub fn new(mut stored: BTreeMap<String, String>, access: Access) -> Self {
        stored.retain(|key, _| access.allows(key));
        Self { access, stored, ..Self::default() }
    }

    pub fn access(&self) -> Access {
        self.access
    }

    /// An entry as this tab wants it, whether or not that has been written yet.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.pending.get(key).map_or(self.stored.get(key), |pending| pending.text.as_ref()).map(String::as_str)
    }

    /// The same for all of one kind, by rising key.
    pub fn entries(&self, kind: Kind) -> impl Iterator<Item = (&str, &str)> {
        let keys = self.stored.keys().chain(self.pending.keys()).filter(|key| Kind::of(key) == Some(kind));
        let keys: BTreeSet<&str> = keys.map(String::as_str).collect();
        keys.into_iter().filter_map(|key| Some((key, self.get(key)?)))
    }

    pub(super) fn stored_keys(&self) -> Vec<String> {
        self.stored.keys().cloned().collect()
    }

    pub fn standing(&self, key: &str) -> Standing {
        match self.pending.get(key) {
            _ if !self.access.allows(key) => Standing::NoStorage,
            Some(pending) if pending.has_been_refused => Standing::NoRoom,
            Some(_) => Standing::Saving,
            None if self.stored.contains_key(key) => Standing::Saved,
            None => Standing::Absent,
        }
    }

    pub fn lacks_room_for(&self, kind: Kind) -> bool {
        self.pending.iter().any(|(key, pending)| pending.has_been_refused && Kind::of(key) == Some(kind))
    }

    pub(super) fn write(&mut self, key: String, text: Option<String>, turn: &mut Turn) {
        let before = self.pending.remove(&key);
        // While a write is unanswered, the next could not say what it expects to find.
        let is_awaited = before.as_ref().is_some_and(|before| before.attempt == Attempt::Sent);
        let attempt = if is_awaited { Attempt::Sent } else { Attempt::Due };
        let has_been_refused = before.is_some_and(|before| before.has_been_refused);
        self.pending.insert(key, Pending { text, attempt, has_been_refused });
        self.send_due(turn);
    }

    /// Tries again what there was no room for.
    pub(super) fn retry(&mut self, turn: &mut Turn) {
        for pending in self.pending.values_mut().filter(|pending| pending.attempt == Attempt::Refused) {
            pending.attempt = Attempt::Due;
        }
        self.send_due(turn);
    }

    fn send_due(&mut self, turn: &mut Turn) {
        for (key, pending) in &mut self.pending {
            if pending.attempt == Attempt::Due && self.access.allows(key) {
                pending.attempt = Attempt::Sent;
                let expected = self.stored.get(key).cloned();
                turn.emit(Effect::Store { key: key.clone(), expected, text: pending.text.clone() });
            }
        }
    }

    fn note_stored(&mut self, key: &str, text: Option<String>) -> Option<String> {
        match text {
            Some(text) => self.stored.insert(key.into(), text),
            None => self.stored.remove(key),
        }
    }

    pub(super) fn note_written(&mut self, key: &str, text: Option<String>, turn: &mut Turn) {
        if let Some(pending) = self.pending.remove(key).filter(|pending| pending.text != text) {
            self.pending.insert(key.into(), Pending { attempt: Attempt::Due, ..pending });
        }
        self.note_stored(key, text);
        self.written_here.insert(key.into());
        // Whatever has just been written, there may be room now.
        self.retry(turn);
    }

    /// Returns whether this is news.
    pub(super) fn note_refused(&mut self, key: &str) -> bool {
        let Some(pending) = self.pending.get_mut(key) else { return false };
        pending.attempt = Attempt::Refused;
        !std::mem::replace(&mut pending.has_been_refused, true)
    }

    /// `None` if the entry is as this tab knew it.
    pub(super) fn note_change(
        &mut self,
        key: String,
        old: Option<String>,
        new: Option<String>,
        turn: &mut Turn,
    ) -> Option<Change> {
        if !self.access.allows(&key) || self.stored.get(&key) == new.as_ref() {
            return None;
        }
        let seen = self.note_stored(&key, new.clone());
        // Two tabs that write at the same moment both find what they expect.
        let was_overwritten = self.written_here.remove(&key) && seen != old && new.is_some();
        let lost = match self.pending.remove(&key) {
            Some(pending) if new.is_none() => {
                self.write(key, pending.text, turn);
                return None;
            }
            Some(pending) => pending.text,
            None => seen.clone().filter(|_| was_overwritten),
        };
        Some(Change { key, old: old.or(seen), lost: lost.filter(|lost| Some(lost) != new.as_ref()), new })
    }
}

//! The student's scripts. Each has a key of its own, `paretour.draft.<id>`, which holds
//! `{"version": 1, "edited": <milliseconds since 1970>, "source": …}`.

use crate::app::document::entry::{Kind, read_entry, write_entry};
use crate::app::document::storage::StorageMessage;
use crate::app::document::storage::store::Store;
use crate::app::page::turn::Turn;

pub(crate) struct Draft {
    pub key: String,
    pub source: String,
    edited: u64,
}

#[derive(Default)]
pub(crate) struct Drafts {
    /// Oldest first.
    all: Vec<Draft>,
}

impl Draft {
    fn read(key: &str, text: &str) -> Option<Self> {
        let entry = read_entry(text)?;
        Some(Self { key: key.into(), source: entry["source"].as_str()?.into(), edited: entry["edited"].as_u64()? })
    }
}

impl Drafts {
    pub fn new(store: &Store) -> Self {
        Self { all: store.entries(Kind::Draft).filter_map(|(key, text)| Draft::read(key, text)).collect() }
    }

    pub fn all(&self) -> &[Draft] {
        &self.all
    }

    pub fn get(&self, key: &str) -> Option<&Draft> {
        self.all.iter().find(|draft| draft.key == key)
    }

    pub fn latest(&self) -> Option<&Draft> {
        self.all.iter().max_by_key(|draft| draft.edited)
    }

    fn put(&mut self, draft: Draft) {
        match self.all.binary_search_by(|known| known.key.cmp(&draft.key)) {
            Ok(index) => self.all[index] = draft,
            Err(index) => self.all.insert(index, draft),
        }
    }

    /// Saves under `key`, or else under a new one, which it returns.
    pub fn save(&mut self, key: Option<String>, source: &str, turn: &mut Turn) -> String {
        let key = key.unwrap_or_else(|| Kind::Draft.key(&turn.new_id()));
        let edited = turn.milliseconds();
        let text = write_entry([("edited", edited.into()), ("source", source.into())]);
        turn.send(StorageMessage::Write { key: key.clone(), text: Some(text) });
        self.put(Draft { key: key.clone(), source: source.into(), edited });
        key
    }

    pub fn forget(&mut self, key: &str, turn: &mut Turn) {
        self.all.retain(|draft| draft.key != key);
        turn.send(StorageMessage::Write { key: key.into(), text: None });
    }

    /// Another tab has written or removed an entry.
    pub fn take_entry(&mut self, key: &str, text: Option<&str>) {
        match text {
            Some(text) => Draft::read(key, text).into_iter().for_each(|draft| self.put(draft)),
            None => self.all.retain(|draft| draft.key != key),
        }
    }
}

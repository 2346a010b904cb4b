//! Work kept in the browser. Every part writes by sending a message here, and hears from here of other tabs' changes.

mod instances;
pub(crate) mod store;
pub(crate) mod visit;

use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::{Document, Version};
use crate::app::document::entry::Kind;
use crate::app::document::instance_key::InstanceKey;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::turn::Turn;
use crate::formats::compact;
use crate::words::{phrase, quoted};
use std::collections::BTreeMap;
use store::{Change, Standing, Store};
use visit::Visit;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StorageMessage {
    Open(InstanceKey),
    Forget,
    /// Writes the instances that have changed, and the visit once its instance is safe.
    Save(Option<Visit>),
    /// Writes an entry, or without a text removes it.
    Write {
        key: String,
        text: Option<String>,
    },
    Written {
        key: String,
        text: Option<String>,
    },
    /// The browser had no room.
    Refused {
        key: String,
    },
    /// Another tab has changed or removed an entry.
    Changed {
        key: String,
        old: Option<String>,
        new: Option<String>,
    },
    /// The whole store has been emptied.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Cleared,
}

impl Sendable for StorageMessage {}

#[derive(Default)]
pub(crate) struct Storage {
    store: Store,
    /// The instances that have changed since they were last handed to the store.
    edited: BTreeMap<InstanceKey, AnyInstance>,
    /// The version that was last read from the store, and so needs no writing.
    just_read: Option<Version>,
    visit_to_write: Option<Visit>,
    revision: u64,
    has_asked_to_persist: bool,
}

impl Storage {
    pub fn new(store: Store) -> Self {
        Self { store, ..Self::default() }
    }

    pub fn store(&self) -> &Store {
        &self.store
    }

    pub fn last_visit(&self) -> Option<Visit> {
        Visit::read(self.store.get(Kind::LastVisit.prefix())?)
    }

    pub fn update(&mut self, message: StorageMessage, document: &Document, turn: &mut Turn) -> Result<(), Error> {
        match message {
            StorageMessage::Open(key) => self.open_instance(key, turn)?,
            StorageMessage::Forget => self.forget_instance(document, turn),
            StorageMessage::Save(visit) => {
                self.visit_to_write = visit;
                self.save_instances(document, turn);
                self.store.retry(turn);
                self.write_visit(turn);
            }
            StorageMessage::Write { key, text } => self.store.write(key, text, turn),
            StorageMessage::Written { key, text } => {
                self.store.note_written(&key, text, turn);
                self.ask_to_persist(&key, turn);
                self.write_visit(turn);
            }
            StorageMessage::Refused { key } => self.note_refusal(&key, turn),
            StorageMessage::Changed { key, old, new } => {
                if let Some(change) = self.store.note_change(key, old, new, turn) {
                    self.tell_owner(change, document, turn);
                }
            }
            StorageMessage::Cleared => {
                for key in self.store.stored_keys() {
                    turn.send(StorageMessage::Changed { key, old: None, new: None });
                }
            }
        }
        Ok(())
    }

    fn tell_owner(&mut self, change: Change, document: &Document, turn: &mut Turn) {
        match Kind::of(&change.key) {
            Some(Kind::Instance) => self.reconcile_instance(change, document, turn),
            Some(Kind::Draft | Kind::Progress | Kind::OwnLesson) => turn.send(change),
            Some(Kind::Student | Kind::Language) if change.lost.is_none() => turn.send(change),
            // Of these the latest counts, which is ours.
            Some(Kind::Student | Kind::LastVisit | Kind::CourseCopy | Kind::Language) if change.lost.is_some() => {
                self.store.write(change.key, change.lost, turn)
            }
            _ => {}
        }
    }

    fn write_visit(&mut self, turn: &mut Turn) {
        let is_saved = |key: &InstanceKey| self.store.standing(key.as_str()) == Standing::Saved;
        if let Some(visit) = self.visit_to_write.take_if(|visit| visit.day.as_ref().is_none_or(is_saved)) {
            self.store.write(Kind::LastVisit.key(""), Some(visit.write()), turn);
        }
    }

    /// Some browsers clear a site's storage after a week, unless they are asked not to. Some then ask the user, so
    /// that waits until there is work to keep.
    fn ask_to_persist(&mut self, key: &str, turn: &mut Turn) {
        if !self.has_asked_to_persist && !matches!(Kind::of(key), Some(Kind::LastVisit | Kind::Language)) {
            self.has_asked_to_persist = true;
            turn.emit(Effect::PersistStorage);
        }
    }

    fn note_refusal(&mut self, key: &str, turn: &mut Turn) {
        if !self.store.note_refused(key) {
            return;
        }
        let words = match Kind::of(key) {
            Some(Kind::Instance) => {
                let name = compact::name(self.store.get(key).unwrap_or_default());
                phrase!("storage-no-room-for-instance", name = quoted(&name))
            }
            Some(Kind::Draft) => phrase!("storage-no-room-for-script"),
            Some(Kind::Progress) => phrase!("storage-no-room-for-progress"),
            Some(Kind::OwnLesson) => phrase!("storage-no-room-for-lesson"),
            Some(Kind::Student) => phrase!("storage-no-room-for-name"),
            // The page never says that it keeps these.
            Some(Kind::LastVisit | Kind::CourseCopy | Kind::Language) | None => return,
        };
        turn.notify(Notice::error(words));
    }
}

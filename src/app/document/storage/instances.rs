//! The user's instances. Each has a key of its own, so no link or import overwrites it.
//!
//! `paretour.day.<id>` holds an instance in [compact](crate::formats::compact) form. Where two tabs have changed one,
//! their changes are merged, or both versions are kept.

use super::store::{Change, Standing};
use super::{Storage, StorageMessage};
use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::{Document, DocumentMessage, Source, Version, show_instead};
use crate::app::document::entry::Kind;
use crate::app::document::instance_key::InstanceKey;
use crate::app::document::merge::merge;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::turn::Turn;
use crate::formats::compact;
use crate::formats::examples::COPY;
use crate::words::{phrase, quoted};
use std::collections::BTreeMap;

impl Storage {
    /// The key and the name of each of the user's instances, newest first. Later ones of the same name are numbered.
    pub fn instances(&self) -> Vec<(InstanceKey, String)> {
        let stored =
            self.store.entries(Kind::Instance).map(|(key, text)| (InstanceKey(key.into()), compact::name(text)));
        let edited = self.edited.iter().map(|(key, instance)| (key.clone(), instance.name().to_owned()));
        let oldest_first: BTreeMap<InstanceKey, String> = stored.chain(edited).collect();
        let mut counts: BTreeMap<String, usize> = BTreeMap::new();
        let mut instances = Vec::new();
        for (key, name) in oldest_first {
            let count = counts.entry(name.clone()).or_default();
            *count += 1;
            instances.push((key, if *count == 1 { name } else { format!("{name} ({count})") }));
        }
        instances.reverse();
        instances
    }

    pub fn instance(&self, key: &InstanceKey) -> Result<AnyInstance, Error> {
        match (self.edited.get(key), self.store.get(&key.0)) {
            (Some(instance), _) => Ok(instance.clone()),
            (None, Some(text)) => compact::read_any(text),
            (None, None) => Err(Error::new(phrase!("storage-instance-gone"))),
        }
    }

    /// The key under which exactly this instance is saved.
    pub fn find(&self, instance: &AnyInstance) -> Option<InstanceKey> {
        if let Some((key, _)) = self.edited.iter().find(|(_, edited)| *edited == instance) {
            return Some(key.clone());
        }
        let stored = self.store.entries(Kind::Instance).map(|(key, text)| (InstanceKey(key.into()), text));
        let mut unchanged = stored.filter(|(key, _)| !self.edited.contains_key(key)).peekable();
        unchanged.peek()?;
        let wanted = compact::write_any(instance);
        unchanged.find(|(_, text)| *text == wanted).map(|(key, _)| key)
    }

    pub fn standing_of(&self, key: &InstanceKey) -> Standing {
        match self.store.standing(&key.0) {
            Standing::Saved | Standing::Absent if self.edited.contains_key(key) => Standing::Saving,
            standing => standing,
        }
    }

    pub fn follow(&mut self, document: &Document) {
        if self.revision == document.stamp().revision {
            return;
        }
        self.revision = document.stamp().revision;
        let version = document.version();
        if let Some(key) = version.key()
            && self.just_read.take().as_ref() != Some(version)
        {
            self.edited.insert(key.clone(), version.instance.clone());
        }
    }

    pub(super) fn open_instance(&mut self, key: InstanceKey, turn: &mut Turn) -> Result<(), Error> {
        let version = Version { instance: self.instance(&key)?, source: Source::Own(key) };
        self.just_read = Some(version.clone());
        show_instead(version, Notice::default(), turn);
        Ok(())
    }

    pub(super) fn forget_instance(&mut self, document: &Document, turn: &mut Turn) {
        let Some(key) = document.version().key() else { return };
        self.edited.remove(key);
        self.store.write(key.0.clone(), None, turn);
        let notice = Notice::note(phrase!("storage-forgot", name = quoted(document.instance().name())));
        let undo = DocumentMessage::Revisit(document.version().clone());
        show_instead(Version::default(), notice.about(Topic::Instance).undone_by(undo), turn);
    }

    pub(super) fn save_instances(&mut self, document: &Document, turn: &mut Turn) {
        for (key, instance) in std::mem::take(&mut self.edited) {
            let is_shown = instance == *document.instance();
            let text = if is_shown { document.text().into() } else { compact::write_any(&instance) };
            self.store.write(key.0, Some(text), turn);
        }
    }

    /// Brings this tab's version of an instance together with another tab's change to it.
    pub(super) fn reconcile_instance(&mut self, change: Change, document: &Document, turn: &mut Turn) {
        let key = InstanceKey(change.key);
        let matters = document.involves(&key) || self.edited.contains_key(&key) || change.lost.is_some();
        if !matters || change.new.is_none() {
            return;
        }
        let read = |text: Option<String>| compact::read_any(&text?).ok();
        let shown = (document.version().key() == Some(&key)).then(|| document.instance().clone());
        let ours = self.edited.remove(&key).or_else(|| read(change.lost)).or(shown);
        let versions = read(change.old).zip(read(change.new));
        let merged = versions.as_ref().and_then(|(base, theirs)| merge(base, ours.as_ref().unwrap_or(base), theirs));
        match (versions.zip(merged), ours) {
            (Some(((base, theirs), merged)), _) => {
                if merged == theirs {
                    self.just_read = Some(Version { instance: merged, source: Source::Own(key.clone()) });
                } else {
                    self.edited.insert(key.clone(), merged);
                }
                turn.send(DocumentMessage::Rebase { key, base: Box::new(base), theirs: Box::new(theirs) });
            }
            (None, Some(ours)) => self.keep_both(key, ours, turn),
            (None, None) => {}
        }
        // The page may be closing, so what is unsaved is written at once.
        turn.send(StorageMessage::Save(self.visit_to_write.clone()));
    }

    fn keep_both(&mut self, key: InstanceKey, mut ours: AnyInstance, turn: &mut Turn) {
        let original = quoted(ours.name());
        ours.name_mut().push_str(COPY);
        let copy = InstanceKey::new(turn);
        turn.notify(Notice::note(phrase!("storage-clash", name = original, copy = quoted(ours.name()))));
        turn.send(DocumentMessage::Fork { from: key, to: copy.clone(), name: ours.name().to_owned() });
        self.edited.insert(copy, ours);
    }
}

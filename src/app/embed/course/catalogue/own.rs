//! A teacher's own lessons, kept in the browser.
//!
//! `paretour.own-lesson.<id>` holds `{"version": 1, "added": <milliseconds since 1970>, "file": …}`.

use crate::app::document::entry::{Kind, read_entry, write_entry};
use crate::app::document::storage::StorageMessage;
use crate::app::document::storage::store::Store;
use crate::app::embed::lesson::Lesson;
use crate::app::embed::link::lesson_file::in_file;
use crate::app::page::turn::Turn;
use std::rc::Rc;

/// Oldest first.
pub(crate) fn stored(store: &Store) -> Vec<Rc<Lesson>> {
    let mut dated: Vec<(u64, Lesson)> = store.entries(Kind::OwnLesson).filter_map(|(_, text)| read(text)).collect();
    dated.sort_by_key(|(added, _)| *added);
    dated.into_iter().map(|(_, lesson)| Rc::new(lesson)).collect()
}

/// The lesson in an entry, and when it was added.
pub(crate) fn read(text: &str) -> Option<(u64, Lesson)> {
    let entry = read_entry(text)?;
    Some((entry["added"].as_u64()?, in_file(&entry["file"])?.ok()?))
}

pub(crate) fn save(lesson: &Lesson, turn: &mut Turn) {
    let text = write_entry([("added", turn.milliseconds().into()), ("file", lesson.file.clone())]);
    turn.send(StorageMessage::Write { key: Kind::OwnLesson.key(&lesson.id), text: Some(text) });
}

pub(crate) fn remove(lesson: &Lesson, turn: &mut Turn) {
    turn.send(StorageMessage::Write { key: Kind::OwnLesson.key(&lesson.id), text: None });
}

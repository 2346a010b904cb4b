//! Opening the files that hold no instance.

use crate::Error;
use crate::app::page::limits;
use crate::app::page::message::{Message, Sendable};
use crate::app::page::notice::Notice;
use crate::app::page::turn::Turn;
use crate::formats::cells::decode::decode;
use crate::formats::{self, json};
use crate::words::Phrase;
use serde::de::IgnoredAny;
use std::collections::BTreeMap;
use std::rc::Rc;

// Not for translation: JavaScript.
const START_OF_SCRIPT: &str = "function* search";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileKind {
    Report,
    Lesson,
    Script,
    Language,
}

/// News: the user has chosen such a file. The part that knows its kind reads it.
#[derive(Clone, Debug)]
pub(crate) struct OtherFile {
    pub kind: FileKind,
    name: String,
    text: Rc<str>,
    /// What is to be said of its encoding.
    notes: Vec<Phrase>,
}

impl Sendable for OtherFile {}

impl OtherFile {
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Sends the message that `read` makes of the text, or says why the file was not opened.
    pub fn open_with(self, read: impl FnOnce(&str) -> Result<Message, Error>, turn: &mut Turn) {
        match read(&self.text) {
            Ok(message) => turn.send(message),
            Err(error) => return turn.notify(super::refusal(&self.name, &error)),
        }
        if !self.notes.is_empty() {
            turn.notify(Notice::notes(self.notes));
        }
    }
}

/// Passes on a script, a report, a lesson or a language. Returns whether the file was one of those.
pub(super) fn open(name: &str, bytes: &[u8], encoding: Option<&str>, turn: &mut Turn) -> Result<bool, Error> {
    if bytes.len() > formats::MOST_BYTES {
        return Ok(false);
    }
    let mut notes = Vec::new();
    let Ok(text) = decode(bytes, encoding, &mut notes) else { return Ok(false) };
    let is_json = json::looks_like(&text);
    // The keys alone tell what it is, and so which limit it must keep before it is read.
    let keys: BTreeMap<String, IgnoredAny> = serde_json::from_str(&text).unwrap_or_default();
    let ending = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    // An editor may have added an ending of its own.
    let is_fluent = name.to_ascii_lowercase().trim_end_matches(".txt").ends_with(".ftl");
    let kind = if is_fluent {
        FileKind::Language
    } else if keys.contains_key("assignment") {
        limits::REPORT.check(text.len())?;
        FileKind::Report
    } else if ["link", "steps", "title"].iter().any(|key| keys.contains_key(*key)) {
        limits::LESSON.check(text.len())?;
        FileKind::Lesson
    } else if !is_json && (["js", "mjs"].contains(&ending.as_str()) || text.contains(START_OF_SCRIPT)) {
        FileKind::Script
    } else {
        return Ok(false);
    };
    turn.send(OtherFile { kind, name: name.into(), text: text.into(), notes });
    Ok(true)
}

//! Opening the files that hold no day.

use crate::Error;
use crate::app::activities::lab::hand_in::HandInMessage;
use crate::app::activities::lab::submission::Submission;
use crate::app::embed::course::shelf::LessonMessage;
use crate::app::embed::lesson::Reading;
use crate::app::embed::link::lesson_file::in_file;
use crate::app::page::activity::Activity;
use crate::app::page::limits;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::scripts::{self, LabMessage};
use crate::app::shell::notices::Notice;
use crate::formats::cells::decode::decode;
use crate::formats::{self, json};
use serde::de::IgnoredAny;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Opens a script, a report or a lesson. Returns whether the file was one of those.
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
    if keys.contains_key("assignment") {
        limits::REPORT.check(text.len())?;
        turn.send(HandInMessage::Open(Submission::read(&json::parse(&text)?)?));
    } else if ["link", "steps", "title"].iter().any(|key| keys.contains_key(*key)) {
        limits::LESSON.check(text.len())?;
        let Some(lesson) = in_file(&json::parse(&text)?) else { return Ok(false) };
        turn.send(LessonMessage::Open(Reading::start(Rc::new(lesson?))));
    } else if !is_json && (["js", "mjs"].contains(&ending.as_str()) || text.contains("function* search")) {
        turn.send(LabMessage::Receive(scripts::checked(&text)?));
        turn.send(LessonMessage::Close);
        turn.send(StageMessage::Go(Activity::Lab));
    } else {
        return Ok(false);
    }
    if !notes.is_empty() {
        turn.notify(Notice::notes(notes));
    }
    Ok(true)
}

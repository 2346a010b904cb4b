//! What a course system is told, in the fields of SCORM 1.2.
//!
//! `cmi.suspend_data` holds `{"version": 1, "attempt": <id>, "last": <id>, "lessons": {<id>: <record>}}`.
//!
//! Not for translation: what a course system keeps must not depend on a student's language.

use super::record::{Record, Records, Tally};
use crate::app::document::entry::{Kind, read_entry, write_entry};
use crate::app::embed::lesson::{Lesson, OpenLesson};
use crate::formats::json::object;
use serde_json::Value;
use std::rc::Rc;

/// The standard's limit on a name or an answer, in characters.
const LONGEST_FIELD: usize = 255;

/// One student's attempt at a package. A teacher who resets the attempt takes its name away, and so its copy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Enrolment {
    attempt: String,
    /// Where the browser keeps a copy of what the course system has been told.
    pub copy_key: String,
}

impl Enrolment {
    pub fn new(student: &str, attempt: String) -> Self {
        let copy_key = Kind::CourseCopy.key(&format!("{attempt}-{:08x}", rawzip::crc32(student.as_bytes())));
        Self { attempt, copy_key }
    }
}

/// A student who is new, or whose data cannot be read, has none of it.
pub(crate) struct Suspended {
    pub records: Records,
    pub last: Option<String>,
    pub attempt: Option<String>,
}

impl Suspended {
    pub fn read(text: &str) -> Self {
        let data = read_entry(text).unwrap_or_default();
        let stored = data["lessons"].as_object().into_iter().flatten();
        let text_at = |key: &str| data[key].as_str().map(String::from);
        Self {
            records: stored.filter_map(|(id, record)| Some((id.clone(), Record::read(record)?))).collect(),
            last: text_at("last"),
            attempt: text_at("attempt"),
        }
    }
}

pub(crate) fn suspend(records: &[(&Rc<Lesson>, Record)], last: Option<&str>, enrolment: &Enrolment) -> String {
    let lessons = object(records.iter().map(|(lesson, record)| (lesson.id.as_str(), record.write())));
    let attempt = enrolment.attempt.as_str();
    write_entry([("attempt", attempt.into()), ("last", Value::from(last)), ("lessons", lessons)])
}

/// The fields of one entry in `cmi.interactions`, where a teacher sees each answer.
pub(crate) fn interaction(open_lesson: &OpenLesson, response: &str, is_right: bool) -> Vec<(&'static str, String)> {
    vec![
        ("id", format!("{}-step-{}", plain(&open_lesson.lesson.id), open_lesson.position + 1)),
        ("type", "fill-in".into()),
        ("student_response", response.chars().take(LONGEST_FIELD).collect()),
        ("result", if is_right { "correct" } else { "wrong" }.into()),
    ]
}

/// Fields and their values, in the order in which they must be set. Each lesson is an objective.
pub(crate) fn report(records: &[(&Rc<Lesson>, Record)], suspended: &str) -> Vec<(String, String)> {
    let mut fields = Vec::new();
    let mut total = Tally::default();
    for (index, (lesson, record)) in records.iter().enumerate() {
        let objective = format!("cmi.objectives.{index}");
        let tally = record.tally(lesson);
        total.asked += tally.asked;
        total.right += tally.right;
        fields.push((format!("{objective}.id"), identifier(index, &lesson.id)));
        fields.push((format!("{objective}.status"), status(record).into()));
        fields.extend(score(&objective, tally));
    }
    let is_complete = records.iter().all(|(_, record)| record.is_complete());
    let done: usize = records.iter().map(|(_, record)| record.steps_done()).sum();
    let steps: usize = records.iter().map(|(_, record)| record.marks.len()).sum();
    fields.extend(score("cmi.core", total));
    let standing = [
        ("cmi.core.lesson_status", if is_complete { "completed" } else { "incomplete" }.into()),
        // The standard has no field for the share that is done, but teachers can read this one.
        ("cmi.core.lesson_location", format!("{done} of {steps} steps")),
        ("cmi.suspend_data", suspended.into()),
        // Also when it is complete, or some systems would start the next visit afresh and overwrite the score.
        ("cmi.core.exit", "suspend".into()),
    ];
    fields.extend(standing.map(|(name, value)| (name.to_owned(), value)));
    fields
}

fn status(record: &Record) -> &'static str {
    match (record.is_complete(), record.is_begun()) {
        (true, _) => "completed",
        (false, true) => "incomplete",
        (false, false) => "not attempted",
    }
}

/// The standard allows only plain letters, so the number tells apart names in other scripts.
fn identifier(index: usize, id: &str) -> String {
    format!("{}-{}", index + 1, plain(id))
}

fn plain(id: &str) -> String {
    id.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-').collect()
}

/// Nothing, if no question can be answered wrongly.
fn score(owner: &str, Tally { asked, right }: Tally) -> Vec<(String, String)> {
    if asked == 0 {
        return Vec::new();
    }
    let share = (100.0 * right as f64 / asked as f64).round();
    let parts = [("min", 0.0), ("max", 100.0), ("raw", share)];
    parts.map(|(part, value)| (format!("{owner}.score.{part}"), value.to_string())).into()
}

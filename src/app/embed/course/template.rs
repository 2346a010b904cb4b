//! The lessons' English words as Fluent messages, for translators to start from.

use super::demo;
use crate::app::embed::lesson::Lesson;
use crate::app::embed::lesson::passage::Passage;
use crate::app::embed::link::lesson_file::read_all;

/// `lessons_json` is a JSON object with each lesson's file under its name. The demo comes after them.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) fn english_messages(lessons_json: &str) -> String {
    let (mut lessons, _) = read_all(lessons_json);
    lessons.extend(demo::read());
    let translatable = lessons.iter().filter(|lesson| lesson.is_translatable());
    translatable.map(|lesson| messages_of(lesson)).collect::<Vec<_>>().join("\n")
}

fn messages_of(lesson: &Lesson) -> String {
    let message =
        |passage: Passage| format!("{} = {}\n", passage.message_id(lesson), escaped(&passage.as_written(lesson)));
    let messages: String = Passage::all_of(lesson).into_iter().map(message).collect();
    format!("## #lesson={}\n\n{messages}", lesson.id)
}

/// Text on one line that Fluent gives back as it is.
fn escaped(text: &str) -> String {
    let write = |(index, character): (usize, char)| {
        let is_at_an_end = index == 0 || index + character.len_utf8() == text.len();
        match character {
            '{' | '}' => format!("{{ \"{character}\" }}"),
            ' ' if is_at_an_end => "{ \" \" }".into(),
            _ if character.is_control() => format!("{{ \"\\u{:04X}\" }}", u32::from(character)),
            _ => character.into(),
        }
    };
    text.char_indices().map(write).collect()
}

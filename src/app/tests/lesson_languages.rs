//! Lessons in other languages than English.

use super::browser::lessons;
use super::project_file;
use crate::app::embed::course::template::english_messages;
use crate::app::embed::lesson::ask::Ask;
use crate::app::embed::lesson::passage::{Passage, StepPassage};
use crate::app::embed::lesson::said::Said;
use crate::app::embed::lesson::words::Remark;
use crate::app::embed::lesson::{Lesson, OpenLesson, Origin};
use crate::app::embed::link::lesson_file::{lesson_in, read_all};
use crate::words::Language;
use fluent_bundle::FluentResource;
use fluent_syntax::ast::Entry;
use serde_json::json;
use std::rc::Rc;

/// The tag of every language under `locales/` but English.
pub fn translations() -> Vec<String> {
    let entries = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/locales")).unwrap().flatten();
    let folders = entries.filter(|entry| entry.path().is_dir());
    folders.map(|folder| folder.file_name().into_string().unwrap()).filter(|tag| tag != "en").collect()
}

/// With the messages that lessons need.
pub fn language(tag: &str) -> Language {
    let files = ["common", "teaching", "lessons"].map(|name| project_file(&format!("locales/{tag}/{name}.ftl")));
    language_from(tag, &files.join("\n"))
}

pub fn language_from(tag: &str, source: &str) -> Language {
    Language::translated(tag.parse().unwrap(), FluentResource::try_new(source.into()).unwrap())
}

pub fn ids_in(source: &str) -> Vec<&str> {
    let entries = fluent_syntax::parser::parse_runtime(source).unwrap().body.into_iter();
    entries.filter_map(|entry| if let Entry::Message(message) = entry { Some(message.id.name) } else { None }).collect()
}

fn listed(id: &str) -> Rc<Lesson> {
    Lesson::named(id, &read_all(&lessons()).0).unwrap().clone()
}

fn said(text: &str, tag: &str) -> Said {
    Said { text: text.into(), language: Some(tag.into()) }
}

#[test]
fn each_language_has_exactly_the_messages_of_the_lessons_and_the_demo() {
    let english = english_messages(&lessons());
    assert!(ids_in(&english).contains(&"lessons-talk-6-text") && translations().len() >= 2);
    for tag in translations() {
        assert_eq!(ids_in(&project_file(&format!("locales/{tag}/lessons.ftl"))), ids_in(&english), "{tag}");
    }
}

#[test]
fn the_template_gives_any_text_back_as_it_is() {
    for text in [" a { $b } ", "[1]\n* two\r\n.three\t", "# \"é\" \\u0041 }"] {
        let files = json!({"odd": {"title": "Odd", "steps": [{"text": text}]}}).to_string();
        assert_eq!(language_from("fr", &english_messages(&files)).own_text("lessons-odd-1-text").unwrap(), text);
    }
}

#[test]
fn the_template_leaves_out_a_lesson_in_another_language_or_with_a_name_that_no_id_can_hold() {
    let steps = json!([{"text": "Hallo"}]);
    let files =
        json!({"eins": {"title": "1", "language": "de", "steps": steps}, "a b": {"title": "2", "steps": steps}});
    assert_eq!(english_messages(&files.to_string()), english_messages("{}"));
}

#[test]
fn a_lesson_follows_the_language_and_what_is_not_translated_is_marked_as_english() {
    let lesson = listed("ants");
    let title_in = |language: Language| {
        let _speaking = language.speak();
        lesson.say(Passage::Title)
    };
    assert_eq!(title_in(language("de")), said("Wie Ameisen lernen", "de"));
    assert_eq!(title_in(language("es")), said("Cómo aprenden las hormigas", "es"));
    assert_eq!(title_in(language_from("fr", "")), said("How ants learn", "en"));
}

#[test]
fn a_teachers_lesson_is_not_translated_whatever_its_name() {
    let _speaking = language("de").speak();
    let own = Lesson { origin: Origin::Own, ..Lesson::clone(&listed("comparing")) };
    assert_eq!(own.say(Passage::Title), Said { text: own.title.clone(), language: None });
    assert_eq!(OpenLesson { lesson: own.into(), position: 4 }.say_cell(4, 2).text, "0.450");
}

#[test]
fn a_table_has_the_words_and_the_numbers_of_the_language() {
    let _speaking = language("de").speak();
    let step = OpenLesson { lesson: listed("comparing"), position: 4 };
    assert_eq!([0, 2, 5].map(|column| step.say_cell(4, column).text), ["4", "0,450", "keines"]);
    assert_eq!(step.say(StepPassage::Slip(0)), said("Das ist die Zahl für SP-ACO.", "de"));
}

#[test]
fn a_lessons_own_words_win_over_the_pages() {
    let _speaking = language("es").speak();
    let words = json!({"step": "Étape", "still_open": "Reste :"});
    let file = json!({"title": "Un", "language": "fr", "words": words, "steps": [{"text": "Voici."}]});
    let lesson = lesson_in(&file.to_string()).unwrap();
    assert_eq!(
        [Remark::Step(2), Remark::StillOpen(vec![1, 3]), Remark::Next].map(|remark| lesson.remark(&remark)),
        [said("Étape 2.", "fr"), said("Reste : 1, 3", "fr"), said("Siguiente", "es")]
    );
}

#[test]
fn a_typed_answer_may_have_german_or_spanish_words_and_marks() {
    let lesson = listed("trade-off");
    let Some(Ask::Number(minutes)) = &lesson.steps[1].ask else { panic!("it asks no number") };
    for text in ["etwa 223 Minuten", "Ungefähr 223,0 Min.", "ca. 223", "unos 223 minutos", "alrededor de 223"] {
        assert_eq!(minutes.typed(text), Some(223.0), "{text}");
    }
    for text in ["223 Stunden", "223 segundos", "223 Prozent", "223 por ciento"] {
        assert_eq!(minutes.typed(text), None, "{text}");
    }
    let typed = ["1.234,5", "1,234.5", "0,223"].map(|text| minutes.typed(text));
    assert_eq!(typed, [Some(1234.5), Some(1234.5), Some(0.223)]);
}

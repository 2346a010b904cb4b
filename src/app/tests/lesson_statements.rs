//! What a lesson states, for tests to hold against the engine. Steps are counted from 1.
//!
//! A test hands each number that it has worked out to [`Statements::says`]. When the lesson is dropped, any number in it
//! that no test has accounted for is a failure.

use super::browser::lessons;
use crate::app::embed::lesson::ask::{Ask, Judgement};
use crate::app::embed::lesson::{Lesson, OpenLesson};
use crate::app::embed::link::Link;
use crate::app::embed::link::lesson_file::read_all;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

pub struct Statements {
    pub lesson: Rc<Lesson>,
    unchecked: RefCell<BTreeSet<String>>,
}

/// The numbers and times of day in a text, as they are written.
pub fn figures_in(text: &str) -> Vec<&str> {
    let words = text.split(|c: char| !(c.is_ascii_digit() || ".,:".contains(c)));
    words.map(|word| word.trim_matches(['.', ',', ':'])).filter(|word| !word.is_empty()).collect()
}

/// The numbers in a lesson's sentences, without the commas between thousands.
fn numbers_in(value: &serde_json::Value) -> Vec<String> {
    match value {
        serde_json::Value::String(text) => figures_in(text).iter().map(|figure| figure.replace(',', "")).collect(),
        serde_json::Value::Array(items) => items.iter().flat_map(numbers_in).collect(),
        serde_json::Value::Object(fields) => {
            let sentences = fields.iter().filter(|(key, _)| !["link", "table", "shows"].contains(&key.as_str()));
            sentences.flat_map(|(_, value)| numbers_in(value)).collect()
        }
        _ => Vec::new(),
    }
}

impl Statements {
    pub fn of(id: &str) -> Self {
        let lesson = Lesson::named(id, &read_all(&lessons()).0).unwrap().clone();
        Self { unchecked: RefCell::new(numbers_in(&lesson.file).into_iter().collect()), lesson }
    }

    pub fn link(&self, step: usize) -> Link {
        Link::of_step(OpenLesson { lesson: self.lesson.clone(), position: step - 1 })
    }

    #[track_caller]
    pub fn says(&self, step: usize, words: &[String]) {
        let said = numbers_in(&self.lesson.file["steps"][step - 1]);
        for word in words {
            assert!(said.contains(word), "step {step} does not say {word}, but {said:?}");
            self.unchecked.borrow_mut().remove(word);
        }
    }

    #[track_caller]
    pub fn says_whole(&self, step: usize, values: &[f64]) {
        self.says(step, &values.iter().map(|value| format!("{value:.0}")).collect::<Vec<_>>());
    }

    #[track_caller]
    pub fn accepts(&self, step: usize, value: f64) {
        let Some(Ask::Number(number)) = &self.lesson.steps[step - 1].ask else { panic!("it asks no number") };
        assert_eq!(number.judge(value), Judgement::Right, "{value}");
    }

    #[track_caller]
    pub fn has_right(&self, step: usize, words: &str) {
        let Some(Ask::Choice(all)) = &self.lesson.steps[step - 1].ask else { panic!("it asks no choice") };
        assert!(
            all.iter().all(
                |choice| choice.is_right == choice.text.contains(words) && choice.is_right == choice.why.is_empty()
            )
        );
    }
}

impl Drop for Statements {
    fn drop(&mut self) {
        assert!(std::thread::panicking() || self.unchecked.borrow().is_empty(), "nothing checks {:?}", self.unchecked);
    }
}

//! Lessons: what one holds, which is open, how its questions are answered, and how far the student has got.

pub(crate) mod ask;
pub(crate) mod limits;
pub(crate) mod passage;
pub(crate) mod said;
mod step_passage;
pub(crate) mod typed_number;
pub(crate) mod words;

use crate::Error;
use crate::app::page::look::Control;
use crate::error::Noun;
use ask::Ask;
use enumset::EnumSet;
use serde_json::Value;
use std::rc::Rc;
use words::Words;

/// The name of a teacher's own lesson starts with this.
pub(crate) const OWN_PREFIX: &str = "own-";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Version 1: a paragraph and a question that nobody checks, above the whole app.
    #[default]
    Preset,
    /// Version 2: steps that answer back, each with only what it needs.
    Guided,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    /// Its words are keys of the link. It has no name, and no progress is kept for it.
    #[default]
    Link,
    /// It came with the page.
    Listed,
    /// It is the demo for speakers. It came with the page too, but is no part of the course.
    Demo,
    /// It is a teacher's file, which a link has to carry.
    Own,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    /// Its name in links and in the record of progress.
    pub id: String,
    pub kind: Kind,
    pub origin: Origin,
    pub title: String,
    pub summary: String,
    /// A language tag, if it names one.
    pub language: Option<String>,
    pub words: Words,
    /// At least one.
    pub steps: Vec<Step>,
    /// What it was read from.
    pub file: Value,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Step {
    pub text: String,
    /// The set-up, as the part of a link after `#`, and the controls that it names.
    pub link: String,
    pub controls: Option<EnumSet<Control>>,
    /// Rows to show in place of the views. The first holds the headings.
    pub table: Vec<Vec<String>>,
    pub question: String,
    pub ask: Option<Ask>,
    pub hint: String,
    /// What is told once the question is answered.
    pub why: String,
}

/// A lesson, open at one of its steps.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OpenLesson {
    pub lesson: Rc<Lesson>,
    /// Counted from 0.
    pub position: usize,
}

impl Lesson {
    pub fn named<'a>(id: &str, lessons: &'a [Rc<Self>]) -> Result<&'a Rc<Self>, Error> {
        let ids = || lessons.iter().map(|lesson| lesson.id.as_str()).collect::<Vec<_>>();
        let found = lessons.iter().find(|lesson| lesson.id.eq_ignore_ascii_case(id.trim()));
        found.ok_or_else(|| Error::unknown(Noun::Lesson, id, &ids()))
    }

    /// Whether its steps only set the page up and ask nothing, as a speaker's do.
    pub fn is_talk(&self) -> bool {
        self.kind == Kind::Guided && self.steps.iter().all(|step| step.ask.is_none() && step.question.is_empty())
    }
}

impl Step {
    /// Whether it counts towards the share of questions that were right at the first try.
    pub fn is_scored(&self) -> bool {
        self.ask.as_ref().is_some_and(Ask::can_be_wrong)
    }
}

impl Default for OpenLesson {
    /// A blank one, for a link to put its words in.
    fn default() -> Self {
        Self::start(Rc::new(Lesson { steps: vec![Step::default()], ..Lesson::default() }))
    }
}

impl OpenLesson {
    pub fn start(lesson: Rc<Lesson>) -> Self {
        Self { lesson, position: 0 }
    }

    /// The same lesson at another step, if it has that one.
    pub fn at(&self, position: usize) -> Option<Self> {
        (position < self.lesson.steps.len()).then(|| Self { lesson: self.lesson.clone(), position })
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.position]
    }

    pub fn is_guided(&self) -> bool {
        self.lesson.kind == Kind::Guided
    }

    pub fn is_last(&self) -> bool {
        self.position + 1 == self.lesson.steps.len()
    }
}

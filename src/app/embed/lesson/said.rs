//! A lesson's words as they are shown: translated if they can be, and else as its file has them.

use super::passage::{Passage, StepPassage};
use super::{Lesson, OWN_PREFIX, OpenLesson, Origin};
use crate::words::{Language, Phrase, numbers};

const ENGLISH: &str = "en";

/// Text that is about to be drawn.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Said {
    pub text: String,
    /// Its language's tag, unless that is unknown.
    pub language: Option<String>,
}

impl Said {
    pub fn in_spoken_language(text: String) -> Self {
        Self { text, language: Some(Language::spoken().tag().to_string()) }
    }
}

impl From<Phrase> for Said {
    fn from(phrase: Phrase) -> Self {
        Self::in_spoken_language(phrase.to_string())
    }
}

impl Lesson {
    /// Whether it came with the page in English, under a name that can be part of a message's id.
    /// `scripts/lib/course.js` has the same rule.
    pub fn is_translatable(&self) -> bool {
        // A package lists a teacher's own lessons too.
        let came_with_page = matches!(self.origin, Origin::Listed | Origin::Demo) && !self.id.starts_with(OWN_PREFIX);
        let is_english = self.language.as_deref().is_none_or(|tag| tag == ENGLISH);
        let has_plain_name = self.id.chars().all(|c| c.is_ascii_alphanumeric() || ['-', '_'].contains(&c));
        came_with_page && is_english && has_plain_name
    }

    pub fn say(&self, passage: Passage) -> Said {
        let text = passage.as_written(self);
        if !self.is_translatable() {
            return Said { text, language: self.language.clone() };
        }
        match Language::spoken().own_text(&passage.message_id(self)) {
            Some(translation) => Said::in_spoken_language(translation),
            None => Said { text, language: Some(ENGLISH.into()) },
        }
    }
}

impl OpenLesson {
    pub fn say(&self, passage: StepPassage) -> Said {
        self.lesson.say(Passage::InStep(self.position, passage))
    }

    /// A teacher's numbers stay as they are typed, since 1.234 may be a thousand and 2005 a year.
    pub fn say_cell(&self, row: usize, column: usize) -> Said {
        match as_number(&self.step().table[row][column]) {
            Some(number) if self.lesson.is_translatable() => number.into(),
            _ => self.say(StepPassage::Cell { row, column }),
        }
    }
}

/// It keeps its decimals.
fn as_number(cell: &str) -> Option<Phrase> {
    let value = cell.parse().ok().filter(|_| !cell.contains(char::is_alphabetic))?;
    let decimals = cell.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    Some(numbers::fixed(value, decimals))
}

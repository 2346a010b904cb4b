//! The page's own words in a lesson, which a lesson in another language can replace.

use super::limits::{self, Length, MOST_WORDS};
use crate::Error;
use crate::error::Noun;
use crate::formats::json::Field;
use crate::text::named;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Word {
    Step,
    Back,
    Next,
    NextLesson,
    Finish,
    Check,
    Hint,
    Tell,
    Right,
    Wrong,
    Done,
    Told,
    NoNumber,
    NoTour,
    FirstTry,
    StillOpen,
}

impl Word {
    fn in_english(self) -> &'static str {
        match self {
            Self::Step => "Step",
            Self::Back => "Back",
            Self::Next => "Next",
            Self::NextLesson => "Next lesson",
            Self::Finish => "Finish",
            Self::Check => "Check",
            Self::Hint => "Hint",
            Self::Tell => "Tell me",
            Self::Right => "Right.",
            Self::Wrong => "Not quite.",
            Self::Done => "Done.",
            Self::Told => "The answer:",
            Self::NoNumber => "Type a number first, like 12 or 0.5.",
            Self::NoTour => "Choose or finish another tour first.",
            Self::FirstTry => "Lesson done. Right at the first try:",
            Self::StillOpen => "Still to do: step",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Words(BTreeMap<Word, String>);

impl Words {
    pub fn read(field: &Field) -> Result<Self, Error> {
        limits::at_most(MOST_WORDS, field.keys()?.count(), "words").map_err(|error| field.locate(error))?;
        let mut words = BTreeMap::new();
        for key in field.keys()? {
            let word = named(Noun::Word, key).map_err(|error| field.locate(error))?;
            words.insert(word, limits::text(&field.need(key)?, Length::Label)?.to_owned());
        }
        Ok(Self(words))
    }

    pub fn get(&self, word: Word) -> &str {
        self.0.get(&word).map_or(word.in_english(), String::as_str)
    }
}

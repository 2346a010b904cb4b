//! The page's own words in a lesson, which a lesson in another language can replace.

use super::Lesson;
use super::limits::{self, Counted, Length, MOST_WORDS};
use super::said::Said;
use crate::Error;
use crate::error::Noun;
use crate::formats::json::Field;
use crate::text::named;
use crate::words::{Phrase, phrase, with_commas};
use std::collections::BTreeMap;

/// A field of a lesson's `words`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
enum Word {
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

/// Something that the page says in a lesson.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Remark {
    /// The name of the step with this number.
    Step(usize),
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
    /// With the answer.
    Told(Phrase),
    NoNumber,
    NoTour,
    FirstTry {
        right: usize,
        asked: usize,
    },
    /// With the numbers of those steps.
    StillOpen(Vec<usize>),
}

impl Remark {
    /// The field of `words` that replaces it.
    fn word(&self) -> Word {
        match self {
            Self::Step(_) => Word::Step,
            Self::Back => Word::Back,
            Self::Next => Word::Next,
            Self::NextLesson => Word::NextLesson,
            Self::Finish => Word::Finish,
            Self::Check => Word::Check,
            Self::Hint => Word::Hint,
            Self::Tell => Word::Tell,
            Self::Right => Word::Right,
            Self::Wrong => Word::Wrong,
            Self::Done => Word::Done,
            Self::Told(_) => Word::Told,
            Self::NoNumber => Word::NoNumber,
            Self::NoTour => Word::NoTour,
            Self::FirstTry { .. } => Word::FirstTry,
            Self::StillOpen(_) => Word::StillOpen,
        }
    }

    fn phrase(&self) -> Phrase {
        match self {
            Self::Step(number) => phrase!("lesson-step-name", number = number),
            Self::Back => phrase!("lesson-back"),
            Self::Next => phrase!("lesson-next"),
            Self::NextLesson => phrase!("lesson-next-lesson"),
            Self::Finish => phrase!("lesson-finish"),
            Self::Check => phrase!("lesson-check"),
            Self::Hint => phrase!("lesson-hint"),
            Self::Tell => phrase!("lesson-tell"),
            Self::Right => phrase!("lesson-right"),
            Self::Wrong => phrase!("lesson-wrong"),
            Self::Done => phrase!("lesson-done"),
            Self::Told(answer) => phrase!("lesson-told", answer = answer),
            Self::NoNumber => phrase!("lesson-no-number"),
            Self::NoTour => phrase!("lesson-no-tour"),
            Self::FirstTry { right, asked } => phrase!("lesson-first-try", right = right, asked = asked),
            Self::StillOpen(steps) => phrase!("lesson-still-open", count = steps.len(), steps = with_commas(steps)),
        }
    }

    /// A lesson's `own` words have no variables, so what varies comes after them.
    fn in_own_words(&self, own: &str) -> String {
        match self {
            Self::Step(number) => format!("{own} {number}."),
            Self::Told(answer) => format!("{own} {answer}."),
            Self::FirstTry { right, asked } => format!("{own} {right} / {asked}"),
            Self::StillOpen(steps) => format!("{own} {}", with_commas(steps)),
            _ => own.into(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Words(BTreeMap<Word, String>);

impl Words {
    pub fn read(field: &Field) -> Result<Self, Error> {
        limits::at_most(MOST_WORDS, field.keys()?.count(), Counted::Words).map_err(|error| field.locate(error))?;
        let mut words = BTreeMap::new();
        for key in field.keys()? {
            let word = named(Noun::Word, key).map_err(|error| field.locate(error))?;
            words.insert(word, limits::text(&field.need(key)?, Length::Label)?.to_owned());
        }
        Ok(Self(words))
    }
}

impl Lesson {
    /// Its own words win over the page's.
    pub fn remark(&self, remark: &Remark) -> Said {
        match self.words.0.get(&remark.word()) {
            Some(own) => Said { text: remark.in_own_words(own), language: self.language.clone() },
            None => remark.phrase().into(),
        }
    }
}

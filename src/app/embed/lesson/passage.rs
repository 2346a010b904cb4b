//! Where a lesson has words. A translation has a message for each such place.

use super::ask::Ask;
pub(crate) use super::step_passage::StepPassage;
use super::{Lesson, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Passage {
    Title,
    Summary,
    /// In the step at this position.
    InStep(usize, StepPassage),
}

impl Passage {
    /// `scripts/lib/course.js` makes the same ids.
    pub fn message_id(self, lesson: &Lesson) -> String {
        match self {
            Self::Title => format!("lessons-{}-title", lesson.id),
            Self::Summary => format!("lessons-{}-summary", lesson.id),
            Self::InStep(position, passage) => format!("lessons-{}-{}-{}", lesson.id, position + 1, passage.name()),
        }
    }

    /// Its words in the lesson's file. They are empty if it has none.
    pub fn as_written(self, lesson: &Lesson) -> String {
        match self {
            Self::Title => lesson.title.clone(),
            Self::Summary => lesson.summary.clone(),
            Self::InStep(position, passage) => passage.as_written(&lesson.steps[position]),
        }
    }

    /// All that have words to translate, in the order in which a student meets them.
    pub fn all_of(lesson: &Lesson) -> Vec<Self> {
        let mut all = vec![Self::Title, Self::Summary];
        for (position, step) in lesson.steps.iter().enumerate() {
            all.extend(StepPassage::all_of(step).into_iter().map(|passage| Self::InStep(position, passage)));
        }
        all.retain(|passage| !passage.as_written(lesson).is_empty());
        all
    }
}

impl StepPassage {
    // Not for translation: these are parts of ids.
    fn name(self) -> String {
        match self {
            Self::Text => "text".into(),
            Self::Cell { row, column } => format!("row-{}-column-{}", row + 1, column + 1),
            Self::Question => "question".into(),
            Self::Choice(index) => format!("choice-{}", index + 1),
            Self::WhyNotChoice(index) => format!("choice-{}-why", index + 1),
            Self::Unit => "unit".into(),
            Self::Answer => "answer".into(),
            Self::Slip(index) => format!("wrong-{}-why", index + 1),
            Self::TooLow => "too-low".into(),
            Self::TooHigh => "too-high".into(),
            Self::TooLong => "too-long".into(),
            Self::TooLate => "too-late".into(),
            Self::Hint => "hint".into(),
            Self::Why => "why".into(),
        }
    }

    fn as_written(self, step: &Step) -> String {
        match (self, &step.ask) {
            (Self::Text, _) => step.text.clone(),
            (Self::Cell { row, column }, _) => step.table[row][column].clone(),
            (Self::Question, _) => step.question.clone(),
            (Self::Choice(index), Some(Ask::Choice(alternatives))) => alternatives[index].text.clone(),
            (Self::WhyNotChoice(index), Some(Ask::Choice(alternatives))) => alternatives[index].why.clone(),
            (Self::Unit, Some(Ask::Number(number))) => number.unit.clone(),
            (Self::Answer, Some(Ask::Number(number))) => format!("{} {}", number.answer, number.unit).trim().into(),
            (Self::Slip(index), Some(Ask::Number(number))) => number.slips[index].why.clone(),
            (Self::TooLow, Some(Ask::Number(number))) => number.too_low.clone(),
            (Self::TooHigh, Some(Ask::Number(number))) => number.too_high.clone(),
            (Self::TooLong, Some(Ask::Tour(task))) => task.too_long.clone(),
            (Self::TooLate, Some(Ask::Tour(task))) => task.too_late.clone(),
            (Self::Hint, _) => step.hint.clone(),
            (Self::Why, _) => step.why.clone(),
            _ => String::new(),
        }
    }

    fn all_of(step: &Step) -> Vec<Self> {
        let mut all = vec![Self::Text];
        for (row, cells) in step.table.iter().enumerate() {
            let with_words = (0..cells.len()).filter(|&column| has_words(&cells[column]));
            all.extend(with_words.map(|column| Self::Cell { row, column }));
        }
        all.push(Self::Question);
        match &step.ask {
            Some(Ask::Choice(alternatives)) => {
                all.extend((0..alternatives.len()).flat_map(|index| [Self::Choice(index), Self::WhyNotChoice(index)]));
            }
            Some(Ask::Number(number)) => {
                all.extend([Self::Unit, Self::Answer]);
                all.extend((0..number.slips.len()).map(Self::Slip));
                all.extend([Self::TooLow, Self::TooHigh]);
            }
            Some(Ask::Tour(_)) => all.extend([Self::TooLong, Self::TooLate]),
            Some(Ask::Deed(_)) | None => {}
        }
        all.extend([Self::Hint, Self::Why]);
        all
    }
}

/// Numbers, and names like SPSA, need no translator.
fn has_words(cell: &str) -> bool {
    cell.chars().any(char::is_lowercase)
}

//! How far a student has got in one lesson. It is stored as `{"step": 2, "marks": "12x.."}`, with a mark for each step.

use crate::app::embed::lesson::Lesson;
use crate::formats::json::object;
use serde_json::Value;
use std::collections::BTreeMap;
use strum::VariantArray;

/// A step's mark only ever rises in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, VariantArray, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Mark {
    #[default]
    Open,
    /// Answered wrongly so far.
    Missed,
    /// Right at the first try; or, where nothing can be wrong, done.
    First,
    /// Right after a miss, or told.
    Later,
}

impl Mark {
    pub fn is_done(self) -> bool {
        matches!(self, Self::First | Self::Later)
    }

    fn symbol(self) -> char {
        match self {
            Self::Open => '.',
            Self::Missed => 'x',
            Self::First => '1',
            Self::Later => '2',
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Record {
    /// The step that was last open, counted from 0.
    pub position: usize,
    pub marks: Vec<Mark>,
}

/// By the lesson's name.
pub(crate) type Records = BTreeMap<String, Record>;

/// The questions that can be answered wrongly, and those of them that were right at the first try.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub asked: usize,
    pub right: usize,
}

impl Record {
    pub fn blank(lesson: &Lesson) -> Self {
        Self { position: 0, marks: vec![Mark::Open; lesson.steps.len()] }
    }

    pub fn read(stored: &Value) -> Option<Self> {
        let mark = |symbol| Mark::VARIANTS.iter().copied().find(|mark| mark.symbol() == symbol);
        let marks: Vec<Mark> = stored.get("marks")?.as_str()?.chars().map(mark).collect::<Option<_>>()?;
        let position = (stored.get("step")?.as_u64()? as usize).checked_sub(1)?;
        (position < marks.len()).then_some(Self { position, marks })
    }

    pub fn write(&self) -> Value {
        let marks: String = self.marks.iter().map(|mark| mark.symbol()).collect();
        object([("step", (self.position + 1).into()), ("marks", marks.into())])
    }

    /// Adds what `other` has reached, in the same lesson.
    pub fn merge(&mut self, other: &Self) {
        if self.marks.len() == other.marks.len() {
            self.position = self.position.max(other.position);
            self.marks.iter_mut().zip(&other.marks).for_each(|(mark, other)| *mark = (*mark).max(*other));
        }
    }

    /// A step that is done keeps its mark.
    pub fn raise(&mut self, position: usize, mark: Mark) {
        if !self.marks[position].is_done() {
            self.marks[position] = self.marks[position].max(mark);
        }
    }

    pub fn steps_done(&self) -> usize {
        self.marks.iter().filter(|mark| mark.is_done()).count()
    }

    pub fn is_begun(&self) -> bool {
        self.marks.iter().any(|mark| *mark != Mark::Open)
    }

    pub fn is_complete(&self) -> bool {
        self.steps_done() == self.marks.len()
    }

    pub fn tally(&self, lesson: &Lesson) -> Tally {
        let scored = || lesson.steps.iter().zip(&self.marks).filter(|(step, _)| step.is_scored());
        Tally { asked: scored().count(), right: scored().filter(|(_, mark)| **mark == Mark::First).count() }
    }
}

//! The question of the step that is open: what has been answered, and what the page says to that.

pub(in crate::app) use super::work::Work;

use super::Reading;
use super::ask::{Ask, Judgement};
use super::progress::{Progress, ProgressMessage};
use super::record::Mark;
use super::words::Word;
use super::work::EarlierWork;
use crate::app::display::Id;
use crate::app::effect::{Effect, News};
use crate::app::turn::Turn;
use crate::formats::json::{number, object};
use serde_json::Value;

/// After so many misses, a student who is stuck can ask to be told.
const MISSES_BEFORE_TELLING: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum QuizMessage {
    Choose(usize),
    Type(String),
    Check,
    Hint,
    Tell,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Feedback {
    #[default]
    None,
    /// There was no answer to judge, which does not count as a try.
    Blank(Word),
    Judged(Judgement),
    Told,
}

#[derive(Default)]
pub(crate) struct Quiz {
    reading: Option<Reading>,
    typed: String,
    /// The choices that have been tried.
    tried: Vec<usize>,
    misses: usize,
    shows_hint: bool,
    feedback: Feedback,
    earlier_work: EarlierWork,
}

impl Quiz {
    pub fn typed(&self) -> &str {
        &self.typed
    }

    pub fn has_tried(&self, choice: usize) -> bool {
        self.tried.contains(&choice)
    }

    pub fn shows_hint(&self) -> bool {
        self.shows_hint
    }

    pub fn can_tell(&self) -> bool {
        self.misses >= MISSES_BEFORE_TELLING
    }

    pub fn feedback(&self) -> &Feedback {
        &self.feedback
    }

    pub(in crate::app) fn update(&mut self, message: QuizMessage, work: Work, progress: &Progress, turn: &mut Turn) {
        let Some(reading) = self.reading.clone() else { return };
        match message {
            QuizMessage::Type(_) => {}
            QuizMessage::Hint => turn.emit(Effect::ScrollTo(Id::LessonHint)),
            QuizMessage::Choose(_) | QuizMessage::Check | QuizMessage::Tell => {
                turn.emit(Effect::ScrollTo(Id::Feedback))
            }
        }
        match (message, &reading.step().ask) {
            (QuizMessage::Type(text), _) => self.typed = text,
            (QuizMessage::Hint, _) => self.shows_hint = !self.shows_hint,
            (QuizMessage::Tell, _) if self.can_tell() => {
                self.feedback = Feedback::Told;
                turn.send(ProgressMessage::Mark(Mark::Later));
            }
            (QuizMessage::Choose(index), Some(Ask::Choice(alternatives))) if index < alternatives.len() => {
                if !self.has_tried(index) {
                    self.tried.push(index);
                }
                let chosen = &alternatives[index];
                self.take(chosen.text.as_str().into(), chosen.judge(), &reading, progress, turn);
            }
            (QuizMessage::Check, Some(Ask::Number(asked))) => match asked.typed(&self.typed) {
                Some(given) => self.take(number(given), asked.judge(given), &reading, progress, turn),
                None => self.feedback = Feedback::Blank(Word::NoNumber),
            },
            (QuizMessage::Check, Some(Ask::Tour(task))) => match work.judge_chosen_tour(task) {
                Some(judgement) => {
                    self.take(work.choice.chosen(work.fronts).into(), judgement, &reading, progress, turn)
                }
                None => self.feedback = Feedback::Blank(Word::NoTour),
            },
            _ => {}
        }
    }

    fn take(&mut self, answer: Value, judgement: Judgement, reading: &Reading, progress: &Progress, turn: &mut Turn) {
        let is_right = judgement == Judgement::Right;
        let is_first_try = progress.mark(reading) == Mark::Open;
        turn.send(ProgressMessage::Mark(match (is_right, is_first_try) {
            (true, true) => Mark::First,
            (true, false) => Mark::Later,
            (false, _) => Mark::Missed,
        }));
        let detail = object([
            ("lesson", reading.lesson.id.as_str().into()),
            ("step", (reading.position + 1).into()),
            ("answer", answer),
            ("right", is_right.into()),
            ("firstTry", is_first_try.into()),
        ]);
        turn.emit(Effect::Announce(News::Answer, detail));
        self.misses += usize::from(!is_right);
        self.shows_hint &= !is_right;
        self.feedback = Feedback::Judged(judgement);
    }

    pub(in crate::app) fn follow(&mut self, open: Option<&Reading>, work: Work, progress: &Progress, turn: &mut Turn) {
        if self.reading.as_ref() != open {
            *self = Self { reading: open.cloned(), earlier_work: EarlierWork::of(work), ..Self::default() };
            if let Some(reading) = open {
                turn.send(ProgressMessage::Mark(if reading.step().ask.is_none() { Mark::First } else { Mark::Open }));
            }
        }
        self.earlier_work.follow(work);
        if let Some(reading) = open
            && let Some(Ask::Deed(deed)) = reading.step().ask
            && self.feedback == Feedback::None
            && work.has_done(deed, &self.earlier_work)
        {
            self.take(Value::Null, Judgement::Right, reading, progress, turn);
            // Someone else's page is not ours to scroll unasked.
            if !work.stage.look().embed {
                turn.emit(Effect::ScrollTo(Id::Feedback));
            }
        }
    }
}

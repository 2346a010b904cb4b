//! The question of the step that is open: what has been answered, and what the page says to that.

use super::ids::LessonId;
use super::solve;
use super::work::{EarlierWork, Work};
use crate::app::embed::course::progress::{Progress, ProgressMessage};
use crate::app::embed::course::record::Mark;
use crate::app::embed::lesson::OpenLesson;
use crate::app::embed::lesson::ask::{Ask, Judgement, TourTask};
use crate::app::embed::lesson::words::Remark;
use crate::app::page::effect::{Effect, News};
use crate::app::page::message::Sendable;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::choice::ChoiceMessage;
use crate::formats::json::{self, number, object};
use crate::tsptw::Tour;
use serde_json::Value;

/// After so many misses, a student who is stuck can ask to be told.
const MISSES_BEFORE_TELLING: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum QuizMessage {
    Choose(usize),
    Type(String),
    Check,
    Hint,
    /// Shows the answer. From a student who is stuck, this ends the step. Before its button is offered, it comes from a
    /// page that is about to be printed, and leaves no mark.
    Tell,
    /// The work on the page so far is not the student's.
    DiscountWork,
}

impl Sendable for QuizMessage {}

/// Whether the answer has been asked for.
#[derive(Clone, Debug, Default, PartialEq)]
enum Answer {
    #[default]
    Hidden,
    /// It is a tour, and the page knows no right one yet.
    AwaitingTour,
    ShownAsTour(Tour),
    Shown,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Feedback {
    #[default]
    None,
    /// There was no answer to judge, which does not count as a try.
    Blank(Remark),
    Judged(Judgement),
    Told,
}

#[derive(Default)]
pub(crate) struct Quiz {
    open_lesson: Option<OpenLesson>,
    typed: String,
    /// The choices that have been tried.
    tried: Vec<usize>,
    misses: usize,
    shows_hint: bool,
    feedback: Feedback,
    answer: Answer,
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

    /// Among choices, a student gets to the right one without being told.
    pub fn can_tell(&self, progress: &Progress) -> bool {
        let Some(open_lesson) = &self.open_lesson else { return false };
        let is_open_question = matches!(open_lesson.step().ask, Some(Ask::Number(_) | Ask::Tour(_)));
        is_open_question && self.misses >= MISSES_BEFORE_TELLING && !progress.mark(open_lesson).is_done()
    }

    pub fn shows_answer(&self) -> bool {
        self.answer != Answer::Hidden
    }

    /// The right tour that the student has been shown.
    pub fn told_tour(&self) -> Option<&Tour> {
        if let Answer::ShownAsTour(tour) = &self.answer { Some(tour) } else { None }
    }

    pub fn feedback(&self) -> &Feedback {
        &self.feedback
    }

    pub fn update(&mut self, message: QuizMessage, work: Work, progress: &Progress, turn: &mut Turn) {
        let Some(open_lesson) = self.open_lesson.clone() else { return };
        match message {
            QuizMessage::Hint => turn.emit(Effect::ScrollTo(LessonId::LessonHint.into())),
            QuizMessage::Choose(_) | QuizMessage::Check => turn.emit(Effect::ScrollTo(LessonId::Feedback.into())),
            QuizMessage::Type(_) | QuizMessage::Tell | QuizMessage::DiscountWork => {}
        }
        match (message, &open_lesson.step().ask) {
            (QuizMessage::Type(text), _) => self.typed = text,
            (QuizMessage::Hint, _) => self.shows_hint = !self.shows_hint,
            (QuizMessage::Tell, _) if self.can_tell(progress) => {
                self.feedback = Feedback::Told;
                turn.send(ProgressMessage::Mark(Mark::Later));
                turn.emit(Effect::ScrollTo(LessonId::Feedback.into()));
                self.show_answer(&open_lesson, work, turn);
            }
            (QuizMessage::Tell, _) => {
                turn.send(StageMessage::Pose);
                self.show_answer(&open_lesson, work, turn);
                turn.send(QuizMessage::DiscountWork);
            }
            (QuizMessage::DiscountWork, _) => self.earlier_work = EarlierWork::of(work),
            (QuizMessage::Choose(index), Some(Ask::Choice(alternatives))) if index < alternatives.len() => {
                if !self.has_tried(index) {
                    self.tried.push(index);
                }
                let chosen = &alternatives[index];
                self.take(chosen.text.as_str().into(), chosen.judge(index), &open_lesson, progress, turn);
            }
            (QuizMessage::Check, Some(Ask::Number(asked))) => match asked.typed(&self.typed) {
                Some(given) => self.take(number(given), asked.judge(given), &open_lesson, progress, turn),
                None => self.feedback = Feedback::Blank(Remark::NoNumber),
            },
            (QuizMessage::Check, Some(Ask::Tour(task))) => match work.judge_chosen_tour(task) {
                Some(judgement) => {
                    self.take(work.choice.chosen(work.fronts).into(), judgement, &open_lesson, progress, turn)
                }
                None => self.feedback = Feedback::Blank(Remark::NoTour),
            },
            _ => {}
        }
    }

    fn show_answer(&mut self, open_lesson: &OpenLesson, work: Work, turn: &mut Turn) {
        solve::show_answer(open_lesson.step(), work, turn);
        self.answer = Answer::Shown;
        if let Some(Ask::Tour(_)) = open_lesson.step().ask {
            // Until a right tour is known, no tour is better than the wrong one.
            turn.send(ChoiceMessage::Pick(Tour::new()));
            self.answer = Answer::AwaitingTour;
        }
    }

    fn pick_right_tour(&mut self, task: &TourTask, work: Work, turn: &mut Turn) {
        let Some(tour) = work.right_tour(task) else { return };
        turn.send(ChoiceMessage::Pick(tour.clone()));
        turn.emit(Effect::Redraw);
        self.answer = Answer::ShownAsTour(tour);
    }

    fn take(
        &mut self,
        answer: Value,
        judgement: Judgement,
        open_lesson: &OpenLesson,
        progress: &Progress,
        turn: &mut Turn,
    ) {
        let is_right = judgement == Judgement::Right;
        let is_first_try = progress.mark(open_lesson) == Mark::Open;
        let response = answer.as_str().map_or_else(|| json::compact(&answer), String::from);
        if open_lesson.step().is_scored() {
            turn.send(ProgressMessage::Answered { response, is_right });
        }
        turn.send(ProgressMessage::Mark(match (is_right, is_first_try) {
            (true, true) => Mark::First,
            (true, false) => Mark::Later,
            (false, _) => Mark::Missed,
        }));
        let detail = object([
            ("lesson", open_lesson.lesson.id.as_str().into()),
            ("step", (open_lesson.position + 1).into()),
            ("answer", answer),
            ("right", is_right.into()),
            ("firstTry", is_first_try.into()),
        ]);
        turn.emit(Effect::Announce(News::Answer, detail));
        self.misses += usize::from(!is_right);
        self.shows_hint &= !is_right;
        self.feedback = Feedback::Judged(judgement);
    }

    pub fn follow(&mut self, open: Option<&OpenLesson>, work: Work, progress: &Progress, turn: &mut Turn) {
        if self.open_lesson.as_ref() != open {
            *self = Self { open_lesson: open.cloned(), earlier_work: EarlierWork::of(work), ..Self::default() };
            if let Some(open_lesson) = open {
                turn.send(ProgressMessage::Mark(if open_lesson.step().ask.is_none() {
                    Mark::First
                } else {
                    Mark::Open
                }));
            }
        }
        self.earlier_work.follow(work);
        if self.answer == Answer::AwaitingTour
            && let Some(Ask::Tour(task)) = open.and_then(|open_lesson| open_lesson.step().ask.as_ref())
        {
            self.pick_right_tour(task, work, turn);
        }
        if let Some(open_lesson) = open
            && let Some(Ask::Deed(deed)) = open_lesson.step().ask
            && self.feedback == Feedback::None
            && work.has_done(deed, &self.earlier_work)
        {
            self.take(Value::Null, Judgement::Right, open_lesson, progress, turn);
            // Someone else's page is not ours to scroll unasked.
            if !work.stage.look().embed {
                turn.emit(Effect::ScrollTo(LessonId::Feedback.into()));
            }
        }
    }
}

//! The controls of a lesson, and of the list of lessons. Those that never change are in `index.html`.

use super::quiz::QuizMessage;
use crate::Error;
use crate::app::embed::course::catalogue::LessonMessage;
use crate::app::embed::course::progress::ProgressMessage;
use crate::app::page::message::Message;
use crate::app::page::verb::{Input, Verb, index};

/// They open a lesson, turn its steps and answer its questions.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LessonVerb {
    Lesson,
    StartDemo,
    CloseLesson,
    LessonBack,
    LessonNext,
    LessonStep,
    Include,
    RemoveLesson,
    SavePackage,
    ForgetProgress,
    Choose,
    Answer,
    Check,
    Hint,
    Tell,
}

impl Verb for LessonVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Lesson => LessonMessage::OpenNamed(input.object.into()).into(),
            Self::StartDemo => LessonMessage::StartDemo.into(),
            Self::CloseLesson => LessonMessage::Close.into(),
            Self::LessonBack => LessonMessage::Back.into(),
            Self::LessonNext => LessonMessage::Next.into(),
            Self::LessonStep => LessonMessage::GoTo(index(input.object)?).into(),
            Self::Include => LessonMessage::Include(input.object.into(), input.is_ticked()).into(),
            Self::RemoveLesson => LessonMessage::Remove(input.object.into()).into(),
            Self::SavePackage => LessonMessage::SavePackage.into(),
            Self::ForgetProgress => ProgressMessage::Forget.into(),
            Self::Choose => QuizMessage::Choose(index(input.object)?).into(),
            Self::Answer => QuizMessage::Type(input.text()).into(),
            Self::Check => QuizMessage::Check.into(),
            Self::Hint => QuizMessage::Hint.into(),
            Self::Tell => QuizMessage::Tell.into(),
        })
    }
}

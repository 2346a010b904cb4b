//! The elements of a lesson, and of the list of lessons.

use crate::app::page::id::Element;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LessonId {
    LessonTitle,
    LessonText,
    LessonSteps,
    LessonTable,
    LessonRows,
    CloseLesson,
    Quiz,
    LessonQuestion,
    Choices,
    Answering,
    AnswerField,
    Answer,
    AnswerUnit,
    Check,
    ShowHint,
    Tell,
    LessonHint,
    Feedback,
    LessonEnd,
    LessonNav,
    LessonBack,
    LessonNext,
    LessonList,
    ProgressNote,
    ForgetProgress,
    ForTeachers,
    Included,
    #[strum(to_string = "include-{0}")]
    Include(usize),
}

impl Element for LessonId {}

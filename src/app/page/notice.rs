//! What a part can say about something that has happened.

use super::message::{Message, Sendable};
use crate::Warning;
use crate::words::Phrase;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Topic {
    /// Something that did not work. Whatever the user does next outdates it.
    Failure,
    #[default]
    Instance,
    /// The solver that Run would start, on this instance.
    Solver,
    Script,
    /// Something that is done, and stays true.
    Deed,
}

/// The message above the views. An empty one is not shown.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notice {
    pub lines: Vec<Phrase>,
    pub is_error: bool,
    /// Whether it leads on to the options for reading a file.
    pub offers_options: bool,
    pub topic: Topic,
    /// What its Undo button sends.
    pub undo: Option<Message>,
}

impl Notice {
    pub fn note(text: Phrase) -> Self {
        Self::notes(vec![text])
    }

    pub fn notes(lines: Vec<Phrase>) -> Self {
        Self { lines, ..Self::default() }
    }

    pub fn error(text: Phrase) -> Self {
        Self { is_error: true, ..Self::note(text).about(Topic::Failure) }
    }

    pub fn about(self, topic: Topic) -> Self {
        Self { topic, ..self }
    }

    pub fn undone_by(self, message: impl Into<Message>) -> Self {
        Self { undo: Some(message.into()), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NoticeMessage {
    Show(Notice),
    /// A line on the solver, after whatever the same action has said.
    AddAboutSolver(Phrase),
    Undo,
    Dismiss,
    DismissWarning,
    /// Why the file that was just opened may have been misread.
    Doubt(Vec<Warning>),
    DismissDoubts,
    ClearProblems,
    /// Words for a screen reader alone.
    Announce(String),
}

impl Sendable for NoticeMessage {}

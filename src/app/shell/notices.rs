//! What the page says about things that have happened. Each notice has a topic, and goes when that has changed.

use super::fields::Fields;
use crate::Warning;
use crate::app::document::current::{Document, Stamp};
use crate::app::page::activity::Activity;
use crate::app::page::message::Message;
use crate::app::page::turn::Turn;
use crate::app::run::fronts::Fronts;
use crate::app::run::plan::Plan;
use crate::run::Settings;
use std::rc::Rc;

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

/// How the page stands in all that a notice can be about.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Circumstances {
    pub stamp: Stamp,
    pub lanes: Vec<Settings>,
    pub script: Rc<str>,
    pub activity: Activity,
    pub run: u64,
    /// How many of the user's operations have changed something.
    pub successes: u64,
}

impl Topic {
    fn has_changed(self, then: &Circumstances, now: &Circumstances) -> bool {
        let is_other_instance = then.stamp.lineage != now.stamp.lineage;
        match self {
            Self::Failure => then != now,
            Self::Instance => is_other_instance,
            Self::Solver => is_other_instance || then.lanes != now.lanes,
            Self::Script => then.script != now.script,
            Self::Deed => false,
        }
    }
}

/// The message above the views. An empty one is not shown.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notice {
    pub lines: Vec<String>,
    pub is_error: bool,
    /// Whether it leads on to the options for reading a file.
    pub offers_options: bool,
    pub topic: Topic,
    /// What its Undo button sends.
    pub undo: Option<Box<Message>>,
}

impl Notice {
    pub fn note(text: impl Into<String>) -> Self {
        Self::notes(vec![text.into()])
    }

    pub fn notes(lines: Vec<String>) -> Self {
        Self { lines, ..Self::default() }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::note(text).about(Topic::Failure) }
    }

    pub fn about(self, topic: Topic) -> Self {
        Self { topic, ..self }
    }

    pub fn undone_by(self, message: impl Into<Message>) -> Self {
        Self { undo: Some(Box::new(message.into())), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NoticeMessage {
    Show(Notice),
    /// A line on the solver, after whatever the same action has said.
    AddAboutSolver(String),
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

#[derive(Default)]
pub(crate) struct Notices {
    notice: Notice,
    /// Those in which it was first seen. `None` during the action that raised it.
    circumstances: Option<Circumstances>,
    dismissed: Option<Warning>,
    doubts: Vec<Warning>,
    announcement: String,
    lineage: u64,
}

impl Notices {
    pub fn notice(&self) -> &Notice {
        &self.notice
    }

    pub fn doubts(&self) -> &[Warning] {
        &self.doubts
    }

    pub fn announcement(&self) -> &str {
        &self.announcement
    }

    /// The warning about the settings, unless it has been dismissed.
    pub fn warning(&self, plan: &Plan, document: &Document, fronts: Fronts) -> Option<Warning> {
        let (_, advice) = plan.advice(document, fronts)?;
        Some(advice.warning).filter(|warning| self.dismissed.as_ref() != Some(warning))
    }

    pub fn update(
        &mut self,
        message: NoticeMessage,
        plan: &Plan,
        document: &Document,
        fronts: Fronts,
        fields: &mut Fields,
        turn: &mut Turn,
    ) {
        match message {
            NoticeMessage::Doubt(doubts) => self.doubts = doubts,
            NoticeMessage::DismissDoubts => self.doubts.clear(),
            NoticeMessage::Show(notice) => self.show(notice),
            NoticeMessage::AddAboutSolver(line) => {
                if self.circumstances.is_some() {
                    self.show(Notice::default());
                }
                self.notice.lines.push(line);
                self.notice.topic = Topic::Solver;
            }
            NoticeMessage::Undo => {
                if let Some(undo) = self.notice.undo.take() {
                    self.notice = Notice::default();
                    turn.send(*undo);
                }
            }
            NoticeMessage::Dismiss => self.notice = Notice::default(),
            NoticeMessage::DismissWarning => self.dismissed = self.warning(plan, document, fronts),
            NoticeMessage::ClearProblems => fields.clear(),
            NoticeMessage::Announce(words) => self.announcement = words,
        }
    }

    pub fn follow(&mut self, document: &Document) {
        if self.lineage != document.stamp().lineage {
            self.lineage = document.stamp().lineage;
            self.doubts.clear();
        }
    }

    pub fn show(&mut self, notice: Notice) {
        self.notice = notice;
        self.circumstances = None;
    }

    /// Called when an action and all that followed from it are over.
    pub fn drop_outdated(&mut self, now: Circumstances) {
        match &self.circumstances {
            None => self.circumstances = Some(now),
            Some(then) if self.notice.topic.has_changed(then, &now) => self.notice = Notice::default(),
            Some(_) => {}
        }
    }
}

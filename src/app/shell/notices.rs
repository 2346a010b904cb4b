//! What the page says about things that have happened. Each notice has a topic, and goes when that has changed.

use super::fields::Fields;
use crate::Warning;
use crate::app::document::current::{Document, Stamp};
use crate::app::page::activity::Activity;
use crate::app::page::notice::{Notice, NoticeMessage, Topic};
use crate::app::page::turn::Turn;
use crate::app::run::advice::first_advice;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::run::Settings;
use std::rc::Rc;

/// How the page stands in all that a notice can be about.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Circumstances {
    pub stamp: Stamp,
    pub lanes: Vec<Settings>,
    pub script: Rc<str>,
    pub activity: Activity,
    pub run: u64,
    /// The projects of the user's own portfolio.
    pub own_projects: Vec<u16>,
    /// How many of the user's operations have changed something.
    pub successes: u64,
}

impl Circumstances {
    /// Whether they differ from those `then` in what the topic is about.
    fn outdate(&self, topic: Topic, then: &Self) -> bool {
        let is_other_instance = then.stamp.lineage != self.stamp.lineage;
        match topic {
            Topic::Failure => then != self,
            Topic::Instance => is_other_instance,
            Topic::Solver => is_other_instance || then.lanes != self.lanes,
            Topic::Script => then.script != self.script,
            Topic::Deed => false,
        }
    }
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
    pub fn warning(&self, next_run: &NextRun, document: &Document, fronts: Fronts) -> Option<Warning> {
        let (_, advice) = first_advice(next_run, document, fronts)?;
        Some(advice.warning).filter(|warning| self.dismissed.as_ref() != Some(warning))
    }

    pub fn update(
        &mut self,
        message: NoticeMessage,
        next_run: &NextRun,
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
                    turn.send(undo);
                }
            }
            NoticeMessage::Dismiss => self.notice = Notice::default(),
            NoticeMessage::DismissWarning => self.dismissed = self.warning(next_run, document, fronts),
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
            Some(then) if now.outdate(self.notice.topic, then) => self.notice = Notice::default(),
            Some(_) => {}
        }
    }
}

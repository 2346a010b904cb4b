//! The solver that the script replaces in the Lab. Someone who only looks in gets it back.

use crate::app::page::turn::Turn;
use crate::app::run::next_run::{NextRun, NextRunMessage};
use crate::app::run::scripts::Scripts;
use crate::app::run::session::Session;
use crate::run::{Algorithm, Settings};
use std::rc::Rc;

pub(super) struct FormerSolver {
    settings: Settings,
    /// The script that was in the editor then.
    source: Rc<str>,
}

impl FormerSolver {
    /// `None` if the script takes part already.
    pub fn of(next_run: &NextRun, scripts: &Scripts) -> Option<Self> {
        (!next_run.has_script()).then(|| Self { settings: next_run.settings.clone(), source: scripts.source().clone() })
    }

    /// Whether the user has taken the script up: run it, edited it or opened another.
    pub fn is_superseded(&self, scripts: &Scripts, session: &Session) -> bool {
        self.source != *scripts.source() || session.script().is_some()
    }

    /// Not if the settings have been changed since.
    pub fn restore(self, next_run: &NextRun, turn: &mut Turn) {
        if next_run.settings == self.settings.clone().with_algorithm(Algorithm::Script) {
            turn.send(NextRunMessage::RunAlone(self.settings));
        }
    }
}

//! The controls for a run that the activities share.

use crate::app::document::current::Document;
use crate::app::page::id::Id;
use crate::app::page::screen::{Property, Screen};
use crate::app::run::next_run::{NOTCHES, NextRun};
use crate::app::run::session::{Phase, Session};
use crate::app::run::solver_menu::solver_menu;
use crate::app::run::verbs::RunVerb;
use crate::words::say;

pub(super) fn show(next_run: &NextRun, document: &Document, screen: &mut Screen) {
    screen.html(Id::Algorithm, solver_menu(document.instance()));
    screen.value(Id::Algorithm, next_run.settings.algorithm.name());

    let (short, long) = if next_run.full_speed {
        (say!("run-pace-full"), say!("run-pace-full-spoken"))
    } else {
        (say!("run-pace-seconds", seconds = next_run.pace), say!("run-pace-seconds-spoken", seconds = next_run.pace))
    };
    screen.attribute(Id::Pace, "max", NOTCHES.len());
    screen.value(Id::Pace, next_run.notch());
    screen.attribute(Id::Pace, "aria-valuetext", long);
    screen.text(Id::PaceValue, short);
}

/// One button runs and pauses. The style sheet picks its icon by its verb, and hides Back and Step during a run.
pub(super) fn show_run_button(session: &Session, invitation: Option<String>, screen: &mut Screen) {
    let is_running = session.phase() == Phase::Running;
    let (verb, label) = match invitation {
        _ if is_running => (RunVerb::Pause, say!("run-button-pause")),
        Some(words) => (RunVerb::Run, words),
        None => (RunVerb::Run, say!("run-button-run")),
    };
    screen.attribute(Id::Run, "data-do", verb);
    screen.attribute(Id::Run, "title", &label);
    screen.text(Id::RunLabel, label);
    if is_running {
        screen.set(Id::Back, Property::PassFocus(Id::Run.into()));
        screen.set(Id::Step, Property::PassFocus(Id::Run.into()));
    }
    screen.flag(Id::Root, "data-running", is_running);
}

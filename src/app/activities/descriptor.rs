//! All that the shell knows of an activity.

use super::layers::Layers;
use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::page::activity::Needs;
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::key_press::KeyPress;
use crate::app::page::look::Control;
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::turn::Turn;
use crate::app::page::view::View;
use crate::words::Phrase;
use maud::Markup;

/// Something above the layers that has controls, and perhaps state.
pub(crate) trait Part {
    /// The message for one of its own verbs. `None` if the operation has another.
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>>;

    /// The message for a key that means something to it at the moment.
    fn key_message(&self, _press: &KeyPress, _layers: Layers) -> Option<Message> {
        None
    }

    /// Takes its own messages, and listens to news.
    fn handle(&mut self, _delivery: &mut Delivery, _layers: Layers, _turn: &mut Turn) -> Result<(), Error> {
        Ok(())
    }

    /// Catches up after any message.
    fn follow(&mut self, _layers: Layers, _turn: &mut Turn) {}

    /// Brings its elements up to date. It is called whichever activity is open, since a link can mix their controls.
    fn show(&self, layers: Layers, screen: &mut Screen, now: f64);
}

pub(crate) trait ActivityDescriptor: Part {
    fn navigation(&self) -> Navigation;

    /// The one problem that it is for, unless it serves all. The descriptors of one activity have the same needs and panels.
    fn problem(&self) -> Option<ProblemKind> {
        None
    }

    fn needs(&self) -> Needs {
        Needs::default()
    }

    /// Its elements in one place of the page. They must be the same every time; [`Part::show`] changes them.
    fn markup(&self, slot: Slot) -> Markup;

    /// Its elements that a link can ask for one by one, each with the control that the link names.
    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        Vec::new()
    }

    /// One or two sentences: what to do, or what has happened. Plain words lead, and the paper's names follow in brackets.
    fn caption(&self, layers: Layers) -> String;

    /// The caption for something of its own that a link can add to any activity.
    fn overriding_caption(&self, _layers: Layers) -> Option<String> {
        None
    }

    /// The pattern on a laptop, and the views by falling importance.
    fn views(&self, layers: Layers) -> (Pattern, Vec<View>);

    /// What stands in place of the views while they would be empty.
    fn opening(&self, _layers: Layers) -> Option<Markup> {
        None
    }

    /// What it offers on a page that lacks the full set of buttons for a run.
    fn run_button(&self, _layers: Layers) -> RunButton {
        RunButton::Absent
    }

    /// Whether it has its own way of choosing the solver, and so needs no menu for that.
    fn picks_solver(&self, _layers: Layers) -> bool {
        false
    }
}

/// How the user gets to an activity.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Navigation {
    /// Its button in the heading. Neighbours with the same words share one.
    pub tab: Phrase,
    /// Its side of the switch between those neighbours.
    pub mode: Option<Phrase>,
    /// In lower case.
    pub key: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum RunButton {
    Absent,
    /// Run, and the menu of solvers.
    Plain,
    /// One button with these words.
    Inviting(String),
}

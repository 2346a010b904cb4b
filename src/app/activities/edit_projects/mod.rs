//! The second half of Plan for a portfolio: changing its projects, goals and budget, while the best choices follow.

mod cells;
mod controls;
mod editor;
pub(crate) mod ids;
mod table;

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Needs, PlacePress, TruthRole};
use crate::app::page::id::Slot;
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::turn::Turn;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::words::{Phrase, phrase, sentences};
use editor::Editor;
use maud::{Markup, html};

#[derive(Default)]
pub(super) struct EditProjects {
    editor: Editor,
}

impl Part for EditProjects {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::ProjectsVerb::interpret(operation)
    }

    fn handle(&mut self, delivery: &mut Delivery, layers: Layers, turn: &mut Turn) -> Result<(), Error> {
        match delivery.take() {
            Some(message) => self.editor.update(message, &layers.documents.document, turn),
            None => Ok(()),
        }
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let document = &layers.documents.document;
        let Some(portfolio) = document.instance().as_portfolio() else { return };
        if layers.stage().is_editing() {
            controls::show_row(portfolio, document, screen);
        }
        if layers.stage().panel() == Some(Panel::Edit) {
            controls::show_panel(portfolio, layers.documents, screen);
            table::show(portfolio, self.editor.page(portfolio), screen);
        }
    }
}

impl ActivityDescriptor for EditProjects {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-plan"), mode: Some(phrase!("tab-plan-edit")), key: "e" }
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Portfolio)
    }

    fn needs(&self) -> Needs {
        Needs { truth: TruthRole::Answer, places: PlacePress::Edit, ..Needs::default() }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::Drawer => controls::panel(),
            _ => html! {},
        }
    }

    fn caption(&self, layers: Layers) -> String {
        let how_to_edit = match layers.runs.truth.can_answer() {
            true => phrase!("edit-projects-how-to"),
            false => phrase!("edit-projects-how-to-and-run"),
        };
        let how_to_open = if layers.has_navigation() { phrase!("edit-how-to-open") } else { Phrase::NOTHING };
        sentences([how_to_edit, how_to_open]).to_string()
    }

    fn views(&self, _: Layers) -> (Pattern, Vec<View>) {
        (Pattern::Side, vec![View::Front, View::Parallel, View::Projects])
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        if layers.runs.fronts().needs_run_for_answer() { RunButton::Plain } else { RunButton::Absent }
    }
}

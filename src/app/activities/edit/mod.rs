//! The second half of Plan: changing the instance, while the best tours follow.

pub(crate) mod columns;
mod controls;
pub(crate) mod editor;
mod gestures;
pub(crate) mod ids;
mod table;

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Needs, PlacePress, TruthRole};
use crate::app::page::id::Slot;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::turn::Turn;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::run::truth::Truth;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, sentences};
use columns::Tool;
use editor::{Editor, EditorMessage};
use gestures::Gestures;
use maud::{Markup, html};

#[derive(Default)]
pub(super) struct Edit {
    editor: Editor,
    gestures: Gestures,
}

impl Part for Edit {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::EditVerb::interpret(operation)
    }

    fn key_message(&self, press: &KeyPress, layers: Layers) -> Option<Message> {
        if !layers.stage().is_editing() || press.focus != Focus::Places || press.command {
            return None;
        }
        let place = layers.pictures.pointer.lit()?;
        match press.key.as_str() {
            "delete" | "backspace" => Some(EditorMessage::Remove(place).into()),
            "arrowleft" if press.shift => Some(EditorMessage::Nudge(place, [-1.0, 0.0]).into()),
            "arrowright" if press.shift => Some(EditorMessage::Nudge(place, [1.0, 0.0]).into()),
            "arrowup" if press.shift => Some(EditorMessage::Nudge(place, [0.0, 1.0]).into()),
            "arrowdown" if press.shift => Some(EditorMessage::Nudge(place, [0.0, -1.0]).into()),
            _ => None,
        }
    }

    fn handle(&mut self, delivery: &mut Delivery, layers: Layers, turn: &mut Turn) -> Result<(), Error> {
        let message = delivery.take();
        let Some(document) = layers.documents.document.of_tours() else { return Ok(()) };
        if let Some(message) = message {
            self.editor.update(message, document, turn)?;
        }
        if let Some(press) = delivery.hear() {
            self.gestures.press(press, self.editor.tool(), document, &layers.runs.choice, turn);
        }
        if let Some(drag) = delivery.hear() {
            self.gestures.drag(drag, document, turn);
        }
        Ok(())
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let Some(layers) = layers.of_tours() else { return };
        if layers.stage().is_editing() {
            controls::show(&self.editor, layers.document, screen);
        }
        if layers.stage().panel() == Some(Panel::Edit) {
            table::show(&table::TableSources::new(layers, &self.editor), screen);
        }
    }
}

impl ActivityDescriptor for Edit {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-plan"), mode: Some(phrase!("tab-plan-edit")), key: "e" }
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Tours)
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
        let Some(layers) = layers.of_tours() else { return String::new() };
        let instance = layers.document.instance();
        let gesture = how_to_use(self.editor.tool(), &layers.runs.truth);
        let caption = if instance.has_traffic() {
            sentences([phrase!("edit-traffic-explained", spread = percent(instance.traffic)), gesture])
        } else if layers.has_navigation() {
            sentences([gesture, phrase!("edit-how-to-open")])
        } else {
            gesture
        };
        caption.to_string()
    }

    fn views(&self, _: Layers) -> (Pattern, Vec<View>) {
        (Pattern::Side, vec![View::Map, View::Front, View::Timeline])
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        if layers.runs.fronts().needs_run_for_answer() { RunButton::Plain } else { RunButton::Absent }
    }
}

fn how_to_use(tool: Tool, truth: &Truth) -> Phrase {
    match tool {
        Tool::Move if !truth.can_answer() => phrase!("edit-how-to-move-and-run"),
        Tool::Move => phrase!("edit-how-to-move"),
        Tool::Add => phrase!("edit-how-to-add"),
        Tool::Remove => phrase!("edit-how-to-remove"),
    }
}

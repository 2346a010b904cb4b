//! Try it: building solutions by hand, before any answer is shown. Tours are here, and portfolios in `projects`.

pub(crate) mod answer;
mod caption;
pub(crate) mod controls;
pub(crate) mod projects;

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Activity, Needs, PlacePress, TruthRole};
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::key_press::KeyPress;
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Format;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::run::choice::ChoiceMessage;
use crate::words::phrase;
use answer::{AnswerId, AnswerVerb};
use controls::TryId;
use maud::{Markup, html};

pub(super) struct TryIt;

impl Part for TryIt {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::TryVerb::interpret(operation).or_else(|| AnswerVerb::interpret(operation))
    }

    fn key_message(&self, press: &KeyPress, layers: Layers) -> Option<Message> {
        let takes_back = press.key == "backspace" && !press.command && !press.focus.is_typing();
        (takes_back && layers.stage().activity() == Activity::Try).then(|| ChoiceMessage::TakeBack.into())
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let Some(layers) = layers.of_tours() else { return };
        if layers.may_show_controls_of(Activity::Try) {
            controls::show(layers, screen);
        }
    }
}

impl ActivityDescriptor for TryIt {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-try-it"), mode: None, key: "h" }
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Tours)
    }

    fn needs(&self) -> Needs {
        Needs { truth: TruthRole::Withheld, places: PlacePress::Visit, shows_own_tours: true, ..Needs::default() }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![
            (Control::Tour, TryId::Visits.into()),
            (Control::Tour, TryId::TakeBack.into()),
            (Control::Tour, TryId::StartAgain.into()),
            (Control::Reveal, AnswerId::Reveal.into()),
        ]
    }

    fn caption(&self, layers: Layers) -> String {
        let Some(layers) = layers.of_tours() else { return String::new() };
        caption::caption(&caption::Trying::new(layers)).to_string()
    }

    fn views(&self, layers: Layers) -> (Pattern, Vec<View>) {
        let is_building = layers.of_tours().is_some_and(|layers| layers.runs.choice.is_building(layers.document));
        let has_run = !layers.runs.fronts().lanes().is_empty() && !is_building;
        if has_run && layers.stage().format() == Format::Hall {
            (Pattern::Trio, vec![View::Front, View::Map, View::Timeline])
        } else {
            (Pattern::Trio, vec![View::Map, View::Front, View::Timeline])
        }
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        answer::run_button(layers)
    }
}

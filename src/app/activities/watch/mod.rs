//! Watch: one solver at work, and its mechanism step by step.

mod caption;
pub(crate) mod controls;

use crate::Error;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part};
use crate::app::activities::layers::Layers;
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::run::algorithms::Mechanism;
use crate::words::phrase;
use controls::WatchId;
use maud::{Markup, html};

pub(super) struct Watch;

impl Part for Watch {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::WatchVerb::interpret(operation)
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let page = controls::LookingInside::new(layers);
        let is_asked_for = layers.has_single(Control::Layer) || layers.has_single(Control::Ant);
        screen
            .show(WatchId::InsideControls, is_asked_for || (layers.stage().look().inside && layers.stages_activity()));
        controls::show(&page, screen);
        if layers.stage().panel() == Some(Panel::Inside) {
            controls::show_pseudocode(&page, screen);
        }
    }
}

impl ActivityDescriptor for Watch {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-watch"), mode: None, key: "w" }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::UpperRow => controls::upper_row(),
            Slot::Drawer => controls::panel(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![(Control::Layer, WatchId::LayerField.into()), (Control::Ant, WatchId::AntField.into())]
    }

    fn caption(&self, layers: Layers) -> String {
        caption::caption(&caption::Watching::new(layers)).to_string()
    }

    fn overriding_caption(&self, layers: Layers) -> Option<String> {
        layers.stage().look().inside.then(|| caption::inside(&caption::Watching::new(layers)).to_string())
    }

    fn views(&self, layers: Layers) -> (Pattern, Vec<View>) {
        use View::{Front, Map, Progress, Temperature, Timeline};

        if !layers.stage().look().inside {
            return (Pattern::Side, vec![Front, Map, Timeline, Progress]);
        }
        match layers.runs.session.algorithm(&layers.runs.next_run).descriptor().mechanism {
            Mechanism::Pheromone => (Pattern::Even, vec![Map, Front, Timeline, Progress]),
            Mechanism::Annealing => (Pattern::Strip, vec![Front, Map, Temperature, Timeline, Progress]),
            Mechanism::Tours => (Pattern::Pair, vec![Front, Map, Timeline, Progress]),
        }
    }
}

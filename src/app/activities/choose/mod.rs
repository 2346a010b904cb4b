//! The first half of Plan: picking one tour, by the knee, a price, a cap, the table or by hand; and playing days with it.
//! The same for portfolios is in `projects`.

mod caption;
pub(crate) mod controls;
mod details;
pub(crate) mod projects;

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part, RunButton};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Activity, Needs, TruthRole};
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Format;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::run::days::Pile;
use crate::words::phrase;
use controls::ChooseId;
use maud::{Markup, html};

pub(super) struct Choose;

impl Part for Choose {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::ChooseVerb::interpret(operation)
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let Some(layers) = layers.of_tours() else { return };
        if layers.may_show_controls_of(Activity::Choose) {
            controls::show(&layers.runs.choice, layers.stage(), screen);
        }
        let page = details::Details::new(layers);
        details::show_front_table(&page, screen);
        if layers.stage().panel() == Some(Panel::Choose) {
            details::show_panel(&page, screen);
            screen.text(ChooseId::HandNote, caption::own_tour(&caption::Choosing::new(layers)));
        }
    }
}

impl ActivityDescriptor for Choose {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-plan"), mode: Some(phrase!("tab-plan-choose")), key: "c" }
    }

    fn problem(&self) -> Option<ProblemKind> {
        Some(ProblemKind::Tours)
    }

    fn needs(&self) -> Needs {
        Needs { truth: TruthRole::Answer, shows_own_tours: true, ..Needs::default() }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::Drawer => controls::panel(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![
            (Control::Pick, ChooseId::Neighbours.into()),
            (Control::Price, ChooseId::PriceField.into()),
            (Control::Days, ChooseId::PlayDay.into()),
            (Control::Days, ChooseId::ManyDays.into()),
        ]
    }

    fn caption(&self, layers: Layers) -> String {
        let Some(layers) = layers.of_tours() else { return String::new() };
        caption::caption(&caption::Choosing::new(layers))
    }

    fn overriding_caption(&self, layers: Layers) -> Option<String> {
        let layers = layers.of_tours()?;
        layers.stage().look().days.then(|| caption::days(&caption::Choosing::new(layers)))
    }

    fn views(&self, layers: Layers) -> (Pattern, Vec<View>) {
        use View::{Front, Histogram, Map, Timeline};

        if !layers.stage().look().days {
            return (Pattern::Side, vec![Front, Map, Timeline]);
        }
        let views = if layers.stage().format() == Format::Laptop {
            [Map, Front, Timeline, Histogram]
        } else if layers.runs.days.pile().is_some_and(Pile::is_playing) {
            [Timeline, Map, Histogram, Front]
        } else {
            [Histogram, Front, Timeline, Map]
        };
        (Pattern::Quad, views.to_vec())
    }

    fn run_button(&self, layers: Layers) -> RunButton {
        if layers.runs.fronts().needs_run_for_answer() { RunButton::Plain } else { RunButton::Absent }
    }
}

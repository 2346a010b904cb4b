//! The first half of Compare: solvers race each other once.

mod caption;
pub(crate) mod controls;
mod parked_rivals;

use crate::Error;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part};
use crate::app::activities::layers::Layers;
use crate::app::embed::link::LinkOpening;
use crate::app::page::id::{ElementId, Slot};
use crate::app::page::look::Control;
use crate::app::page::message::{Delivery, Message};
use crate::app::page::operation::Operation;
use crate::app::page::panel::Panel;
use crate::app::page::pattern::Pattern;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Entered;
use crate::app::page::turn::Turn;
use crate::app::page::verb::Verb;
use crate::app::page::view::View;
use crate::app::pictures::paper_table::PaperTable;
use crate::app::run::parts::RunParts;
use crate::app::run::session::Phase;
use crate::words::phrase;
use controls::RaceId;
use maud::{Markup, html};
use parked_rivals::{ParkedRivals, RaceContext};

#[derive(Default)]
pub(super) struct RaceActivity {
    parked_rivals: ParkedRivals,
}

impl Part for RaceActivity {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::RaceVerb::interpret(operation)
    }

    fn handle(&mut self, delivery: &mut Delivery, layers: Layers, turn: &mut Turn) -> Result<(), Error> {
        if let Some(Entered(activity)) = delivery.hear() {
            let RunParts { next_run, session, scripts, .. } = layers.runs;
            let context = RaceContext {
                next_run,
                document: &layers.documents.document,
                session,
                assignment: scripts.assignment(),
            };
            self.parked_rivals.enter(activity, context, turn);
        }
        // A link brings its own race.
        if let Some(LinkOpening) = delivery.hear() {
            self.parked_rivals = ParkedRivals::default();
        }
        Ok(())
    }

    fn show(&self, layers: Layers, screen: &mut Screen, _: f64) {
        let has_ended = layers.runs.session.phase() == Phase::Finished;
        screen.show(RaceId::Repeat, has_ended && layers.has_navigation());
        if layers.stage().panel() == Some(Panel::Race) {
            controls::show_panel(&controls::Entrants::new(layers), screen);
        }
    }
}

impl ActivityDescriptor for RaceActivity {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-compare"), mode: Some(phrase!("tab-compare-race")), key: "v" }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::More => controls::more(),
            Slot::Drawer => controls::panel(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![(Control::Seed, RaceId::NewSeed.into())]
    }

    fn caption(&self, layers: Layers) -> String {
        let page = caption::Racing::new(layers);
        match opening_table(layers) {
            Some(table) => format!("{} {}", table.finding(), caption::invitation(&page)),
            None => caption::caption(&page).to_string(),
        }
    }

    fn views(&self, _: Layers) -> (Pattern, Vec<View>) {
        (Pattern::Pair, vec![View::Progress, View::Lanes, View::Front, View::Map])
    }

    fn opening(&self, layers: Layers) -> Option<Markup> {
        Some(opening_table(layers)?.markup(layers.stage().palette()))
    }

    fn picks_solver(&self, _: Layers) -> bool {
        true
    }
}

/// The paper's table, which is about tours, while there is no race to look at.
fn opening_table(layers: Layers) -> Option<PaperTable> {
    layers.documents.document.of_tours()?;
    (layers.runs.session.lanes().is_empty() && layers.leaves_views_to_activity()).then(PaperTable::read)?
}

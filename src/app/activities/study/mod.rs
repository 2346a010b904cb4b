//! The second half of Compare: many runs of each solver, and what they show.

mod caption;
pub(crate) mod controls;

use crate::Error;
use crate::app::activities::descriptor::{ActivityDescriptor, Navigation, Part};
use crate::app::activities::layers::Layers;
use crate::app::page::activity::{Activity, Needs};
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
use crate::app::run::studies::StudyMessage;
use crate::words::{phrase, speak_of};
use controls::StudyId;
use maud::{Markup, html};

pub(super) struct StudyActivity;

impl Part for StudyActivity {
    fn interpret(&self, operation: &Operation) -> Option<Result<Message, Error>> {
        controls::StudyVerb::interpret(operation)
    }

    fn handle(&mut self, delivery: &mut Delivery, _: Layers, turn: &mut Turn) -> Result<(), Error> {
        if let Some(Entered(Activity::Study)) = delivery.hear() {
            turn.send(StudyMessage::TakeEntrants);
        }
        Ok(())
    }

    fn show(&self, layers: Layers, screen: &mut Screen, now: f64) {
        let page = controls::StudyControls::new(layers);
        if layers.may_show_controls_of(Activity::Study) {
            controls::show_controls(&page, screen, now);
        }
        match layers.stage().panel() {
            Some(Panel::Study) => controls::show_form(&page, screen),
            Some(Panel::Results) => controls::show_table(&page, screen),
            _ => {}
        }
    }
}

impl ActivityDescriptor for StudyActivity {
    fn navigation(&self) -> Navigation {
        Navigation { tab: phrase!("tab-compare"), mode: Some(phrase!("tab-compare-study")), key: "u" }
    }

    fn needs(&self) -> Needs {
        Needs { shows_study: true, ..Needs::default() }
    }

    fn markup(&self, slot: Slot) -> Markup {
        match slot {
            Slot::Row => controls::row(),
            Slot::More => controls::more(),
            Slot::Drawer => controls::panels(),
            _ => html! {},
        }
    }

    fn single_controls(&self) -> Vec<(Control, ElementId)> {
        vec![
            (Control::Study, StudyId::StudyPlan.into()),
            (Control::Study, StudyId::StudyProgress.into()),
            (Control::Study, StudyId::StudyStatus.into()),
            (Control::Study, StudyId::StudyWarning.into()),
        ]
    }

    fn caption(&self, layers: Layers) -> String {
        // The study may be of another problem than the instance on the page.
        let _speaking = layers.runs.studies.report().map(|report| speak_of(report.problem.into()));
        caption::caption(&caption::Studying::new(layers)).to_string()
    }

    fn opening(&self, layers: Layers) -> Option<Markup> {
        Some(opening_table(layers)?.markup(layers.stage().palette()))
    }

    fn views(&self, layers: Layers) -> (Pattern, Vec<View>) {
        match layers.runs.studies.report() {
            None => (Pattern::Single, vec![View::Overview]),
            Some(_) => (Pattern::Pair, vec![View::Overview, View::Boxes, View::Convergence, View::Attainment]),
        }
    }
}

/// The paper's table, which is about tours, until the user has a study of their own.
fn opening_table(layers: Layers) -> Option<PaperTable> {
    layers.documents.document.of_tours()?;
    (layers.runs.studies.started_study().is_none() && layers.leaves_views_to_activity()).then(PaperTable::read)?
}

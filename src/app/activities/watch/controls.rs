//! The controls for looking inside a solver, and its pseudocode.

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::layers::Layers;
use crate::app::page::id::{Element, Id};
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::stage::{Stage, StageMessage};
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, joined, plain_button};
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::session::SessionMessage;
use crate::app::run::traced_ant::{TracedAnt, TracedAntMessage};
use crate::error::Noun;
use crate::run::Grain;
use crate::text::named;
use crate::words::phrase;
use maud::{Markup, html};
use strum::VariantArray;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum WatchId {
    Inside,
    InsideControls,
    Grain,
    Layer,
    LayerField,
    AntField,
    AntStop,
    InsideTitle,
    Pseudocode,
}

impl Element for WatchId {}

/// What only Watch can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum WatchVerb {
    Inside,
    Grain,
    Layer,
    AntStop,
}

impl Verb for WatchVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Inside => StageMessage::ToggleInside.into(),
            Self::Grain => SessionMessage::SetGrain(named(Noun::Choice, input.value)?).into(),
            Self::Layer => StageMessage::SetLayer(named(Noun::Choice, input.value)?).into(),
            Self::AntStop => {
                Message::all(vec![SessionMessage::Pause.into(), TracedAntMessage::GoTo(index(input.value)?).into()])
            }
        })
    }
}

pub(super) fn row() -> Markup {
    button(WatchId::Inside, WatchVerb::Inside, phrase!("watch-look-inside"))
}

pub(super) fn upper_row() -> Markup {
    html! {
        div id=(WatchId::InsideControls) {
            select id=(WatchId::Grain) data-set=(WatchVerb::Grain) aria-label=(phrase!("watch-step-size")) {}
            span id=(WatchId::LayerField) {
                select id=(WatchId::Layer) data-set=(WatchVerb::Layer) aria-label=(phrase!("watch-trail-menu")) {
                    (widgets::option("blend", phrase!("watch-trail-blend")))
                    (widgets::option("driving", phrase!("watch-trail-driving")))
                    (widgets::option("lateness", phrase!("watch-trail-lateness")))
                    (widgets::option("difference", phrase!("watch-trail-difference")))
                }
            }
            label.slider id=(WatchId::AntField) {
                (phrase!("watch-ant-stop")) " "
                input type="range" id=(WatchId::AntStop) data-set=(WatchVerb::AntStop) min="0" max="1" value="0";
            }
            (plain_button(PageVerb::Panel.on(Panel::Inside), phrase!("watch-pseudocode")))
        }
    }
}

pub(super) fn panel() -> Markup {
    html! {
        section id=(Id::Panel(Panel::Inside)) tabindex="0" hidden {
            h2 id=(WatchId::InsideTitle) {}
            ol id=(WatchId::Pseudocode) {}
        }
    }
}

/// What the controls read.
pub(super) struct LookingInside<'a> {
    problem: ProblemKind,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    stage: &'a Stage,
    traced_ant: &'a TracedAnt,
}

impl<'a> LookingInside<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            problem: layers.problem(),
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            stage: &layers.page.stage,
            traced_ant: &layers.runs.traced_ant,
        }
    }
}

pub(super) fn show(page: &LookingInside, screen: &mut Screen) {
    let is_inside = page.stage.look().inside;
    screen.press(WatchId::Inside, is_inside);
    let grains = Grain::VARIANTS.iter().zip(page.next_run.settings.algorithm.descriptor().grains);
    let options = grains.map(|(grain, label)| widgets::option(<&str>::from(grain), label));
    screen.html(WatchId::Grain, joined(options));
    screen.choose(WatchId::Grain, page.fronts.session.grain(page.next_run));
    let has_ants = page.fronts.session.algorithm(page.next_run).has_ants();
    let has_ants_on_roads = has_ants && page.problem == ProblemKind::Tours;
    screen.show(WatchId::LayerField, has_ants_on_roads);
    screen.choose(WatchId::Layer, page.stage.layer());
    screen.show(WatchId::AntField, has_ants_on_roads);
    screen.enable(WatchId::AntStop, page.traced_ant.walk().is_some());
    screen.attribute(WatchId::AntStop, "max", page.traced_ant.last_stop().max(1));
    screen.value(WatchId::AntStop, page.traced_ant.stop());
}

pub(super) fn show_pseudocode(page: &LookingInside, screen: &mut Screen) {
    let algorithm = page.fronts.session.algorithm(page.next_run);
    let lines = html! {
        @for line in algorithm.descriptor().pseudocode {
            @let is_current = page.fronts.session.insight().is_some_and(|insight| insight.line == *line);
            li class={ "indent-" (line.depth) } aria-current=[is_current.then_some("step")] { (line.words) }
        }
    };
    screen.text(WatchId::InsideTitle, phrase!("watch-inside", solver = algorithm.label()));
    screen.html(WatchId::Pseudocode, lines);
}

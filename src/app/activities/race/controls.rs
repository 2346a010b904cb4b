//! The controls of a race, and the list of its entrants.

use crate::Error;
use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::page::activity::Activity;
use crate::app::page::forms::Field;
use crate::app::page::id::{Element, Id};
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::stage::StageMessage;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, joined, number_input, parameter_field, plain_button};
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::{NextRun, NextRunMessage};
use crate::app::run::parts::PinResult;
use crate::app::run::scores::Scores;
use crate::app::run::session::SessionMessage;
use crate::app::run::solver_menu::solver_menu;
use crate::app::run::studies::{RUNS_OF_REPEAT, StudyMessage};
use crate::app::run::verbs::{RunVerb, allowing};
use crate::run::{Algorithm, Parameter, Settings};
use crate::words::numbers::{fixed, for_field, percent};
use crate::words::{phrase, say};
use maud::{Markup, html};

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum RaceId {
    NewSeed,
    Rivals,
    #[strum(to_string = "rival-{0}-{1}")]
    RivalParameter(usize, &'static str),
    AddRival,
    CopyRival,
    Standings,
    Pin,
    Unpin,
    Lead,
    LeadDetails,
    #[strum(to_string = "lead-{0}")]
    LeadParameter(&'static str),
    RaceSeed,
    RaceBudget,
    RaceBudgetUnit,
    Repeat,
}

impl Element for RaceId {}

/// What only a race can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum RaceVerb {
    AddRival,
    CopyRival,
    Rival,
    RemoveRival,
    Pin,
    Unpin,
    Repeat,
}

impl Verb for RaceVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::AddRival => NextRunMessage::AddRival.into(),
            Self::CopyRival => NextRunMessage::CopyAsRival.into(),
            Self::Rival => {
                let (rival, name) = input.objects();
                NextRunMessage::SetRivalParameter { rival: index(rival)?, name: name.into(), value: input.number()? }
                    .into()
            }
            Self::RemoveRival => NextRunMessage::RemoveRival(index(input.object)?).into(),
            Self::Pin => PinResult.into(),
            Self::Unpin => SessionMessage::Unpin.into(),
            Self::Repeat => {
                allowing(Message::all(vec![StudyMessage::RepeatRace.into(), StageMessage::Go(Activity::Study).into()]))
            }
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        (plain_button(PageVerb::Panel.on(Panel::Race), phrase!("race-open-entrants")))
        (button(RaceId::Repeat, RaceVerb::Repeat, phrase!("race-repeat", runs = RUNS_OF_REPEAT)))
        button.single type="button" id=(RaceId::NewSeed) data-do=(RunVerb::NewSeed) { (phrase!("race-new-seed")) }
    }
}

pub(super) fn more() -> Markup {
    plain_button(RunVerb::NewSeed, phrase!("race-new-seed"))
}

pub(super) fn panel() -> Markup {
    let budget = html! {
        span.row {
            select id=(RaceId::RaceBudgetUnit) data-set=(RunVerb::BudgetUnit)
                aria-label=(phrase!("race-budget-unit")) {
                (widgets::option("evaluations", phrase!("race-budget-evaluations")))
                (widgets::option("seconds", phrase!("race-budget-seconds")))
            }
            (number_input(RaceId::RaceBudget, RunVerb::Budget))
        }
        small { (phrase!("race-budget-note")) }
    };
    let content = html! {
        h2 { (phrase!("race-entrants")) }
        div.entrant {
            select id=(RaceId::Lead) data-set=(RunVerb::Algorithm) aria-label=(phrase!("race-first-entrant")) {}
            details { summary { (phrase!("race-parameters")) } div id=(RaceId::LeadDetails) {} }
        }
        ul id=(RaceId::Rivals) {}
        div.row {
            select id=(Id::Field(Field::Rival)) data-set=(PageVerb::Form.on(Field::Rival))
                aria-label=(phrase!("race-another-entrant")) {
                @for algorithm in Algorithm::contestants() { (widgets::option(algorithm.name(), algorithm.label())) }
            }
            (button(RaceId::AddRival, RaceVerb::AddRival, phrase!("race-add")))
            (button(RaceId::CopyRival, RaceVerb::CopyRival, phrase!("race-add-copy")))
        }
        table id=(RaceId::Standings) aria-label=(phrase!("race-standings")) {}
        h2 { (phrase!("race-same-for-all")) }
        (widgets::field(RaceId::RaceSeed, phrase!("race-seed"), number_input(RaceId::RaceSeed, RunVerb::Seed)))
        (widgets::field(RaceId::RaceBudget, phrase!("race-budget"), budget))
        h2 { (phrase!("race-pinning")) }
        div.row {
            (button(RaceId::Pin, RaceVerb::Pin, phrase!("race-pin")))
            (button(RaceId::Unpin, RaceVerb::Unpin, phrase!("race-unpin")))
        }
    };
    widgets::panel(Panel::Race, content)
}

/// What the list of entrants reads.
pub(super) struct Entrants<'a> {
    document: &'a Document,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    scores: &'a Scores,
}

impl<'a> Entrants<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            scores: &layers.runs.scores,
        }
    }
}

pub(super) fn show_panel(page: &Entrants, screen: &mut Screen) {
    let session = page.fronts.session;
    show_lead(page, screen);
    screen.html(RaceId::Rivals, joined(page.next_run.rivals.iter().enumerate().map(rival_entry)));
    for (index, rival) in page.next_run.rivals.iter().enumerate() {
        for (parameter, value) in rival.values() {
            screen.value(RaceId::RivalParameter(index, parameter.name), for_field(value));
        }
    }
    screen.enable(RaceId::AddRival, page.next_run.has_room_for_rival());
    screen.enable(RaceId::CopyRival, page.next_run.has_room_for_rival());
    screen.enable(RaceId::Pin, page.fronts.outcome().is_some());
    screen.enable(RaceId::Unpin, session.pinned().is_some());

    let is_knowable = page.document.is_knowable();
    let measure = if is_knowable { say!("race-column-true-front") } else { say!("race-column-quick-search") };
    let count = |tours: usize| fixed(tours as f64, 0).to_string();
    let score = |front| page.scores.of(front).map(percent).unwrap_or_default().to_string();
    let mut rows = vec![vec![say!("race-column-algorithm"), say!("race-column-tours"), measure]];
    for lane in session.lanes() {
        rows.push(vec![lane.label().to_string(), count(lane.found().len()), score(lane.front())]);
    }
    if let Some(pinned) = session.pinned() {
        rows.push(vec![say!("race-pinned", solver = pinned.label), count(pinned.front.len()), score(&pinned.front)]);
    }
    screen.show(RaceId::Standings, rows.len() > 1);
    screen.html(RaceId::Standings, widgets::table(&rows));
}

fn show_lead(page: &Entrants, screen: &mut Screen) {
    let settings = &page.next_run.settings;
    let descriptor = settings.algorithm.descriptor();
    let details = html! {
        p { (descriptor.about) }
        @for parameter in settings.algorithm.parameters() {
            (parameter_field(parameter, RaceId::LeadParameter(parameter.name), RunVerb::Parameter.on(parameter.name)))
        }
    };
    screen.html(RaceId::Lead, solver_menu(page.document.instance()));
    screen.value(RaceId::Lead, descriptor.name);
    screen.html(RaceId::LeadDetails, details);
    for (parameter, value) in settings.values() {
        screen.value(RaceId::LeadParameter(parameter.name), for_field(value));
    }
    let (unit, amount) = settings.budget.parts();
    screen.value(RaceId::RaceSeed, settings.seed);
    screen.value(RaceId::RaceBudget, for_field(amount));
    screen.value(RaceId::RaceBudgetUnit, unit);
}

fn rival_entry((index, rival): (usize, &Settings)) -> Markup {
    let descriptor = rival.algorithm.descriptor();
    let field = |parameter: &Parameter| {
        let action = RaceVerb::Rival.on(format!("{index} {}", parameter.name));
        parameter_field(parameter, RaceId::RivalParameter(index, parameter.name), action)
    };
    html! {
        li.entrant {
            b { (rival.algorithm.long_label()) }
            details {
                summary { (phrase!("race-parameters")) }
                div { p { (descriptor.about) } (joined(rival.algorithm.parameters().iter().map(field))) }
            }
            button.close type="button" data-do=(RaceVerb::RemoveRival.on(index)) data-once
                aria-label=(phrase!("race-remove", solver = descriptor.label)) { "×" }
        }
    }
}

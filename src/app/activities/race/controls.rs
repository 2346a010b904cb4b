//! The controls of a race, and the list of its entrants.

use crate::Error;
use crate::app::activities::layers::Layers;
use crate::app::document::current::{Document, is_knowable};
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
use crate::text::percent;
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
        (plain_button(PageVerb::Panel.on(Panel::Race), "Entrants…"))
        (button(RaceId::Repeat, RaceVerb::Repeat, &format!("Repeat {RUNS_OF_REPEAT} times")))
        button.single type="button" id=(RaceId::NewSeed) data-do=(RunVerb::NewSeed) { "New seed" }
    }
}

pub(super) fn more() -> Markup {
    plain_button(RunVerb::NewSeed, "New seed")
}

pub(super) fn panel() -> Markup {
    let budget = html! {
        span.row {
            select id=(RaceId::RaceBudgetUnit) data-set=(RunVerb::BudgetUnit) aria-label="Unit of the budget" {
                option { "evaluations" }
                option { "seconds" }
            }
            (number_input(RaceId::RaceBudget, RunVerb::Budget))
        }
        small { "An evaluation is one tour tried on one random day" }
    };
    let content = html! {
        h2 { "Entrants" }
        div.entrant {
            select id=(RaceId::Lead) data-set=(RunVerb::Algorithm) aria-label="First entrant" {}
            details { summary { "Its parameters" } div id=(RaceId::LeadDetails) {} }
        }
        ul id=(RaceId::Rivals) {}
        div.row {
            select id=(Id::Field(Field::Rival)) data-set=(PageVerb::Form.on(Field::Rival))
                aria-label="Another entrant" {
                @for algorithm in Algorithm::contestants() { (widgets::option(algorithm.name(), algorithm.label())) }
            }
            (button(RaceId::AddRival, RaceVerb::AddRival, "Add"))
            (button(RaceId::CopyRival, RaceVerb::CopyRival, "Add a copy of the first"))
        }
        table id=(RaceId::Standings) aria-label="Standings" {}
        h2 { "The same for all" }
        (widgets::field(RaceId::RaceSeed, "Seed", number_input(RaceId::RaceSeed, RunVerb::Seed)))
        (widgets::field(RaceId::RaceBudget, "Budget", budget))
        h2 { "Compare with the next run" }
        div.row {
            (button(RaceId::Pin, RaceVerb::Pin, "Pin this result"))
            (button(RaceId::Unpin, RaceVerb::Unpin, "Unpin"))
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
            screen.value(RaceId::RivalParameter(index, parameter.name), value);
        }
    }
    screen.enable(RaceId::AddRival, page.next_run.has_room_for_rival());
    screen.enable(RaceId::CopyRival, page.next_run.has_room_for_rival());
    screen.enable(RaceId::Pin, page.fronts.outcome().is_some());
    screen.enable(RaceId::Unpin, session.pinned().is_some());

    let measure = if is_knowable(page.document.instance()) { "True front found" } else { "Against quick PLS" };
    let score = |front| page.scores.of(front).map(percent).unwrap_or_default();
    let mut rows = vec![["Algorithm", "Tours", measure].map(String::from).to_vec()];
    for lane in session.lanes() {
        rows.push(vec![lane.label(), lane.tours().len().to_string(), score(lane.front())]);
    }
    if let Some(pinned) = session.pinned() {
        rows.push(vec![format!("Pinned: {}", pinned.label), pinned.front.len().to_string(), score(&pinned.front)]);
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
        screen.value(RaceId::LeadParameter(parameter.name), value);
    }
    let (unit, amount) = settings.budget.parts();
    screen.value(RaceId::RaceSeed, settings.seed);
    screen.value(RaceId::RaceBudget, amount);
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
            b { (descriptor.nickname.clone().capitalised()) " (" (descriptor.label) ")" }
            details {
                summary { "Its parameters" }
                div { p { (descriptor.about) } (joined(rival.algorithm.parameters().iter().map(field))) }
            }
            button.close type="button" data-do=(RaceVerb::RemoveRival.on(index)) data-once
                aria-label={ "Remove " (descriptor.label) } { "×" }
        }
    }
}

//! The controls of Try it.

use super::answer;
use crate::Error;
use crate::app::activities::layers::TourLayers;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::id::Element;
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::widgets::{self, button, joined};
use crate::app::pictures::tries::{Tries, numbered_tries};
use crate::app::run::choice::{Choice, ChoiceMessage};
use crate::app::run::verbs::RunVerb;
use crate::words::numbers::minutes;
use crate::words::phrase;
use crate::worker::protocol::Found;
use maud::{Markup, html};

/// With more customers than this, their buttons would crowd out the map.
const MOST_BUTTONS: usize = 30;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum TryId {
    Visits,
    TakeBack,
    StartAgain,
    Tries,
}

impl Element for TryId {}

/// What only Try it can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum TryVerb {
    Visit,
    Reopen,
}

impl Verb for TryVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Visit => ChoiceMessage::Visit(index(input.object)?).into(),
            Self::Reopen => ChoiceMessage::Reopen(index(input.value)?).into(),
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        span.single id=(TryId::Visits) role="group" aria-label=(phrase!("try-visit-next")) {}
        (button(TryId::TakeBack, RunVerb::Unvisit, phrase!("try-undo")))
        (button(TryId::StartAgain, RunVerb::Build, phrase!("try-new")))
        select id=(TryId::Tries) data-set=(TryVerb::Reopen) aria-label=(phrase!("try-menu")) {}
        (answer::buttons())
    }
}

pub(super) fn show(layers: TourLayers, screen: &mut Screen) {
    let choice = &layers.runs.choice;
    let document = layers.document;
    screen.enable(TryId::TakeBack, choice.can_take_back());
    screen.enable(TryId::StartAgain, !choice.own_tour().is_empty());
    show_tries(&Tries { choice, document, fronts: layers.runs.fronts() }, screen);
    if layers.has_single(Control::Tour) {
        screen.html(TryId::Visits, visit_buttons(document, choice));
    }
    answer::show(*layers, screen);
}

/// The menu that reopens a try.
fn show_tries(tries: &Tries, screen: &mut Screen) {
    let own = tries.choice.own_tour();
    let open = numbered_tries(tries).find(|(_, found)| found.solution == own).map(|(number, _)| number - 1);
    let option = |(number, found): (usize, &Found)| {
        let [effort, lateness] = found.point().map(minutes);
        widgets::option(number - 1, phrase!("try-menu-entry", number = number, effort = effort, lateness = lateness))
    };
    let options = html! {
        option value="" hidden { (phrase!("try-menu")) }
        (joined(numbered_tries(tries).map(option)))
    };
    screen.show(TryId::Tries, tries.choice.attempts().len() > usize::from(open.is_some()));
    screen.html(TryId::Tries, options);
    screen.value(TryId::Tries, open.map(|index| index.to_string()).unwrap_or_default());
}

fn visit_buttons(document: TourDocument, choice: &Choice) -> Markup {
    let instance = document.instance();
    let customers = if instance.customers() <= MOST_BUTTONS { instance.customers() } else { 0 };
    html! {
        @for customer in 1..=customers {
            @let is_visited = choice.is_building(document) && choice.own_tour().contains(&(customer as u16));
            @let window = instance.window_text(customer);
            @let name = phrase!("try-visit-button", number = customer, customer = instance.label(customer), window = window);
            button type="button" id={ "visit-" (customer) } data-do=(TryVerb::Visit.on(customer))
                aria-pressed=(is_visited) aria-label=(name) title=(name) { (customer) }
        }
    }
}

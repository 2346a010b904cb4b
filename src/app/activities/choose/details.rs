//! The chosen tour in detail, beside tour B, and the front as a table.

use super::controls::{ChooseId, ChooseVerb};
use crate::app::activities::layers::TourLayers;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::app::pictures::pointer::Pointer;
use crate::app::run::choice::{Choice, Rule};
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::session::Phase;
use crate::pareto::costs::arrays;
use crate::pareto::front_of;
use crate::run::SUMMING_ERROR;
use crate::run::choice::capped;
use crate::text;
use crate::tsptw::{Evaluation, Instance};
use crate::words::numbers::{amount, fixed, for_field, percent};
use crate::words::{Phrase, digits, phrase};
use crate::worker::protocol::{Found, costs};
use maud::html;

const MOST_STOPS_LISTED: usize = 15;
/// A longer table of stops is not written again during a run.
const MOST_STOPS_LIVE: usize = 60;
const NEGLIGIBLE_CHANCE: f64 = 1e-6;
static FACTS: [Phrase; 7] = [
    phrase!("choose-tour"),
    phrase!("choose-order"),
    phrase!("choose-effort"),
    phrase!("choose-lateness"),
    phrase!("choose-driving"),
    phrase!("choose-duration"),
    phrase!("choose-riskiest"),
];

/// What the panel reads.
pub(super) struct Details<'a> {
    choice: &'a Choice,
    days: &'a Days,
    document: TourDocument<'a>,
    fronts: Fronts<'a>,
    pointer: &'a Pointer,
    stage: &'a Stage,
}

impl<'a> Details<'a> {
    pub fn new(layers: TourLayers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            days: &layers.runs.days,
            document: layers.document,
            fronts: layers.runs.fronts(),
            pointer: &layers.pictures.pointer,
            stage: &layers.page.stage,
        }
    }
}

fn abridged(tour: &[u16]) -> String {
    let more = if tour.len() > MOST_STOPS_LISTED { " …" } else { "" };
    text::tour(&tour[..tour.len().min(MOST_STOPS_LISTED)], " ") + more
}

/// The front as a real table. While nobody can see it, it waits for the run to rest.
pub(super) fn show_front_table(page: &Details, screen: &mut Screen) {
    let is_changing = page.fronts.session.phase() == Phase::Running || page.pointer.is_dragging();
    if is_changing && page.stage.panel() != Some(Panel::Choose) {
        return;
    }
    let tours = page.fronts.found();
    let chosen = page.choice.chosen(page.fronts);
    let front = front_of(&costs(tours), SUMMING_ERROR * page.document.tolerance());
    let decimals = [0, 1].map(|objective| {
        let column: Vec<f64> = front.iter().map(|point| point[objective]).collect();
        digits::decimals_to_tell_apart(&column, digits::amount)
    });
    let row = |(index, found): (usize, &Found)| {
        let [effort, lateness] = [0, 1].map(|objective| match decimals[objective] {
            Some(decimals) => fixed(found.costs[objective], decimals),
            None => amount(found.costs[objective]),
        });
        html! {
            tr {
                th scope="row" {
                    button type="button" id={ "pick-" (index) } data-do=(ChooseVerb::Pick.on(index))
                        aria-pressed=(found.solution == chosen) { (abridged(&found.solution)) }
                }
                td { (effort) }
                td { (lateness) }
            }
        }
    };
    screen.show(ChooseId::FrontTable, !tours.is_empty());
    screen.show(ChooseId::NoFront, tours.is_empty());
    screen.html(ChooseId::FrontRows, joined(tours.iter().enumerate().map(row)));
}

pub(super) fn show_panel(page: &Details, screen: &mut Screen) {
    let choice = page.choice;
    let front = page.fronts.lead().or(page.fronts.truth.lane()).map_or(&[][..], Lane::front);
    screen.choose(ChooseId::DayObjective, page.days.objective());
    screen.value(ChooseId::Cap, choice.cap().map(for_field).unwrap_or_default());
    let cap_note = match *choice.rule() {
        Rule::Cap(cap) if !front.is_empty() && capped(&arrays(front), cap).is_none() => {
            phrase!("choose-limit-missed")
        }
        _ => phrase!("choose-limit-note"),
    };
    screen.text(ChooseId::CapNote, cap_note);
    show_details(page, screen);
    screen.value(ChooseId::Hand, text::tour(choice.own_tour(), ", "));
    screen.enable(ChooseId::Unvisit, choice.can_take_back());
}

fn show_details(page: &Details, screen: &mut Screen) {
    let choice = page.choice;
    let instance = page.document.instance();
    screen.show(ChooseId::Details, choice.shown().is_some());
    screen.text(
        ChooseId::Keep,
        if choice.kept_tour().is_empty() { phrase!("choose-keep") } else { phrase!("choose-stop-comparing") },
    );
    let mut rows: Vec<Vec<String>> = FACTS.iter().map(|title| vec![title.to_string()]).collect();
    for (name, profile) in [(phrase!("choose-chosen"), choice.shown()), (phrase!("choose-tour-b"), choice.kept())] {
        let column = profile.into_iter().flat_map(|profile| facts(&name, profile, instance));
        rows.iter_mut().zip(column).for_each(|(row, fact)| row.push(fact.to_string()));
    }
    screen.html(ChooseId::Comparison, widgets::table(&rows));
    let is_affordable = page.fronts.session.phase() != Phase::Running || instance.customers() <= MOST_STOPS_LIVE;
    if let Some(profile) = choice.shown().filter(|_| is_affordable) {
        let brief = |[stop, window, _, range, _, _, chance]: [String; 7]| vec![stop, window, range, chance];
        screen
            .html(ChooseId::Stops, widgets::table(&profile.rows(instance).into_iter().map(brief).collect::<Vec<_>>()));
    }
}

fn facts(name: &Phrase, profile: &Evaluation, instance: &Instance) -> [Phrase; FACTS.len()] {
    let [shortest, .., longest] = profile.end.arrival_quantiles.map(|time| instance.time(time - profile.departure));
    let duration = if instance.clock {
        phrase!("choose-duration-range-in-hours", shortest = shortest, longest = longest)
    } else {
        phrase!("choose-duration-range", shortest = shortest, longest = longest)
    };
    let at_risk = profile.stops.iter().chain([&profile.end]).filter(|stop| stop.late_probability > NEGLIGIBLE_CHANCE);
    let riskiest = match at_risk.max_by(|a, b| a.late_probability.total_cmp(&b.late_probability)) {
        Some(end) if end.customer == 0 => phrase!("choose-riskiest-end", chance = percent(end.late_probability)),
        Some(stop) => phrase!(
            "choose-riskiest-stop",
            place = instance.label(stop.customer.into()),
            chance = percent(stop.late_probability)
        ),
        None => phrase!("choose-riskiest-nobody"),
    };
    let [effort, lateness] = profile.objectives.map(amount);
    let order = Phrase::verbatim(abridged(&profile.tour));
    [name.clone(), order, effort, lateness, amount(profile.driving), duration, riskiest]
}

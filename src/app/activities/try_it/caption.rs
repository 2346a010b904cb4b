//! What Try it says: the task, how the tour is going, and how it stands.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::page::stage::Stage;
use crate::app::pictures::tries::{self, Tries};
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::session::Phase;
use crate::run::Algorithm;
use crate::text::{capitalised, counted, minutes, percent};
use crate::tsptw::{Evaluation, Instance};
use crate::views::tours::timeline::NEGLIGIBLE;

/// In minutes.
const SHORTEST_WAIT_TOLD: f64 = 1.0;

/// What the caption reads.
pub(super) struct Trying<'a> {
    choice: &'a Choice,
    document: &'a Document,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    stage: &'a Stage,
}

impl<'a> Trying<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            stage: &layers.page.stage,
        }
    }

    fn tries(&self) -> Tries<'a> {
        Tries { choice: self.choice, document: self.document, fronts: self.fronts }
    }
}

/// Who is searching, as the subject of a sentence.
pub(super) fn searcher(algorithm: Algorithm) -> String {
    algorithm.descriptor().agents.map_or(algorithm.label().to_string(), |agents| format!("the {agents}"))
}

fn visits(instance: &Instance) -> String {
    let services = || instance.places[1..].iter().map(|place| &place.service);
    let shortest = services().map(|service| service.range()[0]).fold(f64::INFINITY, f64::min);
    let longest = services().map(|service| service.range()[1]).fold(0.0, f64::max);
    if services().all(|service| service.is_fixed()) {
        let traffic = if instance.has_traffic() { ", but the traffic varies" } else { "" };
        format!("Every visit here takes a known time{traffic}.")
    } else if longest.is_finite() {
        format!("Each visit takes {} to {} minutes, and nobody knows which.", minutes(shortest), minutes(longest))
    } else {
        "Nobody knows how long each visit will take.".into()
    }
}

pub(super) fn caption(page: &Trying) -> String {
    let instance = page.document.instance();
    let choice = page.choice;
    let session = page.fronts.session;
    let searcher = searcher(page.fronts.session.algorithm(page.next_run));
    let descriptor = page.fronts.session.algorithm(page.next_run).descriptor();
    let found = format!("{} found {}", capitalised(&searcher), counted(page.fronts.tours().len(), "good tour"));
    if let Some(beginning) = choice.beginning() {
        let lead = if session.phase() == Phase::Finished { format!("{found}. ") } else { String::new() };
        return lead + &on_the_way(instance, beginning);
    }
    let verdict = tries::verdict(&page.tries()).map(|verdict| format!("{}. ", verdict.words)).unwrap_or_default();
    if page.stage.reveals_truth() {
        let rings = match page.fronts.truth.stand_in() {
            Some(_) => "The best possible is out of reach at this size: the rings are what a quick search (PLS) finds.",
            None => "The rings are the best possible (the Pareto front): no tour beats them at both goals.",
        };
        let distance = tries::against_best(&page.tries()).map(|sentence| sentence + " ").unwrap_or_default();
        return format!("{rings} {distance}Next: Watch.");
    }
    let helpers = descriptor.agents.map_or(searcher.clone(), |agents| format!("simulated {agents}"));
    let is_own_in_view = choice.shown().is_some_and(|shown| shown.tour == choice.own_tour());
    match (session.phase(), choice.own()) {
        _ if choice.is_building(page.document) && !choice.attempts().is_empty() => {
            "Click the customers in a new order. Can you get further down and to the left on the chart?".into()
        }
        (Phase::Idle | Phase::Failed, Some(own)) if is_own_in_view => {
            let [effort, lateness] = own.objectives.map(minutes);
            let sequel = tries::against_earlier(&page.tries())
                .unwrap_or_else(|| format!("Click a customer to try another, or let {helpers} try."));
            format!(
                "On average your tour has {effort} min of driving and waiting, and {lateness} min of lateness. {sequel}"
            )
        }
        (Phase::Idle | Phase::Failed, _) => format!(
            "You are a service engineer: drive and wait little, and don't be late. {} Click the customers in the order you would drive, or let {helpers} try.",
            visits(instance)
        ),
        (Phase::Finished, _) => format!("{found}: none is best at both goals. {verdict}Is anything better possible?"),
        _ => match descriptor.agents {
            Some(agents) => format!(
                "Simulated {agents} ({}) try thousands of tours on random days, and keep the best as {} dots. {verdict}",
                descriptor.label,
                <&str>::from(descriptor.hue)
            ),
            None => format!("{searcher} tries thousands of tours on random days, and keeps the best. {verdict}"),
        },
    }
}

fn on_the_way(instance: &Instance, beginning: &Evaluation) -> String {
    let Some(stop) = beginning.stops.last() else { return String::new() };
    let [early, .., late] = stop.arrival_quantiles.map(|time| instance.time(time));
    let when = if early == late { format!("at {early}") } else { format!("between {early} and {late} on most days") };
    let risk = if stop.late_probability >= NEGLIGIBLE {
        format!(", and are late on {} of days", percent(stop.late_probability))
    } else if stop.expected_wait >= SHORTEST_WAIT_TOLD {
        format!(", and wait {} min for it to open", minutes(stop.expected_wait))
    } else {
        String::new()
    };
    let left = instance.customers() - beginning.stops.len();
    format!("You reach {} {when}{risk}. Who is next? {left} to go.", instance.label(stop.customer.into()))
}

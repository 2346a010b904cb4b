//! What Try it says: the task, how the tour is going, and how it stands.

use crate::app::activities::layers::TourLayers;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::stage::Stage;
use crate::app::pictures::tries::{self, Tries};
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::session::Phase;
use crate::run::Algorithm;
use crate::tsptw::{Evaluation, Instance};
use crate::views::tours::timeline::NEGLIGIBLE;
use crate::words::numbers::{minutes, percent};
use crate::words::{Phrase, phrase, sentences};

/// In minutes.
const SHORTEST_WAIT_TOLD: f64 = 1.0;

/// What the caption reads.
pub(super) struct Trying<'a> {
    choice: &'a Choice,
    document: TourDocument<'a>,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    stage: &'a Stage,
}

impl<'a> Trying<'a> {
    pub fn new(layers: TourLayers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            document: layers.document,
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            stage: &layers.page.stage,
        }
    }

    fn tries(&self) -> Tries<'a> {
        Tries { choice: self.choice, document: self.document, fronts: self.fronts }
    }
}

pub(super) fn caption(page: &Trying) -> Phrase {
    let instance = page.document.instance();
    let choice = page.choice;
    let phase = page.fronts.session.phase();
    let algorithm = page.fronts.session.algorithm(page.next_run);
    let tours = page.fronts.found().len();
    if let Some(beginning) = choice.beginning() {
        let lead = if phase == Phase::Finished { found(algorithm, tours) } else { Phrase::NOTHING };
        return sentences([lead, on_the_way(instance, beginning)]);
    }
    if page.stage.reveals_truth() {
        return beside_the_truth(page);
    }
    let verdict = tries::verdict(&page.tries()).map(|verdict| phrase!("with-full-stop", words = verdict.words));
    let verdict = verdict.unwrap_or_default();
    let is_own_in_view = choice.shown().is_some_and(|shown| shown.tour == choice.own_tour());
    match (phase, choice.own()) {
        _ if choice.is_building(page.document) && !choice.attempts().is_empty() => phrase!("try-new-order"),
        (Phase::Idle | Phase::Failed, Some(own)) if is_own_in_view => {
            let [effort, lateness] = own.objectives.map(minutes);
            let sequel = tries::against_earlier(&page.tries())
                .map(Phrase::verbatim)
                .unwrap_or_else(|| how_to_try_again(algorithm));
            sentences([phrase!("try-own-tour", effort = effort, lateness = lateness), sequel])
        }
        (Phase::Idle | Phase::Failed, _) => sentences([phrase!("try-task"), visits(instance), how_to_begin(algorithm)]),
        (Phase::Finished, _) => sentences([found_trade_off(algorithm, tours), verdict, phrase!("try-anything-better")]),
        _ => sentences([searching(algorithm), verdict]),
    }
}

fn visits(instance: &Instance) -> Phrase {
    let services = || instance.places[1..].iter().map(|place| &place.service);
    let shortest = services().map(|service| service.range()[0]).fold(f64::INFINITY, f64::min);
    let longest = services().map(|service| service.range()[1]).fold(0.0, f64::max);
    let are_known = services().all(|service| service.is_fixed());
    if are_known && instance.has_traffic() {
        phrase!("try-visits-known-in-traffic")
    } else if are_known {
        phrase!("try-visits-known")
    } else if longest.is_finite() {
        phrase!("try-visits-between", shortest = minutes(shortest), longest = minutes(longest))
    } else {
        phrase!("try-visits-unknown")
    }
}

fn how_to_begin(algorithm: Algorithm) -> Phrase {
    if algorithm.has_ants() {
        phrase!("try-begin-or-ants")
    } else {
        phrase!("try-begin-or-solver", solver = algorithm.label())
    }
}

fn how_to_try_again(algorithm: Algorithm) -> Phrase {
    if algorithm.has_ants() {
        phrase!("try-again-or-ants")
    } else {
        phrase!("try-again-or-solver", solver = algorithm.label())
    }
}

fn searching(algorithm: Algorithm) -> Phrase {
    if algorithm.has_ants() {
        phrase!("try-ants-search", solver = algorithm.label())
    } else {
        phrase!("try-solver-searches", solver = algorithm.label())
    }
}

fn found(algorithm: Algorithm, tours: usize) -> Phrase {
    if algorithm.has_ants() {
        phrase!("try-ants-found", count = tours)
    } else {
        phrase!("try-solver-found", solver = algorithm.label(), count = tours)
    }
}

/// It takes two tours to make a trade-off.
fn found_trade_off(algorithm: Algorithm, tours: usize) -> Phrase {
    if tours < 2 {
        found(algorithm, tours)
    } else if algorithm.has_ants() {
        phrase!("try-ants-found-trade-off", count = tours)
    } else {
        phrase!("try-solver-found-trade-off", solver = algorithm.label(), count = tours)
    }
}

fn beside_the_truth(page: &Trying) -> Phrase {
    let rings = match page.fronts.truth.stand_in() {
        Some(_) => phrase!("try-rings-quick"),
        None => phrase!("try-rings-best"),
    };
    let distance = tries::against_best(&page.tries()).map(Phrase::verbatim).unwrap_or_default();
    sentences([rings, distance, phrase!("try-next")])
}

fn on_the_way(instance: &Instance, beginning: &Evaluation) -> Phrase {
    let Some(stop) = beginning.stops.last() else { return Phrase::NOTHING };
    let customer = instance.label(stop.customer.into());
    let [early, .., late] = stop.arrival_quantiles.map(|time| instance.time(time));
    let arrival = if early == late {
        phrase!("try-reach-at", customer = customer, time = early)
    } else {
        phrase!("try-reach-between", customer = customer, early = early, late = late)
    };
    let risk = if stop.late_probability >= NEGLIGIBLE {
        phrase!("try-late-on", share = percent(stop.late_probability))
    } else if stop.expected_wait >= SHORTEST_WAIT_TOLD {
        phrase!("try-wait", minutes = minutes(stop.expected_wait))
    } else {
        Phrase::NOTHING
    };
    sentences([arrival, risk, phrase!("try-who-next", left = instance.customers() - beginning.stops.len())])
}

//! SPSA on tours.

use super::phrases::costs;
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::{Annealing, Insight, Line, SearchPoint, Temperatures, TriedMove};
use crate::solvers::spsa::MoveReport;
use crate::solvers::{Offer, Spsa, SpsaParameters};
use crate::tsptw::Model;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::numbers::{amount, percent};
use crate::words::{Phrase, phrase, sentences};

const START: Line = Line::new(0, phrase!("spsa-line-start"));
const LOOP: Line = Line::new(0, phrase!("spsa-line-loop"));
const TURN: Line = Line::new(1, phrase!("spsa-line-turn"));
const TRY: Line = Line::new(1, phrase!("spsa-line-try"));
const STAY: Line = Line::new(1, phrase!("spsa-line-stay"));
const MOVE: Line = Line::new(1, phrase!("spsa-line-move"));
const ARCHIVE: Line = Line::new(2, phrase!("spsa-line-archive"));
const COOL: Line = Line::new(0, phrase!("spsa-line-cool"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "spsa",
    label: Phrase::symbol("SPSA"),
    nickname: phrase!("spsa-nickname"),
    about: phrase!("spsa-about"),
    slow_start: phrase!("spsa-slow-start"),
    mechanism: Mechanism::Annealing,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Pink,
    parameters: SpsaParameters::table,
    grains: &[phrase!("spsa-step-move"), phrase!("spsa-step-sweep"), phrase!("spsa-step-level")],
    pseudocode: &[START, LOOP, TURN, TRY, STAY, MOVE, ARCHIVE, COOL],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(Spsa::new(task.model, SpsaParameters::from_values(task.values))?)),
    obstacle,
};

type Search = Spsa<Model, 2>;

fn obstacle(values: Values, resources: &Resources) -> Option<Phrase> {
    let parameters = SpsaParameters::from_values(values);
    let points = f64::from(parameters.search_points);
    let mut spent = (points + 1.0) * resources.price(parameters.archive_sample);
    if spent >= resources.evaluations {
        return Some(phrase!("spsa-obstacle-placing"));
    }
    let levels = parameters.levels();
    let mut temperature = parameters.start_temperature;
    let mut level = 0;
    while temperature >= parameters.archive_temperature {
        if parameters.sweeps_per_level == 0 && level + 1 == levels {
            return Some(phrase!("spsa-obstacle-never-cold", temperature = parameters.archive_temperature));
        }
        // A move estimates its point once, and compares it with a neighbour. Its rival may cost one estimate more.
        let each_move =
            resources.price(parameters.weight_sample) + 2.0 * resources.price(parameters.move_sample_at(level));
        spent += f64::from(parameters.sweeps_per_level) * points * each_move;
        if spent >= resources.evaluations {
            return Some(phrase!("spsa-obstacle-cold-too-late"));
        }
        temperature *= parameters.cooling;
        level += 1;
    }
    None
}

impl Method for Search {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        let outlook = if is_cold(self) { phrase!("spsa-outlook-cold") } else { phrase!("spsa-outlook-hot") };
        Insight { annealing: Some(annealing(self)), outlook, ..narrate(self) }
    }

    fn has_ended(&self, grain: Grain) -> bool {
        let sweep_has_ended = self.last.is_some() && self.turn == 0;
        match grain {
            Grain::Small => true,
            Grain::Medium => sweep_has_ended,
            Grain::Large => sweep_has_ended && self.sweeps == 0,
        }
    }

    fn shortfall(&self) -> Option<Phrase> {
        (!is_cold(self)).then_some(phrase!("spsa-shortfall"))
    }
}

fn is_cold(search: &Search) -> bool {
    search.temperature < search.archive_temperature()
}

fn annealing(search: &Search) -> Annealing {
    let points = search.points.iter().map(|point| SearchPoint { position: point.position, weights: point.weights });
    Annealing {
        points: points.collect(),
        temperatures: Temperatures {
            first: search.parameters.start_temperature * search.scale,
            now: search.temperature,
            archive: search.archive_temperature(),
            last: search.parameters.end_temperature * search.scale,
        },
        moves: search.moves,
        accepted: search.accepted,
        last: search.last.map(|last| tried_move(search, &last)),
    }
}

fn tried_move(search: &Search, last: &MoveReport<2>) -> TriedMove {
    let held = search.points[last.point].solution.clone();
    let other = search.neighbour.clone().unwrap_or_default();
    let (tour_before, tour_tried) = if last.accepted { (other, held) } else { (held, other) };
    let MoveReport { point: mover, rival, from, to, accepted, .. } = *last;
    TriedMove { mover, rival, from, to, tour_before, tour_tried, chance: chance(last), accepted }
}

fn narrate(search: &Search) -> Insight {
    match search.last {
        None => {
            let all = search.parameters.search_points;
            Insight::saying(START, phrase!("spsa-placed", placed = search.points.len(), all = all))
        }
        Some(last) if search.temperature < last.temperature => Insight::saying(COOL, narrate_cooling(search, &last)),
        Some(last) => narrate_move(&last),
    }
}

/// The Metropolis rule's chance of accepting the move.
fn chance(last: &MoveReport<2>) -> f64 {
    libm::exp(-last.worsening / last.temperature).min(1.0)
}

fn narrate_cooling(search: &Search, last: &MoveReport<2>) -> Phrase {
    let [before, now] = [last.temperature, search.temperature].map(amount);
    if is_cold(search) {
        phrase!("spsa-cools-archive-open", before = before, now = now, days = search.move_sample)
    } else {
        phrase!("spsa-cools-archive-closed", before = before, now = now, days = search.move_sample)
    }
}

fn narrate_move(last: &MoveReport<2>) -> Insight {
    let aim = match last.rival {
        Some(rival) => phrase!("spsa-turns-away", point = last.point + 1, rival = rival + 1),
        None => phrase!("spsa-new-weights", point = last.point + 1),
    };
    let (line, sequel) = match last.offer {
        Some(offer) => (ARCHIVE, narrate_offer(&offer)),
        None if last.accepted => (MOVE, Phrase::NOTHING),
        None => (STAY, Phrase::NOTHING),
    };
    Insight::saying(line, sentences([aim, narrate_neighbour(last), sequel]))
}

fn narrate_neighbour(last: &MoveReport<2>) -> Phrase {
    let change = amount(last.worsening.abs());
    if last.worsening <= 0.0 {
        return phrase!("spsa-neighbour-better", change = change, days = last.scenarios);
    }
    let temperature = amount(last.temperature);
    let decision = if last.accepted {
        phrase!("spsa-chance-moves", temperature = temperature, chance = percent(chance(last)))
    } else {
        phrase!("spsa-chance-stays", temperature = temperature, chance = percent(chance(last)))
    };
    sentences([phrase!("spsa-neighbour-worse", change = change, days = last.scenarios), decision])
}

fn narrate_offer(offer: &Offer<2>) -> Phrase {
    if offer.admitted {
        phrase!("spsa-tour-admitted", costs = costs(offer.estimates))
    } else {
        phrase!("spsa-tour-refused", costs = costs(offer.estimates))
    }
}

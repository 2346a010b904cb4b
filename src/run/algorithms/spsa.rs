//! SPSA, as a method.

use super::models::{RunModel, on_any_model};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Stepper, Values, Wording};
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Annealing, Insight, Line, SearchPoint, Temperatures, TriedMove};
use crate::solvers::spsa::MoveReport;
use crate::solvers::{Spsa, SpsaParameters};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::numbers::percent;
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
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| Spsa::new(&model, SpsaParameters::from_values(task.values))?),
    obstacle,
};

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

impl<M: RunModel<R>, const R: usize> Method<M, R> for Spsa<M, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &M, wording: &Wording) -> Insight {
        let outlook = if is_cold(self) { phrase!("spsa-outlook-cold") } else { phrase!("spsa-outlook-hot") };
        Insight { annealing: Some(annealing(self, model)), outlook, ..narrate(self, wording) }
    }
}

impl<M: RunModel<R>, const R: usize> Stepper for Spsa<M, R> {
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

fn is_cold<M: RunModel<R>, const R: usize>(search: &Spsa<M, R>) -> bool {
    search.temperature < search.archive_temperature()
}

fn annealing<M: RunModel<R>, const R: usize>(search: &Spsa<M, R>, model: &M) -> Annealing {
    let points = search
        .points
        .iter()
        .map(|point| SearchPoint { position: point.position.into(), weights: point.weights.into() });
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
        last: search.last.map(|last| tried_move(search, model, &last)),
    }
}

fn tried_move<M: RunModel<R>, const R: usize>(search: &Spsa<M, R>, model: &M, last: &MoveReport<R>) -> TriedMove {
    let held = model.numbers(&search.points[last.point].solution);
    let other = search.neighbour.as_ref().map(|neighbour| model.numbers(neighbour)).unwrap_or_default();
    let (before, tried) = if last.accepted { (other, held) } else { (held, other) };
    let MoveReport { point: mover, rival, from, to, accepted, .. } = *last;
    TriedMove { mover, rival, from: from.into(), to: to.into(), before, tried, chance: chance(last), accepted }
}

fn narrate<M: RunModel<R>, const R: usize>(search: &Spsa<M, R>, wording: &Wording) -> Insight {
    match search.last {
        None => {
            let all = search.parameters.search_points;
            Insight::saying(START, phrase!("spsa-placed", placed = search.points.len(), all = all))
        }
        Some(last) if search.temperature < last.temperature => {
            Insight::saying(COOL, narrate_cooling(search, &last, wording))
        }
        Some(last) => narrate_move(&last, wording),
    }
}

/// The Metropolis rule's chance of accepting the move.
fn chance<const R: usize>(last: &MoveReport<R>) -> f64 {
    libm::exp(-last.worsening / last.temperature).min(1.0)
}

fn narrate_cooling<M: RunModel<R>, const R: usize>(
    search: &Spsa<M, R>,
    last: &MoveReport<R>,
    wording: &Wording,
) -> Phrase {
    let [before, now] = [last.temperature, search.temperature].map(|temperature| wording.weighted(temperature));
    if is_cold(search) {
        phrase!("spsa-cools-archive-open", before = before, now = now, days = search.move_sample)
    } else {
        phrase!("spsa-cools-archive-closed", before = before, now = now, days = search.move_sample)
    }
}

fn narrate_move<const R: usize>(last: &MoveReport<R>, wording: &Wording) -> Insight {
    let aim = match last.rival {
        Some(rival) => phrase!("spsa-turns-away", point = last.point + 1, rival = rival + 1),
        None => phrase!("spsa-new-weights", point = last.point + 1),
    };
    let (line, sequel) = match last.offer {
        Some(offer) => (ARCHIVE, narrate_offer(offer.admitted, wording.costs(&offer.estimates))),
        None if last.accepted => (MOVE, Phrase::NOTHING),
        None => (STAY, Phrase::NOTHING),
    };
    Insight::saying(line, sentences([aim, narrate_neighbour(last, wording), sequel]))
}

fn narrate_neighbour<const R: usize>(last: &MoveReport<R>, wording: &Wording) -> Phrase {
    let change = wording.weighted(last.worsening.abs());
    if last.worsening <= 0.0 {
        return phrase!("spsa-neighbour-better", change = change, days = last.scenarios);
    }
    let temperature = wording.weighted(last.temperature);
    let decision = if last.accepted {
        phrase!("spsa-chance-moves", temperature = temperature, chance = percent(chance(last)))
    } else {
        phrase!("spsa-chance-stays", temperature = temperature, chance = percent(chance(last)))
    };
    sentences([phrase!("spsa-neighbour-worse", change = change, days = last.scenarios), decision])
}

fn narrate_offer(is_admitted: bool, costs: Phrase) -> Phrase {
    if is_admitted { phrase!("spsa-tour-admitted", costs = costs) } else { phrase!("spsa-tour-refused", costs = costs) }
}

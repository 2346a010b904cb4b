//! SPSA on tours.

use super::phrases::{days, offered};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::{Annealing, Insight, SearchPoint, Temperatures, TriedMove};
use crate::solvers::spsa::MoveReport;
use crate::solvers::{Spsa, SpsaParameters};
use crate::text::{amount, percent};
use crate::tsptw::Model;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::Phrase;

const START: &str = "Start from random tours; archive the unbeaten";
const LOOP: &str = "Each temperature, each sweep, each search point:";
const TURN: &str = " Turn its weights away from its nearest rival";
const TRY: &str = " Reverse a few stretches; try both tours on the same days";
const STAY: &str = " If worse by too much for the temperature: stay";
const MOVE: &str = " Otherwise: move";
const ARCHIVE: &str = "  Once it is cold: test on many days; archive if unbeaten";
const COOL: &str = "Cool down, and use more days from now on";

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "spsa",
    label: Phrase::symbol("SPSA"),
    nickname: Phrase::symbol("annealing"),
    about: Phrase::symbol(
        "The paper's simulated annealing: several tours cool side by side, and push each other apart.",
    ),
    slow_start: Phrase::symbol("keeps nothing until it has cooled"),
    agents: None,
    mechanism: Mechanism::Annealing,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Pink,
    parameters: SpsaParameters::table,
    grains: &["move", "sweep", "temperature level"],
    pseudocode: &[START, LOOP, TURN, TRY, STAY, MOVE, ARCHIVE, COOL],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(Spsa::new(task.model, SpsaParameters::from_values(task.values))?)),
    obstacle,
};

type Search = Spsa<Model, 2>;

fn obstacle(values: Values, resources: &Resources) -> Option<String> {
    const OUTCOME: &str = "so it will return only its random starts";
    let parameters = SpsaParameters::from_values(values);
    let points = f64::from(parameters.search_points);
    let mut spent = (points + 1.0) * resources.price(parameters.archive_sample);
    if spent >= resources.evaluations {
        return Some(format!("SPSA will spend its whole budget on placing its search points, {OUTCOME}"));
    }
    let levels = parameters.levels();
    let mut temperature = parameters.start_temperature;
    let mut level = 0;
    while temperature >= parameters.archive_temperature {
        if parameters.sweeps_per_level == 0 && level + 1 == levels {
            return Some(format!(
                "SPSA will never cool below archive_temperature ({}), where its archive opens, {OUTCOME}",
                parameters.archive_temperature
            ));
        }
        // A move estimates its point once, and compares it with a neighbour. Its rival may cost one estimate more.
        let each_move =
            resources.price(parameters.weight_sample) + 2.0 * resources.price(parameters.move_sample_at(level));
        spent += f64::from(parameters.sweeps_per_level) * points * each_move;
        if spent >= resources.evaluations {
            return Some(format!(
                "SPSA will run out of budget before it is cold enough to open its archive, {OUTCOME}"
            ));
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
        let outlook = if is_cold(self) {
            "It has cooled, so few moves for the worse are accepted and the archive is open: each new tour is tested on \
             many days, and kept if nothing beats it."
        } else {
            "It is still hot, so the search points accept many moves for the worse and wander. Testing their tours would \
             waste the budget, so the archive stays closed until it has cooled."
        };
        Insight { annealing: Some(annealing(self)), outlook: outlook.into(), ..narrate(self) }
    }

    fn has_ended(&self, grain: Grain) -> bool {
        let sweep_has_ended = self.last.is_some() && self.turn == 0;
        match grain {
            Grain::Small => true,
            Grain::Medium => sweep_has_ended,
            Grain::Large => sweep_has_ended && self.sweeps == 0,
        }
    }

    fn shortfall(&self) -> Option<&'static str> {
        let cause = "SPSA ended before it was cold enough to open its archive, so it returns only its random starts";
        (!is_cold(self)).then_some(cause)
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
            Insight::saying(START, format!("{} of {all} search points are placed.", search.points.len()))
        }
        Some(last) if search.temperature < last.temperature => {
            let fall = format!("from {} to {}", amount(last.temperature), amount(search.temperature));
            let archive = if is_cold(search) { "open" } else { "still closed" };
            let sample = days(search.move_sample);
            Insight::saying(
                COOL,
                format!(
                    "The temperature falls {fall}; moves are now judged on {sample}, and the archive is {archive}."
                ),
            )
        }
        Some(last) => narrate_move(&last),
    }
}

/// The Metropolis rule's chance of accepting the move.
fn chance(last: &MoveReport<2>) -> f64 {
    libm::exp(-last.worsening / last.temperature).min(1.0)
}

fn narrate_move(last: &MoveReport<2>) -> Insight {
    let aim = match last.rival {
        Some(rival) => format!("turning away from point {}", rival + 1),
        None => "with new random weights".into(),
    };
    let change = amount(last.worsening.abs());
    let sample = days(last.scenarios);
    let verdict = if last.worsening <= 0.0 {
        format!("{change} better over {sample}, and moves")
    } else {
        format!(
            "{change} worse over {sample}: at temperature {} it has a {} chance to move, and {}",
            amount(last.temperature),
            percent(chance(last)),
            if last.accepted { "does" } else { "stays" }
        )
    };
    let (line, sequel) = match last.offer {
        Some(offer) => (ARCHIVE, format!("; the tour {}", offered(&offer))),
        None if last.accepted => (MOVE, String::new()),
        None => (STAY, String::new()),
    };
    Insight::saying(line, format!("Point {}, {aim}, finds a neighbour {verdict}{sequel}.", last.point + 1))
}

//! Pareto local search on tours.

use super::phrases::{costs, days, weights};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::Insight;
use crate::solvers::pls::{CandidateResult, Event, FIRST_STAGE, NeighbourResult, STARTS};
use crate::solvers::{Pls, PlsParameters};
use crate::text::counted;
use crate::tsptw::Model;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::Phrase;

const BUILD: &str = "Build a few quick tours";
const WALK: &str = "Each walk: start from a kept tour";
const NEIGHBOUR: &str = " Each neighbour: move, swap or reverse some visits";
const BOUND: &str = "  If it is beaten even with average times: drop it";
const SCREEN: &str = "  If a few days show it is beaten: screen it out";
const RACE: &str = "  Race it against the front on the common days";
const KEEP: &str = "   If it stays level or ahead: keep it";
const RETEST: &str = "Now and then: double the common days, and retest";
const SCOUT: &str = "On a long day: race what a quick forecast finds, too";

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "pls",
    label: Phrase::symbol("PLS"),
    nickname: Phrase::symbol("local search"),
    about: Phrase::symbol("Pareto local search, the one to use for an answer."),
    slow_start: Phrase::NOTHING,
    agents: None,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Later,
    hue: Hue::Teal,
    parameters: PlsParameters::table,
    grains: &["neighbour", "find", "walk"],
    pseudocode: &[BUILD, WALK, NEIGHBOUR, BOUND, SCREEN, RACE, KEEP, RETEST, SCOUT],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(Pls::with_parameters(task.model, PlsParameters::from_values(task.values))?)),
    obstacle,
};

fn obstacle(_: Values, resources: &Resources) -> Option<String> {
    let only_starts = STARTS as f64 * resources.price(FIRST_STAGE) >= resources.evaluations;
    only_starts.then(|| "PLS may spend its whole budget on its first quick tours, and never search".into())
}

impl Method for Pls<Model, 2> {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        let mut insight = narrate(self);
        if let Some(walk) = &self.walk {
            insight.weights = walk.weights;
            insight.marks.push((walk.position(), "walk".into()));
        }
        if let Event::Tried(NeighbourResult { costs, moved: false, .. }) = self.last {
            insight.marks.push((costs, "neighbour".into()));
        }
        insight
    }

    fn has_ended(&self, grain: Grain) -> bool {
        match grain {
            Grain::Small => true,
            Grain::Medium => matches!(
                self.last,
                Event::Tried(NeighbourResult { verdict: CandidateResult::Kept(_), .. })
                    | Event::Scouted(Some(CandidateResult::Kept(_)))
            ),
            Grain::Large => self.last == Event::Began,
        }
    }
}

fn narrate(search: &Pls<Model, 2>) -> Insight {
    let scenarios = search.scenarios();
    match (search.last, &search.walk) {
        (Event::Retested, _) if search.walks == 0 => {
            Insight::saying(BUILD, format!("All tours will meet the same {} to begin with.", days(scenarios)))
        }
        (Event::Retested, _) => Insight::saying(RETEST, format!("The kept tours now face {scenarios} common days.")),
        (Event::Began, None) => {
            Insight::saying(BUILD, format!("{} built so far.", counted(search.walks as usize, "quick tour")))
        }
        (Event::Began, Some(walk)) => {
            let aim = match walk.weights {
                Some(chosen) => format!("anneals with weight {}", weights(chosen)),
                None => "stays put".into(),
            };
            let start = costs(walk.position());
            Insight::saying(WALK, format!("A walk of {} neighbours starts at {start}, and {aim}.", walk.moves_left))
        }
        (Event::Tried(NeighbourResult { costs: tried, verdict, moved }), _) => {
            let (line, fate) = fate(verdict);
            let sequel = if moved { "; the walk moves there" } else { "" };
            Insight::saying(line, format!("A neighbour at {} {fate}{sequel}.", costs(tried)))
        }
        (Event::Scouted(None), _) => Insight::saying(SCOUT, "The scout tries changes on a forecast of the day."),
        (Event::Scouted(Some(verdict)), _) => Insight::saying(SCOUT, format!("The scout's tour {}.", fate(verdict).1)),
    }
}

/// The line of pseudocode that gave a verdict, and the verdict in words.
fn fate(verdict: CandidateResult) -> (&'static str, String) {
    let common = |scenarios: u32| counted(scenarios as usize, "common day");
    match verdict {
        CandidateResult::Bounded => (BOUND, "is beaten even with average times".into()),
        CandidateResult::Screened => (SCREEN, "is no match for the front".into()),
        CandidateResult::Known => (RACE, "has been raced before".into()),
        CandidateResult::Outraced(scenarios) => (RACE, format!("falls behind after {}", common(scenarios))),
        CandidateResult::Kept(scenarios) => (KEEP, format!("holds its own over {} and is kept", common(scenarios))),
    }
}

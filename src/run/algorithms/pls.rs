//! Pareto local search, as a method.

use super::models::{RunModel, on_any_model};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Stepper, Values, Wording};
use crate::pareto::costs::Costs;
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Insight, Line};
use crate::solvers::pls::{CandidateResult, Event, FIRST_STAGE, NeighbourResult, STARTS};
use crate::solvers::{Pls, PlsParameters};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::{Phrase, phrase, sentences};

const BUILD: Line = Line::new(0, phrase!("pls-line-build"));
const WALK: Line = Line::new(0, phrase!("pls-line-walk"));
const NEIGHBOUR: Line = Line::new(1, phrase!("pls-line-neighbour"));
const BOUND: Line = Line::new(2, phrase!("pls-line-bound"));
const SCREEN: Line = Line::new(2, phrase!("pls-line-screen"));
const RACE: Line = Line::new(2, phrase!("pls-line-race"));
const KEEP: Line = Line::new(3, phrase!("pls-line-keep"));
const RETEST: Line = Line::new(0, phrase!("pls-line-retest"));
const SCOUT: Line = Line::new(0, phrase!("pls-line-scout"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "pls",
    label: Phrase::symbol("PLS"),
    nickname: phrase!("pls-nickname"),
    about: phrase!("pls-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Later,
    hue: Hue::Teal,
    parameters: PlsParameters::table,
    grains: &[phrase!("pls-step-neighbour"), phrase!("solver-step-find"), phrase!("pls-step-walk")],
    pseudocode: &[BUILD, WALK, NEIGHBOUR, BOUND, SCREEN, RACE, KEEP, RETEST, SCOUT],
    most_customers: MOST_CUSTOMERS,
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| Pls::with_parameters(&model, PlsParameters::from_values(task.values))?),
    obstacle,
};

fn obstacle(_: Values, resources: &Resources) -> Option<Phrase> {
    let only_starts = STARTS as f64 * resources.price(FIRST_STAGE) >= resources.evaluations;
    only_starts.then_some(phrase!("pls-obstacle"))
}

impl<M: RunModel<R>, const R: usize> Method<M, R> for Pls<M, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &M, wording: &Wording) -> Insight {
        let mut insight = narrate(self, wording);
        if let Some(walk) = &self.walk {
            insight.weights = walk.weights.map(Costs::from);
            insight.marks.push((walk.position().into(), phrase!("pls-mark-walk")));
        }
        if let Event::Tried(NeighbourResult { costs, moved: false, .. }) = self.last {
            insight.marks.push((costs.into(), phrase!("pls-mark-neighbour")));
        }
        insight
    }
}

impl<M: RunModel<R>, const R: usize> Stepper for Pls<M, R> {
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

fn narrate<M: RunModel<R>, const R: usize>(search: &Pls<M, R>, wording: &Wording) -> Insight {
    let days = search.scenarios();
    match (search.last, &search.walk) {
        (Event::Retested, _) if search.walks == 0 => Insight::saying(BUILD, phrase!("pls-first-days", days = days)),
        (Event::Retested, _) => Insight::saying(RETEST, phrase!("pls-retested", days = days)),
        (Event::Began, None) => Insight::saying(BUILD, phrase!("pls-built", count = search.walks)),
        (Event::Began, Some(walk)) => {
            let weights = walk.weights.map(|weights| wording.weights(&weights));
            Insight::saying(WALK, narrate_walk(walk.moves_left, wording.costs(&walk.position()), weights))
        }
        (Event::Tried(NeighbourResult { costs: tried, verdict, moved }), _) => {
            let sequel = if moved { phrase!("pls-walk-moves") } else { Phrase::NOTHING };
            Insight::saying(line_of(verdict), sentences([narrate_neighbour(verdict, wording.costs(&tried)), sequel]))
        }
        (Event::Scouted(None), _) => Insight::saying(SCOUT, phrase!("pls-scout-tries")),
        (Event::Scouted(Some(verdict)), _) => Insight::saying(SCOUT, narrate_scout(verdict)),
    }
}

/// The line of pseudocode that gave a verdict.
fn line_of(verdict: CandidateResult) -> Line {
    match verdict {
        CandidateResult::Bounded => BOUND,
        CandidateResult::Screened => SCREEN,
        CandidateResult::Known | CandidateResult::Outraced(_) => RACE,
        CandidateResult::Kept(_) => KEEP,
    }
}

fn narrate_walk(neighbours: u64, start: Phrase, weights: Option<Phrase>) -> Phrase {
    match weights {
        Some(weights) => phrase!("pls-walk-anneals", count = neighbours, costs = start, weights = weights),
        None => phrase!("pls-walk-stays", count = neighbours, costs = start),
    }
}

fn narrate_neighbour(verdict: CandidateResult, costs: Phrase) -> Phrase {
    match verdict {
        CandidateResult::Bounded => phrase!("pls-neighbour-bounded", costs = costs),
        CandidateResult::Screened => phrase!("pls-neighbour-screened", costs = costs),
        CandidateResult::Known => phrase!("pls-neighbour-known", costs = costs),
        CandidateResult::Outraced(days) => phrase!("pls-neighbour-outraced", costs = costs, days = days),
        CandidateResult::Kept(days) => phrase!("pls-neighbour-kept", costs = costs, days = days),
    }
}

fn narrate_scout(verdict: CandidateResult) -> Phrase {
    match verdict {
        CandidateResult::Bounded => phrase!("pls-scout-bounded"),
        CandidateResult::Screened => phrase!("pls-scout-screened"),
        CandidateResult::Known => phrase!("pls-scout-known"),
        CandidateResult::Outraced(days) => phrase!("pls-scout-outraced", days = days),
        CandidateResult::Kept(days) => phrase!("pls-scout-kept", days = days),
    }
}

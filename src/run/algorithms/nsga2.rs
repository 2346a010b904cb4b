//! NSGA-II, as a method.

use super::models::{RunModel, on_any_model};
use super::wording::NOTHING_TRIED;
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Stepper, Values, Wording};
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Insight, Line};
use crate::solvers::{Nsga2, Nsga2Parameters, Solver};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::{Phrase, phrase};

const DRAW: Line = Line::new(0, phrase!("nsga2-line-draw"));
const START: Line = Line::new(0, phrase!("nsga2-line-start"));
const GENERATION: Line = Line::new(0, phrase!("nsga2-line-generation"));
const BREED: Line = Line::new(1, phrase!("nsga2-line-breed"));
const SELECT: Line = Line::new(1, phrase!("nsga2-line-select"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "nsga2",
    label: Phrase::symbol("NSGA-II"),
    nickname: phrase!("nsga2-nickname"),
    about: phrase!("nsga2-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Later,
    hue: Hue::Orange,
    parameters: Nsga2Parameters::table,
    grains: &[phrase!("nsga2-step-child"), phrase!("nsga2-step-generation")],
    pseudocode: &[DRAW, START, GENERATION, BREED, SELECT],
    most_customers: MOST_CUSTOMERS,
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| Nsga2::new(Nsga2Parameters::from_values(task.values))?),
    obstacle,
};

fn obstacle(values: Values, resources: &Resources) -> Option<Phrase> {
    let parameters = Nsga2Parameters::from_values(values);
    if f64::from(parameters.population + 1) * resources.price(parameters.sample_size) > resources.evaluations {
        return Some(phrase!("nsga2-obstacle-first-population"));
    }
    let only_copies = parameters.crossover_chance == 0.0 && parameters.mutation_chance == 0.0;
    only_copies.then_some(phrase!("nsga2-obstacle-only-copies"))
}

impl<M: RunModel<R>, const R: usize> Method<M, R> for Nsga2<M, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &M, wording: &Wording) -> Insight {
        let mut insight = narrate(self, wording);
        insight.crowd = self.parents.iter().map(|parent| parent.estimates.into()).collect();
        if let Some(child) = self.children.last() {
            insight.solution = model.numbers(&child.solution);
            insight.marks.push((child.estimates.into(), phrase!("nsga2-mark-child")));
        }
        insight
    }
}

impl<M: RunModel<R>, const R: usize> Stepper for Nsga2<M, R> {
    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.children.is_empty()
    }

    fn shortfall(&self) -> Option<Phrase> {
        (self.generation == 0).then_some(phrase!("nsga2-shortfall"))
    }
}

fn narrate<M: RunModel<R>, const R: usize>(search: &Nsga2<M, R>, wording: &Wording) -> Insight {
    let number = search.children.len();
    match (search.generation, search.children.last()) {
        (0, None) => Insight::saying(DRAW, NOTHING_TRIED),
        (0, Some(child)) => Insight::saying(
            START,
            phrase!("nsga2-random-tour", number = number, costs = wording.costs(&child.estimates)),
        ),
        (generation, None) => {
            let kept = search.parents.len();
            let unbeaten = search.archive().members().len();
            Insight::saying(
                SELECT,
                phrase!("nsga2-selected", generation = generation, kept = kept, unbeaten = unbeaten),
            )
        }
        (generation, Some(child)) => Insight::saying(
            BREED,
            phrase!(
                "nsga2-child",
                number = number,
                generation = generation + 1,
                costs = wording.costs(&child.estimates)
            ),
        ),
    }
}

//! NSGA-II on tours.

use super::phrases::{NOTHING_TRIED, costs};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::{Insight, Line};
use crate::solvers::{Nsga2, Nsga2Parameters, Solver};
use crate::tsptw::Model;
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
    start: |task| Ok(Box::new(Nsga2::<Model, 2>::new(Nsga2Parameters::from_values(task.values))?)),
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

impl Method for Nsga2<Model, 2> {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        let mut insight = narrate(self);
        insight.crowd = self.parents.iter().map(|parent| parent.estimates).collect();
        if let Some(child) = self.children.last() {
            insight.tour = child.solution.clone();
            insight.marks.push((child.estimates, phrase!("nsga2-mark-child")));
        }
        insight
    }

    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.children.is_empty()
    }

    fn shortfall(&self) -> Option<Phrase> {
        (self.generation == 0).then_some(phrase!("nsga2-shortfall"))
    }
}

fn narrate(search: &Nsga2<Model, 2>) -> Insight {
    let number = search.children.len();
    match (search.generation, search.children.last()) {
        (0, None) => Insight::saying(DRAW, NOTHING_TRIED),
        (0, Some(child)) => {
            Insight::saying(START, phrase!("nsga2-random-tour", number = number, costs = costs(child.estimates)))
        }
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
            phrase!("nsga2-child", number = number, generation = generation + 1, costs = costs(child.estimates)),
        ),
    }
}

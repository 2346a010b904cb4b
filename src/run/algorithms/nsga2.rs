//! NSGA-II on tours.

use super::phrases::{NOTHING_TRIED, costs};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::Insight;
use crate::solvers::{Nsga2, Nsga2Parameters, Solver};
use crate::tsptw::Model;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::Phrase;

const DRAW: &str = "Draw the days that every tour is tried on";
const START: &str = "Start from random tours";
const GENERATION: &str = "Each generation:";
const BREED: &str = " Each child: cross two good parents, and reverse a stretch";
const SELECT: &str = " Rank parents and children; keep the best and the least crowded";

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "nsga2",
    label: Phrase::symbol("NSGA-II"),
    nickname: Phrase::symbol("evolution"),
    about: Phrase::symbol("The classic genetic algorithm for several objectives."),
    slow_start: Phrase::NOTHING,
    agents: None,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Later,
    hue: Hue::Orange,
    parameters: Nsga2Parameters::table,
    grains: &["child", "generation"],
    pseudocode: &[DRAW, START, GENERATION, BREED, SELECT],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(Nsga2::<Model, 2>::new(Nsga2Parameters::from_values(task.values))?)),
    obstacle,
};

fn obstacle(values: Values, resources: &Resources) -> Option<String> {
    let parameters = Nsga2Parameters::from_values(values);
    if f64::from(parameters.population + 1) * resources.price(parameters.sample_size) > resources.evaluations {
        return Some(
            "NSGA-II will spend its whole budget on its first population, so it will return only random tours".into(),
        );
    }
    let only_copies = parameters.crossover_chance == 0.0 && parameters.mutation_chance == 0.0;
    only_copies.then(|| "NSGA-II can only copy its first random tours with neither crossover nor mutation".into())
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
            insight.marks.push((child.estimates, "child".into()));
        }
        insight
    }

    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.children.is_empty()
    }

    fn shortfall(&self) -> Option<&'static str> {
        (self.generation == 0).then_some("NSGA-II ended before it had bred a child, so it returns only random tours")
    }
}

fn narrate(search: &Nsga2<Model, 2>) -> Insight {
    let number = search.children.len();
    match (search.generation, search.children.last()) {
        (0, None) => Insight::saying(DRAW, NOTHING_TRIED),
        (0, Some(child)) => {
            Insight::saying(START, format!("Random tour {number} averages {}.", costs(child.estimates)))
        }
        (generation, None) => {
            let kept = search.parents.len();
            let unbeaten = search.archive().members().len();
            Insight::saying(
                SELECT,
                format!("Generation {generation} keeps {kept} tours, of which {unbeaten} are unbeaten and different."),
            )
        }
        (generation, Some(child)) => Insight::saying(
            BREED,
            format!("Child {number} of generation {} averages {}.", generation + 1, costs(child.estimates)),
        ),
    }
}

//! Random search, as a method.

use super::models::{RunModel, on_any_model};
use super::wording::NOTHING_TRIED;
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Stepper, Values, Wording};
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Insight, Line};
use crate::solvers::{RandomSearch, RandomSearchParameters};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::{Phrase, phrase};

const SHUFFLE: Line = Line::new(0, phrase!("random-search-line-shuffle"));
const FORGET: Line = Line::new(1, phrase!("random-search-line-forget"));
const KEEP: Line = Line::new(1, phrase!("random-search-line-keep"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "random",
    label: phrase!("random-search-label"),
    nickname: phrase!("random-search-nickname"),
    about: phrase!("random-search-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Olive,
    parameters: RandomSearchParameters::table,
    grains: &[phrase!("solver-step-tour"), phrase!("solver-step-find")],
    pseudocode: &[SHUFFLE, FORGET, KEEP],
    most_customers: MOST_CUSTOMERS,
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| RandomSearch::new(RandomSearchParameters::from_values(task.values))?),
    obstacle,
};

fn obstacle(values: Values, resources: &Resources) -> Option<Phrase> {
    let tries_one =
        2.0 * resources.price(RandomSearchParameters::from_values(values).sample_size) > resources.evaluations;
    tries_one.then_some(phrase!("random-search-obstacle"))
}

impl<M: RunModel<R>, const R: usize> Method<M, R> for RandomSearch<M, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &M, wording: &Wording) -> Insight {
        let Some((solution, offer)) = &self.last else { return Insight::saying(SHUFFLE, NOTHING_TRIED) };
        let costs = wording.costs(&offer.estimates);
        let said = if offer.admitted {
            Insight::saying(KEEP, phrase!("random-search-admitted", number = self.tried, costs = costs))
        } else {
            Insight::saying(FORGET, phrase!("random-search-refused", number = self.tried, costs = costs))
        };
        let marks = vec![(offer.estimates.into(), phrase!("random-search-mark"))];
        Insight { solution: model.numbers(solution), marks, ..said }
    }
}

impl<M: RunModel<R>, const R: usize> Stepper for RandomSearch<M, R> {
    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.last.as_ref().is_some_and(|(_, offer)| offer.admitted)
    }
}

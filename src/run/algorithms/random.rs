//! Random search on tours.

use super::phrases::{NOTHING_TRIED, costs};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::{Insight, Line};
use crate::solvers::{RandomSearch, RandomSearchParameters};
use crate::tsptw::Model;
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
    start: |task| Ok(Box::new(RandomSearch::<Model, 2>::new(RandomSearchParameters::from_values(task.values))?)),
    obstacle,
};

fn obstacle(values: Values, resources: &Resources) -> Option<Phrase> {
    let tries_one =
        2.0 * resources.price(RandomSearchParameters::from_values(values).sample_size) > resources.evaluations;
    tries_one.then_some(phrase!("random-search-obstacle"))
}

impl Method for RandomSearch<Model, 2> {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        let Some((tour, offer)) = &self.last else { return Insight::saying(SHUFFLE, NOTHING_TRIED) };
        let costs = costs(offer.estimates);
        let said = if offer.admitted {
            Insight::saying(KEEP, phrase!("random-search-admitted", number = self.tried, costs = costs))
        } else {
            Insight::saying(FORGET, phrase!("random-search-refused", number = self.tried, costs = costs))
        };
        Insight { tour: tour.clone(), marks: vec![(offer.estimates, phrase!("random-search-mark"))], ..said }
    }

    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.last.as_ref().is_some_and(|(_, offer)| offer.admitted)
    }
}

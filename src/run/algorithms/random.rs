//! Random search on tours.

use super::phrases::{NOTHING_TRIED, offered};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::run::insight::Insight;
use crate::solvers::{RandomSearch, RandomSearchParameters};
use crate::tsptw::Model;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::Phrase;

const SHUFFLE: &str = "Shuffle the customers, and try that tour on some days";
const FORGET: &str = " If a kept tour beats it: forget it";
const KEEP: &str = " Otherwise: archive it";

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "random",
    label: Phrase::symbol("Random"),
    nickname: Phrase::symbol("blind search"),
    about: Phrase::symbol("The paper's baseline: shuffle, try, keep the unbeaten."),
    slow_start: Phrase::NOTHING,
    agents: None,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Olive,
    parameters: RandomSearchParameters::table,
    grains: &["tour", "find"],
    pseudocode: &[SHUFFLE, FORGET, KEEP],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(RandomSearch::<Model, 2>::new(RandomSearchParameters::from_values(task.values))?)),
    obstacle,
};

fn obstacle(values: Values, resources: &Resources) -> Option<String> {
    let tries_one =
        2.0 * resources.price(RandomSearchParameters::from_values(values).sample_size) > resources.evaluations;
    tries_one.then(|| "Random search can afford only one tour".into())
}

impl Method for RandomSearch<Model, 2> {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        let Some((tour, offer)) = &self.last else { return Insight::saying(SHUFFLE, NOTHING_TRIED) };
        let line = if offer.admitted { KEEP } else { FORGET };
        Insight {
            tour: tour.clone(),
            marks: vec![(offer.estimates, "this tour".into())],
            ..Insight::saying(line, format!("Tour {} {}.", self.tried, offered(offer)))
        }
    }

    fn has_ended(&self, grain: Grain) -> bool {
        grain == Grain::Small || self.last.as_ref().is_some_and(|(_, offer)| offer.admitted)
    }
}

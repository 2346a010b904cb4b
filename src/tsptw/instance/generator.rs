//! The paper's recipe for random instances, at any size.

use super::service::Service;
use super::{Travel, check_count};
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::words::phrase;
use crate::{Error, Random};

/// What to generate. The default is the class on which the paper tuned its parameters.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Recipe {
    /// The number of customers.
    pub customers: usize,
    /// p_TW: the chance that a customer has a time window.
    pub window_probability: f64,
    /// σ_min: the shortest service time.
    pub service_min: f64,
    /// σ_max: the longest service time.
    pub service_max: f64,
    /// The same recipe and seed give the same instance.
    pub seed: u32,
}

impl Default for Recipe {
    fn default() -> Self {
        Self { customers: 9, window_probability: 0.2, service_min: 0.0, service_max: 40.0, seed: 1 }
    }
}

impl Recipe {
    /// Places in a square of side 10, with windows 6 to 60 long that end by 120 · customers / 9.
    pub fn generate(&self) -> Result<Instance, Error> {
        check_count(self.customers)?;
        if !(0.0..=1.0).contains(&self.window_probability) {
            let error = Error::out_of_range(phrase!("recipe-no-probability", value = self.window_probability));
            return Err(error.at(phrase!("recipe-at-window-probability")).mend(phrase!("recipe-no-probability-mend")));
        }
        let service = Service::Uniform { min: self.service_min, max: self.service_max };
        service.validate().map_err(|error| error.at(phrase!("instance-at-service")))?;

        let mut random = Random::new(self.seed);
        let horizon = 120.0 * self.customers as f64 / 9.0;
        let down = |value: f64, steps: f64| (value * steps).floor() / steps;
        let place = |index: usize| {
            let position = Some([(); 2].map(|()| down(random.between(0.0, 10.0), 1000.0)));
            let mut place = Place { position, ..Place::default() };
            if index > 0 {
                place.service = service.clone();
                if random.unit() < self.window_probability {
                    let length = random.between(6.0, horizon.min(60.0));
                    let open = down(random.between(0.0, horizon - length), 100.0);
                    place.open = Some(open);
                    place.close = Some(down(open + length, 100.0));
                }
            }
            place
        };
        Ok(Instance::new(self.name(), (0..=self.customers).map(place).collect(), Travel::Euclidean))
    }

    fn name(&self) -> String {
        let Self { customers, service_min, service_max, seed, .. } = self;
        let percent = (100.0 * self.window_probability).round();
        format!("n{customers}-p{percent}-s{service_min}-{service_max}-seed{seed}")
    }

    /// The recipe that gives its instance this name. Its probability is rounded as the name has it.
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let (customers, rest) = name.strip_prefix('n')?.split_once("-p")?;
        let (percent, rest) = rest.split_once("-s")?;
        let (service, seed) = rest.split_once("-seed")?;
        let (service_min, service_max) = service.split_once('-')?;
        let recipe = Self {
            customers: customers.parse().ok()?,
            window_probability: percent.parse::<f64>().ok()? / 100.0,
            service_min: service_min.parse().ok()?,
            service_max: service_max.parse().ok()?,
            seed: seed.parse().ok()?,
        };
        (recipe.name() == name).then_some(recipe)
    }
}

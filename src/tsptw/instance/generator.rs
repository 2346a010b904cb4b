//! The paper's recipe for random instances, at any size.

use super::service::Service;
use super::{Travel, check_count};
use crate::tsptw::Instance;
use crate::tsptw::Place;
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
            let error = Error::out_of_range(format!("{} is not a probability", self.window_probability));
            return Err(error.at("window probability").mend("Use a number from 0 to 1."));
        }
        let service = Service::Uniform { min: self.service_min, max: self.service_max };
        service.validate().map_err(|error| error.at("service"))?;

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
        let Self { customers, service_min, service_max, seed, .. } = self;
        let percent = (100.0 * self.window_probability).round();
        let name = format!("n{customers}-p{percent}-s{service_min}-{service_max}-seed{seed}");
        Ok(Instance::new(name, (0..=self.customers).map(place).collect(), Travel::Euclidean))
    }
}

//! Making an instance in code.

use super::{Finish, NO_ROAD, Travel};
use crate::Error;
use crate::tsptw::{Instance, Place, Service};
use crate::words::phrase;
use std::sync::Arc;

/// Puts an [`Instance`] together. Unless told otherwise, travel is along straight lines and the day ends at the depot.
///
/// ```
/// use paretour::tsptw::{Instance, Place, Service};
///
/// let bakery = Place::at(3.0, 4.0).with_name("Bakery").with_window(10.0, 20.0);
/// let day = Instance::builder(Place::at(0.0, 0.0))
///     .customer(bakery.with_service(Service::Uniform { min: 5.0, max: 15.0 }))
///     .end(Place::at(3.0, 6.0))
///     .build()?;
/// assert_eq!(day.places()[1].name(), "Bakery");
/// assert_eq!(day.evaluate(&[1])?.objectives, [12.0, 0.0]);
/// # Ok::<(), paretour::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InstanceBuilder {
    instance: Instance,
    travel_times: Option<Vec<Vec<Option<f64>>>>,
}

impl Instance {
    /// Begins an instance whose day starts at `depot`.
    pub fn builder(depot: Place) -> InstanceBuilder {
        InstanceBuilder { instance: Self::new("", vec![depot], Travel::Euclidean), travel_times: None }
    }
}

impl InstanceBuilder {
    /// Names the instance.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.instance.name = name.into();
        self
    }

    /// Adds a customer. The first is number 1.
    pub fn customer(mut self, customer: Place) -> Self {
        self.instance.places.push(customer);
        self
    }

    /// Lets the day end at another place. Arriving there after it closes is lateness.
    pub fn end(mut self, end: Place) -> Self {
        self.instance.finish = Finish::Elsewhere(end);
        self
    }

    /// Lets the day end with the last visit.
    pub fn open_tour(mut self) -> Self {
        self.instance.finish = Finish::LastVisit;
        self
    }

    /// Makes every drive vary, with this share of its time as the standard deviation: from 0 to 1.
    pub fn traffic(mut self, traffic: f64) -> Self {
        self.instance.traffic = traffic;
        self
    }

    /// Takes positions as longitude and latitude, and travel as great-circle minutes at `speed` km/h.
    pub fn on_earth(mut self, speed: f64) -> Self {
        self.instance.travel = Travel::Geographic { speed };
        self
    }

    /// Gives the travel times, with a row for the depot, for each customer, and last for another end. `None` is a leg
    /// without a road. Positions are then only for drawing.
    pub fn travel_times(mut self, rows: Vec<Vec<Option<f64>>>) -> Self {
        self.travel_times = Some(rows);
        self
    }

    /// Has times shown as clock times. They are still given as minutes after midnight.
    pub fn clock_times(mut self) -> Self {
        self.instance.clock = true;
        self
    }

    /// The instance, or an error that names what is wrong with it.
    pub fn build(self) -> Result<Instance, Error> {
        let mut instance = self.instance;
        if [&instance.places[0]].into_iter().chain(instance.end()).any(|place| place.service != Service::default()) {
            return Err(
                Error::new(phrase!("builder-depot-has-service")).mend(phrase!("builder-depot-has-service-mend"))
            );
        }
        if let Some(rows) = self.travel_times {
            instance.travel = matrix(&rows, instance.nodes())?;
        }
        instance.validate().map(|()| instance)
    }
}

fn matrix(rows: &[Vec<Option<f64>>], nodes: usize) -> Result<Travel, Error> {
    if rows.len() != nodes || rows.iter().any(|row| row.len() != nodes) {
        let error = Error::new(phrase!("builder-matrix-size", count = nodes)).at_name("travel_times");
        return Err(error.mend(phrase!("builder-matrix-size-mend")));
    }
    let time = |from: usize, to: usize| if from == to { 0.0 } else { rows[from][to].unwrap_or(NO_ROAD) };
    Ok(Travel::Matrix(Arc::new((0..nodes * nodes).map(|leg| time(leg / nodes, leg % nodes)).collect())))
}

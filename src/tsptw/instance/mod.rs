//! An instance as users give it: places, windows, service times and travel.

pub(super) mod builder;
pub(super) mod generator;
mod limits;
#[cfg(any(test, feature = "web"))]
pub(crate) mod map_positions;
pub(crate) mod metric;
pub(super) mod place;
mod scale;
pub(crate) mod service;
pub(super) mod travel;

pub(crate) use limits::{
    LONGEST_NAME, MOST_CUSTOMERS, check_count, check_duration, check_speed, check_traffic, check_travel_time,
    check_value_count, check_values_in_all, too_many_customers,
};
pub(crate) use travel::{NO_ROAD, Travel, great_circle_km};

use crate::Error;
use crate::words::{Phrase, phrase, quoted};
use limits::check_name;
use place::Place;
use std::sync::Arc;

/// Less traffic than this changes no cost by as much as rounding does.
const LEAST_TRAFFIC: f64 = 1e-8;

/// One engineer's day: a depot, and customers with time windows and random service times. Always valid.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    pub(crate) name: String,
    /// The depot, then the customers.
    pub(crate) places: Vec<Place>,
    pub(crate) travel: Travel,
    pub(crate) finish: Finish,
    /// The standard deviation of the factor that each drive's time is multiplied by.
    pub(crate) traffic: f64,
    /// Whether times are minutes after midnight, to be shown as clock times.
    pub(crate) clock: bool,
}

/// Where the day ends.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Finish {
    Depot,
    LastVisit,
    /// At a place that comes after the customers, in a matrix and wherever else places are numbered.
    Elsewhere(Place),
}

impl Instance {
    /// A closed tour of `places`. The caller validates it before anyone else sees it.
    pub(crate) fn new(name: impl Into<String>, places: Vec<Place>, travel: Travel) -> Self {
        Self { name: name.into(), places, travel, finish: Finish::Depot, traffic: 0.0, clock: false }
    }

    /// The instance's name, which may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of customers.
    pub fn customers(&self) -> usize {
        self.places.len() - 1
    }

    /// The depot, then the customers. A tour's numbers are positions in this list.
    pub fn places(&self) -> &[Place] {
        &self.places
    }

    /// The place where the day ends, if that is neither the depot nor the last customer.
    pub fn end(&self) -> Option<&Place> {
        if let Finish::Elsewhere(end) = &self.finish { Some(end) } else { None }
    }

    /// Whether the day ends at the depot.
    pub fn returns_to_depot(&self) -> bool {
        self.finish == Finish::Depot
    }

    /// The standard deviation of a drive's time, as a share of its mean.
    pub fn traffic(&self) -> f64 {
        self.traffic
    }

    /// The mean time of driving between two of the [places](Self::places), after which the [end](Self::end) comes.
    /// `None` if there is no road, or no such place.
    pub fn travel_time(&self, from: usize, to: usize) -> Option<f64> {
        (from.max(to) < self.nodes()).then(|| self.distance(from, to)).filter(|&time| time != NO_ROAD)
    }

    /// The number of places, another end included.
    pub(crate) fn nodes(&self) -> usize {
        self.places.len() + usize::from(self.end().is_some())
    }

    /// The depot, the customers, and then another end if there is one.
    pub(crate) fn all_places(&self) -> impl Iterator<Item = &Place> + Clone {
        self.places.iter().chain(self.end())
    }

    pub(crate) fn place(&self, node: usize) -> &Place {
        self.end().filter(|_| node == self.places.len()).unwrap_or_else(|| &self.places[node])
    }

    pub(crate) fn place_mut(&mut self, node: usize) -> Option<&mut Place> {
        match &mut self.finish {
            Finish::Elsewhere(end) if node == self.places.len() => Some(end),
            _ => self.places.get_mut(node),
        }
    }

    /// Where the last leg leads, if it is driven.
    pub(crate) fn last_node(&self) -> Option<usize> {
        match self.finish {
            Finish::Depot => Some(0),
            Finish::LastVisit => None,
            Finish::Elsewhere(_) => Some(self.places.len()),
        }
    }

    /// A leg of a tour is said to lead to 0 wherever the day ends. This is the place that it really leads to.
    pub(crate) fn destination(&self, to: usize) -> Option<usize> {
        if to == 0 { self.last_node() } else { Some(to) }
    }

    /// A place's name, or "Customer 3" if it has none.
    pub(crate) fn label_phrase(&self, node: usize) -> Phrase {
        match (node, self.place(node).name.as_str()) {
            (0, "") => phrase!("place-name-depot"),
            (_, "") if node == self.places.len() => phrase!("place-name-end"),
            (_, "") => phrase!("place-name-customer", number = node),
            (_, name) => Phrase::verbatim(name),
        }
    }

    /// The same in the language that is being spoken, for text that is drawn at once.
    pub(crate) fn label(&self, node: usize) -> String {
        self.label_phrase(node).to_string()
    }

    /// The same in quotes, for a note or an error.
    pub(crate) fn quoted_label(&self, node: usize) -> Phrase {
        match self.place(node).name.as_str() {
            "" => phrase!("quoted", text = self.label_phrase(node)),
            name => quoted(name),
        }
    }

    pub(crate) fn departure(&self) -> f64 {
        self.places[0].open.unwrap_or(0.0)
    }

    /// The window that applies on arrival, measured from departure. A missing end is infinite. Place 0 stands for the end
    /// of the day, where nobody waits.
    pub(crate) fn window(&self, place: usize) -> [f64; 2] {
        let open = self.places[place].open.map(|time| time - self.departure()).filter(|&time| time > 0.0);
        let close = self.destination(place).and_then(|node| self.place(node).close).map(|time| time - self.departure());
        [open.unwrap_or(f64::NEG_INFINITY), close.unwrap_or(f64::INFINITY)]
    }

    /// The travel time between two places, whether or not a tour drives it.
    pub(crate) fn distance(&self, from: usize, to: usize) -> f64 {
        let ends = || [from, to].map(|node| self.place(node).position.unwrap_or_default());
        match &self.travel {
            Travel::Matrix(times) => times[from * self.nodes() + to],
            Travel::Euclidean => {
                let [a, b] = ends();
                ((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])).sqrt()
            }
            Travel::Geographic { speed } => {
                let [a, b] = ends();
                60.0 * great_circle_km(a, b) / speed
            }
        }
    }

    /// The mean time that a leg of a tour takes, or [`NO_ROAD`]. The last leg leads to 0, and is free on an open tour.
    pub(crate) fn drive(&self, from: usize, to: usize) -> f64 {
        self.destination(to).map_or(0.0, |to| self.distance(from, to))
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        !self.has_traffic() && self.places.iter().all(|place| place.service.is_fixed())
    }

    pub(crate) fn has_traffic(&self) -> bool {
        self.traffic > LEAST_TRAFFIC
    }

    pub(crate) fn lacks_roads(&self) -> bool {
        matches!(&self.travel, Travel::Matrix(times) if times.contains(&NO_ROAD))
    }

    /// Keeps only the places that `keep` lists, in that order, and another end. The first becomes the depot.
    pub(crate) fn select(&mut self, keep: &[usize]) {
        let end = self.end().map(|_| self.places.len());
        self.travel = self.travel_among(&keep.iter().copied().chain(end).collect::<Vec<_>>());
        self.places = keep.iter().map(|&place| self.places[place].clone()).collect();
    }

    /// Makes the day end otherwise. In a matrix, a new end gets the depot's travel times.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn set_finish(&mut self, finish: Finish) {
        let end = matches!(finish, Finish::Elsewhere(_)).then(|| self.last_node().unwrap_or(0));
        self.travel = self.travel_among(&(0..self.places.len()).chain(end).collect::<Vec<_>>());
        self.finish = finish;
    }

    /// Makes the last customer the place where the day ends.
    pub(crate) fn end_at_last_place(&mut self) {
        if let Some(last) = self.places.pop() {
            self.finish = Finish::Elsewhere(Place { service: Default::default(), ..last });
        }
    }

    fn travel_among(&self, nodes: &[usize]) -> Travel {
        let Travel::Matrix(_) = self.travel else { return self.travel.clone() };
        let legs = nodes.iter().flat_map(|&from| nodes.iter().map(move |&to| (from, to)));
        Travel::Matrix(Arc::new(legs.map(|(from, to)| self.distance(from, to)).collect()))
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        check_count(self.places.len().saturating_sub(1))?;
        self.validate_contents()
    }

    /// Checks all but the number of customers.
    pub(crate) fn validate_contents(&self) -> Result<(), Error> {
        check_name(&self.name)?;
        check_values_in_all(self.places.iter().map(|place| place.service.listed_values()).sum())?;
        check_traffic(self.traffic)?;
        for (index, place) in self.places.iter().enumerate() {
            place.validate(&self.travel).map_err(|error| error.at(describe(index, &place.name)))?;
        }
        self.end()
            .map_or(Ok(()), |end| end.validate(&self.travel).map_err(|error| error.at(phrase!("instance-at-end"))))?;
        match &self.travel {
            Travel::Geographic { speed } => check_speed(*speed),
            Travel::Matrix(times) => times.iter().enumerate().try_for_each(|(index, &time)| {
                let (from, to) = (index / self.nodes(), index % self.nodes());
                check_travel_time(time).map_err(|error| error.at_name(format!("travel_times[{from}][{to}]")))
            }),
            Travel::Euclidean => Ok(()),
        }
    }

    /// Checks that every leg of `tour` has a road. The beginning of a tour has no last leg yet.
    pub(crate) fn check_roads(&self, tour: &[u16]) -> Result<(), Error> {
        let Travel::Matrix(_) = self.travel else { return Ok(()) };
        let last = self.last_node().filter(|_| tour.len() == self.customers());
        let mut here = 0;
        for next in tour.iter().map(|&customer| usize::from(customer)).chain(last) {
            if self.distance(here, next) == NO_ROAD {
                let [from, to] = [here, next].map(|node| self.quoted_label(node));
                let error = Error::missing(phrase!("order-no-road", from = from, to = to));
                return Err(error.mend(phrase!("order-no-road-mend")));
            }
            here = next;
        }
        Ok(())
    }

    pub(crate) fn can_drive(&self, tour: &[u16]) -> bool {
        self.check_roads(tour).is_ok()
    }

    /// Checks that `tour` visits every customer once.
    pub(crate) fn check_tour(&self, tour: &[u16]) -> Result<(), Error> {
        let count = self.customers();
        let wrong = |cause: Phrase| {
            Error::new(cause).at(phrase!("order-at-tour")).mend(phrase!("order-wrong-mend", count = count))
        };
        let mut seen = vec![false; count + 1];
        for &customer in tour {
            match seen.get_mut(usize::from(customer)).filter(|_| customer > 0) {
                None => return Err(wrong(phrase!("order-unknown-customer", customer = customer))),
                Some(true) => return Err(wrong(phrase!("order-customer-twice", customer = customer))),
                Some(seen) => *seen = true,
            }
        }
        (1..=count)
            .find(|&c| !seen[c])
            .map_or(Ok(()), |missing| Err(wrong(phrase!("order-customer-missing", customer = missing))))
    }
}

/// How an error refers to a place.
pub(crate) fn describe(index: usize, name: &str) -> Phrase {
    match (index, name) {
        (0, _) => phrase!("instance-at-depot"),
        (_, "") => phrase!("instance-at-customer", number = index),
        _ => phrase!("instance-at-named-customer", number = index, name = quoted(name)),
    }
}

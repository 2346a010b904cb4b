//! The order of the scout's searches, and how long each may take.
//!
//! Annealing is best as one long cooling, but the answer should come early and the budget may be endless. So each search
//! has both a most work and a share of the budget, and ends at whichever comes first. A round anneals deeply at each of
//! five prices and then fills in between them. If budget is left, the next round does the same at greater length.
//! The numbers were chosen by trial on generated days of 50 to 1,000 customers.

use crate::Random;

/// The prices of a minute late that get deep annealing: none, and then each decade in which the front of a day bends.
const PRICES: [f64; 5] = [10.0, 1.0, 0.1, 0.01, 0.0];
/// Annealings that fill in the front take their prices from this range.
const FILLING_PRICES: [f64; 2] = [0.001, 100.0];
const FILLING_ANNEALINGS: usize = 12;

/// First temperatures, in multiples of the cost of an average stop: to rebuild a tour, and to adapt one to a new price.
const DEEP_HEAT: f64 = 0.5;
const GENTLE_HEAT: f64 = 0.1;

/// The most work for each customer, in stops forecast: for the shortest tour, and for a first sketch at each price.
const SHORTEST_TOUR_WORK: f64 = 30_000.0;
const SKETCH_WORK: f64 = 3_000.0;
/// The most work of deep annealing in the first round, for each pair of customers, and its factor from round to round.
const DEEP_WORK: f64 = 300.0;
const ROUND_GROWTH: f64 = 4.0;
/// A filling annealing gets this share of a deep one's work.
const FILLING_WORK: f64 = 0.05;

/// The most of the remaining budget that each kind of search gets, all of its kind together.
const SHORTEST_TOUR_SHARE: f64 = 0.06;
const SKETCH_SHARE: f64 = 0.06;
const DEEP_SHARE: f64 = 0.88;
const FILLING_SHARE: f64 = 0.9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Aim {
    ShortestTour,
    ForecastAnnealing { price: f64, heat: f64 },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct PlannedSearch {
    pub aim: Aim,
    pub most_work: f64,
    /// The most of the whole budget that it may take.
    pub share: f64,
}

#[derive(Clone, Copy)]
enum SearchPhase {
    ShortestTour,
    Sketches,
    DeepAnnealing,
    Filling,
}

#[derive(Clone)]
pub(super) struct SearchOrder {
    customers: f64,
    next_part: SearchPhase,
    /// What is left of the part under way, the next search last.
    searches: Vec<PlannedSearch>,
    deep_work: f64,
}

impl SearchOrder {
    pub fn new(customers: usize) -> Self {
        let customers = customers as f64;
        Self {
            customers,
            next_part: SearchPhase::ShortestTour,
            searches: Vec::new(),
            deep_work: DEEP_WORK * customers * customers,
        }
    }

    /// The next search, when `progress` of the budget is used.
    pub fn next(&mut self, progress: f64, random: &mut Random) -> PlannedSearch {
        loop {
            match self.searches.pop() {
                Some(planned) => return planned,
                None => self.plan_part(1.0 - progress, random),
            }
        }
    }

    fn plan_part(&mut self, budget_left: f64, random: &mut Random) {
        let at_each_price = |heat: f64| PRICES.map(|price| Aim::ForecastAnnealing { price, heat });
        match self.next_part {
            SearchPhase::ShortestTour => {
                self.plan(&[Aim::ShortestTour], SHORTEST_TOUR_WORK * self.customers, SHORTEST_TOUR_SHARE * budget_left);
                self.next_part = SearchPhase::Sketches;
            }
            SearchPhase::Sketches => {
                self.plan(&at_each_price(GENTLE_HEAT), SKETCH_WORK * self.customers, SKETCH_SHARE * budget_left);
                self.next_part = SearchPhase::DeepAnnealing;
            }
            SearchPhase::DeepAnnealing => {
                self.plan(&at_each_price(DEEP_HEAT), self.deep_work, DEEP_SHARE * budget_left);
                self.next_part = SearchPhase::Filling;
            }
            SearchPhase::Filling => {
                let [least, most] = FILLING_PRICES;
                let aims = [(); FILLING_ANNEALINGS]
                    .map(|()| Aim::ForecastAnnealing { price: random.log_uniform(least, most), heat: GENTLE_HEAT });
                self.plan(&aims, FILLING_WORK * self.deep_work, FILLING_SHARE * budget_left);
                self.deep_work *= ROUND_GROWTH;
                self.next_part = SearchPhase::DeepAnnealing;
            }
        }
    }

    fn plan(&mut self, aims: &[Aim], most_work: f64, share_of_all: f64) {
        let share = share_of_all / aims.len() as f64;
        self.searches = aims.iter().rev().map(|&aim| PlannedSearch { aim, most_work, share }).collect();
    }
}

//! What enumeration knows about the rest of a tour before trying it. Sets of customers are bit masks.

use super::expectation::last_time;
use crate::pareto::order_by;
use crate::tsptw::simulation::model::Model;
use crate::tsptw::simulation::traffic::drive_time;
use crate::tsptw::{Instance, Point};

/// The most customers that enumeration takes on.
pub(crate) const MOST_CUSTOMERS: usize = 15;

pub(super) fn bit(customer: usize) -> usize {
    1 << (customer - 1)
}

/// Like `f64::max`, without its care for NaN, which is dear in WebAssembly.
#[inline(always)]
pub(super) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The customers in `set`.
pub(super) fn members(mut set: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let customer = (set != 0).then(|| set.trailing_zeros() as usize + 1);
        set &= set.wrapping_sub(1);
        customer
    })
}

pub(super) struct Bounds {
    pub model: Model,
    places: usize,
    /// The customers whose windows can make a difference.
    pub windowed: usize,
    /// Held–Karp: by set and place, the least driving from the place through the set to the end.
    least_driving: Vec<f64>,
    /// The least time from leaving one place to reaching another, by any route.
    quickest: Vec<f64>,
    /// The windowed customers by closing time, and by the least time from arriving there to arriving at another.
    by_close: Vec<usize>,
    by_duration: Vec<(usize, f64)>,
    total_service: f64,
}

impl Bounds {
    pub fn new(instance: &Instance) -> Self {
        let model = Model::new(instance);
        let places = model.sites.len();
        let longest_stay = |from: usize| {
            let longest_drive = (0..places).map(|to| model.drive(from, to)).fold(0.0, f64::max);
            instance.places[from].service.range()[1] + drive_time(longest_drive, instance.traffic).range()[1]
        };
        let last_opening = model.sites.iter().map(|site| site.open).fold(0.0, f64::max);
        let latest = last_opening + (0..places).map(longest_stay).sum::<f64>();
        let matters = |&place: &usize| model.sites[place].open > 0.0 || model.sites[place].close < latest;
        let with_window: Vec<usize> = (1..places).filter(matters).collect();

        let mut quickest: Vec<f64> = (0..places * places).map(|arc| model.drive(arc / places, arc % places)).collect();
        for via in 1..places {
            for (from, to) in (0..places * places).map(|arc| (arc / places, arc % places)) {
                let detour = quickest[from * places + via] + model.sites[via].service + quickest[via * places + to];
                quickest[from * places + to] = quickest[from * places + to].min(detour);
            }
        }
        let duration = |from: usize| {
            let onward = with_window.iter().filter(|&&to| to != from).map(|&to| quickest[from * places + to]);
            model.sites[from].service + onward.reduce(f64::min).unwrap_or(0.0)
        };
        let by = |key: &dyn Fn(usize) -> f64| -> Vec<usize> {
            order_by(with_window.len(), |i| key(with_window[i])).into_iter().map(|i| with_window[i]).collect()
        };
        let windowed = with_window.iter().map(|&place| bit(place)).sum();
        Self {
            places,
            windowed,
            least_driving: held_karp(&model),
            by_close: by(&|place| model.sites[place].close),
            by_duration: by(&duration).into_iter().map(|place| (place, duration(place))).collect(),
            quickest,
            total_service: model.sites.iter().map(|site| site.service).sum(),
            model,
        }
    }

    /// The next customer on the shortest way from `here` through `left` to the end.
    pub fn next_on_shortest(&self, here: usize, left: usize) -> Option<usize> {
        let length =
            |next: usize| self.model.drive(here, next) + self.least_driving[(left ^ bit(next)) * self.places + next];
        members(left).min_by(|&a, &b| length(a).total_cmp(&length(b)))
    }

    /// The last time that the windows of `left` or the depot name.
    pub fn horizon(&self, left: usize) -> f64 {
        let sites = members(left & self.windowed).chain([0]).map(|place| &self.model.sites[place]);
        sites.map(|site| last_time([site.open, site.close])).fold(f64::NEG_INFINITY, f64::max)
    }

    /// Costs that no tour can beat if it has run up `so_far`, and leaves `here` at mean time `now` with `left` to visit.
    ///
    /// `late` is the least expected lateness of an arrival whose mean is so far past a window's close.
    #[inline]
    pub fn best_case(&self, so_far: Point, here: usize, now: f64, left: usize, late: impl Fn(f64) -> f64) -> Point {
        let mut effort = so_far[0] + self.least_driving[left * self.places + here];
        let home = late(effort + self.total_service - self.model.sites[0].close);
        // Each window reached as if it came next.
        let (mut alone, mut first_arrival) = (0.0, f64::INFINITY);
        for place in members(left & self.windowed) {
            let (site, arrival) = (&self.model.sites[place], now + self.quickest[here * self.places + place]);
            alone += late(arrival - site.close);
            first_arrival = -larger(-first_arrival, -arrival);
            effort = larger(effort, site.open + site.service + self.quickest[place * self.places] - self.total_service);
        }
        // They cannot all come next: at best the k-th earliest arrival meets the k-th closing time.
        let (mut queued, mut arrival) = (0.0, first_arrival);
        let durations = self.by_duration.iter().filter(|(place, _)| left & bit(*place) != 0);
        for (&place, (_, duration)) in self.by_close.iter().filter(|&&place| left & bit(place) != 0).zip(durations) {
            queued += late(arrival - self.model.sites[place].close);
            arrival += duration;
        }
        let home = larger(effort + self.total_service - self.model.sites[0].close, home);
        [effort, so_far[1] + larger(alone, queued) + home]
    }
}

fn held_karp(model: &Model) -> Vec<f64> {
    let places = model.sites.len();
    let mut table: Vec<f64> = (0..places).map(|from| model.drive(from, 0)).collect();
    for set in 1..1 << (places - 1) {
        for from in 0..places {
            let via = members(set).map(|next| model.drive(from, next) + table[(set ^ bit(next)) * places + next]);
            table.push(via.fold(f64::INFINITY, f64::min));
        }
    }
    table
}

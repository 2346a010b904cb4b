//! The true Pareto front, by depth-first branch and bound.
//!
//! Prefixes are first costed with mean service times, which is cheap and never too high. Only when such a tour looks
//! good enough for the front is the distribution of the time of day carried along it, stop by stop, with the bound checked again
//! after each. Tours with a common prefix share that work.

pub(crate) use super::bounds::MOST_CUSTOMERS;
use super::bounds::{Bounds, bit, larger, members};
use super::expectation;
use super::time_distribution::TimeDistribution;
use super::windowless::ShortestRuns;
use crate::pareto::Archive;
use crate::solvers::{Evaluator, Pls, Solver};
use crate::tsptw::{Grid, Instance, Point, Tour};

/// With traffic far fewer orders can be ruled out unseen, and each stop takes twice the work.
pub(crate) const MOST_CUSTOMERS_IN_TRAFFIC: usize = 12;
/// A prefix with this many customers left is costed exactly at once, because so much hangs on its bound.
const EXACT_ABOVE: u32 = 6;
/// Costs within this share of the scale are a tie that rounding has broken, and a tie is enough to prune.
const TIE: f64 = 1e-7;

/// A prefix of a tour. The last prefix of a whole tour is the depot.
#[derive(Clone, Copy)]
struct Prefix {
    place: usize,
    left: usize,
    /// The customers that have yet to be tried as the next stop.
    untried: usize,
    /// The last place with a window, and the customers visited since.
    anchor: usize,
    run: usize,
    /// The mean time of leaving, and the costs so far. Lower bounds until the prefix has a distribution.
    now: f64,
    costs: Point,
}

pub(crate) struct Enumeration {
    instance: Instance,
    bounds: Bounds,
    runs: ShortestRuns,
    grid: Grid,
    pub archive: Archive<Tour, 2>,
    /// A short local search comes first, because good tours in the archive prune the rest.
    head_start: Option<Box<(Pls<crate::tsptw::Model, 2>, Evaluator<crate::tsptw::Model, 2>)>>,
    head_start_tours: Vec<Tour>,
    prefixes: Vec<Prefix>,
    /// The time distributions of the first prefixes, at the start of service or, where the flag is set, at its end.
    distributions: Vec<(TimeDistribution, bool)>,
    /// Work done, in stops: each prefix tried is one.
    work: u64,
}

impl Enumeration {
    pub fn new(instance: &Instance) -> Self {
        let bounds = Bounds::new(instance);
        let (count, left) = (instance.customers() as u64, (1 << instance.customers()) - 1);
        let head_start = (Pls::new(&bounds.model), Evaluator::new(bounds.model.clone(), 1, 40 * count.pow(4)));
        let root = Prefix { place: 0, left, untried: 0, anchor: 0, run: 0, now: 0.0, costs: [0.0; 2] };
        let mut enumeration = Self {
            runs: ShortestRuns::new(&bounds.model, bounds.windowed),
            instance: instance.clone(),
            grid: Grid::new(instance),
            bounds,
            archive: Archive::default(),
            head_start: Some(Box::new(head_start)),
            head_start_tours: Vec::new(),
            prefixes: vec![root],
            distributions: vec![(TimeDistribution::at(0.0), true)],
            work: 0,
        };
        enumeration.prefixes[0].untried = enumeration.candidates();
        enumeration
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub fn without_head_start(self) -> Self {
        Self { head_start: None, ..self }
    }

    /// The work done, in evaluations: a prefix counts as its share of a mean-value pass.
    pub fn evaluations(&self) -> u64 {
        self.work / self.instance.customers() as u64
    }

    /// The share of all tours that has been costed or ruled out.
    pub fn progress(&self) -> f64 {
        let (mut done, mut share) = (0.0, 1.0);
        for (depth, prefix) in self.prefixes.iter().enumerate().filter(|(_, prefix)| prefix.left != 0) {
            let next = self.prefixes.get(depth + 1).map_or(prefix.untried, |child| bit(child.place));
            let passed = members(prefix.left).take_while(|&customer| next & bit(customer) == 0).count();
            share /= f64::from(prefix.left.count_ones());
            done += passed as f64 * share;
        }
        if self.prefixes.is_empty() { 1.0 } else { done }
    }

    /// Does a small piece of work. Returns whether the front is complete.
    pub fn advance(&mut self) -> bool {
        if let Some(head_start) = &mut self.head_start {
            let (search, evaluator) = &mut **head_start;
            if (0..16).any(|_| search.step(evaluator).is_err()) {
                self.head_start_tours =
                    search.archive().members().iter().map(|member| member.solution.clone()).collect();
                self.head_start_tours.retain(|tour| self.instance.can_drive(tour));
                self.work += evaluator.spent() * self.instance.customers() as u64;
                self.head_start = None;
            }
        } else if let Some(tour) = self.head_start_tours.pop() {
            self.archive.offer(&tour, expectation::objectives(&self.instance, &mut self.grid, &tour));
        } else {
            // A step ends early once it has done the dear part: carrying a distribution.
            let _ = (0..256).any(|_| self.branch());
        }
        self.prefixes.is_empty()
    }

    /// Tries one more stop, or backs up. Returns whether that took a distribution.
    #[inline]
    fn branch(&mut self) -> bool {
        let Some(top) = self.prefixes.last_mut() else { return true };
        let Some(next) = members(top.untried).next() else {
            self.back_up_to(self.prefixes.len() - 1);
            return false;
        };
        top.untried ^= bit(next);
        self.work += 1;
        let prefix = extend(&self.bounds, top, next);
        if self.is_hopeless(&prefix) {
            return false;
        }
        self.prefixes.push(prefix);
        let depth = self.prefixes.len() - 1;
        self.prefixes[depth].untried = self.candidates();
        if prefix.left == 0 {
            self.prefixes.push(extend(&self.bounds, &prefix, 0));
            if self.make_exact() {
                let stops = &self.prefixes[1..];
                let tour = stops.iter().filter(|prefix| prefix.place > 0).map(|prefix| prefix.place as u16).collect();
                self.archive.offer(&tour, stops[stops.len() - 1].costs);
                self.back_up_to(self.prefixes.len() - 2);
            }
        } else if prefix.left.count_ones() > EXACT_ABOVE {
            self.make_exact();
        } else {
            return false;
        }
        true
    }

    /// The customers worth trying after the last prefix.
    #[inline]
    fn candidates(&self) -> usize {
        let Prefix { place, left, anchor, run, .. } = self.prefixes[self.prefixes.len() - 1];
        let model = &self.bounds.model;
        let spread_matters_at_end = model.traffic.is_some() && model.sites[0].has_window;
        if left & self.bounds.windowed == 0 && !spread_matters_at_end {
            return self.bounds.next_on_shortest(place, left).map_or(0, bit);
        }
        let order = || self.prefixes.iter().rev().take(run.count_ones() as usize).map(|prefix| prefix.place);
        let is_worth_trying = |&next: &usize| match model.traffic {
            _ if run == 0 => true,
            None => self.runs.last_before(anchor, run, next) == place,
            Some(_) => !self.runs.beats_in_traffic(model, anchor, run, next, order()),
        };
        members(left).filter(is_worth_trying).map(bit).sum()
    }

    #[inline]
    fn is_hopeless(&self, prefix: &Prefix) -> bool {
        self.is_beaten(prefix, |past| larger(past, 0.0))
    }

    /// The sharper and dearer test, for a prefix that has its `distribution`. Only the visits to come take their mean times,
    /// so the spread that has built up counts against every later window.
    fn is_hopeless_with(&self, prefix: &Prefix, distribution: &TimeDistribution) -> bool {
        self.is_beaten(prefix, |past| distribution.lateness(distribution.mean - past, self.grid.slack))
    }

    #[inline]
    fn is_beaten(&self, prefix: &Prefix, late: impl Fn(f64) -> f64) -> bool {
        let best_case = match prefix.place {
            0 => prefix.costs,
            here => self.bounds.best_case(prefix.costs, here, prefix.now, prefix.left, late),
        };
        self.bounds.model.is_off_road(best_case[0])
            || self.archive.covers(&best_case.map(|cost| cost + self.allowance()))
    }

    /// A tour is ruled out if one in the archive is at most this much worse. That uses up part of the tolerance.
    #[inline]
    pub fn allowance(&self) -> f64 {
        TIE * self.bounds.model.scale
    }

    fn back_up_to(&mut self, depth: usize) {
        self.prefixes.truncate(depth);
        self.distributions.truncate(depth);
    }

    /// Gives every prefix its distribution and true costs, unless one turns out hopeless first; then it backs up past that one.
    fn make_exact(&mut self) -> bool {
        while let depth = self.distributions.len()
            && depth < self.prefixes.len()
        {
            let (before, place) = (self.prefixes[depth - 1], self.prefixes[depth].place);
            let (leaving, served) = &mut self.distributions[depth - 1];
            let horizon = self.bounds.horizon(before.left) + self.grid.slack;
            if !std::mem::replace(served, true) {
                leaving.serve(&mut self.grid, before.place, horizon);
            }
            let (mut distribution, model) = (leaving.clone(), &self.bounds.model);
            let (site, drive) = (&model.sites[place], model.drive(before.place, place));
            distribution.drive(&mut self.grid, drive, horizon);
            let matters = place == 0 || self.bounds.windowed & bit(place) != 0;
            let lateness = if matters { distribution.lateness(site.close, self.grid.slack) } else { 0.0 };
            self.prefixes[depth].costs =
                [before.costs[0] + (drive + distribution.wait_until(site.open)), before.costs[1] + lateness];
            self.prefixes[depth].now = distribution.mean + site.service;
            self.distributions.push((distribution, false));
            let mut hopeless = if matters { self.first_hopeless_from(depth) } else { None };
            // The dearer test is worth making unless this prefix is ruled out already.
            if hopeless != Some(depth) && self.is_hopeless_with(&self.prefixes[depth], &self.distributions[depth].0) {
                hopeless = Some(depth);
            }
            if let Some(hopeless) = hopeless {
                self.back_up_to(hopeless);
                return false;
            }
        }
        true
    }

    /// Carries the prefix's true costs down the prefixes after it, and finds the first that can now be ruled out.
    fn first_hopeless_from(&mut self, exact: usize) -> Option<usize> {
        (exact..self.prefixes.len()).find(|&depth| {
            if depth > exact {
                let prefix = self.prefixes[depth];
                self.prefixes[depth] =
                    Prefix { untried: prefix.untried, ..extend(&self.bounds, &self.prefixes[depth - 1], prefix.place) };
            }
            self.is_hopeless(&self.prefixes[depth])
        })
    }
}

/// `prefix` and one more stop, costed with mean service times.
#[inline]
fn extend(bounds: &Bounds, prefix: &Prefix, place: usize) -> Prefix {
    let (site, drive) = (&bounds.model.sites[place], bounds.model.drive(prefix.place, place));
    let arrival = prefix.now + drive;
    let (wait, lateness) = ((site.open - arrival).max(0.0), (arrival - site.close).max(0.0));
    let member = if place == 0 { 0 } else { bit(place) };
    let (anchor, run) = if bounds.windowed & member == 0 { (prefix.anchor, prefix.run | member) } else { (place, 0) };
    let costs = [prefix.costs[0] + (drive + wait), prefix.costs[1] + lateness];
    Prefix { place, left: prefix.left & !member, untried: 0, anchor, run, now: arrival + wait + site.service, costs }
}

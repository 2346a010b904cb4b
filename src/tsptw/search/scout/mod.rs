//! The scout for long days, where simulating every neighbour in full would leave no time to search.
//!
//! It finds the [`shortest_tour`] and drives it in [`passes`]. Then it anneals on a [`forecast`] at one price of lateness
//! after another ([`forecast_annealing`]), as the [`search_order`] has it. Without windows the shortest tour is all there
//! is to find. With windows and no randomness, a [`beam`] search also looks for the earliest punctual finish.

mod beam;
mod change;
mod day_facts;
mod forecast;
mod forecast_annealing;
mod normal;
mod passes;
mod schedule;
mod search_order;
mod shortest_tour;

use crate::Random;
use crate::pareto::{Archive, weigh};
use crate::problem::{Scout, ScoutStep};
use crate::tsptw::{Model, Tour};
use beam::Beam;
use day_facts::DayFacts;
use forecast_annealing::ForecastAnnealing;
use search_order::{Aim, PlannedSearch, SearchOrder};
use shortest_tour::ShortestTour;
use std::sync::Arc;

/// Up to this many customers the walks find the whole front by themselves, and a forecast is at its roughest.
const MOST_UNSCOUTED: usize = 15;
/// From there the scout's share of the budget rises evenly, to its largest at this many customers. The walks keep the
/// rest, to fill in the front and to mend what the forecast got wrong.
const FULLY_SCOUTED: usize = 60;
const LARGEST_SHARE: f64 = 0.85;
/// Without randomness a walk's neighbour costs little, so walks keep up. Without windows they add nothing.
const DETERMINISTIC_SHARE: f64 = 0.5;
const WINDOWLESS_SHARE: f64 = 0.95;

/// The work of a step, in stops forecast or legs looked at: some tens of microseconds.
const STEP_WORK: usize = 4096;
/// A unit of work takes about as long as one stop in this many scenarios, and is charged as that. Without randomness it
/// is charged as one stop.
const SCENARIOS_PER_FORECAST: usize = 32;

#[derive(Clone)]
enum SearchState {
    ShortestTour(ShortestTour),
    ForecastAnnealing(ForecastAnnealing),
}

/// A search under way.
#[derive(Clone)]
struct RunningSearch {
    planned: PlannedSearch,
    search: SearchState,
    /// The run's progress when it began.
    began: f64,
    work: f64,
}

impl RunningSearch {
    /// How far it has got, from 0 to 1 or more, by its work or by its share of the budget.
    fn phase(&self, progress: f64) -> f64 {
        let by_budget = (progress - self.began) / self.planned.share.max(f64::MIN_POSITIVE);
        by_budget.max(self.work / self.planned.most_work)
    }
}

#[derive(Clone)]
pub(super) struct TourScout {
    facts: Arc<DayFacts>,
    has_windows: bool,
    order: SearchOrder,
    running: Option<RunningSearch>,
    beam: Option<Beam>,
    /// How much more work the beam has had than the other searches. They take turns to keep this near zero.
    beam_lead: i64,
    /// Tours that are yet to be handed in, one a step.
    finds: Vec<Tour>,
}

impl TourScout {
    /// `None` for a day that is too short to need one.
    pub fn new(model: &Model) -> Option<Self> {
        let customers = model.sites.len() - 1;
        (customers > MOST_UNSCOUTED).then(|| Self {
            facts: Arc::new(DayFacts::new(model)),
            has_windows: model.sites.iter().any(|site| site.has_window),
            order: SearchOrder::new(customers),
            running: None,
            beam: None,
            beam_lead: 0,
            finds: Vec::new(),
        })
    }

    /// Returns the work done.
    fn advance(&mut self, archive: &Archive<Tour, 2>, progress: f64, random: &mut Random) -> usize {
        if self.has_windows && self.facts.model.deterministic && self.beam_lead <= 0 {
            let beam = self.beam.get_or_insert_with(|| Beam::new(&self.facts, random));
            if !beam.is_retired() {
                let (work, find) = beam.step(&self.facts, best_finish(&self.facts, archive));
                self.finds.extend(find);
                self.beam_lead += work as i64;
                return work;
            }
        }
        let work = self.advance_search(archive, progress, random);
        self.beam_lead -= work as i64;
        work
    }

    fn advance_search(&mut self, archive: &Archive<Tour, 2>, progress: f64, random: &mut Random) -> usize {
        let mut running = self.running.take().unwrap_or_else(|| self.start_search(archive, progress, random));
        let phase = running.phase(progress);
        if self.has_windows && phase >= 1.0 {
            return self.list_finds(&running.search);
        }
        let work = match &mut running.search {
            SearchState::ForecastAnnealing(annealing) => annealing.step(&self.facts, phase, STEP_WORK, random),
            SearchState::ShortestTour(shortest) => shortest.step(&self.facts, STEP_WORK, random),
        };
        if let SearchState::ShortestTour(shortest) = &mut running.search
            && !self.has_windows
            && shortest.take_improvement()
        {
            self.finds.push(shortest.best());
        }
        running.work += work as f64;
        self.running = Some(running);
        work
    }

    fn start_search(&mut self, archive: &Archive<Tour, 2>, progress: f64, random: &mut Random) -> RunningSearch {
        let planned = self.order.next(progress, random);
        let search = match planned.aim {
            Aim::ShortestTour => SearchState::ShortestTour(ShortestTour::new(cheapest(archive, 0.0))),
            Aim::ForecastAnnealing { price, heat } => SearchState::ForecastAnnealing(ForecastAnnealing::new(
                &self.facts,
                cheapest(archive, price),
                price,
                heat,
            )),
        };
        RunningSearch { planned, search, began: progress, work: 0.0 }
    }

    /// Lists what a finished search has found. Returns the work that this took.
    fn list_finds(&mut self, search: &SearchState) -> usize {
        match search {
            SearchState::ForecastAnnealing(annealing) => self.finds.push(annealing.best().clone()),
            SearchState::ShortestTour(shortest) => {
                let mut tour = shortest.best();
                self.finds.push(passes::in_passes(&self.facts, &tour));
                tour.reverse();
                self.finds.push(passes::in_passes(&self.facts, &tour));
            }
        }
        self.finds.len() * self.facts.customers()
    }
}

/// The member that is best at this `price` of a minute late.
fn cheapest(archive: &Archive<Tour, 2>, price: f64) -> &Tour {
    let members = archive.members();
    let cost = |index: usize| weigh(&[1.0, price], &members[index].estimates);
    let best = (0..members.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b)));
    &members[best.unwrap_or(0)].solution
}

/// When the best member with nobody late finishes. Infinite if there is none.
fn best_finish(facts: &DayFacts, archive: &Archive<Tour, 2>) -> f64 {
    let punctual = archive.members().iter().filter(|member| member.estimates[1] == 0.0);
    beam::finish_after(facts, punctual.map(|member| member.estimates[0]).fold(f64::INFINITY, f64::min))
}

impl Scout<Tour, 2> for TourScout {
    fn share(&self) -> f64 {
        if !self.has_windows {
            return WINDOWLESS_SHARE;
        }
        if self.facts.model.deterministic {
            return DETERMINISTIC_SHARE;
        }
        let rise = (self.facts.customers() - MOST_UNSCOUTED) as f64 / (FULLY_SCOUTED - MOST_UNSCOUTED) as f64;
        LARGEST_SHARE * rise.min(1.0)
    }

    fn step(&mut self, archive: &Archive<Tour, 2>, progress: f64, random: &mut Random) -> ScoutStep<Tour> {
        let work = if self.finds.is_empty() { self.advance(archive, progress, random) } else { 0 };
        let stops = if self.facts.model.deterministic { work } else { work * SCENARIOS_PER_FORECAST };
        ScoutStep { evaluations: stops.div_ceil(self.facts.customers()) as u64, find: self.finds.pop() }
    }

    fn copy(&self) -> Box<dyn Scout<Tour, 2>> {
        Box::new(self.clone())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

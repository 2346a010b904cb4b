//! A Pareto local search on [forecast](super::forecast) costs, which proposes what it finds.
//!
//! It first makes greedy choices along many [bearings](super::bearing). Then it visits the points of its own front in turn,
//! and tries their [neighbours](super::exchanges), looking further at each visit. Where forecasts are rough, half of its
//! work goes to selections that may be on the true front although they are not on its own.

use super::bearing::{Bearing, Greedy};
use super::exchanges::{Reach, offer_neighbours};
use super::forecast::Forecast;
use super::front::{Front, ROUNDING};
use super::moves::flip_or_swap;
use crate::Random;
use crate::pareto::Archive;
use crate::portfolio::simulation::model::Model;
use crate::portfolio::simulation::subset::Subset;
use crate::problem::{Scout, ScoutStep};
use std::array::from_fn;

/// For each goal after the first there is a bearing a project, up to this many.
const MOST_BEARINGS: usize = 100;
/// The first bearings each lean on one goal, and weigh the others by this.
const SLIGHT_WEIGHT: f64 = 1e-4;
const LEAST_SHARE_SEEN: f64 = 0.1;
/// With more projects than this, totals are nearly normal, and forecasts need no benefit of the doubt.
const MOST_PROJECTS_IN_DOUBT: usize = 30;
/// A step gives up looking for a doubtful selection after this many.
const DOUBTFUL_TRIES: u64 = 64;

/// How far the first visits to a point look, and then the later ones in turn.
const FIRST_REACHES: [Reach; 2] =
    [Reach { candidates: 5, bundle: 2, blur: 1.0 }, Reach { candidates: 9, bundle: 2, blur: 1.0 }];
const LATER_REACHES: [Reach; 3] = [
    Reach { candidates: 50, bundle: 1, blur: 2.0 },
    Reach { candidates: 8, bundle: 3, blur: 4.0 },
    Reach { candidates: 16, bundle: 2, blur: 4.0 },
];

/// How much the scout's forecasts are relied on.
struct Trust {
    share_of_budget: f64,
    /// See [`Front`].
    grain: f64,
    most_points: usize,
}

/// Without randomness forecasts are exact, and walks add little.
const EXACT: Trust = Trust { share_of_budget: 0.99, grain: ROUNDING, most_points: 10_000 };
/// With it, each proposal takes hundreds of evaluations to judge, and walks find what the forecasts miss.
const ROUGH: Trust = Trust { share_of_budget: 0.3, grain: 1e-4, most_points: 2000 };

#[derive(Clone)]
pub(super) struct PortfolioScout<const R: usize> {
    forecast: Forecast<R>,
    bearings: Vec<Bearing<R>>,
    front: Front<R>,
    share: f64,
    /// The evaluations that are owed to the search for doubtful selections.
    owed_to_doubt: u64,
}

impl<const R: usize> PortfolioScout<R> {
    pub fn new(model: &Model<R>) -> Self {
        let trust = if model.deterministic { EXACT } else { ROUGH };
        Self {
            forecast: Forecast::new(model),
            bearings: Vec::new(),
            front: Front::new(trust.grain, trust.most_points),
            share: trust.share_of_budget,
            owed_to_doubt: 0,
        }
    }

    fn offer(&mut self, chosen: &Subset) {
        self.front.offer(self.forecast.costs(&self.forecast.sums(chosen)), || chosen.clone());
    }

    fn follow_new_bearing(&mut self, random: &mut Random) -> ScoutStep<Subset> {
        let weights = match self.bearings.len() {
            favourite if favourite < R => from_fn(|goal| if goal == favourite { 1.0 } else { SLIGHT_WEIGHT }),
            _ => random.weights(),
        };
        let Greedy { bearing, chosen, evaluations } = Bearing::follow(&self.forecast, weights);
        self.bearings.push(bearing);
        self.offer(&chosen);
        ScoutStep { evaluations, find: Some(chosen) }
    }

    /// Tries the neighbours of a point of the front, and proposes that point.
    fn visit(&mut self, random: &mut Random) -> Option<ScoutStep<Subset>> {
        let entry = self.front.visit(random)?;
        let visits = entry.visits as usize;
        let reach = *FIRST_REACHES.get(visits).unwrap_or(&LATER_REACHES[visits % LATER_REACHES.len()]);
        let costs = self.forecast.costs(&self.forecast.sums(&entry.chosen));
        // A later visit sees only some of the bearings, so it may face a little to one side.
        let share_seen = if visits < FIRST_REACHES.len() { 1.0 } else { random.log_uniform(LEAST_SHARE_SEEN, 1.0) };
        let seen = self.bearings.iter().filter(|_| random.unit() < share_seen);
        let bearing = seen.min_by(|a, b| a.gap(&costs).total_cmp(&b.gap(&costs)))?;
        let evaluations = offer_neighbours(&self.forecast, &entry.chosen, bearing, reach, &mut self.front, random);
        let model = &self.forecast.model;
        if !model.deterministic && model.affordable.len() <= MOST_PROJECTS_IN_DOUBT {
            self.owed_to_doubt += evaluations;
        }
        Some(ScoutStep { evaluations, find: Some(entry.chosen) })
    }

    /// Looks for a neighbour of `member` that would be on the front if its forecast were a little too high.
    fn find_doubtful(&self, member: &Subset, random: &mut Random) -> ScoutStep<Subset> {
        let errors = self.forecast.errors();
        let mut neighbour = member.clone();
        for evaluations in 1..=DOUBTFUL_TRIES {
            neighbour.clone_from(member);
            flip_or_swap(&self.forecast.model, &mut neighbour, random);
            let costs = self.forecast.costs(&self.forecast.sums(&neighbour));
            let doubt = random.unit();
            // Taking off more than the cost would put every selection that is safe in this goal on the front.
            let hoped_for = from_fn(|r| costs[r] - doubt * errors[r].min(costs[r].abs()));
            if self.front.winner_over(&hoped_for).is_none() {
                return ScoutStep { evaluations, find: Some(neighbour) };
            }
        }
        ScoutStep { evaluations: DOUBTFUL_TRIES, find: None }
    }
}

impl<const R: usize> Scout<Subset, R> for PortfolioScout<R> {
    fn share(&self) -> f64 {
        self.share
    }

    fn step(&mut self, archive: &Archive<Subset, R>, _: f64, random: &mut Random) -> ScoutStep<Subset> {
        let projects = self.forecast.model.affordable.len();
        if self.bearings.len() < R + (R - 1) * projects.min(MOST_BEARINGS) {
            return self.follow_new_bearing(random);
        }
        let members = archive.members();
        let member = &members[random.below(members.len())].solution;
        if self.owed_to_doubt > 0 {
            let step = self.find_doubtful(member, random);
            self.owed_to_doubt = self.owed_to_doubt.saturating_sub(step.evaluations);
            return step;
        }
        // This is how it learns what the walks have found.
        self.offer(member);
        self.visit(random).unwrap_or(ScoutStep { evaluations: 1, find: None })
    }

    fn copy(&self) -> Box<dyn Scout<Subset, R>> {
        Box::new(self.clone())
    }
}

//! An ant colony's pheromone, as the page draws it for each problem.

use super::models::RunModel;
use crate::pareto::weigh;
use crate::run::insight::{Fork, Insight, MOST_DRAWN, Pheromone, ProjectPheromone, Trail};
use crate::solvers::{SpAco, SpAcoParameters, ant_rule};
use crate::{portfolio, tsptw};
use std::array::from_fn;

/// The top of the pheromone's scale stays within these, so that the 1 which every road starts with is thin but visible.
const CEILINGS: std::ops::RangeInclusive<f64> = 4.0..=20.0;
const LONGEST_WALK_SHOWN: usize = 30;

pub(super) trait ShowsTrails<const R: usize>: RunModel<R> {
    fn show_trails(&self, search: &SpAco<Self, R>, insight: &mut Insight);
}

impl ShowsTrails<2> for tsptw::Model {
    fn show_trails(&self, search: &SpAco<Self, 2>, insight: &mut Insight) {
        insight.pheromone = Some(on_roads(search));
        if search.period > 0 && search.round > 0 {
            insight.forks = forks(search, self);
        }
    }
}

impl<const R: usize> ShowsTrails<R> for portfolio::Model<R> {
    fn show_trails(&self, search: &SpAco<Self, R>, insight: &mut Insight) {
        insight.project_pheromone = Some(on_projects(search, self));
    }
}

/// On a portfolio, pheromone lies on the nodes. Each project's is given against the mean of all projects.
fn on_projects<const R: usize>(
    search: &SpAco<portfolio::Model<R>, R>,
    model: &portfolio::Model<R>,
) -> ProjectPheromone {
    let of_project = |(node, &pheromone): (usize, &[f64; R])| model.project_at(node).map(|_| pheromone);
    let levels: Vec<[f64; R]> = search.colony.pheromone.iter().enumerate().filter_map(of_project).collect();
    let means: [f64; R] = from_fn(|goal| levels.iter().map(|level| level[goal]).sum::<f64>() / levels.len() as f64);
    let weights = if search.period > 0 { search.weights } else { [1.0; R] };
    ProjectPheromone {
        by_project: levels.iter().map(|level| (0..R).map(|goal| level[goal] / means[goal]).collect()).collect(),
        blend: levels.iter().map(|level| weigh(&weights, level) / weigh(&weights, &means)).collect(),
    }
}

fn on_roads(search: &SpAco<tsptw::Model, 2>) -> Pheromone {
    let colony = &search.colony;
    let keep_strongest = |roads: &mut Vec<Trail>| {
        roads.sort_by(|a, b| (a.driving + a.lateness).total_cmp(&(b.driving + b.lateness)));
        roads.drain(..roads.len().saturating_sub(MOST_DRAWN));
    };
    let mut roads = Vec::new();
    // No ant stays put, so the diagonal holds what is left on a road that none has used.
    let unused: f64 = colony.pheromone[0].iter().sum();
    let mut threshold = if colony.pheromone.len() <= MOST_DRAWN { 0.0 } else { unused };
    for (arc, &[driving, lateness]) in colony.pheromone.iter().enumerate() {
        if driving + lateness <= threshold {
            continue;
        }
        let (from, to) = ((arc / colony.nodes) as u16, (arc % colony.nodes) as u16);
        if to != from && to != 0 {
            roads.push(Trail { from, to, driving, lateness, blend: weigh(&search.weights, &[driving, lateness]) });
        }
        if roads.len() == 4 * MOST_DRAWN {
            keep_strongest(&mut roads);
            threshold = roads[0].driving + roads[0].lateness;
        }
    }
    keep_strongest(&mut roads);
    // A road that every tour uses gains half of each deposit on average, and settles where that equals what fades.
    let SpAcoParameters { evaporation, best_deposit, round_deposit, .. } = search.parameters;
    let settled = 0.5 * (best_deposit + round_deposit) / evaporation.max(f64::MIN_POSITIVE);
    Pheromone { ceiling: settled.round().clamp(*CEILINGS.start(), *CEILINGS.end()), roads }
}

/// The latest ant's walk, with the chances that the rule p ∝ τ · η now gives at each of its stops.
fn forks(search: &SpAco<tsptw::Model, 2>, model: &tsptw::Model) -> Vec<Fork> {
    let walk = &search.ant.walk;
    if walk.len() > LONGEST_WALK_SHOWN {
        return Vec::new();
    }
    let fork = |stop: usize| {
        let chances = ant_rule::chances(model, &search.colony, search.parameters.visibility == 1, &walk[..stop]);
        Fork {
            chances: chances.into_iter().map(|(next, chance)| (next as u16, chance)).collect(),
            taken: walk[stop] as u16,
        }
    };
    (0..walk.len()).map(fork).collect()
}

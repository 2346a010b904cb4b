//! A solver's inner state, read off for drawing. Solvers do no extra work for it.

use super::Run;
use super::engine::Method;
use super::narration::narrate;
use crate::pareto::order_by;
use crate::solvers::SpAco;
use crate::solvers::pls::Event;
use crate::tsptw::{Model, Point, Tour};
use serde::{Deserialize, Serialize};

/// The most arcs of a pheromone matrix, and the most ants, that are worth drawing.
const MOST_DRAWN: usize = 400;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Insight {
    /// The line of the pseudocode that ran last, and what it did.
    pub line: usize,
    pub sentence: String,
    /// The current weights on the objectives.
    pub weights: Option<Point>,
    /// The round's ants, or the population.
    pub crowd: Vec<Point>,
    /// Points of note in objective space, with a caption each.
    pub marks: Vec<(Point, String)>,
    /// The tour that is being looked at.
    pub tour: Tour,
    /// The pheromone for each objective, then their blend.
    pub trails: Vec<Trails>,
    pub annealing: Option<Annealing>,
}

/// A pheromone matrix: its range, and its strongest arcs, weakest first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trails {
    pub least: f64,
    pub most: f64,
    pub arcs: Vec<(u16, u16, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Annealing {
    /// Each search point's position and weights.
    pub points: Vec<(Point, Point)>,
    /// The first, the current, the archive's and the last temperature.
    pub temperatures: [f64; 4],
    pub moves: u64,
    pub accepted: u64,
    /// The last move: from, to, and whether it was accepted.
    pub last: Option<(Point, Point, bool)>,
}

impl Run {
    pub(crate) fn insight(&self) -> Insight {
        let (line, sentence) = narrate(&self.engine.method);
        let mut insight = Insight { line, sentence, ..Insight::default() };
        match &self.engine.method {
            Method::SpAco(colony) => describe_colony(colony, &mut insight),
            Method::Spsa(search) => {
                let [first, last] = [search.parameters.start_temperature, search.parameters.end_temperature];
                insight.annealing = Some(Annealing {
                    points: search.points.iter().map(|point| (point.position, point.weights)).collect(),
                    temperatures: [
                        first * search.scale,
                        search.temperature,
                        search.archive_temperature(),
                        last * search.scale,
                    ],
                    moves: search.moves,
                    accepted: search.accepted,
                    last: search.last.map(|last| (last.from, last.to, last.accepted)),
                });
                insight.tour = search.last.map(|last| search.points[last.point].solution.clone()).unwrap_or_default();
            }
            Method::Random(search) => {
                if let Some((tour, offer)) = &search.last {
                    (insight.tour, insight.marks) = (tour.clone(), vec![(offer.estimates, "this tour".into())]);
                }
            }
            Method::Nsga2(search) => {
                insight.crowd = search.parents.iter().map(|parent| parent.estimates).collect();
                if let Some(child) = search.children.last() {
                    (insight.tour, insight.marks) = (child.solution.clone(), vec![(child.estimates, "child".into())]);
                }
            }
            Method::Pls(search) => {
                if let Some(walk) = &search.walk {
                    (insight.weights, insight.marks) = (walk.weights, vec![(walk.position(), "walk".into())]);
                }
                if let Event::Tried { costs, moved: false, .. } = search.last {
                    insight.marks.push((costs, "neighbour".into()));
                }
            }
            Method::BruteForce(_) | Method::Exact(_) => {}
        }
        insight
    }
}

fn describe_colony(search: &SpAco<Model, 2>, insight: &mut Insight) {
    let colony = &search.colony;
    let layers: [&dyn Fn(usize) -> f64; 3] =
        [&|arc| colony.pheromone[arc][0], &|arc| colony.pheromone[arc][1], &|arc| {
            crate::pareto::weigh(&search.weights, &colony.pheromone[arc])
        }];
    insight.trails = layers.into_iter().map(|strength| trails(colony.nodes, strength)).collect();
    if search.period == 0 {
        return;
    }
    insight.weights = Some(search.weights);
    if search.round > 0 {
        let walking = search.done == crate::solvers::sp_aco::Stage::Ant;
        insight.crowd = search.round_costs.iter().rev().take(MOST_DRAWN).copied().collect();
        insight.tour = if walking { &search.ant } else { &search.best }.solution.clone();
        insight.marks.push((search.winner.costs, if walking { "leader" } else { "round winner" }.into()));
        if walking && search.ant.walk != search.winner.walk {
            insight.marks.push((search.ant.costs, "this ant".into()));
        }
        if let Some(offer) =
            search.offer.filter(|_| search.round > 1 || search.done == crate::solvers::sp_aco::Stage::Archive)
        {
            insight.marks.push((offer.estimates, "period's best".into()));
        }
    }
}

fn trails(nodes: usize, strength: &dyn Fn(usize) -> f64) -> Trails {
    // No ant stays put or walks into the depot, so the diagonal is never reinforced and holds the least value.
    let least = strength(0);
    let mut arcs: Vec<(u16, u16, f64)> = Vec::new();
    let mut threshold = least;
    let strongest = |arcs: &[(u16, u16, f64)]| -> Vec<(u16, u16, f64)> {
        let order = order_by(arcs.len(), |index| arcs[index].2);
        order[order.len().saturating_sub(MOST_DRAWN)..].iter().map(|&index| arcs[index]).collect()
    };
    for arc in 0..nodes * nodes {
        if strength(arc) > threshold {
            arcs.push(((arc / nodes) as u16, (arc % nodes) as u16, strength(arc)));
            if arcs.len() == 4 * MOST_DRAWN {
                arcs = strongest(&arcs);
                threshold = arcs[0].2;
            }
        }
    }
    let arcs = strongest(&arcs);
    Trails { least, most: arcs.last().map_or(least, |arc| arc.2), arcs }
}

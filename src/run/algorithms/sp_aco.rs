//! SP-ACO on tours.

use super::phrases::{costs, weight};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::pareto::weigh;
use crate::run::insight::{Fork, Insight, Line, MOST_DRAWN, Pheromone, Trail};
use crate::solvers::ant_rule;
use crate::solvers::sp_aco::{SpAcoStage, Tournament};
use crate::solvers::{Offer, SpAco, SpAcoParameters};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::tsptw::{Model, Point};
use crate::words::numbers::amount;
use crate::words::{Phrase, phrase, sentences};

const START: Line = Line::new(0, phrase!("sp-aco-line-start"));
const PERIOD: Line = Line::new(0, phrase!("sp-aco-line-period"));
const ROUND: Line = Line::new(1, phrase!("sp-aco-line-round"));
const ANT: Line = Line::new(2, phrase!("sp-aco-line-ant"));
const TOURNAMENT: Line = Line::new(2, phrase!("sp-aco-line-tournament"));
const LAY: Line = Line::new(2, phrase!("sp-aco-line-lay"));
const ARCHIVE: Line = Line::new(2, phrase!("sp-aco-line-archive"));

/// Besides weighing every road at every stop, a step touches each stop about this many times.
const OTHER_PASSES: u64 = 20;

/// The top of the pheromone's scale stays within these, so that the 1 which every road starts with is thin but visible.
const CEILINGS: std::ops::RangeInclusive<f64> = 4.0..=20.0;
const LONGEST_WALK_SHOWN: usize = 30;

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "sp-aco",
    label: Phrase::symbol("SP-ACO"),
    nickname: phrase!("sp-aco-nickname"),
    about: phrase!("sp-aco-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Pheromone,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Blue,
    parameters: SpAcoParameters::table,
    grains: &[phrase!("sp-aco-step-ant"), phrase!("sp-aco-step-round"), phrase!("sp-aco-step-period")],
    pseudocode: &[START, PERIOD, ROUND, ANT, TOURNAMENT, LAY, ARCHIVE],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(SpAco::new(task.model, SpAcoParameters::from_values(task.values))?)),
    obstacle,
};

type Search = SpAco<Model, 2>;

fn obstacle(values: Values, resources: &Resources) -> Option<Phrase> {
    let parameters = SpAcoParameters::from_values(values);
    let each_round = f64::from(parameters.ants_per_round) + resources.price(parameters.archive_sample);
    let tournament = |round: u32| 2.0 * resources.price(parameters.tournament_growth * round);
    let tournaments: f64 = (2..=parameters.rounds_per_period).map(tournament).sum();
    let period = f64::from(parameters.rounds_per_period) * each_round + tournaments;
    if parameters.periods == 1 || period >= resources.evaluations {
        return Some(phrase!("sp-aco-obstacle-one-period"));
    }
    let lays_nothing = parameters.best_deposit == 0.0 && parameters.round_deposit == 0.0;
    lays_nothing.then_some(phrase!("sp-aco-obstacle-no-deposit"))
}

impl Method for Search {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &Model) -> Insight {
        let mut insight = narrate(self);
        insight.pheromone = Some(pheromone(self));
        insight.outlook = phrase!("sp-aco-outlook");
        insight.weights = (self.period > 0).then_some(self.weights);
        if self.period > 0 && self.round > 0 {
            show_round(self, &mut insight);
            insight.forks = forks(self, model);
        }
        insight
    }

    fn has_ended(&self, grain: Grain) -> bool {
        match grain {
            Grain::Small => true,
            Grain::Medium => self.done == SpAcoStage::Archive,
            Grain::Large => self.done == SpAcoStage::Archive && self.round == self.parameters.rounds_per_period,
        }
    }

    fn shortfall(&self) -> Option<Phrase> {
        (self.period <= 1).then_some(phrase!("sp-aco-shortfall"))
    }

    fn stops_per_step(&self, customers: u64) -> u64 {
        customers * (customers + OTHER_PASSES)
    }
}

fn pheromone(search: &Search) -> Pheromone {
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
fn forks(search: &Search, model: &Model) -> Vec<Fork> {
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

fn show_round(search: &Search, insight: &mut Insight) {
    insight.crowd = search.round_costs.iter().rev().take(MOST_DRAWN).copied().collect();
    insight.tour = search.ant.solution.clone();
    if search.done == SpAcoStage::Ant {
        insight.marks.push((search.winner.costs, phrase!("sp-aco-mark-leader")));
        if search.ant.walk != search.winner.walk {
            insight.marks.push((search.ant.costs, phrase!("sp-aco-mark-ant")));
        }
    } else {
        insight.marks.push((search.winner.costs, phrase!("sp-aco-mark-winner")));
    }
    let offer_is_this_periods = search.round > 1 || search.done == SpAcoStage::Archive;
    if let Some(offer) = search.offer.filter(|_| offer_is_this_periods) {
        insight.marks.push((offer.estimates, phrase!("sp-aco-mark-best")));
    }
}

fn narrate(search: &Search) -> Insight {
    match (search.done, &search.offer) {
        (SpAcoStage::Weights, _) => Insight::saying(PERIOD, narrate_weights(search)),
        (SpAcoStage::Ant, _) => Insight::saying(ANT, narrate_ant(search)),
        (SpAcoStage::Tournament, _) => Insight::saying(TOURNAMENT, narrate_tournament(search)),
        (SpAcoStage::Pheromone, _) => Insight::saying(LAY, narrate_pheromone(&search.parameters)),
        (SpAcoStage::Archive, Some(offer)) => {
            Insight::saying(ARCHIVE, sentences([narrate_tournament(search), narrate_offer(offer)]))
        }
        (SpAcoStage::Archive, None) => Insight::saying(START, phrase!("sp-aco-start")),
    }
}

fn weighted_cost(search: &Search, costs: &Point) -> Phrase {
    amount(weigh(&search.weights, costs))
}

fn narrate_weights(search: &Search) -> Phrase {
    let [effort, lateness] = search.weights.map(weight);
    phrase!("sp-aco-weights", period = search.period, effort = effort, lateness = lateness)
}

fn narrate_ant(search: &Search) -> Phrase {
    let ants = search.parameters.ants_per_round;
    let cost = weighted_cost(search, &search.ant.costs);
    if search.ant.walk == search.winner.walk {
        return phrase!("sp-aco-ant-leads", ant = search.ants, ants = ants, cost = cost);
    }
    let best = weighted_cost(search, &search.winner.costs);
    phrase!("sp-aco-ant-trails", ant = search.ants, ants = ants, cost = cost, best = best)
}

fn narrate_tournament(search: &Search) -> Phrase {
    let Some(Tournament { challenger, holder, scenarios: days }) = search.tournament else {
        return phrase!("sp-aco-unopposed", cost = weighted_cost(search, &search.winner.costs));
    };
    let takes_over = challenger < holder;
    let [challenger, holder] = [challenger, holder].map(amount);
    let round = search.round;
    if takes_over {
        phrase!("sp-aco-takes-over", days = days, round = round, challenger = challenger, holder = holder)
    } else {
        phrase!("sp-aco-does-not-take-over", days = days, round = round, challenger = challenger, holder = holder)
    }
}

fn narrate_pheromone(parameters: &SpAcoParameters) -> Phrase {
    let SpAcoParameters { evaporation, best_deposit, round_deposit, .. } = parameters;
    phrase!("sp-aco-fades", share = evaporation, best = best_deposit, winner = round_deposit)
}

fn narrate_offer(offer: &Offer<2>) -> Phrase {
    if offer.admitted {
        phrase!("sp-aco-best-admitted", costs = costs(offer.estimates))
    } else {
        phrase!("sp-aco-best-refused", costs = costs(offer.estimates))
    }
}

//! SP-ACO on tours.

use super::phrases::{days, offered, weights};
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Values};
use crate::pareto::weigh;
use crate::run::insight::{Fork, Insight, MOST_DRAWN, Pheromone, Trail};
use crate::solvers::ant_rule;
use crate::solvers::sp_aco::{SpAcoStage, Tournament};
use crate::solvers::{SpAco, SpAcoParameters};
use crate::text::amount;
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::tsptw::{Model, Point};
use crate::words::Phrase;

const START: &str = "Put pheromone 1 on every road";
const PERIOD: &str = "Each period: draw weights for the two goals";
const ROUND: &str = " Each round: draw one random day";
const ANT: &str = "  Each ant: follow the pheromone; the cheapest on that day wins";
const TOURNAMENT: &str = "  Tournament: the winner against the period's best";
const LAY: &str = "  Fade all pheromone; lay more on those two tours";
const ARCHIVE: &str = "  Test the best on many days; archive it if unbeaten";

/// Besides weighing every road at every stop, a step touches each stop about this many times.
const OTHER_PASSES: u64 = 20;

const OUTLOOK: &str = "Each ant picks its next road by chance. Good tours leave a trail (pheromone) that makes their \
    roads a little more likely. One ant of thousands is shown slowly.";
/// The top of the pheromone's scale stays within these, so that the 1 which every road starts with is thin but visible.
const CEILINGS: std::ops::RangeInclusive<f64> = 4.0..=20.0;
const LONGEST_WALK_SHOWN: usize = 30;

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "sp-aco",
    label: Phrase::symbol("SP-ACO"),
    nickname: Phrase::symbol("ant colony"),
    about: Phrase::symbol("The paper's ant colony: ants build tours, and good ones leave pheromone for the next."),
    slow_start: Phrase::NOTHING,
    agents: Some("ants"),
    mechanism: Mechanism::Pheromone,
    coverage: Coverage::WithinBudget,
    family: Family::Paper,
    hue: Hue::Blue,
    parameters: SpAcoParameters::table,
    grains: &["ant", "round", "period"],
    pseudocode: &[START, PERIOD, ROUND, ANT, TOURNAMENT, LAY, ARCHIVE],
    most_customers: MOST_CUSTOMERS,
    start: |task| Ok(Box::new(SpAco::new(task.model, SpAcoParameters::from_values(task.values))?)),
    obstacle,
};

type Search = SpAco<Model, 2>;

fn obstacle(values: Values, resources: &Resources) -> Option<String> {
    let parameters = SpAcoParameters::from_values(values);
    let each_round = f64::from(parameters.ants_per_round) + resources.price(parameters.archive_sample);
    let tournament = |round: u32| 2.0 * resources.price(parameters.tournament_growth * round);
    let tournaments: f64 = (2..=parameters.rounds_per_period).map(tournament).sum();
    let period = f64::from(parameters.rounds_per_period) * each_round + tournaments;
    if parameters.periods == 1 || period >= resources.evaluations {
        return Some("SP-ACO will end in its first period, so it will try only one weighting of the two goals".into());
    }
    let lays_nothing = parameters.best_deposit == 0.0 && parameters.round_deposit == 0.0;
    lays_nothing.then(|| "SP-ACO lays no pheromone with both deposits at 0, so its ants cannot learn".into())
}

impl Method for Search {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &Model) -> Insight {
        let mut insight = narrate(self);
        insight.pheromone = Some(pheromone(self));
        insight.outlook = OUTLOOK.into();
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

    fn shortfall(&self) -> Option<&'static str> {
        (self.period <= 1)
            .then_some("SP-ACO ended in its first period, so it tried only one weighting of the two goals")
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
        insight.marks.push((search.winner.costs, "leader".into()));
        if search.ant.walk != search.winner.walk {
            insight.marks.push((search.ant.costs, "this ant".into()));
        }
    } else {
        insight.marks.push((search.winner.costs, "round winner".into()));
    }
    let offer_is_this_periods = search.round > 1 || search.done == SpAcoStage::Archive;
    if let Some(offer) = search.offer.filter(|_| offer_is_this_periods) {
        insight.marks.push((offer.estimates, "period's best".into()));
    }
}

fn narrate(search: &Search) -> Insight {
    match (search.done, &search.offer) {
        (SpAcoStage::Weights, _) => {
            Insight::saying(PERIOD, format!("Period {} puts weight {}.", search.period, weights(search.weights)))
        }
        (SpAcoStage::Ant, _) => Insight::saying(ANT, narrate_ant(search)),
        (SpAcoStage::Tournament, _) => Insight::saying(TOURNAMENT, format!("{}.", narrate_tournament(search))),
        (SpAcoStage::Pheromone, _) => {
            let SpAcoParameters { evaporation, best_deposit, round_deposit, .. } = search.parameters;
            let gains = format!("the best tour's roads gain {best_deposit} and the winner's {round_deposit}");
            Insight::saying(
                LAY,
                format!("The trail (pheromone) on every road fades by a share of {evaporation}; {gains}."),
            )
        }
        (SpAcoStage::Archive, Some(offer)) => {
            Insight::saying(ARCHIVE, format!("{}; the best {}.", narrate_tournament(search), offered(offer)))
        }
        (SpAcoStage::Archive, None) => Insight::saying(START, "Every road starts with the same pheromone."),
    }
}

fn weighted_cost(search: &Search, costs: &Point) -> String {
    amount(weigh(&search.weights, costs))
}

fn narrate_ant(search: &Search) -> String {
    let standing = if search.ant.walk == search.winner.walk {
        "leads the round".into()
    } else {
        format!("trails the leader's {}", weighted_cost(search, &search.winner.costs))
    };
    format!(
        "Ant {} of {} has a weighted cost of {} on this round's day, and {standing}.",
        search.ants,
        search.parameters.ants_per_round,
        weighted_cost(search, &search.ant.costs)
    )
}

fn narrate_tournament(search: &Search) -> String {
    let Some(Tournament { challenger, holder, scenarios }) = search.tournament else {
        let cost = weighted_cost(search, &search.winner.costs);
        return format!("Round 1's winner, at {cost}, becomes the period's best unopposed");
    };
    format!(
        "Over {}, round {}'s winner costs {} against the best tour's {}, so it {}",
        days(scenarios),
        search.round,
        amount(challenger),
        amount(holder),
        if challenger < holder { "takes over" } else { "does not take over" }
    )
}

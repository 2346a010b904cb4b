//! SP-ACO, as a method.

use super::models::{RunModel, on_any_model};
use super::trails::ShowsTrails;
use super::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Stepper, Values, Wording};
use crate::pareto::costs::Costs;
use crate::pareto::weigh;
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Insight, Line, MOST_DRAWN};
use crate::solvers::sp_aco::{SpAcoStage, Tournament};
use crate::solvers::{SpAco, SpAcoParameters};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::{Phrase, phrase, sentences};

const START: Line = Line::new(0, phrase!("sp-aco-line-start"));
const PERIOD: Line = Line::new(0, phrase!("sp-aco-line-period"));
const ROUND: Line = Line::new(1, phrase!("sp-aco-line-round"));
const ANT: Line = Line::new(2, phrase!("sp-aco-line-ant"));
const TOURNAMENT: Line = Line::new(2, phrase!("sp-aco-line-tournament"));
const LAY: Line = Line::new(2, phrase!("sp-aco-line-lay"));
const ARCHIVE: Line = Line::new(2, phrase!("sp-aco-line-archive"));

/// Besides weighing every arc at every node, a step touches each node about this many times.
const OTHER_PASSES: u64 = 20;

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
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| SpAco::new(&model, SpAcoParameters::from_values(task.values))?),
    obstacle,
};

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

impl<M: ShowsTrails<R>, const R: usize> Method<M, R> for SpAco<M, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, model: &M, wording: &Wording) -> Insight {
        let mut insight = narrate(self, wording);
        model.show_trails(self, &mut insight);
        insight.outlook = phrase!("sp-aco-outlook");
        insight.weights = (self.period > 0).then_some(self.weights.into());
        if self.period > 0 && self.round > 0 {
            show_round(self, model, &mut insight);
        }
        insight
    }
}

impl<M: RunModel<R>, const R: usize> Stepper for SpAco<M, R> {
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

    fn parts_per_step(&self, size: u64) -> u64 {
        size * (size + OTHER_PASSES)
    }
}

fn show_round<M: RunModel<R>, const R: usize>(search: &SpAco<M, R>, model: &M, insight: &mut Insight) {
    insight.crowd = search.round_costs.iter().rev().take(MOST_DRAWN).copied().map(Costs::from).collect();
    insight.solution = model.numbers(&search.ant.solution);
    if search.done == SpAcoStage::Ant {
        insight.marks.push((search.winner.costs.into(), phrase!("sp-aco-mark-leader")));
        if search.ant.walk != search.winner.walk {
            insight.marks.push((search.ant.costs.into(), phrase!("sp-aco-mark-ant")));
        }
    } else {
        insight.marks.push((search.winner.costs.into(), phrase!("sp-aco-mark-winner")));
    }
    let offer_is_this_periods = search.round > 1 || search.done == SpAcoStage::Archive;
    if let Some(offer) = search.offer.filter(|_| offer_is_this_periods) {
        insight.marks.push((offer.estimates.into(), phrase!("sp-aco-mark-best")));
    }
}

fn narrate<M: RunModel<R>, const R: usize>(search: &SpAco<M, R>, wording: &Wording) -> Insight {
    match (search.done, &search.offer) {
        (SpAcoStage::Weights, _) => Insight::saying(PERIOD, narrate_weights(search, wording)),
        (SpAcoStage::Ant, _) => Insight::saying(ANT, narrate_ant(search, wording)),
        (SpAcoStage::Tournament, _) => Insight::saying(TOURNAMENT, narrate_tournament(search, wording)),
        (SpAcoStage::Pheromone, _) => Insight::saying(LAY, narrate_pheromone(&search.parameters)),
        (SpAcoStage::Archive, Some(offer)) => {
            let verdict = narrate_offer(offer.admitted, wording.costs(&offer.estimates));
            Insight::saying(ARCHIVE, sentences([narrate_tournament(search, wording), verdict]))
        }
        (SpAcoStage::Archive, None) => Insight::saying(START, phrase!("sp-aco-start")),
    }
}

fn narrate_weights<M: RunModel<R>, const R: usize>(search: &SpAco<M, R>, wording: &Wording) -> Phrase {
    phrase!("sp-aco-weights", period = search.period, weights = wording.weights(&search.weights))
}

fn narrate_ant<M: RunModel<R>, const R: usize>(search: &SpAco<M, R>, wording: &Wording) -> Phrase {
    let ants = search.parameters.ants_per_round;
    let cost = wording.weighted(weigh(&search.weights, &search.ant.costs));
    if search.ant.walk == search.winner.walk {
        return phrase!("sp-aco-ant-leads", ant = search.ants, ants = ants, cost = cost);
    }
    let best = wording.weighted(weigh(&search.weights, &search.winner.costs));
    phrase!("sp-aco-ant-trails", ant = search.ants, ants = ants, cost = cost, best = best)
}

fn narrate_tournament<M: RunModel<R>, const R: usize>(search: &SpAco<M, R>, wording: &Wording) -> Phrase {
    let Some(Tournament { challenger, holder, scenarios: days }) = search.tournament else {
        return phrase!("sp-aco-unopposed", cost = wording.weighted(weigh(&search.weights, &search.winner.costs)));
    };
    let takes_over = challenger < holder;
    let [challenger, holder] = [challenger, holder].map(|cost| wording.weighted(cost));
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

fn narrate_offer(is_admitted: bool, costs: Phrase) -> Phrase {
    if is_admitted {
        phrase!("sp-aco-best-admitted", costs = costs)
    } else {
        phrase!("sp-aco-best-refused", costs = costs)
    }
}

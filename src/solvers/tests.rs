//! The paper's two figures, step by step, on a problem small enough to follow by hand.

use super::ants::AntBatch;
use super::colony::Colony;
use super::sp_aco::SpAcoStage;
use super::*;
use crate::Random;
use crate::pareto::weigh;
use crate::problem::{ConstructionGraph, Neighbourhood};

/// Pick one of three options. A scenario adds the same noise to every cost, so only common scenarios compare exactly.
#[derive(Clone)]
struct Pick {
    noise: f64,
}

const COSTS: [[f64; 2]; 3] = [[1.0, 5.0], [4.0, 2.0], [6.0, 6.0]];

impl Problem<2> for Pick {
    type Solution = usize;
    type Scenarios = f64;

    fn size(&self) -> usize {
        1
    }

    fn random_solution(&self, random: &mut Random) -> usize {
        random.below(3)
    }

    fn draw(&self, _: usize, random: &mut Random, shift: &mut f64) {
        *shift = self.noise * random.unit();
    }

    fn simulate(&self, option: &usize, shift: &f64) -> [f64; 2] {
        COSTS[*option].map(|cost| cost + shift)
    }
}

impl ConstructionGraph<2> for Pick {
    fn nodes(&self) -> usize {
        4
    }

    fn is_feasible(&self, walk: &[usize], _: usize) -> bool {
        walk.is_empty()
    }

    fn visibility(&self, _: &[usize], next: usize) -> f64 {
        [4.0, 1.0, 1.0][next - 1]
    }

    fn decode(&self, walk: &[usize], option: &mut usize) {
        *option = walk[0] - 1;
    }
}

impl Neighbourhood<2> for Pick {
    fn random_move(&self, option: &mut usize, random: &mut Random) {
        *option = (*option + 1 + random.below(2)) % 3;
    }

    fn cost_scale(&self) -> f64 {
        2.0
    }
}

fn evaluator(noise: f64) -> Evaluator<Pick, 2> {
    Evaluator::new(Pick { noise }, 5, 100_000_000)
}

fn colony(parameters: SpAcoParameters) -> SpAco<Pick, 2> {
    SpAco::new(&Pick { noise: 0.0 }, parameters).unwrap()
}

#[test]
fn defaults_are_the_papers_tuned_values() {
    let (aco, sa) = (SpAcoParameters::default(), SpsaParameters::default());
    assert_eq!((aco.rounds_per_period, aco.ants_per_round, aco.archive_sample, aco.visibility), (10, 200, 2000, 0));
    assert_eq!((aco.evaporation, aco.best_deposit, aco.round_deposit), (0.00005, 0.0005, 0.000005));
    assert_eq!(
        (sa.search_points, sa.archive_sample, sa.move_sample, sa.move_sample_growth, sa.weight_sample),
        (10, 500, 1, 1, 1)
    );
    assert_eq!(
        (sa.weight_factor, sa.cooling, sa.most_moves, RandomSearchParameters::default().sample_size),
        (1.1, 0.9, 4, 200)
    );
}

#[test]
fn sp_aco_goes_through_figure_1_and_pays_for_each_stage() {
    let mut search = colony(SpAcoParameters {
        rounds_per_period: 2,
        ants_per_round: 2,
        archive_sample: 100,
        periods: 1,
        ..Default::default()
    });
    let (mut evaluator, mut stages) = (evaluator(0.0), Vec::new());
    while search.step(&mut evaluator).is_ok() {
        stages.push((search.done, evaluator.spent()));
    }
    use SpAcoStage::*;
    // Round 1 has no tournament. Round 2's is 5 · 2 scenarios for each of two solutions.
    let first = [(Weights, 0), (Ant, 1), (Ant, 2), (Tournament, 2), (Pheromone, 2), (Archive, 102)];
    assert_eq!(
        stages,
        [&first[..], &[(Ant, 103), (Ant, 104), (Tournament, 124), (Pheromone, 124), (Archive, 224)]].concat()
    );
}

#[test]
fn the_round_and_the_tournament_go_to_the_lower_weighted_cost_on_common_scenarios() {
    let mut search = colony(SpAcoParameters { ants_per_round: 2, ..Default::default() });
    let (mut evaluator, mut walked, mut holder, mut takeovers) = (evaluator(1000.0), Vec::new(), 0, 0);
    while search.period < 40 {
        search.step(&mut evaluator).unwrap();
        let cost = |option: usize| weigh(&search.weights, &COSTS[option]);
        match search.done {
            SpAcoStage::Ant => walked.push(search.ant.solution),
            SpAcoStage::Tournament => {
                let winner = walked.drain(..).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap();
                assert_eq!(search.winner.solution, winner);
                if search.round == 1 || cost(winner) < cost(holder) {
                    holder = winner;
                    takeovers += usize::from(search.round > 1);
                }
                assert_eq!(search.best.solution, holder);
            }
            _ => {}
        }
    }
    assert!(takeovers > 5);
}

#[test]
fn pheromone_evaporates_and_is_reinforced_by_weight() {
    let mut search = colony(SpAcoParameters {
        ants_per_round: 1,
        evaporation: 0.5,
        best_deposit: 2.0,
        round_deposit: 1.0,
        ..Default::default()
    });
    let (mut evaluator, mut expected, mut differed) = (evaluator(0.0), [[1.0; 2]; 3], false);
    while search.period < 4 {
        search.step(&mut evaluator).unwrap();
        if search.done == SpAcoStage::Pheromone {
            differed |= search.best.solution != search.winner.solution;
            for (option, pheromone) in expected.iter_mut().enumerate() {
                let deposit =
                    2.0 * f64::from(option == search.best.solution) + f64::from(option == search.winner.solution);
                *pheromone = [0, 1].map(|r| 0.5 * pheromone[r] + deposit * search.weights[r]);
                assert!((0..2).all(|r| (search.colony.pheromone[option + 1][r] - pheromone[r]).abs() < 1e-12));
                assert!(
                    (f64::from(search.colony.blended[0].to_array()[option]) - weigh(&search.weights, pheromone)).abs()
                        < 1e-6
                );
            }
        }
    }
    assert!(differed);
}

#[test]
fn ants_choose_in_proportion_to_pheromone_times_visibility() {
    let mut colony = Colony::<2>::new(4);
    colony.reinforce(&[2], 4.0, &[1.0, 0.0]);
    colony.blend(&[0.5, 0.5]);
    // τ = (1, 3, 1) and η = (4, 1, 1).
    for (use_visibility, expected) in [(false, [0.2, 0.6, 0.2]), (true, [0.5, 0.375, 0.125])] {
        let (mut batch, mut random, mut walk, mut shares) =
            (AntBatch::default(), Random::new(1), Vec::new(), [0.0_f64; 3]);
        for _ in 0..40_000 {
            batch.walk(&Pick { noise: 0.0 }, &colony, use_visibility, &mut random, &mut walk);
            assert_eq!(walk.len(), 1, "the walk must stop when no step is feasible");
            shares[walk[0] - 1] += 1.0 / 40_000.0;
        }
        assert!((0..3).all(|option| (shares[option] - expected[option]).abs() < 0.01), "{shares:?}");
    }
}

#[test]
fn rejection_sampling_are_for_pheromone_that_is_spread_over_many_arcs() {
    let suit = |nodes: usize, deposit: f64| {
        let mut colony = Colony::<2>::new(nodes);
        colony.reinforce(&(1..nodes).collect::<Vec<_>>(), deposit, &[1.0, 1.0]);
        colony.blend(&[0.5, 0.5]);
        rejection_sampling::suit(&colony)
    };
    assert_eq!([suit(10, 0.0), suit(101, 1.0), suit(101, 100.0)], [false, true, false]);
}

#[test]
fn pheromone_survives_total_evaporation() {
    let mut search = colony(SpAcoParameters {
        evaporation: 1.0,
        best_deposit: 0.0,
        round_deposit: 0.0,
        periods: 50,
        ..Default::default()
    });
    let mut found: Vec<usize> =
        search.run(&mut evaluator(0.0)).members().iter().map(|member| member.solution).collect();
    found.sort();
    assert_eq!(found, [0, 1]);
    assert!(search.colony.pheromone.as_flattened().iter().all(|value| value.is_normal()));
}

fn annealing(parameters: SpsaParameters, evaluator: &mut Evaluator<Pick, 2>) -> Spsa<Pick, 2> {
    let mut search = Spsa::new(&evaluator.problem, parameters.clone()).unwrap();
    (0..parameters.search_points).for_each(|_| search.step(evaluator).unwrap());
    search
}

#[test]
fn spsa_starts_by_offering_every_search_point() {
    let mut evaluator = evaluator(0.0);
    let search = annealing(SpsaParameters { search_points: 30, ..Default::default() }, &mut evaluator);
    assert_eq!((evaluator.spent(), search.archive().members().len(), search.moves), (30 * 500, 2, 0));
}

#[test]
fn the_rival_is_the_nearest_point_that_is_not_dominated() {
    let mut search = annealing(SpsaParameters { search_points: 4, ..Default::default() }, &mut evaluator(0.0));
    for (point, estimates) in search.points.iter_mut().zip([[5.0, 5.0], [5.5, 5.5], [3.0, 7.0], [9.0, 1.0]]) {
        point.estimates = estimates;
    }
    assert_eq!((search.nearest_rival(0), search.nearest_rival(1)), (Some(2), Some(0)));
    search.points[0].estimates = [0.0, 0.0];
    assert_eq!(search.nearest_rival(0), None);
}

#[test]
fn weights_turn_towards_the_objective_in_which_a_point_leads() {
    let mut evaluator = evaluator(0.0);
    let mut search =
        annealing(SpsaParameters { search_points: 2, weight_factor: 2.0, ..Default::default() }, &mut evaluator);
    for _ in 0..2 {
        search.step(&mut evaluator).unwrap();
        assert_eq!(search.last.unwrap().rival, None, "the first sweep draws its weights");
    }
    for (option, point) in search.points.iter_mut().enumerate() {
        point.solution = option;
        point.estimates = COSTS[option];
        point.weights = [0.5, 0.5];
    }
    search.step(&mut evaluator).unwrap();
    // (0.5 · 2, 0.5 / 2), normalised.
    assert_eq!(search.points[0].weights, [0.8, 0.2]);
    let lifted = spsa::normalise([1000.0, 1e-3]);
    assert!((lifted[0] - 0.99).abs() < 1e-12 && lifted[1] == 0.01);
}

#[test]
fn moves_are_accepted_by_the_metropolis_rule_on_common_scenarios() {
    let mut evaluator = evaluator(1000.0);
    let mut search = annealing(SpsaParameters { sweeps_per_level: 1_000_000, ..Default::default() }, &mut evaluator);
    let (mut accepted, mut expected) = (0.0, 0.0);
    for _ in 0..50_000 {
        let before = search.points[search.turn].solution;
        search.step(&mut evaluator).unwrap();
        let last = search.last.unwrap();
        let neighbour = (0..3)
            .find(|&option| (COSTS[option][0] - COSTS[before][0] - last.to[0] + last.from[0]).abs() < 1e-9)
            .unwrap();
        assert_eq!(search.points[last.point].solution, if last.accepted { neighbour } else { before });
        assert!(last.accepted || last.worsening > 0.0);
        accepted += f64::from(last.accepted);
        expected += (-last.worsening / 2.0).exp().min(1.0);
    }
    assert!((accepted / expected - 1.0).abs() < 0.01, "{accepted} against {expected}");
}

#[test]
fn cooling_grows_the_sample_and_opens_the_archive() {
    let mut evaluator = evaluator(0.0);
    let parameters = SpsaParameters {
        sweeps_per_level: 3,
        cooling: 0.5,
        archive_temperature: 0.3,
        move_sample_growth: 2,
        ..Default::default()
    };
    let mut search = annealing(parameters, &mut evaluator);
    for (temperature, scenarios) in [(2.0, 1), (1.0, 3), (0.5, 5), (0.25, 7)] {
        for _ in 0..30 {
            let before = evaluator.spent();
            search.step(&mut evaluator).unwrap();
            let last = search.last.unwrap();
            assert_eq!((last.temperature, last.scenarios), (temperature, scenarios));
            assert_eq!(last.offer.is_some(), last.accepted && temperature < 0.6);
            let paid = 1 + u32::from(last.rival.is_some()) + 2 * scenarios + 500 * u32::from(last.offer.is_some());
            assert_eq!(evaluator.spent() - before, u64::from(paid));
        }
    }
}

#[test]
fn levels_are_spread_over_the_budget() {
    let mut search = Spsa::new(&Pick { noise: 0.0 }, SpsaParameters::default()).unwrap();
    search.run(&mut Evaluator::new(Pick { noise: 0.0 }, 1, 2_000_000));
    // 0.9⁴³ is the last power above 0.01.
    assert_eq!((search.level, search.move_sample), (43, 44));
}

#[test]
fn nondominated_sorting_and_crowding_match_a_worked_example() {
    let points = [[1.0, 5.0], [2.0, 6.0], [4.0, 2.0], [3.0, 3.0], [5.0, 7.0], [5.0, 3.0]];
    assert_eq!(crate::pareto::ranks(&points), [vec![0, 3, 2], vec![1, 5], vec![4]]);
    // The middle point's neighbours span both whole ranges.
    assert_eq!(crate::pareto::crowding(&[points[0], points[3], points[2]]), [f64::INFINITY, 2.0, f64::INFINITY]);
}

#[test]
fn a_parameter_out_of_range_is_an_error() {
    let error =
        SpAco::new(&Pick { noise: 0.0 }, SpAcoParameters { evaporation: 1.5, ..Default::default() }).err().unwrap();
    assert_eq!(error.to_string(), "evaporation: 1.5 is not allowed. Use a number from 0 to 1.");
}

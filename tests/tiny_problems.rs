//! Every solver, on problems so small that all their solutions can be listed.
#![cfg(not(target_arch = "wasm32"))]

use paretour::Random;
use paretour::pareto::dominates;
use paretour::problem::{ConstructionGraph, Neighbourhood, Problem, Recombination};
use paretour::run::{Algorithm, Budget, Settings, solve};
use paretour::solvers::{Evaluator, Nsga2, Pls, RandomSearch, Solver, SpAco, SpAcoParameters, Spsa};
use paretour::tsptw::{Instance, Place, Tour};
use std::fmt::Debug;
use std::hash::Hash;

const SEEDS: [u32; 3] = [1, 2, 3];
const BUDGET: u64 = 200_000;

type Costs = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Noise {
    None,
    /// Far less than the gap between any two costs.
    Slight,
}

/// A problem that is a list of its solutions with their expected costs.
#[derive(Clone)]
struct Listed<S> {
    solutions: Vec<(S, Costs)>,
    noise: Noise,
}

impl<S: Clone + Eq + Hash> Problem<2> for Listed<S> {
    type Solution = S;
    /// What the scenarios add to each cost, on average.
    type Scenarios = f64;

    fn size(&self) -> usize {
        self.solutions.len()
    }

    fn random_solution(&self, random: &mut Random) -> S {
        self.solutions[random.below(self.solutions.len())].0.clone()
    }

    fn draw(&self, _: usize, random: &mut Random, shift: &mut f64) {
        *shift = match self.noise {
            Noise::None => 0.0,
            Noise::Slight => random.between(-0.01, 0.01),
        };
    }

    fn simulate(&self, solution: &S, shift: &f64) -> Costs {
        let (_, costs) = self.solutions.iter().find(|(listed, _)| listed == solution).unwrap();
        costs.map(|cost| cost + shift)
    }

    fn is_deterministic(&self) -> bool {
        self.noise == Noise::None
    }
}

/// A walk is one step, to the solution with that number.
impl<S: Clone + Eq + Hash> ConstructionGraph<2> for Listed<S> {
    fn nodes(&self) -> usize {
        1 + self.solutions.len()
    }

    fn is_feasible(&self, walk: &[usize], _: usize) -> bool {
        walk.is_empty()
    }

    fn decode(&self, walk: &[usize], solution: &mut S) {
        solution.clone_from(&self.solutions[walk[0] - 1].0);
    }
}

impl<S: Clone + Eq + Hash> Neighbourhood<2> for Listed<S> {
    fn random_move(&self, solution: &mut S, random: &mut Random) {
        *solution = self.random_solution(random);
    }

    fn cost_scale(&self) -> f64 {
        4.0
    }
}

impl<S: Clone + Eq + Hash> Recombination<2> for Listed<S> {
    fn crossover(&self, first: &S, second: &S, random: &mut Random) -> S {
        [first, second][random.below(2)].clone()
    }
}

fn unbeaten<S: Clone>(solutions: &[(S, Costs)]) -> Vec<(S, Costs)> {
    let is_beaten = |costs: &Costs| solutions.iter().any(|(_, other)| dominates(other, costs));
    solutions.iter().filter(|(_, costs)| !is_beaten(costs)).cloned().collect()
}

/// Each solver of the library, by its name.
type Solvers<P> = Vec<(&'static str, Box<dyn Solver<P, 2>>)>;

fn solvers<P: ConstructionGraph<2> + Recombination<2> + 'static>(problem: &P) -> Solvers<P> {
    // Each period of SP-ACO aims at one point, so it needs many short ones.
    let mut short_periods = SpAcoParameters::default();
    short_periods.ants_per_round = 20;
    short_periods.archive_sample = 20;
    vec![
        ("sp-aco", Box::new(SpAco::new(problem, short_periods).unwrap())),
        ("spsa", Box::new(Spsa::new(problem, Default::default()).unwrap())),
        ("random", Box::new(RandomSearch::new(Default::default()).unwrap())),
        ("nsga2", Box::new(Nsga2::new(Default::default()).unwrap())),
        ("pls", Box::new(Pls::new(problem))),
    ]
}

#[track_caller]
fn assert_every_solver_finds_the_front<S: Clone + Ord + Hash + Debug + 'static>(solutions: &[(S, Costs)]) {
    let mut front: Vec<S> = unbeaten(solutions).into_iter().map(|(solution, _)| solution).collect();
    front.sort();
    for noise in [Noise::None, Noise::Slight] {
        let problem = Listed { solutions: solutions.to_vec(), noise };
        for seed in SEEDS {
            for (name, mut solver) in solvers(&problem) {
                let archive = solver.run(&mut Evaluator::new(problem.clone(), seed, BUDGET));
                let mut found: Vec<S> = archive.members().iter().map(|member| member.solution.clone()).collect();
                found.sort();
                assert_eq!(found, front, "{name}, seed {seed}, noise {noise:?}");
            }
        }
    }
}

/// Gives the `solutions` costs on a convex curve, so that each is the best for some weights.
fn all_unbeaten<S>(solutions: impl IntoIterator<Item = S, IntoIter: ExactSizeIterator>) -> Vec<(S, Costs)> {
    let solutions = solutions.into_iter();
    let last = solutions.len() - 1;
    let costs = |rank: usize| [rank, last - rank].map(|steps| (steps * steps) as f64);
    solutions.enumerate().map(|(rank, solution)| (solution, costs(rank))).collect()
}

#[test]
fn the_library_has_a_solver_here_for_every_search() {
    let problem = Listed { solutions: all_unbeaten([0]), noise: Noise::None };
    let tested: Vec<&str> = solvers(&problem).into_iter().map(|(name, _)| name).collect();
    let searches = Algorithm::ALL.iter().filter(|algorithm| !algorithm.enumerates());
    assert_eq!(tested, searches.map(|algorithm| algorithm.name()).collect::<Vec<_>>());
}

#[test]
fn the_numbers_0_to_4_are_all_found() {
    assert_every_solver_finds_the_front(&all_unbeaten(0..5_usize));
}

#[test]
fn a_lone_solution_is_found() {
    assert_every_solver_finds_the_front(&all_unbeaten([()]));
}

#[test]
fn the_empty_selection_is_found() {
    // Each project has a price, and a gain that is forgone without it. Nothing is cheaper than doing none.
    let projects = [[1.0, 6.0], [3.0, 3.0], [6.0, 1.0]];
    let selection = |bits: usize| {
        let chosen: Vec<usize> = (0..projects.len()).filter(|project| bits >> project & 1 == 1).collect();
        let total = |goal: usize| chosen.iter().map(|&project| projects[project][goal]).sum::<f64>();
        let costs = [total(0), 10.0 - total(1)];
        (chosen, costs)
    };
    let selections: Vec<_> = (0..1 << projects.len()).map(selection).collect();
    assert!(unbeaten(&selections).iter().any(|(chosen, _)| chosen.is_empty()));
    assert_every_solver_finds_the_front(&selections);
}

#[test]
fn solutions_that_differ_only_by_leading_zeros_are_told_apart() {
    /// These hash as the words (0, 0), (0, 1), (0, 2), (1) and (2).
    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    enum Order {
        Buy(u64),
        Wait,
        Close,
    }
    assert_every_solver_finds_the_front(&all_unbeaten([
        Order::Buy(0),
        Order::Buy(1),
        Order::Buy(2),
        Order::Wait,
        Order::Close,
    ]));
}

fn all_tours(customers: u16) -> Vec<Tour> {
    if customers == 0 {
        return vec![Tour::new()];
    }
    let mut tours = Vec::new();
    for shorter in all_tours(customers - 1) {
        for position in 0..=shorter.len() {
            let mut tour = shorter.clone();
            tour.insert(position, customers);
            tours.push(tour);
        }
    }
    tours
}

/// A day on which the short way round is late.
fn tiny_day(customers: u16) -> Instance {
    let places = [
        Place::at(10.0, 0.0).with_window(None, 10.0),
        Place::at(0.0, 4.0).with_window(None, 60.0),
        Place::at(-6.0, 1.0).with_window(None, 27.0),
        Place::at(11.0, 7.0).with_window(None, 70.0),
    ];
    let day = Instance::builder(Place::at(0.0, 0.0));
    places.into_iter().take(customers.into()).fold(day, |day, place| day.customer(place)).build().unwrap()
}

/// Rounded, sorted and each once, since a tour and its reverse may tie.
fn distinct(points: impl IntoIterator<Item = Costs>) -> Vec<Costs> {
    let mut points: Vec<Costs> = points.into_iter().map(|point| point.map(|cost| (1e3 * cost).round())).collect();
    points.sort_by(|a, b| a.partial_cmp(b).unwrap());
    points.dedup();
    points
}

/// The points of a sorted `front` that are the best for some weights: those not behind the line between two others.
fn supported(front: &[Costs]) -> Vec<Costs> {
    let is_behind = |point: Costs, left: Costs, right: Costs| {
        (point[1] - left[1]) * (right[0] - left[0]) > (right[1] - left[1]) * (point[0] - left[0])
    };
    let is_supported = |&index: &usize| {
        let (before, after) = (&front[..index], &front[index + 1..]);
        !before.iter().any(|&left| after.iter().any(|&right| is_behind(front[index], left, right)))
    };
    (0..front.len()).filter(is_supported).map(|index| front[index]).collect()
}

#[test]
fn every_algorithm_finds_the_front_of_a_day_with_up_to_four_customers() {
    for customers in 1..=4 {
        let day = tiny_day(customers);
        let costs = distinct(all_tours(customers).iter().map(|tour| day.evaluate(tour).unwrap().objectives));
        let listed: Vec<((), Costs)> = costs.into_iter().map(|costs| ((), costs)).collect();
        let front: Vec<Costs> = unbeaten(&listed).into_iter().map(|(_, costs)| costs).collect();
        assert!(customers < 4 || supported(&front).len() < front.len(), "the largest day's front has a dent");
        for &algorithm in Algorithm::ALL {
            // SP-ACO offers its archive only the winners under some weights, as in the paper.
            let expected = if algorithm == Algorithm::SpAco { supported(&front) } else { front.clone() };
            for seed in SEEDS {
                let settings = Settings::new(algorithm).with_seed(seed).with_budget(Budget::Evaluations(BUDGET));
                let found = distinct(solve(&day, &settings).unwrap().points());
                assert_eq!(found, expected, "{}, {customers} customers, seed {seed}", algorithm.name());
            }
        }
    }
}

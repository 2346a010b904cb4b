//! The simulation of portfolios, and what the solvers find on them with a budget of evaluations.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::assert_near;
use paretour::pareto::{bounds, hypervolume, nondominated, q1};
use paretour::portfolio::{Goal, Measure, Model, Payoff, Portfolio, Project, Recipe};
use paretour::problem::{Neighbourhood, Problem, Recombination};
use paretour::run::{Algorithm, Budget, Settings, solve_any};
use paretour::solvers::{Evaluator, Pls, PlsParameters, Solver, SpAco, SpAcoParameters};
use paretour::{AnyInstance, Distribution, Random};
use std::array::from_fn;

fn generated(projects: usize, seed: u32) -> Portfolio {
    let mut recipe = Recipe::default();
    recipe.projects = projects;
    recipe.seed = seed;
    recipe.generate().unwrap()
}

/// Projects that cost 1 and bring one outcome each, with a budget for all.
fn of_payoffs(payoffs: &[Payoff], goals: &[(Measure, f64)]) -> Portfolio {
    let projects = payoffs.iter().map(|payoff| Project::new("", 1.0).with_outcome("x", payoff.clone())).collect();
    let goals = goals.iter().map(|&(measure, limit)| Goal::new(measure, "x").with_limit(limit)).collect();
    Portfolio::new("", payoffs.len() as f64, goals, projects).unwrap()
}

/// The costs of all projects together: in new years, in stored ones and in balanced ones.
fn simulated<const R: usize>(portfolio: &Portfolio, years: usize) -> [[f64; R]; 3] {
    let model = Model::<R>::new(portfolio).unwrap();
    let all = model.solution(&(1..=model.size() as u16).collect::<Vec<_>>());
    let mut random = Random::new(1);
    let [mut stored, mut balanced] = Default::default();
    model.draw(years, &mut random, &mut stored);
    model.draw_balanced(years, &mut random, &mut balanced);
    [model.sample(&all, years, &mut random), model.simulate(&all, &stored), model.simulate(&all, &balanced)]
}

#[test]
fn every_measure_and_distribution_is_simulated_as_its_true_value_says() {
    let amounts = [
        Distribution::Fixed(7.0),
        Distribution::Uniform { min: -5.0, max: 20.0 },
        Distribution::Triangular { min: 0.0, mode: 2.0, max: 15.0 },
        Distribution::Lognormal { mean: 8.0, sd: 5.0 },
        Distribution::Gamma { mean: 6.0, sd: 7.0 },
        Distribution::Empirical([-3.0, 4.0, 4.0, 11.5].into()),
    ];
    let payoffs: Vec<Payoff> = amounts
        .iter()
        .flat_map(|amount| [1.0, 0.6].map(|chance| Payoff::new(amount.clone()).with_chance(chance)))
        .collect();
    let goals = [
        [(Measure::Most, 0.0), (Measure::Excess, 55.0), (Measure::ChanceUnder, 50.0)],
        [(Measure::Least, 0.0), (Measure::Shortfall, 70.0), (Measure::ChanceOver, 65.0)],
    ];
    for goals in goals {
        let portfolio = of_payoffs(&payoffs, &goals);
        let values = portfolio.evaluate(&(1..=12).collect::<Vec<_>>()).unwrap().objectives;
        // The second batch is too large to be stored.
        for costs in [200_003, 1_000_003].into_iter().flat_map(|years| simulated::<3>(&portfolio, years)) {
            for (cost, value) in costs.iter().zip(&values) {
                let power_of_two = (cost / value).abs().log2();
                assert_near(power_of_two, power_of_two.round(), 0.02);
            }
            assert_near(costs[2], values[2], 0.005);
            assert_eq!(costs[0] < 0.0, goals[0].0 == Measure::Most);
        }
    }
}

#[test]
fn a_total_at_the_limit_is_neither_over_nor_under() {
    for (amounts, limit) in [([0.1, 0.2], 0.3), ([7_000_001.0, 2.0], 7_000_003.0), ([4e9 + 1.0, 1e9], 5e9 + 1.0)] {
        for (chance, under) in [(1.0, 0.0), (0.5, 0.75)] {
            let payoffs = amounts.map(|amount| Payoff::new(Distribution::Fixed(amount)).with_chance(chance));
            let portfolio = of_payoffs(&payoffs, &[(Measure::ChanceOver, limit), (Measure::ChanceUnder, limit)]);
            for costs in simulated::<2>(&portfolio, 10_001) {
                assert_eq!(costs[0], 0.0);
                assert_near(costs[1], under, 0.02);
            }
        }
    }
}

#[test]
fn a_model_is_refused_for_another_number_of_goals() {
    let message = Model::<2>::new(&generated(5, 1)).unwrap_err().to_string();
    assert!(message.contains("number of goals is 3"), "{message}");
}

#[test]
fn moves_starts_and_children_keep_the_budget() {
    let portfolio = generated(70, 1);
    let model = Model::<3>::new(&portfolio).unwrap();
    let mut random = Random::new(1);
    for _ in 0..100 {
        let mut moved = model.guided_start(&mut random);
        let other = model.random_solution(&mut random);
        for _ in 0..20 {
            for chosen in [&moved, &other, &model.crossover(&moved, &other, &mut random)] {
                let projects = model.selection(chosen).into_iter();
                let cost: f64 = projects.map(|number| portfolio.projects()[usize::from(number) - 1].cost).sum();
                assert!(cost <= portfolio.budget());
            }
            model.random_move(&mut moved, &mut random);
        }
    }
}

/// The true values of the front that a solver finds, with the sign turned where higher is better.
fn solved<const R: usize>(portfolio: &Portfolio, algorithm: Algorithm, evaluations: u64) -> Vec<[f64; R]> {
    let instance = AnyInstance::from(portfolio.clone());
    let settings = Settings::new(algorithm).with_budget(Budget::Evaluations(evaluations));
    let sign = |goal: usize| if portfolio.goals()[goal].measure == Measure::Most { -1.0 } else { 1.0 };
    let points = solve_any(&instance, &settings).unwrap().points(&instance);
    points.iter().map(|point| from_fn(|goal| sign(goal) * point.objectives[goal])).collect()
}

#[test]
fn every_solver_can_choose_nothing() {
    let harmful = vec![Payoff::new(Distribution::Uniform { min: 1.0, max: 2.0 }); 5];
    let portfolio = of_payoffs(&harmful, &[(Measure::Least, 0.0), (Measure::Excess, 1.0)]);
    for algorithm in [Algorithm::SpAco, Algorithm::Spsa, Algorithm::Nsga2, Algorithm::Pls, Algorithm::Random] {
        assert_eq!(solved(&portfolio, algorithm, 500_000), [[0.0, 0.0]], "{algorithm:?}");
    }
}

#[test]
fn ants_learn_which_projects_are_good() {
    let payoff = |project: usize| Payoff::new(Distribution::Fixed(if project.is_multiple_of(2) { 1.0 } else { -1.0 }));
    let payoffs: Vec<Payoff> = (1..=60).map(payoff).collect();
    let model = Model::<2>::new(&of_payoffs(&payoffs, &[(Measure::Most, 0.0), (Measure::Shortfall, 40.0)])).unwrap();
    let best_total = |best_deposit: f64| {
        let mut parameters = SpAcoParameters::default();
        parameters.evaporation = best_deposit / 10.0;
        parameters.best_deposit = best_deposit;
        let mut ants = SpAco::new(&model, parameters).unwrap();
        let archive = ants.run(&mut Evaluator::new(model.clone(), 1, 100_000));
        let projects = model.selection(&archive.members()[0].solution);
        projects.into_iter().map(|project| payoff(project.into()).mean()).sum::<f64>()
    };
    assert!(best_total(0.0) < 22.0);
    assert!(best_total(0.2) >= 28.0);
}

#[test]
fn pls_finds_nearly_all_of_an_uncertain_front() {
    for (projects, seed) in [(13, 1), (14, 2), (15, 3), (16, 4)] {
        let portfolio = generated(projects, seed);
        let front = solved::<3>(&portfolio, Algorithm::Exact, 1);
        let found = solved::<3>(&portfolio, Algorithm::Pls, 4_500_000);
        let (best, worst) = bounds(&front);
        let in_ranges = |points: &[[f64; 3]]| -> Vec<[f64; 3]> {
            points.iter().map(|point| from_fn(|r| point[r] / (worst[r] - best[r]))).collect()
        };
        let share = q1(&in_ranges(&found), &in_ranges(&front), 5e-4);
        assert!(share >= 0.95, "{share} of {} points at {projects} projects", front.len());
    }
}

/// Each of the `items` is a weight, and then a profit for each goal.
fn knapsack(capacity: f64, items: &[Vec<f64>]) -> Portfolio {
    let goals = 1..items[0].len();
    let project = |item: &Vec<f64>| {
        let add = |project: Project, goal: usize| {
            project.with_outcome(goal.to_string(), Payoff::new(Distribution::Fixed(item[goal])))
        };
        goals.clone().fold(Project::new("", item[0]), add)
    };
    let projects = items.iter().map(project).collect();
    Portfolio::new("", capacity, goals.map(|goal| Goal::new(Measure::Most, goal.to_string())).collect(), projects)
        .unwrap()
}

/// The total profits of what PLS keeps, negated.
fn packed<const R: usize>(capacity: f64, items: &[Vec<f64>], limit: u32, evaluations: u64) -> Vec<[f64; R]> {
    let model = Model::<R>::new(&knapsack(capacity, items)).unwrap();
    let mut parameters = PlsParameters::default();
    parameters.archive_limit = limit;
    let mut search = Pls::with_parameters(&model, parameters).unwrap();
    let members = search.run(&mut Evaluator::new(model.clone(), 1, evaluations)).members();
    let totals = |projects: Vec<u16>| {
        let total = |column: usize| projects.iter().map(|&number| items[usize::from(number) - 1][column]).sum::<f64>();
        assert!(total(0) <= capacity);
        from_fn(|goal| -total(goal + 1))
    };
    members.iter().map(|member| totals(model.selection(&member.solution))).collect()
}

/// Items whose profits add up to about the same, so that the goals conflict. They weigh 10 on average.
fn conflicting_items(count: usize, goals: usize) -> Vec<Vec<f64>> {
    let mut random = Random::new(1);
    let mut item = || {
        let weight = random.between(1.0, 19.0).round();
        let shares: Vec<f64> = (0..goals).map(|_| random.exponential()).collect();
        let factor = random.between(80_000.0, 120_000.0) / shares.iter().sum::<f64>();
        [weight].into_iter().chain(shares.iter().map(|share| (factor * share).round())).collect()
    };
    (0..count).map(|_| item()).collect()
}

/// The true front, from the front for each smaller capacity and each shorter list of items.
fn packed_exactly<const R: usize>(capacity: usize, items: &[Vec<f64>]) -> Vec<[f64; R]> {
    let mut fronts = vec![vec![[0.0; R]]; capacity + 1];
    for item in items {
        let weight = item[0] as usize;
        for room in (weight..=capacity).rev() {
            let with_it = fronts[room - weight].iter().map(|point| from_fn(|goal| point[goal] - item[goal + 1]));
            let all: Vec<[f64; R]> = with_it.chain(fronts[room].iter().copied()).collect();
            fronts[room] = nondominated(&all, 0.0).into_iter().map(|index| all[index]).collect();
        }
    }
    fronts.swap_remove(capacity)
}

#[test]
fn pls_finds_nearly_all_of_a_knapsacks_front() {
    let items = conflicting_items(70, 2);
    assert!(q1(&packed::<2>(350.0, &items, 10_000, 5_000_000), &packed_exactly(350, &items), 0.0) >= 0.99);
    let items = conflicting_items(22, 3);
    assert!(q1(&packed::<3>(110.0, &items, 10_000, 5_000_000), &packed_exactly(110, &items), 0.0) >= 0.99);
}

#[test]
fn the_default_archive_limit_grows_with_the_goals_and_any_other_is_kept() {
    assert_eq!(packed::<2>(1000.0, &conflicting_items(200, 2), 200, 2_000_000).len(), 200);
    let items = conflicting_items(60, 4);
    assert!((1800..=2000).contains(&packed::<4>(300.0, &items, 200, 2_000_000).len()));
    assert!((45..=50).contains(&packed::<4>(300.0, &items, 50, 200_000).len()));
}

/// The shares of a published front's points, and of its hypervolume, that PLS finds. The solver is given only the items.
fn shares_of_published<const R: usize>(name: &str) -> [f64; 2] {
    let folder = std::env::var("PARETOUR_BENCHMARKS").expect("PARETOUR_BENCHMARKS is not set");
    let text = std::fs::read_to_string(format!("{folder}/knapsack/{name}.in")).unwrap();
    let numbers = |line: &str| line.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let rows: Vec<Vec<f64>> = text.trim().lines().map(numbers).collect();
    let (items, answers) = rows[2..].split_at(rows[0][0] as usize);
    let front: Vec<[f64; R]> = answers[1..].iter().map(|row| from_fn(|goal| -row[goal])).collect();
    let found = packed(rows[1][0], items, 10_000, 10_000_000);
    let (_, worst) = bounds(&front);
    [q1(&found, &front, 0.0), hypervolume(&found, &worst) / hypervolume(&front, &worst)]
}

#[test]
#[ignore = "skipped without PARETOUR_BENCHMARKS"]
fn pls_finds_the_published_fronts_of_knapsacks() {
    assert!(shares_of_published::<2>("random-2D-100_1")[0] >= 0.95);
    assert!(shares_of_published::<2>("negative-2D-100_1")[0] >= 0.95);
    assert!(shares_of_published::<3>("random-3D-30_1")[0] >= 0.95);
    assert!(shares_of_published::<4>("random-4D-30_1")[0] >= 0.95);
    assert!(shares_of_published::<2>("random-2D-500_1")[1] >= 0.995);
    assert!(shares_of_published::<3>("random-3D-50_1")[1] >= 0.995);
}

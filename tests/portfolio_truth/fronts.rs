//! The true front, through `exact`.

use super::dice::Dice;
use super::{assert_all_below, references};
use paretour::AnyInstance;
use paretour::pareto::bounds;
use paretour::portfolio::{Goal, Measure, Payoff, Portfolio, Project, Recipe};
use paretour::run::{Algorithm, Settings, solve_any};

#[derive(serde::Deserialize)]
struct Point {
    projects: Vec<u16>,
    objectives: [f64; 3],
}

fn true_front(portfolio: &Portfolio) -> Vec<Point> {
    let instance = AnyInstance::from(portfolio.clone());
    let outcome = solve_any(&instance, &Settings::new(Algorithm::Exact)).unwrap();
    let mut result: serde_json::Value = serde_json::from_str(&outcome.to_json(&instance)).unwrap();
    serde_json::from_value(result["front"].take()).unwrap()
}

fn nasty_portfolio(dice: &mut Dice) -> Portfolio {
    let project = |_| Project::new("", 1.0 + dice.unit()).with_outcome("x", dice.nasty_payoff());
    let projects: Vec<Project> = (0..7).map(project).collect();
    let mut limit = || projects[..4].iter().map(|project| dice.draw(&project.outcomes["x"])).sum();
    let goals = vec![
        Goal::new(Measure::Least, "x"),
        Goal::new(Measure::ChanceUnder, "x").with_limit(limit()),
        Goal::new(Measure::ChanceOver, "x").with_limit(limit()),
    ];
    Portfolio::new("", 7.0, goals, projects).unwrap()
}

#[test]
fn the_front_has_the_bits_of_a_fresh_evaluation_and_misses_nothing() {
    let mut dice = Dice(7);
    for _ in 0..12 {
        let portfolio = nasty_portfolio(&mut dice);
        let front = true_front(&portfolio);
        for point in &front {
            assert_eq!(point.objectives[..], portfolio.evaluate(&point.projects).unwrap().objectives);
        }
        let size_of_means: f64 = portfolio.projects().iter().map(|project| project.outcomes["x"].mean().abs()).sum();
        let tolerances = [1e-3 * size_of_means, 5e-4, 5e-4];
        for bits in 0..1 << 7 {
            let selection: Vec<u16> = (1..=7).filter(|number| (bits >> (number - 1)) & 1 == 1).collect();
            let Ok(evaluation) = portfolio.evaluate(&selection) else { continue };
            let matches =
                |point: &Point| (0..3).all(|r| point.objectives[r] <= evaluation.objectives[r] + tolerances[r]);
            assert!(front.iter().any(matches), "nothing matches {selection:?}");
        }
    }
}

#[test]
fn a_generated_front_is_within_a_thousandth_of_each_goals_range() {
    for seed in 1..=3 {
        let mut recipe = Recipe::default();
        recipe.seed = seed;
        let portfolio = recipe.generate().unwrap();
        let front = true_front(&portfolio);
        let (least, greatest) = bounds(&front.iter().map(|point| point.objectives).collect::<Vec<_>>());
        let error = |point: &Point, goal: usize, measure: usize| {
            let Goal { of, limit, .. } = &portfolio.goals()[goal];
            let payoff = |number: &u16| portfolio.projects()[usize::from(*number) - 1].outcomes[of].clone();
            let payoffs: Vec<Payoff> = point.projects.iter().map(payoff).collect();
            let expected = references::by_fourier_series(&payoffs, *limit)[measure];
            (point.objectives[goal] - expected).abs() / (greatest[goal] - least[goal])
        };
        let errors = front.iter().map(|point| error(point, 1, 0).max(error(point, 2, 3)));
        assert_all_below(1e-4, "generated front", errors);
    }
}

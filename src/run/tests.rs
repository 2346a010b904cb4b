//! Slicing, pacing and stepping never change a result.

use super::*;
use crate::tsptw::tests::{ALL_KINDS, awkward, seeded};
use proptest::prelude::*;
use std::cell::Cell;

fn settings(algorithm: usize, seed: u32) -> Settings {
    let mut settings =
        Settings::new(Algorithm::ALL[algorithm]).with_seed(seed).with_budget(Budget::Evaluations(60_000));
    let _ = settings.set("scenarios", 20.0);
    settings
}

proptest! {
    #![proptest_config(seeded(70))]

    #[test]
    fn any_mix_of_slices_and_steps_ends_like_a_whole_run(seed: u32, algorithm in 0..Algorithm::ALL.len(), customers in 1..7usize, moves in prop::collection::vec(0..5usize, 1..9)) {
        let (instance, settings) = (awkward(seed, customers, ALL_KINDS), settings(algorithm, seed));
        let whole = solve(&instance, &settings).unwrap();
        let ticks = Cell::new(0.0);
        let clock = || ticks.replace(ticks.get() + 1.0);
        let mut run = Run::new(&instance, &settings).unwrap();
        for &choice in moves.iter().cycle().take(60) {
            let until = [Until::Next(Grain::Small), Until::Next(Grain::Medium), Until::Next(Grain::Large), Until::Share(run.progress() + 0.003), Until::End];
            run.search(until[choice], clock() + 2.0, &clock);
            run.score(clock() + 2.0, &clock);
            let insight = run.insight();
            prop_assert!(settings.algorithm.descriptor().pseudocode.contains(&insight.line) && insight.sentence.to_string().ends_with('.'));
        }
        let sliced = std::iter::repeat_with(|| run.advance(1.0, &clock)).flatten().next().unwrap();
        prop_assert_eq!((sliced.front, sliced.evaluations), (whole.front, whole.evaluations));
    }
}

#[test]
fn a_run_on_a_portfolio_shows_its_insides_in_the_goals_own_words() {
    let portfolio = crate::portfolio::Recipe::default().generate().unwrap();
    let instance = AnyInstance::from(portfolio.clone());
    let inside = |algorithm| {
        let mut run = Run::of_any(&instance, &Settings::new(algorithm)).unwrap();
        assert!(run.search(Until::Next(Grain::Medium), 1.0, &|| 0.0));
        run.insight()
    };
    let ants = inside(Algorithm::SpAco);
    let insight::ProjectPheromone { by_project, blend } = ants.project_pheromone.unwrap();
    assert_eq!((by_project.len(), by_project[0].len()), (instance.size(), portfolio.goals().len()));
    assert!((blend.iter().sum::<f64>() / blend.len() as f64 - 1.0).abs() < 1e-9);
    assert!(blend.iter().any(|&level| level > 1.0));
    assert!(ants.sentence.to_string().contains(&portfolio.goals()[0].name));

    let tried = inside(Algorithm::Spsa).annealing.unwrap().last.unwrap();
    assert!(instance.check_solution(&tried.before).is_ok() && instance.check_solution(&tried.tried).is_ok());
}

#[test]
fn steps_end_at_an_ant_a_round_and_a_period() {
    let mut run = Run::new(&awkward(1, 6, &[1]), &Settings::new(Algorithm::SpAco)).unwrap();
    let mut step = |grain| {
        assert!(run.search(Until::Next(grain), 1.0, &|| 0.0));
        let pseudocode = Algorithm::SpAco.descriptor().pseudocode;
        (run.evaluations(), pseudocode.iter().position(|line| *line == run.insight().line).unwrap())
    };
    assert_eq!([step(Grain::Small), step(Grain::Small), step(Grain::Medium)], [(0, 1), (1, 3), (2200, 6)]);
    // Ten rounds of 200 + 2,000, and tournaments of 2 · 5m in rounds 2 to 10.
    assert_eq!(step(Grain::Large), (22_000 + 540, 6));
}

#[test]
fn a_budget_of_seconds_counts_only_the_time_spent_searching() {
    let ticks = Cell::new(0.0);
    let clock = || ticks.replace(ticks.get() + 0.01);
    let mut run =
        Run::new(&awkward(1, 6, &[1]), &Settings::new(Algorithm::Spsa).with_budget(Budget::Seconds(1.0))).unwrap();
    assert!(run.advance(0.3, &clock).is_none());
    ticks.set(1000.0);
    assert!(run.advance(0.3, &clock).is_none());
    assert!((1.0..1.02).contains(&run.advance(100.0, &clock).unwrap().seconds));
}

#[test]
fn rules_pick_the_knee_the_cheapest_and_the_shortest_within_a_cap() {
    let front = [[10.0, 100.0], [12.0, 20.0], [20.0, 5.0], [30.0, 0.0]];
    assert_eq!(choice::knee(&front), Some(1));
    assert_eq!([0.01, 1.0, 10.0].map(|price| choice::priced(&front, price)), [Some(0), Some(2), Some(3)]);
    assert_eq!([5.0, 4.9, -1.0].map(|cap| choice::capped(&front, cap)), [Some(2), Some(3), None]);
    assert_eq!((choice::knee(&[]), choice::knee(&front[..1])), (None, Some(0)));
}

#[test]
fn an_outlier_is_left_out_of_the_core_and_does_not_drag_the_knee() {
    let front = [[100.0, 30.0], [102.0, 21.0], [105.0, 8.0], [112.0, 6.0], [120.0, 4.0], [130.0, 3.0]];
    for outlier in [[99.0, 900.0], [900.0, 2.0]] {
        let with_outlier = [&front[..], &[outlier]].concat();
        assert_eq!(choice::core(&with_outlier), front);
        assert_eq!(choice::knee(&with_outlier), Some(2));
    }
    assert_eq!((choice::core(&front), choice::core(&[])), (front.to_vec(), Vec::new()));
}

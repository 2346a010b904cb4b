//! Runs and studies on portfolios, through the public interface.
#![cfg(not(target_arch = "wasm32"))]

use paretour::portfolio::{Goal, Measure, Portfolio, Recipe};
use paretour::run::{Algorithm, AnyPoint, Budget, Run, Settings, solve_any};
use paretour::study::{Finding, Indicator, Report, Study};
use paretour::{AnyInstance, ErrorKind};
use serde_json::Value;
use std::cell::Cell;

const SEARCHES: [Algorithm; 5] =
    [Algorithm::SpAco, Algorithm::Spsa, Algorithm::Random, Algorithm::Nsga2, Algorithm::Pls];

/// A generated portfolio, with the first so many of four goals. The first is the only one where more is better.
fn portfolio(projects: usize, goals: usize) -> Portfolio {
    let mut recipe = Recipe::default();
    recipe.projects = projects;
    let generated = recipe.generate().unwrap();
    let mut all = generated.goals().to_vec();
    all.push(Goal::new(Measure::Least, &all[1].of));
    assert_eq!((all.len(), all[0].measure), (4, Measure::Most));
    Portfolio::new("Test", generated.budget(), all[..goals].to_vec(), generated.projects().to_vec()).unwrap()
}

fn settings(algorithm: Algorithm, evaluations: u64) -> Settings {
    Settings::new(algorithm).with_budget(Budget::Evaluations(evaluations))
}

fn front(portfolio: &Portfolio, settings: &Settings) -> Vec<AnyPoint> {
    let instance = portfolio.clone().into();
    solve_any(&instance, settings).unwrap().points(&instance)
}

/// Whether the values `a` are no worse than `b`, give or take `slack`.
fn covers(a: &[f64], b: &[f64], slack: &[f64]) -> bool {
    a[0] >= b[0] - slack[0] && (1..a.len()).all(|goal| a[goal] <= b[goal] + slack[goal])
}

fn finished(mut study: Study) -> Report {
    for job in study.jobs() {
        let finding = study.perform(&job).unwrap();
        study.record(&job, finding);
    }
    study.report()
}

fn assert_speaks_of_portfolios(text: &str) {
    let words: Vec<String> = text.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase).collect();
    for word in ["tour", "tours", "customer", "customers", "day", "days", "minutes"] {
        assert!(!words.iter().any(|other| other == word), "{text}");
    }
}

#[test]
fn every_search_returns_affordable_unbeaten_portfolios_with_their_true_values() {
    for goals in 2..=4 {
        let portfolio = portfolio(10, goals);
        for algorithm in SEARCHES {
            let front = front(&portfolio, &settings(algorithm, 400_000));
            assert!(front.len() > 1, "{algorithm:?} with {goals} goals");
            for point in &front {
                assert_eq!(point.objectives, portfolio.evaluate(&point.solution).unwrap().objectives);
                assert_eq!(point.estimates.as_ref().map(Vec::len), Some(goals));
                let as_good = front.iter().filter(|other| covers(&other.objectives, &point.objectives, &[0.0; 4]));
                assert_eq!(as_good.count(), 1, "{algorithm:?} with {goals} goals");
            }
        }
    }
}

#[test]
fn the_exact_front_covers_every_affordable_selection() {
    for goals in 2..=4 {
        let portfolio = portfolio(9, goals);
        let selection = |bits: u16| (1..=9).filter(|number| (bits >> (number - 1)) & 1 == 1).collect::<Vec<u16>>();
        let affordable = (0..512).filter_map(|bits| portfolio.evaluate(&selection(bits)).ok());
        let all: Vec<Vec<f64>> = affordable.map(|evaluation| evaluation.objectives).collect();
        let largest = |goal: usize| all.iter().map(|values| values[goal].abs()).fold(0.0, f64::max);
        let slack: Vec<f64> = (0..goals).map(|goal| 1e-3 * largest(goal)).collect();
        let front = front(&portfolio, &Settings::new(Algorithm::Exact));
        assert!(all.len() > 50 && front.iter().all(|point| point.estimates.is_none()));
        assert!(all.iter().all(|values| front.iter().any(|point| covers(&point.objectives, values, &slack))));
    }
}

#[test]
fn slicing_makes_no_difference() {
    for goals in 2..=4 {
        let instance = portfolio(10, goals).into();
        for algorithm in SEARCHES.into_iter().chain([Algorithm::Exact]) {
            let settings = settings(algorithm, 200_000);
            let whole = solve_any(&instance, &settings).unwrap();
            let ticks = Cell::new(0.0);
            let clock = || ticks.replace(ticks.get() + 1.0);
            let mut run = Run::of_any(&instance, &settings).unwrap();
            let sliced = std::iter::repeat_with(|| run.advance_any(1.0, &clock)).flatten().next().unwrap();
            assert_eq!((sliced.points(&instance), sliced.evaluations), (whole.points(&instance), whole.evaluations));
        }
    }
}

#[test]
fn a_day_has_the_same_front_by_either_way_in() {
    let day = paretour::tsptw::Recipe::default().generate().unwrap();
    let settings = settings(Algorithm::Pls, 100_000);
    let tours = paretour::run::solve(&day, &settings).unwrap().front;
    let instance = day.into();
    let points = solve_any(&instance, &settings).unwrap().points(&instance);
    let tours: Vec<_> = tours.into_iter().map(|point| (point.tour, point.objectives.to_vec())).collect();
    assert_eq!(points.into_iter().map(|point| (point.solution, point.objectives)).collect::<Vec<_>>(), tours);
}

#[test]
fn a_run_on_a_portfolio_has_no_tours() {
    let mut run = Run::of_any(&portfolio(6, 3).into(), &settings(Algorithm::Random, 10_000)).unwrap();
    let outcome = run.advance(1.0, &|| 0.0).unwrap();
    assert!(outcome.front.is_empty() && outcome.evaluations > 0);
}

#[test]
fn what_cannot_be_run_is_refused_with_its_cause() {
    let refusal = |projects, algorithm| {
        Run::of_any(&portfolio(projects, 3).into(), &Settings::new(algorithm)).err().expect("it is refused")
    };
    let too_large = refusal(21, Algorithm::Exact);
    assert_eq!(too_large.kind(), ErrorKind::TooLarge);
    assert!(too_large.to_string().contains("limited to 20 projects, and this instance has 21"), "{too_large}");
    assert_speaks_of_portfolios(&too_large.to_string());
    for algorithm in [Algorithm::BruteForce, Algorithm::Script] {
        let error = refusal(5, algorithm);
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert!(error.to_string().contains("works on tours only"), "{error}");
    }
}

#[test]
fn warnings_speak_of_portfolios() {
    let instance = portfolio(8, 3).into();
    for algorithm in SEARCHES {
        let warnings = Run::of_any(&instance, &settings(algorithm, 10)).unwrap().warnings();
        assert_eq!(warnings.len(), 1, "{algorithm:?}");
        assert_speaks_of_portfolios(&warnings[0].to_string());
    }
}

#[test]
fn a_study_scores_portfolios_of_two_to_four_goals() {
    let instances: Vec<AnyInstance> =
        [(10, 2), (10, 3), (10, 4), (24, 3)].map(|(projects, goals)| portfolio(projects, goals).into()).into();
    let report = finished(Study::of_any(instances, &[Algorithm::Pls, Algorithm::Random], 3, 100_000, 1).unwrap());
    assert!(report.is_complete() && report.warnings().is_empty());
    let mean = |algorithm, indicator| report.mean(algorithm, indicator).unwrap();
    for share in [Indicator::Q1, Indicator::Hypervolume] {
        assert!(mean(Algorithm::Random, share) < mean(Algorithm::Pls, share) && mean(Algorithm::Pls, share) < 1.01);
    }
    for gap in [Indicator::IgdPlus, Indicator::Epsilon] {
        assert!(mean(Algorithm::Pls, gap) < mean(Algorithm::Random, gap));
    }
    assert_speaks_of_portfolios(&report.to_text());

    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    let scored = json["instances"].as_array().unwrap();
    let references: Vec<_> = scored.iter().map(|instance| instance["reference"].as_str().unwrap()).collect();
    assert_eq!(references, ["exact", "exact", "exact", "best-found"]);
    let lengths = |field: &str| -> Vec<_> { scored.iter().map(|it| it[field].as_array().unwrap().len()).collect() };
    assert_eq!([lengths("reference_point"), lengths("goals")], [[2, 3, 4, 3]; 2]);
    assert!(scored[0]["median_attainment"]["pls"][0][0].as_f64().unwrap() > 0.0, "a profit has its own sign");
}

#[test]
fn reports_along_the_way_do_not_change_the_last_one() {
    let instances = vec![portfolio(8, 3).into(), portfolio(22, 3).into()];
    let mut study = Study::of_any(instances, &[Algorithm::Pls, Algorithm::Random], 2, 30_000, 1).unwrap();
    let at_once = finished(study.clone());
    for job in study.jobs().iter().rev() {
        let sent = serde_json::to_value(study.perform(job).unwrap()).unwrap();
        assert_eq!(sent["fronts"][0][0].as_array().map(Vec::len), Some(3));
        study.record(job, serde_json::from_value::<Finding>(sent).unwrap());
        study.report();
    }
    assert_eq!(study.report(), at_once);
}

#[test]
fn a_study_refuses_mixed_problems_and_a_script_on_portfolios() {
    let day = paretour::tsptw::Recipe::default().generate().unwrap();
    let refusal = |instances, algorithm| Study::of_any(instances, &[algorithm], 1, 1000, 1).err().unwrap().to_string();
    assert!(refusal(vec![day.into(), portfolio(5, 2).into()], Algorithm::Pls).contains("cannot mix"));
    assert!(refusal(vec![portfolio(5, 2).into()], Algorithm::Script).contains("works on tours only"));
}

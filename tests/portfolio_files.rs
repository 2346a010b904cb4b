//! Portfolios in files: Paretour's own JSON, results, the knapsack format, and what is refused.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::text;
use paretour::formats::{AnyImport, Options, read, read_any};
use paretour::portfolio::{Goal, Measure, Payoff, Portfolio, Project, Recipe};
use paretour::run::{Algorithm, Settings, solve_any};
use paretour::{AnyInstance, Distribution, ErrorKind};
use serde_json::{Value, json};

const STORED: &str = "tests/stored/portfolio-v3.json";
const STORED_RESULT: &str = "tests/stored/portfolio-result-v1.json";
const KNAPSACK: &str = "3 2\n10\n4 7 1\n5 2 8\n6 3 3\n";

fn import(file: &str) -> AnyImport {
    read_any(file.as_bytes(), &Options::default()).unwrap_or_else(|error| panic!("{error}"))
}

fn portfolio(file: &str) -> Portfolio {
    let AnyInstance::Portfolio(portfolio) = import(file).instance else { panic!("it is no portfolio") };
    portfolio
}

#[track_caller]
fn assert_refused(file: &str, kind: ErrorKind, part: &str) {
    let error = read_any(file.as_bytes(), &Options::default()).expect_err("it was accepted");
    assert!(error.to_string().contains(part), "{error} should name {part:?}");
    assert_eq!(error.kind(), kind, "{error}");
}

/// The file with another value at this JSON pointer.
fn changed(file: &str, pointer: &str, value: Value) -> String {
    let mut root: Value = serde_json::from_str(&text(file)).unwrap();
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    root.pointer_mut(parent).unwrap()[key] = value;
    root.to_string()
}

/// The values of each point of the true front.
fn true_front(instance: &AnyInstance) -> Vec<Vec<f64>> {
    let outcome = solve_any(instance, &Settings::new(Algorithm::Exact)).unwrap();
    let result: Value = serde_json::from_str(&outcome.to_json(instance)).unwrap();
    let values = |point: &Value| serde_json::from_value(point["objectives"].clone()).unwrap();
    result["front"].as_array().unwrap().iter().map(values).collect()
}

#[test]
fn a_stored_portfolio_is_read_and_written_as_it_stands() {
    let stored = portfolio(&text(STORED));
    assert_eq!((stored.name(), stored.budget()), ("Spring", 50.0));
    assert_eq!(stored.goals()[1], Goal::new(Measure::Excess, "hours").with_limit(100.0));
    assert_eq!(stored.projects()[0].outcomes["profit"], Payoff::new(Distribution::Fixed(80.0)).with_chance(0.5));
    assert_eq!(AnyInstance::from(stored).to_json(), text(STORED));
}

#[test]
fn a_stored_result_opens_with_its_instance_and_keeps_its_values() {
    let AnyImport { instance, outcome, .. } = import(&text(STORED_RESULT));
    assert_eq!(instance, import(&text(STORED)).instance);
    let outcome = outcome.unwrap();
    let [written, stored] =
        [outcome.to_json(&instance), text(STORED_RESULT)].map(|file| serde_json::from_str::<Value>(&file).unwrap());
    assert_eq!([&written["front"], &written["seed"]], [&stored["front"], &stored["seed"]]);

    let csv = outcome.to_csv(&instance);
    assert!(
        csv.starts_with("\u{feff}Profit (k€),hours over 100,Chance of a poor year,estimated Profit (k€),"),
        "{csv}"
    );
    assert!(csv.ends_with("\n45,0,0.3125,44.75,0,0.32,45.5,2 3,Stall + 3\n"), "{csv}");
    let table = outcome.to_text(&instance);
    let first: Vec<&str> = table.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(first, ["70", "60", "0.2500", "50.0", "1,2"]);
}

#[test]
fn a_result_whose_points_do_not_fit_its_instance_is_refused() {
    for (field, value, kind, part) in [
        ("projects", json!([1, 4]), ErrorKind::OutOfRange, "front[0]: there is no project 4"),
        ("projects", json!([0]), ErrorKind::OutOfRange, "from 1 to 3"),
        ("projects", json!([2, 2]), ErrorKind::Invalid, "chosen twice"),
        ("projects", json!([2, 1]), ErrorKind::Invalid, "rising order"),
        ("projects", json!([1, 3]), ErrorKind::Invalid, "cost 55.5, and the budget is 50"),
        ("projects", json!([1.5]), ErrorKind::Malformed, "a project's number"),
        ("objectives", json!([70, 60]), ErrorKind::Malformed, "one value for each goal"),
        ("tour", json!([1, 2]), ErrorKind::UnknownName, "unknown field \"tour\""),
    ] {
        assert_refused(&changed(STORED_RESULT, &format!("/front/0/{field}"), value), kind, part);
    }
    assert!(import(&changed(STORED_RESULT, "/front/0/projects", json!([]))).outcome.is_some());
}

#[test]
fn a_faulty_portfolio_is_refused_with_the_place_and_the_cause() {
    let goal = json!({"of": "profit", "measure": "most"});
    let profit = "/projects/1/outcomes/profit";
    for (pointer, value, kind, part) in [
        ("/problem", json!("portfolo"), ErrorKind::UnknownName, "Did you mean \"portfolio\""),
        ("/problem", Value::Null, ErrorKind::Missing, "Add \"problem\": \"portfolio\""),
        ("/version", json!(4), ErrorKind::Unsupported, "version"),
        ("/budgett", json!(1), ErrorKind::UnknownName, "Did you mean \"budget\""),
        ("/budget", Value::Null, ErrorKind::Missing, "\"budget\""),
        ("/budget", json!(-1), ErrorKind::OutOfRange, "budget: -1 is negative"),
        ("/budget", json!(1e16), ErrorKind::OutOfRange, "too large"),
        ("/name", json!("n".repeat(1001)), ErrorKind::TooLarge, "name is too long"),
        ("/goals", json!([goal]), ErrorKind::Missing, "fewer than two goals"),
        ("/goals", json!(vec![&goal; 5]), ErrorKind::TooLarge, "more than four goals"),
        ("/goals/0/of", json!("proft"), ErrorKind::UnknownName, "goal 1: no project has the outcome \"proft\". Did"),
        ("/goals/0/measure", json!("mosst"), ErrorKind::UnknownName, "goals[0].measure: unknown measure"),
        ("/goals/0/limit", json!(5), ErrorKind::Invalid, "\"most\" has no limit"),
        ("/goals/1/limit", Value::Null, ErrorKind::Missing, "\"limit\""),
        ("/projects", json!([]), ErrorKind::Missing, "no projects"),
        ("/projects", json!(vec![json!({"cost": 1}); 1001]), ErrorKind::TooLarge, "from 1 to 1000"),
        ("/projects/1/cost", json!(-2), ErrorKind::OutOfRange, "project 2 (\"Stall\"), cost: -2 is negative"),
        ("/projects/1/outcomes/", json!(1), ErrorKind::Missing, "an outcome has no name"),
        (profit, json!("12"), ErrorKind::Malformed, "Give a number, or an object"),
        (profit, json!({"type": "normal"}), ErrorKind::UnknownName, "unknown distribution \"normal\""),
        (profit, json!({"type": "fixed", "value": 1, "chance": 80}), ErrorKind::OutOfRange, "chance 80"),
        (profit, json!({"type": "uniform", "min": 2, "max": 1}), ErrorKind::Invalid, "min 2 is above max 1"),
        (profit, json!({"type": "gamma", "mean": -2, "sd": 1}), ErrorKind::OutOfRange, "For a loss"),
        (profit, json!({"type": "empirical", "values": []}), ErrorKind::TooLarge, "0 values"),
    ] {
        assert_refused(&changed(STORED, pointer, value), kind, part);
    }
}

#[test]
fn a_portfolio_made_in_code_cannot_hold_what_is_no_number() {
    let goals = || vec![Goal::new(Measure::Most, "a"), Goal::new(Measure::Least, "a")];
    let project = |cost, value| Project::new("", cost).with_outcome("a", Payoff::new(Distribution::Fixed(value)));
    for [budget, cost, value] in [[f64::NAN, 1.0, 1.0], [1.0, f64::INFINITY, 1.0], [1.0, 1.0, f64::NAN]] {
        let error = Portfolio::new("", budget, goals(), vec![project(cost, value)]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::OutOfRange);
    }
}

#[test]
fn a_day_may_name_its_problem_and_a_reader_of_days_refuses_a_portfolio() {
    let day = "tests/stored/instance-v1.json";
    assert_eq!(import(&changed(day, "/problem", json!("tours"))).instance, common::instance(text(day)).into());
    let error = read(text(STORED).as_bytes(), &Options::default()).unwrap_err();
    assert!(error.kind() == ErrorKind::Unsupported && error.to_string().contains("read_any"), "{error}");
}

#[test]
fn what_counts_for_nothing_is_pointed_out() {
    let slip = import(&changed(STORED, "/projects/2/outcomes/huors", json!(5)));
    assert!(slip.warnings[0].to_string().contains("If you meant \"hours\""), "{:?}", slip.warnings);
    let unused = import(&changed(STORED, "/projects/2/outcomes/carbon", json!(5)));
    assert!(unused.warnings.is_empty() && unused.notes[0].contains("\"carbon\""), "{:?}", unused.notes);
    assert!(import(&changed(STORED, "/budget", json!(19))).warnings[0].to_string().contains("No project fits"));

    let mut options = Options::default();
    options.traffic = Some(0.2);
    options.keep_first = Some(2);
    let with_options = read_any(text(STORED).as_bytes(), &options).unwrap();
    assert!(with_options.notes[0].contains("(--keep-first, --traffic)"), "{:?}", with_options.notes);
    assert_eq!(with_options.instance, import(&text(STORED)).instance);
}

#[test]
fn a_knapsack_is_a_portfolio_and_the_front_at_its_end_is_left_out() {
    let bare = import(KNAPSACK);
    assert_eq!(true_front(&bare.instance), [[10.0, 4.0], [9.0, 9.0]]);
    let with_false_front = import(&format!("{KNAPSACK}1\n99 99\n"));
    assert_eq!((with_false_front.instance, with_false_front.outcome), (bare.instance, None));
    assert!(with_false_front.notes[1].contains("from line 6 on was left out"), "{:?}", with_false_front.notes);
    assert_eq!(bare.notes.len(), 1);
}

#[test]
fn a_faulty_knapsack_is_refused_with_its_line() {
    for (from, to, kind, part) in [
        ("3 2\n", "3 5\n", ErrorKind::TooLarge, "line 1: there are more than four goals"),
        ("3 2\n", "1001 2\n", ErrorKind::TooLarge, "line 1: there are too many projects"),
        ("3 2\n", "4 2\n", ErrorKind::Malformed, "line 5: the file ends before its last item"),
        ("3 2\n", "2 2\n", ErrorKind::Malformed, "line 5: the file goes on after its last item"),
        ("10", "-10", ErrorKind::OutOfRange, "line 2, budget"),
        ("5 2 8", "5 2", ErrorKind::Malformed, "line 4: expected 3 numbers"),
        ("5 2 8", "5 x 8", ErrorKind::Malformed, "line 4"),
        ("5 2 8", "-5 2 8", ErrorKind::OutOfRange, "line 4, cost"),
    ] {
        assert_refused(&KNAPSACK.replace(from, to), kind, part);
    }
}

#[test]
fn the_examples_open_without_a_remark() {
    for name in ["next-year", "large-portfolio"] {
        let file = text(&format!("instances/{name}.json"));
        let AnyImport { instance, notes, warnings, .. } = import(&file);
        assert_eq!((instance.to_json(), notes, warnings), (file, vec![], vec![]));
    }
}

#[test]
fn the_cafes_best_mean_profit_is_a_bad_bet() {
    let front = true_front(&import(&text("instances/next-year.json")).instance);
    assert!((15..=40).contains(&front.len()), "{}", front.len());
    let best = &front[0];
    assert!(best[2] > 0.4, "{best:?}");
    assert!(front.iter().any(|point| point[0] > 0.95 * best[0] && point[2] < 0.1));
}

#[test]
fn a_recipe_gives_the_same_portfolio_for_the_same_seed_and_a_real_trade_off() {
    let generate = |projects, seed| {
        let mut recipe = Recipe::default();
        recipe.projects = projects;
        recipe.seed = seed;
        recipe.generate().map(AnyInstance::from)
    };
    for projects in [1, 16, 1000] {
        let instance = generate(projects, 1).unwrap();
        assert_eq!(import(&generate(projects, 1).unwrap().to_json()).instance, instance);
    }
    assert_eq!(
        [0, 1001].map(|projects| generate(projects, 1).unwrap_err().kind()),
        [ErrorKind::Missing, ErrorKind::TooLarge]
    );
    for seed in 1..=3 {
        let front = true_front(&generate(12, seed).unwrap());
        let is_better_than_the_richest_at = |goal: usize| front.iter().any(|point| point[goal] < front[0][goal]);
        assert!(is_better_than_the_richest_at(1) && is_better_than_the_richest_at(2), "{seed}: {front:?}");
    }
}

#[test]
fn text_before_a_portfolios_json_is_named_as_the_cause() {
    for first_line in ["```json", "// Our plans"] {
        assert_refused(&format!("{first_line}\n{}", text(STORED)), ErrorKind::Unsupported, "before");
    }
}

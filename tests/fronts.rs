//! Whole runs: against the reference fronts, and the promises that every result keeps.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, instance, path, seeded, text};
use paretour::formats::paper_instances;
use paretour::pareto::{Archive, dominates, q1};
use paretour::run::{Algorithm, Budget, Settings, solve};
use paretour::tsptw::{Instance, Recipe, Tour};
use proptest::prelude::*;

type Front = Vec<(Tour, [f64; 2])>;

/// Each reference instance with its front, which an independent program worked out.
fn references() -> Vec<(Instance, Front)> {
    let larger = ["n12-p30-s0-20-1", "n12-p30-s10-30-2"]
        .map(|name| instance(std::fs::read(path(&format!("tests/reference/{name}.json"))).unwrap()));
    let with_front = |instance: Instance| {
        let file: serde_json::Value =
            serde_json::from_str(&text(&format!("tests/reference/{}.front.json", instance.name()))).unwrap();
        let point = |point: &serde_json::Value| {
            serde_json::from_value(serde_json::json!([point["tour"], point["objectives"]])).unwrap()
        };
        (instance, file["front"].as_array().unwrap().iter().map(point).collect())
    };
    paper_instances().into_iter().chain(larger).map(with_front).collect()
}

fn generated(customers: usize, seed: u32) -> Instance {
    let mut recipe = Recipe::default();
    recipe.customers = customers;
    recipe.seed = seed;
    recipe.window_probability = 0.4;
    recipe.generate().unwrap()
}

fn budget(algorithm: Algorithm, evaluations: u64) -> Settings {
    Settings::new(algorithm).with_budget(Budget::Evaluations(evaluations))
}

#[test]
fn evaluation_and_enumeration_match_all_fourteen_reference_fronts() {
    let references = references();
    assert_eq!(references.len(), 14);
    for (instance, front) in references {
        let found = solve(&instance, &Settings::new(Algorithm::Exact)).unwrap().front;
        assert_eq!(found.len(), front.len(), "{}", instance.name());
        for (point, (tour, objectives)) in found.iter().zip(&front) {
            assert_eq!(point.estimates, None);
            for (r, &expected) in objectives.iter().enumerate() {
                assert_near(point.objectives[r], expected, 5e-5);
                assert_near(instance.evaluate(tour).unwrap().objectives[r], expected, 5e-5);
            }
        }
    }
}

#[test]
fn the_solvers_rank_as_they_should_on_the_reference_instances() {
    let mean_q1 = |algorithm, evaluations| {
        let share = |(instance, front): (Instance, Front)| {
            q1(
                &solve(&instance, &budget(algorithm, evaluations)).unwrap().points(),
                &front.iter().map(|point| point.1).collect::<Vec<_>>(),
                1e-3,
            )
        };
        references().into_iter().take(12).map(share).sum::<f64>() / 12.0
    };
    let blind = mean_q1(Algorithm::Random, 45_000_000);
    assert!((0.25..0.45).contains(&blind), "random: {blind}");
    let floors = [
        (Algorithm::SpAco, 45_000_000, 0.8),
        (Algorithm::Spsa, 45_000_000, 0.7),
        (Algorithm::Nsga2, 9_000_000, 0.7),
        (Algorithm::Pls, 4_500_000, 0.96),
    ];
    for (algorithm, evaluations, floor) in floors {
        let share = mean_q1(algorithm, evaluations);
        assert!(share >= floor, "{algorithm:?}: {share}");
    }
}

#[test]
fn brute_force_confirms_the_exact_front() {
    let (instance, mut settings) = (generated(6, 5), Settings::new(Algorithm::BruteForce));
    settings.set("scenarios", 200_000.0).unwrap();
    let (simulated, exact) =
        (solve(&instance, &settings).unwrap(), solve(&instance, &Settings::new(Algorithm::Exact)).unwrap().points());
    assert!(exact.len() > 2);
    assert_eq!((simulated.evaluations, q1(&simulated.points(), &exact, 0.02)), (720 * 200_000, 1.0));
}

#[test]
fn enumeration_refuses_what_it_cannot_finish() {
    for (algorithm, customers) in [(Algorithm::Exact, 16), (Algorithm::BruteForce, 13)] {
        let message = solve(&generated(customers, 1), &Settings::new(algorithm)).unwrap_err().to_string();
        assert!(message.contains(&format!("limited to {}", customers - 1)) && message.contains("pls"), "{message}");
    }
}

#[test]
fn an_instance_without_randomness_costs_one_scenario_a_tour() {
    let mut recipe = Recipe::default();
    recipe.customers = 5;
    recipe.service_min = 10.0;
    recipe.service_max = 10.0;
    recipe.window_probability = 0.8;
    let instance = recipe.generate().unwrap();
    let exact = solve(&instance, &Settings::new(Algorithm::Exact)).unwrap().points();
    assert_eq!(solve(&instance, &Settings::new(Algorithm::BruteForce)).unwrap().evaluations, 120);
    // At 200 scenarios a tour, this budget would see ten of the 120 tours.
    assert_eq!(q1(&solve(&instance, &budget(Algorithm::Random, 2000)).unwrap().points(), &exact, 1e-9), 1.0);
}

#[test]
fn the_unit_of_time_makes_no_difference() {
    let table = |unit: f64| {
        let row = |i: f64| {
            format!(
                "{},{},{},{},0,{}\n",
                unit * (i * 7.0 % 10.0),
                unit * (i * i % 11.0),
                unit * 9.0 * i,
                unit * (9.0 * i + 25.0),
                unit * 16.0
            )
        };
        instance(
            (0..8)
                .map(|i| row(i.into()))
                .fold("x,y,open,close,service_min,service_max\n".to_owned(), |text, row| text + &row),
        )
    };
    for &algorithm in &Algorithm::ALL[..5] {
        let [minutes, smaller] = [1.0, 64.0].map(|unit| {
            solve(&table(unit), &budget(algorithm, 300_000))
                .unwrap()
                .front
                .into_iter()
                .map(|point| point.tour)
                .collect::<Vec<_>>()
        });
        assert_eq!(minutes, smaller, "{algorithm:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_result_is_a_sorted_front_of_true_values_within_budget(seed: u32, algorithm in 0..5usize, customers in 1..25usize, magnitude in 0.0..5.0f64) {
        let (instance, evaluations) = (generated(customers, seed), 10f64.powf(magnitude) as u64);
        let outcome = solve(&instance, &budget(Algorithm::ALL[algorithm], evaluations).with_seed(seed)).unwrap();
        prop_assert!(!outcome.front.is_empty() && outcome.evaluations <= evaluations);
        prop_assert!(outcome.points().windows(2).all(|pair| pair[0][0] < pair[1][0] && pair[0][1] > pair[1][1]));
        for point in outcome.front {
            prop_assert_eq!(instance.evaluate(&point.tour).unwrap().objectives, point.objectives);
            prop_assert!(point.estimates.is_some_and(|estimates| estimates.iter().all(|value| value.is_finite())));
        }
    }

    #[test]
    fn an_archive_holds_exactly_the_nondominated_offers(offers in prop::collection::vec([0..6u8, 0..6u8, 0..6u8], 1..60)) {
        let (mut archive, points) = (Archive::default(), offers.iter().map(|offer| offer.map(f64::from)).collect::<Vec<_>>());
        for (id, &point) in points.iter().enumerate() {
            archive.offer(&id, point);
        }
        let expected = (0..points.len()).filter(|&id| !points[..id].contains(&points[id]) && !points.iter().any(|other| dominates(other, &points[id])));
        prop_assert_eq!(archive.members().iter().map(|member| member.solution).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        let member = archive.members()[0].solution;
        prop_assert!(!archive.offer(&member, [-1.0; 3]), "a solution is never in the archive twice");
    }
}

fn input(name: &str) -> Instance {
    instance(text(&format!("tests/inputs/{name}.json")))
}

#[test]
fn huge_times_for_missing_roads_do_not_swallow_the_front() {
    let instance = input("no-road-as-large-number");
    for algorithm in [Algorithm::Exact, Algorithm::Pls, Algorithm::Spsa] {
        let front = solve(&instance, &budget(algorithm, 100_000)).unwrap().points();
        assert_eq!(front, [[50.0, 30.0], [60.0, 0.0]], "{algorithm:?}");
    }
}

#[test]
fn thinning_by_the_tolerance_does_not_chain() {
    let instance = input("tolerance-chain");
    let every_point = solve(&instance, &Settings::new(Algorithm::BruteForce)).unwrap().points();
    let exact = solve(&instance, &Settings::new(Algorithm::Exact)).unwrap().points();
    assert_eq!(every_point[0], [40.0, 60.0]);
    assert_eq!(q1(&exact, &every_point, 1e-3), 1.0, "{exact:?}");
}

#[test]
fn no_printed_row_looks_beaten() {
    let table = solve(&input("near-tie-rounded-in-text"), &budget(Algorithm::Pls, 1000)).unwrap().to_text();
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|row| row.split_whitespace().collect()).collect();
    assert_eq!(rows, [["21.00000", "1.0000", "2,1"], ["21.00002", "0.0000", "1,2"]]);
}

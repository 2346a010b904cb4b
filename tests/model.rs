//! The model on examples worked by hand, and expectations against closed forms.
#![cfg(not(target_arch = "wasm32"))]

mod common;
use common::{assert_near, fields, instance};
use paretour::tsptw::{Evaluation, Recipe};

#[test]
fn a_day_without_chance_comes_out_exactly() {
    let day = |extra: &str| {
        let customers = r#"[{"x": 3, "y": 4, "window": [20, 30], "service": {"type": "fixed", "value": 10}}, {"x": 3, "y": 0, "window": [null, 31]}]"#;
        instance(format!(r#"{{"depot": {{"x": 0, "y": 0, "window": [10, 35]}}, "customers": {customers}{extra}}}"#))
    };
    // Leave at 10, arrive at 15, wait 5, work until 30, arrive at 34 (3 late), home at 37 (2 late).
    let closed = day("").evaluate(&[1, 2]).unwrap();
    assert_eq!((closed.objectives, closed.driving, closed.end.expected_arrival), ([17.0, 5.0], 12.0, 37.0));
    assert_eq!(
        (closed.stops[0].expected_wait, closed.stops[1].late_probability, closed.stops[1].arrival_quantiles),
        (5.0, 1.0, [34.0; 5])
    );
    // The other way: arrive at 13 and 17, wait 3, work until 30, home at 35, just in time.
    assert_eq!(day("").evaluate(&[2, 1]).unwrap().objectives, [15.0, 0.0]);
    assert_eq!(day(r#", "return_to_depot": false"#).evaluate(&[1, 2]).unwrap().objectives, [14.0, 3.0]);
}

#[test]
fn a_matrix_is_read_from_row_to_column_and_rounding_is_not_lateness() {
    let day = instance(
        r#"{"depot": {}, "customers": [{}, {"window": [0, 0.3]}], "travel_times": [[99, 0.1, 7], [8, -1, 0.2], [1, 9, null]]}"#,
    );
    let forwards = day.evaluate(&[1, 2]).unwrap();
    assert_eq!((forwards.objectives, forwards.stops[1].late_probability), ([1.3, 0.0], 0.0));
    assert_eq!(day.evaluate(&[2, 1]).unwrap().objectives, [24.0, 6.7]);
}

/// So many visits with one `service` time and no driving, then a customer with `window`.
fn after(visits: u16, service: &str, window: [f64; 2]) -> Evaluation {
    let first = format!(r#"{{"x": 0, "y": 0, "service": {service}}},"#).repeat(visits.into());
    let day = instance(format!(
        r#"{{"depot": {{"x": 0, "y": 0}}, "customers": [{first} {{"x": 0, "y": 0, "window": {window:?}}}]}}"#
    ));
    day.evaluate(&(1..=visits + 1).collect::<Vec<_>>()).unwrap()
}

#[track_caller]
fn assert_costs(evaluation: Evaluation, [wait, lateness, chance]: [f64; 3], tolerance: f64) {
    assert_near(evaluation.objectives[0], wait, tolerance);
    assert_near(evaluation.objectives[1], lateness, tolerance);
    assert_near(evaluation.stops.last().unwrap().late_probability, chance, 5.0 * tolerance);
}

#[test]
fn continuous_distributions_match_their_closed_forms() {
    let uniform = r#"{"type": "uniform", "min": 0, "max": 20}"#;
    // E(a − Y)⁺ = a²/40, and the same from the other end.
    assert_costs(after(1, uniform, [7.0, 13.3]), [49.0 / 40.0, 6.7 * 6.7 / 40.0, 0.335], 1e-5);
    // Two of them make a triangle on [0, 40], with E(a − T)⁺ = a³/2400.
    let triangle = [1000.0 / 2400.0, 3375.0 / 2400.0, 225.0 / 800.0];
    assert_costs(after(2, uniform, [10.0, 25.0]), triangle, 1e-5);
    assert_costs(after(1, r#"{"type": "triangular", "min": 0, "mode": 20, "max": 40}"#, [10.0, 25.0]), triangle, 1e-5);
    // A gamma with sd = mean is exponential; two make an Erlang with E(T − b)⁺ = (20 + b) e^(−b/10).
    let (exponential, tail) = (r#"{"type": "gamma", "mean": 10, "sd": 10}"#, |time: f64| (-time / 10.0).exp());
    assert_costs(after(1, exponential, [5.0, 15.0]), [10.0 * tail(5.0) - 5.0, 10.0 * tail(15.0), tail(15.0)], 1e-5);
    assert_costs(
        after(2, exponential, [5.0, 15.0]),
        [25.0 * tail(5.0) - 15.0, 35.0 * tail(15.0), 2.5 * tail(15.0)],
        1e-5,
    );
    // At its mean m, a lognormal has E(Y − m)⁺ = E(m − Y)⁺ = m · erf(σ/√8), with σ² = ln(1 + (sd/m)²).
    for sd in [3.0, 10.0, 40.0_f64] {
        let erf = libm::erf(((1.0 + sd * sd / 100.0).ln() / 8.0).sqrt());
        let service = format!(r#"{{"type": "lognormal", "mean": 10, "sd": {sd}}}"#);
        assert_costs(after(1, &service, [10.0, 10.0]), [10.0 * erf, 10.0 * erf, (1.0 - erf) / 2.0], 2e-5);
    }
}

#[test]
fn empirical_times_and_window_ends_are_not_smeared() {
    // The sums 2, 5.5 and 9 have chances ¼, ½ and ¼. Arriving exactly at the close is not late.
    assert_costs(after(2, r#"{"type": "empirical", "values": [1, 4.5]}"#, [3.0, 5.5]), [0.25, 0.875, 0.25], 1e-12);
    assert_costs(after(3, r#"{"type": "uniform", "min": 1, "max": 2}"#, [3.0, 6.0]), [0.0; 3], 0.0);
    assert_costs(after(1, r#"{"type": "lognormal", "mean": 5, "sd": 2}"#, [0.0, 1e12]), [0.0; 3], 0.0);
}

#[test]
fn a_tour_must_visit_everyone_once() {
    let day = Recipe::default().generate().unwrap();
    for (tour, cause) in [
        (&[1, 2, 2][..], "customer 2 is visited twice"),
        (&[0, 1], "no customer 0"),
        (&[10], "no customer 10"),
        (&[1, 2], "3 is missing"),
    ] {
        assert!(day.evaluate(tour).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn the_generator_follows_the_recipe_at_any_size() {
    let mut recipe = Recipe::default();
    for customers in [1, 9, 1000] {
        recipe.customers = customers;
        recipe.window_probability = if customers < 1000 { 1.0 } else { 0.3 };
        let file = fields(recipe.generate().unwrap().to_json());
        let windows: Vec<[f64; 2]> = file["customers"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(|c| serde_json::from_value(c["window"].clone()).ok())
            .collect();
        assert_near(windows.len() as f64 / customers as f64, recipe.window_probability, 0.05);
        assert!(windows.iter().all(|[open, close]| *open >= 0.0
            && *close <= 120.0 * customers as f64 / 9.0
            && (5.99..=60.0).contains(&(close - open))));
    }
    recipe.customers = 1001;
    assert!(recipe.generate().is_err());
}

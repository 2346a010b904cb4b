//! A portfolio's true values and true front, against independent methods. `--nocapture` shows the worst errors.
#![cfg(not(target_arch = "wasm32"))]

mod dice;
mod fronts;
mod references;

use dice::Dice;
use paretour::Distribution::{Empirical, Fixed, Gamma, Lognormal, Triangular, Uniform};
use paretour::portfolio::{Evaluation, Goal, Measure, Payoff, Portfolio, Project};

const MEASURES: [Measure; 4] = [Measure::Excess, Measure::Shortfall, Measure::ChanceOver, Measure::ChanceUnder];

/// What to expect of all these payoffs together.
fn evaluate(payoffs: &[Payoff], limit: f64) -> Evaluation {
    let goals = MEASURES.map(|measure| Goal::new(measure, "x").with_limit(limit)).to_vec();
    let projects = payoffs.iter().map(|payoff| Project::new("", 0.0).with_outcome("x", payoff.clone())).collect();
    let all: Vec<u16> = (1..=payoffs.len() as u16).collect();
    Portfolio::new("", 1.0, goals, projects).unwrap().evaluate(&all).unwrap()
}

/// The largest error: of a chance as it is, and of an excess or a shortfall as a share of their sum.
fn error(payoffs: &[Payoff], limit: f64, expected: [f64; 4]) -> f64 {
    let values = evaluate(payoffs, limit).objectives;
    assert!(values.iter().all(|value| value.is_finite()), "{values:?}");
    let distance = (expected[0] + expected[1]).max(f64::MIN_POSITIVE);
    let scales = [distance, distance, 1.0, 1.0];
    (0..4).map(|goal| (values[goal] - expected[goal]).abs() / scales[goal]).fold(0.0, f64::max)
}

fn assert_all_below(bound: f64, what: &str, errors: impl IntoIterator<Item = f64>) {
    let (case, worst) = errors.into_iter().enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    println!("{what}: {worst:.1e}");
    assert!(worst <= bound, "{what}: case {case} is off by {worst}");
}

fn one_year(payoffs: &[Payoff], dice: &mut Dice) -> f64 {
    payoffs.iter().map(|payoff| dice.draw(payoff)).sum()
}

#[test]
fn a_total_on_the_limit_is_neither_over_nor_under() {
    let sure = [0.1, 0.2].map(|value| Payoff::new(Fixed(value)));
    assert_eq!(evaluate(&sure, 0.3).objectives, [0.0; 4]);
    assert_eq!(evaluate(&sure, 0.3 - 1e-11).objectives[2..], [1.0, 0.0]);
    assert_eq!(evaluate(&sure, 0.3 + 1e-11).objectives[2..], [0.0, 1.0]);

    let unsure = sure.map(|payoff| payoff.with_chance(0.5));
    assert_eq!(evaluate(&unsure, 0.3).objectives[2..], [0.0, 0.75]);
    assert_eq!(evaluate(&unsure, 0.3 - 1e-11).objectives[2..], [0.25, 0.75]);
    assert_eq!(evaluate(&unsure, 0.0).objectives[2..], [0.75, 0.0]);

    let cancelling = [1e6 + 0.1, 0.2, -1e6].map(|value| Payoff::new(Fixed(value)).with_chance(0.5));
    assert_eq!(evaluate(&cancelling, 0.3).objectives[2..], [0.25, 0.625]);
}

#[test]
fn the_least_amount_takes_a_total_off_the_limit() {
    for amount in [Uniform { min: 0.0, max: 1e-9 }, Gamma { mean: 1.0, sd: 30.0 }, Lognormal { mean: 1.0, sd: 100.0 }] {
        let payoffs = [Payoff::new(Fixed(0.1)), Payoff::new(Fixed(0.2)), Payoff::new(amount).with_chance(0.25)];
        assert_eq!(evaluate(&payoffs, 0.3).objectives[2..], [0.25, 0.0], "{payoffs:?}");
    }
}

#[test]
fn quantiles_are_those_of_the_total() {
    let payoffs = [Payoff::new(Fixed(5.0)), Payoff::new(Uniform { min: 10.0, max: 20.0 }).with_chance(0.5)];
    let total = &evaluate(&payoffs, 17.0).totals[0];
    assert_eq!(total.mean, 12.5);
    assert_eq!(total.quantiles[..3], [5.0; 3]);
    let rest = [total.quantiles[3] - 20.0, total.quantiles[4] - 24.0, total.chance_beyond_limit.unwrap() - 0.4];
    assert_all_below(1e-9, "quantiles", rest.map(f64::abs));
}

/// The error on payoffs that each have so many `values`: multiples of `unit`, up to `most` of them either way.
fn error_on_atoms(dice: &mut Dice, projects: usize, values: usize, most: usize, unit: f64) -> f64 {
    let payoff = |_| {
        let values = (0..values).map(|_| (dice.below(2 * most) as f64 - most as f64) * unit).collect();
        Payoff::new(Empirical(values)).with_chance(dice.pick(&[1.0, 0.9, 0.5]))
    };
    let payoffs: Vec<Payoff> = (0..projects).map(payoff).collect();
    let limit = one_year(&payoffs, dice);
    error(&payoffs, limit, references::by_counting(&payoffs, unit, limit))
}

#[test]
fn few_atoms_are_exact() {
    let mut dice = Dice(1);
    let errors = (0..300).map(|case| error_on_atoms(&mut dice, 2 + case % 11, 2 + case % 3, 20, 0.1));
    assert_all_below(1e-11, "few atoms", errors);
}

#[test]
fn many_atoms_are_close() {
    let mut dice = Dice(2);
    let shapes =
        [(1000, 1, 5), (100, 1, 300), (100, 1, 1000), (30, 1, 10_000), (30, 5, 1000), (4, 2000, 1000), (3, 200, 9000)];
    let errors = shapes
        .repeat(2)
        .into_iter()
        .map(|(projects, values, most)| error_on_atoms(&mut dice, projects, values, most, 0.01));
    assert_all_below(3e-4, "many atoms", errors);
}

#[test]
fn atoms_and_narrow_densities_match_the_closed_form() {
    let mut dice = Dice(3);
    let errors = (0..400).map(|case| {
        let width = dice.pick(&[1e-7, 1e-3, 0.1, 3.0]);
        let payoff = |index: usize| {
            let min = dice.below(6) as f64 - 2.0;
            let amount =
                if index % 3 == 2 { Fixed(min) } else { Uniform { min, max: min + width * (0.5 + dice.unit()) } };
            Payoff::new(amount).with_chance(dice.pick(&[1.0, 0.8, 0.3]))
        };
        let payoffs: Vec<Payoff> = (0..1 + case % 8).map(payoff).collect();
        let limit = one_year(&payoffs, &mut dice) + 0.01 * width;
        error(&payoffs, limit, references::of_uniforms(&payoffs, limit))
    });
    assert_all_below(3e-4, "uniforms", errors);
}

#[test]
fn heavy_tails_match_the_closed_form() {
    let mut dice = Dice(4);
    let errors = (0..300).map(|_| {
        let mean = dice.pick(&[1e-6, 1.0, 1e9]);
        let sd = mean * dice.pick(&[1e-6, 0.01, 0.5, 3.0, 99.0]);
        let payoffs = [Payoff::new(Lognormal { mean, sd })];
        let limit = if dice.unit() < 0.5 { one_year(&payoffs, &mut dice) } else { mean + 5.0 * sd * dice.unit() };
        error(&payoffs, limit, references::of_lognormal(mean, sd, limit))
    });
    assert_all_below(1e-4, "lognormals", errors);
}

#[test]
fn long_sums_match_the_fourier_series() {
    let mut dice = Dice(5);
    let errors = [5, 10, 30, 100, 1000].repeat(3).into_iter().map(|projects| {
        let payoff = |_| {
            let size = 1.0 + 9.0 * dice.unit();
            let amount = match dice.below(2) {
                0 => Triangular { min: 0.5 * size, mode: size, max: 2.0 * size },
                _ => Gamma { mean: size, sd: size * dice.pick(&[0.1, 0.4, 0.7]) },
            };
            Payoff::new(amount).with_chance(dice.pick(&[1.0, 0.8, 0.3]))
        };
        let payoffs: Vec<Payoff> = (0..projects).map(payoff).collect();
        let limit = one_year(&payoffs, &mut dice) + 0.1;
        error(&payoffs, limit, references::by_fourier_series(&payoffs, limit))
    });
    assert_all_below(1e-4, "long sums", errors);
}

#[test]
fn nasty_sums_match_a_plain_simulation() {
    const YEARS: usize = 200_000;
    let mut dice = Dice(6);
    let errors = (0..80).map(|case| {
        let payoffs: Vec<Payoff> = (0..[2, 3, 5, 8, 20][case % 5]).map(|_| dice.nasty_payoff()).collect();
        let limit = one_year(&payoffs, &mut dice);
        let values = evaluate(&payoffs, limit).objectives;
        let years: Vec<[f64; 4]> =
            (0..YEARS).map(|_| references::in_one_year(one_year(&payoffs, &mut dice) - limit)).collect();
        // The excess is left out: with a heavy tail, a sample does not show its own error.
        let in_standard_errors = |measure: usize| {
            let mean = years.iter().map(|year| year[measure]).sum::<f64>() / YEARS as f64;
            let squares: f64 = years.iter().map(|year| (year[measure] - mean).powi(2)).sum();
            let allowance = if measure == 1 { 1e-5 * (values[0] + values[1]) + 1e-12 } else { 2e-5 };
            (values[measure] - mean).abs() / (squares.sqrt() / YEARS as f64 + allowance)
        };
        (1..4).map(in_standard_errors).fold(0.0, f64::max)
    });
    assert_all_below(4.5, "standard errors", errors);
}

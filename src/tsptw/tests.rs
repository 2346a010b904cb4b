//! Each fast method against a plain one.

use super::exact::expectation;
use super::instance::{Finish, Travel, map_positions};
use super::simulation::{day, kernel, scalar};
use super::*;
use crate::Random;
use crate::problem::{Neighbourhood, Problem, Recombination};
use crate::tsptw::instance::service::Service;
use crate::tsptw::simulation::day::Days;
use crate::tsptw::simulation::scenarios::Scenarios;
use proptest::prelude::*;
use std::sync::Arc;

/// A service time of kind 0 to 5, about 10 long. Whole numbers make ties likely.
fn service(kind: usize, random: &mut Random) -> Service {
    let [a, b, c] = [(); 3].map(|()| (1 + random.below(9)) as f64);
    let numbers = match kind {
        0 => vec![a],
        1 => vec![a - 1.0, a + 2.0 * b],
        2 => vec![a, a + b - 1.0, a + b + c],
        3 | 4 => vec![5.0 + a, b],
        _ => vec![a, a, a + b, 2.0 * c + 0.5],
    };
    Service::from_numbers(kind, &numbers).unwrap()
}

/// An awkward instance: asymmetric times that break the triangle inequality, half-open windows, maybe a depot window
/// or an open tour. Its service times are of the given `kinds`.
pub(crate) fn awkward(seed: u32, customers: usize, kinds: &[usize]) -> Instance {
    let mut random = Random::new(seed);
    let (count, spread, density) = (customers + 1, [2, 4, 15][random.below(3)], random.between(0.2, 1.0));
    let times =
        (0..count * count).map(|arc| if arc % (count + 1) == 0 { 0.0 } else { random.below(spread) as f64 }).collect();
    let place = |index: usize| {
        let open = random.below(if index == 0 { 5 } else { 10 * customers }) as f64;
        let close = open + random.below(30) as f64 + if index == 0 { 10.0 * customers as f64 } else { 0.0 };
        let [open, close] = [open, close].map(|end| (random.unit() < density).then_some(end));
        let service =
            if index == 0 { Service::default() } else { service(kinds[random.below(kinds.len())], &mut random) };
        Place { open, close, service, ..Place::default() }
    };
    let places = (0..count).map(place).collect();
    Instance {
        finish: if seed.is_multiple_of(3) { Finish::LastVisit } else { Finish::Depot },
        ..Instance::new("awkward", places, Travel::Matrix(Arc::new(times)))
    }
}

/// The same with traffic, from light to the heaviest, and for some seeds with another end.
pub(crate) fn in_traffic(seed: u32, customers: usize, kinds: &[usize]) -> Instance {
    let ends_elsewhere = seed % 4 == 1;
    let mut instance = awkward(seed, customers + usize::from(ends_elsewhere), kinds);
    if ends_elsewhere {
        instance.end_at_last_place();
    }
    Instance { traffic: [0.02, 0.1, 0.2, 0.4, 0.6, 0.7, 1.0][seed as usize % 7], ..instance }
}

pub(crate) const ALL_KINDS: &[usize] = &[0, 1, 2, 3, 4, 5];

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(2005),
        failure_persistence: None,
        ..Default::default()
    }
}

pub(super) fn gap(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).abs().max((a[1] - b[1]).abs())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn simd_agrees_with_scalar(seed: u32, customers in 1..40usize, count in 1..100usize, uniform: bool, balanced: bool, traffic: bool) {
        let make = if traffic { in_traffic } else { awkward };
        let model = Model::new(&make(seed, customers, if uniform { &[0, 1] } else { ALL_KINDS }));
        let (mut random, mut scenarios) = (Random::new(seed), Scenarios::default());
        if balanced { scenarios.draw_balanced(&model, count, &mut random) } else { scenarios.draw(&model, count, &mut random) }
        let tour = model.random_solution(&mut random);
        let plain: Vec<_> = (0..count).map(|scenario| scenarios.one(&model, scenario)).collect();
        let (fast, slow) = (kernel::simulate(&model, &tour, &scenarios), scalar::simulate(&model, &tour, &plain));
        prop_assert!(gap(fast, slow) < 1e-4 + 1e-5 * (slow[0] + slow[1]), "{fast:?} against {slow:?}");
    }

    #[test]
    fn every_move_gives_a_tour(seed: u32, customers in 1..30usize) {
        let instance = awkward(seed, customers, &[1]);
        let (model, mut random) = (Model::new(&instance), Random::new(seed));
        let (mut tour, other) = (model.guided_start(&mut random), model.random_solution(&mut random));
        for _ in 0..30 {
            model.guided_move(&mut tour, &mut random);
            model.random_move(&mut tour, &mut random);
            tour = model.crossover(&tour, &other, &mut random);
            prop_assert!(instance.check_tour(&tour).is_ok());
        }
    }

    #[test]
    fn the_grid_is_fine_enough_and_the_mean_value_pass_is_a_bound(seed: u32, customers in 1..14usize, mix in 0..4usize) {
        let instance = match mix {
            0 => awkward(seed, customers, ALL_KINDS),
            1 => in_traffic(seed, customers, ALL_KINDS),
            2 => in_traffic(seed, customers, &[0]),
            _ => in_traffic(seed, customers, &[1]),
        };
        let model = Model::new(&instance);
        let tour = model.guided_start(&mut Random::new(seed));
        let [usual, fine] = [1, 4].map(|refinement| expectation::objectives(&instance, &mut Grid::refined(&instance, refinement), &tour));
        prop_assert!(gap(usual, fine) < 5e-4, "{usual:?} against {fine:?}");
        let bound = model.mean_value_pass(&tour);
        prop_assert!(bound[0] <= usual[0] + 1e-4 && bound[1] <= usual[1] + 1e-4);
    }
}

#[test]
fn expectations_agree_with_long_simulations_for_every_distribution() {
    for (kind, seed) in (0..6).flat_map(|kind| (0..11).map(move |seed| (kind, seed))) {
        let instance = if seed < 4 { awkward(seed, 7, &[kind]) } else { in_traffic(seed, 7, &[kind]) };
        let (model, mut random) = (Model::new(&instance), Random::new(seed));
        let tour = model.guided_start(&mut random);
        let truth = instance.evaluate(&tour).unwrap().objectives;
        let batches: Vec<Point> = (0..40).map(|_| model.sample(&tour, 100_000, &mut random)).collect();
        for r in 0..2 {
            let mean = batches.iter().map(|batch| batch[r]).sum::<f64>() / 40.0;
            let error = (batches.iter().map(|batch| (batch[r] - mean).powi(2)).sum::<f64>() / (39.0 * 40.0)).sqrt();
            assert!(
                (mean - truth[r]).abs() < 4.5 * error + if instance.has_traffic() { 1e-3 } else { 1e-4 },
                "kind {kind}, seed {seed}: {mean} ± {error} against {}",
                truth[r]
            );
        }
    }
}

#[test]
fn chances_and_quantiles_agree_with_played_days() {
    for seed in 0..13 {
        let instance = if seed < 6 { awkward(seed, 6, &[1, 2, 3, 4]) } else { in_traffic(seed, 6, &[0, 1, 3]) };
        let tour = Model::new(&instance).guided_start(&mut Random::new(seed));
        let mut source = Days::new(&instance, &tour, seed);
        let days: Vec<_> = (0..40_000).map(|_| source.draw()).collect();
        for (index, stop) in instance.evaluate(&tour).unwrap().stops.iter().enumerate() {
            let share = |holds: &dyn Fn(&day::Visit) -> bool| {
                days.iter().filter(|day| holds(&day.visits[index + 1])).count() as f64 / 40_000.0
            };
            assert!((share(&|visit| visit.lateness > 0.0) - stop.late_probability).abs() < 0.012);
            for (quantile, level) in stop.arrival_quantiles.into_iter().zip([0.05, 0.25, 0.5, 0.75, 0.95]) {
                assert!(
                    share(&|visit| visit.arrive < quantile - 0.02) < level + 0.012
                        && share(&|visit| visit.arrive <= quantile + 0.02) > level - 0.012
                );
            }
        }
    }
}

#[test]
fn the_grid_holds_its_accuracy_on_long_tours() {
    for (customers, service_max, traffic) in
        [(50, 20.0, 0.0), (200, 40.0, 0.0), (1000, 20.0, 0.0), (200, 20.0, 0.3), (100, 0.0, 0.2)]
    {
        let recipe = Recipe { customers, service_max, window_probability: 0.3, ..Recipe::default() };
        let instance = Instance { traffic, ..recipe.generate().unwrap() };
        let tour = Model::new(&instance).guided_start(&mut Random::new(1));
        let [usual, fine] = [1, 4]
            .map(|refinement| expectation::objectives(&instance, &mut Grid::refined(&instance, refinement), &tour));
        assert!(gap(usual, fine) < 1e-3, "{customers}: {usual:?} against {fine:?}");
    }
}

#[test]
fn a_map_from_travel_times_keeps_the_distances() {
    let mut instance = Recipe { customers: 15, ..Recipe::default() }.generate().unwrap();
    instance.travel = Travel::Matrix(Arc::new((0..256).map(|arc| instance.distance(arc / 16, arc % 16)).collect()));
    instance.places.iter_mut().for_each(|place| place.position = None);
    let layout = map_positions::MapPositions::new(&instance);
    assert!(layout.invented);
    for (a, b) in (0..256).map(|arc| (arc / 16, arc % 16)) {
        let drawn = (layout.points[a][0] - layout.points[b][0]).hypot(layout.points[a][1] - layout.points[b][1]);
        assert!((drawn - instance.distance(a, b)).abs() < 0.01);
    }
}

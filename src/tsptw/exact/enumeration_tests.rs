//! The branch and bound against trying every tour, on the kinds of instance that can fool it.

use super::brute_force::next_permutation;
use super::enumeration::Enumeration;
use super::expectation;
use crate::Random;
use crate::pareto::{covers, front_of, q1};
use crate::run::{Algorithm, Settings, solve};
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::tsptw::tests::{ALL_KINDS, awkward, gap, in_traffic, seeded};
use crate::tsptw::{Grid, Instance, Point, Tour};
use proptest::prelude::*;
use std::sync::Arc;

const TOLERANCE: f64 = 1e-3;
/// Service times that are quick to work out for every tour: fixed, with uniform, and with empirical ones.
const QUICK_MIXES: [&[usize]; 3] = [&[0], &[0, 1], &[0, 5]];

fn front_of_every_tour(instance: &Instance) -> Vec<Point> {
    let mut grid = Grid::new(instance);
    let mut tour: Tour = (1..=instance.customers() as u16).collect();
    let mut all = Vec::new();
    loop {
        if instance.can_drive(&tour) {
            all.push(expectation::objectives(instance, &mut grid, &tour));
        }
        if !next_permutation(&mut tour) {
            return front_of(&all, 0.0);
        }
    }
}

fn assert_exact(instance: &Instance) {
    let truth = front_of_every_tour(instance);
    // Without its head start, so that the branch and bound has to find every point itself.
    let mut enumeration = Enumeration::new(instance).without_head_start();
    let mut progress = 0.0;
    while !enumeration.advance() {
        assert!(enumeration.progress() >= progress - 1e-12);
        progress = enumeration.progress();
    }
    if truth.is_empty() {
        return assert_eq!(solve(instance, &Settings::new(Algorithm::Exact)).unwrap().front, []);
    }
    assert_eq!(q1(&enumeration.archive.estimates(), &truth, TOLERANCE / 10.0), 1.0);

    let outcome = solve(instance, &Settings::new(Algorithm::Exact)).unwrap();
    assert_eq!(q1(&outcome.points(), &truth, TOLERANCE), 1.0, "{:?} against {truth:?}", outcome.points());
    for point in outcome.front {
        assert!(gap(point.objectives, instance.evaluate(&point.tour).unwrap().objectives) < 1e-4);
        let beats = |other: &&Point| covers(other, &point.objectives) && gap(**other, point.objectives) > TOLERANCE;
        let clearly = |other: &&Point| (0..2).all(|r| other[r] < point.objectives[r] - 1e-4 || other[r] == 0.0);
        assert_eq!(truth.iter().filter(beats).find(clearly), None, "{:?} is beaten", point.objectives);
    }
}

/// `instance` with each leg between two places changed.
fn with_legs(mut instance: Instance, mut change: impl FnMut(usize, usize, f64) -> f64) -> Instance {
    let count = instance.nodes();
    let legs = (0..count).flat_map(|from| (0..count).map(move |to| (from, to)));
    let times = legs.map(|(from, to)| if from == to { 0.0 } else { change(from, to, instance.distance(from, to)) });
    instance.travel = Travel::Matrix(Arc::new(times.collect()));
    instance
}

/// Seven legs in ten take the time `huge`. With `ring`, the tour 1, 2, 3, … is sure to have roads.
fn with_missing_roads(instance: Instance, seed: u32, huge: f64, ring: bool) -> Instance {
    let count = instance.nodes();
    let mut random = Random::new(seed);
    with_legs(instance, |from, to, time| {
        let is_road = (ring && to == (from + 1) % count) || random.unit() < 0.3;
        if is_road { time + 1.0 } else { huge }
    })
}

/// All legs are within a few tolerances of each other, so whole chains of tours nearly tie.
fn with_near_ties(instance: Instance, seed: u32) -> Instance {
    let mut random = Random::new(seed);
    with_legs(instance, |_, _, _| 10.0 + random.between(0.0, 2.0 * TOLERANCE))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn on_awkward_instances(seed: u32, customers in 1..8usize, mix in 0..4usize) {
        assert_exact(&match QUICK_MIXES.get(mix) {
            Some(kinds) => awkward(seed, customers, kinds),
            None => awkward(seed, customers.min(5), ALL_KINDS),
        });
    }

    #[test]
    fn where_most_roads_are_missing(seed: u32, customers in 3..7usize, mix in 0..3usize, ring: bool, huge in prop::sample::select(&[9999.0, 1e6, 1e9, NO_ROAD][..])) {
        assert_exact(&with_missing_roads(awkward(seed, customers, QUICK_MIXES[mix]), seed, huge, ring));
    }

    #[test]
    fn where_many_tours_nearly_tie(seed: u32, mix in 0..3usize) {
        assert_exact(&with_near_ties(awkward(seed, 6, QUICK_MIXES[mix]), seed));
    }
}

/// From eight customers on, prefixes are costed exactly before any tour is whole.
#[test]
fn at_eight_customers() {
    for seed in 0..9 {
        let instance = awkward(seed, 8, QUICK_MIXES[seed as usize / 3]);
        assert_exact(&with_missing_roads(instance.clone(), seed, 1e9, true));
        assert_exact(&with_near_ties(instance.clone(), seed));
        assert_exact(&instance);
    }
}

#[test]
fn missing_roads_leave_the_scale_alone_at_any_size() {
    for (seed, customers) in [3, 6, 40, 300].into_iter().enumerate() {
        let whole = with_legs(awkward(seed as u32, customers, &[0]), |_, _, _| 7.0);
        let next_door = |from: usize, to: usize| from.abs_diff(to) == 1;
        let sparse = with_legs(whole.clone(), |from, to, time| if next_door(from, to) { time } else { 99_999.0 });
        assert_eq!(sparse.scale(), whole.scale());
    }
}

/// Few windows leave long runs of customers without one, where most orders are ruled out unseen.
fn with_few_windows(mut instance: Instance) -> Instance {
    for place in &mut instance.places[3..] {
        place.open = None;
        place.close = None;
    }
    instance
}

#[test]
fn in_traffic_too() {
    for seed in 0..42 {
        let instance = in_traffic(seed, 5, QUICK_MIXES[seed as usize % 3]);
        assert_exact(&with_missing_roads(instance.clone(), seed, NO_ROAD, true));
        assert_exact(&with_few_windows(instance.clone()));
        assert_exact(&instance);
    }
    assert_exact(&with_few_windows(in_traffic(2, 8, &[1])));
}

#[test]
fn in_traffic_a_longer_order_can_be_the_more_punctual() {
    // To customer 3, one order drives 1 + 1 + 27 and the other 10 + 10 + 10.
    let legs = [[0.0, 1.0, 10.0, 99.0], [99.0, 0.0, 1.0, 10.0], [99.0, 10.0, 0.0, 27.0], [1.0, 99.0, 99.0, 0.0]];
    let mut places = vec![crate::tsptw::Place::default(); 4];
    places[3].close = Some(35.0);
    let instance = Instance { traffic: 0.5, ..Instance::new("", places, Travel::Matrix(Arc::new(legs.concat()))) };
    let front = solve(&instance, &Settings::new(Algorithm::Exact)).unwrap().front;
    assert_eq!([&front[0].tour, &front[1].tour], [&[1, 2, 3], &[2, 1, 3]]);
}

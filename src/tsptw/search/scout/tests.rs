//! Each of the scout's short cuts against the long way round.

use super::beam::{Beam, finish_after};
use super::change::Change;
use super::day_facts::DayFacts;
use super::schedule::Schedule;
use super::shortest_tour::ShortestTour;
use super::{passes, *};
use crate::problem::Problem;
use crate::tsptw::instance::{Finish, Travel};
use crate::tsptw::{Instance, Recipe, Service};

fn day(customers: usize, window_probability: f64, seed: u32) -> Instance {
    Recipe { customers, window_probability, service_max: 20.0, seed, ..Recipe::default() }.generate().unwrap()
}

fn without_randomness(mut day: Instance) -> Instance {
    day.places[1..].iter_mut().for_each(|place| place.service = Service::Fixed(5.0));
    day
}

/// The same day with each drive up to twice as long, differently each way.
fn with_one_way_streets(mut day: Instance, random: &mut Random) -> Instance {
    let nodes = day.nodes();
    let times = (0..nodes * nodes).map(|leg| day.distance(leg / nodes, leg % nodes) * random.between(1.0, 2.0));
    day.travel = Travel::Matrix(Arc::new(times.collect()));
    day
}

/// The same day with each drive as short as the quickest way round by other places.
fn without_quicker_detours(mut day: Instance) -> Instance {
    let nodes = day.nodes();
    let mut times: Vec<f64> = (0..nodes * nodes).map(|leg| day.distance(leg / nodes, leg % nodes)).collect();
    for via in 0..nodes {
        for leg in 0..nodes * nodes {
            let (from, to) = (leg / nodes, leg % nodes);
            times[leg] = times[leg].min(times[from * nodes + via] + times[via * nodes + to]);
        }
    }
    day.travel = Travel::Matrix(Arc::new(times));
    day
}

fn facts(day: &Instance) -> DayFacts {
    DayFacts::new(&Model::new(day))
}

fn some_change(customers: usize, random: &mut Random) -> Change {
    loop {
        if let Some(change) =
            Change::draw(1 + random.below(customers), customers, random, |random| 1 + random.below(customers))
        {
            return change;
        }
    }
}

#[test]
fn a_forecast_is_close_to_the_true_cost() {
    for (seed, traffic) in [(1, 0.0), (2, 0.0), (3, 0.5)] {
        let day = Instance { traffic, ..day(40, 0.4, seed) };
        let facts = facts(&day);
        let tour = crate::tsptw::search::moves::greedy_tour(&facts.model, &mut Random::new(seed));
        let truth = day.evaluate(&tour).unwrap().objectives;
        for price in [0.0, 1.0] {
            let (forecast, cost) = (Schedule::new(&facts, &tour, price).cost(), weigh(&[1.0, price], &truth));
            assert!((forecast / cost - 1.0).abs() < 0.03, "{forecast} against {cost}");
        }
    }
}

#[test]
fn a_slope_is_the_derivative_of_the_forecast() {
    use super::forecast::{Slope, UncertainTime};
    let facts = facts(&day(9, 1.0, 4));
    let after = Slope { per_mean: 0.7, per_variance: 0.02 };
    let total = |left: UncertainTime| {
        let call = facts.call(left, 3.0, 1, 2.0);
        call.cost + after.cost_of_shift(UncertainTime::default(), call.left)
    };
    for mean in (0..130).step_by(5).map(f64::from) {
        let slope = facts.slope_before(UncertainTime { mean, variance: 400.0 }, 3.0, 1, 2.0, after);
        let at = |shift: f64, variance: f64| total(UncertainTime { mean: mean + shift, variance });
        assert!((slope.per_mean - (at(1.0, 400.0) - at(-1.0, 400.0)) / 2.0).abs() < 5e-3, "{mean}");
        assert!((slope.per_variance - (at(0.0, 440.0) - at(0.0, 360.0)) / 80.0).abs() < 5e-4, "{mean}");
    }
}

#[test]
fn a_schedule_stays_true_to_its_tour_through_many_changes() {
    let mut random = Random::new(1);
    for day in [day(60, 0.3, 5), with_one_way_streets(without_randomness(day(60, 0.5, 6)), &mut random)] {
        let facts = facts(&day);
        let mut schedule = Schedule::new(&facts, &facts.model.random_solution(&mut random), 1.0);
        for _ in 0..2000 {
            schedule.apply(&facts, &some_change(60, &mut random));
            day.check_tour(&schedule.tour()).unwrap();
            let afresh = Schedule::new(&facts, &schedule.tour(), 1.0).cost();
            assert!((schedule.cost() / afresh - 1.0).abs() < 1e-4, "{} against {afresh}", schedule.cost());
        }
    }
}

#[test]
fn without_randomness_a_confirmed_change_is_a_real_gain() {
    let (day, mut random, mut gains) = (without_randomness(day(60, 0.5, 7)), Random::new(2), 0);
    let facts = facts(&day);
    let true_cost = |tour: &[u16]| weigh(&[1.0, 1.0], &facts.model.mean_value_pass(tour));
    let mut schedule = Schedule::new(&facts, &facts.model.random_solution(&mut random), 1.0);
    for _ in 0..20_000 {
        let (change, before) = (some_change(60, &mut random), true_cost(&schedule.tour()));
        let glance = schedule.glance(&facts, &change);
        if glance < 0.0 && schedule.confirm(&facts, &change, glance, 0.0) {
            schedule.apply(&facts, &change);
            assert!(true_cost(&schedule.tour()) < before + 0.01);
            gains += 1;
        }
    }
    assert!(gains > 100, "{gains}");
}

#[test]
fn the_shortest_finds_the_shortest_tour_however_the_day_ends() {
    let mut random = Random::new(3);
    for seed in 0..12 {
        let mut day = day(12, 0.0, seed);
        if seed % 2 == 0 {
            day = with_one_way_streets(day, &mut random);
        }
        if seed % 3 == 0 {
            day.set_finish(Finish::LastVisit);
        }
        let facts = facts(&day);
        let mut shortest = ShortestTour::new(&facts.model.random_solution(&mut random));
        shortest.step(&facts, 300_000, &mut random);
        let exact = crate::run::solve(&day, &crate::run::Settings::new(crate::run::Algorithm::Exact)).unwrap();
        assert!((day.evaluate(&shortest.best()).unwrap().driving - exact.points()[0][0]).abs() < 1e-9, "{seed}");
    }
}

#[test]
fn passes_pass_a_customer_who_is_not_yet_open() {
    let mut day = without_randomness(day(4, 0.0, 1));
    day.places[2].open = Some(1000.0);
    day.places[3].open = Some(500.0);
    assert_eq!(passes::in_passes(&facts(&day), &[1, 2, 3, 4]), [1, 4, 3, 2]);
}

#[test]
fn the_beam_ends_on_the_earliest_punctual_finish_or_finds_that_there_is_none() {
    let (mut random, mut punctual) = (Random::new(4), 0);
    for seed in 0..40 {
        let day = without_quicker_detours(with_one_way_streets(without_randomness(day(10, 0.7, seed)), &mut random));
        let facts = facts(&day);
        let (mut beam, mut finish) = (Beam::new(&facts, &mut random), f64::INFINITY);
        while !beam.is_retired() {
            if let (_, Some(tour)) = beam.step(&facts, finish) {
                let [effort, lateness] = day.evaluate(&tour).unwrap().objectives;
                assert!(lateness == 0.0 && finish_after(&facts, effort) < finish);
                finish = finish_after(&facts, effort);
            }
        }
        let exact = crate::run::solve(&day, &crate::run::Settings::new(crate::run::Algorithm::Exact)).unwrap();
        match *exact.points().last().unwrap() {
            [effort, 0.0] => {
                assert!((finish - finish_after(&facts, effort)).abs() < 2e-3, "{seed}");
                punctual += 1;
            }
            _ => assert_eq!(finish, f64::INFINITY, "{seed}"),
        }
    }
    assert!((10..40).contains(&punctual), "{punctual}");
}

//! The solvers, unchanged, on a problem that Paretour does not have.

#[path = "../examples/one_machine.rs"]
#[expect(dead_code, reason = "the example's main only prints")]
mod one_machine;

use one_machine::{JOBS, Machine, solve_with_all};
use paretour::pareto::{hypervolume, nondominated, q1};
use paretour::problem::Problem;

fn all_orders() -> Vec<Vec<usize>> {
    let mut orders = vec![Vec::new()];
    for job in 0..JOBS.len() {
        let with_job = |order: &Vec<usize>, place: usize| [&order[..place], &[job], &order[place..]].concat();
        orders = orders.iter().flat_map(|order| (0..=job).map(move |place| with_job(order, place))).collect();
    }
    orders
}

/// All scenarios are equally likely, so the mean over all of them is exact.
fn true_costs(orders: &[Vec<usize>]) -> Vec<[f64; 3]> {
    let scenarios = (0..1 << JOBS.len()).collect();
    orders.iter().map(|order| Machine.simulate(order, &scenarios)).collect()
}

#[test]
fn every_solver_comes_close_to_the_true_front() {
    let orders = all_orders();
    let costs = true_costs(&orders);
    let truth: Vec<[f64; 3]> = nondominated(&costs, 0.0).into_iter().map(|index| costs[index]).collect();
    assert!(truth.len() >= 5, "the front is too small to tell anything: {}", truth.len());
    let corner = [0, 1, 2].map(|r| 1.0 + truth.iter().map(|point| point[r]).fold(0.0, f64::max));
    for seed in [2, 3] {
        for (name, answer) in solve_with_all(seed).unwrap() {
            assert!(answer.iter().all(|order| orders.contains(order)), "{name} lost or repeated a job");
            let found = true_costs(&answer);
            let volume = hypervolume(&found, &corner) / hypervolume(&truth, &corner);
            let share = q1(&found, &truth, 1e-9);
            assert!((0.9..=1.0 + 1e-9).contains(&volume), "{name}: hypervolume {volume}");
            assert!(share >= if name == "PLS" { 0.9 } else { 0.4 }, "{name}: Q1 {share}");
        }
    }
}

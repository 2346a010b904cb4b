//! The solvers, unchanged, on a problem that is not about tours.

#[path = "../examples/portfolio.rs"]
#[expect(dead_code, reason = "the example's main only prints")]
mod portfolio;

use paretour::pareto::{hypervolume, q1};
use portfolio::Portfolio;

#[test]
fn every_solver_comes_close_to_enumeration_with_feasible_portfolios() {
    for seed in [2, 3] {
        let problem = Portfolio::generate(seed);
        let truth = problem.true_front();
        assert!(truth.len() >= 5, "the front is too small to tell anything: {}", truth.len());
        let corner = [0, 1, 2].map(|r| 1.0 + truth.iter().map(|point| point[r]).fold(0.0, f64::max));
        for (name, answer) in problem.solve_with_all(seed, 3_000_000).unwrap() {
            assert!(answer.iter().all(|&set| problem.is_portfolio(set)), "{name} broke the budget or left room");
            let found: Vec<_> = answer.iter().map(|&set| problem.expectation(set)).collect();
            let (volume, share) =
                (hypervolume(&found, &corner) / hypervolume(&truth, &corner), q1(&found, &truth, 1e-9));
            assert!((0.9..=1.0 + 1e-9).contains(&volume), "{name}: hypervolume {volume}");
            assert!(share >= if name == "PLS" { 0.9 } else { 0.4 }, "{name}: Q1 {share}");
        }
    }
}

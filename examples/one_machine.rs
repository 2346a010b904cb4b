//! A problem of your own: in which order should one machine do its jobs? It uses the public library alone.
//!
//! Half the time a job goes wrong and takes longer. We minimise the expected waiting, lateness and number of late jobs.
//!
//! Run it with `cargo run --release --example one_machine`.

use paretour::problem::{ConstructionGraph, Neighbourhood, Problem, Recombination};
use paretour::solvers::{Evaluator, Nsga2, Pls, RandomSearch, Solver, SpAco, Spsa};
use paretour::{Error, Random};

/// For each job: its hours if all goes well, its hours if not, and when it is due.
pub const JOBS: [[f64; 3]; 7] =
    [[6., 8., 9.], [1., 7., 30.], [4., 5., 12.], [2., 3., 33.], [7., 13., 22.], [3., 9., 17.], [1., 2., 26.]];

/// A solution lists the jobs in order. A scenario has a bit for each job, which is set if it goes wrong.
#[derive(Clone)]
pub struct Machine;

// This is all that random search needs.
impl Problem<3> for Machine {
    type Solution = Vec<usize>;
    type Scenarios = Vec<usize>;

    fn size(&self) -> usize {
        JOBS.len()
    }

    fn random_solution(&self, random: &mut Random) -> Vec<usize> {
        let mut order: Vec<usize> = (0..JOBS.len()).collect();
        random.shuffle(&mut order);
        order
    }

    fn draw(&self, count: usize, random: &mut Random, scenarios: &mut Vec<usize>) {
        *scenarios = (0..count).map(|_| random.below(1 << JOBS.len())).collect();
    }

    fn simulate(&self, order: &Vec<usize>, scenarios: &Vec<usize>) -> [f64; 3] {
        let [mut waiting, mut lateness, mut late_jobs] = [0.0; 3];
        for gone_wrong in scenarios {
            let mut clock = 0.0;
            for &job in order {
                let [quick, slow, due] = JOBS[job];
                waiting += clock;
                clock += if gone_wrong & (1 << job) == 0 { quick } else { slow };
                lateness += f64::max(clock - due, 0.0);
                late_jobs += f64::from(clock > due);
            }
        }
        [waiting, lateness, late_jobs].map(|sum| sum / scenarios.len() as f64)
    }
}

// For SP-ACO. Ants start at node 0, and node k is job k − 1.
impl ConstructionGraph<3> for Machine {
    fn nodes(&self) -> usize {
        JOBS.len() + 1
    }

    fn decode(&self, walk: &[usize], order: &mut Vec<usize>) {
        *order = walk.iter().map(|node| node - 1).collect();
    }
}

// For SPSA and Pareto local search.
impl Neighbourhood<3> for Machine {
    fn random_move(&self, order: &mut Vec<usize>, random: &mut Random) {
        let job = order.remove(random.below(JOBS.len()));
        order.insert(random.below(JOBS.len()), job);
    }

    fn cost_scale(&self) -> f64 {
        5.0
    }
}

// For NSGA-II. A child begins like one parent, and does the other jobs in the order of the other.
impl Recombination<3> for Machine {
    fn crossover(&self, first: &Vec<usize>, second: &Vec<usize>, random: &mut Random) -> Vec<usize> {
        let start = &first[..random.below(JOBS.len())];
        start.iter().chain(second.iter().filter(|job| !start.contains(job))).copied().collect()
    }
}

/// A solver's name, and the orders that it recommends.
type Advice = (&'static str, Vec<Vec<usize>>);

/// What each of the five solvers recommends.
pub fn solve_with_all(seed: u32) -> Result<[Advice; 5], Error> {
    let solvers: [(_, Box<dyn Solver<Machine, 3>>); 5] = [
        ("SP-ACO", Box::new(SpAco::new(&Machine, Default::default())?)),
        ("SPSA", Box::new(Spsa::new(&Machine, Default::default())?)),
        ("Random", Box::new(RandomSearch::new(Default::default())?)),
        ("NSGA-II", Box::new(Nsga2::new(Default::default())?)),
        ("PLS", Box::new(Pls::new(&Machine))),
    ];
    Ok(solvers.map(|(name, mut solver)| {
        let archive = solver.run(&mut Evaluator::new(Machine, seed, 3_000_000));
        (name, archive.members().iter().map(|member| member.solution.clone()).collect())
    }))
}

fn main() -> Result<(), Error> {
    for (name, orders) in solve_with_all(1)? {
        println!("{name} recommends {} orders, such as {:?}.", orders.len(), orders[0]);
    }
    Ok(())
}

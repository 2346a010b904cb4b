//! Runs the portfolio kernel for `portfolio_simulators.py`, which times it. Reads a job as JSON, and writes the mean costs
//! of each selection in the last round.

use paretour::formats::{Options, read_any};
use paretour::portfolio::{Model, Selection, Subset};
use paretour::problem::Problem;
use paretour::{AnyInstance, Random};
use serde::Deserialize;
use std::error::Error;
use std::hint::black_box;

#[derive(Deserialize)]
struct Job {
    /// The text of a file with three goals.
    portfolio: String,
    selections: Vec<Selection>,
    years: usize,
    kind: YearKind,
    /// How often to simulate each selection.
    rounds: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum YearKind {
    New,
    Stored,
}

fn main() -> Result<(), Box<dyn Error>> {
    let job: Job = serde_json::from_str(&std::io::read_to_string(std::io::stdin())?)?;
    let AnyInstance::Portfolio(portfolio) = read_any(job.portfolio.as_bytes(), &Options::default())?.instance else {
        return Err("the instance is not a portfolio".into());
    };
    let model = Model::<3>::new(&portfolio)?;
    let subsets: Vec<Subset> = job.selections.iter().map(|selection| model.solution(selection)).collect();
    let mut random = Random::new(1);
    let mut stored = Default::default();
    model.draw(job.years, &mut random, &mut stored);

    let mut simulate = |subset: &Subset| match job.kind {
        YearKind::New => model.sample(subset, job.years, &mut random),
        YearKind::Stored => model.simulate(subset, &stored),
    };
    let mut costs: Vec<[f64; 3]> = Vec::new();
    for _ in 0..job.rounds {
        costs = black_box(black_box(&subsets).iter().map(&mut simulate).collect());
    }
    println!("{costs:?}");
    Ok(())
}

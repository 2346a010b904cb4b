//! Choosing projects under a budget, with three uncertain objectives. It uses the public library alone.
//!
//! Each project either goes well or runs into trouble, independently. We minimise the expected profit forgone, the
//! expected overtime and the expected number of projects in trouble. A portfolio leaves no room for another project.
//!
//! Run it with `cargo run --release --example portfolio`.

use paretour::pareto::{Archive, hypervolume, q1};
use paretour::problem::{ConstructionGraph, Neighbourhood, Problem, Recombination};
use paretour::solvers::{Evaluator, Nsga2, Pls, RandomSearch, Solver, SpAco, Spsa};
use paretour::{Error, Random};

/// A set of projects, one bit each.
pub type Projects = u32;

#[derive(Clone)]
struct Project {
    price: u32,
    profit: f64,
    hours: f64,
    /// The chance of trouble, which loses the profit and doubles the hours.
    risk: f64,
}

/// The projects on offer, and what there is to spend on them.
#[derive(Clone)]
pub struct Portfolio {
    projects: Vec<Project>,
    budget: u32,
    hours: f64,
}

impl Portfolio {
    /// Fourteen random projects, and the money for about a third of them.
    pub fn generate(seed: u32) -> Self {
        let mut random = Random::new(seed);
        let project = |_| {
            let (price, risk) = (2 + random.below(7) as u32, random.between(0.05, 0.5));
            let profit = f64::from(price) * random.between(0.5, 1.5) * (1.0 + 4.0 * risk);
            Project { price, profit, hours: random.between(2.0, 10.0), risk }
        };
        let projects: Vec<Project> = (0..14).map(project).collect();
        Self { budget: projects.iter().map(|project| project.price).sum::<u32>() / 3, hours: 22.0, projects }
    }

    fn members(&self, set: Projects) -> impl Iterator<Item = (Projects, &Project)> {
        self.projects
            .iter()
            .enumerate()
            .map(|(index, project)| (1 << index, project))
            .filter(move |(bit, _)| set & bit != 0)
    }

    fn can_afford(&self, set: Projects) -> bool {
        self.members(set).map(|(_, project)| project.price).sum::<u32>() <= self.budget
    }

    /// Adds projects from `offered` to `set`, in a random order, while they fit.
    fn fill(&self, set: Projects, offered: Projects, random: &mut Random) -> Projects {
        let mut bits: Vec<Projects> = self.members(offered).map(|(bit, _)| bit).collect();
        random.shuffle(&mut bits);
        bits.into_iter().fold(set, |set, bit| if self.can_afford(set | bit) { set | bit } else { set })
    }

    /// The three costs of `set` when the projects in `troubled` go wrong.
    fn costs(&self, set: Projects, troubled: Projects) -> [f64; 3] {
        let forgone: f64 = self.members(!set | troubled).map(|(_, project)| project.profit).sum();
        let hours: f64 = self.members(set).chain(self.members(set & troubled)).map(|(_, project)| project.hours).sum();
        [forgone, (hours - self.hours).max(0.0), f64::from((set & troubled).count_ones())]
    }

    /// The true expected costs, over every way that `set` can turn out.
    pub fn expectation(&self, set: Projects) -> [f64; 3] {
        let outcomes = std::iter::successors(Some(set), |&troubled| (troubled != 0).then(|| (troubled - 1) & set));
        outcomes.fold([0.0; 3], |sum, troubled| {
            let chance: f64 = self
                .members(set)
                .map(|(bit, project)| if troubled & bit != 0 { project.risk } else { 1.0 - project.risk })
                .product();
            let costs = self.costs(set, troubled);
            [0, 1, 2].map(|r| sum[r] + chance * costs[r])
        })
    }

    /// Whether `set` fits the budget and leaves no room for another project.
    pub fn is_portfolio(&self, set: Projects) -> bool {
        self.can_afford(set) && self.members(!set).all(|(bit, _)| !self.can_afford(set | bit))
    }

    /// The true front, by trying every portfolio.
    pub fn true_front(&self) -> Vec<[f64; 3]> {
        let mut front = Archive::default();
        for set in (0..1 << self.projects.len()).filter(|&set| self.is_portfolio(set)) {
            front.offer(&set, self.expectation(set));
        }
        front.members().iter().map(|member| member.estimates).collect()
    }

    /// Each solver's name and answer.
    pub fn solve_with_all(&self, seed: u32, evaluations: u64) -> Result<Vec<(&'static str, Vec<Projects>)>, Error> {
        let solvers: [(_, Box<dyn Solver<Self, 3>>); 5] = [
            ("SP-ACO", Box::new(SpAco::new(self, Default::default())?)),
            ("SPSA", Box::new(Spsa::new(self, Default::default())?)),
            ("Random", Box::new(RandomSearch::new(Default::default())?)),
            ("NSGA-II", Box::new(Nsga2::new(Default::default())?)),
            ("PLS", Box::new(Pls::new(self))),
        ];
        let answer = |(name, mut solver): (_, Box<dyn Solver<Self, 3>>)| {
            let archive = solver.run(&mut Evaluator::new(self.clone(), seed, evaluations));
            (name, archive.members().iter().map(|member| member.solution).collect())
        };
        Ok(solvers.into_iter().map(answer).collect())
    }
}

impl Problem<3> for Portfolio {
    type Solution = Projects;
    /// For each scenario, the projects that would run into trouble.
    type Scenarios = Vec<Projects>;

    fn size(&self) -> usize {
        self.projects.len()
    }

    fn random_solution(&self, random: &mut Random) -> Projects {
        self.fill(0, !0, random)
    }

    fn draw(&self, count: usize, random: &mut Random, scenarios: &mut Vec<Projects>) {
        scenarios.clear();
        scenarios.resize_with(count, || {
            self.members(!0).filter(|(_, project)| random.unit() < project.risk).map(|(bit, _)| bit).sum()
        });
    }

    fn simulate(&self, set: &Projects, scenarios: &Vec<Projects>) -> [f64; 3] {
        let each = scenarios.iter().map(|&troubled| self.costs(*set, troubled));
        each.fold([0.0; 3], |sum, costs| [0, 1, 2].map(|r| sum[r] + costs[r])).map(|sum| sum / scenarios.len() as f64)
    }
}

/// Node 0 is the start, and node `k` is project `k - 1`.
fn walked(walk: &[usize]) -> Projects {
    walk.iter().map(|node| 1 << (node - 1)).sum()
}

impl ConstructionGraph<3> for Portfolio {
    fn nodes(&self) -> usize {
        self.projects.len() + 1
    }

    fn is_feasible(&self, walk: &[usize], next: usize) -> bool {
        self.can_afford(walked(walk) | walked(&[next]))
    }

    fn decode(&self, walk: &[usize], set: &mut Projects) {
        *set = walked(walk);
    }
}

impl Neighbourhood<3> for Portfolio {
    /// Drops one or two projects, and spends the money on others.
    fn random_move(&self, set: &mut Projects, random: &mut Random) {
        let chosen: Vec<Projects> = self.members(*set).map(|(bit, _)| bit).collect();
        let dropped = chosen[random.below(chosen.len())] | chosen[random.below(chosen.len())];
        let others = self.fill(*set ^ dropped, !dropped, random);
        *set = self.fill(others, dropped, random);
    }

    fn cost_scale(&self) -> f64 {
        self.projects.iter().map(|project| project.profit * project.risk).sum::<f64>() / self.projects.len() as f64
    }
}

impl Recombination<3> for Portfolio {
    /// What both parents have, then what either has, then anything.
    fn crossover(&self, first: &Projects, second: &Projects, random: &mut Random) -> Projects {
        let inherited = self.fill(first & second, first | second, random);
        self.fill(inherited, !0, random)
    }
}

fn main() -> Result<(), Error> {
    let problem = Portfolio::generate(1);
    let truth = problem.true_front();
    let corner = [0, 1, 2].map(|r| 1.0 + truth.iter().map(|point| point[r]).fold(0.0, f64::max));
    println!("The true front has {} portfolios.\n\nSolver   Archive     Q1  Hypervolume", truth.len());
    for (name, answer) in problem.solve_with_all(1, 3_000_000)? {
        let found: Vec<[f64; 3]> = answer.iter().map(|&set| problem.expectation(set)).collect();
        let share = hypervolume(&found, &corner) / hypervolume(&truth, &corner);
        println!("{name:<8} {:>7} {:>6.3} {share:>12.3}", answer.len(), q1(&found, &truth, 1e-9));
    }
    Ok(())
}

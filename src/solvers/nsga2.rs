//! NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), with objectives estimated on one common sample.

use super::parameters::parameters;
use super::{BudgetSpent, Evaluator, Sample, Solver};
use crate::pareto::{Archive, Member, crowding, order_by, ranks};
use crate::problem::Recombination;
use crate::words::phrase;
use crate::{Error, Random};
use derive_where::derive_where;

/// How often a child that the population already has is bred again.
const ATTEMPTS: usize = 8;

parameters! {
    /// The settings of [`Nsga2`].
    Nsga2Parameters {
        /// Solutions that survive each generation.
        population: u32 = 100, 2 => 1000, "",
            phrase!("parameter-population"), phrase!("parameter-population-help");
        /// Scenarios that every solution is judged on, the same for all.
        sample_size: u32 = 512, 1 => 10_000, "",
            phrase!("parameter-common-sample"), phrase!("parameter-common-sample-help");
        /// Chance that a child mixes two parents.
        crossover_chance: f64 = 0.9, 0 => 1, "",
            phrase!("parameter-crossover-chance"), phrase!("parameter-crossover-chance-help");
        /// Chance that a child then gets a random move.
        mutation_chance: f64 = 0.9, 0 => 1, "",
            phrase!("parameter-mutation-chance"), phrase!("parameter-mutation-chance-help");
    }
}

/// The NSGA-II solver. A step breeds one child or selects one generation. Its archive is the population's first rank.
#[derive_where(Clone; P::Scenarios)]
pub struct Nsga2<P: Recombination<R>, const R: usize> {
    pub(crate) parameters: Nsga2Parameters,
    archive: Archive<P::Solution, R>,
    sample: Sample<P, R>,
    /// The survivors, best first by rank and then by crowding distance.
    pub(crate) parents: Vec<Member<P::Solution, R>>,
    pub(crate) children: Vec<Member<P::Solution, R>>,
    pub(crate) generation: u64,
}

impl<P: Recombination<R>, const R: usize> Nsga2<P, R> {
    /// A search that has not begun, or an error if a parameter is out of range.
    pub fn new(parameters: Nsga2Parameters) -> Result<Self, Error> {
        parameters.check()?;
        let (archive, sample) = (Archive::default(), Sample::default());
        Ok(Self { parameters, archive, sample, parents: Vec::new(), children: Vec::new(), generation: 0 })
    }

    fn breed(&self, problem: &P, random: &mut Random) -> P::Solution {
        if self.parents.is_empty() {
            return problem.random_solution(random);
        }
        // The parents are in order of merit, so a binary tournament is won by the lower index.
        let count = self.parents.len();
        let [first, second] = [(); 2].map(|()| &self.parents[random.below(count).min(random.below(count))].solution);
        let crossed = random.unit() < self.parameters.crossover_chance;
        let mut child = if crossed { problem.crossover(first, second, random) } else { first.clone() };
        if random.unit() < self.parameters.mutation_chance {
            problem.random_move(&mut child, random);
        }
        child
    }

    fn add_child(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        if self.archive.is_empty() {
            evaluator.draw(evaluator.affordable(self.parameters.sample_size), &mut self.sample);
        }
        let (problem, random) = evaluator.parts();
        let mut solution = self.breed(problem, random);
        for _ in 1..ATTEMPTS {
            if !self.parents.iter().chain(&self.children).any(|member| member.solution == solution) {
                break;
            }
            solution = self.breed(problem, random);
        }
        let estimates = evaluator.simulate(&solution, &self.sample)?;
        self.archive.offer(&solution, estimates);
        self.children.push(Member { solution, estimates });
        Ok(())
    }

    fn select_survivors(&mut self) {
        self.parents.append(&mut self.children);
        let points: Vec<[f64; R]> = self.parents.iter().map(|member| member.estimates).collect();
        let mut merit = Vec::with_capacity(points.len());
        for rank in ranks(&points) {
            let distances = crowding(&rank.iter().map(|&index| points[index]).collect::<Vec<_>>());
            merit.extend(order_by(rank.len(), |i| -distances[i]).into_iter().map(|i| rank[i]));
        }
        let mut candidates: Vec<_> = self.parents.drain(..).map(Some).collect();
        let survivors = merit.into_iter().take(self.parameters.population as usize);
        self.parents.extend(survivors.filter_map(|index| candidates[index].take()));
        let parents = &self.parents;
        self.archive.edit().retain(|member| parents.iter().any(|parent| parent.estimates == member.estimates));
        self.generation += 1;
    }
}

impl<P: Recombination<R>, const R: usize> Solver<P, R> for Nsga2<P, R> {
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        if self.children.len() < self.parameters.population as usize {
            return self.add_child(evaluator);
        }
        self.select_survivors();
        Ok(())
    }

    fn archive(&self) -> &Archive<P::Solution, R> {
        &self.archive
    }
}

//! Random portfolios, at any size.

use super::Portfolio;
use super::checks::check_project_count;
use super::goal::{Goal, Measure};
use super::project::{Payoff, Project};
use crate::distribution::Distribution;
use crate::{Error, Random};

const PROFIT: &str = "profit";
const HOURS: &str = "hours";

// Not for translation: an instance's own names are stored, and go into files and links.
const GOAL_NAMES: [(&str, &str); 3] = [("Profit", "k€"), ("Overtime", "hours"), ("Chance of a poor year", "")];

/// The budget, the hours that are no overtime and the profit below which a year is poor, each as a share of what all
/// projects together would come to.
const BUDGET_SHARE: f64 = 0.5;
const HOURS_SHARE: f64 = 0.3;
const POOR_YEAR_SHARE: f64 = 0.35;

/// What to generate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Recipe {
    /// The number of projects.
    pub projects: usize,
    /// The same recipe and seed give the same instance.
    pub seed: u32,
}

impl Default for Recipe {
    fn default() -> Self {
        Self { projects: 16, seed: 1 }
    }
}

impl Recipe {
    /// Projects that bring a profit and take hours, with a budget for about half of them. The goals are the mean profit,
    /// the overtime and the chance of a poor year.
    pub fn generate(&self) -> Result<Portfolio, Error> {
        check_project_count(self.projects)?;
        let mut random = Random::new(self.seed);
        let projects: Vec<Project> = (0..self.projects).map(|_| random_project(&mut random)).collect();
        let total = |outcome: &str| projects.iter().map(|project| project.mean(outcome)).sum::<f64>();
        let mut goals = vec![
            Goal::new(Measure::Most, PROFIT),
            Goal::new(Measure::Excess, HOURS).with_limit((HOURS_SHARE * total(HOURS)).round()),
            Goal::new(Measure::ChanceUnder, PROFIT).with_limit((POOR_YEAR_SHARE * total(PROFIT)).round()),
        ];
        for (goal, (name, unit)) in goals.iter_mut().zip(GOAL_NAMES) {
            goal.name = name.into();
            goal.unit = unit.into();
        }
        let costs = || projects.iter().map(|project| project.cost);
        let dearest = costs().fold(0.0, f64::max);
        let budget = (BUDGET_SHARE * costs().sum::<f64>()).round().max(dearest);
        Portfolio::new(self.name(), budget, goals, projects)
    }

    fn name(&self) -> String {
        format!("projects{}-seed{}", self.projects, self.seed)
    }

    /// The recipe that gives its instance this name.
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let (projects, seed) = name.strip_prefix("projects")?.split_once("-seed")?;
        let recipe = Self { projects: projects.parse().ok()?, seed: seed.parse().ok()? };
        (recipe.name() == name).then_some(recipe)
    }
}

/// The bolder it is, the more it brings on average for its cost, and the more often it brings nothing.
fn random_project(random: &mut Random) -> Project {
    let cost = random.between(20.0, 100.0).round();
    let boldness = random.unit();
    let chance = (100.0 - 65.0 * boldness).round() / 100.0;
    let mean_profit = cost * (1.0 + 0.5 * boldness) * random.between(0.8, 1.2);
    let [min, mode, max] = [0.6, 0.9, 1.5].map(|share| (share * mean_profit / chance).round());
    let mean_hours = (mean_profit * random.between(1.0, 5.0)).round();
    let sd_of_hours = (mean_hours * random.between(0.1, 0.4)).round();
    Project::new("", cost)
        .with_outcome(PROFIT, Payoff::new(Distribution::Triangular { min, mode, max }).with_chance(chance))
        .with_outcome(HOURS, Payoff::new(Distribution::Gamma { mean: mean_hours, sd: sd_of_hours }))
}

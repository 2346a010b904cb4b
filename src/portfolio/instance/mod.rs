//! A portfolio problem: projects, a budget and goals.

pub(crate) mod checks;
pub(crate) mod generator;
pub(crate) mod goal;
pub(crate) mod project;
mod scale;

use crate::Error;
use goal::Goal;
use project::Project;

/// The most projects that an instance may have.
pub(crate) const MOST_PROJECTS: usize = 1000;
/// Costs that were summed in another order differ by less than this share of the budget.
const SUMMING_ERROR: f64 = 1e-12;

/// Projects to choose among. Any set of them that fits the budget is allowed, the empty one too.
#[derive(Clone, Debug, PartialEq)]
pub struct Portfolio {
    pub(crate) name: String,
    pub(crate) budget: f64,
    pub(crate) goals: Vec<Goal>,
    pub(crate) projects: Vec<Project>,
}

impl Portfolio {
    /// An instance, or an error that says what is wrong with its parts.
    pub fn new(name: impl Into<String>, budget: f64, goals: Vec<Goal>, projects: Vec<Project>) -> Result<Self, Error> {
        let portfolio = Self { name: name.into(), budget, goals, projects };
        portfolio.validate()?;
        Ok(portfolio)
    }

    /// What it is called. It may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The most that the chosen projects may cost together.
    pub fn budget(&self) -> f64 {
        self.budget
    }

    /// Its two to four goals.
    pub fn goals(&self) -> &[Goal] {
        &self.goals
    }

    /// Its projects. A [`Selection`](super::Selection) counts them from 1.
    pub fn projects(&self) -> &[Project] {
        &self.projects
    }

    /// The project with this number, counted from 1.
    pub(crate) fn project(&self, number: u16) -> &Project {
        &self.projects[usize::from(number) - 1]
    }

    /// What the projects with these numbers cost together.
    pub(crate) fn cost_of(&self, selection: &[u16]) -> f64 {
        selection.iter().map(|&number| self.project(number).cost).sum()
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn cost_of_all(&self) -> f64 {
        self.projects.iter().map(|project| project.cost).sum()
    }

    /// The budget with room for rounding, so that 0.1 and 0.2 fit into 0.3.
    pub(crate) fn most_cost(&self) -> f64 {
        self.budget * (1.0 + SUMMING_ERROR)
    }

    /// Whether nothing that a goal is about is left to chance.
    pub(crate) fn is_deterministic(&self) -> bool {
        let is_fixed = |project: &Project, goal: &Goal| project.outcomes.get(&goal.of).is_none_or(|it| it.is_fixed());
        self.projects.iter().all(|project| self.goals.iter().all(|goal| is_fixed(project, goal)))
    }
}

//! Projects and portfolios in words.

use crate::any_instance::ShownGoal;
use crate::pareto::costs::Costs;
use crate::portfolio::Portfolio;
use crate::words::{Phrase, phrase};

pub(crate) fn project_name(portfolio: &Portfolio, project: u16) -> Phrase {
    match portfolio.project(project).name.as_str() {
        "" => phrase!("decision-project-number", number = project),
        name => Phrase::verbatim(name),
    }
}

pub(crate) fn project_names(portfolio: &Portfolio, projects: &[u16]) -> Phrase {
    if projects.is_empty() {
        return phrase!("decision-no-projects");
    }
    Phrase::joined(projects.iter().map(|&project| project_name(portfolio, project)), Phrase::symbol(", "))
}

/// Each goal's name and value.
pub(crate) fn values(goals: &[ShownGoal], costs: Costs) -> Phrase {
    let value = |(goal, &cost): (&ShownGoal, &f64)| {
        phrase!("decision-value", goal = goal.name.clone(), value = goal.in_words(cost))
    };
    Phrase::joined(goals.iter().zip(costs.iter()).map(value), Phrase::symbol("; "))
}

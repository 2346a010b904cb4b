//! What makes a portfolio, and a choice from it, sound.

use super::goal::Goal;
use super::project::{Payoff, Project};
use super::{MOST_PROJECTS, Portfolio};
use crate::Error;
use crate::distribution::Distribution;
use crate::error::{ErrorKind, nearest};
use crate::limits::{MOST_VALUES_IN_ALL, check_name, check_size, check_value_count};
use crate::pareto::costs::MOST_GOALS;
use crate::words::numbers::short;
use crate::words::{Phrase, phrase, quoted};
use std::collections::BTreeSet;

/// The decimals of a sum of costs in an error.
const DECIMALS: usize = 6;

impl Portfolio {
    pub(crate) fn validate(&self) -> Result<(), Error> {
        check_name(&self.name)?;
        check_project_count(self.projects.len())?;
        check_goal_count(self.goals.len())?;
        check_budget(self.budget)?;
        for (number, project) in (1..).zip(&self.projects) {
            project.validate().map_err(|error| error.at(at_project(number, &project.name)))?;
        }
        let payoffs = self.projects.iter().flat_map(|project| project.outcomes.values());
        if payoffs.map(|payoff| payoff.amount.listed_values()).sum::<usize>() > MOST_VALUES_IN_ALL {
            let error = Error::too_large(phrase!("portfolio-too-many-values"));
            return Err(error.mend(phrase!("portfolio-too-many-values-mend")));
        }
        let outcomes = self.outcome_names();
        for (number, goal) in (1_usize..).zip(&self.goals) {
            goal.validate(&outcomes).map_err(|error| error.at(phrase!("portfolio-at-goal", number = number)))?;
        }
        Ok(())
    }

    /// The name of every outcome that some project has, in alphabetical order.
    pub(crate) fn outcome_names(&self) -> Vec<&str> {
        let names = self.projects.iter().flat_map(|project| project.outcomes.keys().map(String::as_str));
        names.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Whether these are numbers of its projects, rising, that fit the budget.
    pub(crate) fn check_selection(&self, selection: &[u16]) -> Result<(), Error> {
        let count = self.projects.len();
        if let Some(&number) = selection.iter().find(|&&number| !(1..=count).contains(&number.into())) {
            let error = Error::out_of_range(phrase!("selection-unknown-project", number = number));
            return Err(error.mend(phrase!("selection-unknown-project-mend", count = count)));
        }
        if let Some(&[first, second]) = selection.windows(2).find(|pair| pair[0] >= pair[1]) {
            let cause = match first == second {
                true => phrase!("selection-project-twice", number = first),
                false => phrase!("selection-not-rising", first = first, second = second),
            };
            return Err(Error::new(cause).mend(phrase!("selection-order-mend")));
        }
        let cost = self.cost_of(selection);
        if cost > self.most_cost() {
            let cause = phrase!("selection-over-budget", cost = short(cost, DECIMALS), budget = self.budget);
            return Err(Error::new(cause).mend(phrase!("selection-over-budget-mend")));
        }
        Ok(())
    }
}

impl Goal {
    fn validate(&self, outcomes: &[&str]) -> Result<(), Error> {
        [&self.name, &self.unit, &self.of].into_iter().try_for_each(|name| check_name(name))?;
        check_number(self.limit).map_err(|error| error.at(phrase!("portfolio-at-limit")))?;
        if self.limit != 0.0 && !self.measure.has_limit() {
            let cause = phrase!("portfolio-needless-limit", measure = quoted(self.measure.into()));
            return Err(Error::new(cause).mend(phrase!("portfolio-needless-limit-mend")));
        }
        if outcomes.contains(&self.of.as_str()) {
            return Ok(());
        }
        let cause = phrase!("portfolio-unknown-outcome", outcome = quoted(&self.of));
        Err(Error::of_kind(ErrorKind::UnknownName, cause).mend(match nearest(&self.of, outcomes) {
            Some(name) => phrase!("unknown-name-guess", name = quoted(name)),
            None => phrase!("portfolio-unknown-outcome-mend"),
        }))
    }
}

impl Project {
    pub(crate) fn validate(&self) -> Result<(), Error> {
        check_name(&self.name)?;
        check_not_negative(self.cost).map_err(|error| error.at(phrase!("portfolio-at-cost")))?;
        for (name, payoff) in &self.outcomes {
            check_name(name)?;
            if name.trim().is_empty() {
                let error = Error::missing(phrase!("portfolio-unnamed-outcome"));
                return Err(error.mend(phrase!("portfolio-unnamed-outcome-mend")));
            }
            payoff.validate().map_err(|error| error.at(phrase!("portfolio-at-outcome", outcome = quoted(name))))?;
        }
        Ok(())
    }
}

impl Payoff {
    pub(crate) fn validate(&self) -> Result<(), Error> {
        if !(0.0..=1.0).contains(&self.chance) {
            let error = Error::out_of_range(phrase!("portfolio-no-chance", value = self.chance));
            return Err(error.mend(phrase!("portfolio-no-chance-mend")));
        }
        self.amount.to_numbers().1.into_iter().try_for_each(check_number)?;
        match &self.amount {
            Distribution::Empirical(values) => {
                check_value_count(values.len()).map_err(|error| error.mend(phrase!("portfolio-value-count-mend")))
            }
            &Distribution::Lognormal { mean, sd } | &Distribution::Gamma { mean, sd } => {
                let shape = [mean, sd].into_iter().try_for_each(check_not_negative).and(self.amount.check_shape());
                shape.map_err(|error| error.mend(phrase!("portfolio-skewed-mend")))
            }
            other => other.check_shape(),
        }
    }
}

pub(crate) fn check_project_count(projects: usize) -> Result<(), Error> {
    let mend = phrase!("portfolio-project-count-mend", most = MOST_PROJECTS);
    match projects {
        0 => Err(Error::missing(phrase!("portfolio-no-projects")).mend(mend)),
        1..=MOST_PROJECTS => Ok(()),
        _ => Err(Error::too_large(phrase!("portfolio-too-many-projects")).mend(mend)),
    }
}

pub(crate) fn check_goal_count(goals: usize) -> Result<(), Error> {
    let mend = phrase!("portfolio-goal-count-mend");
    match goals {
        ..2 => Err(Error::missing(phrase!("portfolio-too-few-goals")).mend(mend)),
        2..=MOST_GOALS => Ok(()),
        _ => Err(Error::too_large(phrase!("portfolio-too-many-goals")).mend(mend)),
    }
}

pub(crate) fn check_budget(budget: f64) -> Result<(), Error> {
    check_not_negative(budget).map_err(|error| error.at(phrase!("portfolio-at-budget")))
}

fn check_not_negative(value: f64) -> Result<(), Error> {
    if value < 0.0 {
        let error = Error::out_of_range(phrase!("portfolio-negative", value = value));
        return Err(error.mend(phrase!("portfolio-negative-mend")));
    }
    check_number(value)
}

fn check_number(value: f64) -> Result<(), Error> {
    if value.is_nan() {
        return Err(Error::out_of_range(phrase!("portfolio-not-a-number")));
    }
    check_size(value).map_err(|error| error.mend(phrase!("portfolio-number-too-large-mend")))
}

/// How an error or a warning refers to the project with this number, counted from 1.
pub(crate) fn at_project(number: usize, name: &str) -> Phrase {
    match name {
        "" => phrase!("portfolio-at-project", number = number),
        _ => phrase!("portfolio-at-named-project", number = number, name = quoted(name)),
    }
}

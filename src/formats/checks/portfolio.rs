//! Signs that a portfolio is not the one that was meant.

use crate::error::nearest;
use crate::formats::context::lists::abridged;
use crate::formats::context::remarks::Remarks;
use crate::portfolio::Portfolio;
use crate::words::{Phrase, phrase, quoted};

/// How many unused outcomes a note names.
const MOST_NAMED: usize = 20;

pub(crate) fn check(portfolio: &Portfolio, remarks: &mut Remarks) {
    if portfolio.projects.iter().all(|project| project.cost > portfolio.most_cost()) {
        let cause = phrase!("portfolio-nothing-fits", budget = portfolio.budget);
        remarks.warn(cause, phrase!("portfolio-nothing-fits-mend"));
    }
    check_unused_outcomes(portfolio, remarks);
}

/// A missing outcome counts as 0, so a slip in an outcome's name would otherwise go unnoticed.
fn check_unused_outcomes(portfolio: &Portfolio, remarks: &mut Remarks) {
    let used: Vec<&str> = portfolio.goals.iter().map(|goal| goal.of.as_str()).collect();
    let mut unused: Vec<Phrase> = Vec::new();
    for name in portfolio.outcome_names().into_iter().filter(|name| !used.contains(name)) {
        let stands_in_for = |meant: &&str| {
            let mut owners = portfolio.projects.iter().filter(|project| project.outcomes.contains_key(name));
            owners.all(|project| !project.outcomes.contains_key(*meant))
        };
        match nearest(name, &used).filter(stands_in_for) {
            Some(meant) => remarks.warn(
                phrase!("portfolio-outcome-slip", outcome = quoted(name)),
                phrase!("portfolio-outcome-slip-mend", meant = quoted(meant)),
            ),
            None => unused.push(quoted(name)),
        }
    }
    if !unused.is_empty() {
        remarks.note(phrase!("portfolio-outcomes-unused", outcomes = abridged(&unused, MOST_NAMED)));
    }
}

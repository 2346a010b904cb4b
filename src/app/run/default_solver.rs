//! The solver that suits the size of the day. The paper's ants need ever more evaluations as a day grows, so on a large
//! one the page starts with PLS.

use super::plan::{Plan, PlanMessage};
use crate::Warning;
use crate::app::document::current::Document;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::turn::Turn;
use crate::run::warnings::Advice;
use crate::run::{Algorithm, Budget, Settings};

const FOR_SMALL_DAYS: Algorithm = Algorithm::SpAco;
const FOR_LARGE_DAYS: Algorithm = Algorithm::Pls;
const LARGEST_SMALL_DAY: usize = 30;

#[derive(Default)]
pub(crate) struct DefaultSolver {
    /// Whether the page, and not the user, chose the solver for large days.
    has_switched: bool,
}

fn runs_as_it_comes(plan: &Plan, algorithm: Algorithm) -> bool {
    plan.settings.algorithm == algorithm && plan.settings.changed().next().is_none() && plan.rivals.is_empty()
}

impl DefaultSolver {
    /// The user has gone from a day with `customers_before` to the one on the page.
    pub fn suit(&mut self, customers_before: usize, document: &Document, plan: &Plan, turn: &mut Turn) {
        let customers = document.customers();
        let was_large = customers_before > LARGEST_SMALL_DAY;
        let is_large = customers > LARGEST_SMALL_DAY;
        if is_large && !was_large && runs_as_it_comes(plan, FOR_SMALL_DAYS) {
            self.has_switched = true;
            turn.send(PlanMessage::SetAlgorithm(FOR_LARGE_DAYS));
            turn.send(NoticeMessage::AddAboutSolver(format!(
                "Run now uses a local search (PLS), since the ants (SP-ACO) are slow at {customers} customers. \
                 The solver menu has both."
            )));
        } else if !is_large && std::mem::take(&mut self.has_switched) && runs_as_it_comes(plan, FOR_LARGE_DAYS) {
            turn.send(PlanMessage::SetAlgorithm(FOR_SMALL_DAYS));
        }
    }
}

/// A link keeps the solver that it names or implies, and so does a user who has picked one. They are warned instead.
pub(crate) fn advice(plan: &Plan, document: &Document) -> Option<Advice> {
    let has_more_than_usual = match (plan.settings.budget, Budget::default()) {
        (Budget::Evaluations(given), Budget::Evaluations(usual)) => given > usual,
        _ => true,
    };
    if document.customers() <= LARGEST_SMALL_DAY || has_more_than_usual || !runs_as_it_comes(plan, FOR_SMALL_DAYS) {
        return None;
    }
    let cause = format!("The ants (SP-ACO) are slow at {} customers, and may end on poor tours", document.customers());
    let mended: Settings = plan.settings.clone().with_algorithm(FOR_LARGE_DAYS);
    Some(Advice { warning: Warning { cause, mend: "Use PLS".into() }, mended })
}

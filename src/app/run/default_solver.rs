//! The solver that suits the size of the instance. The paper's ants need ever more evaluations as that grows, so on a
//! large one the page starts with PLS.

use super::next_run::{NextRun, NextRunMessage};
use crate::Warning;
use crate::app::document::current::Document;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::turn::Turn;
use crate::run::warnings::Advice;
use crate::run::{Algorithm, Budget, Settings};
use crate::words::phrase;

const FOR_SMALL_INSTANCES: Algorithm = Algorithm::SpAco;
const FOR_LARGE_INSTANCES: Algorithm = Algorithm::Pls;
const LARGEST_SMALL_INSTANCE: usize = 30;

#[derive(Default)]
pub(crate) struct DefaultSolver {
    /// Whether the page, and not the user, chose the solver for large instances.
    has_switched: bool,
}

fn runs_as_it_comes(next_run: &NextRun, algorithm: Algorithm) -> bool {
    next_run.settings.algorithm == algorithm
        && next_run.settings.changed().next().is_none()
        && next_run.rivals.is_empty()
}

impl DefaultSolver {
    /// The user has gone from an instance with `size_before` to the one on the page.
    pub fn suit(&mut self, size_before: usize, document: &Document, next_run: &NextRun, turn: &mut Turn) {
        let size = document.size();
        let was_large = size_before > LARGEST_SMALL_INSTANCE;
        let is_large = size > LARGEST_SMALL_INSTANCE;
        if is_large && !was_large && runs_as_it_comes(next_run, FOR_SMALL_INSTANCES) {
            self.has_switched = true;
            turn.send(NextRunMessage::SetAlgorithm(FOR_LARGE_INSTANCES));
            turn.send(NoticeMessage::AddAboutSolver(phrase!("run-switched-for-size", customers = size)));
        } else if !is_large && std::mem::take(&mut self.has_switched) && runs_as_it_comes(next_run, FOR_LARGE_INSTANCES)
        {
            turn.send(NextRunMessage::SetAlgorithm(FOR_SMALL_INSTANCES));
        }
    }
}

/// A link keeps the solver that it names or implies, and so does a user who has picked one. They are warned instead.
pub(crate) fn advice(next_run: &NextRun, document: &Document) -> Option<Advice> {
    let has_more_than_usual = match (next_run.settings.budget, Budget::default()) {
        (Budget::Evaluations(given), Budget::Evaluations(usual)) => given > usual,
        _ => true,
    };
    if document.size() <= LARGEST_SMALL_INSTANCE
        || has_more_than_usual
        || !runs_as_it_comes(next_run, FOR_SMALL_INSTANCES)
    {
        return None;
    }
    let cause = phrase!("run-ants-are-slow", customers = document.size());
    let mended: Settings = next_run.settings.clone().with_algorithm(FOR_LARGE_INSTANCES);
    Some(Advice { warning: Warning::new(cause, phrase!("run-use-pls")), mended })
}

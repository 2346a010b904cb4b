//! Text in fields that the page does not have yet: what is still being typed, and what has been refused.

use crate::app::document::current::Document;
use crate::app::page::operation::Operation;
use crate::app::page::screen::ControlProblem;
use std::collections::BTreeMap;

#[derive(Default)]
pub(crate) struct Fields {
    typing: Option<Operation>,
    /// By the id of their control.
    problems: BTreeMap<String, ControlProblem>,
    lineage: u64,
}

impl Fields {
    pub fn problems(&self) -> &BTreeMap<String, ControlProblem> {
        &self.problems
    }

    pub fn typing(&self) -> Option<&Operation> {
        self.typing.as_ref()
    }

    pub fn refused(&self) -> impl Iterator<Item = &Operation> {
        self.problems.values().filter_map(|problem| problem.refused.as_ref())
    }

    pub fn note_typing(&mut self, operation: Operation) {
        self.typing = Some(operation);
    }

    /// Whether `operation` hands in text that was typed, now or before it was refused.
    pub fn finish_typing(&mut self, operation: &Operation) -> bool {
        let was_typing = self.typing.take_if(|typing| typing.action == operation.action).is_some();
        was_typing || self.refused().any(|refused| refused == operation)
    }

    pub fn note_problem(&mut self, control: String, problem: ControlProblem) {
        self.problems.insert(control, problem);
    }

    /// A problem with a button or a menu was about that one use of it.
    pub fn note_success(&mut self, operation: &Operation) {
        self.problems.retain(|control, problem| problem.refused.is_some() && operation.id.as_ref() != Some(control));
    }

    pub fn clear(&mut self) {
        self.problems.clear();
    }

    pub fn follow(&mut self, document: &Document) {
        if self.lineage != document.stamp().lineage {
            *self = Self { lineage: document.stamp().lineage, ..Self::default() };
        }
    }
}

//! The few facts about an instance that decide whether settings suit it.

use crate::any_instance::{AnyInstance, ProblemKind};
use crate::tsptw::Instance;
use crate::words::Phrase;

#[derive(Clone, Copy)]
pub(crate) struct InstanceFacts {
    pub kind: ProblemKind,
    /// How many customers or projects it has.
    pub size: usize,
    pub has_traffic: bool,
    pub is_deterministic: bool,
}

impl InstanceFacts {
    /// The `words` as they are said of this problem, wherever they are printed.
    pub fn speak_of(self, words: Phrase) -> Phrase {
        match self.kind {
            ProblemKind::Tours => words,
            ProblemKind::Portfolio => words.about_a_portfolio(),
        }
    }
}

impl From<&AnyInstance> for InstanceFacts {
    fn from(instance: &AnyInstance) -> Self {
        Self {
            kind: instance.kind(),
            size: instance.size(),
            has_traffic: instance.as_tours().is_some_and(Instance::has_traffic),
            is_deterministic: instance.is_deterministic(),
        }
    }
}

impl From<&Instance> for InstanceFacts {
    fn from(day: &Instance) -> Self {
        Self {
            kind: ProblemKind::Tours,
            size: day.customers(),
            has_traffic: day.has_traffic(),
            is_deterministic: day.is_deterministic(),
        }
    }
}

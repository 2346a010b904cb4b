//! The name under which one of the user's instances is saved.

use super::entry::Kind;
use crate::app::page::turn::Turn;

/// Where an instance is saved. Keys sort by age.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct InstanceKey(pub(super) String);

impl InstanceKey {
    pub fn new(turn: &mut Turn) -> Self {
        Self(Kind::Instance.key(&turn.new_id()))
    }

    pub fn parse(text: &str) -> Option<Self> {
        (Kind::of(text) == Some(Kind::Instance)).then(|| Self(text.into()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

//! What the page needs to show a run, and to take it back in time.

use super::engine::Engine;
use super::insight::Insight;
use super::tape::Console;
use super::{Grain, Run};
use crate::Error;
use crate::pareto::costs::Costs;

/// A moment of a search, from which it can go on again.
pub(crate) struct Bookmark {
    engine: Engine,
    seconds: f64,
}

#[cfg_attr(not(feature = "web"), allow(dead_code))]
impl Bookmark {
    pub fn steps(&self) -> u64 {
        self.engine.steps
    }

    pub fn progress(&self) -> f64 {
        self.engine.progress()
    }

    pub fn seconds(&self) -> f64 {
        self.seconds
    }
}

#[cfg_attr(not(feature = "web"), allow(dead_code))]
impl Run {
    pub(crate) fn seconds(&self) -> f64 {
        self.seconds
    }

    pub(crate) fn is_searching(&self) -> bool {
        self.searching
    }

    pub(crate) fn insight(&self) -> Insight {
        self.engine.insight()
    }

    /// How many [members](Self::members) there are.
    pub(crate) fn member_count(&self) -> usize {
        if self.day_lacking_roads().is_some() { self.members().len() } else { self.engine.search.member_count() }
    }

    /// The estimates of the latest candidates, admitted or not.
    pub(crate) fn recent(&self) -> Vec<Costs> {
        self.engine.search.recent()
    }

    pub(crate) fn console(&self) -> Option<&Console> {
        self.engine.search.method().console()
    }

    pub(crate) fn has_ended(&self, grain: Grain) -> bool {
        self.engine.search.method().has_ended(grain)
    }

    pub(crate) fn bookmark(&self) -> Option<Bookmark> {
        Some(Bookmark { engine: self.engine.copy()?, seconds: self.seconds })
    }

    /// Goes to a bookmark of this run, or else to its start.
    pub(crate) fn return_to(&mut self, bookmark: Option<&Bookmark>) -> Result<(), Error> {
        self.engine = match bookmark.and_then(|bookmark| bookmark.engine.copy()) {
            Some(engine) => engine,
            None => Engine::new(&self.instance, &self.settings, self.tape_set.as_ref())?,
        };
        self.seconds = bookmark.map_or(0.0, Bookmark::seconds);
        self.searching = true;
        self.scores.forget_revision();
        Ok(())
    }
}

//! What to expect of one tour. For a large instance that takes several frames to work out.

use crate::app::document::tour_document::TourDocument;
use crate::app::page::made_for::MadeFor;
use crate::tsptw::exact::expectation::StepwiseEvaluation;
use crate::tsptw::{Evaluation, Grid};

#[derive(Default)]
pub(super) struct Profile {
    /// For a revision of the instance. It stays in view while that of another tour is worked out.
    ready: MadeFor<u64, Evaluation>,
    /// The evaluation under way, and the revision that it is for.
    walk: Option<(u64, StepwiseEvaluation)>,
}

impl Profile {
    pub fn current(&self, revision: u64) -> Option<&Evaluation> {
        self.ready.current(&revision)
    }

    /// Works on `tour` while there is time, and returns its evaluation once that is ready. A walk that has begun is
    /// finished first, or a tour that kept changing would never be shown.
    pub fn work(
        &mut self,
        tour: &[u16],
        document: TourDocument,
        grid: &mut Grid,
        has_time: impl Fn() -> bool,
    ) -> Option<&Evaluation> {
        let revision = document.stamp().revision;
        let begun = self.walk.take().filter(|(begun_for, _)| *begun_for == revision).map(|(_, walk)| walk);
        let is_ready = self.current(revision).is_some_and(|ready| ready.tour == tour);
        if begun.is_some() || !is_ready {
            let mut walk = begun.unwrap_or_else(|| StepwiseEvaluation::detailed(document.instance(), tour));
            while !walk.advance(document.instance(), grid) {
                if !has_time() {
                    self.walk = Some((revision, walk));
                    return None;
                }
            }
            self.ready = MadeFor::new(revision, walk.evaluation);
        }
        self.current(revision).filter(|ready| ready.tour == tour)
    }
}

//! What a portfolio's pictures read of the layers below.

use crate::app::document::current::Document;
use crate::app::page::stage::Stage;
use crate::app::run::decision::Decision;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::pareto::costs::Costs;
use crate::portfolio::Portfolio;
use crate::run::any_outcome::Found;
use crate::views::goals::field::Brush;

#[derive(Clone, Copy)]
pub(crate) struct Sources<'a> {
    pub stage: &'a Stage,
    pub document: &'a Document,
    pub portfolio: &'a Portfolio,
    pub fronts: Fronts<'a>,
    pub decision: &'a Decision,
}

impl<'a> Sources<'a> {
    /// `None` for another problem.
    pub fn new(stage: &'a Stage, document: &'a Document, fronts: Fronts<'a>, decision: &'a Decision) -> Option<Self> {
        Some(Self { stage, document, portfolio: document.instance().as_portfolio()?, fronts, decision })
    }

    pub(super) fn chosen(self) -> Option<&'a [u16]> {
        self.decision.chosen(self.document, self.fronts, self.stage)
    }

    /// The user's earlier portfolios, where they are shown.
    pub(super) fn tries(self) -> &'a [Found] {
        if self.stage.is_trying_by_hand() { self.decision.attempts() } else { &[] }
    }

    /// Those of the lanes, and of the front that they aim at.
    pub(super) fn found(self) -> impl Iterator<Item = &'a Found> {
        self.fronts.lanes().iter().flat_map(Lane::found).chain(self.fronts.truth.shown())
    }

    /// Where a portfolio is drawn. Until a large run is scored, that is at its estimates.
    pub(super) fn standing_of(self, selection: &[u16]) -> Option<Costs> {
        let mut known = self.found().chain(self.tries()).chain(self.decision.own());
        let shown = self.decision.shown().filter(|prospect| prospect.selection == selection);
        known
            .find(|found| found.solution == selection)
            .map(|found| found.costs)
            .or(shown.map(|prospect| prospect.costs))
    }

    /// A goal's brush as costs.
    pub(super) fn brush(self, goal: usize) -> Option<Brush> {
        let [a, b] = self.decision.state().brushes[goal]?.map(|value| self.document.goals()[goal].cost(value));
        Some([a.min(b), a.max(b)])
    }

    /// The least and the greatest value that a goal's measure allows.
    pub(super) fn possible_values(self, goal: usize) -> [f64; 2] {
        let measure = self.portfolio.goals()[goal].measure;
        let least = if measure.has_limit() { 0.0 } else { f64::NEG_INFINITY };
        [least, if measure.is_chance() { 1.0 } else { f64::INFINITY }]
    }
}

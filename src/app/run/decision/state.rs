//! The user's work on a portfolio problem, as a link holds it.

use crate::any_instance::ShownGoal;
use crate::pareto::costs::{Costs, MOST_GOALS};
use crate::portfolio::{Portfolio, Selection};

/// The least and the greatest value that a goal may have, in its own unit and sign.
pub(crate) type Brush = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DecisionState {
    /// The portfolio that is being put together by hand, and the earlier ones. An edit may have made any of them too dear.
    pub own: Selection,
    pub tries: Vec<Selection>,
    pub picked: Option<Selection>,
    pub brushes: [Option<Brush>; MOST_GOALS],
    /// The goals along the chart's level and upright axes.
    pub goals: [usize; 2],
    /// How many years are to be played.
    pub years: usize,
}

impl Default for DecisionState {
    fn default() -> Self {
        Self { own: Vec::new(), tries: Vec::new(), picked: None, brushes: Default::default(), goals: [0, 1], years: 0 }
    }
}

impl DecisionState {
    pub fn has_brush(&self) -> bool {
        self.brushes.iter().any(Option::is_some)
    }

    /// Whether these costs lie within every brush.
    pub fn lets_through(&self, costs: Costs, goals: &[ShownGoal]) -> bool {
        let values = goals.iter().zip(costs.iter()).map(|(goal, &cost)| goal.value(cost));
        values.zip(self.brushes).all(|(value, brush)| brush.is_none_or(|[least, most]| (least..=most).contains(&value)))
    }

    /// Lets go of what an edit has made meaningless.
    pub(super) fn fit(&mut self, portfolio: &Portfolio) {
        let goals = portfolio.goals().len();
        self.brushes[goals..].fill(None);
        if self.goals.iter().any(|&goal| goal >= goals) {
            self.goals = Self::default().goals;
        }
        self.picked.take_if(|picked| portfolio.check_selection(picked).is_err());
    }
}

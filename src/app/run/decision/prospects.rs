//! What to expect of the portfolios that the user looks at or has tried.

use super::state::DecisionState;
use crate::app::page::effect::Effect;
use crate::app::page::turn::Turn;
use crate::pareto::costs::Costs;
use crate::portfolio::exact::{Spread, TrueValues};
use crate::portfolio::{Portfolio, Selection};
use crate::run::any_outcome::Found;

/// The seconds of a frame that this work may take. After a longer piece it rests so many times as long.
const TIME_IN_FRAME: f64 = 0.008;
const REST_FACTOR: f64 = 3.0;

#[derive(Clone, Debug)]
pub(crate) struct Prospect {
    pub selection: Selection,
    pub costs: Costs,
    /// For each goal, of the total that it is about.
    pub spreads: Vec<Spread>,
}

/// For one revision of the instance.
#[derive(Default)]
pub(super) struct Prospects {
    true_values: Option<TrueValues>,
    shown: Option<Prospect>,
    own: Option<Found>,
    attempts: Vec<Found>,
    resting_until: f64,
}

impl Prospects {
    pub fn shown(&self) -> Option<&Prospect> {
        self.shown.as_ref()
    }

    pub fn own(&self) -> Option<&Found> {
        self.own.as_ref()
    }

    pub fn attempts(&self) -> &[Found] {
        &self.attempts
    }

    pub fn work(&mut self, portfolio: &Portfolio, shown: Option<&Selection>, state: &DecisionState, turn: &mut Turn) {
        let began = turn.now();
        if began < self.resting_until {
            return turn.emit(Effect::Redraw);
        }
        let true_values = self.true_values.get_or_insert_with(|| TrueValues::new(portfolio));
        if self.shown.as_ref().map(|prospect| &prospect.selection) != shown {
            self.shown = shown.map(|selection| Prospect {
                selection: selection.clone(),
                costs: true_values.costs(selection),
                spreads: (0..portfolio.goals().len()).map(|goal| true_values.spread(selection, goal)).collect(),
            });
        }
        let fits = |selection: &&Selection| portfolio.check_selection(selection).is_ok();
        let mut scored = |selection: &Selection| Found {
            solution: selection.clone(),
            costs: true_values.costs(selection),
            estimates: None,
        };
        let own = Some(&state.own).filter(fits);
        if self.own.as_ref().map(|found| &found.solution) != own {
            self.own = own.map(&mut scored);
        }
        self.attempts.retain(|attempt| state.tries.contains(&attempt.solution));
        for selection in state.tries.iter().filter(fits) {
            if self.attempts.iter().any(|attempt| attempt.solution == *selection) {
                continue;
            }
            if turn.now() - began > TIME_IN_FRAME {
                turn.emit(Effect::Redraw);
                break;
            }
            self.attempts.push(scored(selection));
        }
        let spent = turn.now() - began;
        if spent > TIME_IN_FRAME {
            self.resting_until = turn.now() + REST_FACTOR * spent;
        }
    }
}

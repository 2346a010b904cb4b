//! Playing the chosen portfolio in drawn years. The same years are played again for whichever is chosen.

use crate::app::page::effect::Effect;
use crate::app::page::turn::Turn;
use crate::portfolio::years::Years;
use crate::portfolio::{Portfolio, Selection};

pub(crate) const MOST_YEARS: usize = 100_000;
/// What one press adds.
pub(crate) const MANY_YEARS: usize = 1000;
/// A frame draws at most this many projects' years. Within that, they grow by a twentieth, so that they can be seen to settle.
const PROJECTS_PER_FRAME: usize = 20_000;
const GROWTH_DIVISOR: usize = 20;

#[derive(Default)]
pub(super) struct PlayedYears {
    /// With the selection and the seed that it draws for.
    source: Option<(Selection, u32, Years)>,
    totals: Vec<Vec<f64>>,
}

impl PlayedYears {
    pub fn totals(&self) -> &[Vec<f64>] {
        &self.totals
    }

    /// Goes towards `wanted` years.
    pub fn play(
        &mut self,
        portfolio: &Portfolio,
        chosen: Option<Selection>,
        seed: u32,
        wanted: usize,
        is_calm: bool,
        turn: &mut Turn,
    ) {
        let is_same = self.source.as_ref().is_some_and(|(of, with, _)| Some(of) == chosen.as_ref() && *with == seed);
        if !is_same || wanted < self.totals.len() {
            *self = Self::default();
        }
        let Some(chosen) = chosen.filter(|_| wanted > self.totals.len()) else { return };
        let most = PROJECTS_PER_FRAME / chosen.len().max(1);
        let batch = if is_calm { most } else { most.min(1 + self.totals.len() / GROWTH_DIVISOR) };
        let (.., years) = self.source.get_or_insert_with(|| {
            let years = Years::new(portfolio, &chosen, seed);
            (chosen, seed, years)
        });
        let count = batch.min(wanted - self.totals.len());
        self.totals.extend(std::iter::repeat_with(|| years.draw()).take(count));
        if self.totals.len() < wanted {
            turn.emit(Effect::Redraw);
        }
    }
}

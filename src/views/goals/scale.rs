//! One goal along an axis. Positions are costs, and only what is written is in the goal's own unit and sign.

use crate::any_instance::ShownGoal;
use crate::text::power_of_ten;
use crate::views::chart::{Axis, Chart, TickLabels, rising};
use crate::views::scene::Scene;
use crate::words::numbers::percent;
use crate::words::numbers::short;
use crate::words::{Phrase, phrase};

/// An axis that reaches no further below zero than this share of its length only has room to spare there.
const ROOM_TO_SPARE: f64 = 0.1;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scale {
    pub goal: ShownGoal,
    /// The best and the worst cost in view, once there is anything to show.
    pub range: Option<[f64; 2]>,
}

impl Scale {
    pub fn costs(&self) -> [f64; 2] {
        self.range.unwrap_or([0.0, 1.0])
    }

    pub(in crate::views) fn costs_by_rising_value(&self) -> [f64; 2] {
        self.values().map(|value| self.goal.cost(value))
    }

    fn values(&self) -> [f64; 2] {
        rising(self.costs().map(|cost| self.goal.value(cost)))
    }

    /// With its unit, and without.
    pub(in crate::views) fn titles(&self) -> Vec<Phrase> {
        let ShownGoal { name, unit, is_chance, .. } = &self.goal;
        if *is_chance || unit.to_string().is_empty() {
            return vec![name.clone()];
        }
        vec![phrase!("goals-name-with-unit", name = name, unit = unit), name.clone()]
    }

    pub(super) fn axis<'a>(&self, titles: &'a [Phrase]) -> Axis<'a> {
        let [low, high] = self.values();
        let labels = match self.range {
            None => TickLabels::None,
            Some(_) if self.goal.is_chance => TickLabels::Percent,
            Some(_) => number_labels([low, high]),
        };
        Axis { titles, range: [low, high], labels }
    }

    /// The value for `cost`, rounded so that [`figure`](Self::figure) tells it exactly.
    pub fn round_value(&self, cost: f64) -> f64 {
        let [low, high] = self.values();
        let decimals = decimals_for(high - low);
        let unit = power_of_ten(decimals.abs());
        let value = self.goal.value(cost);
        // Adding zero turns −0 into 0.
        0.0 + if decimals < 0.0 { (value / unit).round() * unit } else { (value * unit).round() / unit }
    }

    /// The value for `cost` without its unit, as exact as the axis can be read.
    pub fn figure(&self, cost: f64) -> Phrase {
        let [low, high] = self.values();
        let value = self.goal.value(cost);
        if self.goal.is_chance {
            let number = rounded(100.0 * value.clamp(0.0, 1.0), 100.0 * (high - low));
            // What is only rare must not read as impossible.
            if number.to_string() == "0" { percent(value.max(0.0)) } else { phrase!("number-percent", number = number) }
        } else {
            rounded(value, high - low)
        }
    }

    /// The same with its unit.
    pub fn amount(&self, cost: f64) -> Phrase {
        if self.goal.is_chance { self.figure(cost) } else { with_unit(self.figure(cost), &self.goal.unit) }
    }
}

pub(in crate::views) fn number_labels([low, high]: [f64; 2]) -> TickLabels {
    if low < -ROOM_TO_SPARE * (high - low) { TickLabels::SignedNumbers } else { TickLabels::Numbers }
}

/// `value` to about a hundredth of `span`.
pub(crate) fn rounded(value: f64, span: f64) -> Phrase {
    short(value, decimals_for(span) as usize)
}

/// They are negative for tens and more.
fn decimals_for(span: f64) -> f64 {
    (2.5 - libm::log10(span)).floor().clamp(-15.0, 9.0)
}

pub(in crate::views) fn with_unit(number: Phrase, unit: &Phrase) -> Phrase {
    if unit.to_string().is_empty() { number } else { Phrase::joined([number, unit.clone()], Phrase::symbol("\u{a0}")) }
}

/// Draws axes on which values rise as usual. The chart that is returned takes costs.
pub(in crate::views) fn draw_axes(scene: &mut Scene, top: f64, [x, y]: [&Scale; 2]) -> Chart {
    let chart = Chart::draw(scene, top, x.axis(&x.titles()), y.axis(&y.titles()));
    let [across, upwards] = chart.ranges;
    Chart { ranges: [across.map(|value| x.goal.cost(value)), upwards.map(|value| y.goal.cost(value))], ..chart }
}

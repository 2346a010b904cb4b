//! What the scatter and the parallel coordinates are both drawn from.

use super::scale::Scale;
use crate::pareto::costs::{Costs, bounds};
use crate::run::algorithms::Hue;
use crate::views::badge::Badge;
use crate::views::geometry::Rect;
use crate::views::lettering::{Ink, LARGE};
use crate::views::palette::{Colour, Palette};
use crate::views::scene::Scene;
use crate::words::{Phrase, phrase, sentences, with_commas};

/// The best and the worst cost that pass a goal's brush.
pub(crate) type Brush = [f64; 2];

/// What one lane has found.
pub(crate) struct Group {
    pub label: String,
    pub badge: Badge,
    pub costs: Vec<Costs>,
}

#[derive(Default)]
pub(crate) struct Field {
    /// One for each goal, like the brushes.
    pub scales: Vec<Scale>,
    pub brushes: Vec<Option<Brush>>,
    /// The front to aim at, and what to call it.
    pub target: Vec<Costs>,
    pub target_name: Phrase,
    pub lanes: Vec<Group>,
    pub chosen: Option<Costs>,
    pub pointed: Option<Costs>,
    /// The user's own solution, and the earlier ones.
    pub own: Option<Costs>,
    pub tries: Vec<Costs>,
    /// It may say nothing.
    pub hint: Phrase,
}

impl Field {
    pub fn passes(&self, costs: Costs) -> bool {
        let is_within = |(brush, cost): (&Option<Brush>, &f64)| brush.is_none_or(|it| (it[0]..=it[1]).contains(cost));
        self.brushes.iter().zip(costs.iter()).all(is_within)
    }

    /// Whether it has no solution to show.
    pub fn is_blank(&self) -> bool {
        let has_none_found = self.target.is_empty() && self.lanes.iter().all(|lane| lane.costs.is_empty());
        has_none_found && self.tries.is_empty() && self.notable().is_empty()
    }

    pub(super) fn is_brushed(&self) -> bool {
        self.brushes.iter().any(Option::is_some)
    }

    /// How many of the first lane's solutions pass the brushes, and how many it has. Without a lane, the target's.
    pub fn remaining(&self) -> [usize; 2] {
        let all = self.lanes.first().map_or(&self.target, |lane| &lane.costs);
        [all.iter().filter(|&&costs| self.passes(costs)).count(), all.len()]
    }

    /// Those that stand out, each once and with its name, the most important first.
    pub(super) fn notable(&self) -> Vec<(Standing, Costs)> {
        let mut notable: Vec<(Standing, Costs)> = Vec::new();
        let pointed = self.pointed.filter(|_| self.pointed != self.own && self.pointed != self.chosen);
        let chosen = self.chosen.filter(|_| self.chosen != self.own);
        notable.extend(pointed.map(|costs| (Standing::Pointed, costs)));
        notable.extend(self.own.map(|costs| (Standing::Own, costs)));
        notable.extend(chosen.map(|costs| (Standing::Chosen, costs)));
        notable
    }

    pub(super) fn write_hint(&self, scene: &mut Scene, area: Rect) {
        let ink = Ink::plain(scene.palette.muted).sized(LARGE);
        let middles = [0.5, 0.3, 0.7].map(|share| [area.centre()[0], area.top + share * area.height()]);
        middles.into_iter().any(|middle| scene.paragraph(middle, &self.hint.to_string(), ink, 0.8 * area.width()));
    }

    /// Each goal's name and value.
    fn in_words(&self, costs: Costs) -> Phrase {
        let goal = |(scale, &cost): (&Scale, &f64)| {
            phrase!("goals-value", name = scale.goal.name, value = scale.goal.in_words(cost))
        };
        with_commas(self.scales.iter().zip(costs.iter()).map(goal))
    }

    pub(super) fn summary(&self, subject: Phrase) -> String {
        let mut summary = vec![subject];
        for lane in self.lanes.iter().filter(|lane| !lane.costs.is_empty()) {
            let best = self.in_words(bounds(&lane.costs).0);
            summary.push(phrase!("goals-summary-lane", name = lane.label, count = lane.costs.len(), best = best));
        }
        if !self.target.is_empty() {
            summary.push(phrase!("goals-summary-target", name = self.target_name, count = self.target.len()));
        }
        if self.is_brushed() {
            summary.extend(self.scales.iter().zip(&self.brushes).map(|(scale, &brush)| brush_in_words(scale, brush)));
            summary.push(phrase!("with-full-stop", words = remaining_in_words(self.remaining())));
        }
        for (standing, costs) in self.notable().into_iter().filter(|(standing, _)| *standing != Standing::Pointed) {
            summary.push(phrase!("goals-summary-notable", name = standing.name(), values = self.in_words(costs)));
        }
        sentences(summary).to_string()
    }
}

/// What passes a goal's brush, as a sentence.
pub(crate) fn brush_in_words(scale: &Scale, brush: Option<Brush>) -> Phrase {
    match brush.map(|brush| brush.map(|cost| scale.amount(cost))) {
        Some([best, worst]) => phrase!("goals-brush", name = scale.goal.name, best = best, worst = worst),
        None => phrase!("goals-no-brush", name = scale.goal.name),
    }
}

pub(crate) fn remaining_in_words([count, total]: [usize; 2]) -> Phrase {
    phrase!("goals-remaining", count = count, total = total)
}

/// Why a solution stands out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Standing {
    Pointed,
    Own,
    Chosen,
}

impl Standing {
    pub fn colour(self, palette: &Palette) -> Colour {
        match self {
            Self::Pointed => palette.thought,
            Self::Own => palette.hue(Hue::Orange),
            Self::Chosen => palette.ink,
        }
    }

    pub fn name(self) -> Phrase {
        match self {
            Self::Pointed => phrase!("goals-pointed"),
            Self::Own => phrase!("goals-own"),
            Self::Chosen => phrase!("goals-chosen"),
        }
    }
}

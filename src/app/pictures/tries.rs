//! How the user's own tour stands: against their earlier tries, a solver's tours, and the best possible.

use crate::app::document::tour_document::TourDocument;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::pareto::covers;
use crate::tsptw::Point;
use crate::views::front::JudgedTour;
use crate::words::numbers::minutes;
use crate::words::{Phrase, digits, phrase, say};
use crate::worker::protocol::Found;

/// What a tour is held against.
pub(crate) struct Tries<'a> {
    pub choice: &'a Choice,
    pub document: TourDocument<'a>,
    pub fronts: Fronts<'a>,
}

/// Whether `point` is no worse than `other` at either goal, and better at one by more than the tolerance.
fn clearly_beats(point: Point, other: Point, tolerance: f64) -> bool {
    let is_no_worse = covers(&point, &other.map(|cost| cost + 1e-3 * tolerance));
    is_no_worse && !covers(&other, &point.map(|cost| cost + tolerance))
}

/// The minutes from `low` up to `high`. It agrees with the two as they are shown, unless they look the same.
fn gap(low: f64, high: f64) -> Phrase {
    let as_shown = |value: f64| digits::minutes(value).parse().unwrap_or(value);
    let seen = as_shown(high) - as_shown(low);
    minutes(if seen > 0.0 { seen } else { high - low })
}

/// The user's whole tour, and the tries before and after it with their numbers.
struct Comparison {
    own: Point,
    others: Vec<(usize, Point)>,
    tolerance: f64,
}

impl Comparison {
    fn of(page: &Tries) -> Option<Self> {
        let own = page.choice.own()?;
        let others = numbered_tries(page).filter(|(_, found)| found.solution != own.tour);
        let others = others.map(|(number, found)| (number, found.point())).collect();
        Some(Self { own: own.objectives, others, tolerance: page.document.tolerance() })
    }

    fn beating<'a>(&self, tours: &'a [Found]) -> Vec<&'a Found> {
        tours.iter().filter(|found| clearly_beats(found.point(), self.own, self.tolerance)).collect()
    }

    fn latest_better_try(&self) -> Option<(usize, Point)> {
        self.others.iter().copied().rfind(|&(_, other)| clearly_beats(other, self.own, self.tolerance))
    }

    fn latest_worse_try(&self) -> Option<(usize, Point)> {
        self.others.iter().copied().rfind(|&(_, other)| clearly_beats(self.own, other, self.tolerance))
    }

    /// How `point` differs from `other` at each goal, like "30 min less driving and waiting" and "the same lateness".
    fn differences(&self, point: Point, other: Point) -> [Phrase; 2] {
        let driving = match point[0] - other[0] {
            change if change.abs() <= self.tolerance => phrase!("chart-try-same-driving"),
            ..0.0 => phrase!("chart-try-less-driving", minutes = gap(point[0], other[0])),
            _ => phrase!("chart-try-more-driving", minutes = gap(other[0], point[0])),
        };
        let lateness = match point[1] - other[1] {
            change if change.abs() <= self.tolerance => phrase!("chart-try-same-lateness"),
            ..0.0 => phrase!("chart-try-less-lateness", minutes = gap(point[1], other[1])),
            _ => phrase!("chart-try-more-lateness", minutes = gap(other[1], point[1])),
        };
        [driving, lateness]
    }
}

/// The tries whose costs are known, numbered from 1 in the order in which they were made.
pub(crate) fn numbered_tries<'a>(page: &Tries<'a>) -> impl Iterator<Item = (usize, &'a Found)> {
    let attempts = page.choice.attempts();
    let scored = |(index, tour)| Some((index + 1, attempts.iter().find(|found| found.solution == tour)?));
    page.choice.tries().iter().cloned().enumerate().filter_map(scored)
}

/// A few words, for the chart.
pub(crate) fn verdict(page: &Tries) -> Option<JudgedTour> {
    let comparison = Comparison::of(page)?;
    let truth = page.fronts.truth.shown();
    let is_final = !truth.is_empty() && page.fronts.truth.stand_in().is_none();
    let by_truth = comparison.beating(truth).len();
    let beaten_by = if is_final { by_truth } else { by_truth.max(comparison.beating(page.fronts.found()).len()) };
    let words = match (beaten_by, comparison.latest_better_try(), comparison.latest_worse_try()) {
        (0, ..) if is_final => say!("chart-verdict-best"),
        (0, Some((number, _)), _) => say!("chart-verdict-beaten-by-try", number = number),
        (0, None, Some((number, _))) => say!("chart-verdict-beats-try", number = number),
        (0, None, None) if comparison.others.is_empty() && page.fronts.found().is_empty() => {
            say!("chart-verdict-first")
        }
        (0, None, None) => say!("chart-verdict-unbeaten"),
        (count, ..) => say!("chart-verdict-beaten", count = count),
    };
    Some(JudgedTour { point: comparison.own, words })
}

/// A sentence on what the tour gains or loses against another try, if there is one.
pub(crate) fn against_earlier(page: &Tries) -> Option<String> {
    let comparison = Comparison::of(page)?;
    let own = comparison.own;
    Some(match (comparison.latest_better_try(), comparison.latest_worse_try()) {
        (Some((number, better)), _) => {
            let [driving, lateness] = comparison.differences(better, own);
            say!("chart-try-beaten", number = number, driving = driving, lateness = lateness)
        }
        (None, Some((number, worse))) => {
            let [driving, lateness] = comparison.differences(own, worse);
            say!("chart-try-beats", number = number, driving = driving, lateness = lateness)
        }
        (None, None) => {
            let &(number, latest) = comparison.others.last()?;
            let [driving, lateness] = comparison.differences(own, latest);
            say!("chart-try-undecided", number = number, driving = driving, lateness = lateness)
        }
    })
}

/// A sentence on how far the tour is from the front that is shown.
pub(crate) fn against_best(page: &Tries) -> Option<String> {
    let comparison = Comparison::of(page)?;
    let better = comparison.beating(page.fronts.truth.shown());
    if better.is_empty() {
        return Some(say!("with-full-stop", words = verdict(page)?.words));
    }
    let least = |goal: usize| better.iter().map(|found| found.costs[goal]).fold(f64::INFINITY, f64::min);
    let [driving, lateness] = [0, 1].map(|goal| gap(least(goal), comparison.own[goal]));
    Some(match [0, 1].map(|goal| comparison.own[goal] - least(goal) > comparison.tolerance) {
        [true, true] => say!("chart-try-could-save-either", driving = driving, lateness = lateness),
        [true, false] => say!("chart-try-could-save-driving", driving = driving),
        [false, _] => say!("chart-try-could-save-lateness", lateness = lateness),
    })
}

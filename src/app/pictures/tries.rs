//! How the user's own tour stands: against their earlier tries, a solver's tours, and the best possible.

use crate::app::document::current::Document;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::pareto::covers;
use crate::text::{counted, minutes};
use crate::tsptw::Point;
use crate::views::front::JudgedTour;
use crate::worker::protocol::Found;

/// What a tour is held against.
pub(crate) struct Tries<'a> {
    pub choice: &'a Choice,
    pub document: &'a Document,
    pub fronts: Fronts<'a>,
}

/// Whether `point` is no worse than `other` at either goal, and better at one by more than the tolerance.
fn clearly_beats(point: Point, other: Point, tolerance: f64) -> bool {
    let is_no_worse = covers(&point, &other.map(|cost| cost + 1e-3 * tolerance));
    is_no_worse && !covers(&other, &point.map(|cost| cost + tolerance))
}

/// The minutes from `low` up to `high`. It agrees with the two as they are shown, unless they look the same.
fn gap(low: f64, high: f64) -> String {
    let as_shown = |value: f64| minutes(value).parse().unwrap_or(value);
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
        let others = numbered_tries(page).filter(|(_, found)| found.tour != own.tour);
        let others = others.map(|(number, found)| (number, found.costs)).collect();
        Some(Self { own: own.objectives, others, tolerance: page.document.tolerance() })
    }

    fn beating<'a>(&self, tours: &'a [Found]) -> Vec<&'a Found> {
        tours.iter().filter(|found| clearly_beats(found.costs, self.own, self.tolerance)).collect()
    }

    fn latest_better_try(&self) -> Option<(usize, Point)> {
        self.others.iter().copied().rfind(|&(_, other)| clearly_beats(other, self.own, self.tolerance))
    }

    fn latest_worse_try(&self) -> Option<(usize, Point)> {
        self.others.iter().copied().rfind(|&(_, other)| clearly_beats(self.own, other, self.tolerance))
    }

    /// How `point` differs from `other`, like "30 min less driving and waiting, and 493 min less lateness".
    fn difference(&self, point: Point, other: Point) -> String {
        let part = |goal: usize, name: &str| match point[goal] - other[goal] {
            change if change.abs() <= self.tolerance => format!("the same {name}"),
            change if change < 0.0 => format!("{} min less {name}", gap(point[goal], other[goal])),
            _ => format!("{} min more {name}", gap(other[goal], point[goal])),
        };
        format!("{}, and {}", part(0, "driving and waiting"), part(1, "lateness"))
    }
}

/// The tries whose costs are known, numbered from 1 in the order in which they were made.
pub(crate) fn numbered_tries<'a>(page: &Tries<'a>) -> impl Iterator<Item = (usize, &'a Found)> {
    let attempts = page.choice.attempts();
    let scored = |(index, tour)| Some((index + 1, attempts.iter().find(|found| found.tour == tour)?));
    page.choice.tries().iter().cloned().enumerate().filter_map(scored)
}

/// A few words, for the chart.
pub(crate) fn verdict(page: &Tries) -> Option<JudgedTour> {
    let comparison = Comparison::of(page)?;
    let truth = page.fronts.truth.shown();
    let is_final = !truth.is_empty() && page.fronts.truth.stand_in().is_none();
    let by_truth = comparison.beating(truth).len();
    let beaten_by = if is_final { by_truth } else { by_truth.max(comparison.beating(page.fronts.tours()).len()) };
    let words = match (beaten_by, comparison.latest_better_try(), comparison.latest_worse_try()) {
        (0, ..) if is_final => "Nothing can beat your tour".into(),
        (0, Some((number, _)), _) => format!("Your try {number} beats it"),
        (0, None, Some((number, _))) => format!("It beats your try {number}"),
        (0, None, None) if comparison.others.is_empty() && page.fronts.tours().is_empty() => "Your first try".into(),
        (0, None, None) => "Yours is unbeaten so far".into(),
        (count, ..) => format!("Yours is beaten by {}", counted(count, "tour")),
    };
    Some(JudgedTour { point: comparison.own, words })
}

/// A sentence on what the tour gains or loses against another try, if there is one.
pub(crate) fn against_earlier(page: &Tries) -> Option<String> {
    let comparison = Comparison::of(page)?;
    let own = comparison.own;
    Some(match (comparison.latest_better_try(), comparison.latest_worse_try()) {
        (Some((number, better)), _) => {
            format!("Your try {number} beats it, with {}.", comparison.difference(better, own))
        }
        (None, Some((number, worse))) => {
            format!("It beats your try {number}, with {}.", comparison.difference(own, worse))
        }
        (None, None) => {
            let &(number, latest) = comparison.others.last()?;
            format!("Against your try {number} it has {}: neither beats the other.", comparison.difference(own, latest))
        }
    })
}

/// A sentence on how far the tour is from the front that is shown.
pub(crate) fn against_best(page: &Tries) -> Option<String> {
    let comparison = Comparison::of(page)?;
    let better = comparison.beating(page.fronts.truth.shown());
    if better.is_empty() {
        return Some(format!("{}.", verdict(page)?.words));
    }
    let least = |goal: usize| better.iter().map(|found| found.costs[goal]).fold(f64::INFINITY, f64::min);
    let [driving, lateness] = [0, 1].map(|goal| gap(least(goal), comparison.own[goal]));
    let shorter = format!("drive and wait {driving} min less with no more lateness");
    let sooner = format!("be {lateness} min less late with no more driving");
    Some(match [0, 1].map(|goal| comparison.own[goal] - least(goal) > comparison.tolerance) {
        [true, true] => format!("You could {shorter}, or {sooner}."),
        [true, false] => format!("You could {shorter}."),
        [false, _] => format!("You could {sooner}."),
    })
}

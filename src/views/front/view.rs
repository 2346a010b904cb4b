//! What the front is drawn from.

use crate::run::insight::Insight;
use crate::tsptw::Point;
use crate::views::badge::Badge;
use crate::views::chart::{Chart, Ranges};
use crate::words::Phrase;
use crate::worker::protocol::Found;

/// The size of a tour's mark, and the strength of one that is not the answer.
pub(super) const RADIUS: f64 = 4.2;
pub(super) const BEATEN: f64 = 0.35;

pub(crate) struct Series<'a> {
    pub label: String,
    pub badge: Badge,
    pub tours: &'a [Found],
}

/// The user's latest whole tour, and what is to be said of it.
pub(crate) struct JudgedTour {
    pub point: Point,
    pub words: String,
}

#[derive(Default)]
pub(crate) struct FrontView<'a> {
    pub ranges: Option<Ranges>,
    /// The front to aim at, and what to call it.
    pub target: &'a [Found],
    pub target_name: Phrase,
    pub lanes: Vec<Series<'a>>,
    pub pinned: Option<(Phrase, Vec<Point>)>,
    /// The front from before the latest edit, while its successor is worked out.
    pub outdated: Vec<Point>,
    /// An earlier front, and what to call it.
    pub ghost: Vec<Point>,
    pub ghost_name: Phrase,
    /// Recent candidates, each with how much of it is left to fade.
    pub candidates: Vec<(Point, f64)>,
    /// Tours drawn at random.
    pub cloud: &'a [Point],
    /// Two neighbours on the front, to show what the step from one to the other costs and saves.
    pub trade: Option<[Point; 2]>,
    pub is_searching: bool,
    pub chosen: Option<Point>,
    pub tour_b: Option<Point>,
    pub attempts: Vec<Point>,
    pub verdict: Option<JudgedTour>,
    pub cap: Option<f64>,
    /// Weights on the two goals, for a line of equal cost.
    pub weights: Option<Point>,
    pub gap: bool,
    pub insight: Option<&'a Insight>,
    /// Whether the run stands still, so that a single move can be read.
    pub is_still: bool,
    pub hint: Phrase,
}

impl FrontView<'_> {
    /// The level of the limit on lateness, if there is one in view.
    pub(super) fn visible_cap(&self, chart: &Chart) -> Option<f64> {
        self.cap.filter(|&cap| chart.holds([chart.ranges[0][0], cap])).map(|cap| chart.y(cap))
    }
}

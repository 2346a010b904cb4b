//! What range each view shows. Axes hold still as long as they can, so that movement in a picture is the data's.

use super::cloud::Cloud;
use crate::app::document::current::{Document, Stamp};
use crate::app::document::tour_document::TourDocument;
use crate::app::page::activity::Activity;
use crate::app::page::made_for::MadeFor;
use crate::app::page::message::Sendable;
use crate::app::page::stage::Stage;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::session::Phase;
use crate::pareto::costs::arrays;
use crate::pareto::{bounds, front_of};
use crate::run::choice::core;
use crate::tsptw::{Evaluation, Point};
use crate::views::chart::{Ranges, around, holds};
use crate::worker::protocol::costs;

/// The room on the front's worse sides, as a share of its spread: usually, while a run has no true front to aim at, and
/// while a solver's own candidates are shown.
const USUAL_ROOM: f64 = 0.12;
const ROOM_WHILE_SEARCHING: f64 = 0.4;
const ROOM_FOR_CANDIDATES: f64 = 1.0;
/// The room on the better sides for a front to improve into.
const ROOM_TO_IMPROVE: f64 = 0.25;
/// No axis spans less than this share of the instance's scale.
const LEAST_SPREAD: f64 = 0.2;
/// Axes move when they are this many times wider than needed, and during a run at most once in this many seconds.
const TOO_ROOMY: f64 = 2.5;
const REST: f64 = 2.0;
/// The same while most of the points have left them.
const REST_WHEN_LOST: f64 = 0.3;
/// The map's margin for dragging into, and the timeline's margins, as shares of their sizes.
const ROOM_TO_DRAG: f64 = 0.06;
const TIME_MARGIN: f64 = 0.02;
const TIME_GROWTH: f64 = 0.08;

/// What a press of a zoom button does, and how far zooming goes either way.
pub(crate) const ZOOM_STEP: f64 = 1.6;
const DEEPEST_ZOOM: f64 = 1e4;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AxesMessage {
    /// Magnifies the front, about a point or else about the chosen tour.
    Zoom {
        factor: f64,
        about: Option<Point>,
    },
    Show(Ranges),
    Fit,
}

impl Sendable for AxesMessage {}

/// When one of these changes, the front's axes are fitted anew.
#[derive(Clone, Copy, Default, PartialEq)]
struct Occasion {
    lineage: u64,
    run: u64,
    is_finished: bool,
    true_fronts: u64,
    shows_candidates: bool,
    attempts: usize,
    activity: Activity,
    shows_own_tours: bool,
}

#[derive(Default)]
pub(crate) struct Axes {
    front: Option<Ranges>,
    /// What the user has chosen instead, for a lineage of the instance.
    zoomed: MadeFor<u64, Ranges>,
    lineage: u64,
    occasion: Occasion,
    fitted_at: f64,
    map: Ranges,
    times: [f64; 2],
    /// What the map and the day were fitted for: the instance, and whether it is being edited.
    fitted_for: Option<(Stamp, bool)>,
}

impl Axes {
    pub fn front(&self) -> Option<Ranges> {
        self.zoomed().or(self.front)
    }

    pub fn zoomed(&self) -> Option<Ranges> {
        self.zoomed.current(&self.lineage).copied()
    }

    pub fn map(&self) -> Ranges {
        self.map
    }

    /// The first and the last time on the timeline.
    pub fn times(&self) -> [f64; 2] {
        self.times
    }

    pub fn update(&mut self, message: AxesMessage, choice: &Choice) {
        match message {
            AxesMessage::Zoom { factor, about } => {
                self.zoom(factor, about.or(choice.shown().map(|shown| shown.objectives)))
            }
            AxesMessage::Show(ranges) => self.zoomed = MadeFor::new(self.lineage, ranges),
            AxesMessage::Fit => self.zoomed = MadeFor::default(),
        }
    }

    fn zoom(&mut self, factor: f64, about: Option<Point>) {
        let Some((ranges, fitted)) = self.front().zip(self.front) else { return };
        let about = about.filter(|&point| holds(ranges, point)).unwrap_or(ranges.map(|[low, high]| low.midpoint(high)));
        let zoomed = [0, 1].map(|axis| ranges[axis].map(|edge| about[axis] + (edge - about[axis]) / factor));
        let depth = (fitted[0][1] - fitted[0][0]) / (zoomed[0][1] - zoomed[0][0]);
        if (1.0 / DEEPEST_ZOOM..=DEEPEST_ZOOM).contains(&depth) {
            self.zoomed = MadeFor::new(self.lineage, zoomed);
        }
    }

    pub fn follow(&mut self, document: &Document) {
        self.lineage = document.stamp().lineage;
    }

    pub fn fit_front(
        &mut self,
        document: TourDocument,
        fronts: Fronts,
        choice: &Choice,
        cloud: &Cloud,
        stage: &Stage,
        now: f64,
    ) {
        let is_finished = fronts.session.phase() == Phase::Finished;
        let occasion = Occasion {
            lineage: document.stamp().lineage,
            run: fronts.session.number(),
            is_finished,
            true_fronts: fronts.truth.arrivals(),
            shows_candidates: stage.look().inside && fronts.session.phase() != Phase::Idle,
            attempts: choice.attempts().len(),
            activity: stage.activity(),
            shows_own_tours: stage.needs().shows_own_tours,
        };
        if occasion != self.occasion {
            // While an instance is edited, its front should be seen to move, so the axes are only checked.
            let is_edit = fronts.truth.is_answer() && fronts.session.lanes().is_empty();
            if !is_edit || occasion.lineage != self.occasion.lineage {
                self.front = None;
            }
            self.occasion = occasion;
        }
        self.hold_points(document, fronts, choice, cloud, now);
    }

    fn hold_points(&mut self, document: TourDocument, fronts: Fronts, choice: &Choice, cloud: &Cloud, now: f64) {
        let is_running = fronts.session.is_under_way();
        // During a drag the front is always an edit behind, and the axes follow it all the same.
        let truth = core(&[costs(fronts.truth.target()), costs(fronts.truth.outdated())].concat());
        let mut points = truth.clone();
        points.extend(cloud.outline());
        points.extend(choice.kept().map(|profile| profile.objectives));
        if self.occasion.shows_own_tours {
            let attempts = costs(choice.attempts());
            points.extend(choice.own().map(|profile| profile.objectives));
            // A link may pick a tour that lies on no front.
            let is_stray = |shown: &&Evaluation| {
                choice.preview().is_none() && fronts.found().iter().all(|found| found.solution != shown.tour)
            };
            points.extend(choice.shown().filter(is_stray).map(|profile| profile.objectives));
            // Poor attempts give way once there are better tours to look at.
            points.extend(if fronts.lanes().is_empty() { attempts } else { front_of(&attempts, 0.0) });
        }
        if fronts.truth.exact().is_empty() || fronts.session.phase() == Phase::Idle || self.occasion.is_finished {
            let found =
                fronts.lanes().iter().map(Lane::front).chain(fronts.session.pinned().map(|pinned| &pinned.front[..]));
            let found = found.map(arrays::<2>);
            // The true front frames the chart alone, unless a run has ended nowhere near it.
            let is_lost = |front: &Vec<Point>| {
                let near = around(&truth, ROOM_FOR_CANDIDATES, 0.0);
                fronts.truth.exact().is_empty() || !front.iter().any(|&point| holds(near, point))
            };
            points.extend(found.filter(is_lost).flat_map(|front| core(&front)));
            // A large run's tours stand at their estimates until they have been scored.
            let unscored = fronts.lanes().iter().filter(|lane| lane.front().is_empty());
            points.extend(unscored.flat_map(|lane| core(&front_of(&costs(lane.found()), 0.0))));
        }
        if points.is_empty() {
            return;
        }
        let wanted = self.wanted(&points, &truth, is_running, LEAST_SPREAD * document.scale());
        let suits = |ranges: Ranges| {
            let width = |ranges: Ranges, axis: usize| ranges[axis][1] - ranges[axis][0];
            let is_too_roomy = (0..2).any(|axis| width(ranges, axis) > TOO_ROOMY * width(wanted, axis));
            !is_too_roomy && points.iter().all(|&point| holds(ranges, point))
        };
        let in_view = self.front.map_or(0, |ranges| points.iter().filter(|&&point| holds(ranges, point)).count());
        let rest = if 2 * in_view < points.len() { REST_WHEN_LOST } else { REST };
        let may_move = fronts.session.phase() != Phase::Running || now - self.fitted_at > rest;
        if self.front.is_none_or(|ranges| may_move && !suits(ranges)) {
            self.front = Some(wanted);
            self.fitted_at = now;
        }
    }

    fn wanted(&self, points: &[Point], truth: &[Point], is_running: bool, least_spread: f64) -> Ranges {
        let shows_candidates = self.occasion.shows_candidates;
        if truth.is_empty() && is_running {
            let room = if shows_candidates { ROOM_FOR_CANDIDATES } else { ROOM_WHILE_SEARCHING };
            let improvable = |[low, high]: [f64; 2]| [(low - ROOM_TO_IMPROVE * (high - low)).max(low.min(0.0)), high];
            return around(points, room, least_spread).map(improvable);
        }
        if shows_candidates {
            return around(points, ROOM_FOR_CANDIDATES, least_spread);
        }
        let round_truth = (!truth.is_empty()).then(|| around(truth, USUAL_ROOM, least_spread));
        let holds_all = |ranges: &Ranges| points.iter().all(|&point| holds(*ranges, point));
        round_truth.filter(holds_all).unwrap_or_else(|| around(points, USUAL_ROOM, least_spread))
    }

    /// The timeline grows to fit a tour, and never shrinks.
    pub fn fit_map_and_times(&mut self, document: TourDocument, choice: &Choice, is_editing: bool) {
        if self.fitted_for != Some((document.stamp(), is_editing)) {
            self.fitted_for = Some((document.stamp(), is_editing));
            let (low, high) = bounds(&document.layout().points);
            let room = if is_editing { ROOM_TO_DRAG * (high[0] - low[0]).max(high[1] - low[1]) } else { 0.0 };
            self.map = [0, 1].map(|axis| [low[axis] - room, high[axis] + room]);
            self.times = usual_times(document);
        }
        if let Some(profile) = choice.shown() {
            let [.., end] = profile.end.arrival_quantiles;
            if end > self.times[1] {
                self.times[1] = end + TIME_GROWTH * (end - self.times[0]);
            }
        }
    }
}

/// From the departure to about the end of the work, and of any window that does not close far later.
fn usual_times(document: TourDocument) -> [f64; 2] {
    let instance = document.instance();
    let windows = || (0..instance.places.len()).map(|place| instance.window(place));
    let last_opening = windows().map(|[open, _]| open + document.scale()).fold(0.0, f64::max);
    let work = (document.scale() * instance.customers() as f64).max(last_opening);
    let length = windows().flatten().filter(|&end| end < 2.0 * work).fold(work, f64::max);
    [instance.departure(), instance.departure() + (1.0 + TIME_MARGIN) * length]
}

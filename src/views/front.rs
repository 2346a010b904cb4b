//! The front: driving and waiting against lateness.

use super::badge::{Badge, Marker};
use super::chart::{Axis, Chart, Labels, Ranges};
use super::legend::{CORNER, Key, Legend};
use super::lettering::{Ink, LARGE, LINE};
use super::palette::Colour;
use super::scene::{Align, Scene, between};
use super::thinking;
use crate::pareto::{bounds, covers, front_of};
use crate::run::insight::Insight;
use crate::text::{amount, counted, fixed, minutes};
use crate::tsptw::Point;
use crate::worker::protocol::{Found, costs};

const TITLES: [&[&str]; 2] = [
    &["Expected driving + waiting (minutes)", "Driving + waiting (min)", "Driving (min)"],
    &["Expected lateness (minutes)", "Lateness (min)", "Late (min)"],
];
/// With more tours than this, the marks are smaller; with many more, labels no longer avoid each.
const CROWDED: usize = 70;
const MOST_AVOIDED: usize = 250;
const RADIUS: f64 = 4.2;
const CROWDED_RADIUS: f64 = 2.8;
const CLOUD_RADIUS: f64 = 1.8;
const CHOSEN_RADIUS: f64 = 9.5;
/// How strong the marks are that are not the answer.
const BEATEN: f64 = 0.35;
pub(super) const GHOST: f64 = 0.4;
const CANDIDATE: f64 = 0.45;
/// The page's zoom buttons reach this far down the right edge.
const BUTTONS_DEPTH: f64 = 104.0;

pub(super) fn objective_axes(ranges: Ranges, labels: Labels) -> [Axis<'static>; 2] {
    [0, 1].map(|axis| Axis { titles: TITLES[axis], range: ranges[axis], labels })
}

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
    pub target_name: &'a str,
    pub lanes: Vec<Series<'a>>,
    pub pinned: Option<(&'a str, &'a [Point])>,
    /// The front from before the latest edit, while its successor is worked out.
    pub outdated: Vec<Point>,
    /// An earlier front, and what to call it.
    pub ghost: &'a [Point],
    pub ghost_name: &'a str,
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
    pub hint: String,
}

impl FrontView<'_> {
    pub fn draw(&self, scene: &mut Scene) -> Chart {
        let top = self.legend(scene).draw(scene, &["Each point is a tour", "Tours"]);
        let labels = if self.ranges.is_some() { Labels::Numbers } else { Labels::None };
        let [x, y] = objective_axes(self.ranges.unwrap_or_default(), labels);
        let chart = Chart::draw(scene, top, x, y);
        scene.reserve([scene.width - CORNER, 0.0, scene.width, BUTTONS_DEPTH]);
        let tours = self.lanes.iter().map(|lane| lane.tours.len()).sum::<usize>().max(self.target.len());
        let radius = if tours > CROWDED { CROWDED_RADIUS } else { RADIUS };

        self.draw_backdrop(scene, &chart, radius);
        for lane in self.lanes.iter().rev() {
            self.draw_lane(scene, &chart, lane, radius);
        }
        self.draw_rules(scene, &chart);
        self.draw_notable(scene, &chart);
        if let Some(insight) = self.insight {
            thinking::draw(scene, &chart, insight, self.is_still);
        }
        draw_better_corner(scene, &chart);
        let middle = between([chart.left, chart.bottom], [chart.right, chart.top], 0.55);
        let ink = Ink::plain(scene.palette.muted).sized(LARGE);
        scene.paragraph(middle, &self.hint, ink, 0.7 * (chart.right - chart.left));
        scene.summary = self.summary();
        chart
    }

    fn legend(&self, scene: &Scene) -> Legend {
        let palette = scene.palette;
        let mut legend = Legend::default();
        legend.add_if(!self.attempts.is_empty(), Key::Mark(Marker::Diamond, palette.ink), "Your tries");
        legend.add_if(self.verdict.is_some(), Key::Bar(palette.window.faded(0.2)), "Beats yours");
        for lane in &self.lanes {
            legend.add(Key::Lane(lane.badge), &lane.label);
        }
        legend.add_if(!self.outdated.is_empty(), Key::Dot(palette.accent.faded(BEATEN)), "Updating…");
        legend.add_if(!self.cloud.is_empty(), Key::Dot(palette.muted.faded(CANDIDATE)), "Tours drawn at random");
        legend.add_if(!self.target.is_empty(), Key::Ring(palette.muted), self.target_name);
        if let Some((label, _)) = self.pinned {
            legend.add(Key::Mark(Marker::Wedge, palette.ink.faded(0.7)), format!("Pinned: {label}"));
        }
        if let Some(insight) = self.insight {
            thinking::explain(&mut legend, insight, palette);
        }
        legend.add_if(self.weights.is_some(), Key::Dashes(palette.thought), "Equal cost");
        legend.add_if(self.cap.is_some(), Key::Dashes(palette.late), "Your limit");
        legend.add_if(self.gap, Key::Line(palette.thought), "To what the solver believed");
        legend.add_if(!self.ghost.is_empty(), Key::Line(palette.muted.faded(GHOST)), self.ghost_name);
        legend.add_if(self.chosen.is_some() && self.verdict.is_none(), Key::Chosen, "Chosen tour");
        if let [lane] = &self.lanes[..] {
            let colour = palette.hue(lane.badge.hue);
            legend.add(Key::Bar(colour.faded(0.12)), "Worse than these");
            legend.add_if(self.is_searching, Key::Mark(lane.badge.marker, colour.faded(BEATEN)), "Kept, but worse");
        }
        legend.add_if(self.is_searching, Key::Dot(palette.muted.faded(CANDIDATE)), "Just tried");
        legend
    }

    fn draw_backdrop(&self, scene: &mut Scene, chart: &Chart, radius: f64) {
        let palette = scene.palette;
        if let Some(verdict) = &self.verdict {
            let [x, y] = chart.spot(verdict.point);
            scene.bar([chart.left, x], [y, chart.bottom], palette.window.faded(0.13));
        }
        for &point in self.cloud.iter().filter(|&&point| chart.holds(point)) {
            scene.dot(chart.spot(point), CLOUD_RADIUS, palette.muted.faded(CANDIDATE));
        }
        draw_ghost(scene, chart, self.ghost);
        draw_pale_front(scene, chart, &self.outdated, palette.accent.faded(BEATEN), radius);
        scene.dashes(&chart.staircase(&costs(self.target)), palette.muted.faded(0.55), 1.2);
        for &(point, left) in self.candidates.iter().filter(|(point, _)| chart.holds(*point)) {
            scene.dot(chart.spot(point), 2.2, palette.muted.faded(CANDIDATE * left));
        }
        if let Some((_, points)) = self.pinned {
            scene.line(&chart.staircase(points), palette.ink.faded(0.6), 1.2);
            for &point in points.iter().filter(|&&point| chart.holds(point)) {
                scene.marker(chart.spot(point), 3.0, Marker::Wedge, palette.ink.faded(0.7));
            }
        }
        for found in self.target.iter().filter(|found| chart.holds(found.costs)) {
            scene.ring(chart.spot(found.costs), radius + 2.6, palette.muted.faded(0.75), 1.3);
            if self.target.len() < MOST_AVOIDED {
                scene.reserve_round(chart.spot(found.costs), radius + 2.0);
            }
        }
    }

    fn draw_lane(&self, scene: &mut Scene, chart: &Chart, lane: &Series, radius: f64) {
        let palette = scene.palette;
        let colour = palette.hue(lane.badge.hue);
        let front = front_of(&costs(lane.tours), 0.0);
        let mut stairs = chart.staircase(&front);
        scene.line(&stairs, colour.faded(0.7), 1.8);
        if self.lanes.len() == 1 && !stairs.is_empty() {
            stairs.push([chart.right, chart.top]);
            scene.area(&stairs, colour.faded(0.05));
        }
        for found in lane.tours {
            let spot = chart.spot(found.costs);
            if let Some(believed) = found.estimates.filter(|_| self.gap && chart.holds(found.costs)) {
                scene.line(&[spot, chart.spot(believed)], palette.thought, 1.6);
                scene.disc(chart.spot(believed), 2.6, palette.paper, palette.thought, 1.5);
            }
            let is_beaten = front.iter().any(|other| *other != found.costs && covers(other, &found.costs));
            let colour = colour.faded(if is_beaten { BEATEN } else { 1.0 });
            draw_point(scene, chart, found.costs, radius, lane.badge.marker, colour);
            if lane.tours.len() < MOST_AVOIDED {
                scene.reserve_round(spot, radius);
            }
        }
    }

    fn draw_rules(&self, scene: &mut Scene, chart: &Chart) {
        if let Some(cap) = self.cap.filter(|&cap| chart.holds([chart.ranges[0][0], cap])) {
            scene.dashes(&[[chart.left, chart.y(cap)], [chart.right, chart.y(cap)]], scene.palette.late, 1.5);
        }
        if let Some(weights) = self.weights {
            let tours = self.lanes.first().map(|lane| lane.tours).filter(|tours| !tours.is_empty());
            thinking::draw_equal_cost(scene, chart, weights, &costs(tours.unwrap_or(self.target)));
        }
    }

    fn draw_notable(&self, scene: &mut Scene, chart: &Chart) {
        let palette = scene.palette;
        for &point in self.attempts.iter().chain(&self.tour_b) {
            draw_point(scene, chart, point, 5.0, Marker::Diamond, palette.ink);
            scene.reserve_round(chart.spot(point), 5.0);
        }
        let is_own = self.verdict.as_ref().is_some_and(|verdict| Some(verdict.point) == self.chosen);
        if let Some(point) = self.chosen.filter(|&point| !chart.holds(point)) {
            draw_point(scene, chart, point, 6.0, Marker::Diamond, palette.ink);
        } else if let Some(point) = self.chosen {
            if !is_own {
                scene.disc(chart.spot(point), 6.0, palette.accent, palette.paper, 2.0);
            }
            scene.ring(chart.spot(point), CHOSEN_RADIUS, palette.ink, 2.2);
            scene.reserve_round(chart.spot(point), CHOSEN_RADIUS);
        }
        let bold = Ink::bold(palette.ink);
        if let Some(JudgedTour { point, words }) = &self.verdict {
            label_tour(scene, chart, *point, [words, "Yours"]);
        }
        if let Some(trade) = self.trade {
            draw_trade(scene, chart, trade);
        } else if let Some(point) =
            self.chosen.filter(|_| !is_own && self.insight.is_none() && self.chosen != self.tour_b)
        {
            // The front's own line runs to the right from here, and must not strike the label through.
            let [x, y] = chart.spot(point);
            scene.reserve([x, y - 1.0, x + 2.0 * LINE, y + 1.0]);
            scene.label([x, y], CHOSEN_RADIUS, &figures(chart, point), bold);
        }
        if let Some(point) = self.tour_b {
            label_tour(scene, chart, point, ["Tour B"; 2]);
        }
        let leading = self.lanes.first().map_or(&[][..], |lane| lane.tours);
        let mut outside = leading.iter().filter(|found| !chart.holds(found.costs));
        if let Some(first) = outside.next().filter(|_| !self.is_searching) {
            let words = format!("{} off the chart", 1 + outside.count());
            scene.label(chart.spot(first.costs), RADIUS, &words, Ink::plain(palette.muted));
        }
    }

    fn summary(&self) -> String {
        let mut summary = "The front: expected driving and waiting against expected lateness.".to_owned();
        for lane in self.lanes.iter().filter(|lane| !lane.tours.is_empty()) {
            let (best, worst) = bounds(&costs(lane.tours));
            let [effort, lateness] =
                [0, 1].map(|goal| format!("from {} to {}", amount(best[goal]), amount(worst[goal])));
            let tours = counted(lane.tours.len(), "tour");
            summary += &format!(" {}: {tours}, with driving and waiting {effort} and lateness {lateness}.", lane.label);
        }
        if !self.target.is_empty() {
            summary += &format!(" {} has {}.", self.target_name, counted(self.target.len(), "point"));
        }
        if let Some(verdict) = &self.verdict {
            summary += &format!(" {}.", verdict.words);
        }
        if let Some([effort, lateness]) = self.chosen {
            summary += &format!(" Chosen: {} and {}.", amount(effort), amount(lateness));
        }
        if let Some([effort, lateness]) = self.tour_b {
            summary += &format!(" Tour B: {} and {}.", amount(effort), amount(lateness));
        }
        if let Some(trade) = self.trade {
            summary += &format!(" The next tour has {}.", trade_in_words(trade).join(" and "));
        }
        if !self.cloud.is_empty() {
            summary += &format!(" Around it lie {} drawn at random.", counted(self.cloud.len(), "tour"));
        }
        summary
    }
}

fn figures(chart: &Chart, point: Point) -> String {
    let [effort, lateness] = point.map(minutes);
    let remark = if chart.holds(point) { "" } else { " (off the chart)" };
    format!("{effort} min, {lateness} min late{remark}")
}

/// Writes the longer of two `names` with the tour's figures, or else as much as there is room for. The figures of a tour
/// off the chart cannot be read from the axes, so they may stand further in.
fn label_tour(scene: &mut Scene, chart: &Chart, point: Point, [long, short]: [&str; 2]) {
    let bold = Ink::bold(scene.palette.ink);
    let figures = figures(chart, point);
    let lines = [(long, bold), (figures.as_str(), Ink::plain(scene.palette.ink))];
    let spot = chart.spot(point);
    let centre = between([chart.left, chart.top], [chart.right, chart.bottom], 0.5);
    let shares: &[f64] = if chart.holds(point) { &[0.0] } else { &[0.0, 0.15, 0.3] };
    if !shares.iter().any(|&share| scene.label_lines(between(spot, centre, share), CHOSEN_RADIUS, &lines)) {
        scene.label(spot, CHOSEN_RADIUS, short, bold);
    }
}

/// A point beyond the axes is an arrowhead on the edge, since a mark there would be read as its value.
pub(super) fn draw_point(scene: &mut Scene, chart: &Chart, point: Point, radius: f64, marker: Marker, colour: Colour) {
    if chart.holds(point) {
        scene.marker(chart.spot(point), radius, marker, colour);
    } else {
        let centre = between([chart.left, chart.top], [chart.right, chart.bottom], 0.5);
        scene.arrowhead(centre, chart.spot(point), 2.0 * radius, colour);
    }
}

pub(super) fn draw_ghost(scene: &mut Scene, chart: &Chart, front: &[Point]) {
    draw_pale_front(scene, chart, front, scene.palette.muted.faded(GHOST), CROWDED_RADIUS);
}

fn draw_pale_front(scene: &mut Scene, chart: &Chart, front: &[Point], colour: Colour, radius: f64) {
    scene.line(&chart.staircase(front), colour, 2.0);
    for &point in front.iter().filter(|&&point| chart.holds(point)) {
        scene.dot(chart.spot(point), radius, colour);
    }
}

fn trade_in_words([from, to]: [Point; 2]) -> [String; 2] {
    let [paid, saved] = [to[0] - from[0], from[1] - to[1]].map(|change| fixed(change, 1));
    [format!("{paid} min more driving"), format!("{saved} min less late")]
}

fn draw_trade(scene: &mut Scene, chart: &Chart, trade: [Point; 2]) {
    let colour = scene.palette.thought;
    let [from, to] = trade.map(|point| chart.spot(point));
    let corner = [to[0], from[1]];
    scene.line(&[from, corner], colour, 3.0);
    scene.arrow(corner, to, colour, 3.0);
    let [paid, saved] = trade_in_words(trade);
    let ink = Ink::bold(colour);
    let lines = [("To the next tour:", Ink::plain(colour)), (&paid, ink), (&saved, ink)];
    let middle = between([chart.left, chart.top], [chart.right, chart.bottom], 0.5);
    scene.avoiding(&[from, corner, to], |scene| {
        [corner, middle].into_iter().any(|spot| scene.label_lines(spot, CHOSEN_RADIUS, &lines))
    });
}

fn draw_better_corner(scene: &mut Scene, chart: &Chart) {
    let colour = scene.palette.window;
    let tip = [chart.left + 4.0, chart.bottom - 4.0];
    let tail = [tip[0] + 11.0, tip[1] - 11.0];
    scene.arrow(tail, tip, colour, 1.6);
    let beside = [tail[0] + 3.0, tail[1] + 6.0];
    if !scene.try_write(beside, "better", Ink::bold(colour), Align::Start) {
        scene.label(tail, 0.0, "better", Ink::bold(colour));
    }
}

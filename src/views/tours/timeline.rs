//! The timeline: a row for each stop, with its window and the spread of arrival times.

use crate::tsptw::simulation::day::{Day, Visit};
use crate::tsptw::{Evaluation, Instance, Stop};
use crate::views::chart::{grid_line, ticks};
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, fitted, text_width};
use crate::views::scene::{Align, SMALL, Scene};
use crate::words::numbers::{minutes, percent};
use crate::words::{Phrase, phrase, say, sentences};

/// Heights of a row: the most, the least with a label, and the least before stops without a window are left out.
const TALLEST_ROW: f64 = 34.0;
const LABELLED_ROW: f64 = 12.5;
const THINNEST_ROW: f64 = 4.0;
const FOOT: f64 = 20.0;
const ONE_ROW_OF_LEGEND: f64 = 20.0;
const MARGIN: f64 = 14.0;
/// The names and the column of figures take at most these shares of the width.
const NAMES_SHARE: f64 = 0.36;
const FIGURES_SHARE: f64 = 0.4;
const ROOM_TO_CUT_NAMES: f64 = 200.0;
/// A view this wide has room for figures, and for a legend that explains the bars.
const WIDE: f64 = 640.0;
const TICK_PITCH: f64 = 55.0;
const CLOCK_STEPS: [f64; 8] = [5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 180.0, 360.0];
/// A chance below this is not worth a word.
pub(crate) const NEGLIGIBLE: f64 = 0.005;
/// From this chance on, and this share of the time shown, lateness is red.
const SERIOUS_CHANCE: f64 = 0.1;
const SERIOUS_SHARE: f64 = 0.002;
const MOST_SPOKEN: usize = 12;

pub(crate) struct TimelineView<'a> {
    pub instance: &'a Instance,
    /// Of a whole tour, or of the beginning of one.
    pub profile: Option<&'a Evaluation>,
    /// The first and the last time shown.
    pub span: [f64; 2],
    pub lit: Option<usize>,
    pub day: Option<(&'a Day, f64)>,
}

#[derive(Clone, Copy)]
struct Row<'a> {
    place: usize,
    /// `None` until the tour gets there.
    stop: Option<&'a Stop>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TimelineGeometry {
    /// The place in each row, and about when it is reached.
    rows: Vec<(usize, f64)>,
    /// After this many rows, the next starts from the top again.
    fold: usize,
    top: f64,
    row_height: f64,
    left: f64,
    right: f64,
    span: [f64; 2],
}

impl TimelineGeometry {
    pub fn x(&self, time: f64) -> f64 {
        self.left + (self.right - self.left) * ((time - self.span[0]) / (self.span[1] - self.span[0])).clamp(0.0, 1.0)
    }

    pub fn time(&self, x: f64) -> f64 {
        self.span[0] + (self.span[1] - self.span[0]) * ((x - self.left) / (self.right - self.left)).clamp(0.0, 1.0)
    }

    pub fn time_per_pixel(&self) -> f64 {
        (self.span[1] - self.span[0]) / (self.right - self.left)
    }

    pub fn place_at(&self, [x, y]: [f64; 2]) -> Option<usize> {
        let level = self.rows.iter().skip(((y - self.top) / self.row_height) as usize).step_by(self.fold.max(1));
        let nearest = level.min_by(|a, b| (self.x(a.1) - x).abs().total_cmp(&(self.x(b.1) - x).abs()));
        nearest.map(|&(place, _)| place).filter(|_| y >= self.top)
    }

    fn row_of(&self, place: usize) -> Option<usize> {
        self.rows.iter().position(|row| row.0 == place)
    }

    fn level(&self, row: usize) -> f64 {
        self.top + ((row % self.fold) as f64 + 0.5) * self.row_height
    }
}

impl TimelineView<'_> {
    pub fn draw(&self, scene: &mut Scene) -> TimelineGeometry {
        let mut rows = self.rows();
        let is_thinned = (scene.height - 2.0 * FOOT) / (rows.len() as f64) < THINNEST_ROW
            && self.instance.places[1..].iter().any(|place| place.has_window());
        rows.retain(|row| !is_thinned || row.place == 0 || self.instance.places[row.place].has_window());
        let titles = [phrase!("chart-timeline-title-thinned"), phrase!("chart-timeline-title")];
        let titles = if is_thinned { &titles[..] } else { &titles[1..] };
        let top = self.legend(scene).draw_above(scene, titles, room_for_legend(scene, rows.len()));
        let room = scene.height - FOOT - top;
        let fold = self.fold(&rows, room);
        let row_height = (room / fold as f64).clamp(0.05, TALLEST_ROW);
        let is_labelled = row_height >= LABELLED_ROW && fold == rows.len();
        let names = if is_labelled { self.names(&rows, NAMES_SHARE * scene.width) } else { Vec::new() };
        let left = MARGIN + names.iter().map(|name| text_width(name, SMALL)).fold(0.0, f64::max);
        let figures_width = figures_width();
        let has_figures = is_labelled && scene.width >= WIDE && figures_width <= FIGURES_SHARE * scene.width;
        let right = (scene.width - if has_figures { figures_width } else { MARGIN }).max(left + MARGIN);
        let reached_at = |row: &Row| match row.stop {
            Some(stop) => stop.expected_arrival,
            None => self.instance.places[row.place].open.unwrap_or(0.0),
        };
        let placed = rows.iter().map(|row| (row.place, reached_at(row))).collect();
        let geometry = TimelineGeometry { rows: placed, fold, top, row_height, left, right, span: self.span };
        let bottom = top + row_height * fold as f64;
        self.draw_axis(scene, &geometry, bottom);
        for (index, row) in rows.iter().enumerate() {
            let level = geometry.level(index);
            self.draw_row(scene, &geometry, level, row);
            if let Some(name) = names.get(index) {
                let is_ahead = row.stop.is_none() && self.profile.is_some();
                let colour = if is_ahead { scene.palette.muted } else { scene.palette.ink };
                scene.write([4.0, level], name, Ink::plain(colour), Align::Start);
            }
            if let Some(stop) = row.stop.filter(|_| has_figures) {
                self.draw_figures(scene, [right + SMALL, level], stop);
            }
        }
        self.draw_day(scene, &geometry, bottom);
        if !is_labelled {
            self.label_lit_row(scene, &geometry, &rows);
        }
        scene.summary = self.summary().to_string();
        geometry
    }

    fn is_whole(&self) -> bool {
        self.profile.is_some_and(|profile| profile.tour.len() == self.instance.customers())
    }

    /// The stops so far, those still to come, and the end of the tour.
    fn rows(&self) -> Vec<Row<'_>> {
        let stops = self.profile.map_or(&[][..], |profile| &profile.stops);
        let mut rows: Vec<Row> =
            stops.iter().map(|stop| Row { place: stop.customer.into(), stop: Some(stop) }).collect();
        if !self.is_whole() {
            let is_ahead = |place: &usize| stops.iter().all(|stop| usize::from(stop.customer) != *place);
            rows.extend((1..self.instance.places.len()).filter(is_ahead).map(|place| Row { place, stop: None }));
        }
        rows.push(Row { place: 0, stop: self.profile.filter(|_| self.is_whole()).map(|profile| &profile.end) });
        rows
    }

    fn legend(&self, scene: &Scene) -> Legend {
        let palette = scene.palette;
        let mut legend = Legend::default();
        legend.add(Key::Bar(palette.window.faded(0.3)), phrase!("chart-timeline-hours"));
        let explains_spread = scene.width >= WIDE;
        let arrival =
            if explains_spread { phrase!("chart-timeline-arrival") } else { phrase!("chart-timeline-arrival-short") };
        legend.add_if(self.day.is_none(), Key::Bar(palette.accent), arrival);
        legend.add_if(self.day.is_some(), Key::Bar(palette.muted.faded(0.6)), phrase!("chart-timeline-at-work"));
        legend.add(Key::Bar(palette.waiting), phrase!("chart-timeline-early"));
        legend.add(Key::Bar(palette.late), phrase!("chart-timeline-late"));
        legend
    }

    /// The rows down the view. Many short rows would leave it mostly empty, so they are folded into a few thick ones.
    fn fold(&self, rows: &[Row], room: f64) -> usize {
        let folds = (MARGIN * rows.len() as f64 / room.max(MARGIN)).ceil();
        let is_short = |row: &Row| {
            let [open, close] = self.instance.window(row.place);
            let fits = folds * (close - open.max(0.0)) < 0.5 * (self.span[1] - self.span[0]);
            row.place == 0 || fits || !self.instance.places[row.place].has_window()
        };
        let is_folded = folds > 2.0 && self.is_whole() && rows.iter().all(is_short);
        if is_folded { rows.len().div_ceil(folds as usize) } else { rows.len() }
    }

    /// Numbers with names; or numbers alone, if a name would have to be cut to a stump.
    fn names(&self, rows: &[Row], room: f64) -> Vec<String> {
        let number = |row: &Row| match row.place {
            0 if self.instance.returns_to_depot() => say!("chart-timeline-home"),
            0 => say!("chart-timeline-end"),
            place => place.to_string(),
        };
        let in_full = |row: &Row| match self.instance.places[row.place].name.as_str() {
            name if row.place > 0 && !name.is_empty() => format!("{}  {name}", row.place),
            _ => number(row),
        };
        let is_cramped = room < ROOM_TO_CUT_NAMES && rows.iter().any(|row| text_width(&in_full(row), SMALL) > room);
        rows.iter().map(|row| if is_cramped { number(row) } else { fitted(&in_full(row), SMALL, room) }).collect()
    }

    fn draw_axis(&self, scene: &mut Scene, geometry: &TimelineGeometry, bottom: f64) {
        let [first, last] = self.span;
        let most = ((geometry.right - geometry.left) / TICK_PITCH).clamp(3.0, 14.0);
        let times = match CLOCK_STEPS.into_iter().find(|step| self.instance.clock && (last - first) / step <= most) {
            Some(step) => {
                let multiples = (first / step).ceil() as i64..=(last / step).floor() as i64;
                multiples.map(|multiple| step * multiple as f64).collect()
            }
            None => ticks(self.span, most as usize),
        };
        let ink = Ink::plain(scene.palette.muted);
        for (index, &time) in times.iter().enumerate().rev() {
            let x = geometry.x(time).round();
            let mut label = self.instance.time(time);
            if !self.instance.clock && index + 1 == times.len() {
                label = say!("chart-timeline-last-tick", minutes = label);
            }
            let half_width = ink.width(&label) / 2.0 + 1.0;
            grid_line(scene, [[x, geometry.top], [x, bottom]]);
            let at = [x.min(scene.width - half_width).max(half_width), bottom + SMALL];
            scene.try_write(at, &label, ink, Align::Middle);
        }
    }

    fn draw_row(&self, scene: &mut Scene, geometry: &TimelineGeometry, level: f64, row: &Row) {
        let palette = scene.palette;
        let band = |share: f64| [-1.0, 1.0].map(|side| level + side * (share * geometry.row_height / 2.0).max(0.6));
        if self.lit == Some(row.place) {
            scene.bar([0.0, scene.width], band(1.0), palette.accent.faded(0.12));
        }
        let is_folded = geometry.fold < geometry.rows.len();
        let window = self.instance.window(row.place);
        let [open, close] = window.map(|time| geometry.x(time + self.instance.departure()));
        if window.iter().any(|end| end.is_finite()) || (row.place > 0 && self.instance.places[row.place].has_window()) {
            scene.bar([open, close], band(0.84), palette.window.faded(0.22));
            let has_edge =
                |x: &f64| *x > geometry.left && *x < geometry.right && geometry.row_height > THINNEST_ROW && !is_folded;
            for x in [open, close].into_iter().filter(has_edge) {
                scene.line(&band(0.8).map(|y| [x, y]), palette.window, 1.8);
            }
        }
        let Some(stop) = row.stop else { return };
        let strength = if self.day.is_some() { 0.3 } else { 1.0 };
        let [first, early, median, late, last] = stop.arrival_quantiles.map(|time| geometry.x(time));
        if last < open {
            let width = (geometry.row_height / 3.0).min(1.8);
            scene.dashes(&[[last, level], [open, level]], palette.waiting.faded(strength), width);
        }
        for ([from, to], share, solidity) in [([first, last], 0.2, 0.75), ([early, late], 0.46, 1.0)] {
            let parts = [(from, open, palette.waiting), (open, close, palette.accent), (close, to, palette.late)];
            for (low, high, colour) in parts {
                scene.bar([low.max(from), high.min(to)], band(share), colour.faded(solidity * strength));
            }
        }
        let colour = if median < open {
            palette.waiting
        } else if median > close {
            palette.late
        } else {
            palette.accent
        };
        if is_folded || geometry.row_height < 2.0 * THINNEST_ROW {
            scene.dot([median, level], (0.35 * geometry.row_height).clamp(1.0, 2.4), colour.faded(strength));
        } else {
            let radius = (0.24 * geometry.row_height).min(4.5);
            scene.disc([median, level], radius, palette.paper, colour.faded(strength), 2.0);
        }
    }

    fn draw_figures(&self, scene: &mut Scene, [mut x, level]: [f64; 2], stop: &Stop) {
        let palette = scene.palette;
        if stop.late_probability >= NEGLIGIBLE {
            let is_serious = stop.late_probability >= SERIOUS_CHANCE
                && stop.expected_lateness >= SERIOUS_SHARE * (self.span[1] - self.span[0]);
            let ink = Ink::plain(if is_serious { palette.late } else { palette.muted });
            let words = lateness_in_words(stop.expected_lateness, stop.late_probability);
            scene.write([x, level], &words, ink, Align::Start);
            x += ink.width(&words) + SMALL / 2.0;
        }
        let wait = wait_in_words(stop.expected_wait);
        let ink = Ink::plain(palette.muted);
        if stop.expected_wait >= SERIOUS_SHARE * (self.span[1] - self.span[0]) && x + ink.width(&wait) <= scene.width {
            scene.write([x, level], &wait, ink, Align::Start);
        }
    }

    fn label_lit_row(&self, scene: &mut Scene, geometry: &TimelineGeometry, rows: &[Row]) {
        let Some(index) = self.lit.and_then(|place| geometry.row_of(place)) else { return };
        let mut words = fitted(&self.instance.label(rows[index].place), SMALL, scene.width / 2.0);
        if let Some(stop) = rows[index].stop.filter(|stop| stop.late_probability >= NEGLIGIBLE) {
            words = say!("chart-timeline-late-stop", name = words, share = percent(stop.late_probability));
        }
        let spot = [geometry.x(geometry.rows[index].1), geometry.level(index)];
        scene.label(spot, 2.0 * SMALL, &words, Ink::bold(scene.palette.ink));
    }

    fn draw_day(&self, scene: &mut Scene, geometry: &TimelineGeometry, bottom: f64) {
        let Some((day, time)) = self.day else { return };
        for visit in day.visits[1..].iter().filter(|visit| visit.arrive <= time) {
            if let Some(row) = geometry.row_of(visit.place) {
                draw_visit(scene, geometry, row, visit, time);
            }
        }
        scene.line(&[[geometry.x(time), geometry.top], [geometry.x(time), bottom]], scene.palette.ink, 1.5);
    }

    fn summary(&self) -> Phrase {
        let Some(profile) = self.profile.filter(|_| self.is_whole()) else {
            let windows = self.instance.places[1..].iter().filter(|place| place.has_window()).count();
            return phrase!("chart-timeline-summary-no-tour", windows = windows, customers = self.instance.customers());
        };
        let [early, .., late] = profile.end.arrival_quantiles.map(|time| self.instance.time(time));
        let describe = |stop: &Stop| {
            let name = self.instance.label(stop.customer.into());
            phrase!("chart-timeline-summary-late-stop", name = name, share = percent(stop.late_probability))
        };
        let late_stops = profile.stops.iter().filter(|stop| stop.late_probability >= NEGLIGIBLE).take(MOST_SPOKEN);
        let opening = phrase!("chart-timeline-summary", early = early, late = late);
        sentences([opening].into_iter().chain(late_stops.map(describe)))
    }
}

fn lateness_in_words(lateness: f64, chance: f64) -> String {
    say!("chart-timeline-lateness", minutes = minutes(lateness), chance = percent(chance))
}

fn wait_in_words(wait: f64) -> String {
    say!("chart-timeline-wait", minutes = minutes(wait))
}

/// The column is as wide as long figures need, whatever the tour, so that the axis holds still.
fn figures_width() -> f64 {
    const LONG_LATENESS: f64 = 1000.0;
    const LONG_WAIT: f64 = 100.0;
    let figures = [lateness_in_words(LONG_LATENESS, 1.0), wait_in_words(LONG_WAIT)];
    figures.iter().map(|words| SMALL + text_width(words, SMALL)).sum()
}

/// The legend gives up rows where that leaves room for the stops' names.
fn room_for_legend(scene: &Scene, rows: usize) -> f64 {
    let left_by_names = scene.height - FOOT - LABELLED_ROW * rows as f64;
    if left_by_names >= ONE_ROW_OF_LEGEND { left_by_names } else { scene.height }
}

fn draw_visit(scene: &mut Scene, geometry: &TimelineGeometry, row: usize, visit: &Visit, time: f64) {
    let palette = scene.palette;
    let level = geometry.level(row);
    let half = (0.26 * geometry.row_height).max(0.8);
    let [due, arrive, start, leave] =
        [visit.arrive - visit.lateness, visit.arrive, visit.start, visit.leave].map(|at| geometry.x(at.min(time)));
    let band = [level - half, level + half];
    scene.bar([due, arrive], band, palette.late);
    scene.bar([arrive, start], band, palette.waiting);
    scene.bar([start, leave], band, palette.muted.faded(0.6));
    scene.dot([arrive, level], half.min(5.0) + 0.5, palette.accent);
}

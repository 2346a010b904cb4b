//! What the chosen projects may bring together: the spread of each outcome's total, against the goals' limits.

use super::topics::Topic;
use crate::views::badge::Marker;
use crate::views::chart::Axis;
use crate::views::geometry::Rect;
use crate::views::goals::scale::{number_labels, rounded, with_unit};
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, LINE};
use crate::views::palette::Colour;
use crate::views::scene::{Align, Scene};
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, say, sentences};

const MARGIN: f64 = 6.0;
const TICK_PITCH: f64 = 52.0;
/// A total that is certain is a bar of this width.
const NARROWEST_BAR: f64 = 4.0;
/// Lower rows are set in two columns, if these are at least so wide.
const LEAST_ROW: [f64; 2] = [160.0, 70.0];
/// Fewer years than this pile up from the ground, and more are scaled like the spread.
const FULL_PILE: usize = 60;
const MOST_PILES: usize = 30;

/// From, to, and the chance of a total between them.
pub(crate) type Bin = (f64, f64, f64);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BadSide {
    Under,
    Over,
}

#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub at: f64,
    pub bad_side: BadSide,
    /// The chance of a total on that side.
    pub chance: f64,
}

pub(crate) struct OutcomeRow<'a> {
    pub topic: Topic<'a>,
    pub bins: &'a [Bin],
    pub mean: f64,
    pub limits: Vec<Limit>,
    /// Totals that the axis holds in any case, so that it stays as it is while the choice changes.
    pub landmarks: Vec<f64>,
    /// The total in each year that was played.
    pub years: Vec<f64>,
}

pub(crate) fn draw_outcomes(scene: &mut Scene, rows: &[OutcomeRow]) {
    let years = rows.first().map_or(0, |row| row.years.len());
    let mut legend = Legend::default();
    legend.add_if(years > 0, Key::Mark(Marker::Wedge, scene.palette.accent), phrase!("outcomes-last-year"));
    legend.add_if(years > 1, Key::Bar(scene.palette.ink.faded(0.55)), phrase!("outcomes-years", count = years));
    let top = legend.draw(scene, &[phrase!("outcomes-title"), phrase!("outcomes-title-short")]);
    let is_low = (scene.height - top) / (rows.len() as f64) < LEAST_ROW[1];
    let columns = if is_low && rows.len() > 1 && scene.width >= 2.0 * LEAST_ROW[0] { 2 } else { 1 };
    let size = [scene.width / columns as f64, (scene.height - top) / rows.len().div_ceil(columns) as f64];
    for (index, row) in rows.iter().enumerate() {
        let mut part = Scene::new(size, scene.palette);
        row.draw(&mut part);
        scene.inset(part, [size[0] * (index % columns) as f64, top + size[1] * (index / columns) as f64]);
    }
    scene.summary = sentences(rows.iter().flat_map(OutcomeRow::summary)).to_string();
}

/// Where a row's totals are drawn.
struct Plot {
    area: Rect,
    range: [f64; 2],
}

impl Plot {
    fn x(&self, total: f64) -> f64 {
        let [low, high] = self.range;
        self.area.left + self.area.width() * ((total - low) / (high - low)).clamp(0.0, 1.0)
    }

    fn edges(&self, (from, to, _): Bin) -> [f64; 2] {
        let [left, right] = [self.x(from), self.x(to)];
        let widening = if from == to || right - left < 0.25 { NARROWEST_BAR / 2.0 } else { 0.0 };
        [left - widening, right + widening]
    }

    /// The chance for each pixel of its width.
    fn density(&self, bin: Bin) -> f64 {
        let [left, right] = self.edges(bin);
        bin.2 / (right - left)
    }
}

impl OutcomeRow<'_> {
    fn range(&self) -> [f64; 2] {
        let edges = self.bins.iter().flat_map(|&(from, to, _)| [from, to]);
        let totals = edges.chain(self.limits.iter().map(|limit| limit.at)).chain(self.landmarks.iter().copied());
        let [low, high] = totals.fold([self.mean; 2], |[low, high], total| [low.min(total), high.max(total)]);
        let margin = if high > low { 0.04 * (high - low) } else { 0.1 * high.abs().max(1.0) };
        [low - margin, high + margin]
    }

    fn amount(&self, total: f64) -> Phrase {
        let [low, high] = self.range();
        with_unit(rounded(total, high - low), &Phrase::verbatim(self.topic.unit))
    }

    fn draw(&self, scene: &mut Scene) {
        let colour = self.topic.colour(scene.palette);
        let bottom = scene.height - LINE - if scene.height > 1.5 * LEAST_ROW[1] { 2.0 * MARGIN } else { 2.0 };
        let area = Rect { left: MARGIN, top: LINE + 1.0, right: scene.width - MARGIN, bottom };
        let plot = Plot { area, range: self.range() };
        self.write_heading(scene, colour);
        // The limits' words stand above the bars, where there is room.
        let headroom = (LINE * self.limits.len() as f64).min(0.45 * area.height()).max(2.0);
        let tallest = self.bins.iter().map(|&bin| plot.density(bin)).fold(f64::MIN_POSITIVE, f64::max);
        let stretch = (area.height() - headroom).max(1.0) / tallest;
        self.draw_spread(scene, &plot, stretch, colour);
        self.draw_years(scene, &plot, stretch);
        scene.line(&[[area.left, bottom], [area.right, bottom]], scene.palette.muted.faded(0.6), 1.0);
        let mean = plot.x(self.mean);
        scene.dashes(&[[mean, area.top + headroom], [mean, bottom]], scene.palette.ink, 1.6);
        for limit in &self.limits {
            let x = plot.x(limit.at);
            scene.line(&[[x, area.top], [x, bottom + 2.0]], scene.palette.late, 1.8);
        }
        for limit in &self.limits {
            self.label_limit(scene, &plot, limit);
        }
        if let Some(&last) = self.years.last() {
            scene.marker([plot.x(last), bottom - 9.0], 8.0, Marker::Wedge, scene.palette.paper);
            scene.marker([plot.x(last), bottom - 9.0], 6.0, Marker::Wedge, scene.palette.accent);
        }
        let axis = Axis { titles: &[], range: plot.range, labels: number_labels(plot.range) };
        for (total, label) in axis.ticks((area.width() / TICK_PITCH).clamp(4.0, 10.0)) {
            let at = [plot.x(total), bottom + LINE / 2.0 + 2.0];
            if scene.try_write(at, &label, Ink::plain(scene.palette.muted), Align::Middle) {
                scene.line(&[[at[0], bottom], [at[0], bottom + 2.0]], scene.palette.muted, 1.0);
            }
        }
    }

    fn write_heading(&self, scene: &mut Scene, colour: Colour) {
        let room = scene.width - 2.0 * MARGIN;
        let [bold, plain] = [Ink::bold(colour), Ink::plain(scene.palette.ink)];
        let name = bold.fitted(&self.topic.name().to_string(), 0.5 * room);
        scene.write([MARGIN, LINE / 2.0], &name, bold, Align::Start);
        let left = MARGIN + bold.width(&name) + MARGIN;
        let mean = self.amount(self.mean);
        let wordings = [say!("outcomes-mean", mean = mean), mean.to_string()];
        if let Some(words) = wordings.iter().find(|words| left + LINE + 2.0 + plain.width(words) <= scene.width) {
            scene.dashes(&[[left + 3.0, 2.0], [left + 3.0, LINE - 2.0]], plain.colour, 1.6);
            scene.write([left + 9.0, LINE / 2.0], words, plain, Align::Start);
        }
    }

    fn draw_spread(&self, scene: &mut Scene, plot: &Plot, stretch: f64, colour: Colour) {
        let Rect { left, top, right, bottom } = plot.area;
        let on_side = |side: BadSide| self.limits.iter().filter(move |limit| limit.bad_side == side);
        let lowest_good = on_side(BadSide::Under).map(|limit| limit.at).fold(f64::NEG_INFINITY, f64::max);
        let highest_good = on_side(BadSide::Over).map(|limit| limit.at).fold(f64::INFINITY, f64::min);
        let bad = scene.palette.late;
        scene.bar([left, plot.x(lowest_good)], [top, bottom], bad.faded(0.05));
        scene.bar([plot.x(highest_good), right], [top, bottom], bad.faded(0.05));
        for &bin in self.bins.iter().filter(|bin| bin.2 > 0.0) {
            let [from, to] = plot.edges(bin);
            let rows = [bottom - stretch * plot.density(bin), bottom];
            // The part of the bar that is within the limits. A single total is wholly on one side.
            let cut = |limit: f64| match limit {
                _ if bin.0 < bin.1 => plot.x(limit).clamp(from, to),
                _ if limit < bin.0 => from,
                _ => to,
            };
            let start = if lowest_good <= bin.0 { from } else { cut(lowest_good) };
            let end = if highest_good >= bin.1 { to } else { cut(highest_good).max(start) };
            scene.bar([from, start], rows, bad.faded(0.6));
            scene.bar([start, end], rows, colour.faded(0.45));
            scene.bar([end, to], rows, bad.faded(0.6));
        }
    }

    fn draw_years(&self, scene: &mut Scene, plot: &Plot, stretch: f64) {
        let runs = self.bins.chunks(self.bins.len().div_ceil(MOST_PILES).max(1));
        let mut piles: Vec<Bin> = runs.map(|run| (run[0].0, run[run.len() - 1].1, 0.0)).collect();
        let last = piles.len().saturating_sub(1);
        for &total in &self.years {
            let index = piles.partition_point(|pile| pile.1 < total).min(last);
            if let Some(pile) = piles.get_mut(index) {
                pile.2 += 1.0 / self.years.len().max(FULL_PILE) as f64;
            }
        }
        for pile in piles.into_iter().filter(|pile| pile.2 > 0.0) {
            let [left, right] = plot.edges(pile);
            let inset = 0.3 * (right - left);
            let top = (plot.area.bottom - (stretch * plot.density(pile)).max(1.0)).max(plot.area.top);
            scene.bar([left + inset, right - inset], [top, plot.area.bottom], scene.palette.ink.faded(0.55));
        }
    }

    fn limit_in_words(&self, limit: &Limit) -> Phrase {
        let (chance, at) = (percent(limit.chance), self.amount(limit.at));
        match limit.bad_side {
            BadSide::Under => phrase!("outcomes-chance-under", chance = chance, limit = at),
            BadSide::Over => phrase!("outcomes-chance-over", chance = chance, limit = at),
        }
    }

    /// Beside its line, on the bad side if there is room.
    fn label_limit(&self, scene: &mut Scene, plot: &Plot, limit: &Limit) {
        let ink = Ink::bold(scene.palette.late);
        let x = plot.x(limit.at);
        let mut sides = [(x + 5.0, Align::Start), (x - 5.0, Align::End)];
        if limit.bad_side == BadSide::Under {
            sides.reverse();
        }
        let levels = [0.5, 1.5].map(|row| plot.area.top + row * LINE);
        let levels = levels.into_iter().filter(|level| level + LINE / 2.0 <= plot.area.bottom + 2.0);
        let places = levels.flat_map(|level| sides.map(|(x, align)| ([x, level], align)));
        let wordings = [self.limit_in_words(limit), percent(limit.chance)].map(|words| words.to_string());
        wordings.iter().any(|words| places.clone().any(|(at, align)| scene.try_write(at, words, ink, align)));
    }

    fn summary(&self) -> Vec<Phrase> {
        let mut summary = vec![phrase!("outcomes-summary", name = self.topic.name(), mean = self.amount(self.mean))];
        summary.extend(self.limits.iter().map(|limit| phrase!("with-full-stop", words = self.limit_in_words(limit))));
        summary.extend(self.years.last().map(|&last| phrase!("outcomes-summary-year", total = self.amount(last))));
        summary
    }
}

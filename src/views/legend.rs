//! A view's title and the legend that follows it.

use super::badge::{Badge, Marker};
use super::chart::Chart;
use super::geometry::Spot;
use super::lettering::{Ink, LINE, first_fitting, wrapped};
use super::palette::{Colour, Palette};
use super::scene::{Align, Scene};
use crate::tsptw::Point;
use crate::words::Phrase;

const MARGIN: f64 = 4.0;
/// The width of a symbol, that with the space after it, and the space between entries.
const SYMBOL: f64 = 14.0;
const INDENT: f64 = 19.0;
const SPACING: f64 = 10.0;
/// The page has a button in each view's top right corner.
pub(super) const CORNER: f64 = 26.0;
/// A legend has at most so many entries. The last ones give way.
pub(crate) const MOST_ENTRIES: usize = 4;
/// It keeps to so many rows if its view can name in place what it leaves out.
const MOST_ROWS: f64 = 2.0;
/// It takes at most this share of the height.
const LARGEST_SHARE: f64 = 0.24;
/// A label in place keeps this far from its point, and chooses among so many.
const POINT_RADIUS: f64 = 7.0;
const MOST_OWN_POINTS: usize = 60;

/// The symbol beside an entry.
#[derive(Clone, Copy)]
pub(crate) enum Key {
    Lane(Badge),
    Mark(Marker, Colour),
    Ring(Colour),
    Dot(Colour),
    Bar(Colour),
    Line(Colour),
    Dashes(Colour),
    /// A line that grows from thin to thick.
    Wedge(Colour),
    /// A small drawing, made round the given spot.
    Drawing(fn(&mut Scene, Spot)),
}

#[derive(Default)]
pub(crate) struct Legend {
    entries: Vec<(Key, String)>,
    /// Whether the view names what the legend has no room for.
    may_leave_out: bool,
}

/// A kind of point in a chart. It is named in the legend, or else beside one of its `points`.
pub(super) struct PointKind {
    pub key: Key,
    pub name: String,
    pub points: Vec<Point>,
}

/// Names in place the `kinds` for which the scene's legend had no room.
pub(super) fn label_left_out(scene: &mut Scene, chart: &Chart, kinds: &[PointKind]) {
    for kind in kinds {
        if scene.legend.contains(&kind.name) {
            continue;
        }
        // A point that two kinds share would leave open which is meant.
        let is_shared = |point: &Point| {
            let others = kinds.iter().filter(|other| other.name != kind.name && matches!(other.key, Key::Lane(_)));
            others.flat_map(|other| &other.points).any(|other| other == point)
        };
        let own: Vec<Point> =
            kind.points.iter().copied().filter(|point| !is_shared(point)).take(MOST_OWN_POINTS).collect();
        let ink = Ink::plain(kind.key.text_colour(scene.palette));
        [&own, &kind.points]
            .iter()
            .any(|points| scene.point_at_one_of(&chart.spots_within(points), POINT_RADIUS, &[(&kind.name, ink)]));
    }
}

impl Legend {
    pub(super) fn of(kinds: &[PointKind]) -> Self {
        Self { entries: kinds.iter().map(|kind| (kind.key, kind.name.clone())).collect(), may_leave_out: true }
    }

    pub fn add(&mut self, key: Key, text: Phrase) {
        self.entries.push((key, text.to_string()));
    }

    pub fn add_if(&mut self, is_needed: bool, key: Key, text: Phrase) {
        if is_needed {
            self.add(key, text);
        }
    }

    /// Draws the longest of the `titles` that fits, then the entries. Returns where they end, downwards.
    pub fn draw(&self, scene: &mut Scene, titles: &[Phrase]) -> f64 {
        self.draw_above(scene, titles, scene.height)
    }

    /// The same, with only as many rows as end above `limit`. The first row is always drawn.
    pub fn draw_above(&self, scene: &mut Scene, titles: &[Phrase], limit: f64) -> f64 {
        let most_rows = if self.may_leave_out { MOST_ROWS } else { f64::INFINITY };
        let lowest_level = (LARGEST_SHARE * scene.height).min(limit - LINE / 2.0 - MARGIN).min(most_rows * LINE);
        let right = scene.width - CORNER;
        let ink = Ink::bold(scene.palette.ink);
        let title = first_fitting(titles, ink, right - MARGIN);
        let mut level = LINE / 2.0;
        scene.write([MARGIN, level], &title, ink, Align::Start);
        let mut x = if title.is_empty() { MARGIN } else { MARGIN + ink.width(&title) + SPACING };
        let plain = Ink::plain(scene.palette.muted);
        let longest_entry = if self.may_leave_out { f64::INFINITY } else { right - MARGIN - INDENT };
        for (key, words) in self.entries.iter().take(MOST_ENTRIES) {
            let lines = wrapped(words, plain, longest_entry);
            let width = INDENT + plain.widest(&lines);
            let needs_row = x + width > right;
            let further_rows = (lines.len() + usize::from(needs_row)).saturating_sub(1);
            if MARGIN + width > right || (further_rows > 0 && level + further_rows as f64 * LINE > lowest_level) {
                continue;
            }
            if needs_row {
                x = MARGIN;
                level += LINE;
            }
            key.draw(scene, [x, level]);
            for (row, line) in lines.iter().enumerate() {
                level += if row > 0 { LINE } else { 0.0 };
                scene.text([x + INDENT, level], line, Align::Start);
            }
            scene.legend.push(words.clone());
            x += width + SPACING;
        }
        let bottom = level + LINE / 2.0;
        scene.obstacles.bounds.top = bottom;
        bottom + MARGIN
    }
}

impl Key {
    fn text_colour(self, palette: &Palette) -> Colour {
        match self {
            Self::Lane(badge) => palette.hue(badge.hue),
            Self::Mark(_, colour) | Self::Ring(colour) | Self::Dot(colour) => Colour { alpha: 1.0, ..colour },
            _ => palette.muted,
        }
    }

    fn draw(self, scene: &mut Scene, [left, y]: Spot) {
        let right = left + SYMBOL;
        let centre = [left + SYMBOL / 2.0, y];
        match self {
            Self::Lane(badge) => scene.marker(centre, 4.2, badge.marker, scene.palette.hue(badge.hue)),
            Self::Mark(marker, colour) => scene.marker(centre, 4.2, marker, colour),
            Self::Ring(colour) => scene.ring(centre, 5.0, colour, 1.6),
            Self::Drawing(draw) => draw(scene, centre),
            Self::Dot(colour) => scene.dot(centre, 3.0, colour),
            Self::Bar(colour) => scene.bar([left, right], [y - 4.5, y + 4.5], colour),
            Self::Line(colour) => scene.line(&[[left, y], [right, y]], colour, 2.0),
            Self::Dashes(colour) => scene.dashes(&[[left, y], [right, y]], colour, 2.0),
            Self::Wedge(colour) => scene.area(&[[left, y], [right, y - 4.5], [right, y + 4.5]], colour),
        }
    }
}

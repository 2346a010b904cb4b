//! A view's title and the legend that follows it.

use super::badge::{Badge, Marker};
use super::lettering::{Ink, LINE, first_fitting, fitted, text_width};
use super::palette::Colour;
use super::scene::{Align, SMALL, Scene, Spot};

const MARGIN: f64 = 4.0;
/// The width of a symbol, that with the space after it, and the space between entries.
const SYMBOL: f64 = 14.0;
const INDENT: f64 = 19.0;
const SPACING: f64 = 10.0;
/// The page has a button in each view's top right corner.
pub(super) const CORNER: f64 = 26.0;
/// A legend takes at most this share of the height. The entries that come last give way.
const LARGEST_SHARE: f64 = 0.24;

/// The symbol beside an entry.
#[derive(Clone, Copy)]
pub(crate) enum Key {
    Lane(Badge),
    Mark(Marker, Colour),
    Ring(Colour),
    Dot(Colour),
    /// The mark on the tour that the map shows.
    Chosen,
    Bar(Colour),
    Line(Colour),
    Dashes(Colour),
    /// A line that grows from thin to thick.
    Wedge(Colour),
}

#[derive(Default)]
pub(crate) struct Legend(Vec<(Key, String)>);

impl Legend {
    pub fn add(&mut self, key: Key, text: impl Into<String>) {
        self.0.push((key, text.into()));
    }

    pub fn add_if(&mut self, is_needed: bool, key: Key, text: impl Into<String>) {
        if is_needed {
            self.add(key, text);
        }
    }

    /// Draws the longest of the `titles` that fits, then the entries. Returns where they end, downwards.
    pub fn draw(&self, scene: &mut Scene, titles: &[&str]) -> f64 {
        self.draw_above(scene, titles, scene.height)
    }

    /// The same, with only as many rows as end above `limit`. The first row is always drawn.
    pub fn draw_above(&self, scene: &mut Scene, titles: &[&str], limit: f64) -> f64 {
        let lowest_level = (LARGEST_SHARE * scene.height).min(limit - LINE / 2.0 - MARGIN);
        let right = scene.width - CORNER;
        let ink = Ink::bold(scene.palette.ink);
        let title = first_fitting(titles, ink, right - MARGIN);
        let mut level = LINE / 2.0;
        scene.write([MARGIN, level], title, ink, Align::Start);
        let mut x = if title.is_empty() { MARGIN } else { MARGIN + ink.width(title) + SPACING };
        for (key, text) in &self.0 {
            let text = fitted(text, SMALL, 2.0 * right);
            let width = INDENT + text_width(&text, SMALL);
            let needs_row = x + width > right;
            if MARGIN + width > right || (needs_row && level + LINE > lowest_level) {
                continue;
            }
            if needs_row {
                x = MARGIN;
                level += LINE;
            }
            key.draw(scene, [x, level]);
            scene.text([x + INDENT, level], &text, Align::Start);
            x += width + SPACING;
        }
        let bottom = level + LINE / 2.0;
        scene.reserve([0.0, 0.0, scene.width, bottom]);
        bottom + MARGIN
    }
}

impl Key {
    fn draw(self, scene: &mut Scene, [left, y]: Spot) {
        let right = left + SYMBOL;
        let centre = [left + SYMBOL / 2.0, y];
        match self {
            Self::Lane(badge) => scene.marker(centre, 4.2, badge.marker, scene.palette.hue(badge.hue)),
            Self::Mark(marker, colour) => scene.marker(centre, 4.2, marker, colour),
            Self::Ring(colour) => scene.ring(centre, 5.0, colour, 1.6),
            Self::Chosen => {
                scene.dot(centre, 3.5, scene.palette.accent);
                scene.ring(centre, 6.0, scene.palette.ink, 1.8);
            }
            Self::Dot(colour) => scene.dot(centre, 3.0, colour),
            Self::Bar(colour) => scene.bar([left, right], [y - 4.5, y + 4.5], colour),
            Self::Line(colour) => scene.line(&[[left, y], [right, y]], colour, 2.0),
            Self::Dashes(colour) => scene.dashes(&[[left, y], [right, y]], colour, 2.0),
            Self::Wedge(colour) => scene.area(&[[left, y], [right, y - 4.5], [right, y + 4.5]], colour),
        }
    }
}

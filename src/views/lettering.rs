//! Text in a scene: how wide it is, how it is cut or wrapped, and how it takes up its box.

use super::geometry::{Rect, Spot};
use super::obstacles::KeepOff;
use super::palette::Colour;
use super::scene::{Align, SMALL, Scene, Shape};

/// The height of a line of small text, with its leading.
pub(crate) const LINE: f64 = 16.0;
/// The size of text that leads a picture.
pub(crate) const LARGE: f64 = 14.0;
const BOLD_WIDENING: f64 = 1.08;
const LONGEST_TEXT: usize = 200;
const PARAGRAPH_LEADING: f64 = 4.0;

#[derive(Clone, Copy)]
pub(crate) struct Ink {
    pub colour: Colour,
    pub size: f64,
    pub is_bold: bool,
}

impl Ink {
    pub fn plain(colour: Colour) -> Self {
        Self { colour, size: SMALL, is_bold: false }
    }

    pub fn bold(colour: Colour) -> Self {
        Self { colour, size: SMALL, is_bold: true }
    }

    pub fn sized(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub fn width(self, text: &str) -> f64 {
        text_width(text, self.size) * if self.is_bold { BOLD_WIDENING } else { 1.0 }
    }

    /// `text`, cut short if it is wider than `room`.
    pub fn fitted(self, text: &str, room: f64) -> String {
        fitted(text, self.size * if self.is_bold { BOLD_WIDENING } else { 1.0 }, room)
    }

    /// The box that `text` takes up.
    pub(super) fn area(self, [x, y]: Spot, text: &str, align: Align) -> Rect {
        let width = self.width(text);
        let height = self.size + 2.0;
        match align {
            Align::Start => Rect::centred([x + width / 2.0, y], [width, height]),
            Align::Middle => Rect::centred([x, y], [width, height]),
            Align::End => Rect::centred([x - width / 2.0, y], [width, height]),
            Align::Upwards => Rect::centred([x, y], [height, width]),
        }
    }

    pub(super) fn shape(self, at: Spot, text: &str, align: Align, halo: bool) -> Shape {
        Shape::Text { at, text: text.into(), size: self.size, colour: self.colour, align, bold: self.is_bold, halo }
    }
}

/// About how wide `text` is. It errs on the wide side, and needs no browser.
pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | 'i' | 'l' | 'j' | '\'' => 0.31,
        'f' | 'r' | 't' | '-' | '(' | ')' => 0.41,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2e80}'.. => 0.98,
        'A'..='Z' => 0.72,
        _ => 0.62,
    };
    size * text.chars().map(width).sum::<f64>()
}

/// A user's `text`, cut short if it is wider than `room`.
pub(crate) fn fitted(text: &str, size: f64, room: f64) -> String {
    let mut shown: String = crate::error::printable(text).take(LONGEST_TEXT).collect();
    if text_width(&shown, size) > room {
        while shown.pop().is_some() && text_width(&shown, size) + size > room {}
        shown = shown.trim_end().to_owned() + "…";
    }
    shown
}

/// The first of several wordings that fits, or nothing.
pub(crate) fn first_fitting<'a>(wordings: &[&'a str], ink: Ink, room: f64) -> &'a str {
    wordings.iter().copied().find(|text| ink.width(text) <= room).unwrap_or_default()
}

/// `text` broken into lines at its spaces.
pub(crate) fn wrapped(text: &str, ink: Ink, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if ink.width(&format!("{line} {word}")) <= room => *line = format!("{line} {word}"),
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl Scene {
    /// Writes `text` whatever is there already.
    pub fn write(&mut self, at: Spot, text: &str, ink: Ink, align: Align) {
        if !text.is_empty() {
            self.obstacles.add_mark(ink.area(at, text, align));
            self.shapes.push(ink.shape(at, text, align, false));
        }
    }

    /// Each text that has been written, apart from the axes' numbers, with its box.
    pub fn text_boxes(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.shapes.iter().filter_map(|shape| match *shape {
            Shape::Text { at, ref text, size, colour, align, bold, .. } => {
                Some((text.as_str(), Ink { colour, size, is_bold: bold }.area(at, text, align)))
            }
            _ => None,
        })
    }

    /// Small, quiet text.
    pub fn text(&mut self, at: Spot, text: &str, align: Align) {
        self.write(at, text, Ink::plain(self.palette.muted), align);
    }

    /// Writes `text` if there is room for it, and says whether there was.
    pub fn try_write(&mut self, at: Spot, text: &str, ink: Ink, align: Align) -> bool {
        let area = ink.area(at, text, align);
        let is_free = self.obstacles.is_free(area, KeepOff::Marks);
        if is_free {
            self.obstacles.add_mark(area);
            self.shapes.push(ink.shape(at, text, align, true));
        }
        is_free
    }

    /// Lines centred on `middle`, if there is room for them all. Says whether there was.
    pub fn paragraph(&mut self, [x, y]: Spot, text: &str, ink: Ink, room: f64) -> bool {
        let lines = wrapped(text, ink, room);
        let pitch = ink.size + PARAGRAPH_LEADING;
        let spot = |row: usize| [x, y + pitch * (row as f64 - (lines.len() as f64 - 1.0) / 2.0)];
        let mut areas = lines.iter().enumerate().map(|(row, line)| ink.area(spot(row), line, Align::Middle));
        let is_free = areas.all(|area| self.obstacles.is_free(area, KeepOff::MarksAndLines));
        if is_free {
            for (row, line) in lines.iter().enumerate() {
                self.try_write(spot(row), line, ink, Align::Middle);
            }
        }
        is_free
    }

    /// Words in the middle of a view that has nothing else to show.
    pub fn placeholder(&mut self, text: &str) {
        let ink = Ink::plain(self.palette.muted).sized(LARGE);
        self.paragraph([self.width / 2.0, self.height / 2.0], text, ink, self.width - LINE);
        self.summary = text.into();
    }
}

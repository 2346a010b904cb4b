//! Text in a scene: how wide it is, how it is cut or wrapped, and how it takes up its box.

use super::geometry::{Rect, Spot};
use super::glyphs::{self, is_breaking_space, unbreakable_pieces};
use super::obstacles::KeepOff;
use super::palette::Colour;
use super::scene::{Align, SMALL, Scene, Shape};
use crate::words::Phrase;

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

    /// The width of the widest of `texts`.
    pub fn widest(self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> f64 {
        texts.into_iter().map(|text| self.width(text.as_ref())).fold(0.0, f64::max)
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
    size * text.chars().map(glyphs::width).sum::<f64>()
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

/// The first of several wordings that fits, or else the last one cut short.
pub(crate) fn first_fitting(wordings: &[Phrase], ink: Ink, room: f64) -> String {
    let whole = wordings.iter().map(Phrase::to_string).find(|text| ink.width(text) <= room);
    let cut = || wordings.last().map(|shortest| ink.fitted(&shortest.to_string(), room));
    whole.or_else(cut).unwrap_or_default()
}

/// `text` broken into lines. A word that is wider than `room` stays whole.
pub(crate) fn wrapped(text: &str, ink: Ink, room: f64) -> Vec<String> {
    let pieces = unbreakable_pieces(text.trim_start_matches(is_breaking_space));
    lines_of(pieces, |line| ink.width(line) <= room)
}

/// `text` in at most `rows` lines, each cut short if it is wider than `room`.
pub(super) fn wrapped_within(text: &str, ink: Ink, room: f64, rows: usize) -> Vec<String> {
    let mut lines = wrapped(text, ink, room);
    if lines.len() > rows {
        let rest = lines.split_off(rows.saturating_sub(1));
        lines.push(rest.join(" "));
    }
    lines.iter().map(|line| ink.fitted(line, room)).collect()
}

/// The `pieces` in as few lines as each `fits`, without the spaces at their ends.
pub(super) fn lines_of<'a>(pieces: impl IntoIterator<Item = &'a str>, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        match lines.last_mut() {
            Some(line) if fits(format!("{line}{piece}").trim_end_matches(is_breaking_space)) => *line += piece,
            _ => lines.push(piece.into()),
        }
    }
    lines.iter().map(|line| line.trim_end_matches(is_breaking_space).to_owned()).collect()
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
    pub fn placeholder(&mut self, words: Phrase) {
        let text = words.to_string();
        let ink = Ink::plain(self.palette.muted).sized(LARGE);
        self.paragraph([self.width / 2.0, self.height / 2.0], &text, ink, self.width - LINE);
        self.summary = text;
    }
}

#[cfg(test)]
mod tests {
    use super::{Ink, Phrase, first_fitting, text_width, wrapped};
    use crate::views::palette::LIGHT;

    fn lines(text: &str, room: f64) -> Vec<String> {
        wrapped(text, Ink::plain(LIGHT.ink).sized(10.0), room)
    }

    /// The widths are those of DejaVu Sans, the widest of the usual fonts, and the square of an ideograph.
    #[test]
    fn letters_beyond_english_are_not_taken_for_narrower_than_they_are() {
        for (characters, width) in [
            ("äéóüßñ", 0.62),
            ("ÄÖÜÑÉ", 0.78),
            ("¿„“«»", 0.61),
            ("\u{a0}í", 0.28),
            ("жшщю", 0.94),
            ("ЖШЩЮ", 1.09),
            ("ДОЦΩΘΨ", 0.78),
            ("абвαβγ", 0.65),
            ("ωΜ", 0.86),
            ("巡回ルート경로，—…", 1.0),
        ] {
            assert!(characters.chars().all(|c| text_width(&c.to_string(), 1.0) >= width), "{characters}");
        }
        assert_eq!(text_width("u\u{308}", 1.0), text_width("u", 1.0));
        assert_eq!(text_width("5\u{a0}%", 1.0), text_width("5 %", 1.0));
    }

    #[test]
    fn a_line_never_breaks_at_a_no_break_space_or_within_a_word() {
        assert_eq!(lines(" an 10\u{a0}% der  Tage ", 1.0), ["an", "10\u{a0}%", "der", "Tage"]);
        assert_eq!(lines("an 10\u{202f}% der Tage", 50.0), ["an 10\u{202f}%", "der Tage"]);
        assert!(lines(" ", 50.0).is_empty());
    }

    #[test]
    fn a_script_without_spaces_is_wrapped_and_keeps_its_punctuation_in_place() {
        assert_eq!(lines("各点是一条路线。按「运行」PLS", 40.0), ["各点是一", "条路线。", "按「运", "行」", "PLS"]);
        assert_eq!(lines("路线。好", 20.0), ["路", "线。", "好"]);
        assert_eq!(lines("เส้นที่", 1.0), ["เส้", "น", "ที่"]);
    }

    #[test]
    fn a_title_that_is_too_long_in_every_wording_is_cut_and_not_left_out() {
        let ink = Ink::plain(LIGHT.ink);
        let wordings = ["Erwartete Verspätung", "Verspätung"].map(Phrase::symbol);
        assert_eq!(
            [200.0, 100.0, 50.0].map(|room| first_fitting(&wordings, ink, room)),
            ["Erwartete Verspätung", "Verspätung", "Versp…"]
        );
    }
}

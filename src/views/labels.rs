//! Labels beside the things that they name. A label takes the nearest room that is free, wrapped if it must be, or
//! is left out.

use super::geometry::{Rect, Spot, distance, towards};
use super::lettering::{Ink, wrapped};
use super::obstacles::{Beside, KeepOff, SIDES};
use super::scene::{Align, Scene};

const NEAR: [f64; 2] = [3.0, 8.0];
/// At these gaps a line points from the label to its thing.
const FAR: [f64; 4] = [16.0, 28.0, 44.0, 64.0];
const LONGEST_GAP_WITHOUT_POINTER: f64 = 13.0;
const CLEAR_OF_LINES: [KeepOff; 2] = [KeepOff::Everything, KeepOff::MarksAndLines];
/// It leaves room for an accent on a capital.
const LEADING: f64 = 3.0;
/// Of many things that a label could stand by, this many are tried.
const MOST_TRIED: usize = 12;
/// A label that finds no room is wrapped at this share of its width, but no narrower than this.
const WRAPPED_SHARE: f64 = 0.62;
const NARROWEST_WRAPPED: f64 = 90.0;

/// Lines of text that stay together.
pub(crate) type Lines<'a> = [(&'a str, Ink)];

pub(crate) fn size_of_lines(lines: &Lines) -> [f64; 2] {
    let width = lines.iter().map(|(text, ink)| ink.width(text)).fold(0.0, f64::max);
    [width, lines.iter().map(|(_, ink)| ink.size + LEADING).sum()]
}

/// Has `place` find room for the `lines` as they are, or else wrapped. Says whether it did.
fn whole_or_wrapped(lines: &Lines, mut place: impl FnMut(&Lines) -> bool) -> bool {
    if place(lines) {
        return true;
    }
    let room = (WRAPPED_SHARE * size_of_lines(lines)[0]).max(NARROWEST_WRAPPED);
    let wrap = |&(text, ink): &(&str, Ink)| wrapped(text, ink, room).into_iter().map(move |line| (line, ink));
    let narrow: Vec<(String, Ink)> = lines.iter().flat_map(wrap).collect();
    let narrow: Vec<(&str, Ink)> = narrow.iter().map(|(text, ink)| (text.as_str(), *ink)).collect();
    narrow.len() > lines.len() && place(&narrow)
}

impl Scene {
    /// Writes `text` beside a thing of the given radius, clear of marks and lines. Says whether there was room.
    pub fn label(&mut self, spot: Spot, radius: f64, text: &str, ink: Ink) -> bool {
        self.label_one_of(&[spot], radius, &[(text, ink)])
    }

    /// Labels whichever of several like things has the best room.
    pub fn label_one_of(&mut self, spots: &[Spot], radius: f64, lines: &Lines) -> bool {
        whole_or_wrapped(lines, |lines| self.place_clear_of_lines(spots, radius, lines, &[&NEAR, &FAR]))
    }

    /// The same for a thing that stands among others of another kind. The label always has a line that points at it.
    pub fn point_at_one_of(&mut self, spots: &[Spot], radius: f64, lines: &Lines) -> bool {
        whole_or_wrapped(lines, |lines| self.place_clear_of_lines(spots, radius, lines, &[&FAR[..2], &FAR[2..]]))
    }

    /// A label that matters so much that it may hide a piece of a line. It never covers a mark.
    pub fn label_at_any_rate(&mut self, spots: &[Spot], radius: f64, lines: &Lines) -> bool {
        whole_or_wrapped(lines, |lines| {
            self.place_clear_of_lines(spots, radius, lines, &[&NEAR, &FAR])
                || self.place_label(spots, radius, lines, KeepOff::Marks, &[&NEAR, &FAR])
        })
    }

    /// Names a region from inside it, as near to the spot `best` as there is room.
    pub fn label_region(&mut self, region: Rect, best: Spot, text: &str, ink: Ink) -> bool {
        whole_or_wrapped(&[(text, ink)], |lines| self.place_in_region(region, best, lines))
    }

    fn place_in_region(&mut self, region: Rect, best: Spot, lines: &Lines) -> bool {
        let size = size_of_lines(lines);
        let inner = region.grown(-LEADING);
        let first = Rect::centred(best, size).pushed_into(inner);
        let around = Beside { thing: Rect::around(first.centre(), 0.0), size, sides: &SIDES, gaps: &FAR };
        let others = FAR.into_iter().flat_map(|gap| SIDES.map(|side| around.on(side, gap).pushed_into(inner)));
        let rooms = [first].into_iter().chain(others).filter(|&room| inner.contains(room));
        let find = |keep_off: KeepOff| rooms.clone().find(|&room| self.obstacles.is_free(room, keep_off));
        let Some(room) = CLEAR_OF_LINES.into_iter().find_map(find) else { return false };
        self.write_lines(room, lines, Align::Middle);
        true
    }

    /// Fills `room` with `lines`.
    pub fn write_lines(&mut self, room: Rect, lines: &Lines, align: Align) {
        let x = match align {
            Align::Start => room.left,
            Align::End => room.right,
            Align::Middle | Align::Upwards => room.centre()[0],
        };
        let mut top = room.centre()[1] - size_of_lines(lines)[1] / 2.0;
        for (text, ink) in lines {
            let height = ink.size + LEADING;
            self.write([x, top + height / 2.0], text, *ink, align);
            top += height;
        }
    }

    fn place_clear_of_lines(&mut self, spots: &[Spot], radius: f64, lines: &Lines, rounds_of_gaps: &[&[f64]]) -> bool {
        CLEAR_OF_LINES.into_iter().any(|keep_off| self.place_label(spots, radius, lines, keep_off, rounds_of_gaps))
    }

    fn place_label(
        &mut self,
        spots: &[Spot],
        radius: f64,
        lines: &Lines,
        keep_off: KeepOff,
        rounds_of_gaps: &[&[f64]],
    ) -> bool {
        let size = size_of_lines(lines);
        let tried = || spots.iter().step_by(spots.len().div_ceil(MOST_TRIED).max(1));
        let find = |spot: Spot, gaps: &[f64]| {
            let wanted = Beside { thing: Rect::around(spot, radius), size, sides: &SIDES, gaps };
            Some((spot, self.obstacles.find_room(wanted, keep_off)?))
        };
        let found = rounds_of_gaps.iter().find_map(|gaps| tried().find_map(|&spot| find(spot, gaps)));
        let Some((spot, room)) = found else { return false };
        let edge = room.nearest_to(spot);
        if distance(edge, spot) > radius + LONGEST_GAP_WITHOUT_POINTER {
            let pointer = [towards(edge, spot, 1.5), towards(spot, edge, radius + 1.0)];
            self.line(&pointer, lines[0].1.colour.faded(0.6), 1.0);
            self.obstacles.add_line(&pointer, 1.0);
        }
        let align = match edge[0] {
            x if x == room.left => Align::Start,
            x if x == room.right => Align::End,
            _ => Align::Middle,
        };
        if keep_off == KeepOff::Marks {
            self.area(&room.corners(), self.palette.paper);
        }
        self.write_lines(room, lines, align);
        true
    }
}

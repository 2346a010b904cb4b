//! What a picture already holds, and the search for room among it.

use super::geometry::{Rect, Segment, Spot, do_cross, segments};

/// The sides of a thing on which a box may stand, the best for reading first. Each is a spot on a square round it.
pub(crate) const SIDES: [Spot; 16] = [
    [1.0, 0.0],
    [0.0, -1.0],
    [0.0, 1.0],
    [-1.0, 0.0],
    [0.6, -1.0],
    [0.6, 1.0],
    [-0.6, -1.0],
    [-0.6, 1.0],
    [1.0, -0.5],
    [1.0, 0.5],
    [-1.0, -0.5],
    [-1.0, 0.5],
    [1.0, -1.0],
    [1.0, 1.0],
    [-1.0, -1.0],
    [-1.0, 1.0],
];

/// What a box must keep off, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum KeepOff {
    /// Other labels count as marks.
    Marks,
    MarksAndLines,
    Everything,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Obstacles {
    /// No box may reach beyond these.
    pub bounds: Rect,
    marks: Vec<Rect>,
    /// Each with the distance to keep from its middle.
    lines: Vec<(Segment, f64)>,
    /// Things in the background, which a label may hide if it must.
    faint: Vec<Rect>,
}

/// A box that is wanted beside a thing.
#[derive(Clone, Copy)]
pub(crate) struct Beside<'a> {
    pub thing: Rect,
    pub size: [f64; 2],
    /// The sides to try, and the gaps between the box and the thing. A smaller gap counts for more than a better side.
    pub sides: &'a [Spot],
    pub gaps: &'a [f64],
}

impl Beside<'_> {
    pub fn on(&self, side: Spot, gap: f64) -> Rect {
        let [x, y] = self.thing.centre();
        let across = (self.thing.width() + self.size[0]) / 2.0 + gap;
        let down = (self.thing.height() + self.size[1]) / 2.0 + gap;
        Rect::centred([x + side[0] * across, y + side[1] * down], self.size)
    }
}

impl Obstacles {
    pub fn within(bounds: Rect) -> Self {
        Self { bounds, marks: Vec::new(), lines: Vec::new(), faint: Vec::new() }
    }

    pub fn add_mark(&mut self, mark: Rect) {
        self.marks.push(mark);
    }

    pub fn add_disc(&mut self, centre: Spot, radius: f64) {
        self.add_mark(Rect::around(centre, radius));
    }

    pub fn add_line(&mut self, path: &[Spot], clearance: f64) {
        self.lines.extend(segments(path).map(|line| (line, clearance)));
    }

    pub fn add_faint(&mut self, mark: Rect) {
        self.faint.push(mark);
    }

    pub fn is_free(&self, wanted: Rect, keep_off: KeepOff) -> bool {
        let overlaps = |mark: &Rect| wanted.overlaps(*mark);
        let crosses = |&(line, clearance): &(Segment, f64)| wanted.grown(clearance).is_crossed_by(line);
        let is_blocked = || {
            self.marks.iter().any(overlaps)
                || (keep_off >= KeepOff::MarksAndLines && self.lines.iter().any(crosses))
                || (keep_off == KeepOff::Everything && self.faint.iter().any(overlaps))
        };
        self.bounds.contains(wanted) && !is_blocked()
    }

    /// The first free box from which a line can be drawn to the thing without crossing another mark.
    pub fn find_room(&self, wanted: Beside, keep_off: KeepOff) -> Option<Rect> {
        self.find_room_that(wanted, keep_off, |_| true)
    }

    /// The same, among the boxes that meet a further condition.
    pub fn find_room_that(&self, wanted: Beside, keep_off: KeepOff, will_do: impl Fn(Rect) -> bool) -> Option<Rect> {
        let widest_gap = wanted.gaps.iter().copied().fold(0.0, f64::max);
        let nearby = self.near(wanted.thing.grown(widest_gap + wanted.size[0].max(wanted.size[1])));
        let boxes = wanted.gaps.iter().flat_map(|&gap| wanted.sides.iter().map(move |&side| wanted.on(side, gap)));
        boxes.map(|room| room.pushed_into(self.bounds)).filter(|&room| will_do(room)).find(|&room| {
            !room.overlaps(wanted.thing)
                && nearby.is_free(room, keep_off)
                && nearby.can_point(room, wanted.thing, keep_off)
        })
    }

    /// Keeping off everything, a pointer crosses nothing but the thing's own lines. Otherwise it avoids marks alone.
    fn can_point(&self, from: Rect, thing: Rect, keep_off: KeepOff) -> bool {
        let pointer = [from.nearest_to(thing.centre()), thing.centre()];
        let is_mark_in_the_way =
            |mark: &Rect| !mark.contains(Rect::around(thing.centre(), 0.0)) && mark.is_crossed_by(pointer);
        let is_line_in_the_way = |&(line, _): &(Segment, f64)| !thing.is_crossed_by(line) && do_cross(line, pointer);
        match keep_off {
            KeepOff::Everything => {
                !self.marks.iter().any(is_mark_in_the_way) && !self.lines.iter().any(is_line_in_the_way)
            }
            _ => !self.marks.iter().filter(|mark| !mark.overlaps(thing)).any(is_mark_in_the_way),
        }
    }

    /// Only those in `region`, so that a search among thousands stays quick.
    fn near(&self, region: Rect) -> Self {
        let marks_in = |marks: &[Rect]| marks.iter().copied().filter(|mark| mark.overlaps(region)).collect();
        let lines = self.lines.iter().copied().filter(|&(line, clearance)| region.grown(clearance).is_crossed_by(line));
        Self { bounds: self.bounds, marks: marks_in(&self.marks), lines: lines.collect(), faint: marks_in(&self.faint) }
    }
}

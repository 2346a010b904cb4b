//! Spots, boxes and straight lines in a picture. Units are CSS pixels before zooming, and y grows downwards.

pub(crate) type Spot = [f64; 2];
/// The ends of a straight line.
pub(crate) type Segment = [Spot; 2];

pub(crate) fn distance(a: Spot, b: Spot) -> f64 {
    ((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])).sqrt()
}

pub(crate) fn between(a: Spot, b: Spot, share: f64) -> Spot {
    [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]
}

/// The spot that lies `length` from `from`, in the direction of `to`.
pub(crate) fn towards(from: Spot, to: Spot, length: f64) -> Spot {
    between(from, to, length / distance(from, to).max(1e-9))
}

pub(crate) fn segments(path: &[Spot]) -> impl Iterator<Item = Segment> + Clone + '_ {
    path.windows(2).map(|ends| [ends[0], ends[1]])
}

/// Positive if `spot` lies on one side of the line, negative on the other.
fn side_of([a, b]: Segment, spot: Spot) -> f64 {
    (b[0] - a[0]) * (spot[1] - a[1]) - (b[1] - a[1]) * (spot[0] - a[0])
}

pub(crate) fn do_cross(a: Segment, b: Segment) -> bool {
    let straddles = |line: Segment, [from, to]: Segment| side_of(line, from) * side_of(line, to) < 0.0;
    straddles(a, b) && straddles(b, a)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn centred([x, y]: Spot, [width, height]: [f64; 2]) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    /// The square that holds a disc.
    pub fn around(centre: Spot, radius: f64) -> Self {
        Self::centred(centre, [2.0 * radius; 2])
    }

    pub fn spanning(a: Spot, b: Spot) -> Self {
        Self { left: a[0].min(b[0]), top: a[1].min(b[1]), right: a[0].max(b[0]), bottom: a[1].max(b[1]) }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Spot {
        [self.left.midpoint(self.right), self.top.midpoint(self.bottom)]
    }

    /// Larger by `margin` on every side, or smaller if that is negative.
    pub fn grown(self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn contains(self, other: Self) -> bool {
        self.left <= other.left && self.top <= other.top && other.right <= self.right && other.bottom <= self.bottom
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// The space between two boxes, along the axis on which it is wider. Negative if they overlap.
    pub fn gap_to(self, other: Self) -> f64 {
        let across = (other.left - self.right).max(self.left - other.right);
        let down = (other.top - self.bottom).max(self.top - other.bottom);
        across.max(down)
    }

    pub fn is_crossed_by(self, line: Segment) -> bool {
        if !self.overlaps(Self::spanning(line[0], line[1])) {
            return false;
        }
        let sides = self.corners().map(|corner| side_of(line, corner));
        sides.iter().any(|&side| side >= 0.0) && sides.iter().any(|&side| side <= 0.0)
    }

    /// The spot in it that is nearest to the given one.
    pub fn nearest_to(self, [x, y]: Spot) -> Spot {
        [x.min(self.right).max(self.left), y.min(self.bottom).max(self.top)]
    }

    /// Moved by as little as brings it inside `outer`.
    pub fn pushed_into(self, outer: Self) -> Self {
        let size = [self.width(), self.height()];
        let centres = Self::centred(outer.centre(), [outer.width() - size[0] - 0.01, outer.height() - size[1] - 0.01]);
        Self::centred(centres.nearest_to(self.centre()), size)
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [Spot; 4] {
        [[self.left, self.top], [self.right, self.top], [self.right, self.bottom], [self.left, self.bottom]]
    }

    /// Its outline with round corners.
    pub fn rounded(self, radius: f64) -> Vec<Spot> {
        let radius = radius.min(self.width() / 2.0).min(self.height() / 2.0);
        widened(&self.grown(-radius).corners(), radius)
    }
}

/// The corners of the smallest convex shape that holds all `spots`, clockwise.
pub(crate) fn convex_hull(spots: &[Spot]) -> Vec<Spot> {
    let mut sorted = spots.to_vec();
    sorted.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    sorted.dedup();
    if sorted.len() < 3 {
        return sorted;
    }
    let mut hull = half_of_hull(sorted.iter().copied());
    hull.extend(half_of_hull(sorted.iter().rev().copied()));
    hull
}

fn half_of_hull(sorted: impl Iterator<Item = Spot>) -> Vec<Spot> {
    let mut corners: Vec<Spot> = Vec::new();
    for spot in sorted {
        while matches!(corners[..], [.., a, b] if side_of([a, b], spot) <= 0.0) {
            corners.pop();
        }
        corners.push(spot);
    }
    corners.pop();
    corners
}

/// The outline that runs round a convex shape at a distance of `margin`.
pub(crate) fn widened(corners: &[Spot], margin: f64) -> Vec<Spot> {
    let steps = if margin > 12.0 { 48 } else { 16 };
    let offsets = (0..steps).map(|step| {
        let (sin, cos) = libm::sincos(std::f64::consts::TAU * f64::from(step) / f64::from(steps));
        [margin * cos, margin * sin]
    });
    let circles = offsets.flat_map(|[dx, dy]| corners.iter().map(move |[x, y]| [x + dx, y + dy]));
    convex_hull(&circles.collect::<Vec<_>>())
}

/// Whether `spot` lies within a convex shape whose corners run clockwise.
pub(crate) fn is_inside(corners: &[Spot], spot: Spot) -> bool {
    let mut edges = corners.iter().zip(corners.iter().cycle().skip(1));
    corners.len() > 2 && edges.all(|(&a, &b)| side_of([a, b], spot) >= 0.0)
}

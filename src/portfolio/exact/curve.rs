//! The continuous part of a distribution, in pieces that are as narrow as its shape needs, on any scale.

use super::level::Level;

/// A piece is split if it misses a chance by more than this, times the root of the chance of the nearer tail.
const TOLERANCE: f64 = 2e-4;
/// Chances below this are not worth a split.
const NEGLIGIBLE: f64 = 1e-9;
/// Where a piece is probed and split. It is off the middle, where evenly spaced bumps would all look smooth.
const PROBE: f64 = 0.47;
/// No piece is split that is narrower than this share of its distance from 0.
const NARROWEST: f64 = 1e-13;
/// This ends the splitting at 0, where a gamma density can be infinite.
const MOST_SPLITS: u32 = 100;
/// The relative error that rounding leaves in a shortfall.
const ROUNDING: f64 = 1e-14;

/// A point, and the level there.
type Knot = (f64, Level);

/// A stretch with a linear density, which has the right chance and the right mean.
#[derive(Clone, Copy, Debug)]
struct Piece {
    start: f64,
    end: f64,
    /// One over the width.
    scale: f64,
    at_start: Level,
    mass: f64,
    /// The density times the width runs from `mass − tilt` to `mass + tilt`.
    tilt: f64,
}

impl Piece {
    fn new((start, at_start): Knot, (end, at_end): Knot) -> Self {
        let scale = 1.0 / (end - start);
        let mass = at_end.chance - at_start.chance;
        let mean_chance = (at_end.shortfall - at_start.shortfall) * scale;
        let tilt = 6.0 * (at_start.chance + mass / 2.0 - mean_chance);
        // In a very narrow piece, rounding alone can put the mean far outside.
        let is_noise = tilt.abs() > 3.0 * mass.abs() && tilt.abs() <= 6.0 * rounding((end, at_end)) * scale;
        Self { start, end, scale, at_start, mass, tilt: if is_noise { 0.0 } else { tilt } }
    }

    /// How far through the piece `point` is, from 0 to 1.
    fn share(&self, point: f64) -> f64 {
        ((point - self.start) * self.scale).clamp(0.0, 1.0)
    }

    /// The density times the width.
    fn height(&self, share: f64) -> f64 {
        self.mass + self.tilt * (2.0 * share - 1.0)
    }

    fn level(&self, share: f64) -> Level {
        let Level { chance, shortfall } = self.at_start;
        let first_height = self.mass - self.tilt;
        let mean_chance = chance + share * (0.5 * first_height + share * self.tilt * (1.0 / 3.0));
        Level {
            chance: chance + share * (first_height + share * self.tilt),
            shortfall: shortfall + share * (self.end - self.start) * mean_chance,
        }
    }

    /// The integral, over y from `low` to `high`, of this density at y times the level of `other` at `point` − y.
    /// Both are polynomials, and are expanded about the middle.
    fn convolved(&self, other: &Self, point: f64, [low, high]: [f64; 2]) -> Level {
        let radius = 0.5 * (high - low);
        let own_radius = radius * self.scale;
        let mass = 2.0 * own_radius * self.height(self.share(low) + own_radius);
        let lean = own_radius * own_radius * self.tilt * (4.0 / 3.0);

        let share = other.share(point - low - radius);
        let other_radius = (radius * other.scale).min(0.5);
        let level = other.level(share);
        let rise = other_radius * other.height(share);
        let bend = other_radius * other_radius * other.tilt * (1.0 / 3.0);
        Level {
            chance: mass * (level.chance + bend) - lean * rise,
            shortfall: mass * level.shortfall
                + radius * (mass * rise * (1.0 / 6.0) - lean * (level.chance + 0.6 * bend)),
        }
    }
}

/// Pieces that follow one another without a gap. Their chances add up to at most 1.
#[derive(Clone, Debug, Default)]
pub(super) struct Curve {
    pieces: Vec<Piece>,
    at_end: Level,
}

impl Curve {
    /// The curve of a density that is linear between these rising `points`.
    pub fn through(points: &[f64], level: impl Fn(f64) -> Level) -> Self {
        let knots: Vec<Knot> = points.iter().map(|&point| (point, level(point))).collect();
        let pieces = knots.windows(2).filter(|ends| ends[0].0 < ends[1].0).map(|ends| Piece::new(ends[0], ends[1]));
        Self { pieces: pieces.collect(), at_end: knots.last().map_or_else(Level::default, |knot| knot.1) }
    }

    /// A curve close to `level`, which has all its `mass` from `low` to `high`. Steps in the chance that are no higher
    /// than `roughness` are smoothed over, except at the very ends.
    pub fn fit([low, high]: [f64; 2], mass: f64, roughness: f64, level: impl Fn(f64) -> Level) -> Self {
        let high = high + (NARROWEST * high.abs()).max(1e-100);
        let at_end = Level { chance: mass, ..level(high) };
        let mut pieces = Vec::new();
        let mut start: Knot = (low, Level::default());
        let mut ends: Vec<(Knot, u32)> = vec![((high, at_end), 0)];
        while let Some((end, splits)) = ends.pop() {
            let piece = Piece::new(start, end);
            let width = end.0 - start.0;
            let point = start.0 + PROBE * width;
            if piece.mass.abs() <= NEGLIGIBLE || width <= NARROWEST * point.abs() || splits == MOST_SPLITS {
                pieces.push(piece);
                start = end;
                continue;
            }
            let probe = (point, level(point));
            let tail = probe.1.chance.min(mass - probe.1.chance).max(0.0);
            let allowed = (TOLERANCE * tail.sqrt()).max(roughness.min(tail)).max(NEGLIGIBLE);
            if error_at(&piece, probe) <= allowed {
                pieces.extend([Piece::new(start, probe), Piece::new(probe, end)]);
                start = end;
            } else {
                ends.extend([(end, splits + 1), (probe, splits + 1)]);
            }
        }
        Self { pieces, at_end }
    }

    pub fn piece_count(&self) -> usize {
        self.pieces.len()
    }

    pub fn mass(&self) -> f64 {
        self.at_end.chance
    }

    /// Where it starts and ends, if it has any piece.
    pub fn range(&self) -> Option<[f64; 2]> {
        Some([self.pieces.first()?.start, self.pieces.last()?.end])
    }

    pub fn level(&self, point: f64) -> Level {
        match self.range() {
            Some([_, end]) if point >= end => self.at_end.further(point - end),
            Some([start, _]) if point > start => {
                let piece = &self.pieces[self.pieces.partition_point(|piece| piece.end <= point)];
                piece.level(piece.share(point))
            }
            _ => Level::default(),
        }
    }

    /// The level of the sum of two independent amounts.
    pub fn level_of_sum(&self, other: &Self, point: f64) -> Level {
        let (Some([start, _]), Some([_, other_end])) = (self.range(), other.range()) else { return Level::default() };
        // Up to here, the sum is below `point` whatever the other amount is.
        let safe = point - other_end;
        let at_safe = self.level(safe);
        let mut level = at_safe * other.mass();
        level.shortfall += at_safe.chance * other.at_end.shortfall;

        let mut low = safe.max(start);
        let mut own = self.pieces.partition_point(|piece| piece.end <= low);
        let mut others_left = other.pieces.partition_point(|piece| point - piece.start > low);
        while own < self.pieces.len() && others_left > 0 {
            let (piece, other_piece) = (&self.pieces[own], &other.pieces[others_left - 1]);
            let other_high = point - other_piece.start;
            let is_own_first = piece.end < other_high;
            let high = if is_own_first { piece.end } else { other_high };
            level += piece.convolved(other_piece, point, [low, high]);
            own += usize::from(is_own_first);
            others_left -= usize::from(!is_own_first);
            low = high;
        }
        level
    }
}

/// How far rounding may have moved the shortfall at a knot.
fn rounding((point, level): Knot) -> f64 {
    ROUNDING * (level.shortfall.abs() + (point * level.chance).abs())
}

/// About the most by which `piece` misses a chance, judged by the true level at one point near its middle.
fn error_at(piece: &Piece, (point, level): Knot) -> f64 {
    let fitted = piece.level(piece.share(point));
    let shortfall_error = (fitted.shortfall - level.shortfall).abs() - rounding((point, level));
    // A cubic that is off by e in its middle has a slope that is off by about 3e over its width.
    (fitted.chance - level.chance).abs().max(3.0 * shortfall_error * piece.scale)
}

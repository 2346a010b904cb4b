//! Where to draw each place.

use super::Travel;
use crate::tsptw::Instance;

pub(crate) struct MapPositions {
    pub points: Vec<[f64; 2]>,
    /// Whether the points were made up from travel times.
    pub invented: bool,
    /// What x is multiplied by: degrees of longitude shrink away from the equator.
    narrowing: f64,
}

impl MapPositions {
    pub fn new(instance: &Instance) -> Self {
        let given: Option<Vec<[f64; 2]>> = instance.all_places().map(|place| place.position).collect();
        let Some(given) = given else {
            return Self { points: from_travel_times(instance), invented: true, narrowing: 1.0 };
        };
        let on_earth = matches!(instance.travel, Travel::Geographic { .. });
        let narrowing = if on_earth { libm::cos(given[0][1].to_radians()).max(0.05) } else { 1.0 };
        Self { points: given.into_iter().map(|[x, y]| [x * narrowing, y]).collect(), invented: false, narrowing }
    }

    /// The position in the instance's own coordinates of a point on the map.
    pub fn position(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [x / self.narrowing, y]
    }
}

/// Points whose distances resemble the travel times: projections on two far-apart pairs, then stress majorisation.
fn from_travel_times(instance: &Instance) -> Vec<[f64; 2]> {
    let count = instance.nodes();
    // The cap keeps the huge entries that stand for forbidden roads from flattening the map.
    let cap = 5.0 * instance.scale();
    let gap = |a: usize, b: usize| instance.distance(a, b).min(instance.distance(b, a)).min(cap);
    let mut points = vec![[0.0; 2]; count];
    for axis in 0..2 {
        let along = points.iter().map(|point| point[0]).collect::<Vec<f64>>();
        let squared = |a: usize, b: usize| (gap(a, b).powi(2) - (along[a] - along[b]).powi(2)).max(0.0);
        let farthest =
            |from: usize| (0..count).max_by(|&a, &b| squared(from, a).total_cmp(&squared(from, b))).unwrap_or(0);
        let first = farthest(0);
        let (second, length) = (farthest(first), squared(first, farthest(first)).sqrt().max(1e-9 * cap));
        for (place, point) in points.iter_mut().enumerate() {
            let nudge = 1e-4 * cap * libm::sin((place * (3 + 4 * axis)) as f64);
            point[axis] = (squared(first, place) + length * length - squared(second, place)) / (2.0 * length) + nudge;
        }
    }
    for place in (0..(1_000_000 / (count * count)).min(200)).flat_map(|_| 0..count) {
        let mut sum = [0.0; 2];
        for other in (0..count).filter(|&other| other != place) {
            let away = [0, 1].map(|axis| points[place][axis] - points[other][axis]);
            let stretch = gap(place, other) / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-9 * cap);
            sum = [0, 1].map(|axis| sum[axis] + points[other][axis] + away[axis] * stretch);
        }
        points[place] = sum.map(|total| total / (count - 1) as f64);
    }
    points
}

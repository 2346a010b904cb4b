//! TSPLIB's rules for working out travel times from coordinates, each with its own rounding.

use super::Travel;
use crate::tsptw::Instance;
use std::sync::Arc;
use strum::VariantArray;

/// The steps to a unit that are tried when a matrix's rule is sought.
const USUAL_SCALES: [f64; 9] = [1.0, 10.0, 100.0, 1e3, 1e4, 1e5, 1e6, 0.1, 0.01];

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, VariantArray)]
pub(crate) enum Metric {
    #[strum(serialize = "EUC_2D")]
    Nearest,
    #[strum(serialize = "CEIL_2D")]
    Ceiling,
    #[strum(serialize = "FLOOR_2D")]
    Floor,
    #[strum(serialize = "ATT")]
    PseudoEuclidean,
    #[strum(serialize = "GEO")]
    Sphere,
    #[strum(serialize = "MAN_2D")]
    Manhattan,
    #[strum(serialize = "MAX_2D")]
    Maximum,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rule {
    pub metric: Metric,
    /// Times are rounded to this many steps a unit.
    pub scale: f64,
}

impl Rule {
    /// The rule by which every time in the instance's matrix follows from its positions, if there is one.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn of(instance: &Instance) -> Option<Self> {
        let Travel::Matrix(times) = &instance.travel else { return None };
        let points: Vec<[f64; 2]> = instance.all_places().map(|place| place.position).collect::<Option<_>>()?;
        let count = points.len();
        let gives = |rule: &Self, from: usize, to: usize| {
            let time = rule.time(points[from], points[to]);
            times[from * count + to] == time && times[to * count + from] == time
        };
        let mut rules =
            USUAL_SCALES.iter().flat_map(|&scale| Metric::VARIANTS.iter().map(move |&metric| Self { metric, scale }));
        rules.find(|rule| (0..count).all(|from| (0..from).all(|to| gives(rule, from, to))))
    }

    /// The matrix for the instance's positions.
    pub fn travel(self, instance: &Instance) -> Travel {
        let points: Vec<[f64; 2]> = instance.all_places().map(|place| place.position.unwrap_or_default()).collect();
        let count = points.len();
        let mut times = vec![0.0; count * count];
        for from in 0..count {
            for to in 0..from {
                let time = self.time(points[from], points[to]);
                times[from * count + to] = time;
                times[to * count + from] = time;
            }
        }
        Travel::Matrix(Arc::new(times))
    }

    fn time(self, a: [f64; 2], b: [f64; 2]) -> f64 {
        let dx = (a[0] - b[0]).abs();
        let dy = (a[1] - b[1]).abs();
        let squared = dx * dx + dy * dy;
        let nearest = |value: f64| (self.scale * value + 0.5).floor();
        let steps = match self.metric {
            Metric::Nearest => nearest(squared.sqrt()),
            Metric::Ceiling => (self.scale * squared.sqrt()).ceil(),
            Metric::Floor => (self.scale * squared.sqrt()).floor(),
            Metric::PseudoEuclidean => (self.scale * (squared / 10.0).sqrt()).ceil(),
            Metric::Manhattan => nearest(dx + dy),
            Metric::Maximum => nearest(dx.max(dy)),
            Metric::Sphere => self.scale * (sphere_km(a, b) + 1.0).floor(),
        };
        steps / self.scale
    }
}

/// TSPLIB's own sphere. Points are longitude and latitude, each as degrees with minutes after the point.
fn sphere_km(a: [f64; 2], b: [f64; 2]) -> f64 {
    #[expect(clippy::approx_constant, reason = "the published tour lengths depend on this value")]
    const PI: f64 = 3.141592;
    const RADIUS_KM: f64 = 6378.388;
    let radians = |value: f64| PI * (value.trunc() + 5.0 * value.fract() / 3.0) / 180.0;
    let [[lon_a, lat_a], [lon_b, lat_b]] = [a, b].map(|point| point.map(radians));
    let across = libm::cos(lon_a - lon_b);
    let apart = libm::cos(lat_a - lat_b);
    let together = libm::cos(lat_a + lat_b);
    RADIUS_KM * libm::acos((0.5 * ((1.0 + across) * apart - (1.0 - across) * together)).clamp(-1.0, 1.0))
}

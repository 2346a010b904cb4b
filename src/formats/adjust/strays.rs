//! Finding the places that lie far from the rest.

use crate::formats::meaning::numbers::median;
use crate::tsptw::Instance;
use crate::tsptw::instance::{Travel, great_circle_km};

/// A stop is astray if it is this many kilometres from the middle of the others, and this many times as far as is usual.
const ASTRAY_KM: f64 = 1000.0;
const ASTRAY_FACTOR: f64 = 10.0;

#[derive(Default)]
pub(crate) struct Strays {
    pub at_zero: Vec<usize>,
    /// They would lie among the rest with latitude and longitude swapped.
    pub swapped: Vec<usize>,
    pub far: Vec<usize>,
}

pub(crate) fn points(instance: &Instance) -> Vec<[f64; 2]> {
    instance.places.iter().map(|place| place.position.unwrap_or_default()).collect()
}

pub(crate) fn strays(instance: &Instance) -> Strays {
    let mut strays = Strays::default();
    let Travel::Geographic { .. } = instance.travel else { return strays };
    let points = points(instance);
    let located: Vec<[f64; 2]> = points.iter().copied().filter(|point| *point != [0.0; 2]).collect();
    let middle = [0, 1].map(|axis| median(&located.iter().map(|point| point[axis]).collect::<Vec<_>>()));
    let usual = median(&located.iter().map(|&point| great_circle_km(point, middle)).collect::<Vec<_>>());
    let is_astray = |point: [f64; 2]| great_circle_km(point, middle) > ASTRAY_KM.max(ASTRAY_FACTOR * usual);
    for (place, &[lon, lat]) in points.iter().enumerate().filter(|(_, point)| is_astray(**point)) {
        match [lon, lat] {
            [0.0, 0.0] => strays.at_zero.push(place),
            _ if !is_astray([lat, lon]) => strays.swapped.push(place),
            _ => strays.far.push(place),
        }
    }
    strays
}

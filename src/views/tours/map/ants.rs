//! Ants on their way round their tours.

use crate::views::scene::{Scene, Spot, between, distance};

/// An ant on its way round a tour.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WalkingAnt {
    pub tour: Vec<u16>,
    /// The share of the whole round trip's distance that it has walked, from 0 to 1.
    pub progress: f64,
}

impl WalkingAnt {
    pub(super) fn draw(&self, scene: &mut Scene, path: &[Spot]) {
        let length = |leg: &[Spot]| distance(leg[0], leg[1]);
        let mut left = self.progress * path.windows(2).map(length).sum::<f64>();
        for leg in path.windows(2) {
            if left < length(leg) {
                for (ahead, radius) in [(-5.0, 3.2), (0.0, 2.0), (4.0, 2.4)] {
                    scene.dot(between(leg[0], leg[1], (left + ahead) / length(leg)), radius, scene.palette.ink);
                }
                return;
            }
            left -= length(leg);
        }
    }
}

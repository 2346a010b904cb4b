//! Where each place stands in the picture, and how large its house is. Both axes have the same scale.

use crate::views::chart::Ranges;
use crate::views::crowding::ease_apart;
use crate::views::geometry::{Rect, Spot, distance};
use crate::views::lettering::LINE;

/// A house's radius is this share of the map's side, divided by the root of the number of customers, within limits.
const RADIUS_SHARE: f64 = 0.17;
const SMALLEST_RADIUS: f64 = 1.6;
const LARGEST_RADIUS: f64 = 18.0;
/// From this radius on, a house has room for its number. Up to `FEW` customers get it wherever they could.
const NUMBERED_RADIUS: f64 = 10.0;
const FEW: usize = 20;
/// Houses shrink down to this radius before any is moved to make room for its neighbour.
const CLOSE_RADIUS: f64 = 12.0;
const GAP_BETWEEN_HOUSES: f64 = 3.0;
/// A map with this area, and no shorter side, has room for signs.
const ROOMY_AREA: f64 = 48_000.0;
const ROOMY_SIDE: f64 = 150.0;
/// The margin round the houses grows with the map, up to the height of a sign with two lines.
const MARGIN_SHARE: f64 = 0.085;
const WIDEST_MARGIN: f64 = 40.0;
const NARROWEST_MARGIN: f64 = 4.0;
/// The scale of a map whose places are all on one spot.
const SCALE_OF_A_POINT: f64 = 20.0;

/// Where things ended up, for pointing at them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MapGeometry {
    pub spots: Vec<Spot>,
    /// Pixels to one unit of the plane.
    pub scale: f64,
    /// Half the width of a house.
    pub(super) radius: f64,
    /// What it would be if no two houses were close. It holds still while one is dragged.
    pub(super) usual_radius: f64,
    /// The part of the picture that the map fills.
    pub(super) ground: Rect,
    /// Whether the places get signs with their names and hours.
    pub(super) has_signs: bool,
    /// The point of the plane in the centre of the ground.
    middle: [f64; 2],
}

impl MapGeometry {
    pub(super) fn new(points: &[[f64; 2]], customers: usize, [x, y]: Ranges, ground: Rect) -> Self {
        let side = ground.width().min(ground.height());
        let has_signs = customers <= FEW && side >= ROOMY_SIDE && ground.width() * ground.height() >= ROOMY_AREA;
        let radius = usual_radius(customers, ground);
        let wide_margin = (MARGIN_SHARE * side).clamp(NARROWEST_MARGIN, WIDEST_MARGIN);
        let margin = if has_signs { wide_margin.max(LINE) } else { wide_margin / 2.0 };
        let inner = ground.grown(-radius - margin);
        let scale = (inner.width().max(1.0) / (x[1] - x[0])).min(inner.height().max(1.0) / (y[1] - y[0]));
        let scale = if scale.is_finite() { scale } else { SCALE_OF_A_POINT };
        let middle = [x[0].midpoint(x[1]), y[0].midpoint(y[1])];
        let mut geometry = Self { spots: Vec::new(), scale, radius, usual_radius: radius, ground, has_signs, middle };
        geometry.spots = points.iter().map(|&point| geometry.spot(point)).collect();
        if geometry.has_numbers() {
            geometry.make_room_for_numbers();
        }
        geometry
    }

    /// The point of the plane under a spot.
    pub fn point(&self, [x, y]: Spot) -> [f64; 2] {
        let centre = self.ground.centre();
        [self.middle[0] + (x - centre[0]) / self.scale, self.middle[1] - (y - centre[1]) / self.scale]
    }

    fn spot(&self, [x, y]: [f64; 2]) -> Spot {
        let centre = self.ground.centre();
        [centre[0] + self.scale * (x - self.middle[0]), centre[1] - self.scale * (y - self.middle[1])]
    }

    pub(super) fn has_numbers(&self) -> bool {
        self.radius >= NUMBERED_RADIUS
    }

    /// The width of a tour's line.
    pub(super) fn road_width(&self) -> f64 {
        (0.9 + 0.15 * self.radius).min(3.6)
    }

    /// Every two places, once: all the roads that there are.
    pub(super) fn pairs(&self) -> impl Iterator<Item = [Spot; 2]> + '_ {
        self.spots.iter().enumerate().flat_map(|(index, &a)| self.spots[..index].iter().map(move |&b| [a, b]))
    }

    fn make_room_for_numbers(&mut self) {
        let closest = self.pairs().map(|[a, b]| distance(a, b)).fold(f64::INFINITY, f64::min);
        let fitting_radius = (closest - GAP_BETWEEN_HOUSES) / 2.2;
        self.radius = self.radius.min(fitting_radius.max(CLOSE_RADIUS));
        let inner = self.ground.grown(-self.radius);
        ease_apart(&mut self.spots, 2.2 * self.radius + GAP_BETWEEN_HOUSES, |spot| inner.nearest_to(spot));
    }
}

fn usual_radius(customers: usize, ground: Rect) -> f64 {
    let count = customers as f64;
    let side = ground.width().min(ground.height());
    let radius = (RADIUS_SHARE * side / count.sqrt()).clamp(SMALLEST_RADIUS, LARGEST_RADIUS);
    let has_room = ground.width() * ground.height() > count * (3.6 * NUMBERED_RADIUS).powi(2);
    if customers <= FEW && has_room { radius.max(NUMBERED_RADIUS) } else { radius }
}

//! What goes into the views of a portfolio problem.

use super::geometry::Geometry;
use crate::app::page::view::View;
use crate::views::scene::Scene;

pub(super) fn draw(view: View, scene: &mut Scene) -> Geometry {
    scene.placeholder(view.label());
    Geometry::Plain
}

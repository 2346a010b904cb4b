//! An app's canvases, and the picture on each.

use super::dom::{self, Dom};
use super::glue::now;
use super::paint::paint;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::pictures::draw::Picture;
use crate::app::pictures::geometry::Geometry;
use crate::app::shell::output::Output;
use crate::app::shell::redraw_schedule::RedrawSchedule;
use crate::views::scene::Scene;
use std::collections::BTreeMap;
use strum::VariantArray;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

/// A canvas with a shorter side, in CSS pixels, is hidden or has no room for a picture.
const SMALLEST: f64 = 20.0;

#[derive(Default)]
pub(super) struct Canvases {
    /// With the pixels of the canvas to one of the scene.
    painted: BTreeMap<View, (Picture, f64)>,
}

impl Canvases {
    pub fn scene(&self, view: View) -> Option<&Scene> {
        self.painted.get(&view).map(|(picture, _)| &picture.scene)
    }

    pub fn geometry(&self, view: View) -> Geometry {
        self.painted.get(&view).map(|(picture, _)| picture.geometry.clone()).unwrap_or_default()
    }

    /// Gives back the pixels at once. A browser would otherwise keep them until it collects the canvases.
    pub fn release(self, dom: &Dom) {
        for &view in self.painted.keys() {
            let canvas: HtmlCanvasElement = dom.element(Id::Canvas(view)).unchecked_into();
            canvas.set_width(0);
            canvas.set_height(0);
        }
    }

    pub fn draw(&mut self, page: &Output, dom: &Dom, redraw_schedule: &mut RedrawSchedule) {
        let size = |view: View| {
            let canvas = dom.element(Id::Canvas(view));
            [canvas.client_width(), canvas.client_height()].map(|length| f64::from(length) / page.zoom())
        };
        let has_room = |view: &View| size(*view).iter().all(|&length| length >= SMALLEST);
        let visible: Vec<View> = View::VARIANTS.iter().copied().filter(has_room).collect();
        let density = page.zoom() * dom::window().device_pixel_ratio().max(1.0);
        let due: Vec<_> = redraw_schedule
            .take_views(page.layers, &visible, now())
            .into_iter()
            .map(|view| (view, size(view)))
            .collect();
        for (view, size) in due {
            let picture = page.picture(view, size, now());
            let wanted = (picture, density);
            if self.painted.get(&view) != Some(&wanted) {
                let canvas = dom.element(Id::Canvas(view));
                let scene = &wanted.0.scene;
                // A canvas that cannot be painted still has its description, and is tried again in the next frame.
                dom::set_attribute(&canvas, "aria-label", Some(&scene.summary));
                if paint(scene, canvas.unchecked_ref(), scene.density_within_limits(density)).is_ok() {
                    self.painted.insert(view, wanted);
                }
            }
        }
    }
}

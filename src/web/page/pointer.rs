//! Mouse, pen and touch on the canvases: pointing, choosing and dragging.

use super::choice::Rule;
use super::panels::editor::Tool;
use super::{App, dom};
use crate::tsptw::Tour;
use crate::tsptw::instance::Travel;
use crate::web::glue::{call, get};
use crate::web::views::scene::{Spot, distance};
use wasm_bindgen::JsValue;

/// How near the pointer must be, in pixels.
const REACH: f64 = 22.0;

enum Drag {
    /// A place on the map, held at this offset from the pointer.
    Place([f64; 2]),
    /// A window as it was, which of its ends follow the pointer, and the time at which it was taken hold of.
    Window([Option<f64>; 2], [bool; 2], f64),
}

#[derive(Default)]
pub(super) struct Pointer {
    /// The place that is lit in every view.
    pub lit: Option<usize>,
    /// What is dragged, of which place, and where the pointer went down until it has left there.
    drag: Option<(Drag, usize, Option<Spot>)>,
    /// The tour on the timeline when the drag began. Its rows must not change places under the hand.
    held: Option<Tour>,
}

impl Pointer {
    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }

    pub fn held_tour(&self) -> Option<&[u16]> {
        self.held.as_deref()
    }
}

fn nearest(spots: &mut dyn Iterator<Item = Spot>, at: Spot) -> Option<usize> {
    spots
        .map(|spot| distance(spot, at))
        .enumerate()
        .filter(|(_, gap)| *gap <= REACH)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

/// `value` with no more digits than tell one `pixel` from the next.
pub(super) fn rounded(value: f64, pixel: f64) -> f64 {
    let steps = crate::text::power_of_ten(-libm::log10(pixel).floor().min(0.0)).round();
    (value * steps).round() / steps
}

impl App {
    pub(super) fn on_pointer(&mut self, event: &JsValue) {
        let Some(canvas) = dom::closest(event, "canvas") else { return };
        let (kind, view) = (dom::string(event, "type"), canvas.id());
        let at = ["offsetX", "offsetY"].map(|name| dom::number(event, name) / self.stage.zoom);
        let before = (self.pointer.lit, self.choice.preview.clone());
        match kind.as_str() {
            "pointermove" if self.pointer.is_dragging() => self.drag_to(at),
            "pointermove" => {
                self.point_at(&view, at);
                let pointing = self.choice.preview.is_some()
                    || (self.pointer.lit.is_some() && (self.stage.panel == "edit" || self.is_building()));
                dom::flag(&canvas, "data-pointing", pointing);
            }
            "pointerdown" if dom::number(event, "button") == 0.0 => {
                self.point_at(&view, at);
                self.press(&view, at);
                if self.pointer.is_dragging() {
                    let _ = call(&canvas, "setPointerCapture", &[&get(event, "pointerId")]);
                }
            }
            // A finger leaves when it lifts, and what it touched should stay lit.
            "pointerleave" if dom::string(event, "pointerType") != "touch" => {
                (self.pointer.lit, self.choice.preview) = (None, None)
            }
            _ if self.pointer.drag.take().is_some() => {
                self.pointer.held = None;
                self.canvases.instance_changed();
            }
            _ => {}
        }
        if kind != "pointermove"
            || self.pointer.is_dragging()
            || before != (self.pointer.lit, self.choice.preview.clone())
        {
            self.invalidate();
        }
    }

    fn point_at(&mut self, view: &str, at: Spot) {
        self.pointer.lit = match view {
            "map-canvas" => nearest(&mut self.canvases.map.spots.iter().copied(), at),
            "timeline-canvas" => self.canvases.timeline.place_at(at),
            _ => None,
        };
        self.pointer.lit = self.pointer.lit.filter(|&place| place < self.setup.instance.places.len());
        self.choice.preview = self.canvases.front.filter(|_| view == "front-canvas").and_then(|frame| {
            let lanes = self.session.lanes.iter().chain(self.lead());
            let tours: Vec<_> = lanes.flat_map(|lane| &lane.tours).chain(self.truth.exact()).collect();
            nearest(&mut tours.iter().map(|found| frame.spot(found.costs)), at).map(|index| tours[index].tour.clone())
        });
    }

    pub(super) fn is_building(&self) -> bool {
        self.choice.rule == Rule::ByHand && self.setup.tour.len() < self.setup.instance.customers()
    }

    fn press(&mut self, view: &str, at: Spot) {
        if let Some(tour) = self.choice.preview.take() {
            self.choice.rule = Rule::Picked(tour);
        }
        let (editing, point) = (self.stage.panel == "edit", self.canvases.map.point(at));
        let result = match (view, self.pointer.lit) {
            (_, Some(place)) if self.is_building() && !editing => return self.extend_tour(place),
            _ if !editing => return,
            ("map-canvas", None) if self.editor.tool == Tool::Add => self.add_customer(Some(point)),
            ("map-canvas", Some(place)) if self.editor.tool == Tool::Remove => self.remove_customer(place),
            ("map-canvas", Some(_)) if matches!(self.setup.instance.travel, Travel::Matrix(_)) => {
                return self.notify(
                    &["Travel times here come from a matrix, not from the map. Change them in the table.".into()],
                    false,
                );
            }
            ("map-canvas", Some(place)) => {
                let offset = [0, 1].map(|axis| self.derived.layout.points[place][axis] - point[axis]);
                return self.pointer.drag = Some((Drag::Place(offset), place, Some(at)));
            }
            ("timeline-canvas", Some(place)) => return self.take_window(place, at),
            _ => return,
        };
        result.err().into_iter().for_each(|error| self.notify(&[error.to_string()], true));
    }

    /// Takes hold of a window's end, of the whole window, or of a new one where there is none.
    fn take_window(&mut self, place: usize, at: Spot) {
        let (site, frame) = (&self.setup.instance.places[place], &self.canvases.timeline);
        let (ends, time) = ([site.open, site.close], frame.time(at[0]));
        let gaps = ends.map(|end| end.map_or(f64::INFINITY, |end| (frame.x(end) - at[0]).abs()));
        let (ends, moving) = match () {
            () if place == 0 => ([site.open, Some(time)], [false, true]),
            () if !site.has_window() => ([Some(time); 2], [false, true]),
            () if gaps[0].min(gaps[1]) <= REACH / 2.0 => (ends, [gaps[0] < gaps[1], gaps[0] >= gaps[1]]),
            () => (ends, [true; 2]),
        };
        self.pointer.drag = Some((Drag::Window(ends, moving, time), place, Some(at)));
        self.pointer.held = Some(self.choice.shown().map(|profile| profile.tour.clone()).unwrap_or_default());
    }

    fn drag_to(&mut self, at: Spot) {
        let Some((drag, place, down)) = &mut self.pointer.drag else { return };
        if down.is_some_and(|down| distance(down, at) < 3.0) {
            return;
        }
        let (first, index) = (down.take().is_some(), *place);
        let mut site = self.setup.instance.places[index].clone();
        match *drag {
            Drag::Place(offset) => {
                let (frame, point) = (&self.canvases.map, self.canvases.map.point(at));
                let position = self.derived.layout.position([0, 1].map(|axis| point[axis] + offset[axis]));
                site.position = Some(position.map(|value| rounded(value, 1.0 / frame.scale)));
            }
            Drag::Window(ends, moving, held_at) => {
                let frame = &self.canvases.timeline;
                let (shift, middle) = (frame.time(at[0]) - held_at, frame.x(held_at));
                let pixel = if self.setup.instance.clock {
                    1.0
                } else {
                    (frame.time(middle + 1.0) - frame.time(middle - 1.0)).max(1e-9)
                };
                let moved = |end: usize| {
                    ends[end].map(|time| {
                        if moving[end] || ends[0] == ends[1] {
                            rounded(time + shift * f64::from(moving[end]), pixel)
                        } else {
                            time
                        }
                    })
                };
                (site.open, site.close) = match (moved(0), moved(1)) {
                    (Some(open), Some(close)) if open > close && index > 0 => (Some(close), Some(open)),
                    ends => ends,
                };
            }
        }
        if first {
            self.remember();
        }
        // A position that is not allowed, such as one past the pole, is simply not followed.
        let _ = self.edit(false, &mut |instance| {
            instance.places[index] = site.clone();
            Ok(())
        });
    }
}

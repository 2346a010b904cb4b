//! A scene on a canvas, sharp at any pixel density.

use crate::views::geometry::Spot;
use crate::views::palette::Colour;
use crate::views::scene::{Align, FONT, Scene, Shape};
use plotters::prelude::{DrawingBackend, FontDesc, FontFamily, FontStyle, RGBAColor};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Paints `scene` with `scale` pixels of the canvas to one of its own.
pub(crate) fn paint(scene: &Scene, canvas: &HtmlCanvasElement, scale: f64) -> Result<(), JsValue> {
    let [width, height] = [scene.width, scene.height].map(|length| (length * scale + 1e-6).floor() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)?;
    context.set_fill_style_str(&scene.palette.paper.css());
    context.fill_rect(0.0, 0.0, scene.width + 1.0, scene.height + 1.0);
    if let Some(mut backend) = CanvasBackend::with_canvas_object(canvas.clone()).filter(|_| !scene.axes.is_empty()) {
        scene.axes.iter().for_each(|shape| paint_axis(shape, &mut backend));
    }
    context.set_line_cap("round");
    context.set_line_join("round");
    context.set_text_baseline("middle");
    let mut pen = Pen { context, paper: scene.palette.paper, fill: None, stroke: None, font: None };
    scene.shapes.iter().try_for_each(|shape| pen.draw(shape))
}

/// Grid lines and tick labels fall on whole pixels, so plotters' own backend draws them.
fn paint_axis(shape: &Shape, backend: &mut CanvasBackend) {
    let pixel = |[x, y]: Spot| (x as i32, y as i32);
    let rgba = |colour: Colour| RGBAColor((colour.rgb >> 16) as u8, (colour.rgb >> 8) as u8, colour.rgb as u8, 1.0);
    let _ = match shape {
        Shape::Line { points, colour, .. } => backend.draw_line(pixel(points[0]), pixel(points[1]), &rgba(*colour)),
        Shape::Text { at, text, size, colour, align, .. } => {
            let anchor = Pos::new(if *align == Align::End { HPos::Right } else { HPos::Center }, VPos::Center);
            let style =
                FontDesc::new(FontFamily::Name(FONT), *size, FontStyle::Normal).color(&rgba(*colour)).pos(anchor);
            backend.draw_text(text, &style, pixel(*at))
        }
        _ => Ok(()),
    };
}

/// A context that is told of a style only when it changes.
struct Pen {
    context: CanvasRenderingContext2d,
    paper: Colour,
    fill: Option<Colour>,
    stroke: Option<Colour>,
    font: Option<(f64, bool)>,
}

impl Pen {
    fn fill_with(&mut self, colour: Colour) {
        if self.fill.replace(colour) != Some(colour) {
            self.context.set_fill_style_str(&colour.css());
        }
    }

    fn stroke_with(&mut self, colour: Colour, width: f64) {
        if self.stroke.replace(colour) != Some(colour) {
            self.context.set_stroke_style_str(&colour.css());
        }
        self.context.set_line_width(width);
    }

    fn trace(&self, points: &[Spot]) {
        self.context.begin_path();
        points.iter().for_each(|&[x, y]| self.context.line_to(x, y));
    }

    fn draw(&mut self, shape: &Shape) -> Result<(), JsValue> {
        match *shape {
            Shape::Line { ref points, colour, width, dashed } => {
                self.trace(points);
                self.stroke_with(colour, width);
                if dashed {
                    self.context.set_line_dash(&js_sys::Array::of2(&(1.5 * width).into(), &(2.5 * width).into()))?;
                }
                self.context.stroke();
                if dashed {
                    self.context.set_line_dash(&js_sys::Array::new())?;
                }
            }
            Shape::Area { ref points, colour } => {
                self.trace(points);
                self.fill_with(colour);
                self.context.fill();
            }
            Shape::Disc { centre: [x, y], radius, fill, edge, width } => {
                self.context.begin_path();
                self.context.arc(x, y, radius, 0.0, std::f64::consts::TAU)?;
                if fill.alpha > 0.0 {
                    self.fill_with(fill);
                    self.context.fill();
                }
                if edge.alpha > 0.0 {
                    self.stroke_with(edge, width);
                    self.context.stroke();
                }
            }
            Shape::Text { at: [x, y], ref text, size, colour, align, bold, halo } => {
                if self.font.replace((size, bold)) != Some((size, bold)) {
                    self.context.set_font(&format!("{} {size}px {FONT}", if bold { 600 } else { 400 }));
                }
                self.context.set_text_align(["left", "center", "right", "center"][align as usize]);
                self.fill_with(colour);
                if halo {
                    self.stroke_with(self.paper.faded(0.9), 4.0);
                    self.context.stroke_text(text, x, y)?;
                }
                if align != Align::Upwards {
                    return self.context.fill_text(text, x, y);
                }
                self.context.save();
                self.context.transform(0.0, -1.0, 1.0, 0.0, x, y)?;
                self.context.fill_text(text, 0.0, 0.0)?;
                self.context.restore();
            }
        }
        Ok(())
    }
}

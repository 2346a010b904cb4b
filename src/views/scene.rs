//! A picture as a list of shapes, in CSS pixels before zooming.

use super::badge::Marker;
use super::geometry::{Rect, Spot, between, distance};
use super::obstacles::Obstacles;
use super::palette::{Colour, Palette};

// Not for translation: CSS.
pub(crate) const FONT: &str = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Inter, Roboto, system-ui, sans-serif";
/// The size of ordinary labels. No text is smaller.
pub(crate) const SMALL: f64 = 12.0;

/// The largest canvas that Safari on iOS paints.
const MOST_PIXELS: f64 = 16_777_216.0;
const LONGEST_SIDE: f64 = 8192.0;
/// The space between a line and a label.
const LINE_CLEARANCE: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
    /// Centred, and reading upwards.
    Upwards,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Line {
        points: Vec<Spot>,
        colour: Colour,
        width: f64,
        dashed: bool,
    },
    Area {
        points: Vec<Spot>,
        colour: Colour,
    },
    Disc {
        centre: Spot,
        radius: f64,
        fill: Colour,
        edge: Colour,
        width: f64,
    },
    /// Centred vertically on `at`. With a `halo` it stays legible over lines.
    Text {
        at: Spot,
        text: String,
        size: f64,
        colour: Colour,
        align: Align,
        bold: bool,
        halo: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scene {
    pub width: f64,
    pub height: f64,
    pub palette: &'static Palette,
    /// A chart's grid and tick labels, which lie under everything else.
    pub axes: Vec<Shape>,
    pub shapes: Vec<Shape>,
    /// The picture in words.
    pub summary: String,
    /// The words of the legend's entries.
    pub legend: Vec<String>,
    /// What labels must keep off.
    pub(super) obstacles: Obstacles,
}

impl Scene {
    pub fn new([width, height]: Spot, palette: &'static Palette) -> Self {
        Self {
            width,
            height,
            palette,
            axes: Vec::new(),
            shapes: Vec::new(),
            summary: String::new(),
            legend: Vec::new(),
            obstacles: Obstacles::within(Rect::spanning([0.0, 0.0], [width, height])),
        }
    }

    /// The `wanted` pixels to one of the scene's own, or fewer if a browser would refuse so large a canvas.
    pub fn density_within_limits(&self, wanted: f64) -> f64 {
        let by_area = (MOST_PIXELS / (self.width * self.height)).sqrt();
        wanted.min(by_area).min(LONGEST_SIDE / self.width.max(self.height))
    }

    /// The same picture with empty space round it, for saving.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn with_margin(&self, margin: f64) -> Self {
        let mut scene = Self::new([self.width + 2.0 * margin, self.height + 2.0 * margin], self.palette);
        scene.summary = self.summary.clone();
        scene.inset(self.clone(), [margin, margin]);
        scene
    }

    /// Adds another picture, with its top left corner at `corner`.
    pub fn inset(&mut self, mut other: Self, corner: Spot) {
        for shape in other.axes.iter_mut().chain(&mut other.shapes) {
            let spots = match shape {
                Shape::Line { points, .. } | Shape::Area { points, .. } => points.as_mut_slice(),
                Shape::Disc { centre: spot, .. } | Shape::Text { at: spot, .. } => std::slice::from_mut(spot),
            };
            for spot in spots {
                *spot = [spot[0] + corner[0], spot[1] + corner[1]];
            }
        }
        self.axes.append(&mut other.axes);
        self.shapes.append(&mut other.shapes);
    }

    pub fn line(&mut self, points: &[Spot], colour: Colour, width: f64) {
        self.shapes.push(Shape::Line { points: points.to_vec(), colour, width, dashed: false });
    }

    pub fn dashes(&mut self, points: &[Spot], colour: Colour, width: f64) {
        self.shapes.push(Shape::Line { points: points.to_vec(), colour, width, dashed: true });
    }

    /// A line that labels keep off.
    pub fn guarded_line(&mut self, points: &[Spot], colour: Colour, width: f64) {
        self.line(points, colour, width);
        self.obstacles.add_line(points, width / 2.0 + LINE_CLEARANCE);
    }

    pub fn guarded_dashes(&mut self, points: &[Spot], colour: Colour, width: f64) {
        self.dashes(points, colour, width);
        self.obstacles.add_line(points, width / 2.0 + LINE_CLEARANCE);
    }

    /// An area with a line round it.
    pub fn outlined(&mut self, points: &[Spot], fill: Colour, edge: Colour, width: f64) {
        self.area(points, fill);
        let closed: Vec<Spot> = points.iter().chain(points.first()).copied().collect();
        self.line(&closed, edge, width);
    }

    pub fn area(&mut self, points: &[Spot], colour: Colour) {
        self.shapes.push(Shape::Area { points: points.to_vec(), colour });
    }

    /// A box from `x[0]` to `x[1]` and from `y[0]` to `y[1]`, unless it has no width.
    pub fn bar(&mut self, x: [f64; 2], y: [f64; 2], colour: Colour) {
        if x[1] > x[0] {
            self.area(&[[x[0], y[0]], [x[1], y[0]], [x[1], y[1]], [x[0], y[1]]], colour);
        }
    }

    pub fn disc(&mut self, centre: Spot, radius: f64, fill: Colour, edge: Colour, width: f64) {
        self.shapes.push(Shape::Disc { centre, radius, fill, edge, width });
    }

    pub fn dot(&mut self, centre: Spot, radius: f64, colour: Colour) {
        self.disc(centre, radius, colour, Colour::NONE, 0.0);
    }

    pub fn ring(&mut self, centre: Spot, radius: f64, colour: Colour, width: f64) {
        self.disc(centre, radius, Colour::NONE, colour, width);
    }

    /// A lane's own shape, so that colour is not the only cue.
    pub fn marker(&mut self, [x, y]: Spot, radius: f64, marker: Marker, colour: Colour) {
        let corners: &[Spot] = match marker {
            Marker::Dot => return self.dot([x, y], radius, colour),
            Marker::Diamond => &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]],
            Marker::Square => &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
            Marker::Triangle => &[[0.0, -1.3], [1.2, 0.9], [-1.2, 0.9]],
            Marker::Wedge => &[[0.0, 1.3], [1.2, -0.9], [-1.2, -0.9]],
        };
        self.area(
            &corners.iter().map(|corner| [x + radius * corner[0], y + radius * corner[1]]).collect::<Vec<_>>(),
            colour,
        );
    }

    /// An arrowhead with its tip at `tip`, pointing away from `from`.
    pub fn arrowhead(&mut self, from: Spot, tip: Spot, size: f64, colour: Colour) {
        let base = between(tip, from, size / distance(from, tip).max(1e-9));
        let [dx, dy] = [0.48 * (tip[0] - base[0]), 0.48 * (tip[1] - base[1])];
        self.area(&[tip, [base[0] - dy, base[1] + dx], [base[0] + dy, base[1] - dx]], colour);
        self.obstacles.add_line(&[base, tip], 0.48 * size);
    }

    pub fn arrow(&mut self, from: Spot, tip: Spot, colour: Colour, width: f64) {
        let size = 4.0 + 2.0 * width;
        let neck = between(tip, from, (0.8 * size / distance(from, tip).max(1e-9)).min(1.0));
        self.guarded_line(&[from, neck], colour, width);
        self.arrowhead(from, tip, size, colour);
    }
}

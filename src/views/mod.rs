//! One file a picture. A view turns data into a [`Scene`](scene::Scene), which is painted or written as SVG.

pub(crate) mod annealing;
pub(crate) mod badge;
pub(crate) mod chart;
mod crowding;
mod entrant_names;
pub(crate) mod front;
pub(crate) mod geometry;
mod glyphs;
pub(crate) mod goals;
pub(crate) mod histogram;
mod labels;
pub(crate) mod lanes;
pub(crate) mod legend;
pub(crate) mod lettering;
mod line_up;
mod objectives;
mod obstacles;
pub(crate) mod palette;
pub(crate) mod portfolio;
pub(crate) mod progress;
pub(crate) mod scene;
pub(crate) mod study;
pub(crate) mod svg;
pub(crate) mod tours;

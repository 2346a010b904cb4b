//! One file a picture. A view turns data into a [`Scene`](scene::Scene), which is painted or written as SVG.

pub(crate) mod annealing;
pub(crate) mod badge;
pub(crate) mod chart;
pub(crate) mod front;
pub(crate) mod histogram;
pub(crate) mod lanes;
mod legend;
pub(crate) mod lettering;
pub(crate) mod palette;
pub(crate) mod progress;
pub(crate) mod scene;
mod spacing;
pub(crate) mod study;
pub(crate) mod svg;
pub(crate) mod thinking;
pub(crate) mod tours;

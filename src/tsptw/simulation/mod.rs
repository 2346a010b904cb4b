//! A tour's costs on drawn days.

#[cfg(any(test, feature = "web"))]
pub(crate) mod day;
pub(crate) mod kernel;
pub(super) mod model;
mod roads;
pub(crate) mod scalar;
pub(crate) mod scenarios;
pub(super) mod traffic;

//! A selection's costs in drawn years.

pub(super) mod aim;
mod column;
pub(super) mod kernel;
pub(crate) mod model;
pub(super) mod outcome;
pub(super) mod scenarios;
pub(crate) mod subset;

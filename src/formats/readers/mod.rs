//! Meaning to an instance: one reader a format.

pub(super) mod matrix;
pub(super) mod routers;
pub(super) mod solomon;
pub(super) mod table;
pub(super) mod tsplib;

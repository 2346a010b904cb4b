//! Meaning to an instance: one reader a format. Each says what became of every part of its file.

pub(super) mod departure;
mod foreign_json;
pub(super) mod geojson;
pub(super) mod knapsack;
pub(super) mod matrix;
pub(super) mod osrm;
pub(super) mod project_table;
pub(super) mod solomon;
pub(super) mod table;
pub(super) mod tsplib;
pub(super) mod vroom;

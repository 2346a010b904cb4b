//! What solvers need of a portfolio: moves, a graph for ants, and a scout.

mod graph;
mod moves;
mod problem;

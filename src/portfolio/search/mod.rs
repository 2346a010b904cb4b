//! What solvers need of a portfolio: moves, a graph for ants, and a scout.

mod bearing;
mod exchanges;
mod forecast;
mod front;
mod graph;
mod moves;
mod problem;
mod scout;

//! Choosing projects whose costs fit a budget, and whose outcomes are uncertain.

// Each of these imports only from those above it.
pub(crate) mod instance;

pub(crate) mod simulation;

pub(crate) mod exact;
mod search;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod years;

pub use exact::{Evaluation, GoalTotal};
pub use instance::Portfolio;
pub use instance::generator::Recipe;
pub use instance::goal::{Goal, Measure};
pub use instance::project::{Payoff, Project};
pub use simulation::model::Model;
pub use simulation::subset::Subset;

/// The chosen projects, by their position in the instance: from 1, and rising. It may be empty.
pub type Selection = Vec<u16>;

//! Choosing projects whose costs fit a budget, and whose outcomes are uncertain.

// Each of these imports only from those above it.
pub(crate) mod instance;

pub use instance::Portfolio;
pub use instance::generator::Recipe;
pub use instance::goal::{Goal, Measure};
pub use instance::project::{Payoff, Project};

/// The chosen projects, by their position in the instance: from 1, and rising. It may be empty.
pub type Selection = Vec<u16>;

//! True values, and the true front. docs/ground-truth.md explains the method.

// Each of these imports only from those above it.
mod level;

mod atoms;
mod curve;

mod total;

mod halves;
mod spread;

mod true_values;

mod enumeration;
mod evaluation;

pub(crate) use enumeration::{Enumeration, MOST_PROJECTS};
pub use evaluation::{Evaluation, GoalTotal};
#[cfg(any(test, feature = "web"))]
pub(crate) use spread::Spread;
pub(crate) use true_values::TrueValues;

//! The tools for the map, and the columns of the table.

use strum::{Display, IntoStaticStr, VariantArray};

/// What a press on the map does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Tool {
    #[default]
    Move,
    Add,
    Remove,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Column {
    Name,
    X,
    Y,
    Travel,
    Open,
    Close,
    /// The service time's distribution, and its numbers.
    Kind,
    Numbers,
}

//! The ways in which views can stand together. The first view is the subject.

/// The style sheet has a grid for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Pattern {
    Single,
    /// The subject, and one companion beside it or under it.
    Pair,
    Stack,
    /// The subject, and a low strip under it.
    Footed,
    /// Two side by side, of about equal weight.
    Even,
    /// All in one column.
    Column,
    /// Two above, and a wide one below.
    Trio,
    /// The subject, and two beside it; in a strip, the second of those is low.
    Side,
    Strip,
    Quad,
}

impl Pattern {
    pub fn places(self) -> usize {
        match self {
            Self::Single => 1,
            Self::Pair | Self::Stack | Self::Footed | Self::Even => 2,
            Self::Trio | Self::Side | Self::Strip => 3,
            Self::Quad | Self::Column => 4,
        }
    }
}

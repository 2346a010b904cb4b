//! The solvers that a student can start from.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Starter {
    #[default]
    Random,
    Climber,
    Common,
    Adaptive,
}

impl Starter {
    pub fn source(self) -> &'static str {
        match self {
            Self::Random => include_str!("../../../../www/starters/random.js"),
            Self::Climber => include_str!("../../../../www/starters/climber.js"),
            Self::Common => include_str!("../../../../www/starters/common.js"),
            Self::Adaptive => include_str!("../../../../www/starters/adaptive.js"),
        }
    }
}

/// A script's first line, without the marks of a comment.
pub(crate) fn title(source: &str) -> String {
    const LONGEST: usize = 40;
    let first = source.lines().map(|line| line.trim_matches(['/', '*', ' ', '\t'])).find(|line| !line.is_empty());
    first.unwrap_or("Empty").chars().take(LONGEST).collect()
}

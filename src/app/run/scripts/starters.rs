//! The solvers that a student can start from.

use crate::words::{Phrase, phrase};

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
    pub fn title(self) -> Phrase {
        match self {
            Self::Random => phrase!("lab-starter-random"),
            Self::Climber => phrase!("lab-starter-climber"),
            Self::Common => phrase!("lab-starter-common"),
            Self::Adaptive => phrase!("lab-starter-adaptive"),
        }
    }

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
pub(crate) fn title(source: &str) -> Phrase {
    const LONGEST: usize = 40;
    let first = source.lines().map(|line| line.trim_matches(['/', '*', ' ', '\t'])).find(|line| !line.is_empty());
    first.map_or(phrase!("lab-empty-script"), |line| Phrase::verbatim(line.chars().take(LONGEST).collect::<String>()))
}

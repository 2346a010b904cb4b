//! The keys of a link.

use strum::VariantArray;

/// In the order in which they apply: a later key may depend on an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Key {
    #[strum(serialize = "v")]
    Version,
    Lesson,
    LessonData,
    LessonStep,
    LessonAsLeft,
    Instance,
    Data,
    Algorithm,
    Seed,
    Evaluations,
    Seconds,
    Race,
    Tries,
    Begun,
    Tour,
    Versus,
    Price,
    Cap,
    Pick,
    Rule,
    Earlier,
    At,
    Ant,
    Days,
    LastDay,
    Pile,
    Projects,
    Goals,
    Brush,
    Years,
    Activity,
    Pace,
    Autoplay,
    Embed,
    Keep,
    Panels,
    Beside,
    Enlarge,
    Zoom,
    Controls,
    Theme,
    Lang,
    Show,
    Trail,
    Assignment,
    Script,
    Title,
    Text,
    Question,
}

impl Key {
    /// Whether it is also read from an address's query. The query is the host's too, and a key that a host may have been
    /// using for itself stays the host's. So this list never grows.
    pub fn works_in_query(self) -> bool {
        use Key::*;
        let set_up = [Version, Instance, Data, Algorithm, Seed, Evaluations, Seconds, Race, Tour, Versus, Pick, At];
        let look = [Activity, Pace, Autoplay, Embed, Panels, Controls, Theme, Show];
        let teaching = [Lesson, LessonData, LessonStep, Assignment, Script, Title, Text, Question];
        set_up.contains(&self) || look.contains(&self) || teaching.contains(&self)
    }

    pub fn names() -> Vec<&'static str> {
        Self::VARIANTS.iter().map(|&key| key.into()).collect()
    }

    pub fn names_in_query() -> Vec<&'static str> {
        Self::VARIANTS.iter().filter(|key| key.works_in_query()).map(|&key| key.into()).collect()
    }
}

/// The values of the key `rule`. A picked tour needs none, since `pick` overrules the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(super) enum RuleName {
    Compromise,
    Price,
    Cap,
    Tour,
}

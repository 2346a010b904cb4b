//! A goal in a few characters, as a table's cell and the command line have it.

use crate::Error;
use crate::error::Noun;
use crate::portfolio::{Goal, Measure};
use crate::text::named;
use crate::words::{phrase, quoted};

/// It is parsed from `MEASURE:OUTCOME`, or from `MEASURE:OUTCOME:LIMIT` if the measure has a limit.
///
/// ```
/// use paretour::portfolio::{Goal, Measure};
///
/// assert_eq!("excess:hours:1200".parse(), Ok(Goal::new(Measure::Excess, "hours").with_limit(1200.0)));
/// ```
impl std::str::FromStr for Goal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let malformed = || {
            Error::malformed(phrase!("projects-goal-malformed", goal = quoted(text)))
                .mend(phrase!("projects-goal-malformed-mend"))
        };
        let (measure, rest) = text.split_once(':').ok_or_else(malformed)?;
        let measure: Measure = named(Noun::Measure, &measure.replace('-', "_"))?;
        let (outcome, limit) =
            if measure.has_limit() { rest.rsplit_once(':').ok_or_else(malformed)? } else { (rest, "0") };
        let limit = limit.trim().parse().ok().filter(|limit: &f64| limit.is_finite() && !outcome.is_empty());
        Ok(Self::new(measure, outcome).with_limit(limit.ok_or_else(malformed)?))
    }
}

/// The inverse of parsing. It has neither the goal's name nor its unit.
pub(crate) fn goal_text(goal: &Goal) -> String {
    let measure: &str = goal.measure.into();
    match goal.measure.has_limit() {
        true => format!("{measure}:{}:{}", goal.of, goal.limit),
        false => format!("{measure}:{}", goal.of),
    }
}

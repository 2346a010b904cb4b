//! Numbers as people read and type them, in the language that is being spoken. For files, use [`digits`].
#![cfg_attr(not(feature = "web"), allow(dead_code))]

use super::{Phrase, digits, language, phrase};
use std::fmt::Display;

/// `value` with `decimals` places.
pub(crate) fn fixed(value: f64, decimals: usize) -> Phrase {
    Phrase::number(digits::fixed(value, decimals))
}

/// At most `decimals` places, without trailing zeros.
pub(crate) fn short(value: f64, decimals: usize) -> Phrase {
    Phrase::number(digits::short(value, decimals))
}

/// A cost or a duration, with fewer decimals the larger it is.
pub(crate) fn amount(value: f64) -> Phrase {
    Phrase::number(digits::amount(value))
}

/// A quantity of any size to three digits, or in whole units if it has more.
pub(crate) fn three_digits(value: f64) -> Phrase {
    const MOST_DECIMALS: f64 = 4.0;
    let decimals = 2.0 - libm::log10(value.abs()).floor();
    short(value, decimals.clamp(0.0, MOST_DECIMALS) as usize)
}

/// A number of minutes as a person would say it.
pub(crate) fn minutes(value: f64) -> Phrase {
    Phrase::number(digits::minutes(value))
}

/// A share as a percentage that reads 0% or 100% only when it is.
pub(crate) fn percent(share: f64) -> Phrase {
    match share {
        0.000_001..0.005 => phrase!("number-under", number = percent(0.01)),
        0.995..0.999_999 => phrase!("number-over", number = percent(0.99)),
        _ => phrase!("number-percent", number = fixed(100.0 * share, 0)),
    }
}

/// A large count in brief: 950, 12k, 4.5M, 3.6G.
pub(crate) fn brief(count: f64) -> Phrase {
    let in_units_of = |size: f64| short(count / size, usize::from(count < 100.0 * size));
    // What would round to 1000 of one unit is 1 of the next.
    let reaches = |size: f64| count >= 0.9995 * size;
    if reaches(1e12) {
        phrase!("number-trillions", number = in_units_of(1e12))
    } else if reaches(1e9) {
        phrase!("number-billions", number = in_units_of(1e9))
    } else if reaches(1e6) {
        phrase!("number-millions", number = in_units_of(1e6))
    } else if reaches(1e3) {
        phrase!("number-thousands", number = in_units_of(1e3))
    } else {
        in_units_of(1.0)
    }
}

/// A rough length of time, for estimates.
pub(crate) fn roughly(seconds: f64) -> Phrase {
    const MINUTE: f64 = 60.0;
    const HOUR: f64 = 60.0 * MINUTE;
    const DAY: f64 = 24.0 * HOUR;
    let count = |unit: f64| (seconds / unit).round().max(1.0) as u64;
    let is_several = |unit: f64| seconds >= 1.5 * unit;
    if is_several(DAY) {
        phrase!("duration-days", count = count(DAY))
    } else if is_several(HOUR) {
        phrase!("duration-hours", count = count(HOUR))
    } else if is_several(MINUTE) {
        phrase!("duration-minutes", count = count(MINUTE))
    } else {
        phrase!("duration-seconds", count = count(1.0))
    }
}

/// A number, or its digits, for a text field. It has the language's decimal mark, and no marks between thousands.
pub(crate) fn for_field(number: impl Display) -> String {
    language::spoken().number_style().write_ungrouped(&number.to_string())
}

pub(crate) fn decimal_mark() -> char {
    language::spoken().number_style().decimal_mark
}

/// A number with a decimal point or a decimal comma. One that could have either, like 1.234, has the language's.
pub(crate) fn read_typed(text: &str) -> Option<f64> {
    language::spoken().number_style().read_typed(text)
}

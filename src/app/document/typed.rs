//! Points and commas in what is typed for an instance. Either can be a decimal mark or set thousands apart, and a comma
//! can also separate numbers. What could be read in two ways is refused, unless it is written as the page writes it.

use crate::Error;
use crate::formats::meaning::geography;
use crate::formats::meaning::numbers::{Evidence, evidence};
use crate::words::numbers::decimal_mark;
use crate::words::numbers::for_field;
use crate::words::{phrase, quoted};

/// In km/h, from one like `40,5` or `25 mph`.
pub(crate) fn speed(text: &str) -> Result<f64, Error> {
    let text = with_known_marks(text);
    geography::speed(&text, None, decimal(&text)?)
}

/// The readers of tables know only the point and the comma, so any other decimal mark of a language becomes a point.
pub(crate) fn with_known_marks(text: &str) -> String {
    match decimal_mark() {
        ',' => text.trim().into(),
        mark => text.trim().replace(mark, "."),
    }
}

/// The decimal mark with which to read a number like 1,234 in `text`.
pub(crate) fn decimal(text: &str) -> Result<Option<char>, Error> {
    let own = if decimal_mark() == ',' { ',' } else { '.' };
    for number in numbers_in(text) {
        if let Evidence::Either(mark) = evidence(number)
            && mark != own
        {
            let fraction = for_field(number.replace(mark, "."));
            let whole = number.replace(mark, "");
            let cause = phrase!("edit-unclear-mark", text = quoted(number), fraction = fraction, whole = whole);
            return Err(Error::ambiguous(cause).mend(phrase!("edit-unclear-mark-mend")));
        }
    }
    Ok(Some(own))
}

/// For a cell that takes several numbers. Nothing says which commas of `10,5,20` separate them.
pub(crate) fn check_commas(text: &str) -> Result<(), Error> {
    let Some(number) = numbers_in(text).find(|number| number.matches(',').count() > 1) else { return Ok(()) };
    let cause = phrase!("edit-unclear-commas", text = quoted(number));
    Err(Error::ambiguous(cause).mend(phrase!("edit-unclear-commas-mend")))
}

pub(crate) fn has_comma_between_digits(text: &str) -> bool {
    numbers_in(text).any(|number| number.contains(','))
}

/// Each run of digits, with the points and commas inside it.
fn numbers_in(text: &str) -> impl Iterator<Item = &str> {
    let is_mark = |c: char| c == '.' || c == ',';
    text.split(move |c: char| !c.is_ascii_digit() && !is_mark(c)).map(move |run| run.trim_matches(is_mark))
}

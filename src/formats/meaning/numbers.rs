//! Numbers and clock times as people write them.

use crate::Error;
use crate::pareto::sorted;
use crate::remedy::Remedy;
use crate::words::numbers::fixed;
use crate::words::{Phrase, phrase, quoted};

/// Whether a cell says "nothing here".
pub(crate) fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "—", "na", "n/a", "null", "none"].iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// What a number's own spelling says about its decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    None,
    Decimal(char),
    /// Like 1,234: this mark could be decimal, or could group thousands.
    Either(char),
}

pub(crate) fn evidence(cell: &str) -> Evidence {
    let Some(at) = cell.rfind(['.', ',']) else { return Evidence::None };
    let (before, after) = (cell[..at].trim_start_matches(['+', '-', '−']), &cell[at + 1..]);
    let (mark, other) = if cell[at..].starts_with('.') { ('.', ',') } else { (',', '.') };
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if before.contains(mark) {
        Evidence::Decimal(other)
    } else if after.len() == 3
        && digits(after)
        && (1..=3).contains(&before.len())
        && digits(before)
        && !before.starts_with('0')
    {
        Evidence::Either(mark)
    } else {
        Evidence::Decimal(mark)
    }
}

/// A number. `decimal` is the mark that settles one like 1,234.
pub(crate) fn number(cell: &str, decimal: Option<char>) -> Result<f64, Error> {
    let mark = match (evidence(cell), decimal) {
        (Evidence::Decimal(mark), _) | (Evidence::Either(_), Some(mark)) => mark,
        (Evidence::None, _) => '.',
        (Evidence::Either(mark), None) => {
            let decimal = fixed(number(cell, Some(mark))?, 3);
            let whole = cell.replace(mark, "");
            let error = Error::ambiguous(phrase!(
                "cell-number-ambiguous",
                cell = quoted(cell),
                decimal = decimal,
                whole = whole
            ));
            // Not for translation: a flag of the command line.
            let mend = phrase!("cell-number-ambiguous-mend", flag = Phrase::flag("--decimal point or comma"));
            return Err(error.mend(mend).with_remedies([Remedy::DecimalPoint, Remedy::DecimalComma]));
        }
    };
    let (whole, fraction) = cell.split_once(mark).unwrap_or((cell, ""));
    let mut groups = whole.split(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let mut plain = groups.next().unwrap_or("").to_owned();
    let well_grouped = groups.inspect(|group| plain.push_str(group)).all(|group| group.len() == 3);
    if cell.contains(mark) {
        plain = plain + "." + fraction;
    }
    let value = plain.replace('−', "-").parse().ok().filter(|value: &f64| well_grouped && value.is_finite());
    value.ok_or_else(|| {
        Error::malformed(phrase!("cell-not-a-number", cell = quoted(cell))).mend(phrase!("cell-not-a-number-mend"))
    })
}

/// Minutes after midnight, if the cell is written as a clock time: 9:30, 09:30:00, 9h30, 2:15 PM or 2pm.
pub(crate) fn clock(cell: &str) -> Option<Result<f64, Error>> {
    let text: String = cell.chars().filter(|c| !c.is_whitespace()).collect::<String>().to_ascii_lowercase();
    let half = ["am", "a.m.", "pm", "p.m."]
        .iter()
        .enumerate()
        .find_map(|(index, name)| Some((text.strip_suffix(name)?, index as u32 / 2)));
    if half.is_none() && !text.contains([':', 'h']) {
        return None;
    }
    let minutes = || {
        let digits = half.map_or(text.trim_end_matches("uhr").trim_end_matches('h'), |(digits, _)| digits);
        // Databases write fractions of a second, which are too fine to matter.
        let has_seconds = digits.matches(':').count() == 2;
        let is_fraction =
            |(_, fraction): &(&str, &str)| has_seconds && fraction.bytes().all(|byte| byte.is_ascii_digit());
        let digits = digits.split_once(['.', ',']).filter(is_fraction).map_or(digits, |(whole, _)| whole);
        let mut parts = digits.split(|c| c == ':' || c == 'h' || (c == '.' && half.is_some()));
        let whole = |part: &str| part.parse::<u32>().ok().filter(|_| !part.starts_with('+'));
        let hours = whole(parts.next()?).filter(|&hours| hours < 10_000)?;
        let hours =
            half.map_or(Some(hours), |(_, half)| (1..=12).contains(&hours).then_some(hours % 12 + 12 * half))?;
        let mut sixtieth =
            || parts.next().map_or(Some(0), |part| whole(part).filter(|&value| value < 60 && part.len() == 2));
        let (minutes, seconds) = (sixtieth()?, sixtieth()?);
        parts.next().is_none().then(|| f64::from(60 * hours + minutes) + f64::from(seconds) / 60.0)
    };
    let wrong = || {
        Error::malformed(phrase!("cell-not-a-clock-time", cell = quoted(cell)))
            .mend(phrase!("cell-not-a-clock-time-mend"))
    };
    Some(minutes().ok_or_else(wrong))
}

/// Minutes as a clock time that reads back exactly, if there is one.
pub(crate) fn exact_clock(minutes: f64) -> Option<String> {
    let seconds = (minutes * 60.0).round() as u64;
    let text = format!("{}:{:02}", seconds / 3600, seconds / 60 % 60);
    let text = if seconds.is_multiple_of(60) { text } else { format!("{text}:{:02}", seconds % 60) };
    (clock(&text) == Some(Ok(minutes))).then_some(text)
}

pub(crate) fn flag(cell: &str) -> Option<bool> {
    match cell.to_ascii_lowercase().as_str() {
        "true" | "yes" | "y" | "x" | "1" => Some(true),
        "false" | "no" | "n" | "0" => Some(false),
        _ => None,
    }
}

pub(crate) fn median(values: &[f64]) -> f64 {
    sorted(values).get(values.len() / 2).copied().unwrap_or_default()
}

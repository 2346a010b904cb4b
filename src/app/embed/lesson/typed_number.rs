//! A number as a student types it: with a point or a comma, and perhaps with words around it, like "about 223 minutes".

/// What may stand before a number without changing it.
const HEDGES: [&str; 7] = ["about", "around", "roughly", "ca.", "~", "≈", "="];

/// Units that could be taken for each other. Any other word after a number is passed over, in whatever language.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Seconds,
    Minutes,
    Hours,
    PerCent,
}

impl Unit {
    fn at_start_of(words: &str) -> Option<Self> {
        match words.split_whitespace().next()?.trim_end_matches('.') {
            "s" | "sec" | "secs" | "second" | "seconds" => Some(Self::Seconds),
            "min" | "mins" | "minute" | "minutes" => Some(Self::Minutes),
            "h" | "hr" | "hrs" | "hour" | "hours" => Some(Self::Hours),
            "%" | "percent" => Some(Self::PerCent),
            _ => None,
        }
    }
}

/// Every number that `text` can mean: 1,000 is one in German and a thousand in English. There is none if it names
/// another unit than the one asked for.
pub(crate) fn readings(text: &str, asked_unit: &str) -> Vec<f64> {
    let text = text.to_lowercase().replace('−', "-");
    let asked_unit = asked_unit.to_lowercase();
    // The unit goes first, since it may have a digit of its own.
    let text = text.trim().strip_suffix(&asked_unit).unwrap_or(&text).trim();
    let text = HEDGES.iter().find_map(|hedge| text.strip_prefix(hedge)).unwrap_or(text).trim();
    let Some(last_digit) = text.rfind(|c: char| c.is_ascii_digit()) else { return Vec::new() };
    let (figures, words) = text.split_at(last_digit + 1);
    match (Unit::at_start_of(words), Unit::at_start_of(&asked_unit)) {
        (Some(given), Some(asked)) if given != asked => Vec::new(),
        _ => [with_thousands_apart(figures), with_decimal_comma(figures)].into_iter().flatten().collect(),
    }
}

fn with_thousands_apart(figures: &str) -> Option<f64> {
    let has_three_digits = |group: &str| group.split('.').next().is_some_and(|digits| digits.len() == 3);
    let is_grouped = figures.split([',', ' ']).skip(1).all(has_three_digits);
    finite(&figures.replace([',', ' '], "")).filter(|_| is_grouped)
}

fn with_decimal_comma(figures: &str) -> Option<f64> {
    finite(&figures.replace(',', "."))
}

fn finite(figures: &str) -> Option<f64> {
    figures.parse().ok().filter(|value: &f64| value.is_finite())
}

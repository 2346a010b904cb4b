//! A number as a student types it: with a point or a comma, and perhaps with words around it, like "about 223 minutes".

use crate::words::numbers::read_typed;

/// What may stand before a number without changing it.
// Not for translation: students' words are recognised in every language at once.
const HEDGES: [&[&str]; 4] = [
    &["~", "≈", "="],
    &["about", "around", "roughly"],
    &["etwa", "ungefähr", "rund", "circa", "zirka", "ca.", "ca"],
    &["unos", "unas", "un", "el", "aproximadamente", "aprox.", "aprox", "alrededor de", "alrededor del", "cerca de"],
];

/// Units that could be taken for each other. Any other word after a number is passed over, in whatever language.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Seconds,
    Minutes,
    Hours,
    PerCent,
}

impl Unit {
    // Not for translation: students' words are recognised in every language at once.
    fn at_start_of(words: &str) -> Option<Self> {
        let words = words.replace("per cent", "%").replace("por ciento", "%");
        match words.split_whitespace().next()?.trim_end_matches('.') {
            "s" | "sec" | "secs" | "second" | "seconds" => Some(Self::Seconds),
            "sek" | "sekunde" | "sekunden" | "seg" | "segundo" | "segundos" => Some(Self::Seconds),
            "min" | "mins" | "minute" | "minutes" | "minuten" | "minuto" | "minutos" => Some(Self::Minutes),
            "h" | "hr" | "hrs" | "hour" | "hours" | "std" | "stunde" | "stunden" | "hora" | "horas" => {
                Some(Self::Hours)
            }
            "%" | "percent" | "prozent" => Some(Self::PerCent),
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
    let text = without_hedge(text);
    let Some(last_digit) = text.rfind(|c: char| c.is_ascii_digit()) else { return Vec::new() };
    let (figures, words) = text.split_at(last_digit + 1);
    match (Unit::at_start_of(words), Unit::at_start_of(&asked_unit)) {
        (Some(given), Some(asked)) if given != asked => Vec::new(),
        _ => [read_typed(figures), read_typed(&with_marks_swapped(figures))].into_iter().flatten().collect(),
    }
}

/// One hedge may start another, so the longest goes.
fn without_hedge(text: &str) -> &str {
    let rests = HEDGES.into_iter().flatten().filter_map(|hedge| text.strip_prefix(hedge));
    rests.min_by_key(|rest| rest.len()).unwrap_or(text).trim()
}

fn with_marks_swapped(figures: &str) -> String {
    let swap = |character| match character {
        '.' => ',',
        ',' => '.',
        other => other,
    };
    figures.chars().map(swap).collect()
}

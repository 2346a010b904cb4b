//! Rounded numbers as files have them: with a decimal point, in no language. For the screen, use [`numbers`](super::numbers).

/// More decimals than this tell no two costs apart.
const MOST_DECIMALS: usize = 20;

/// `value` with `decimals` places, and never a minus on zero.
pub(crate) fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(rest) if rest.bytes().all(|byte| matches!(byte, b'0' | b'.')) => rest.into(),
        _ => text,
    }
}

/// A cost or a duration, with fewer decimals the larger it is.
pub(crate) fn amount(value: f64) -> String {
    match value.abs() {
        1000.0.. => fixed(value, 0),
        100.0.. => fixed(value, 1),
        0.0005..0.1 => fixed(value, 3),
        _ => fixed(value, 2),
    }
}

/// The decimals that a column of a front needs so that no row looks beaten by its neighbour, if `plain` shows too few.
pub(crate) fn decimals_to_tell_apart(column: &[f64], plain: impl Fn(f64) -> String) -> Option<usize> {
    let are_told_apart = |print: &dyn Fn(f64) -> String| {
        let seen = |value: f64| print(value).parse::<f64>().ok();
        column.windows(2).all(|pair| pair[0] == pair[1] || seen(pair[0]) != seen(pair[1]))
    };
    if are_told_apart(&plain) {
        return None;
    }
    let shown = |value: &f64| plain(*value).split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let least = column.iter().map(shown).max().unwrap_or(0);
    (least..=MOST_DECIMALS).find(|&decimals| are_told_apart(&|value| fixed(value, decimals)))
}

/// Minutes as a person would say them: whole from ten up, and with one decimal below that.
pub(crate) fn minutes(value: f64) -> String {
    match value.abs() {
        10.0.. => fixed(value, 0),
        0.1.. => short(value, 1),
        _ => short(value, 2),
    }
}

/// At most `decimals` places, without trailing zeros.
pub(crate) fn short(value: f64, decimals: usize) -> String {
    let text = fixed(value, decimals);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

//! Names and numbers as they are typed, and users' text made safe for wherever it is written.

use crate::Error;
use crate::error::Noun;
use crate::words::{numbers, phrase, quoted};

/// 10 to the power of `exponent`.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn power_of_ten(exponent: f64) -> f64 {
    libm::exp10(exponent)
}

/// Minutes after midnight as `9:05`. Hours run on past 24.
pub(crate) fn clock_time(minutes: f64) -> String {
    let whole = minutes.abs().round() as u64;
    format!("{}{}:{:02}", if minutes <= -0.5 { "-" } else { "" }, whole / 60, whole % 60)
}

/// The choice of kind `T` that has this name. Letter case and surrounding spaces make no difference.
pub(crate) fn named<T>(kind: Noun, name: &str) -> Result<T, Error>
where
    T: strum::VariantArray + Copy + Into<&'static str>,
{
    let names: Vec<&str> = T::VARIANTS.iter().map(|&choice| choice.into()).collect();
    let found = names.iter().position(|known| known.eq_ignore_ascii_case(name.trim()));
    found.map(|index| T::VARIANTS[index]).ok_or_else(|| Error::unknown(kind, name, &names))
}

/// A number as it is typed into a field, with a decimal point or a decimal comma.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn typed_number(text: &str) -> Result<f64, Error> {
    numbers::read_typed(text).ok_or_else(|| not_a_number(text).mend(phrase!("number-write-like", example = 0.5)))
}

/// A number as it is written in a link, whatever the language.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn number_in_link(text: &str) -> Result<f64, Error> {
    let value = text.trim().parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| not_a_number(text).mend(phrase!("number-write-like", example = "0.5")))
}

fn not_a_number(text: &str) -> Error {
    Error::malformed(phrase!("number-malformed", text = quoted(text)))
}

/// A tour's customers, with `between` them.
pub(crate) fn tour(tour: &[u16], between: &str) -> String {
    tour.iter().map(u16::to_string).collect::<Vec<_>>().join(between)
}

/// Text for HTML or SVG, as content or as an attribute's value.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn markup(text: &str) -> String {
    escape(text, &|c| match c {
        '&' => Some("&amp;"),
        '<' => Some("&lt;"),
        '>' => Some("&gt;"),
        '"' => Some("&quot;"),
        '\'' => Some("&#39;"),
        '\u{fffe}' | '\u{ffff}' => Some(" "),
        _ => None,
    })
}

/// Text for a LaTeX table cell.
pub(crate) fn latex(text: &str) -> String {
    let escaped = escape(text, &|c| {
        Some(match c {
            '"' => r"\texttt{\char34}",
            '`' => r"\textasciigrave{}",
            '\\' => r"\textbackslash{}",
            '~' => r"\textasciitilde{}",
            '^' => r"\textasciicircum{}",
            '<' => r"\textless{}",
            '>' => r"\textgreater{}",
            '|' => r"\textbar{}",
            '&' => r"\&",
            '%' => r"\%",
            '$' => r"\$",
            '#' => r"\#",
            '_' => r"\_",
            '{' => r"\{",
            '}' => r"\}",
            // At the start of a row, these would be taken as options of the line break before.
            '[' => "{[}",
            '*' => "{*}",
            _ => return None,
        })
    });
    // TeX would join two of these into another character.
    let mut parted = String::new();
    for c in escaped.chars() {
        if matches!(c, '-' | '\'' | ',') && parted.ends_with(c) {
            parted.push_str("{}");
        }
        parted.push(c);
    }
    parted
}

/// Text for a Markdown table cell.
pub(crate) fn markdown(text: &str) -> String {
    let guard = |c: char| r"\`*_[]<>|&~$!#".contains(c).then_some('\\').into_iter().chain([c]);
    crate::error::printable(text).flat_map(guard).collect()
}

fn escape(text: &str, replacement: &dyn Fn(char) -> Option<&'static str>) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in crate::error::printable(text) {
        match replacement(c) {
            Some(replacement) => escaped.push_str(replacement),
            None => escaped.push(c),
        }
    }
    escaped
}

/// Whether a spreadsheet could run this text, or a reader would trim it. Leading apostrophes do not count, so that a
/// guard can be told from text that merely looks guarded.
fn needs_guard(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@']) || bare.trim() != bare
}

/// Text as a CSV cell that a spreadsheet shows and does not run.
pub(crate) fn csv_cell(text: &str) -> String {
    let guard = if needs_guard(text) { "'" } else { "" };
    if guard.is_empty() && !text.contains([',', ';', '\t', '|', '"', '\n', '\r']) {
        return text.into();
    }
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// The inverse of [`csv_cell`]'s guard. Unguarded text is trimmed.
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(cell.trim())
}

/// Rows of finished cells as a CSV file. Excel needs the byte-order mark to read anything but ASCII.
pub(crate) fn csv(rows: &[Vec<String>]) -> String {
    let text: String = rows.iter().map(|row| row.join(",") + "\n").collect();
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// Rows as columns of plain text: the first aligned left, the others right.
pub(crate) fn columns(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let cell = |(column, cell): (usize, &String)| {
        let (cell, padding) =
            (crate::error::printable(cell).collect::<String>(), widths[column] - cell.chars().count());
        if column == 0 { cell + &" ".repeat(padding) } else { " ".repeat(padding + 2) + &cell }
    };
    rows.iter().map(|row| row.iter().enumerate().map(cell).collect::<String>().trim_end().to_owned() + "\n").collect()
}

//! Markup from plain text, which is escaped here.

use crate::text::markup;

pub(crate) fn option(value: impl ToString, label: &str) -> String {
    format!("<option value=\"{}\">{}</option>", markup(&value.to_string()), markup(label))
}

/// Nothing, if there are no `options`.
pub(crate) fn option_group(label: &str, options: String) -> String {
    if options.is_empty() { options } else { format!("<optgroup label=\"{}\">{options}</optgroup>", markup(label)) }
}

/// A table's head and body. The first row and the first column are headings.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    table_with(rows, |_, _, text| markup(text))
}

/// The same, where `cell` makes the markup for the text in a row of the body and a column.
pub(crate) fn table_with(rows: &[Vec<String>], cell: impl Fn(usize, usize, &str) -> String) -> String {
    let Some((head, body)) = rows.split_first() else { return String::new() };
    let heading = |scope: &str, text: &str| format!("<th scope=\"{scope}\">{}</th>", markup(text));
    let row = |(row, cells): (usize, &Vec<String>)| {
        let values = cells.iter().enumerate().skip(1);
        let values: String = values.map(|(column, text)| format!("<td>{}</td>", cell(row, column, text))).collect();
        format!("<tr>{}{values}</tr>", heading("row", &cells[0]))
    };
    let head: String = head.iter().map(|text| heading("col", text)).collect();
    format!("<thead><tr>{head}</tr></thead><tbody>{}</tbody>", body.iter().enumerate().map(row).collect::<String>())
}

pub(crate) fn paragraphs(lines: &[String]) -> String {
    lines.iter().map(|line| format!("<p>{}</p>", markup(line))).collect()
}

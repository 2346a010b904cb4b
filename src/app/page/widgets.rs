//! Pieces of markup that many places use. `html!` escapes all text; only a `Markup` goes in as it is.

use super::id::{Element, Id};
use super::panel::Panel;
use super::verb::Action;
use crate::run::Parameter;
use crate::views::scene::Scene;
use crate::views::svg::svg;
use maud::{Markup, PreEscaped, html};
use std::fmt::Display;

pub(crate) fn button(id: impl Element, action: impl Into<Action>, label: impl Display) -> Markup {
    html! { button type="button" id=(id) data-do=(action.into()) { (label) } }
}

/// A button that the page never changes, and so needs no id.
pub(crate) fn plain_button(action: impl Into<Action>, label: impl Display) -> Markup {
    html! { button type="button" data-do=(action.into()) { (label) } }
}

pub(crate) fn panel(panel: Panel, content: Markup) -> Markup {
    html! { section id=(Id::Panel(panel)) hidden { (content) } }
}

/// A line in a panel: the label, the control that has this id, and perhaps a note under both.
pub(crate) fn field(id: impl Element, label: impl Display, control: Markup) -> Markup {
    html! { div.field { label for=(id) { (label) } (control) } }
}

pub(crate) fn number_input(id: impl Element, action: impl Into<Action>) -> Markup {
    html! { input type="text" inputmode="decimal" id=(id) data-set=(action.into()); }
}

pub(crate) fn parameter_field(parameter: &Parameter, id: impl Element, action: Action) -> Markup {
    html! {
        div.field {
            label for=(id) { (parameter.title()) " " var { (parameter.symbol) } }
            input type="text" inputmode="decimal" id=(id) data-set=(action) aria-describedby={ "help-" (id) };
            small id={ "help-" (id) } { (parameter.about()) }
        }
    }
}

pub(crate) fn option(value: impl Display, label: impl Display) -> Markup {
    html! { option value=(value) { (label) } }
}

/// Nothing, if there are no `options`.
pub(crate) fn option_group(label: impl Display, options: Markup) -> Markup {
    html! { @if !options.0.is_empty() { optgroup label=(label) { (options) } } }
}

pub(crate) fn joined(pieces: impl IntoIterator<Item = Markup>) -> Markup {
    html! { @for piece in pieces { (piece) } }
}

/// A table's head and body. The first row and the first column are headings.
pub(crate) fn table(rows: &[Vec<String>]) -> Markup {
    table_with(rows, |_, _, text| html! { (text) })
}

/// The same, where `cell` makes the markup for the text in a row of the body and a column.
pub(crate) fn table_with(rows: &[Vec<String>], cell: impl Fn(usize, usize, &str) -> Markup) -> Markup {
    let Some((head, body)) = rows.split_first() else { return html! {} };
    html! {
        thead { tr { @for text in head { th scope="col" { (text) } } } }
        tbody {
            @for (row, cells) in body.iter().enumerate() {
                tr {
                    th scope="row" { (cells[0]) }
                    @for (column, text) in cells.iter().enumerate().skip(1) { td { (cell(row, column, text)) } }
                }
            }
        }
    }
}

pub(crate) fn paragraphs(lines: &[impl Display]) -> Markup {
    html! { @for line in lines { p { (line) } } }
}

/// The writer of SVG escapes a scene's text itself.
pub(crate) fn drawing(scene: &Scene) -> Markup {
    PreEscaped(svg(scene))
}

//! The reference beside the editor: what a script can call.

use crate::run::tape::{MOST_KEPT, MOST_LOG_LINES};
use crate::words::{Phrase, phrase};
use maud::{Markup, html};
use std::fmt::Display;

/// A message has no markup, so a variable that needs some stands between two of these. It is a private-use character.
const MARK: char = '\u{e000}';

pub(super) fn reference() -> Markup {
    // Not for translation: code.
    let search = marked("function* search(problem)");
    let introduction = phrase!("lab-reference-introduction", search = search, yield_keyword = marked("yield"));
    let log = phrase!("lab-reference-log", log = marked("console.log"), lines = MOST_LOG_LINES);
    let keys = phrase!(
        "lab-reference-keys",
        control = marked(phrase!("lab-key-control")),
        enter = marked(phrase!("lab-key-enter")),
        escape = marked(phrase!("lab-key-escape")),
    );
    html! {
        h2 id="reference-title" { (with_code(&phrase!("lab-reference-title", problem = marked("problem")))) }
        p { (with_code(&introduction)) }
        dl {
            @for (names, meaning) in entries() {
                div { dt { (names) } " " dd { (with_code(&meaning)) } }
            }
        }
        p { (with_code(&log)) " " (with_keys(&keys)) }
    }
}

// Not for translation: names in code.
fn entries() -> [(&'static str, Phrase); 10] {
    let costs = marked(phrase!("lab-reference-costs"));
    let member = marked("{tour, estimates}");
    [
        ("randomTour(), random(), below(n)", phrase!("lab-reference-random", random = marked("Math.random"))),
        ("estimate(tour, n)", phrase!("lab-reference-estimate", costs = costs)),
        ("draw(n)", phrase!("lab-reference-draw")),
        ("simulate(tour, sample)", phrase!("lab-reference-simulate")),
        ("offer(tour, estimates)", phrase!("lab-reference-offer")),
        ("archive(), clear()", phrase!("lab-reference-archive", member = member, most = MOST_KEPT)),
        ("customers, instance", phrase!("lab-reference-instance")),
        ("drive(from, to)", phrase!("lab-reference-drive")),
        ("left, progress", phrase!("lab-reference-budget")),
        ("say(text)", phrase!("lab-reference-say")),
    ]
}

fn marked(text: impl Display) -> String {
    format!("{MARK}{text}{MARK}")
}

fn with_code(message: &Phrase) -> Markup {
    with_marked(message, |text| html! { code { (text) } })
}

fn with_keys(message: &Phrase) -> Markup {
    with_marked(message, |text| html! { kbd { (text) } })
}

/// The message, with the markup that `wrap` makes for each of its [`marked`] variables.
fn with_marked(message: &Phrase, wrap: fn(&str) -> Markup) -> Markup {
    let text = message.to_string();
    html! {
        @for (index, piece) in text.split(MARK).enumerate() {
            @if index.is_multiple_of(2) { (piece) } @else { (wrap(piece)) }
        }
    }
}

//! The English messages. They are part of the program, since every other language falls back on them.

use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, PatternElement};
use std::sync::{Arc, LazyLock};

macro_rules! files {
    ($($name:literal),+ $(,)?) => {
        &[$(include_str!(concat!("../../locales/en/", $name, ".ftl"))),+]
    };
}

const OF_THE_LIBRARY: &[&str] =
    files!["common", "files", "tables", "tours", "solvers", "studies", "portfolios", "portfolio-files"];

#[cfg(any(test, feature = "web"))]
const OF_THE_PAGE: &[&str] = files![
    "page",
    "shell",
    "languages",
    "try-it",
    "watch",
    "compare",
    "plan",
    "lab",
    "charts",
    "documents",
    "sharing",
    "portfolio-charts",
    "portfolio-page",
    "portfolio-editor",
    "teaching",
    "course"
];
#[cfg(not(any(test, feature = "web")))]
const OF_THE_PAGE: &[&str] = &[];

static MESSAGES: LazyLock<Arc<FluentResource>> = LazyLock::new(|| {
    Arc::new(FluentResource::try_new(english_source()).expect("the tests have parsed the English messages"))
});

/// All the files as one text.
pub(crate) fn english_source() -> String {
    [OF_THE_LIBRARY, OF_THE_PAGE].concat().join("\n")
}

pub(super) fn messages() -> Arc<FluentResource> {
    MESSAGES.clone()
}

/// The message with this id, if it is one line of plain text.
pub(super) fn plain_text(id: &str) -> Option<&'static str> {
    let text_of = |entry: &'static Entry<&'static str>| match entry {
        Entry::Message(found) if found.id.name == id => match found.value.as_ref()?.elements[..] {
            [PatternElement::TextElement { value }] => Some(value),
            _ => None,
        },
        _ => None,
    };
    MESSAGES.entries().find_map(text_of)
}

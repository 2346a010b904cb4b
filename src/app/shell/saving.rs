//! What the page says of whether the user's work is saved.

use super::controls;
use super::showing::Showing;
use crate::app::document::current::Source;
use crate::app::document::storage::store::Standing;
use crate::app::page::id::Id;
use crate::app::page::message::{Message, Operation};
use crate::app::page::screen::Screen;

pub(crate) fn in_words(standing: Standing) -> &'static str {
    match standing {
        Standing::Saved => "Saved in this browser",
        Standing::Saving => "Saving…",
        Standing::NoStorage => "Not saved: nothing is kept here",
        Standing::NoRoom => "Not saved: the browser is full",
        Standing::Absent => "Not saved: forgotten in another tab",
    }
}

fn edits_day(operation: &Operation) -> bool {
    matches!(controls::meaning(&operation.action, &operation.value), Ok(Message::Editor(_)))
}

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let source = &page.document.version().source;
    let standing = page.document.version().key().map(|key| page.storage.standing_of(key));
    let is_failing = standing.is_some_and(|standing| !matches!(standing, Standing::Saved | Standing::Saving));
    let has_refused_text = page.fields.refused().any(edits_day);
    let words = match standing {
        Some(standing) if is_failing => in_words(standing),
        _ if has_refused_text => "Not saved: the entry that is marked in the table",
        _ if page.fields.typing().is_some_and(edits_day) => "Not saved until you leave the field",
        Some(standing) => in_words(standing),
        None if *source == Source::Supplied && !page.stage.look().embed => "Not saved until you edit it",
        None => "",
    };
    screen.show(Id::Saved, !words.is_empty());
    screen.flag(Id::Saved, "data-risk", is_failing || has_refused_text);
    screen.text(Id::SavedText, words);
    screen.show(Id::SaveNow, is_failing || *source == Source::Supplied);
}

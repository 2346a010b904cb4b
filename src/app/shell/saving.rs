//! What the page says of whether the user's work is saved.

use super::fields::Fields;
use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::document::current::{Document, Source};
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::Standing;
use crate::app::page::activity::PlacePress;
use crate::app::page::id::Id;
use crate::app::page::operation::Operation;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::words::{Phrase, phrase};

/// What the note reads.
pub(super) struct Saving<'a> {
    document: &'a Document,
    stage: &'a Stage,
    storage: &'a Storage,
    fields: &'a Fields,
    activities: &'a Activities,
}

impl<'a> Saving<'a> {
    pub fn new(layers: Layers<'a>, fields: &'a Fields, activities: &'a Activities) -> Self {
        Self {
            document: &layers.documents.document,
            stage: &layers.page.stage,
            storage: &layers.documents.storage,
            fields,
            activities,
        }
    }
}

pub(super) fn show(page: &Saving, screen: &mut Screen) {
    let edits_instance = |operation: &Operation| {
        let mut editors = page
            .activities
            .descriptors(page.document.problem())
            .filter(|(_, descriptor)| descriptor.needs().places == PlacePress::Edit);
        editors.any(|(_, descriptor)| descriptor.interpret(operation).is_some())
    };
    let source = &page.document.version().source;
    let standing = page.document.version().key().map(|key| page.storage.standing_of(key));
    let is_failing = standing.is_some_and(|standing| !matches!(standing, Standing::Saved | Standing::Saving));
    let has_refused_text = page.fields.refused().any(edits_instance);
    let words = match standing {
        Some(standing) if is_failing => standing.phrase(),
        _ if has_refused_text => phrase!("saving-refused"),
        _ if page.fields.typing().is_some_and(edits_instance) => phrase!("saving-typing"),
        Some(standing) => standing.phrase(),
        None if *source == Source::Supplied && !page.stage.look().embed => phrase!("saving-supplied"),
        None => Phrase::NOTHING,
    };
    screen.show(Id::Saved, !words.is_nothing());
    screen.flag(Id::Saved, "data-risk", is_failing || has_refused_text);
    screen.text(Id::SavedText, words);
    screen.show(Id::SaveNow, is_failing || *source == Source::Supplied);
}

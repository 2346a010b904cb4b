//! The parts of this layer, and the messages that they take.

use super::current::{Document, DocumentMessage};
use super::import::{ImportContext, Importer};
use super::storage::Storage;
use super::storage::store::Store;
use crate::Error;
use crate::app::page::forms::Forms;
use crate::app::page::message::{Delivery, Sendable};
use crate::app::page::turn::Turn;

/// News: the instance may be another than it was.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InstanceChanged {
    /// If the user went to it from another instance, how many customers or projects that one had.
    pub size_left_behind: Option<usize>,
}

impl Sendable for InstanceChanged {}

pub(crate) struct DocumentParts {
    pub document: Document,
    pub storage: Storage,
    pub importer: Importer,
}

impl DocumentParts {
    pub fn new(store: Store) -> Self {
        Self { document: Document::default(), storage: Storage::new(store), importer: Importer::default() }
    }

    pub fn handle(&mut self, delivery: &mut Delivery, forms: &Forms, turn: &mut Turn) -> Result<(), Error> {
        let Self { document, storage, importer } = self;
        if let Some(message) = delivery.take() {
            let is_users =
                matches!(message, DocumentMessage::Revisit(_) | DocumentMessage::Undo | DocumentMessage::Redo);
            let size_left_behind = is_users.then(|| document.size());
            document.update(message, turn)?;
            turn.send(InstanceChanged { size_left_behind });
        }
        if let Some(message) = delivery.take() {
            storage.update(message, document, turn)?;
        }
        if let Some(message) = delivery.take() {
            importer.update(message, ImportContext { forms, document, storage }, turn)?;
        }
        Ok(())
    }

    pub fn follow(&mut self) {
        self.storage.follow(&self.document);
    }
}

//! The instance on the page: undo, storage and import.

pub(crate) mod current;
pub(crate) mod editing;
pub(crate) mod entry;
pub(crate) mod goal_edits;
pub(crate) mod goal_form;
pub(crate) mod import;
pub(crate) mod import_preview;
pub(crate) mod instance_key;
pub(crate) mod instance_menu;
pub(crate) mod merge;
pub(crate) mod packing;
pub(crate) mod parts;
mod project_preview;
pub(crate) mod storage;
pub(crate) mod tour_document;
pub(crate) mod typed;
pub(crate) mod verbs;

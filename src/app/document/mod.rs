//! The instance on the page: undo, storage and import.

pub(crate) mod current;
pub(crate) mod entry;
pub(crate) mod import;
pub(crate) mod merge;
pub(crate) mod storage;

//! Changing the instance.

pub(crate) mod editor;
pub(crate) mod table;

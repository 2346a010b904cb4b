//! What the page knows and does. Messages come in, effects go out, and nothing here knows a browser.
//!
//! The folders are layers. From the top they are `shell`, `activities`, `embed`, `pictures`, `run`, `language`,
//! `document` and `page`, and imports only point down. A part changes a lower one by sending it a message, and tells a higher one by
//! sending news. `shell/parts.rs` has the order in which all of them are dealt with.

pub(crate) mod activities;
pub(crate) mod document;
pub(crate) mod embed;
pub(crate) mod language;
pub(crate) mod page;
pub(crate) mod pictures;
pub(crate) mod run;
pub(crate) mod shell;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

//! What the page knows and does. Messages come in, effects go out, and nothing here knows a browser.
//!
//! Each part owns its state, and borrows what it reads of the others. [`router`] alone can reach them all. A part that
//! wants another changed sends it a message; one that depends on another has a `follow` method, which the router calls
//! after every message.

pub(crate) mod activities;
pub(crate) mod document;
pub(crate) mod embed;
pub(crate) mod page;
pub(crate) mod pictures;
pub(crate) mod run;
pub(crate) mod shell;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

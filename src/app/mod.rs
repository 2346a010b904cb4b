//! What the page knows and does. Messages come in, effects go out, and nothing here knows a browser.
//!
//! Each part owns its state, and borrows what it reads of the others. [`router`] alone can reach them all. A part that
//! wants another changed sends it a message; one that depends on another has a `follow` method, which the router calls
//! after every message.

pub(crate) mod activity;
mod address;
pub(crate) mod axes;
pub(crate) mod calls;
mod choice;
pub(crate) mod clip;
mod cloud;
mod controls;
mod days;
pub(crate) mod deck;
mod default_solver;
pub(crate) mod display;
mod document;
mod editor;
pub(crate) mod effect;
pub(crate) mod exports;
pub(crate) mod fields;
mod forms;
mod fronts;
mod herald;
pub(crate) mod import;
mod job;
pub(crate) mod keys;
pub(crate) mod lab;
mod lane;
pub(crate) mod lesson;
mod limits;
pub(crate) mod link;
mod made_for;
pub(crate) mod message;
pub(crate) mod notices;
mod paddock;
mod plan;
pub(crate) mod pointer;
pub(crate) mod router;
mod scores;
mod session;
pub(crate) mod stage;
pub(crate) mod storage;
mod study;
pub(crate) mod surroundings;
mod truth;
mod turn;
mod walker;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

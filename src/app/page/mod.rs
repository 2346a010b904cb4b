//! What every part of the page works with: messages, effects, the screen, and how the page is arranged.

pub(crate) mod activity;
pub(crate) mod effect;
pub(crate) mod forms;
pub(crate) mod html;
pub(crate) mod id;
pub(crate) mod limits;
pub(crate) mod look;
pub(crate) mod made_for;
pub(crate) mod message;
pub(crate) mod screen;
pub(crate) mod stage;
pub(crate) mod turn;

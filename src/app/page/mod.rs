//! What every part of the page works with: messages, effects, the screen, and how the page is arranged.

pub(crate) mod activity;
pub(crate) mod effect;
pub(crate) mod forms;
pub(crate) mod hosting;
pub(crate) mod id;
pub(crate) mod key_press;
pub(crate) mod limits;
pub(crate) mod look;
pub(crate) mod made_for;
pub(crate) mod message;
pub(crate) mod notice;
pub(crate) mod operation;
pub(crate) mod panel;
pub(crate) mod parts;
pub(crate) mod pattern;
pub(crate) mod screen;
pub(crate) mod stage;
pub(crate) mod turn;
pub(crate) mod verb;
pub(crate) mod verbs;
pub(crate) mod view;
pub(crate) mod way;
pub(crate) mod widgets;

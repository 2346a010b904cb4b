//! Routes messages, and draws the page's frame.

pub(crate) mod app;
pub(crate) mod arrangement;
pub(crate) mod bar;
pub(crate) mod caption;
pub(crate) mod clip_frame;
pub(crate) mod events;
pub(crate) mod fields;
pub(crate) mod frame;
pub(crate) mod keys;
pub(crate) mod messages;
pub(crate) mod navigation;
pub(crate) mod notices;
pub(crate) mod output;
pub(crate) mod panels;
pub(crate) mod parts;
pub(crate) mod redraw_schedule;
pub(crate) mod saving;
pub(crate) mod status;
pub(crate) mod toolbar;
pub(crate) mod verbs;

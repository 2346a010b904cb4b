//! Routes messages, and draws the page's frame.

pub(crate) mod bar;
pub(crate) mod caption;
pub(crate) mod clip_frame;
pub(crate) mod controls;
pub(crate) mod fields;
pub(crate) mod frame;
pub(crate) mod keys;
pub(crate) mod layout;
pub(crate) mod notices;
pub(crate) mod panels;
pub(crate) mod rota;
pub(crate) mod router;
pub(crate) mod saving;
pub(crate) mod showing;
pub(crate) mod singles;
pub(crate) mod toolbar;

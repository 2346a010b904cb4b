//! The lesson that is open, over whichever activity its step sets up.

pub(crate) mod list;
pub(crate) mod quiz;
pub(crate) mod solve;
pub(crate) mod step;
pub(crate) mod work;

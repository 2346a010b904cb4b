//! The work that the page hands off: what is said, who does it, and how it is sliced. Nothing here knows a browser.

mod chronicle;
pub(crate) mod desk;
#[cfg(test)]
mod draws_tests;
pub(crate) mod host;
mod journey;
mod lane;
pub(crate) mod pool;
pub(crate) mod protocol;
mod race;
pub(crate) mod sandboxes;

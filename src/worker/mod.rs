//! The work that the page hands off: what is said, who does it, and how it is sliced. Nothing here knows a browser.

mod command;
#[cfg(test)]
mod draws_tests;
pub(crate) mod host;
mod lane;
mod milestones;
pub(crate) mod pool;
pub(crate) mod protocol;
mod run_group;
pub(crate) mod sandboxes;
pub(crate) mod script_api;
mod seek;

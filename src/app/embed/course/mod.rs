//! The lessons at hand, the student's progress in them, and course systems.

pub(crate) mod catalogue;
mod demo;
pub(crate) mod package;
pub(crate) mod progress;
pub(crate) mod record;
pub(crate) mod scorm;
pub(crate) mod template;

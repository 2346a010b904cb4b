//! The things that one can do on the page.

pub(crate) mod choose;
pub(crate) mod edit;
pub(crate) mod lab;
pub(crate) mod lessons;
pub(crate) mod race;
pub(crate) mod study;

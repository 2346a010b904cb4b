//! The pictures that only a portfolio has.

pub(crate) mod outcomes;
pub(crate) mod projects;
pub(crate) mod topics;

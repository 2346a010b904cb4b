//! The pictures that only a tour has. They use the shared views' parts, and no shared view uses them.

pub(crate) mod density;
pub(crate) mod map;
pub(crate) mod timeline;

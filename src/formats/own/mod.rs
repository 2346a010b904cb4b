//! Paretour's own formats, read and written.

#[cfg(any(test, feature = "web"))]
pub(crate) mod compact;
pub(crate) mod instance_json;
pub(crate) mod result_json;

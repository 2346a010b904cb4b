//! Paretour's own formats, read and written.

pub(crate) mod any_json;
#[cfg(any(test, feature = "web"))]
pub(crate) mod compact;
mod distribution_json;
pub(crate) mod instance_json;
mod portfolio_json;
pub(crate) mod result_json;

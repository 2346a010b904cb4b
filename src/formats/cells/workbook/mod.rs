//! Excel's and OpenDocument's workbooks, turned into plain sheets of text.
//!
//! The code that unpacks them is large, so on the page it is a module of its own, which is fetched when it is needed.

#[cfg(feature = "workbooks")]
mod formatting;
#[cfg(feature = "workbooks")]
mod grid;
#[cfg(feature = "workbooks")]
mod ods;
pub(crate) mod sheet;
#[cfg(feature = "workbooks")]
mod unpack;
#[cfg(feature = "workbooks")]
mod xlsx;

#[cfg(feature = "workbooks")]
pub(crate) use unpack::unpack;

pub(crate) use sheet::{Sheet, Workbook};

/// Both kinds are zip archives.
pub(crate) fn looks_like(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

#[cfg(not(feature = "workbooks"))]
pub(crate) fn unpack(_: &[u8]) -> Result<Workbook, sheet::Unreadable> {
    Err(sheet::Unreadable::Unsupported)
}

//! Long texts, made small enough for a link.

use crate::Error;
use crate::app::page::limits::Limit;
use crate::formats::MOST_BYTES;
use crate::words::phrase;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

/// The most characters of instance in a link. Firefox opens no address over 2²⁰, and Chromium none over 2²¹.
const MOST_PACKED: usize = 1_000_000;

const COMPRESSION_LEVEL: u8 = 6;

/// An instance's compact text or a lesson's file, deflated, in URL-safe Base64. `None` if a link with it would not open.
pub(crate) fn pack(text: &str) -> Option<String> {
    (text.len() <= MOST_BYTES).then(|| deflated(text)).filter(|packed| packed.len() <= MOST_PACKED)
}

pub(crate) fn deflated(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL))
}

/// The text that [`pack`] was given. Unpacking stops as soon as it passes the `limit`.
pub(crate) fn unpack(data: &str, limit: &Limit) -> Result<String, Error> {
    let damaged = || Error::new(phrase!("packed-damaged")).mend(phrase!("packed-damaged-mend"));
    let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
    match decompress_to_vec_with_limit(&deflated, limit.most) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged()),
        Err(failure) if failure.status == TINFLStatus::HasMoreOutput => Err(limit.refusal()),
        Err(_) => Err(damaged()),
    }
}

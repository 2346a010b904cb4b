//! Bytes to text: the one place that knows about byte-order marks and UTF-16, and when to use a code page.

use super::code_page::CodePage;
use crate::Error;
use crate::words::{Phrase, phrase};
use std::borrow::Cow;

pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    encoding: Option<&str>,
    notes: &mut Vec<Phrase>,
) -> Result<Cow<'a, str>, Error> {
    let code_page = encoding.map(CodePage::named).transpose()?.flatten();
    let mut text = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            let error = Error::unsupported(phrase!("encoding-old-workbook"));
            return Err(error.mend(phrase!("encoding-old-workbook-mend")));
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Error::unsupported(phrase!("encoding-utf32")).mend(phrase!("encoding-utf32-mend")));
        }
        [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(error) => {
                let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
                // A code page hardly ever forms valid UTF-8 by chance, so a file that mostly does is damaged UTF-8.
                let balance = |chunk: std::str::Utf8Chunk| {
                    chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize - chunk.invalid().len() as isize
                };
                let is_utf8 = encoding.is_some() || bytes.utf8_chunks().map(balance).sum::<isize>() >= 0;
                if bytes.starts_with(b"\xef\xbb\xbf") || (is_utf8 && code_page.is_none()) {
                    return Err(Error::malformed(phrase!("encoding-invalid", encoding = "UTF-8"))
                        .on_line(line)
                        .mend(phrase!("encoding-save-again")));
                }
                if code_page.is_none() {
                    notes.push(phrase!("encoding-guessed", line = line));
                }
                code_page.unwrap_or(CodePage::Western).decode(bytes)?.into()
            }
        },
    };
    // A byte-order mark in front, and DOS's end-of-file mark or padding behind.
    let bare = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if bare.contains('\0') {
        return Err(Error::unsupported(phrase!("encoding-not-text")).mend(phrase!("encoding-give-text")));
    }
    if bare.trim().is_empty() {
        return Err(Error::missing(phrase!("encoding-empty")).mend(phrase!("encoding-give-text")));
    }
    if bare.len() < text.len() {
        text = bare.to_owned().into();
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, rest) = bytes.as_chunks::<2>();
    let text: Option<String> = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Error::malformed(phrase!("encoding-damaged-utf16")).mend(phrase!("encoding-save-again")))
}

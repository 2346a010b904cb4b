//! The code pages that can be named. Their tables are large, so the page leaves them to the browser.

use crate::words::{Phrase, phrase, quoted, with_commas};
use crate::{Error, ErrorKind};
use strum::VariantArray;

/// Its name is the one that browsers know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
pub(crate) enum CodePage {
    #[strum(serialize = "windows-1252")]
    Western,
    #[strum(serialize = "windows-1250")]
    CentralEuropean,
    #[strum(serialize = "windows-1251")]
    Cyrillic,
    #[strum(serialize = "windows-1253")]
    Greek,
    #[strum(serialize = "windows-1254")]
    Turkish,
    #[strum(serialize = "windows-1257")]
    Baltic,
    /// No browser knows this one.
    #[strum(serialize = "cp850")]
    Dos,
    #[strum(serialize = "shift_jis")]
    ShiftJis,
    #[strum(serialize = "euc-jp")]
    EucJp,
    #[strum(serialize = "gb18030")]
    Gb18030,
    #[strum(serialize = "big5")]
    Big5,
    #[strum(serialize = "euc-kr")]
    EucKr,
}

impl CodePage {
    /// `None` for Unicode, which needs no name.
    pub fn named(name: &str) -> Result<Option<Self>, Error> {
        let letters: String = name.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_ascii_lowercase();
        let number = letters.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        Ok(Some(match (letters.as_str(), number) {
            ("utf8" | "utf16", _) => return Ok(None),
            ("latin1" | "iso88591", _) | (_, "1252") => Self::Western,
            (_, "1250") => Self::CentralEuropean,
            (_, "1251") => Self::Cyrillic,
            (_, "1253") => Self::Greek,
            (_, "1254") => Self::Turkish,
            (_, "1257") => Self::Baltic,
            (_, "850") => Self::Dos,
            ("shiftjis" | "sjis" | "windows31j", _) | (_, "932") => Self::ShiftJis,
            ("eucjp", _) => Self::EucJp,
            ("gbk" | "gb2312" | "gb18030", _) | (_, "936") => Self::Gb18030,
            ("big5" | "big5hkscs", _) | (_, "950") => Self::Big5,
            ("euckr" | "uhc" | "ksc56011987", _) | (_, "949") => Self::EucKr,
            _ => {
                let names: Vec<&str> = Self::VARIANTS.iter().map(|page| page.name()).collect();
                let error = Error::of_kind(ErrorKind::UnknownName, phrase!("encoding-unknown", name = quoted(name)));
                return Err(error.mend(phrase!("unknown-name-choices", choices = with_commas(names))));
            }
        }))
    }

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Its name, and whose it is.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn label(self) -> Phrase {
        let users = match self {
            Self::Western => phrase!("encoding-western"),
            Self::CentralEuropean => phrase!("encoding-central-european"),
            Self::Cyrillic => phrase!("encoding-cyrillic"),
            Self::Greek => phrase!("encoding-greek"),
            Self::Turkish => phrase!("encoding-turkish"),
            Self::Baltic => phrase!("encoding-baltic"),
            Self::Dos => Phrase::symbol("DOS"),
            Self::ShiftJis | Self::EucJp => phrase!("encoding-japanese"),
            Self::Gb18030 => phrase!("encoding-chinese"),
            Self::Big5 => phrase!("encoding-traditional-chinese"),
            Self::EucKr => phrase!("encoding-korean"),
        };
        phrase!("encoding-label", script = users, encoding = self.name())
    }

    pub fn decode(self, bytes: &[u8]) -> Result<String, Error> {
        if self == Self::Dos {
            return Ok(yore::code_pages::CP850.decode(bytes).into_owned());
        }
        let name = self.name();
        let text = decode_as(name, bytes)
            .ok_or_else(|| Error::unsupported(phrase!("encoding-unavailable", encoding = name)))?;
        // Where a character has several bytes, a wrong one can swallow the separator that follows it.
        let has_long_characters =
            matches!(self, Self::ShiftJis | Self::EucJp | Self::Gb18030 | Self::Big5 | Self::EucKr);
        match text.find(char::REPLACEMENT_CHARACTER).filter(|_| has_long_characters) {
            None => Ok(text),
            Some(fault) => {
                let line = 1 + text[..fault].matches('\n').count();
                Err(Error::malformed(phrase!("encoding-invalid", encoding = name))
                    .on_line(line)
                    .mend(phrase!("encoding-choose-another")))
            }
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
fn decode_as(name: &str, bytes: &[u8]) -> Option<String> {
    Some(encoding_rs::Encoding::for_label(name.as_bytes())?.decode_without_bom_handling(bytes).0.into_owned())
}

#[cfg(all(target_arch = "wasm32", feature = "web"))]
fn decode_as(name: &str, bytes: &[u8]) -> Option<String> {
    web_sys::TextDecoder::new_with_label(name).ok()?.decode_with_u8_array(bytes).ok()
}

//! A workbook as it comes out of unpacking, or why it does not.

use crate::Error;
use crate::words::{phrase, quoted};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Workbook {
    pub sheets: Vec<Sheet>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// One line for each row, with commas between its cells.
    pub csv: String,
    /// The lines that are hidden or filtered out, counted from 1 and rising.
    pub hidden_rows: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Unreadable {
    /// An archive of something else.
    NoWorkbook,
    TooLarge,
    /// With the reader's own words.
    Damaged(String),
    /// This build has no reader.
    Unsupported,
}

impl From<Unreadable> for Error {
    fn from(fault: Unreadable) -> Self {
        let error = match fault {
            Unreadable::NoWorkbook => Self::unsupported(phrase!("workbook-other-archive")),
            Unreadable::TooLarge => Self::too_large(phrase!("workbook-too-large")),
            Unreadable::Damaged(why) => Self::malformed(phrase!("workbook-damaged", detail = quoted(&why))),
            Unreadable::Unsupported => Self::unsupported(phrase!("workbook-unsupported")),
        };
        error.mend(phrase!("workbook-mend"))
    }
}

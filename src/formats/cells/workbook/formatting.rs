//! What a sheet shows that its values do not say: hidden rows, merged cells and number formats.

use std::collections::BTreeMap;
use std::ops::Range;

// Not for translation: words that are looked for in a cell's format.
const TIME_UNITS: &str = "h hr hrs hour hours min mins minute minutes s sec secs second seconds";

/// Cells of one column that are shown as one.
pub(super) struct Merge {
    pub column: usize,
    pub rows: Range<usize>,
}

/// How a cell is shown, where that changes its meaning.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum NumberFormat {
    /// A number with this unit of time after it.
    Unit(String),
    HoursAndMinutes,
    DateAlone,
    Text(String),
}

#[derive(Default)]
pub(super) struct Formatting {
    /// Counted from 1.
    pub hidden_rows: Vec<usize>,
    pub merges: Vec<Merge>,
    /// By row and column, from 0.
    pub looks: BTreeMap<[usize; 2], NumberFormat>,
}

impl NumberFormat {
    /// A unit, if `words` are one.
    pub fn of_unit(words: &str) -> Option<Self> {
        let word = words.trim().trim_end_matches('.').to_ascii_lowercase();
        TIME_UNITS.split(' ').any(|unit| unit == word).then_some(Self::Unit(word))
    }
}

//! Lists in notes and warnings, kept short.

use crate::words::{Phrase, Variable, phrase, with_commas};

const MOST_LINES_SHOWN: usize = 8;

/// Like "a, b and 3 more".
pub(crate) fn abridged(names: &[impl Variable], most: usize) -> Phrase {
    let shown = with_commas(names.iter().take(most));
    match names.len().saturating_sub(most) {
        0 => shown,
        more => phrase!("file-list-abridged", shown = shown, more = more),
    }
}

/// Like "line 3" or "lines 3, 4".
pub(crate) fn listed_lines(lines: &[usize]) -> Phrase {
    phrase!("file-lines", count = lines.len(), lines = abridged(lines, MOST_LINES_SHOWN))
}

//! The places in one step that have words.

/// Choices, slips, rows and columns are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StepPassage {
    Text,
    Cell {
        row: usize,
        column: usize,
    },
    Question,
    Choice(usize),
    WhyNotChoice(usize),
    Unit,
    /// The right number with its unit, as the article prints it.
    Answer,
    Slip(usize),
    TooLow,
    TooHigh,
    TooLong,
    TooLate,
    Hint,
    Why,
}

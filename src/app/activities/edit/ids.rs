//! The elements for changing the instance.

use super::columns::{Column, Tool};
use crate::app::page::id::Element;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum EditId {
    #[strum(to_string = "tool-{0}")]
    Tool(Tool),
    Undo,
    Redo,
    AddCustomer,
    SavedNote,
    EditHead,
    EditRows,
    #[strum(to_string = "{0}-{1}")]
    Cell(Column, usize),
    #[strum(to_string = "hint-{0}")]
    Hint(usize),
    #[strum(to_string = "density-{0}")]
    Density(usize),
    PageField,
    TablePage,
    EditName,
    SpeedField,
    EditSpeed,
    EditEnd,
    Traffic,
    TrafficValue,
    EditClock,
}

impl Element for EditId {}

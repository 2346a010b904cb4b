//! The elements for changing a portfolio.

use crate::app::page::id::Element;
use strum::{Display, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Column {
    Name,
    Cost,
    /// Each outcome has these three: its distribution, that one's numbers, and its chance.
    Kind,
    Numbers,
    Chance,
}

/// A cell of the table. Its project and its outcome count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell {
    pub column: Column,
    pub project: usize,
    /// It is 0 for a column that is not an outcome's.
    pub outcome: usize,
}

impl std::fmt::Display for Cell {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}-{}-{}", self.column, self.project, self.outcome)
    }
}

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum ProjectsId {
    BudgetSlider,
    BudgetSliderValue,
    Undo,
    Redo,
    SavedNote,
    EditName,
    EditBudget,
    EditProjectsHead,
    EditProjectsRows,
    #[strum(to_string = "outcome-name-{0}")]
    OutcomeName(usize),
    #[strum(to_string = "project-{0}")]
    Cell(Cell),
    #[strum(to_string = "hint-{0}")]
    Hint(Cell),
    AddProject,
    AddOutcome,
    PageField,
    TablePage,
}

impl Element for ProjectsId {}

//! The use of a control.

/// A control that has been used, as the markup names it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Operation {
    /// Its `data-do` or `data-set`.
    pub action: String,
    pub value: String,
    /// Its id, if a problem should be shown beside it and not above the views.
    pub id: Option<String>,
}

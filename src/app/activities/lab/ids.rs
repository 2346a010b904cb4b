//! The Lab's elements.

use crate::app::page::id::Element;

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LabId {
    Lab,
    Scripts,
    ForgetDraft,
    DraftNote,
    LabNote,
    Editor,
    Fault,
    Log,
    Reference,
    HandIn,
    Student,
    Assignment,
    HandingIn,
    Practise,
}

impl Element for LabId {}

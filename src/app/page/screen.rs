//! What the document should say, as a list that can be applied to it or read by a test.

use super::id::{Element, ElementId};
use super::operation::Operation;
use crate::words::Phrase;
use maud::Markup;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Property {
    Text(String),
    /// It comes only from a `Markup`, in which all text is escaped.
    Html(String),
    Shown(bool),
    Enabled(bool),
    Checked(bool),
    /// It is not written over text that the user has yet to finish or to mend.
    Value(String),
    /// `None` removes the attribute.
    Attribute(&'static str, Option<String>),
    /// Whether a dialog is open.
    Open(bool),
    /// If the element has the focus, that moves on to this one.
    PassFocus(ElementId),
}

/// What is wrong with the use of a control.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ControlProblem {
    pub words: Phrase,
    /// For typed text, which stays in its field until it can be taken.
    pub refused: Option<Operation>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Screen {
    /// In order: an element comes after the markup that makes it.
    pub properties: Vec<(ElementId, Property)>,
    /// The messages to show beside controls, by the controls' ids.
    pub problems: BTreeMap<String, ControlProblem>,
}

impl Screen {
    pub fn new(problems: BTreeMap<String, ControlProblem>) -> Self {
        Self { properties: Vec::new(), problems }
    }

    pub fn set(&mut self, id: impl Into<ElementId>, property: Property) {
        self.properties.push((id.into(), property));
    }

    pub fn text(&mut self, id: impl Into<ElementId>, text: impl ToString) {
        self.set(id, Property::Text(text.to_string()));
    }

    pub fn html(&mut self, id: impl Into<ElementId>, markup: Markup) {
        self.set(id, Property::Html(markup.into_string()));
    }

    pub fn show(&mut self, id: impl Into<ElementId>, is_shown: bool) {
        self.set(id, Property::Shown(is_shown));
    }

    /// Shows a control only while it applies. If it goes while it has the focus, `heir` gets that.
    pub fn offer(&mut self, id: impl Element, applies: bool, heir: impl Element) {
        if !applies {
            self.set(id, Property::PassFocus(heir.into()));
        }
        self.show(id, applies);
    }

    pub fn enable(&mut self, id: impl Into<ElementId>, is_enabled: bool) {
        self.set(id, Property::Enabled(is_enabled));
    }

    pub fn check(&mut self, id: impl Into<ElementId>, is_checked: bool) {
        self.set(id, Property::Checked(is_checked));
    }

    /// A field keeps text that was refused, even if the field is made anew.
    pub fn value(&mut self, id: impl Into<ElementId>, value: impl ToString) {
        let id: ElementId = id.into();
        let refused = self.problems.get(id.as_str()).and_then(|problem| problem.refused.as_ref());
        let text = refused.map_or_else(|| value.to_string(), |operation| operation.value.clone());
        self.set(id, Property::Value(text));
    }

    /// Sets a menu to the option that is named after `choice`.
    pub fn choose(&mut self, id: impl Into<ElementId>, choice: impl Into<&'static str>) {
        self.value(id, choice.into());
    }

    pub fn attribute(&mut self, id: impl Into<ElementId>, name: &'static str, value: impl ToString) {
        self.optional_attribute(id, name, Some(value));
    }

    pub fn optional_attribute(&mut self, id: impl Into<ElementId>, name: &'static str, value: Option<impl ToString>) {
        self.set(id, Property::Attribute(name, value.map(|value| value.to_string())));
    }

    /// Sets an attribute to `true`, or removes it.
    pub fn flag(&mut self, id: impl Into<ElementId>, name: &'static str, is_set: bool) {
        self.optional_attribute(id, name, is_set.then_some(true));
    }

    /// Shows a toggle button as pressed or not.
    pub fn press(&mut self, id: impl Into<ElementId>, is_pressed: bool) {
        self.attribute(id, "aria-pressed", is_pressed);
    }
}

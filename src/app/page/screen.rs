//! What the document should say, as a list that can be applied to it or read by a test.

use super::id::Id;
use crate::app::shell::fields::Problem;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Property {
    Text(String),
    /// Users' text in it has been escaped.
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
    PassFocus(Id),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Screen {
    /// In order: an element comes after the markup that makes it.
    pub properties: Vec<(Id, Property)>,
    /// The messages to show beside controls, by the controls' ids.
    pub problems: BTreeMap<String, Problem>,
}

impl Screen {
    pub fn new(problems: BTreeMap<String, Problem>) -> Self {
        Self { properties: Vec::new(), problems }
    }

    pub fn set(&mut self, id: Id, property: Property) {
        self.properties.push((id, property));
    }

    pub fn text(&mut self, id: Id, text: impl Into<String>) {
        self.set(id, Property::Text(text.into()));
    }

    pub fn html(&mut self, id: Id, markup: impl Into<String>) {
        self.set(id, Property::Html(markup.into()));
    }

    pub fn show(&mut self, id: Id, is_shown: bool) {
        self.set(id, Property::Shown(is_shown));
    }

    pub fn enable(&mut self, id: Id, is_enabled: bool) {
        self.set(id, Property::Enabled(is_enabled));
    }

    pub fn check(&mut self, id: Id, is_checked: bool) {
        self.set(id, Property::Checked(is_checked));
    }

    /// A field keeps text that was refused, even if the field is made anew.
    pub fn value(&mut self, id: Id, value: impl ToString) {
        let refused = self.problems.get(&id.to_string()).and_then(|problem| problem.refused.as_ref());
        let text = refused.map_or_else(|| value.to_string(), |operation| operation.value.clone());
        self.set(id, Property::Value(text));
    }

    /// Sets a menu to the option that is named after `choice`.
    pub fn choose(&mut self, id: Id, choice: impl Into<&'static str>) {
        self.value(id, choice.into());
    }

    pub fn attribute(&mut self, id: Id, name: &'static str, value: impl ToString) {
        self.optional_attribute(id, name, Some(value));
    }

    pub fn optional_attribute(&mut self, id: Id, name: &'static str, value: Option<impl ToString>) {
        self.set(id, Property::Attribute(name, value.map(|value| value.to_string())));
    }

    /// Sets an attribute to `true`, or removes it.
    pub fn flag(&mut self, id: Id, name: &'static str, is_set: bool) {
        self.optional_attribute(id, name, is_set.then_some(true));
    }

    /// Shows a toggle button as pressed or not.
    pub fn press(&mut self, id: Id, is_pressed: bool) {
        self.attribute(id, "aria-pressed", is_pressed);
    }
}

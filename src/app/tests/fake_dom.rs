//! A document that knows only what the real markup and the app's screens have told it.

use super::project_file;
use crate::app::page::id::ElementId;
use crate::app::page::screen::{Property, Screen};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::{Discriminant, discriminant};

/// The values of an attribute, wherever it stands in `markup`.
pub fn attributes(markup: &str, name: &str) -> Vec<String> {
    let values = markup.split(&format!(" {name}=\"")).skip(1).map(str::to_owned).collect::<Vec<_>>();
    values.iter().map(|rest| rest[..rest.find('"').unwrap()].to_owned()).collect()
}

pub struct FakeDom {
    page: String,
    page_ids: Vec<String>,
    properties: BTreeMap<ElementId, Vec<Property>>,
    pub problems: BTreeMap<String, String>,
}

fn slot(property: &Property) -> (Discriminant<Property>, &'static str) {
    (discriminant(property), if let Property::Attribute(name, _) = property { name } else { "" })
}

impl FakeDom {
    pub fn new() -> Self {
        let page = project_file("index.html");
        Self { page_ids: attributes(&page, "id"), page, properties: BTreeMap::new(), problems: BTreeMap::new() }
    }

    fn generated(&self) -> impl Iterator<Item = &String> {
        let all = self.properties.values().flatten();
        all.filter_map(|property| if let Property::Html(markup) = property { Some(markup) } else { None })
    }

    pub fn assert_has(&self, id: &ElementId) {
        let name = id.as_str().to_owned();
        let attribute = format!(" id=\"{name}\"");
        let exists = self.page_ids.contains(&name) || self.generated().any(|markup| markup.contains(&attribute));
        assert!(exists, "the page has no element #{name}");
    }

    pub fn apply(&mut self, screen: Screen) {
        self.problems = screen.problems.into_iter().map(|(id, problem)| (id, problem.words.to_string())).collect();
        for (id, property) in screen.properties {
            if !self.properties.contains_key(&id) {
                self.assert_has(&id);
            }
            let properties = self.properties.entry(id).or_default();
            properties.retain(|other| slot(other) != slot(&property));
            properties.push(property);
        }
    }

    /// Every action that a control now in the page names, each checked to be known.
    pub fn actions(&self) -> Vec<String> {
        let of = |markup: &String| [attributes(markup, "data-do"), attributes(markup, "data-set")].concat();
        let actions: Vec<String> = self.generated().chain([&self.page]).flat_map(of).collect();
        let values = self.values();
        for action in &actions {
            let understood = values.iter().any(|value| crate::app::tests::showing::meaning(action, value).is_ok());
            assert!(understood, "{:?}", crate::app::tests::showing::meaning(action, "1"));
        }
        actions
    }

    /// What fields might hold: a number, nothing, and every option of every menu.
    pub fn values(&self) -> Vec<String> {
        let options = self.generated().chain([&self.page]).flat_map(|markup| attributes(markup, "value"));
        let others = ["1", "", "seconds", "evaluations", "medium"].map(String::from);
        others.into_iter().chain(options).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// An element's text, markup or value.
    pub fn content(&self, id: impl Into<ElementId>) -> &str {
        let id: ElementId = id.into();
        let content = self.properties.get(&id).into_iter().flatten().find_map(|property| match property {
            Property::Text(text) | Property::Html(text) => Some(text.as_str()),
            _ => None,
        });
        content.unwrap_or_else(|| self.value(id))
    }

    pub fn value(&self, id: impl Into<ElementId>) -> &str {
        let mut properties = self.properties.get(&id.into()).into_iter().flatten();
        properties
            .find_map(|property| if let Property::Value(text) = property { Some(text.as_str()) } else { None })
            .unwrap_or("")
    }

    pub fn is_shown(&self, id: impl Into<ElementId>) -> bool {
        self.properties[&id.into()].contains(&Property::Shown(true))
    }
}

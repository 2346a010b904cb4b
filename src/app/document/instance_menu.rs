//! The menu in the heading: the user's own instances, the examples, and the one way in for any other.

use super::current::{Document, Source};
use super::storage::Storage;
use super::storage::store::Standing;
use super::verbs::{CURRENT_INSTANCE, MORE_INSTANCES};
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::widgets::{self, joined};
use crate::formats::examples::{example_names, example_title};

const LONGEST_NAME: usize = 60;

pub(crate) fn show(document: &Document, storage: &Storage, screen: &mut Screen) {
    let version = document.version();
    let title = |name: &str| {
        if name.is_empty() { "Unnamed instance".into() } else { name.chars().take(LONGEST_NAME).collect::<String>() }
    };
    let saved = storage.instances();
    let current = match &version.source {
        Source::BuiltIn => version.instance.name.as_str(),
        Source::Own(key) if saved.iter().any(|(listed, _)| listed == key) => key.as_str(),
        Source::Own(_) | Source::Supplied => CURRENT_INSTANCE,
    };
    let mut own = Vec::new();
    if current == CURRENT_INSTANCE {
        own.push(widgets::option(current, &title(&version.instance.name)));
    }
    for (key, name) in &saved {
        let remark = if storage.standing_of(key) == Standing::NoRoom { " (not saved)" } else { "" };
        own.push(widgets::option(key.as_str(), &(title(name) + remark)));
    }
    let built_in = |name: &str| match example_title(name) {
        Some((title, Some(detail))) => widgets::option(name, &format!("{title}: {detail}")),
        Some((title, None)) => widgets::option(name, &title),
        None => widgets::option(name, name),
    };
    let menu = [
        widgets::option(MORE_INSTANCES, "Open, paste or generate…"),
        widgets::option_group("Yours", joined(own)),
        widgets::option_group("Built in", joined(example_names().map(built_in))),
    ];
    screen.html(Id::Instance, joined(menu));
    screen.value(Id::Instance, current);
}

//! The menu in the heading: the user's own instances, the examples, and the one way in for any other.

use super::current::{Document, Source};
use super::storage::Storage;
use super::storage::store::Standing;
use super::verbs::{CURRENT_INSTANCE, MORE_INSTANCES};
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::widgets::{self, joined};
use crate::formats::examples::{example_names, example_title_phrases, name_phrase};
use crate::words::phrase;

const LONGEST_NAME: usize = 60;

pub(crate) fn show(document: &Document, storage: &Storage, screen: &mut Screen) {
    let version = document.version();
    let title = |name: &str| {
        if name.is_empty() {
            phrase!("instance-menu-unnamed")
        } else {
            name_phrase(&name.chars().take(LONGEST_NAME).collect::<String>())
        }
    };
    let saved = storage.instances();
    let current = match &version.source {
        Source::BuiltIn => version.instance.name(),
        Source::Own(key) if saved.iter().any(|(listed, _)| listed == key) => key.as_str(),
        Source::Own(_) | Source::Supplied => CURRENT_INSTANCE,
    };
    let mut own = Vec::new();
    if current == CURRENT_INSTANCE {
        own.push(widgets::option(current, title(version.instance.name())));
    }
    for (key, name) in &saved {
        let label = match storage.standing_of(key) {
            Standing::NoRoom => phrase!("instance-menu-not-saved", name = title(name)),
            _ => title(name),
        };
        own.push(widgets::option(key.as_str(), label));
    }
    let built_in = |name: &str| match example_title_phrases(name) {
        Some((title, Some(detail))) => {
            widgets::option(name, phrase!("instance-menu-with-detail", title = title, detail = detail))
        }
        Some((title, None)) => widgets::option(name, title),
        None => widgets::option(name, name),
    };
    let menu = [
        widgets::option(MORE_INSTANCES, phrase!("instance-menu-more")),
        widgets::option_group(phrase!("instance-menu-own"), joined(own)),
        widgets::option_group(phrase!("instance-menu-built-in"), joined(example_names().map(built_in))),
    ];
    screen.html(Id::Instance, joined(menu));
    screen.value(Id::Instance, current);
}

//! Fetching languages, for the apps and for a page like course.html that has words of its own.

use super::api::Loader;
use super::mount::Mount;
use super::{dom, events, fixed_words, storage};
use crate::app::document::entry::Kind;
use crate::app::embed::course::template::english_messages;
use crate::app::language::LanguageMessage;
use crate::app::language::file::{self, LanguageFile};
use crate::app::language::shelf::{Answer, Offer, Search, Shelf};
use crate::app::language::tag::Tag;
use crate::app::language::wishes::{self, Wishes};
use crate::words::{Language, pseudo, say};
use js_sys::Uint8Array;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, ShadowRoot};

thread_local! {
    /// All apps of a document share what has been read.
    static FILES: RefCell<BTreeMap<Tag, LanguageFile>> = RefCell::default();
    /// What the page around the figures was last translated into.
    static OF_HOST: RefCell<Language> = RefCell::default();
}

async fn fetch(loader: &Loader, tag: &Tag) -> Answer {
    let arrived = JsFuture::from(loader.fetch_language(&tag.to_string())).await;
    if let Some(file) = FILES.with_borrow(|files| files.get(tag).cloned()) {
        return Answer::Found(file);
    }
    let bytes = arrived.ok().map(|buffer| Uint8Array::new(&buffer).to_vec());
    let answer = Answer::of(tag, bytes.as_deref());
    if let Answer::Found(file) = &answer {
        FILES.with_borrow_mut(|files| files.insert(tag.clone(), file.clone()));
    }
    answer
}

pub(super) fn fetch_for(mount: &Rc<Mount>, tag: &str) {
    let Ok(tag) = tag.parse() else { return };
    let mount = mount.clone();
    spawn_local(async move {
        let answer = fetch(&mount.loader, &tag).await;
        mount.send(LanguageMessage::Fetched(tag, answer));
    });
}

fn of_browser() -> Vec<Tag> {
    Tag::all_in(dom::window().navigator().languages().iter().filter_map(|language| language.as_string()))
}

/// For an app in someone's page that is the language of the text around it. Otherwise they are the browser's.
pub(super) fn around(root: &Element) -> Vec<Tag> {
    let host_of = |element: &Element| element.get_root_node().dyn_ref().map(ShadowRoot::host);
    let mut hosts = std::iter::successors(host_of(root), host_of);
    let named = hosts.find_map(|host| host.closest("[lang]").ok()??.get_attribute("lang"));
    named.and_then(|text| text.parse().ok()).map_or_else(of_browser, |tag| vec![tag])
}

/// Fills in the `data-say` elements under `root`, and resolves to the tag of their language. Without a `tag`, that is
/// chosen as the app does.
#[wasm_bindgen]
pub async fn translate(loader: Loader, root: Element, tag: Option<String>) -> String {
    let wishes = Wishes {
        asked: tag.and_then(|text| text.parse().ok()).or_else(|| events::location().language()),
        chosen: storage::read(Kind::Language.prefix()).and_then(|entry| wishes::read_choice(&entry)),
        around: of_browser(),
        tried: None,
    };
    let mut shelf = Shelf::default();
    let language = loop {
        match shelf.search(&wishes.in_order()) {
            Search::Found(language) => break language,
            Search::Fetch(tag) => shelf.receive(tag.clone(), fetch(&loader, &tag).await),
            Search::Wait => unreachable!("each fetch is awaited"),
        }
    };
    let tag = language.tag().to_string();
    let _speaking = language.speak();
    let lessons = lessons_in_english(&loader.lessons());
    fixed_words::fill(&root, &|id| language.own_text(id).or_else(|| lessons.own_text(id)));
    dom::set_attribute(&root, "lang", Some(&tag));
    OF_HOST.set(language);
    tag
}

fn lessons_in_english(lessons: &str) -> Language {
    let file = LanguageFile::read(Tag::english(), &english_messages(lessons));
    file.map(|file| file.language().clone()).unwrap_or_default()
}

/// The lines of a menu as JSON. Each has its `tag`, its `name`, and a `note` on who translated it. The notes are in the
/// language that [`translate`] last used.
#[wasm_bindgen]
pub fn language_menu() -> String {
    let mut shelf = Shelf::default();
    FILES.with_borrow(|files| files.values().for_each(|file| shelf.add(file.clone())));
    let _speaking = OF_HOST.with_borrow(Language::speak);
    let line = |offer: Offer| {
        let note = if offer.is_model_made { say!("language-model-made") } else { String::new() };
        json!({ "tag": offer.tag.to_string(), "name": offer.name, "note": note })
    };
    Value::from_iter(shelf.offers().into_iter().map(line)).to_string()
}

/// Keeps the visitor's choice, where the browser allows.
#[wasm_bindgen]
pub fn choose_language(tag: &str) {
    let key = Kind::Language.prefix();
    if let Ok(tag) = tag.parse() {
        storage::write(key.into(), storage::read(key), Some(wishes::write_choice(&tag)));
    }
}

/// Fills in the `data-say` elements under `root` from a language's file, for the build.
#[wasm_bindgen]
pub fn fill_in(root: &Element, tag: &str, source: &str) -> Result<(), JsError> {
    let file = LanguageFile::read(tag.parse()?, source)?;
    let _speaking = file.language().speak();
    fixed_words::fill(root, &|id| file.language().own_text(id));
    Ok(())
}

/// All the English messages, with those of the `lessons`.
#[wasm_bindgen]
pub fn english_file(lessons: &str) -> String {
    file::template(&english_messages(lessons))
}

/// A Fluent file in the pseudo-language.
#[wasm_bindgen]
pub fn lengthened(source: &str) -> String {
    pseudo::lengthened(source)
}

//! Work kept in the browser. Each instance has a key of its own, so no link, import or other tab overwrites it.
//!
//! `paretour.day.<id>` holds an instance file. `paretour.last` holds `{"version": 1, "link": …, "day": <key>}`.

use super::{App, dom};
use crate::Error;
use crate::formats::json::{self, Field, object};
use crate::tsptw::Instance;
use crate::web::glue::get;
use wasm_bindgen::JsCast;

pub(super) const DAY: &str = "paretour.day.";
const LAST: &str = "paretour.last";

#[derive(Default)]
pub(super) struct Storage {
    /// `None` where storage is forbidden, and in an embedded page.
    area: Option<web_sys::Storage>,
    /// Where the instance on the page is saved, if it is the user's own.
    pub key: Option<String>,
    pub unsaved: bool,
    /// The key and the name of each saved instance, newest first.
    pub days: Vec<(String, String)>,
    warned: bool,
}

/// A key that no other instance has. Keys sort by age.
pub(super) fn new_key() -> String {
    format!("{DAY}{:012x}{:08x}", js_sys::Date::now() as u64, getrandom::u32().unwrap_or(0))
}

impl Storage {
    pub fn open(&mut self) {
        self.area =
            Some(get(&dom::window(), "localStorage")).filter(|area| area.is_object()).map(JsCast::unchecked_into);
        self.days.clear();
        let Some(area) = &self.area else { return };
        for key in (0..area.length().unwrap_or(0))
            .filter_map(|index| area.key(index).ok().flatten())
            .filter(|key| key.starts_with(DAY))
        {
            // The name comes early in the file, so a large one need not be parsed.
            let text = self.read(&key).unwrap_or_default();
            let head = text.split_once(",\"depot\":").map_or(text.clone(), |(head, _)| format!("{head}}}"));
            let name = json::parse(&head)
                .ok()
                .and_then(|file| file.get("name")?.as_str().map(String::from))
                .unwrap_or_default();
            self.days.insert(self.days.partition_point(|(other, _)| *other > key), (key, name));
        }
    }

    pub fn is_open(&self) -> bool {
        self.area.is_some()
    }

    fn read(&self, key: &str) -> Option<String> {
        self.area.as_ref()?.get_item(key).ok()?
    }

    pub fn day(&self, key: &str) -> Result<Instance, Error> {
        Instance::from_json(&self.read(key).ok_or_else(|| Error::new("it is no longer in this browser"))?)
    }

    /// The key under which exactly this instance file is saved.
    pub fn find(&self, text: &str) -> Option<String> {
        self.days.iter().map(|(key, _)| key).find(|key| self.read(key).as_deref() == Some(text)).cloned()
    }

    /// The link and the instance's key from the last visit.
    pub fn last(&self) -> Option<(String, Option<String>)> {
        let last = json::parse(&self.read(LAST)?).ok()?;
        let text = |key| last.get(key)?.as_str().map(String::from);
        Field::root(&last).check_version().ok().and(text("link")).map(|link| (link, text("day")))
    }

    pub fn forget(&mut self, key: &str) {
        self.area.iter().for_each(|area| drop(area.remove_item(key)));
        self.days.retain(|(other, _)| other != key);
    }
}

impl App {
    pub(super) fn save(&mut self) {
        let Some(area) = self.storage.area.clone() else { return };
        if let Some(key) = self.storage.key.clone().filter(|_| std::mem::take(&mut self.storage.unsaved)) {
            if area.set_item(&key, self.derived.json(&self.setup.instance)).is_err() {
                if !std::mem::replace(&mut self.storage.warned, true) {
                    self.notify(
                        &["The browser has no room to keep this instance. Save it as a file under Share.".into()],
                        true,
                    );
                }
                return;
            }
            let days = &mut self.storage.days;
            days.retain(|(other, _)| *other != key);
            days.insert(days.partition_point(|(other, _)| *other > key), (key, self.setup.instance.name.clone()));
        }
        // Someone else's instance, from a link or a script, is not the user's work until it is edited.
        if self.address.touched && (self.setup.built_in || self.storage.key.is_some()) {
            let last = object([
                ("version", 1.into()),
                ("link", self.setup.write(None).into()),
                ("day", self.storage.key.clone().into()),
            ]);
            let _ = area.set_item(LAST, &json::compact(&last));
        }
    }
}

//! The browser's storage, and the tab's own.

use super::dom;
use super::effects::try_promise;
use crate::app::document::storage::StorageMessage;
use js_sys::Reflect;
use std::collections::BTreeMap;
use web_sys::Storage;

const TAB_NOTE: &str = "paretour.tab";

fn area() -> Option<Storage> {
    dom::window().local_storage().ok()?
}

fn tab_area() -> Option<Storage> {
    dom::window().session_storage().ok()?
}

pub(super) fn read(key: &str) -> Option<String> {
    area()?.get_item(key).ok()?
}

/// Those whose keys start with `prefix`. `None` where storage is forbidden.
pub(super) fn entries(prefix: &str) -> Option<BTreeMap<String, String>> {
    let area = area()?;
    let keys = (0..area.length().ok()?).filter_map(|index| area.key(index).ok()?);
    let wanted = keys.filter(|key| key.starts_with(prefix));
    Some(wanted.filter_map(|key| Some((key.clone(), read(&key)?))).collect())
}

/// Writes or removes an entry. Returns whether that worked.
fn put(area: Option<Storage>, key: &str, text: Option<&str>) -> bool {
    area.is_some_and(|area| text.map_or_else(|| area.remove_item(key), |text| area.set_item(key, text)).is_ok())
}

pub(super) fn write(key: String, expected: Option<String>, text: Option<String>) -> StorageMessage {
    let found = read(&key);
    if found != expected {
        StorageMessage::Changed { key, old: expected, new: found }
    } else if put(area(), &key, text.as_deref()) {
        StorageMessage::Written { key, text }
    } else {
        StorageMessage::Refused { key }
    }
}

pub(super) fn persist() {
    if let Ok(manager) = Reflect::get(&dom::window().navigator(), &"storage".into()) {
        try_promise(&manager, "persist");
    }
}

/// Without room for the note there must be none, so that a reload falls back on the address.
pub(super) fn note_for_tab(note: Option<&str>) {
    if !put(tab_area(), TAB_NOTE, note) {
        put(tab_area(), TAB_NOTE, None);
    }
}

/// The tab's note, unless the user has come by a link, which means just what it says.
pub(super) fn tab_note() -> Option<String> {
    let navigation = dom::window().performance()?.get_entries_by_type("navigation").get(0);
    let kind = Reflect::get(&navigation, &"type".into()).ok()?;
    tab_area()?.get_item(TAB_NOTE).ok()?.filter(|_| kind == "reload" || kind == "back_forward")
}

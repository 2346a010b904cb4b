//! How the page was left, for the next visit and for a reload.
//!
//! `paretour.last` holds `{"version": 1, "link": …, "day": <key>, "script": <name>}`. A tab keeps the same for itself,
//! with the `addresses` at which it may be reloaded.

use crate::app::document::entry::{read_entry, write_entry};
use crate::app::document::instance_key::InstanceKey;
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Visit {
    /// It names no instance if that is one of the user's own.
    pub link: String,
    pub day: Option<InstanceKey>,
    /// The starter's name or the draft's key that was open in the Lab.
    pub script: Option<String>,
}

/// The address bar lags behind the page, and a reload takes it as it stands. This note is always up to date.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TabNote {
    pub visit: Visit,
    /// Checksums, since an address can be long.
    addresses: Vec<u32>,
}

fn checksum(address: &str) -> u32 {
    rawzip::crc32(address.as_bytes())
}

impl Visit {
    pub(super) fn read(text: &str) -> Option<Self> {
        Self::of_entry(&read_entry(text)?)
    }

    fn of_entry(entry: &Value) -> Option<Self> {
        Some(Self {
            link: entry["link"].as_str()?.into(),
            day: entry["day"].as_str().and_then(InstanceKey::parse),
            script: entry["script"].as_str().map(String::from),
        })
    }

    fn fields(&self) -> [(&'static str, Value); 3] {
        let day = self.day.as_ref().map(InstanceKey::as_str);
        [("link", self.link.as_str().into()), ("day", day.into()), ("script", self.script.as_deref().into())]
    }

    pub(super) fn write(&self) -> String {
        write_entry(self.fields())
    }
}

impl TabNote {
    pub fn new(visit: Visit, addresses: [&str; 2]) -> Self {
        Self { visit, addresses: addresses.map(checksum).into() }
    }

    pub fn read(text: &str) -> Option<Self> {
        let entry = read_entry(text)?;
        let addresses = entry["addresses"].as_array()?.iter().filter_map(Value::as_u64).map(|sum| sum as u32);
        Some(Self { visit: Visit::of_entry(&entry)?, addresses: addresses.collect() })
    }

    pub fn write(&self) -> String {
        write_entry(self.visit.fields().into_iter().chain([("addresses", self.addresses.clone().into())]))
    }

    pub fn is_for(&self, address: &str) -> bool {
        self.addresses.contains(&checksum(address))
    }
}

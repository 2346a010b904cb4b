//! What the readers of other tools' JSON share. There times are seconds, and pairs have the longitude first.

use crate::Error;
use crate::formats::context::account::{Fate, Kind};
use crate::formats::context::extent::Extent;
use crate::formats::context::remarks::Remarks;
use crate::formats::json::Field;
use crate::formats::meaning::likeness::{self, Judgement, Likeness};
use crate::formats::own::instance_json::read_matrix;
use crate::tsptw::instance::Travel;
use crate::words::{Phrase, phrase, quoted};
use serde_json::Value;
use std::collections::BTreeMap;
use std::sync::Arc;

/// So many of a key's values are looked at, and so many keys that are not known are told apart.
const MOST_VALUES: usize = 50;
const MOST_KEYS: usize = 200;

/// The keys that a reader knows in one kind of object.
pub(super) struct Keys {
    /// What stands before each key's name, like `jobs[].`.
    pub path: &'static str,
    pub used: &'static [&'static str],
    pub harmless: &'static [&'static str],
}

pub(super) fn pair(field: &Field) -> Result<[f64; 2], Error> {
    field.numbers()?.first_chunk().copied().ok_or_else(|| field.unexpected(phrase!("json-give-pair")))
}

/// A value as a table would have it.
pub(super) fn as_cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(ends) if ends.len() == 2 => format!("{}-{}", as_cell(&ends[0]), as_cell(&ends[1])),
        other => other.to_string(),
    }
}

/// A matrix of seconds.
pub(super) fn in_minutes(matrix: &Field, extent: Extent) -> Result<Travel, Error> {
    let places = matrix.items()?.len();
    extent.check_matrix(places.saturating_sub(1)).map_err(|error| matrix.locate(error))?;
    let mut travel = read_matrix(matrix, places)?;
    if let Travel::Matrix(times) = &mut travel {
        Arc::make_mut(times).iter_mut().for_each(|time| *time /= 60.0);
    }
    Ok(travel)
}

/// What a key holds, however deep.
#[derive(Default)]
struct Contents {
    values: Vec<String>,
    has_place: bool,
}

impl Contents {
    fn add(&mut self, value: &Value) {
        match value {
            _ if self.values.len() >= MOST_VALUES => {}
            Value::Array(items) => items.iter().for_each(|item| self.add(item)),
            Value::Object(fields) => {
                self.has_place |=
                    ["location", "location_index", "coordinates"].iter().any(|key| fields.contains_key(*key));
                fields.values().for_each(|value| self.add(value));
            }
            other => self.values.push(as_cell(other)),
        }
    }

    fn judge(&self, key: &str) -> Judgement {
        let values = likeness::sample(self.values.iter().map(String::as_str));
        if self.has_place { Judgement::CouldBe(Likeness::Stop) } else { likeness::judge(key, &values, true) }
    }
}

impl Keys {
    /// Says what became of every key in these objects.
    pub fn account_for<'a>(&self, objects: impl IntoIterator<Item = &'a Value>, mend: Phrase, remarks: &mut Remarks) {
        let mut found: BTreeMap<&str, Contents> = BTreeMap::new();
        for (key, value) in objects.into_iter().filter_map(Value::as_object).flatten() {
            if found.len() < MOST_KEYS || found.contains_key(key.as_str()) {
                found.entry(key).or_default().add(value);
            }
        }
        for (key, contents) in found {
            let name = quoted(&format!("{}{key}", self.path));
            if self.used.contains(&key) {
                remarks.enter(Kind::Key, name, Fate::UsedAsFormatSays);
            } else {
                let judgement = if self.harmless.contains(&key) { Judgement::Harmless } else { contents.judge(key) };
                remarks.leave_out(Kind::Key, name, judgement, mend.clone());
            }
        }
    }
}

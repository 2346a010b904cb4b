//! Reading values, with errors that give their path.

use super::write::compact;
use crate::Error;
use crate::error::Noun;
use crate::words::{Phrase, phrase, quoted};
use serde_json::Value;

/// A value, and the way to it for error messages.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub value: &'a Value,
    parent: Option<&'a Field<'a>>,
    key: &'a str,
    index: usize,
}

impl<'a> Field<'a> {
    pub fn root(value: &'a Value) -> Self {
        Self { value, parent: None, key: "", index: 0 }
    }

    fn path(&self) -> String {
        match (self.parent.map(Field::path), self.key) {
            (None, _) => String::new(),
            (Some(path), "") => format!("{path}[{}]", self.index),
            (Some(path), key) if path.is_empty() => key.into(),
            (Some(path), key) => format!("{path}.{key}"),
        }
    }

    pub fn locate(&self, error: Error) -> Error {
        error.at_name(self.path())
    }

    /// Says what was found here. The `mend` says what to give instead, in a whole sentence: "Give two numbers."
    pub fn unexpected(&self, mend: Phrase) -> Error {
        let cause = match self.value {
            Value::Array(items) => phrase!("json-found-list", count = items.len()),
            Value::Object(_) => phrase!("json-found-object"),
            Value::String(text) => phrase!("json-found-text", text = quoted(text)),
            other => phrase!("json-found-value", value = compact(other)),
        };
        self.locate(Error::malformed(cause).mend(mend))
    }

    /// Checks that this is an object with no field but the `known` ones.
    pub fn only(&self, known: &[&str]) -> Result<(), Error> {
        let unknown = self.keys()?.find(|key| !known.contains(key));
        unknown.map_or(Ok(()), |key| Err(self.locate(Error::unknown(Noun::Field, key, known))))
    }

    pub fn keys(&self) -> Result<impl Iterator<Item = &'a str> + use<'a>, Error> {
        Ok(self
            .value
            .as_object()
            .ok_or_else(|| self.unexpected(phrase!("json-give-object")))?
            .keys()
            .map(String::as_str))
    }

    /// The field `key`, unless it is absent or null.
    pub fn get<'b>(&'b self, key: &'b str) -> Option<Field<'b>> {
        self.value.get(key).filter(|value| !value.is_null()).map(|value| Field {
            value,
            parent: Some(self),
            key,
            index: 0,
        })
    }

    pub fn need<'b>(&'b self, key: &'b str) -> Result<Field<'b>, Error> {
        let missing = || {
            Error::missing(phrase!("json-field-missing", field = quoted(key))).mend(phrase!("json-field-missing-mend"))
        };
        self.get(key).ok_or_else(|| self.locate(missing()))
    }

    pub fn items(&self) -> Result<impl ExactSizeIterator<Item = Field<'_>>, Error> {
        let items = self.value.as_array().ok_or_else(|| self.unexpected(phrase!("json-give-list")))?;
        Ok(items.iter().enumerate().map(move |(index, value)| Field { value, parent: Some(self), key: "", index }))
    }

    pub fn number(&self) -> Result<f64, Error> {
        self.value.as_f64().ok_or_else(|| self.unexpected(phrase!("json-give-number")))
    }

    pub fn numbers(&self) -> Result<Vec<f64>, Error> {
        self.items()?.map(|item| item.number()).collect()
    }

    pub fn text(&self) -> Result<&'a str, Error> {
        self.value.as_str().ok_or_else(|| self.unexpected(phrase!("json-give-text")))
    }

    pub fn number_at(&self, key: &str) -> Result<Option<f64>, Error> {
        self.get(key).map(|field| field.number()).transpose()
    }

    pub fn flag_at(&self, key: &str) -> Result<Option<bool>, Error> {
        self.get(key)
            .map(|field| field.value.as_bool().ok_or_else(|| field.unexpected(phrase!("json-give-boolean"))))
            .transpose()
    }

    /// Checks the `version` of stored data that has only ever had one.
    pub fn check_version(&self) -> Result<(), Error> {
        self.version_up_to(1).map(drop)
    }

    /// The `version` of stored data. None given means 1.
    pub fn version_up_to(&self, newest: u32) -> Result<u32, Error> {
        let version = self.number_at("version")?.unwrap_or(1.0);
        if version > f64::from(newest) {
            let cause = phrase!("json-version-later", version = version.to_string(), newest = newest);
            return Err(Error::unsupported(cause).at_name("version").mend(phrase!("json-version-later-mend")));
        }
        let unknown = || {
            Error::unsupported(phrase!("json-version-unknown", version = version.to_string()))
                .at_name("version")
                .mend(phrase!("json-version-unknown-mend", newest = newest))
        };
        (1..=newest).find(|&known| f64::from(known) == version).ok_or_else(unknown)
    }
}

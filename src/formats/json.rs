//! JSON in and out: parsing within limits, fields that know their own path, and a readable layout.

use crate::Error;
use crate::error::quoted;
use crate::tsptw::instance::{MOST_CUSTOMERS, too_many_customers};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use std::cell::Cell;

/// Room for the largest matrix and a result of the same size.
const MOST_VALUES: usize = 2_200_000;

pub(super) fn looks_like(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('{') || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']']))
}

/// Parses `text`. Unlike a plain parse, it refuses a repeated key, and stops as soon as a list is too long.
pub(crate) fn parse(text: &str) -> Result<Value, Error> {
    let (values, refusal) = (Cell::new(0), Cell::new(None));
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = Guarded::new(&values, &refusal).deserialize(&mut parser);
    parsed.and_then(|value| parser.end().map(|()| value)).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
        let mend = if error.is_eof() {
            "The file seems to be cut short."
        } else {
            "Check the commas, quotes and brackets there."
        };
        let refusal = refusal.take().unwrap_or_else(|| Error::new(format!("not valid JSON: {cause}")).mend(mend));
        refusal.at(format!("line {}, column {}", error.line(), error.column()))
    })
}

/// Takes a value from anything but text, such as a JavaScript object, with the same care.
pub(crate) fn adopt<'de, D: de::Deserializer<'de>>(source: D) -> Result<Value, Error> {
    let (values, refusal) = (Cell::new(0), Cell::new(None));
    let adopted = Guarded::new(&values, &refusal).deserialize(source);
    adopted.map_err(|_| {
        refusal
            .take()
            .unwrap_or_else(|| Error::new("a value is not plain data").mend("Use objects, arrays, numbers and text."))
    })
}

#[derive(Clone, Copy)]
struct Guarded<'a> {
    values: &'a Cell<usize>,
    refusal: &'a Cell<Option<Error>>,
    /// The limit on lists with one entry a place.
    longest: usize,
    depth: usize,
}

impl<'a> Guarded<'a> {
    fn new(values: &'a Cell<usize>, refusal: &'a Cell<Option<Error>>) -> Self {
        Self { values, refusal, longest: usize::MAX, depth: 0 }
    }

    fn refuse<E: de::Error>(self, error: Error) -> Result<Value, E> {
        self.refusal.set(Some(error));
        Err(E::custom(""))
    }
}

impl<'de> DeserializeSeed<'de> for Guarded<'_> {
    type Value = Value;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        if self.values.replace(self.values.get() + 1) > MOST_VALUES {
            return self.refuse(Error::new("the file holds too many values").mend("The limit is 1,000 customers."));
        }
        if self.depth > 32 {
            return self.refuse(
                Error::new("lists or objects are nested too deeply").mend("No field needs more than a few levels."),
            );
        }
        deserializer.deserialize_any(Self { depth: self.depth + 1, ..self })
    }
}

impl<'de> Visitor<'de> for Guarded<'_> {
    type Value = Value;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
        if !value.is_finite() {
            return self.refuse(
                Error::new(format!("{value} is not a finite number"))
                    .mend("Use null for a window end that does not apply."),
            );
        }
        Ok(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(self)? {
            if items.len() == self.longest {
                return self.refuse(too_many_customers());
            }
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let mut map = Map::new();
        while let Some(key) = entries.next_key::<String>()? {
            if map.contains_key(&key) {
                return self
                    .refuse(Error::new(format!("the field {} is given twice", quoted(&key))).mend("Remove one."));
            }
            let longest =
                if matches!(key.as_str(), "customers" | "travel_times") { MOST_CUSTOMERS + 1 } else { usize::MAX };
            let value = entries.next_value_seed(Self { longest, ..self })?;
            map.insert(key, value);
        }
        Ok(Value::Object(map))
    }
}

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
        error.at(self.path())
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.value {
            Value::Array(items) => format!("a list of {}", items.len()),
            Value::Object(_) => "an object".into(),
            Value::String(text) => format!("the text {}", quoted(text)),
            other => compact(other),
        };
        self.locate(Error::new(format!("found {found}")).mend(format!("Give {what}.")))
    }

    /// Checks that this is an object with no field but the `known` ones.
    pub fn only(&self, known: &[&str]) -> Result<(), Error> {
        let unknown = self.keys()?.find(|key| !known.contains(key));
        unknown.map_or(Ok(()), |key| Err(self.locate(Error::unknown("field", key, known))))
    }

    pub fn keys(&self) -> Result<impl Iterator<Item = &'a str> + use<'a>, Error> {
        Ok(self.value.as_object().ok_or_else(|| self.expected("an object in { }"))?.keys().map(String::as_str))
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
        self.get(key).ok_or_else(|| self.locate(Error::new(format!("the field \"{key}\" is missing")).mend("Add it.")))
    }

    pub fn items(&self) -> Result<impl ExactSizeIterator<Item = Field<'_>>, Error> {
        let items = self.value.as_array().ok_or_else(|| self.expected("a list in [ ]"))?;
        Ok(items.iter().enumerate().map(move |(index, value)| Field { value, parent: Some(self), key: "", index }))
    }

    pub fn number(&self) -> Result<f64, Error> {
        self.value.as_f64().ok_or_else(|| self.expected("a number, without quotes"))
    }

    pub fn numbers(&self) -> Result<Vec<f64>, Error> {
        self.items()?.map(|item| item.number()).collect()
    }

    pub fn text(&self) -> Result<&'a str, Error> {
        self.value.as_str().ok_or_else(|| self.expected("text in quotes"))
    }

    pub fn number_at(&self, key: &str) -> Result<Option<f64>, Error> {
        self.get(key).map(|field| field.number()).transpose()
    }

    pub fn flag_at(&self, key: &str) -> Result<Option<bool>, Error> {
        self.get(key).map(|field| field.value.as_bool().ok_or_else(|| field.expected("true or false"))).transpose()
    }

    /// Checks the `version` of stored data. None given means 1.
    pub fn check_version(&self) -> Result<(), Error> {
        match self.number_at("version")?.unwrap_or(1.0) {
            1.0 => Ok(()),
            later if later > 1.0 => {
                let error =
                    Error::new(format!("this is version {later}, from a later Paretour; this one reads version 1"));
                Err(error.at("version").mend("Open it in a newer Paretour."))
            }
            other => Err(Error::new(format!("there is no version {other}")).at("version").mend("Use 1.")),
        }
    }
}

/// A number, written without a fraction if it has none.
pub(crate) fn number(value: f64) -> Value {
    if value.fract() == 0.0 && value.abs() < 9e15 { (value as i64).into() } else { value.into() }
}

pub(crate) fn numbers(values: &[f64]) -> Value {
    values.iter().map(|&value| number(value)).collect()
}

/// An object with those of `fields` that are not null.
pub(crate) fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Value)>) -> Value {
    from_fields(&mut fields.into_iter())
}

#[inline(never)]
fn from_fields(fields: &mut dyn Iterator<Item = (&str, Value)>) -> Value {
    Value::Object(fields.filter(|(_, value)| !value.is_null()).map(|(key, value)| (key.to_owned(), value)).collect())
}

/// JSON with one line for each customer, tour or matrix row.
pub(crate) fn pretty(value: &Value) -> String {
    let mut text = String::new();
    write(value, Some(0), " ", &mut text);
    text + "\n"
}

/// JSON without white space.
pub(crate) fn compact(value: &Value) -> String {
    let mut text = String::new();
    write(value, None, "", &mut text);
    text
}

fn holds_rows(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.first().is_some_and(|item| item.is_array() || item.is_object()),
        Value::Object(map) => map.values().any(holds_rows),
        _ => false,
    }
}

/// Writes at an indentation, or on one line.
fn write(value: &Value, depth: Option<usize>, space: &str, out: &mut String) {
    let (brackets, space, entries): (_, _, Vec<(Option<&String>, &Value)>) = match value {
        Value::Array(items) => (
            ['[', ']'],
            if items.len() > 5 && !holds_rows(value) { "" } else { space },
            items.iter().map(|item| (None, item)).collect(),
        ),
        Value::Object(map) => (['{', '}'], space, map.iter().map(|(key, item)| (Some(key), item)).collect()),
        Value::String(text) => return write_text(text, out),
        Value::Bool(flag) => return out.push_str(if *flag { "true" } else { "false" }),
        // The standard library's shortest form reads back exactly, and the page has it anyway.
        _ => return out.push_str(&value.as_f64().map_or("null".into(), |number| number.to_string())),
    };
    let depth = depth.filter(|_| holds_rows(value));
    let new_line = |depth: usize| format!("\n{}", "  ".repeat(depth));
    out.push(brackets[0]);
    for (index, (key, item)) in entries.into_iter().enumerate() {
        if index > 0 {
            out.extend([",", if depth.is_some() { "" } else { space }]);
        }
        out.extend(depth.map(|depth| new_line(depth + 1)));
        if let Some(key) = key {
            write_text(key, out);
            out.extend([":", space]);
        }
        write(item, depth.map(|depth| depth + 1), space, out);
    }
    out.extend(depth.map(new_line));
    out.push(brackets[1]);
}

fn write_text(text: &str, out: &mut String) {
    out.push_str(&serde_json::to_string(text).unwrap_or_default());
}

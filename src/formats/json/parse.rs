//! Parsing within limits.

use crate::Error;
use crate::words::{phrase, quoted};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use std::cell::Cell;

/// Room for the largest matrix and a result of the same size.
const MOST_VALUES: usize = 2_200_000;
const MOST_LEVELS: usize = 32;

pub(crate) fn looks_like(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('{') || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']']))
}

/// Parses `text`. Unlike a plain parse, it refuses a repeated key, and stops as soon as there are too many values.
pub(crate) fn parse(text: &str) -> Result<Value, Error> {
    let (values, refusal) = (Cell::new(0), Cell::new(None));
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = Guarded::new(&values, &refusal).deserialize(&mut parser);
    parsed.and_then(|value| parser.end().map(|()| value)).map_err(|error| {
        let message = error.to_string();
        // Not for translation: the parser's own words for the place, which is given apart.
        let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
        let mend = if error.is_eof() { phrase!("json-cut-short") } else { phrase!("json-check-punctuation") };
        let refusal =
            refusal.take().unwrap_or_else(|| Error::malformed(phrase!("json-invalid", detail = cause)).mend(mend));
        refusal.at(phrase!("json-at", line = error.line(), column = error.column()))
    })
}

/// Takes a value from anything but text, such as a JavaScript object, with the same care.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn adopt<'de, D: de::Deserializer<'de>>(source: D) -> Result<Value, Error> {
    let (values, refusal) = (Cell::new(0), Cell::new(None));
    let adopted = Guarded::new(&values, &refusal).deserialize(source);
    adopted.map_err(|_| {
        refusal
            .take()
            .unwrap_or_else(|| Error::malformed(phrase!("json-not-plain")).mend(phrase!("json-not-plain-mend")))
    })
}

#[derive(Clone, Copy)]
struct Guarded<'a> {
    values: &'a Cell<usize>,
    refusal: &'a Cell<Option<Error>>,
    depth: usize,
}

impl<'a> Guarded<'a> {
    fn new(values: &'a Cell<usize>, refusal: &'a Cell<Option<Error>>) -> Self {
        Self { values, refusal, depth: 0 }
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
            return self
                .refuse(Error::too_large(phrase!("json-too-many-values")).mend(phrase!("json-too-many-values-mend")));
        }
        if self.depth > MOST_LEVELS {
            return self.refuse(Error::too_large(phrase!("json-too-deep")).mend(phrase!("json-too-deep-mend")));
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
                Error::out_of_range(phrase!("json-not-finite", value = value)).mend(phrase!("json-not-finite-mend")),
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
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let mut map = Map::new();
        while let Some(key) = entries.next_key::<String>()? {
            if map.contains_key(&key) {
                return self.refuse(
                    Error::ambiguous(phrase!("json-field-twice", field = quoted(&key)))
                        .mend(phrase!("json-field-twice-mend")),
                );
            }
            let value = entries.next_value_seed(self)?;
            map.insert(key, value);
        }
        Ok(Value::Object(map))
    }
}

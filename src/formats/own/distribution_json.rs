//! A distribution in an instance file: its `type`, and the numbers that this type needs.

use crate::Error;
use crate::distribution::{Distribution, KINDS};
use crate::error::Noun;
use crate::formats::json::{Field, number, numbers};
use serde_json::Value;

/// `noun` is what an unknown type is called. The object may have `other_keys`, which the caller reads.
pub(super) fn read(object: &Field, noun: Noun, other_keys: &[&str]) -> Result<Distribution, Error> {
    if object.get("type").is_none() {
        object.only(&[&["type", "value", "min", "mode", "max", "mean", "sd", "values"], other_keys].concat())?;
    }
    let type_field = object.need("type")?;
    let name = type_field.text()?;
    let names = KINDS.map(|(name, _)| name);
    let kind = names.iter().position(|known| *known == name);
    let kind = kind.ok_or_else(|| type_field.locate(Error::unknown(noun, name, &names)))?;
    let keys = KINDS[kind].1;
    object.only(&[&["type"], keys, other_keys].concat())?;
    let numbers = match keys {
        ["values"] => object.need("values")?.numbers()?,
        _ => keys.iter().map(|key| object.need(key)?.number()).collect::<Result<_, _>>()?,
    };
    Distribution::from_numbers(kind, &numbers)
}

pub(super) fn fields(distribution: &Distribution) -> Vec<(&'static str, Value)> {
    let (kind, values) = distribution.to_numbers();
    let (name, keys) = KINDS[kind];
    let field = |(index, &key): (usize, &&'static str)| {
        (key, if key == "values" { numbers(&values) } else { number(values[index]) })
    };
    [("type", name.into())].into_iter().chain(keys.iter().enumerate().map(field)).collect()
}

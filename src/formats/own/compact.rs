//! An instance as the page keeps it, in links and in the browser's storage.
//!
//! Version 1 is the instance file. Version 2 is for a matrix that follows from the coordinates by a rounding rule, which
//! would take hundreds of times the room: `{"version": 2, "metric": "EUC_2D", "scale": 1, "instance": {…}}`.

use super::{any_json, instance_json};
use crate::error::Noun;
use crate::formats::json::{self, Field, number, object};
use crate::text::named;
use crate::tsptw::Instance;
use crate::tsptw::instance::metric::Rule;
use crate::tsptw::instance::{LONGEST_NAME, Travel};
use crate::{AnyInstance, Error};

const WITH_RULE: f64 = 2.0;

pub(crate) fn write(instance: &Instance) -> String {
    let Some(rule) = Rule::of(instance) else { return json::compact(&instance_json::write(instance)) };
    let coordinates = Instance { travel: Travel::Euclidean, ..instance.clone() };
    json::compact(&object([
        ("version", number(WITH_RULE)),
        ("metric", <&str>::from(rule.metric).into()),
        ("scale", number(rule.scale)),
        ("instance", instance_json::write(&coordinates)),
    ]))
}

pub(crate) fn write_any(instance: &AnyInstance) -> String {
    match instance.as_tours() {
        Some(day) => write(day),
        None => json::compact(&any_json::write(instance)),
    }
}

pub(crate) fn read(text: &str) -> Result<Instance, Error> {
    match read_any(text)? {
        AnyInstance::Tours(day) => Ok(day),
        AnyInstance::Portfolio(_) => Err(instance_json::not_tours()),
    }
}

pub(crate) fn read_any(text: &str) -> Result<AnyInstance, Error> {
    let value = json::parse(text)?;
    let root = Field::root(&value);
    if root.number_at("version")? != Some(WITH_RULE) || root.get("metric").is_none() {
        return any_json::read(&root);
    }
    root.only(&["version", "metric", "scale", "instance"])?;
    let rule =
        Rule { metric: named(Noun::Metric, root.need("metric")?.text()?)?, scale: root.need("scale")?.number()? };
    let mut instance = instance_json::read(&root.need("instance")?)?;
    instance.travel = rule.travel(&instance);
    instance.validate()?;
    Ok(instance.into())
}

/// The instance's name, cut to the limit. It comes early in the text, so a large one need not be parsed.
pub(crate) fn name(text: &str) -> String {
    // What follows either of these keys has names of its own.
    let head = ["\"depot\":", "\"goals\":"].iter().fold(text, |text, key| text.split(key).next().unwrap_or(text));
    let Some((_, value)) = head.split_once("\"name\":") else { return String::new() };
    let first_value = serde_json::Deserializer::from_str(value).into_iter::<String>().next();
    let name = first_value.and_then(Result::ok).unwrap_or_default();
    name.chars().take(LONGEST_NAME).collect()
}

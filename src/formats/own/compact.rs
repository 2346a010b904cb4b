//! An instance as the page keeps it, in links and in the browser's storage.
//!
//! Version 1 is the instance file. Version 2 is for a matrix that follows from the coordinates by a rounding rule, which
//! would take hundreds of times the room: `{"version": 2, "metric": "EUC_2D", "scale": 1, "instance": {…}}`.

use super::instance_json;
use crate::Error;
use crate::error::Noun;
use crate::formats::json::{self, Field, number, object};
use crate::text::named;
use crate::tsptw::Instance;
use crate::tsptw::instance::metric::Rule;
use crate::tsptw::instance::{LONGEST_NAME, Travel};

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

pub(crate) fn read(text: &str) -> Result<Instance, Error> {
    let value = json::parse(text)?;
    let root = Field::root(&value);
    if root.number_at("version")? != Some(WITH_RULE) || root.get("metric").is_none() {
        return instance_json::read(&root);
    }
    root.only(&["version", "metric", "scale", "instance"])?;
    let rule =
        Rule { metric: named(Noun::Metric, root.need("metric")?.text()?)?, scale: root.need("scale")?.number()? };
    let mut instance = instance_json::read(&root.need("instance")?)?;
    instance.travel = rule.travel(&instance);
    instance.validate()?;
    Ok(instance)
}

/// The instance's name, cut to the limit. It comes early in the text, so a large one need not be parsed.
pub(crate) fn name(text: &str) -> String {
    let head = text.split_once("\"depot\":").map_or(text, |(head, _)| head);
    let Some((_, value)) = head.split_once("\"name\":") else { return String::new() };
    let first_value = serde_json::Deserializer::from_str(value).into_iter::<String>().next();
    let name = first_value.and_then(Result::ok).unwrap_or_default();
    name.chars().take(LONGEST_NAME).collect()
}

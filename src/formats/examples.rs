//! The built-in instances.

use super::context::options::Options;
use super::import::read;
use crate::Error;
use crate::error::Noun;
use crate::tsptw::Instance;

macro_rules! files {
    ($($name:literal)*) => { [$(($name, include_str!(concat!("../../instances/", $name, ".json")))),*] };
}

const PAPER: [(&str, &str); 12] = files!(
    "n9-p20-s0-20-1" "n9-p20-s0-20-2" "n9-p20-s0-40-1" "n9-p20-s0-40-2" "n9-p20-s10-30-1" "n9-p20-s10-30-2"
    "n9-p30-s0-20-1" "n9-p30-s0-20-2" "n9-p30-s0-40-1" "n9-p30-s0-40-2" "n9-p30-s10-30-1" "n9-p30-s10-30-2"
);

/// The name of the realistic example, whose file is also the template for tables.
pub(crate) const FIELD_SERVICE: &str = "boiler-service";
pub(crate) const TEMPLATE: &str = include_str!("../../instances/boiler-service.csv");

/// The day that a bare visit opens on.
pub(crate) const WELCOME: &str = "mossford";
const OTHERS: [(&str, &str); 2] = [(WELCOME, include_str!("../../instances/mossford.json")), (FIELD_SERVICE, TEMPLATE)];

/// Twelve instances of nine customers, two from each of the paper's six classes. The paper's own are unpublished.
pub fn paper_instances() -> Vec<Instance> {
    PAPER.iter().filter_map(|(name, _)| example(name)).collect()
}

pub(crate) fn example_names() -> impl Iterator<Item = &'static str> {
    OTHERS.iter().chain(&PAPER).map(|&(name, _)| name)
}

/// What people see in place of a built-in name: a short title, and for the paper's twelve what sets each apart.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn example_title(name: &str) -> Option<(String, Option<String>)> {
    match name {
        WELCOME => return Some(("A day in Mossford".into(), None)),
        FIELD_SERVICE => return Some(("Boiler service".into(), None)),
        _ => {}
    }
    let number = 1 + PAPER.iter().position(|(known, _)| *known == name)?;
    let windows = if name.contains("-p20-") { "fewer" } else { "more" };
    let (_, service) = name.split_once("-s")?;
    let visits = service.rsplit_once('-')?.0.replace('-', "–");
    Some((format!("Test instance {number}"), Some(format!("{windows} windows, visits {visits} min"))))
}

/// The short title of a built-in instance, and any other's own name.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn shown_name(name: &str) -> String {
    example_title(name).map_or_else(|| name.into(), |(title, _)| title)
}

pub(crate) fn example(name: &str) -> Option<Instance> {
    let (_, text) = PAPER.iter().chain(&OTHERS).find(|(known, _)| *known == name)?;
    read(text.as_bytes(), &Options { name: name.into(), ..Options::default() }).ok().map(|import| import.instance)
}

/// The same, or an error that lists the names.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn need_example(name: &str) -> Result<Instance, Error> {
    example(name).ok_or_else(|| Error::unknown(Noun::Instance, name, &example_names().collect::<Vec<_>>()))
}

//! The built-in instances.

use super::context::options::Options;
use super::import::read_any;
use crate::error::Noun;
use crate::tsptw::{Instance, Recipe};
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase};
use crate::{AnyInstance, Error, portfolio};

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

/// The small portfolio, and the large one.
pub(crate) const NEXT_YEAR: &str = "next-year";
pub(crate) const LARGE_PORTFOLIO: &str = "large-portfolio";
const PORTFOLIOS: [(&str, &str); 2] = files!("next-year" "large-portfolio");

/// Twelve instances of nine customers, two from each of the paper's six classes. The paper's own are unpublished.
pub fn paper_instances() -> Vec<Instance> {
    PAPER.iter().filter_map(|(name, _)| example(name)).collect()
}

pub(crate) fn example_names() -> impl Iterator<Item = &'static str> {
    all_files().map(|&(name, _)| name)
}

/// Each name with its file's text, in the order of the menu.
fn all_files() -> impl Iterator<Item = &'static (&'static str, &'static str)> {
    OTHERS.iter().chain(&PORTFOLIOS).chain(&PAPER)
}

/// What people see in place of a built-in name: a short title, and for the paper's twelve what sets each apart.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn example_title_phrases(name: &str) -> Option<(Phrase, Option<Phrase>)> {
    match name {
        WELCOME => return Some((phrase!("example-mossford"), None)),
        FIELD_SERVICE => return Some((phrase!("example-boiler-service"), None)),
        NEXT_YEAR => return Some((phrase!("example-next-year"), None)),
        LARGE_PORTFOLIO => return Some((phrase!("example-large-portfolio"), None)),
        _ => {}
    }
    let number = 1 + PAPER.iter().position(|(known, _)| *known == name)?;
    let (_, service) = name.split_once("-s")?;
    let visits = service.rsplit_once('-')?.0.replace('-', "–");
    let detail = match name.contains("-p20-") {
        true => phrase!("example-fewer-windows", minutes = visits),
        false => phrase!("example-more-windows", minutes = visits),
    };
    Some((phrase!("example-test-instance", number = number), Some(detail)))
}

/// The endings that the page gives to names.
// Not for translation: they are stored, and go into files and links.
pub(crate) const EDITED: &str = " (edited)";
// Not for translation: the same.
pub(crate) const COPY: &str = " (copy)";

/// The name for a table that has none, like "Bakery and 4 more".
// Not for translation: it is stored.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn name_after(first: &str, others: usize) -> String {
    format!("{first} and {others} more")
}

// Not for translation: the inverse of the above.
fn first_and_others(name: &str) -> Option<(&str, usize)> {
    let (first, others) = name.strip_suffix(" more")?.rsplit_once(" and ")?;
    Some((first, others.parse().ok()?))
}

/// The short title of a built-in or generated instance, and any other's own name.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn name_phrase(name: &str) -> Phrase {
    if let Some(original) = name.strip_suffix(EDITED) {
        return phrase!("example-edited", name = name_phrase(original));
    }
    if let Some(original) = name.strip_suffix(COPY) {
        return phrase!("example-copy", name = name_phrase(original));
    }
    if let Some((first, others)) = first_and_others(name) {
        return phrase!("example-and-more", name = first, count = others);
    }
    let built_in = example_title_phrases(name).map(|(title, _)| title);
    let generated =
        || generated_title(name).or_else(|| title_of_usual_recipe(name)).or_else(|| generated_portfolio_title(name));
    built_in.or_else(generated).unwrap_or_else(|| Phrase::verbatim(name))
}

/// The same in the language that is being spoken, for text that is drawn at once.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn shown_name(name: &str) -> String {
    name_phrase(name).to_string()
}

/// It has all of the recipe, so that two generated instances can be told apart.
fn generated_title(name: &str) -> Option<Phrase> {
    let recipe = Recipe::from_name(name)?;
    Some(phrase!(
        "example-generated",
        customers = recipe.customers,
        windows = percent(recipe.window_probability),
        shortest = recipe.service_min,
        longest = recipe.service_max,
        seed = recipe.seed.to_string(),
    ))
}

/// An assignment names an instance like `n12-seed7`, and leaves the rest of its recipe as usual.
fn title_of_usual_recipe(name: &str) -> Option<Phrase> {
    let (customers, seed) = name.strip_prefix('n')?.split_once("-seed")?;
    let customers: usize = customers.parse().ok()?;
    let seed: u32 = seed.parse().ok()?;
    Some(phrase!("example-generated-as-usual", customers = customers, seed = seed.to_string()))
}

fn generated_portfolio_title(name: &str) -> Option<Phrase> {
    let recipe = portfolio::Recipe::from_name(name)?;
    Some(phrase!("example-generated-portfolio", projects = recipe.projects, seed = recipe.seed.to_string()))
}

pub(crate) fn any_example(name: &str) -> Option<AnyInstance> {
    let (_, text) = all_files().find(|(known, _)| *known == name)?;
    read_any(text.as_bytes(), &Options { name: name.into(), ..Options::default() }).ok().map(|import| import.instance)
}

/// The same, or an error that lists the names.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn need_any_example(name: &str) -> Result<AnyInstance, Error> {
    any_example(name).ok_or_else(|| Error::unknown(Noun::Instance, name, &example_names().collect::<Vec<_>>()))
}

/// The built-in day of this name.
pub(crate) fn example(name: &str) -> Option<Instance> {
    any_example(name)?.as_tours().cloned()
}

/// The same, or an error that lists the names of the days.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn need_example(name: &str) -> Result<Instance, Error> {
    let days: Vec<&str> = OTHERS.iter().chain(&PAPER).map(|&(name, _)| name).collect();
    example(name).ok_or_else(|| Error::unknown(Noun::Instance, name, &days))
}

#[cfg(test)]
mod tests {
    use super::{NEXT_YEAR, example_names, need_any_example, shown_name};
    use crate::formats::own::compact;
    use crate::tsptw::Recipe;

    #[test]
    fn a_generated_instance_is_shown_by_its_recipe() {
        let recipe = Recipe { customers: 30, window_probability: 0.35, service_min: 2.5, seed: 7, ..Recipe::default() };
        let instance = recipe.generate().unwrap();
        assert_eq!(instance.name(), "n30-p35-s2.5-40-seed7");
        assert_eq!(shown_name(instance.name()), "30 random customers (seed 7, 35% windows, visits 2.5–40 min)");
        assert_eq!(shown_name("n12-seed7"), "12 random customers (seed 7)");
    }

    #[test]
    fn a_generated_portfolio_is_shown_by_its_recipe() {
        let portfolio = crate::portfolio::Recipe { projects: 30, seed: 7 }.generate().unwrap();
        assert_eq!(shown_name(portfolio.name()), "30 random projects (seed 7)");
    }

    #[test]
    fn every_example_opens_under_its_name_and_is_stored_without_loss() {
        for name in example_names() {
            let instance = need_any_example(name).unwrap();
            let text = compact::write_any(&instance);
            assert_eq!(compact::name(&text), name);
            assert_eq!(compact::read_any(&text).unwrap(), instance);
        }
    }

    #[test]
    fn a_stored_portfolio_without_a_name_does_not_take_its_goals() {
        let mut instance = need_any_example(NEXT_YEAR).unwrap();
        instance.name_mut().clear();
        assert_eq!(compact::name(&compact::write_any(&instance)), "");
    }

    #[test]
    fn a_name_that_only_looks_generated_is_shown_as_it_is() {
        for name in ["n30-p35-s2-40-seed7 edited", "n030-p35-s2-40-seed7", "north-park-s1-2-seeds", ""] {
            assert_eq!(shown_name(name), name);
        }
    }
}

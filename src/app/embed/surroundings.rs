//! What an app is told once, when it is mounted.

use super::link::Location;
use crate::app::document::entry::Kind;
use crate::app::document::storage::store::Access;
use crate::app::language::tag::Tag;
use crate::app::language::wishes::{Wishes, read_choice};
use crate::app::page::hosting::Hosting;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default)]
pub(crate) struct Surroundings {
    pub hosting: Hosting,
    pub location: Location,
    /// Our entries in the browser's storage. `None` where that is forbidden.
    pub stored: Option<BTreeMap<String, String>>,
    /// What this tab noted for itself, if it has been reloaded or gone back to.
    pub tab_note: Option<String>,
    /// The lesson files that the build put into the page, as one JSON object.
    pub lessons: String,
    /// The languages that a teacher has saved into the page, as one JSON object.
    pub own_languages: String,
    /// The browser's languages, or for an element that of the page around it.
    pub languages: Vec<Tag>,
    /// Whether the page is a package for a course system.
    pub is_course: bool,
    pub is_single_file: bool,
    pub cores: usize,
    pub entropy: u32,
    /// The milliseconds from 1970 to the moment at which the app's clock shows zero.
    pub epoch: f64,
}

impl Surroundings {
    /// Even a frame that may keep nothing follows what the visitor has chosen.
    pub fn language_wishes(&self) -> Wishes {
        let stored = self.stored.as_ref().filter(|_| self.hosting != Hosting::Element);
        let entry = stored.and_then(|stored| stored.get(Kind::Language.prefix()));
        let chosen = entry.and_then(|entry| read_choice(entry));
        Wishes { chosen, around: self.languages.clone(), ..Wishes::default() }
    }

    pub fn access(&self) -> Access {
        let is_embedded = self.hosting == Hosting::Element || (self.location.embeds() && !self.is_course);
        match self.stored {
            None => Access::Nothing,
            Some(_) if !is_embedded => Access::Everything,
            Some(_) if self.location.keeps_answers() => Access::Answers,
            Some(_) => Access::Nothing,
        }
    }
}

/// Whether an element stands on a dark page, by its computed `color-scheme` and `color`. Most pages with a dark theme
/// declare no scheme, but have light text.
pub(crate) fn is_dark_page(scheme: &str, text_colour: &str, system_is_dark: bool) -> bool {
    let offers = |name| scheme.split(' ').any(|word| word == name);
    match (offers("light"), offers("dark")) {
        (true, true) => system_is_dark,
        (false, true) => true,
        (_, false) => lightness(text_colour).is_some_and(|lightness| lightness > 0.5),
    }
}

/// From 0 to 1, roughly, for a colour as browsers compute it.
fn lightness(colour: &str) -> Option<f64> {
    let (space, rest) = colour.split_once('(')?;
    let numbers: Vec<f64> = rest.split([',', ' ', ')']).filter_map(|word| word.parse().ok()).collect();
    let mean = numbers.get(..3)?.iter().sum::<f64>() / 3.0;
    match space {
        "rgb" | "rgba" => Some(mean / 255.0),
        "color" => Some(mean),
        "oklch" | "oklab" => Some(numbers[0]),
        "lch" | "lab" => Some(numbers[0] / 100.0),
        _ => None,
    }
}

#[cfg(test)]
#[test]
fn a_page_is_dark_by_its_scheme_or_its_light_text() {
    assert!(is_dark_page("dark", "rgb(0, 0, 0)", false) && is_dark_page("light dark", "rgb(0, 0, 0)", true));
    for light_text in
        ["rgb(230, 230, 230)", "rgba(255, 255, 255, 0.87)", "oklch(0.9 0.01 250)", "color(srgb 0.9 0.9 0.9)"]
    {
        assert!(is_dark_page("normal", light_text, false), "{light_text}");
    }
    assert!(!is_dark_page("normal", "rgb(20, 20, 20)", true) && !is_dark_page("", "", true));
}

//! The whole set-up as the part of a link after `#`. Links are stored data: every version must go on opening.

use super::lesson::Lesson;
use crate::Error;
use crate::error::{nearest, quoted};
use crate::formats::MOST_BYTES;
use crate::formats::examples::{example, example_names};
use crate::run::{Algorithm, Budget, Settings};
use crate::tsptw::{Instance, Tour};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const DEFAULT_INSTANCE: &str = "n9-p30-s0-40-2";
pub(crate) const MOST_RIVALS: usize = 3;
pub(crate) const PANELS: [&str; 4] = ["map", "front", "timeline", "progress"];
pub(crate) const CONTROLS: [&str; 6] = ["instance", "algorithm", "transport", "pace", "status", "tools"];
const SHOWS: [&str; 3] = ["gap", "inside", "days"];
pub(crate) const THEMES: [&str; 3] = ["auto", "light", "dark"];
/// In the order in which they apply: a later key may depend on an earlier one.
const KEYS: [&str; 20] = [
    "v",
    "lesson",
    "instance",
    "data",
    "algorithm",
    "seed",
    "evaluations",
    "seconds",
    "race",
    "tour",
    "pace",
    "autoplay",
    "embed",
    "panels",
    "controls",
    "theme",
    "show",
    "title",
    "text",
    "question",
];
const UNSAFE: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b':').remove(b';');

/// Everything that a link can say.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    pub instance: Instance,
    /// Whether the instance is a built-in one, which its name stands for.
    pub built_in: bool,
    pub settings: Settings,
    /// The others in a race. They share the seed and the budget of `settings`.
    pub rivals: Vec<Settings>,
    /// A tour put together by hand.
    pub tour: Tour,
    /// The seconds that a run plays over, unless it goes at full speed.
    pub pace: f64,
    pub full_speed: bool,
    pub autoplay: bool,
    pub embed: bool,
    /// One flag for each of [`PANELS`], and for each of [`CONTROLS`] if the link chose.
    pub panels: [bool; 4],
    pub controls: Option<[bool; 6]>,
    /// A position in [`THEMES`].
    pub theme: usize,
    pub gap: bool,
    pub inside: bool,
    pub days: bool,
    pub lesson: Option<Lesson>,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            instance: example(DEFAULT_INSTANCE).expect("the default instance is built in"),
            built_in: true,
            settings: Settings::new(Algorithm::SpAco),
            rivals: Vec::new(),
            tour: Tour::new(),
            pace: 15.0,
            full_speed: false,
            autoplay: false,
            embed: false,
            panels: [true; 4],
            controls: None,
            theme: 0,
            gap: false,
            inside: false,
            days: false,
            lesson: None,
        }
    }
}

fn pairs(text: &str) -> Vec<(String, String)> {
    let decode = |part: &str| percent_decode_str(part).decode_utf8_lossy().into_owned();
    let parts = text.trim_start_matches(['#', '?']).split('&').filter(|part| !part.is_empty());
    parts
        .map(|part| part.split_once('=').unwrap_or((part, "")))
        .map(|(key, value)| (decode(key), decode(value)))
        .collect()
}

fn is_parameter(key: &str) -> bool {
    Algorithm::ALL.iter().flat_map(|algorithm| algorithm.parameters()).any(|parameter| parameter.name == key)
}

/// Whether a query or a fragment sets anything.
pub(crate) fn says_anything(text: &str) -> bool {
    pairs(text).iter().any(|(key, _)| KEYS.contains(&key.as_str()) || is_parameter(key))
}

impl Setup {
    /// The set-up that a link asks for, and a note for each thing in it that could not be used. The fragment wins.
    pub fn read(query: &str, fragment: &str, lessons: &[Lesson]) -> (Self, Vec<String>) {
        Self::default().amended(query, fragment, lessons)
    }

    /// The set-up of a link that was written without its custom `instance`.
    pub fn read_for(instance: Instance, fragment: &str) -> Self {
        Self { instance, built_in: false, ..Self::default() }.amended("", fragment, &[]).0
    }

    fn amended(self, query: &str, fragment: &str, lessons: &[Lesson]) -> (Self, Vec<String>) {
        // Hosts and course systems add keys of their own to the query.
        let ours = |(key, _): &(String, String)| is_parameter(key) || nearest(key, &KEYS).is_some();
        let given: Vec<(String, String)> = pairs(query).into_iter().filter(ours).chain(pairs(fragment)).collect();
        let (mut setup, mut notes) = (self, Vec::new());
        let in_order = KEYS.iter().filter_map(|known| given.iter().rfind(|(key, _)| key == known));
        for (key, value) in in_order.chain(given.iter().filter(|(key, _)| !KEYS.contains(&key.as_str()))) {
            if let Err(error) = setup.apply(key, value, lessons, &mut notes) {
                notes.push(format!("The link's {} was not used. {}", quoted(key), capitalised(&error.to_string())));
            }
        }
        setup.rivals.retain(|_| !setup.settings.algorithm.enumerates());
        (setup, notes)
    }

    fn apply(&mut self, key: &str, value: &str, lessons: &[Lesson], notes: &mut Vec<String>) -> Result<(), Error> {
        match key {
            "v" if value == "1" => {}
            "v" => return Err(Error::new("this link is from a later Paretour").mend("The rest was read as version 1.")),
            "lesson" => {
                let ids: Vec<&str> = lessons.iter().map(|lesson| lesson.id.as_str()).collect();
                *self = Self::of_lesson(&lessons[choice(key, value, &ids)?], notes);
            }
            "instance" => {
                let unknown = || Error::unknown(key, value, &example_names().collect::<Vec<_>>());
                (self.instance, self.built_in, self.tour) = (example(value).ok_or_else(unknown)?, true, Tour::new());
            }
            "data" => (self.instance, self.built_in, self.tour) = (unpack(value)?, false, Tour::new()),
            "algorithm" => {
                let algorithm: Algorithm = value.parse()?;
                algorithm.check(self.instance.customers())?;
                self.settings = self.settings.clone().with_algorithm(algorithm);
            }
            "seed" => self.settings.seed = Settings::seed_from(number(value)?)?,
            "evaluations" | "seconds" => self.settings.budget = Budget::from_parts(key, number(value)?)?,
            "race" => {
                let rivals = value
                    .split(';')
                    .filter(|rival| !rival.is_empty())
                    .map(read_rival)
                    .collect::<Result<Vec<_>, _>>()?;
                if rivals.len() > MOST_RIVALS {
                    return Err(Error::new("a race has room for three rivals"));
                }
                self.rivals = rivals;
            }
            "tour" => self.tour = read_tour(value, &self.instance)?,
            "pace" => match number(value)? {
                0.0 => self.full_speed = true,
                seconds @ 1.0..=600.0 => (self.pace, self.full_speed) = (seconds, false),
                _ => {
                    return Err(
                        Error::new("the pace is out of range").mend("Give from 1 to 600 seconds, or 0 for full speed.")
                    );
                }
            },
            "autoplay" => self.autoplay = switch(value)?,
            "embed" => self.embed = switch(value)?,
            "panels" if value.is_empty() => return Err(Error::unknown("panel", value, &PANELS)),
            "panels" => self.panels = flags("panel", value, PANELS)?,
            "controls" => self.controls = Some(flags("control", value, CONTROLS)?),
            "theme" => self.theme = choice(key, value, &THEMES)?,
            "show" => [self.gap, self.inside, self.days] = flags("thing to show", value, SHOWS)?,
            "title" | "text" | "question" => {
                let lesson = self.lesson.get_or_insert_default();
                lesson.id.clear();
                *[&mut lesson.title, &mut lesson.text, &mut lesson.question][choice(key, key, &KEYS[17..])?] =
                    value.into();
            }
            _ if is_parameter(key) => self.settings.set(key, number(value)?)?,
            _ => return Err(Error::unknown("setting", key, &KEYS)),
        }
        Ok(())
    }

    pub fn of_lesson(lesson: &Lesson, notes: &mut Vec<String>) -> Self {
        let (setup, mut more) = Self::read("", &lesson.link, &[]);
        notes.append(&mut more);
        Self { lesson: Some(lesson.clone()), ..setup }
    }

    /// The fragment, without `#`. A custom instance is left out unless it is given, [packed](pack), as `data`.
    ///
    /// What decides the run is always written, so that a link outlives a change of defaults.
    pub fn write(&self, data: Option<&str>) -> String {
        let mut fragment = String::from("v=1");
        let mut put = |wanted: bool, key: &str, value: &str| {
            if wanted {
                fragment.extend(["&", key, "="].into_iter().chain(utf8_percent_encode(value, UNSAFE)));
            }
        };
        let (settings, (unit, amount)) = (&self.settings, self.settings.budget.parts());
        put(self.built_in, "instance", &self.instance.name);
        put(true, "algorithm", settings.algorithm.name());
        put(true, "seed", &settings.seed.to_string());
        put(true, unit, &amount.to_string());
        settings.changed().for_each(|(parameter, value)| put(true, parameter.name, &value.to_string()));
        put(!self.rivals.is_empty(), "race", &self.rivals.iter().map(write_rival).collect::<Vec<_>>().join(";"));
        put(self.tour.len() == self.instance.customers(), "tour", &crate::text::tour(&self.tour, ","));
        put(self.full_speed || self.pace != 15.0, "pace", &if self.full_speed { 0.0 } else { self.pace }.to_string());
        put(self.autoplay, "autoplay", "1");
        put(self.embed, "embed", "1");
        put(self.panels != [true; 4], "panels", &names(&self.panels, &PANELS));
        put(self.controls.is_some(), "controls", &names(&self.controls.unwrap_or_default(), &CONTROLS));
        put(self.theme != 0, "theme", THEMES[self.theme]);
        let shows = names(&[self.gap, self.inside, self.days], &SHOWS);
        put(!shows.is_empty(), "show", &shows);
        // The words travel with the link, so it shows them on any copy of the page.
        if let Some(lesson) = &self.lesson {
            KEYS[17..]
                .iter()
                .zip([&lesson.title, &lesson.text, &lesson.question])
                .for_each(|(key, text)| put(true, key, text));
        }
        put(!self.built_in && data.is_some(), "data", data.unwrap_or_default());
        fragment
    }

    /// The settings of every lane: the main one, then the rivals with its seed and budget.
    pub fn lanes(&self) -> Vec<Settings> {
        let rivals = self.rivals.iter().filter(|_| !self.settings.algorithm.enumerates());
        let matched = |rival: &Settings| rival.clone().with_seed(self.settings.seed).with_budget(self.settings.budget);
        [self.settings.clone()].into_iter().chain(rivals.map(matched)).collect()
    }

    /// Which of [`CONTROLS`] are shown.
    pub fn shown_controls(&self) -> [bool; 6] {
        self.controls.unwrap_or([!self.embed, true, true, true, true, !self.embed])
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(characters).collect()
}

/// An instance's JSON, deflated, in URL-safe Base64.
pub(crate) fn pack(instance: &Instance) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(instance.to_compact_json().as_bytes(), 6))
}

pub(crate) fn unpack(data: &str) -> Result<Instance, Error> {
    let packed = URL_SAFE_NO_PAD.decode(data).ok();
    let bytes = packed.and_then(|packed| miniz_oxide::inflate::decompress_to_vec_with_limit(&packed, MOST_BYTES).ok());
    let damaged = || Error::new("the instance in it is damaged or cut short").mend("Copy the whole link.");
    Instance::from_json(&bytes.and_then(|bytes| String::from_utf8(bytes).ok()).ok_or_else(damaged)?)
}

pub(crate) fn number(text: &str) -> Result<f64, Error> {
    let value = text.trim().parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| Error::new(format!("{} is not a number", quoted(text))).mend("Write it like 0.5 or 45e6."))
}

fn switch(text: &str) -> Result<bool, Error> {
    Ok(text.is_empty() || choice("switch", text, &["0", "1", "false", "true"])? % 2 == 1)
}

fn choice(kind: &str, text: &str, known: &[&str]) -> Result<usize, Error> {
    known
        .iter()
        .position(|name| name.eq_ignore_ascii_case(text.trim()))
        .ok_or_else(|| Error::unknown(kind, text, known))
}

fn flags<const N: usize>(kind: &str, text: &str, known: [&str; N]) -> Result<[bool; N], Error> {
    let mut flags = [false; N];
    for name in text.split(',').filter(|name| !name.is_empty()) {
        flags[choice(kind, name, &known)?] = true;
    }
    Ok(flags)
}

fn names(flags: &[bool], known: &[&str]) -> String {
    known.iter().zip(flags).filter(|(_, on)| **on).map(|(name, _)| *name).collect::<Vec<_>>().join(",")
}

pub(crate) fn read_tour(text: &str, instance: &Instance) -> Result<Tour, Error> {
    let wrong = |word: &str| {
        Error::new(format!("{} is not a customer's number", quoted(word))).mend("Write the tour like 3,1,2.")
    };
    let words = text.split([',', ' ']).filter(|word| !word.is_empty());
    let tour = words.map(|word| word.parse().map_err(|_| wrong(word))).collect::<Result<Tour, _>>()?;
    instance.check_tour(&tour).map(|()| tour)
}

/// An algorithm with its changed parameters, like `spsa,cooling:0.8`.
pub(crate) fn read_rival(text: &str) -> Result<Settings, Error> {
    let mut parts = text.split(',').map(str::trim).filter(|part| !part.is_empty());
    let mut settings = Settings::new(parts.next().unwrap_or_default().parse()?);
    if settings.algorithm.enumerates() {
        return Err(Error::new("enumeration has no budget, so it cannot race"));
    }
    for part in parts {
        let wrong = || Error::new(format!("{} has no value", quoted(part))).mend("Write it like archive_sample:100.");
        let (name, value) = part.split_once([':', '=']).ok_or_else(wrong)?;
        settings.set(name.trim(), number(value)?)?;
    }
    Ok(settings)
}

pub(crate) fn write_rival(settings: &Settings) -> String {
    let changes = settings.changed().map(|(parameter, value)| format!(",{}:{value}", parameter.name));
    [settings.algorithm.name().to_owned()].into_iter().chain(changes).collect()
}

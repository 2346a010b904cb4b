//! All that is on screen follows the language, and nothing that is saved does.

use super::browser::{Browser, PSEUDO};
use super::chaos;
use super::lab::{ASSIGNMENT, with_script};
use super::legibility::crowded_states;
use super::pictures::texts;
use super::project_file;
use crate::Random;
use crate::app::embed::calls::Caller;
use crate::app::language::LanguageMessage;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::page::screen::Property;
use crate::app::page::view::View;
use crate::tsptw::tests::seeded;
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;
use strum::VariantArray;

/// The pseudo-language has no plain letters, so these words can only be English that bypassed it, or a user's.
const TELLTALES: [&str; 24] = [
    "the",
    "of",
    "and",
    "is",
    "are",
    "not",
    "to",
    "with",
    "for",
    "in",
    "on",
    "or",
    "was",
    "has",
    "it",
    "tours",
    "days",
    "runs",
    "late",
    "minutes",
    "customer",
    "customers",
    "waiting",
    "evaluations",
];
const READ_ATTRIBUTES: [&str; 5] = ["aria-label", "aria-valuetext", "title", "placeholder", "alt"];

fn switch(browser: &mut Browser, tag: &str) {
    browser.send(LanguageMessage::Ask(tag.parse().ok()));
    browser.draw();
}

/// The text of markup, and its attributes that are read out. Code is left out.
fn words_of_markup(markup: &str) -> Vec<String> {
    let is_code = |tag: &str| ["code", "dt", "pre", "var", "textarea"].iter().any(|name| tag.starts_with(name));
    let pieces = markup.split('<').map(|piece| piece.split_once('>').unwrap_or(("", piece)));
    let texts = pieces.filter(|(tag, _)| !is_code(tag)).map(|(_, text)| text.to_owned());
    texts.chain(READ_ATTRIBUTES.iter().flat_map(|name| super::fake_dom::attributes(markup, name))).collect()
}

/// All that the page says or draws, but for what stands in fields.
fn on_screen(browser: &Browser) -> Vec<String> {
    let screen = browser.showing().screen(0.0);
    let mut words: Vec<String> = screen
        .problems
        .values()
        .map(|problem| problem.words.clone())
        .map(|words| {
            let _speaking = browser.showing().language().speak();
            words.to_string()
        })
        .collect();
    for (id, property) in screen.properties {
        match property {
            // What was announced has been heard already, and a plan is written anew whenever it is printed.
            _ if id == Id::Announcer.into() || id == Id::DayPlan.into() => {}
            Property::Text(text) => words.push(text),
            Property::Html(markup) => words.extend(words_of_markup(&markup)),
            Property::Attribute(name, Some(text)) if READ_ATTRIBUTES.contains(&name) => words.push(text),
            _ => {}
        }
    }
    for &view in View::VARIANTS {
        let scene = browser.picture(view).scene;
        words.extend(texts(&scene).iter().map(|(text, _)| (*text).to_owned()));
        words.push(scene.summary);
    }
    words
}

fn names_in_portfolio(browser: &Browser) -> String {
    let page = browser.showing();
    let Some(portfolio) = page.document.instance().as_portfolio() else { return String::new() };
    let goals = portfolio.goals().iter().map(|goal| goal.name.as_str());
    goals.chain(portfolio.projects().iter().map(|project| project.name.as_str())).collect::<Vec<_>>().join(" ")
}

/// Coming from English, so that words that were kept as text show too.
/// The page may show passages of the user's `lesson`, single cells of their `table`, and the names in a portfolio.
fn english_left_over(browser: &mut Browser, lesson: &str, table: &str) -> BTreeSet<String> {
    switch(browser, PSEUDO);
    let table = format!("{table} {}", names_in_portfolio(browser)).to_lowercase();
    let cells: Vec<&str> = table.split(|c: char| !c.is_alphabetic()).collect();
    let is_english = |text: &String| {
        let mut words = text.split([' ', '.', ':', '(', ')']);
        let is_telltale = |word: &str| TELLTALES.contains(&word) && !cells.contains(&word);
        words.any(|word| is_telltale(&word.to_lowercase())) && !lesson.contains(text.trim())
    };
    let left_over = on_screen(browser).into_iter().filter(is_english).collect();
    switch(browser, "en");
    left_over
}

#[test]
fn no_english_is_left_in_any_view() {
    for (state, mut browser) in crowded_states() {
        assert!(on_screen(&browser).iter().any(|text| text.contains(" the ")), "the screen was not read");
        assert_eq!(english_left_over(&mut browser, "", ""), BTreeSet::new(), "{state}");
    }
}

#[test]
fn no_english_is_left_in_what_is_said_of_any_file() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/inputs")).unwrap().flatten() {
        let Ok(text) = std::fs::read_to_string(file.path()) else { continue };
        let mut browser = Browser::at("#activity=day");
        browser.drop_file("file", &text);
        let left_over = english_left_over(&mut browser, "", &text);
        assert_eq!(left_over, BTreeSet::new(), "{:?}", file.file_name());
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(4) })]

    #[test]
    fn no_english_is_left_whatever_is_done(seed: u32) {
        let mut random = Random::new(seed);
        let mut browser = Browser::at("#evaluations=50000&pace=0");
        let actions = browser.tab().dom.actions();
        let lesson = project_file("tests/stored/lesson-v2.json");
        let table = project_file("tests/stored/table-v1.csv");
        let mut story = Vec::new();
        for _ in 0..100 {
            story.push(chaos::act(&mut browser, &actions, &mut random));
            browser.tick();
            let left_over = english_left_over(&mut browser, &lesson, &table);
            prop_assert!(left_over.is_empty(), "{left_over:?} after {story:?}");
        }
    }
}

#[test]
fn no_number_on_a_german_screen_has_a_decimal_point() {
    let has_decimal_point = |text: &String| {
        let mut after_points = text.match_indices('.').filter(|(at, _)| text[..*at].ends_with(char::is_numeric));
        after_points.any(|(at, _)| ![0, 3].contains(&text[at + 1..].bytes().take_while(u8::is_ascii_digit).count()))
    };
    for (state, mut browser) in crowded_states() {
        browser.click("panel settings");
        assert!(on_screen(&browser).iter().any(has_decimal_point), "{state} has no decimals");
        switch(&mut browser, "de");
        assert_eq!(on_screen(&browser).into_iter().filter(has_decimal_point).collect::<Vec<_>>(), [""; 0], "{state}");
    }
}

#[test]
fn a_field_shows_the_languages_decimal_mark_and_takes_either() {
    let mut browser = Browser::at("#lang=de&algorithm=spsa");
    browser.click("panel settings");
    assert_eq!(browser.value(Id::Parameter("cooling")), "0,9");
    for (typed, value, shown) in [("0,75", 0.75, "0,75"), ("0.125", 0.125, "0,125")] {
        browser.fill("set-cooling", "parameter cooling", typed);
        assert_eq!(browser.showing().next_run.settings.get("cooling"), Some(value));
        assert_eq!(browser.value(Id::Parameter("cooling")), shown);
    }
    browser.fill("budget", "budget", "1.500.000");
    assert!(browser.link().unwrap().contains("evaluations=1500000&cooling=0.125"));
}

fn all_that_is_saved(tag: &str) -> Vec<String> {
    let mut browser = with_script(&format!("#lang={tag}&assignment={ASSIGNMENT}"), "mine");
    browser.set("student", "A. Student");
    browser.click("hand-in");
    browser.wait_until(|browser| browser.tab().effects.iter().any(|effect| matches!(effect, Effect::Download(_))));
    for action in ["study-save csv", "study-save json", "study-save md", "study-save tex"] {
        browser.click(action);
    }
    browser.open(&format!("#lang={tag}&algorithm=spsa&evaluations=3000&pace=0"));
    browser.drop_file("boilers.csv", &project_file("instances/boiler-service.csv"));
    browser.click("run");
    browser.settle();
    for file in ["instance-json", "instance-csv", "front-json", "front-csv", "template"] {
        browser.click(&format!("save {file}"));
    }
    let effects = browser.tabs.iter().flat_map(|tab| &tab.effects);
    let mut saved: Vec<String> = effects
        .filter_map(|effect| if let Effect::Download(file) = effect { Some(format!("{file:?}")) } else { None })
        .collect();
    saved.push(browser.showing().document.text().into());
    for request in
        [json!({"algorithm": "spsa", "evaluations": 3000}), json!({"seed": 1234.5}), json!({"instance": "x"})]
    {
        saved.push(format!("{:?}", browser.call(Caller::Script, request)));
    }
    saved
}

#[test]
fn files_and_answers_to_programs_are_the_same_in_every_language() {
    let english = all_that_is_saved("en");
    assert_eq!(english.len(), 14);
    for (english, german) in english.iter().zip(all_that_is_saved("de")) {
        assert_eq!(*english, german);
    }
}

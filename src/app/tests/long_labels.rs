//! The pictures make room for their words in any language, even one that is 40% longer than English.

use super::browser::{Browser, PSEUDO, language_file};
use super::legibility::crowded_states;
use super::lesson_languages::language_from;
use super::pictures::texts;
use crate::app::activities::study::controls::StudyId;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::pictures::draw::{Drawing, draw};
use crate::views::geometry::Rect;
use crate::views::scene::{Align, Scene, Shape};
use crate::words::Language;
use strum::VariantArray;

const PHONE: [f64; 2] = [340.0, 250.0];
const LAPTOP: [f64; 2] = [700.0, 490.0];

pub(super) fn language(tag: &str) -> Language {
    language_from(tag, &language_file(tag).unwrap())
}

fn scene_in(language: &Language, browser: &Browser, view: View, size: [f64; 2]) -> Scene {
    let layers = browser.showing().layers;
    let page = Drawing {
        stage: layers.stage(),
        document: &layers.documents.document,
        runs: layers.runs,
        pictures: layers.pictures,
    };
    let _speaking = language.speak();
    draw(&page, view, size, 0.0).scene
}

fn many_days() -> Browser {
    let mut browser = Browser::at("#instance=n9-p20-s0-20-1&algorithm=exact&tour=1,8,2,7,4,6,5,9,3&show=days");
    browser.click("many-days");
    browser.wait_for(Id::Caption, "1000 days");
    browser
}

fn states() -> Vec<(&'static str, Browser)> {
    let mut line_up = Browser::at("#race=spsa;random");
    line_up.settle();
    let mut study = Browser::at("#activity=study");
    study.set("form study-runs", "3");
    study.set("form study-evaluations", "9000");
    study.click("study-start");
    study.wait_for(StudyId::StudyStatus, "done");
    study.wait(1.0);
    let mut states = crowded_states();
    states.extend([("line-up", line_up), ("study", study), ("days", many_days())]);
    states
}

/// All but the numbers on houses and search points, which may touch in any language.
pub(super) fn assert_no_text_is_cut_off_or_covered(scene: &Scene, case: &str) {
    let mut with_axes = scene.clone();
    with_axes.shapes.append(&mut with_axes.axes);
    let boxes: Vec<(&str, Rect)> = with_axes.text_boxes().filter(|(text, _)| text.parse::<u8>().is_err()).collect();
    let picture = Rect::spanning([0.0; 2], [scene.width, scene.height]).grown(0.5);
    for (index, &(text, area)) in boxes.iter().enumerate() {
        assert!(picture.contains(area), "{case}: {text:?} is cut off");
        // Rows of text may stand closer than their boxes, which have some leading.
        let covered = boxes[..index].iter().find(|(_, other)| other.overlaps(area.grown(-2.0)));
        assert!(covered.is_none(), "{case}: {text:?} lies on {covered:?}");
    }
}

/// The heading and the titles of the axes.
fn titles(scene: &Scene) -> Vec<&str> {
    let is_at_an_edge = |level: f64| level < 10.0 || level > scene.height - 10.0;
    let titles = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, align: Align::Upwards, .. } => Some(text.as_str()),
        Shape::Text { text, at, colour, .. } if *colour == scene.palette.ink && is_at_an_edge(at[1]) => {
            Some(text.as_str())
        }
        _ => None,
    });
    titles.collect()
}

#[test]
fn longer_words_are_not_cut_off_and_cost_no_title_or_entry_of_a_legend() {
    let languages = ["de", "es", PSEUDO].map(language);
    let views_and_sizes = || View::VARIANTS.iter().flat_map(|&view| [PHONE, LAPTOP].map(|size| (view, size)));
    for (state, browser) in states() {
        for (view, size) in views_and_sizes() {
            let english = scene_in(&Language::english(), &browser, view, size);
            for language in &languages {
                let case = format!("{view} of {state} at {size:?} in {}", language.tag());
                let scene = scene_in(language, &browser, view, size);
                assert_ne!(scene.summary, english.summary, "{case}");
                assert_eq!(texts(&scene).is_empty(), texts(&english).is_empty(), "{case}");
                assert_no_text_is_cut_off_or_covered(&scene, &case);
                assert_eq!(titles(&scene).len(), titles(&english).len(), "{case}");
                assert!(titles(&scene).iter().all(|title| !title.ends_with('…')), "{case}");
                let names_in_place = matches!(view, View::Front | View::Attainment);
                assert!(names_in_place || scene.legend.len() >= english.legend.len(), "{case}: {:?}", scene.legend);
            }
        }
    }
}

#[test]
fn ticks_legends_and_summaries_write_numbers_as_the_language_does() {
    let german = language("de");
    let browser = many_days();
    let histogram = scene_in(&german, &browser, View::Histogram, LAPTOP);
    assert!(histogram.legend.contains(&"Erwartet: 8,42".into()), "{:?}", histogram.legend);
    assert!(histogram.summary.contains("aus 1.000 Tagen"), "{}", histogram.summary);
    let scores = scene_in(&german, &browser, View::Progress, LAPTOP);
    let ticks: Vec<&str> = texts(&scores).into_iter().map(|(text, _)| text).collect();
    assert!(ticks.contains(&"100\u{a0}%") && ticks.iter().any(|tick| tick.ends_with("Tsd.")), "{ticks:?}");
}

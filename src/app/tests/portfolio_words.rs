//! While a portfolio is open, the screens that serve both problems do not speak of tours.

use super::browser::Browser;
use super::pictures::{finished, texts};
use crate::app::activities::lab::ids::LabId;
use crate::app::activities::watch::controls::WatchId;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use strum::VariantArray;

const WORDS_OF_TOURS: [&str; 6] = ["tour", "tours", "customer", "customers", "lateness", "effort"];
const SHORT_RUN: &str = "instance=next-year&evaluations=20000";
const SOLVERS: [&str; 6] = ["sp-aco", "spsa", "random", "pls", "nsga2", "exact"];

/// The caption, the status line, and all that the visible pictures say.
fn on_screen(browser: &Browser) -> Vec<String> {
    let mut words = [Id::Caption, Id::Status, Id::RestingStatus].map(|id| browser.text(id).to_owned()).to_vec();
    for &view in View::VARIANTS.iter().filter(|&&view| browser.is_shown(Id::View(view))) {
        let scene = browser.picture(view).scene;
        words.extend(texts(&scene).iter().map(|(text, _)| (*text).to_owned()));
        words.push(scene.summary);
    }
    words
}

fn speaks_of_tours(text: &str) -> bool {
    text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| WORDS_OF_TOURS.contains(&word))
}

#[track_caller]
fn assert_nothing_speaks_of_tours(browser: &Browser, state: &str) {
    let wrong: Vec<String> = on_screen(browser).into_iter().filter(|text| speaks_of_tours(text)).collect();
    assert_eq!(wrong, [""; 0], "{state}");
}

#[test]
fn the_words_of_tours_are_noticed_where_they_belong() {
    assert!(on_screen(&finished("evaluations=20000")).iter().any(|text| speaks_of_tours(text)));
}

#[test]
fn no_activity_opens_with_words_of_tours() {
    for activity in ["watch", "race", "study", "lab"] {
        let browser = Browser::at(&format!("#{SHORT_RUN}&activity={activity}"));
        assert_nothing_speaks_of_tours(&browser, activity);
        assert!(!browser.is_shown(Id::Opening), "{activity} shows the paper's table");
    }
}

#[test]
fn watch_speaks_of_portfolios_with_every_solver() {
    for solver in SOLVERS {
        let link = format!("{SHORT_RUN}&activity=watch&algorithm={solver}");
        assert_nothing_speaks_of_tours(&finished(&link), solver);
        let mut inside = Browser::at(&format!("#{link}&show=inside"));
        for _ in 0..3 {
            inside.click("step");
            inside.wait(1.0);
            assert_nothing_speaks_of_tours(&inside, solver);
        }
    }
}

#[test]
fn only_ants_on_roads_can_be_followed_stop_by_stop() {
    let tours = Browser::at("#algorithm=sp-aco&show=inside");
    let portfolio = Browser::at("#instance=next-year&algorithm=sp-aco&show=inside");
    for control in [WatchId::AntField, WatchId::LayerField] {
        assert!(tours.is_shown(control), "{control}");
        assert!(!portfolio.is_shown(control), "{control}");
    }
}

#[test]
fn a_race_speaks_of_portfolios() {
    assert_nothing_speaks_of_tours(&finished(&format!("{SHORT_RUN}&activity=race")), "race");
}

#[test]
fn a_study_speaks_of_portfolios() {
    let mut browser = Browser::at(&format!("#{SHORT_RUN}&activity=study"));
    browser.set("study-instances", "current");
    browser.set("form study-runs", "2");
    browser.set("form study-evaluations", "2000");
    browser.click("study-start");
    browser.wait_until(|browser| browser.showing().studies.report().is_some_and(|report| report.is_complete()));
    browser.draw();
    assert_nothing_speaks_of_tours(&browser, "study");
}

#[test]
fn the_lab_speaks_of_tours_only_to_say_that_scripts_are_for_them() {
    let browser = finished(&format!("{SHORT_RUN}&activity=lab"));
    assert_nothing_speaks_of_tours(&browser, "lab");
    assert!(browser.text(LabId::LabNote).contains("tours only"));
}

//! Going through a lesson: answers, progress, course systems, and leaving.

use super::browser::Browser;
use super::project_file;
use crate::app::activities::lessons::ids::LessonId;
use crate::app::embed::course::record::Mark;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::run::next_run::NextRun;
use crate::app::run::session::Phase;
use std::collections::BTreeMap;

fn marks(browser: &Browser) -> Vec<Mark> {
    let page = browser.showing();
    page.progress.of(&page.lessons.open().unwrap().lesson).marks
}

fn stored_sample(key: &str) -> String {
    let samples: BTreeMap<String, String> =
        serde_json::from_str(&project_file("tests/stored/progress-v1.json")).unwrap();
    samples[key].clone()
}

#[test]
fn leaving_brings_back_the_day_the_result_and_the_study() {
    let mut browser = Browser::at("#instance=boiler-service&algorithm=spsa&cooling=0.5&evaluations=200000&pace=0");
    for action in ["study-plan", "run"] {
        browser.click(action);
    }
    browser.wait_until(|browser| browser.showing().studies.started_study().unwrap().workers() == 0);
    browser.wait_for(Id::Status, "Done");
    let state = |browser: &Browser| {
        let page = browser.showing();
        (
            browser.instance(),
            page.setup,
            page.fronts.outcome().unwrap().front,
            page.studies.started_study().unwrap().finished(),
        )
    };
    let before = state(&browser);
    for action in ["lesson noise", "lesson-next", "lesson comparing", "lesson-step 2", "study-plan", "close-lesson"] {
        browser.click(action);
    }
    assert_eq!(state(&browser), before);
}

#[test]
fn a_lessons_settings_and_text_do_not_outlive_it() {
    for (action, value) in [("close-lesson", ""), ("instance", "boiler-service"), ("generate", "")] {
        let mut browser = Browser::at("#lesson=noise&lesson_step=2");
        browser.set("seed", "2");
        browser.wait(1.0);
        assert!(!browser.store.contains_key("paretour.last"), "the next visit would open on the lesson");
        browser.set(action, value);
        assert_eq!(browser.showing().setup.next_run, NextRun::default(), "{action}");
        assert!(!browser.is_shown(Id::Lesson) && !browser.showing().setup.look.gap && browser.is_shown(Id::Activities));
    }
}

#[test]
fn every_step_starts_paused() {
    let mut browser = Browser::at("");
    for lesson in browser.showing().lessons.all().to_vec() {
        assert!((3..=6).contains(&lesson.steps.len()));
        browser.click(&format!("lesson {}", lesson.id));
        for position in 0..lesson.steps.len() {
            browser.click(&format!("lesson-step {position}"));
            assert_ne!(browser.showing().fronts.session.phase(), Phase::Running);
            assert!(!browser.is_shown(Id::Notice) && !browser.is_shown(Id::Warning), "{} {position}", lesson.id);
        }
    }
}

#[test]
fn only_an_answer_counts_as_a_try_and_a_stuck_student_can_be_told() {
    let mut browser = Browser::at("#lesson=trade-off&lesson_step=3");
    for (typed, words, mark) in [
        ("", "Type a number", Mark::Open),
        ("2.15", "the other way round", Mark::Missed),
        ("9", "less than", Mark::Missed),
    ] {
        assert!(!browser.is_shown(LessonId::Tell));
        browser.set("answer", typed);
        browser.click("check");
        assert!(browser.text(LessonId::Feedback).contains(words), "{}", browser.text(LessonId::Feedback));
        assert_eq!(marks(&browser)[2], mark);
    }
    browser.click("tell");
    assert!(browser.text(LessonId::Feedback).contains("0.46 min") && marks(&browser)[2] == Mark::Later);
}

#[test]
fn a_miss_is_remembered_across_visits_and_tabs() {
    let mut browser = Browser::at("#lesson=noise");
    browser.open("#lesson=noise");
    browser.click("choose 0");
    browser.tick();
    browser.front = 0;
    browser.click("choose 1");
    browser.click("lesson-next");
    browser.open("");
    browser.click("lesson noise");
    assert_eq!((browser.showing().lessons.open().unwrap().position, marks(&browser)[0]), (1, Mark::Later));
    browser.click("forget-progress");
    assert!(browser.store.is_empty() && marks(&browser)[0] == Mark::Open);
}

#[test]
fn an_embedded_lesson_keeps_nothing() {
    let mut browser = Browser::at("#lesson=noise&embed=1");
    browser.click("choose 1");
    assert!(browser.store.is_empty() && marks(&browser)[0] == Mark::First);
}

#[test]
fn stored_progress_of_version_1_opens_whole() {
    let mut in_browser = Browser::new();
    in_browser.store.insert("paretour.lesson.noise".into(), stored_sample("paretour.lesson.noise"));
    in_browser.open("");
    in_browser.click("lesson noise");
    let mut in_course = Browser::new();
    in_course.suspended = Some(stored_sample("cmi.suspend_data"));
    in_course.open("");
    for browser in [in_browser, in_course] {
        assert_eq!(browser.showing().lessons.open().unwrap().position, 2);
        assert_eq!(marks(&browser), [Mark::Later, Mark::First, Mark::Missed, Mark::Open, Mark::Open]);
    }
}

#[test]
fn a_course_system_hears_of_its_own_student_only() {
    let mut browser = Browser::at("#lesson=dominance&lesson_step=2");
    browser.click("choose 1");
    let store = browser.store.clone();
    browser.suspended = Some(String::new());
    browser.open("");
    for action in ["lesson-step 2", "choose 2"] {
        browser.click(action);
    }
    let report = |effect: &Effect| if let Effect::Report(fields) = effect { Some(fields.clone()) } else { None };
    let fields: BTreeMap<_, _> = browser.tab().effects.iter().filter_map(report).flatten().collect();
    let told =
        ["cmi.objectives.0.score.raw", "cmi.objectives.1.status", "cmi.core.lesson_status"].map(|name| &fields[name]);
    assert_eq!(told, ["25", "not attempted", "incomplete"]);
    browser.store.retain(|key, _| !key.starts_with("paretour.course."));
    assert_eq!(browser.store, store);
}

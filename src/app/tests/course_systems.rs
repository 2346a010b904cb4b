//! A package in a course system that loses reports, comes late, or has keys of its own in the address.

use super::browser::Browser;
use crate::app::activities::lessons::ids::LessonId;
use crate::app::embed::course::progress::ProgressMessage;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use std::collections::BTreeMap;

/// The latest value of each field.
fn reported(browser: &Browser) -> BTreeMap<String, String> {
    let report = |effect: &Effect| if let Effect::Report(fields) = effect { Some(fields.clone()) } else { None };
    browser.tab().effects.iter().filter_map(report).flatten().collect()
}

fn launch(browser: &mut Browser, suspended: &str, address: &str) {
    browser.suspended = Some(suspended.into());
    browser.open(address);
}

fn answer_rightly(browser: &mut Browser) {
    for action in ["lesson-step 2", "choose 2"] {
        browser.click(action);
    }
}

#[test]
fn a_package_opens_its_lesson_and_reports_at_launch_whatever_the_query_holds() {
    for address in ["", "?v=3", "?title=Week+1", "?embed=1"] {
        let mut browser = Browser::new();
        launch(&mut browser, "", address);
        assert_eq!(reported(&browser)["cmi.core.lesson_status"], "incomplete", "{address}");
        assert_eq!(browser.showing().lessons.open().unwrap().lesson.id, "dominance", "{address}");
        assert!(!browser.is_shown(Id::Notice));
    }
}

#[test]
fn what_a_course_system_lost_is_reported_at_the_next_launch_of_the_same_student_and_attempt() {
    let mut browser = Browser::new();
    launch(&mut browser, "", "");
    let before_going_offline = reported(&browser)["cmi.suspend_data"].clone();
    answer_rightly(&mut browser);
    for (student, suspended, score) in
        [("s2", &*before_going_offline, "0"), ("s1", "", "0"), ("s1", &before_going_offline, "25")]
    {
        browser.student = student;
        launch(&mut browser, suspended, "");
        assert_eq!(reported(&browser)["cmi.objectives.0.score.raw"], score, "{student} {suspended}");
    }
}

#[test]
fn a_course_system_that_comes_late_gets_this_visits_answers_and_not_the_browsers() {
    let mut browser = Browser::at("#lesson=noise");
    browser.click("choose 1");
    browser.is_course_system_late = true;
    launch(&mut browser, "", "");
    answer_rightly(&mut browser);
    browser.send(ProgressMessage::Connected { student: "s1".into(), suspended: String::new() });
    let fields = reported(&browser);
    assert_eq!([&fields["cmi.objectives.0.score.raw"], &fields["cmi.objectives.3.status"]], ["25", "not attempted"]);
}

#[test]
fn each_answer_is_an_interaction() {
    let mut browser = Browser::new();
    launch(&mut browser, "", "");
    for action in ["lesson-step 2", "choose 0", "choose 2"] {
        browser.click(action);
    }
    let interaction = |effect: &Effect| match effect {
        Effect::RecordInteraction(fields) => Some(fields.iter().cloned().collect::<BTreeMap<_, _>>()),
        _ => None,
    };
    let all: Vec<_> = browser.tab().effects.iter().filter_map(interaction).collect();
    assert_eq!(all.iter().map(|fields| fields["result"].as_str()).collect::<Vec<_>>(), ["wrong", "correct"]);
    assert!(
        all[1]["id"] == "dominance-step-3" && browser.text(LessonId::Choices).contains(&all[1]["student_response"])
    );
}

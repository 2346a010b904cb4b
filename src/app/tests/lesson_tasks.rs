//! A step's task and its picture: whose work counts, what a student is told, and what a study's charts say.

use super::browser::Browser;
use crate::app::display::Id;
use crate::app::lesson::record::Mark;
use serde_json::{Value, json};

fn mark(browser: &Browser) -> Mark {
    let page = browser.showing();
    page.progress.mark(page.lessons.open().unwrap())
}

/// A lesson that sets the same task twice, open at its first step.
fn lesson_asking_twice(task: &Value, link: &str) -> Browser {
    let step = json!({"text": "Here.", "question": "Do it.", "task": task});
    let link = format!("instance=mossford&algorithm=random&evaluations=20000&{link}");
    let file = json!({"version": 2, "title": "Twice", "link": link, "steps": [step, step]});
    let mut browser = Browser::at("");
    browser.drop_file("twice.json", &file.to_string());
    browser.wait(2.0);
    browser
}

fn click_all(browser: &mut Browser, actions: &[String]) {
    for action in actions {
        browser.click(action);
    }
}

/// Each task that the page notices by itself, with its step's link and the buttons that do it.
fn deeds() -> [(Value, &'static str, Vec<String>); 4] {
    [
        (json!({"do": "build"}), "controls=tour", (1..=9).map(|customer| format!("visit {customer}")).collect()),
        (json!({"do": "run"}), "controls=run&pace=1", vec!["run".into()]),
        (json!({"do": "days"}), "controls=days", vec!["many-days".into()]),
        (json!({"do": "study"}), "controls=study", vec!["study-plan".into()]),
    ]
}

#[test]
fn a_task_that_is_set_again_has_to_be_done_again() {
    for (task, link, actions) in deeds() {
        let mut browser = lesson_asking_twice(&task, link);
        for _ in 0..2 {
            browser.wait(3.0);
            assert_eq!((mark(&browser), browser.text(Id::Feedback)), (Mark::Open, ""), "{task}");
            click_all(&mut browser, &actions);
            browser.wait_for(Id::Feedback, "Done.");
            assert_eq!(mark(&browser), Mark::First, "{task}");
            browser.click("lesson-next");
        }
    }
}

#[test]
fn work_that_the_step_before_left_under_way_does_not_count() {
    for (task, link, actions) in deeds() {
        let mut browser = lesson_asking_twice(&task, link);
        click_all(&mut browser, &actions);
        browser.click("lesson-next");
        browser.wait(10.0);
        assert_eq!(mark(&browser), Mark::Open, "{task}");
        click_all(&mut browser, &actions);
        browser.wait_for(Id::Feedback, "Done.");
    }
}

#[test]
fn a_run_that_the_step_before_left_paused_can_be_finished() {
    let mut browser = lesson_asking_twice(&json!({"do": "run"}), "controls=run&pace=2");
    browser.click("run");
    browser.wait(0.5);
    for action in ["pause", "lesson-next", "run"] {
        browser.click(action);
    }
    browser.wait_until(|browser| mark(browser) == Mark::First);
}

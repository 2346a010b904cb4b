//! A step's tasks and answers, where its instance is a portfolio.

use super::browser::Browser;
use crate::app::embed::course::record::Mark;
use crate::app::embed::link::lesson_file::lesson_in;
use serde_json::{Value, json};

fn mark(browser: &Browser) -> Mark {
    let page = browser.showing();
    page.progress.mark(page.lessons.open().unwrap())
}

/// Why a lesson on the café is refused, if its only step has these fields.
fn refusal(mut step: Value) -> Option<String> {
    step["text"] = "Here.".into();
    step["question"] = "Do it.".into();
    let file = json!({"title": "Café", "link": "instance=next-year", "steps": [step]});
    lesson_in(&file.to_string()).err().map(|error| error.to_string())
}

#[test]
fn a_portfolio_is_built_when_no_other_project_fits() {
    let mut browser = Browser::at("#lesson=three-goals");
    browser.click("toggle-project 1");
    browser.wait(0.5);
    assert_eq!(mark(&browser), Mark::Open);
    browser.click("toggle-project 4");
    browser.wait(0.5);
    assert_eq!(mark(&browser), Mark::First);
}

#[test]
fn a_student_who_is_told_sees_the_right_portfolio() {
    let mut browser = Browser::at("#lesson=risk&lesson_step=4");
    for typed in ["1", "20"] {
        browser.set("answer", typed);
        browser.click("check");
    }
    browser.click("tell");
    browser.wait(0.5);
    assert_eq!(browser.showing().setup.decision.picked, Some(vec![3, 6, 7, 8, 11]));
}

#[test]
fn a_step_is_refused_if_its_task_or_answer_does_not_suit_a_portfolio() {
    let build = |link: &str| refusal(json!({"link": link, "task": {"do": "build"}}));
    assert_eq!(build("activity=try&panels=projects&controls="), None);
    assert!(build("activity=choose").unwrap().contains("controls=tour"));
    let shortest = json!({"link": "controls=pick", "task": {"do": "shortest", "lateness": 1}});
    assert!(refusal(shortest).unwrap().contains("needs tours"));
    let too_dear = json!({"number": {"answer": 1, "shows": {"pick": "1,2"}}});
    assert!(refusal(too_dear).unwrap().contains("budget"));
}

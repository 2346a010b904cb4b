//! In frames, decks and course systems.

use super::browser::{Browser, SITE};
use crate::app::activities::lessons::ids::LessonId;
use crate::app::embed::calls::Caller;
use crate::app::embed::deck::DeckMessage;
use crate::app::embed::exports::ExportMessage;
use crate::app::page::effect::{Effect, ToParent};
use crate::app::page::hosting::Hosting;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use serde_json::json;

#[test]
fn a_parent_learns_only_about_its_own_and_built_in_instances() {
    let mut browser = Browser::at("");
    browser.set("day-name", "Secret");
    browser.wait(1.0);
    let before = browser.store.clone();
    let key = before.keys().next().unwrap().clone();

    browser.open_as(Hosting::Frame, "");
    let result = browser.call(Caller::Parent, json!({"evaluations": 1000})).unwrap();
    assert_eq!(result["instance"]["name"], "n9-p30-s0-40-2");
    browser.set("instance", &key);
    browser.wait(1.0);
    let refusal = browser.call(Caller::Parent, json!({"evaluations": 1000})).unwrap_err();
    assert!(refusal.contains("visitor's own") && !refusal.contains("Secret"));
    assert!(!browser.tab().address.contains("data="), "a reload would hand the day to the parent");
    let result = browser.call(Caller::Parent, json!({"instance": "x,y\n0,0\n3,4", "evaluations": 10})).unwrap();
    assert_eq!(result["front"][0]["objectives"], json!([10, 0]));
    browser.wait(1.0);
    assert_eq!(browser.store, before);
}

#[test]
fn a_frame_in_view_asks_a_silent_parent_to_repeat_its_start() {
    let asked = |browser: &Browser| browser.tab().effects.contains(&Effect::TellParent(ToParent::RepeatStart));
    let mut browser = Browser::new();
    browser.open_as(Hosting::Frame, "#embed=1");
    browser.wait_until(asked);
    browser.open_as(Hosting::Frame, "#embed=1");
    browser.send(DeckMessage::SlideStarted);
    browser.wait(3.0);
    assert!(browser.text(Id::Status).starts_with("Running") && !asked(&browser));
}

#[test]
fn an_embedded_page_opens_the_full_app_or_becomes_it() {
    let mut browser = Browser::new();
    browser.open_as(Hosting::Frame, "?embed=1&token=abc#algorithm=spsa&panels=front");
    assert!(browser.is_shown(Id::OpenInFull) && !browser.is_shown(Id::Controls(Control::Tools)));
    browser.click("open-in-full");
    let Some(Effect::OpenTab(link, otherwise)) = browser.tab().effects.last().cloned() else { panic!() };
    assert_eq!(
        link,
        format!("{SITE}?token=abc#v=1&instance=n9-p30-s0-40-2&algorithm=spsa&seed=1&evaluations=45000000")
    );
    browser.send(otherwise);
    browser.tick();
    assert!(!browser.is_shown(Id::OpenInFull) && browser.is_shown(Id::Controls(Control::Tools)));
}

#[test]
fn the_hosts_keys_stay_in_the_address_and_a_plus_in_its_text_is_a_space() {
    let mut browser = Browser::at("?token=a%2Fb+c&title=Week+3%2B&evaluations=1e+6&id=7");
    assert_eq!((browser.text(LessonId::LessonTitle), browser.is_shown(Id::Notice)), ("Week 3+", false));
    browser.set("seed", "2");
    browser.wait(1.0);
    let address = &browser.tab().address;
    assert!(address.starts_with(&format!("{SITE}?token=a%2Fb+c&id=7#")) && address.contains("=1000000&"), "{address}");
}

#[test]
fn where_printing_is_ignored_the_plan_is_saved_instead() {
    for browser_prints in [true, false] {
        let mut browser = Browser::at("#tour=1,2,3,4,5,6,7,8,9");
        browser.wait(0.5);
        browser.click("print");
        if browser_prints {
            browser.send(ExportMessage::Printing);
        }
        browser.wait(2.0);
        let is_plan = |effect: &Effect| matches!(effect, Effect::Download(file) if file.text.contains("<h2>Plan"));
        assert_eq!(browser.tab().effects.iter().any(is_plan), !browser_prints);
    }
}

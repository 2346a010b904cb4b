//! Traffic, another end and missing roads on the page.

use super::browser::Browser;
use super::project_file;
use crate::app::activities::edit::ids::EditId;
use crate::app::page::id::Id;

fn least_lateness(browser: &mut Browser) -> f64 {
    browser.wait_until(|browser| {
        let truth = browser.showing().fronts.truth;
        truth.lane().is_some() && !truth.exact().is_empty()
    });
    browser.showing().fronts.truth.exact().last().unwrap().costs[1]
}

#[test]
fn the_traffic_slider_moves_the_front_and_is_one_step_to_undo() {
    let mut browser = Browser::at("#v=1&instance=boiler-service");
    browser.click("go day");
    let calm = least_lateness(&mut browser);
    for traffic in ["0.1", "0.3", "0.5"] {
        browser.set("traffic", traffic);
    }
    assert_eq!(browser.text(EditId::TrafficValue), "±50%");
    assert!(least_lateness(&mut browser) > calm + 0.01);
    browser.click("undo");
    assert_eq!(browser.instance().traffic, 0.0);
}

#[test]
fn a_day_gets_another_end_and_loses_it_again() {
    let mut browser = Browser::at("#v=1&instance=boiler-service");
    let customers = browser.instance().customers();
    browser.click("open-panel edit");
    browser.set("day-end", "elsewhere");
    browser.set(&format!("cell name {}", customers + 1), "Yard");
    browser.click("add-customer");
    assert_eq!((browser.instance().end().unwrap().name(), browser.instance().customers()), ("Yard", customers + 1));
    browser.set("day-end", "depot");
    assert!(browser.instance().returns_to_depot());
}

#[test]
fn a_missing_road_cannot_be_drawn_and_a_day_without_tours_says_so() {
    let mut browser = Browser::at("");
    browser.drop_file("day.json", &project_file("tests/stored/instance-v2.json"));
    browser.click("go try");
    browser.click("visit 2");
    browser.click("visit 1");
    assert!(browser.text(Id::NoticeText).contains("no road from"));
    assert_eq!(browser.showing().choice.own_tour(), [2]);

    browser.set("cell travel 2", "6 4 0 inf");
    browser.wait_for(Id::NoTour, "No tour exists");
    browser.click("go watch");
    browser.set("algorithm", "random");
    browser.set("budget", "100000");
    browser.click("run");
    browser.wait_for(Id::WarningText, "No tour was found");
}

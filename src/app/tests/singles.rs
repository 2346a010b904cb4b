//! Links that ask for one view, one control, or one more thing on the front.

use super::browser::Browser;
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::pareto::dominates;

#[test]
fn a_single_control_brings_the_activity_that_it_needs() {
    let mut browser = Browser::at("#embed=1&instance=mossford&panels=front&controls=price");
    assert_eq!(browser.showing().stage.activity(), Activity::Choose);
    assert!(!browser.is_shown(Id::Caption) && !browser.is_shown(Id::View(View::Map)));
    let chosen_at = |browser: &mut Browser, price| {
        browser.set("price", price);
        browser.wait(2.0);
        browser.showing().choice.shown().unwrap().objectives
    };
    let [cheap, dear] = ["-2", "2"].map(|price| chosen_at(&mut browser, price));
    assert!(cheap[0] < dear[0] && cheap[1] > dear[1]);
}

#[test]
fn no_tour_of_the_cloud_beats_the_true_front() {
    let mut browser = Browser::at("#instance=mossford&activity=choose&show=cloud");
    browser.wait_until(|browser| browser.picture(View::Front).scene.summary.contains("1000 tours drawn at random"));
    let page = browser.showing();
    let truth = page.fronts.truth.exact();
    assert!(!truth.is_empty());
    assert!(truth.iter().all(|found| page.cloud.points().iter().all(|point| !dominates(point, &found.point()))));
}

#[test]
fn a_link_can_open_on_the_end_of_a_run() {
    let mut browser = Browser::at("#algorithm=random&evaluations=100000&at=end");
    browser.wait_for(Id::Status, "Done");
    assert_eq!(browser.showing().fronts.outcome().unwrap().evaluations, 100_000);
}

#[test]
fn from_a_tour_off_the_front_each_button_goes_the_way_that_it_says() {
    for (action, goal) in [("shorter", 0), ("more-punctual", 1)] {
        let mut browser = Browser::at("#instance=mossford&controls=pick&pick=5,6,8,7,1,3,2,9,4");
        browser.wait(2.0);
        let before = browser.showing().choice.shown().unwrap().objectives;
        browser.click(action);
        browser.wait(0.2);
        assert!(browser.showing().choice.shown().unwrap().objectives[goal] < before[goal], "{action}");
    }
}

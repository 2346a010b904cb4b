//! A bare visit: tours by hand, then the ants, and only then the truth.

use super::browser::Browser;
use super::pictures::texts;
use crate::app::activities::try_it::answer::AnswerId;
use crate::app::embed::calls::Caller;
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::view::View;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::PointerMessage;
use crate::pareto::{bounds, dominates};
use crate::worker::protocol::costs;

fn click_customers(browser: &mut Browser, places: &[usize]) {
    for &place in places {
        let geometry = browser.picture(View::Map).geometry;
        let Geometry::Map(map) = &geometry else { panic!() };
        browser.send(PointerMessage::Pressed(map.spots[place], geometry.clone()));
        browser.send(PointerMessage::Released);
        browser.wait(0.3);
    }
}

fn welcomed() -> Browser {
    let mut browser = Browser::at("");
    browser.wait_until(|browser| !browser.showing().fronts.truth.exact().is_empty());
    browser
}

#[test]
fn the_welcome_day_has_names_clock_times_and_a_well_spread_front() {
    let browser = welcomed();
    let instance = browser.instance();
    assert!(
        instance.clock && instance.places[1..].iter().all(|place| !place.name.is_empty() && place.service.sd() > 10.0)
    );
    let front = costs(browser.showing().fronts.truth.exact());
    let (best, worst) = bounds(&front);
    let is_near = |pair: &[[f64; 2]]| {
        (0..2).all(|goal| (pair[0][goal] - pair[1][goal]).abs() < 0.25 * (worst[goal] - best[goal]))
    };
    assert!(front.len() >= 15 && front.windows(2).all(is_near));
}

#[test]
fn arrivals_grow_with_each_click_and_attempts_stay() {
    let mut browser = welcomed();
    click_customers(&mut browser, &[8, 7]);
    let whole = browser.instance().evaluate(&[8, 7, 1, 2, 3, 4, 5, 6, 9]).unwrap();
    let so_far = browser.showing().choice.beginning().unwrap().stops.clone();
    assert!(so_far.len() == 2 && (so_far[1].expected_arrival - whole.stops[1].expected_arrival).abs() < 0.01);
    assert!(browser.text(Id::Caption).contains("Pip Nursery") && browser.text(Id::Caption).contains("7 to go"));
    click_customers(&mut browser, &[7, 1, 2, 3, 4, 5, 6, 9]);
    click_customers(&mut browser, &[1, 2, 3, 4, 5, 6, 7, 8, 9]);
    let attempts = costs(browser.showing().choice.attempts());
    assert_eq!((attempts.len(), attempts[0]), (2, whole.objectives));
}

#[test]
fn the_truth_is_shown_only_when_asked_for_after_a_run() {
    let mut browser = welcomed();
    let shows_truth = |browser: &Browser| browser.picture(View::Front).scene.summary.contains("true front");
    click_customers(&mut browser, &[8, 7, 6, 5, 4, 3, 2, 1, 9]);
    assert!(
        !shows_truth(&browser)
            && !browser.is_shown(AnswerId::Reveal)
            && !browser.is_shown(Id::Controls(Control::Status))
    );
    browser.set("budget", "300000");
    browser.click("run");
    browser.wait_for(Id::Caption, "The ants found");
    assert!(!shows_truth(&browser) && browser.is_shown(AnswerId::Reveal));
    browser.click("reveal");
    let own = browser.showing().choice.own().unwrap().objectives;
    let better = costs(browser.showing().fronts.truth.exact()).iter().filter(|point| dominates(point, &own)).count();
    let scene = browser.picture(View::Front).scene;
    assert!(shows_truth(&browser) && better > 1);
    assert!(texts(&scene).iter().any(|(text, _)| *text == format!("Yours is beaten by {better} tours")));
}

#[test]
fn a_link_or_a_call_without_an_instance_keeps_its_meaning() {
    assert_eq!(Browser::at("#seed=2").instance().name, "n9-p30-s0-40-2");
    let mut browser = Browser::at("");
    assert_eq!(browser.instance().name, "mossford");
    let result = browser.call(Caller::Script, serde_json::json!({ "evaluations": 1000 })).unwrap();
    assert_eq!(result["instance"]["name"], "n9-p30-s0-40-2");
}

#[test]
fn a_link_that_names_an_algorithm_has_the_buttons_for_a_run_in_any_activity() {
    for activity in ["try", "choose", "day", "study"] {
        let browser = Browser::at(&format!("#activity={activity}&algorithm=sp-aco"));
        assert!(browser.is_shown(Id::Controls(Control::Transport)) && browser.showing().stage.look().has_transport());
    }
    assert!(!Browser::at("#activity=day").is_shown(Id::Controls(Control::Transport)));
}

#[test]
fn old_links_open_in_the_activity_that_suits_them_and_rivals_wait_for_their_race() {
    let activity = |link: &str| Browser::at(link).showing().stage.activity();
    let links = ["#seed=1", "#race=pls", "#tour=1,2,3,4,5,6,7,8,9"];
    assert_eq!(links.map(activity), [Activity::Watch, Activity::Race, Activity::Choose]);
    let mut browser = Browser::at("#race=spsa,cooling:0.8");
    let rivals = browser.showing().next_run.rivals.clone();
    browser.click("go watch");
    assert_eq!(browser.showing().next_run.rivals, []);
    browser.click("go race");
    assert_eq!(browser.showing().next_run.rivals, rivals);

    let mut browser = Browser::at("#race=spsa");
    browser.click("go watch");
    browser.set("algorithm", "spsa");
    browser.click("go race");
    assert_eq!(browser.showing().next_run.rivals[0].algorithm.label().to_string(), "SP-ACO");
    browser.click("go study");
    assert!(!browser.is_shown(Id::Controls(Control::Transport)));
}

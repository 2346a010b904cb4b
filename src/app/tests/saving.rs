//! No work is lost: not to another tab, a full store, or a link that cannot open.

use super::browser::Browser;
use super::project_file;
use crate::Random;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::formats::compact;
use crate::tsptw::Instance;

const SAVING: f64 = 1.0;

fn saved_days(browser: &Browser) -> Vec<Instance> {
    let days = browser.store.iter().filter(|(key, _)| key.starts_with("paretour.day."));
    days.map(|(_, text)| compact::read(text).unwrap()).collect()
}

fn names(instance: &Instance) -> [&str; 2] {
    [1, 2].map(|place| instance.places[place].name.as_str())
}

fn two_tabs_on_one_day() -> Browser {
    let mut browser = Browser::at("#v=1");
    browser.set("day-name", "Monday");
    browser.wait(SAVING);
    browser.open("");
    assert_eq!(browser.instance().name, "Monday");
    browser
}

fn edit_in(browser: &mut Browser, tab: usize, action: &str, value: &str) {
    browser.front = tab;
    browser.set(action, value);
    browser.wait(SAVING);
}

#[test]
fn two_tabs_edit_different_customers_and_both_edits_are_kept() {
    for tabs_hear_of_each_other in [true, false] {
        let mut browser = two_tabs_on_one_day();
        browser.holds_storage_events = !tabs_hear_of_each_other;
        edit_in(&mut browser, 0, "cell name 1", "Ann");
        edit_in(&mut browser, 1, "cell name 2", "Bo");
        browser.holds_storage_events = false;
        browser.wait(SAVING);
        assert_eq!(saved_days(&browser).iter().map(names).collect::<Vec<_>>(), [["Ann", "Bo"]]);

        // Undo takes back this tab's edit, and not the other's.
        edit_in(&mut browser, 0, "undo", "");
        assert_eq!(saved_days(&browser).iter().map(names).collect::<Vec<_>>(), [["", "Bo"]]);
    }
}

#[test]
fn edits_that_clash_are_both_kept_and_the_user_is_told() {
    for clash in [("cell name 1", "Al"), ("remove-customer 5", "")] {
        let mut browser = two_tabs_on_one_day();
        browser.holds_storage_events = true;
        edit_in(&mut browser, 0, "cell name 1", "Ann");
        edit_in(&mut browser, 1, clash.0, clash.1);
        assert!(browser.text(Id::NoticeText).contains("Both are kept"));
        let days = saved_days(&browser);
        assert_eq!((days.len(), names(&days[0])[0], &days[1]), (2, "Ann", &browser.instance()));
        assert_eq!((days[1].name.as_str(), names(&days[1])[0]), ("Monday (copy)", clash.1));
    }
}

#[test]
fn a_day_that_another_tab_forgets_is_shown_as_not_saved() {
    let mut browser = two_tabs_on_one_day();
    edit_in(&mut browser, 1, "forget", "");
    browser.front = 0;
    assert!(browser.text(Id::SavedText).contains("forgotten in another tab") && browser.is_shown(Id::SaveNow));
    edit_in(&mut browser, 0, "cell name 1", "Ann");
    assert_eq!(saved_days(&browser), [browser.instance()]);
}

#[test]
fn a_full_store_is_reported_for_every_day_and_the_file_is_offered() {
    let mut browser = Browser::at("");
    browser.room = 0;
    for name in ["first", "second"] {
        browser.drop_file(&format!("{name}.csv"), "x,y\n0,0\n1,1\n");
        browser.wait(SAVING);
        assert!(browser.text(Id::NoticeText).contains(&format!("no room to keep &quot;{name}")));
        assert_eq!(
            (browser.text(Id::SavedText), browser.is_shown(Id::SaveNow)),
            ("Not saved: the browser is full", true)
        );
    }
    assert!(browser.text(Id::Instance).contains("first (not saved)"));
    browser.click("save instance-json");
    assert!(matches!(browser.tab().effects.last(), Some(Effect::Download(file)) if file.name == "second.json"));

    browser.room = usize::MAX;
    edit_in(&mut browser, 0, "cell name 1", "Ann");
    assert_eq!((browser.text(Id::SavedText), saved_days(&browser).len()), ("Saved in this browser", 2));
}

#[test]
fn a_coordinate_file_is_kept_and_shared_as_coordinates() {
    for (metric, nodes) in [("EUC_2D", 1000), ("GEO", 60), ("ATT", 60), ("CEIL_2D\nSCALE: 10", 60)] {
        let mut random = Random::new(1);
        let row = |node| format!("{node} {:.2} {:.2}\n", random.between(0.0, 80.0), random.between(0.0, 170.0));
        let rows: String = (1..=nodes).map(row).collect();
        let file = format!("NAME: big\nDIMENSION: {nodes}\nEDGE_WEIGHT_TYPE: {metric}\nNODE_COORD_SECTION\n{rows}");
        let mut browser = Browser::at("");
        browser.drop_file("big.tsp", &file);
        browser.click("open-panel share");
        browser.wait(SAVING);
        assert!(browser.store.values().map(String::len).sum::<usize>() < 2 * file.len() + 500, "{metric}");
        assert!(browser.value(Id::Link).len() < file.len(), "{metric}");
        assert!(Browser::at(browser.value(Id::Link)).instance() == browser.instance(), "{metric}");
        assert!(saved_days(&browser) == [browser.instance()] && browser.text(Id::Instance).contains(">big<"));
    }
}

#[test]
fn no_link_is_offered_that_could_not_open() {
    let mut random = Random::new(1);
    let row = |_| (0..400).map(|_| random.unit()).collect::<Vec<_>>();
    let customers = vec![serde_json::json!({}); 399];
    let times: Vec<_> = (0..400).map(row).collect();
    let mut browser = Browser::at("");
    browser.drop_file(
        "dense.json",
        &serde_json::json!({"depot": {}, "customers": customers, "travel_times": times}).to_string(),
    );
    browser.click("open-panel share");
    assert_eq!(
        (browser.is_shown(Id::NoLink), browser.is_shown(Id::LinkOffer), browser.value(Id::Link)),
        (true, false, "")
    );
}

#[test]
fn storage_of_every_version_opens_whole() {
    let open = |version: u32| {
        let mut browser = Browser::new();
        browser.store = serde_json::from_str(&project_file(&format!("tests/stored/storage-v{version}.json"))).unwrap();
        let before = browser.store.clone();
        browser.open("");
        browser.wait(SAVING);
        assert_eq!((browser.value(Id::Algorithm), &browser.store), ("spsa", &before));
        browser.instance()
    };
    assert_eq!(open(1), Instance::from_json(&project_file("tests/stored/instance-v1.json")).unwrap());
    let rounded = open(2);
    assert_eq!([rounded.distance(0, 1), rounded.distance(2, 1), rounded.window(1)[1]], [1.4, 4.5, 9.0]);
    assert_eq!(Browser::at(&format!("#{}", project_file("tests/stored/link-v2.txt").trim())).instance(), rounded);
}

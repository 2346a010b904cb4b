//! Random use of every control, key and canvas. Nothing panics, and three properties hold after every action.

mod current;
mod kept_work;
pub(super) mod same_screen;

use crate::Random;
use crate::app::document::storage::store::Standing;
use crate::app::embed::calls::{CallMessage, Caller};
use crate::app::page::effect::CallId;
use crate::app::page::id::Id;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::stage::StageMessage;
use crate::app::page::view::View;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::run::scripts::ScriptMessage;
use crate::app::tests::browser::{Browser, SIZE};
use crate::app::tests::project_file;
use crate::formats::compact;
use crate::tsptw::tests::seeded;
use kept_work::Work;
use proptest::prelude::*;
use strum::VariantArray;

const MOVES: usize = 120;
const TYPED: [&str; 10] = ["", "0", "2", "-1", "7.5", "9:30", "3 4", "1e30", "<b>", "1,2,3,4,5,6"];
const KEYS: &str =
    "escape,enter,delete,arrowleft,arrowright,arrowup,pagedown, ,?,1,2,4,0,a,c,d,e,f,g,i,k,m,n,p,r,s,t,u,v,x,y,z";
const USUAL: [(&str, &str); 17] = [
    ("go try", ""),
    ("go watch", ""),
    ("go choose", ""),
    ("go lab", ""),
    ("close-panel", ""),
    ("visit", ""),
    ("visit", ""),
    ("run", ""),
    ("run", ""),
    ("pause", ""),
    ("seek", "0.4"),
    ("undo", ""),
    ("price", "0.5"),
    ("many-days", ""),
    ("traffic", "0.5"),
    ("inside", ""),
    ("edit-script", ""),
];
const LINKS: [&str; 5] = [
    "instance=next-year&activity=choose",
    "lesson=noise",
    "algorithm=exact&autoplay=1",
    "embed=0&race=pls&data=AAAA",
    "nonsense",
];

fn any_of<T: Clone>(items: &[T], random: &mut Random) -> T {
    items[random.below(items.len())].clone()
}

fn use_control(browser: &mut Browser, actions: &[String], random: &mut Random) -> String {
    let action = any_of(actions, random);
    let mut values = browser.tab().dom.values();
    values.retain(|value| crate::app::tests::showing::meaning(&action, value).is_ok());
    let is_menu = crate::app::tests::showing::meaning(&action, "1").is_err() || action == "instance";
    let value = if is_menu { any_of(&values, random) } else { any_of(&TYPED, random).into() };
    browser.set(&action, &value);
    format!("{action} = {value}")
}

/// What people mostly do, so that the rare controls meet a page with something on it.
fn do_the_usual(browser: &mut Browser, random: &mut Random) -> String {
    let (action, value) = any_of(&USUAL, random);
    match action {
        "visit" => {
            let mut customers: Vec<u16> = (1..=browser.showing().document.size() as u16).collect();
            random.shuffle(&mut customers);
            customers.truncate(any_of(&[3, usize::MAX], random));
            let verb = if browser.showing().document.of_tours().is_some() { "visit" } else { "toggle-project" };
            customers.iter().for_each(|customer| browser.click(&format!("{verb} {customer}")));
        }
        "edit-script" => browser.send(ScriptMessage::Edit(format!("script {}", random.below(3)))),
        _ => browser.set(action, value),
    }
    if action == "run" && random.unit() < 0.7 {
        browser.settle();
    }
    format!("{action} = {value}")
}

fn press_key(browser: &mut Browser, random: &mut Random) -> String {
    let key = any_of(&KEYS.split(',').collect::<Vec<_>>(), random).into();
    let press =
        KeyPress { key, command: random.unit() < 0.2, focus: any_of(Focus::VARIANTS, random), ..KeyPress::default() };
    if let Some(meaning) = browser.showing().meaning_of(&press) {
        browser.send(meaning.message);
    }
    format!("{press:?}")
}

fn use_pointer(browser: &mut Browser, random: &mut Random) -> String {
    let geometry = browser.picture(any_of(&[View::Map, View::Front, View::Timeline], random)).geometry;
    let spot = SIZE.map(|length| random.between(-10.0, length + 10.0));
    let pressed = PointerMessage::Pressed(spot, geometry.clone());
    let moved = PointerMessage::Moved(spot, geometry);
    browser.send(any_of(&[pressed, moved.clone(), moved, PointerMessage::Released, PointerMessage::Left], random));
    "the pointer".into()
}

fn surprise(browser: &mut Browser, random: &mut Random) -> String {
    let kind = random.below(6);
    match kind {
        0 => browser.crash_workers(),
        1 => browser.drop_file(
            "day",
            &project_file(any_of(
                &[
                    "tests/stored/result-v1.json",
                    "tests/stored/table-v1.csv",
                    "tests/stored/instance-v2.json",
                    "tests/stored/lesson-v2.json",
                    "LICENSE",
                ],
                random,
            )),
        ),
        2 => browser.go_to(any_of(&LINKS, random)),
        3 => browser.send(CallMessage::Solve {
            id: CallId(0),
            caller: Caller::Script,
            request: Ok(serde_json::json!({"evaluations": 9000})),
        }),
        4 => browser.send(StageMessage::OnScreen(random.unit() < 0.7)),
        _ => browser.front = random.below(browser.tabs.len()),
    }
    format!("surprise {kind}")
}

pub(super) fn act(browser: &mut Browser, actions: &[String], random: &mut Random) -> String {
    match random.below(14) {
        0..4 => do_the_usual(browser, random),
        4..9 => use_control(browser, actions, random),
        9..11 => press_key(browser, random),
        11..13 => use_pointer(browser, random),
        _ => surprise(browser, random),
    }
}

fn check_properties(browser: &mut Browser, before: &Work) -> Result<(), String> {
    browser.showing().document.instance().validate().map_err(|error| error.to_string())?;
    browser.draw();
    if browser.showing().stage.is_on_screen() {
        current::check(browser)?;
    }
    before.check_kept(browser)?;
    same_screen::check(browser)
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(8) })]

    #[test]
    fn the_page_stays_true_comes_back_by_link_and_loses_no_work(seed: u32) {
        let mut random = Random::new(seed);
        let mut browser = Browser::at("#evaluations=50000&pace=0");
        browser.drop_file("monday.json", &project_file("tests/stored/instance-v1.json"));
        browser.wait(1.0);
        browser.open("");
        browser.click("go day");
        let mut actions = Vec::new();
        let mut story = Vec::new();
        for count in 0..MOVES {
            if count % 30 == 0 {
                actions = browser.tab().dom.actions();
            }
            let before = Work::of(&browser);
            story.push(act(&mut browser, &actions, &mut random));
            if random.unit() < 0.5 {
                browser.tick();
            }
            browser.picture(any_of(View::VARIANTS, &mut random));
            let fault = check_properties(&mut browser, &before).err();
            prop_assert!(fault.is_none(), "{fault:?} after {story:?}");
        }
        browser.wait(1.5);
        for tab in 0..browser.tabs.len() {
            browser.front = tab;
            let page = browser.showing();
            if let Some(key) = page.document.version().key() {
                prop_assert_eq!(page.storage.standing_of(key), Standing::Saved);
                prop_assert_eq!(compact::read_any(&browser.store[key.as_str()]).unwrap(), browser.showing().document.instance().clone());
            }
        }
    }
}

#[test]
fn an_unknown_action_is_an_error_on_the_page() {
    let mut browser = Browser::at("");
    browser.click("rnu");
    assert!(browser.text(Id::NoticeText).contains("Unknown choice &quot;rnu"));
}

//! The five activities: how one gets to them, what they open on, and what they offer.

use super::browser::Browser;
use super::fake_dom::attributes;
use crate::any_instance::ProblemKind;
use crate::app::activities::lab::ids::LabId;
use crate::app::activities::race::controls::RaceId;
use crate::app::activities::study::controls::StudyId;
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::look::Control;
use crate::app::page::operation::Operation;
use crate::app::page::view::View;
use crate::app::shell::verbs::VERBS_OF_LAYERS;
use crate::run::Algorithm;
use std::collections::BTreeSet;
use strum::VariantArray;

pub fn press(browser: &mut Browser, press: KeyPress) {
    if let Some(meaning) = browser.showing().meaning_of(&press) {
        browser.send(meaning.message);
    }
    browser.draw();
}

pub fn key(name: &str) -> KeyPress {
    KeyPress { key: name.into(), ..KeyPress::default() }
}

#[test]
fn five_tabs_and_their_switches_lead_to_every_activity() {
    let mut browser = Browser::at("");
    let tabs = attributes(browser.text(Id::Activities), "data-do");
    assert_eq!(tabs, ["go try", "go watch", "go race", "go choose", "go lab"]);
    let mut reached = BTreeSet::new();
    for tab in tabs {
        browser.click(&tab);
        reached.insert(browser.showing().stage.activity());
        let sides = attributes(browser.text(Id::Modes), "data-do");
        let is_offered = |activity: &&Activity| {
            sides.contains(&format!("go {activity}")) && browser.is_shown(Id::Activity(**activity))
        };
        let offered: Vec<&Activity> = Activity::VARIANTS.iter().filter(is_offered).collect();
        assert_eq!(offered.len(), if browser.is_shown(Id::Modes) { 2 } else { 0 });
        reached.extend(offered);
    }
    assert_eq!(Vec::from_iter(reached), Activity::VARIANTS);
}

#[test]
fn no_two_folders_have_the_same_verb() {
    let browser = Browser::at("");
    let page = browser.showing();
    for action in browser.tab().dom.actions() {
        let operation = Operation { action, value: String::new(), id: None };
        let of_layers = VERBS_OF_LAYERS.iter().filter_map(|interpret| interpret(&operation));
        let of_activities = page.activities.parts().filter_map(|part| part.interpret(&operation));
        assert_eq!(of_layers.count() + of_activities.count(), 1, "{operation:?}");
    }
}

#[test]
fn each_activity_has_a_key_of_its_own() {
    let mut browser = Browser::at("");
    let keys: Vec<_> = browser
        .showing()
        .activities
        .descriptors(ProblemKind::Tours)
        .map(|(name, its)| (name, its.navigation().key))
        .collect();
    for (activity, name) in keys.into_iter().rev() {
        press(&mut browser, key(name));
        assert_eq!(browser.showing().stage.activity(), activity);
    }
}

#[test]
fn compare_opens_on_the_papers_table_until_there_is_something_of_ones_own() {
    let mut browser = Browser::at("#evaluations=100000&pace=0");
    for (mode, start) in [("go race", "run"), ("go study", "study-plan")] {
        browser.click(mode);
        assert!(browser.is_shown(Id::Opening) && !browser.is_shown(Id::Views));
        assert!(browser.text(Id::Opening).contains("Test instance 12") && browser.text(Id::Opening).contains("89%"));
        browser.click(start);
        assert!(!browser.is_shown(Id::Opening) && browser.is_shown(Id::Views));
    }
    for link in ["#activity=race&embed=1", "#activity=race&panels=progress", "#activity=study&controls=study"] {
        assert!(Browser::at(link).is_shown(Id::Views), "{link}");
    }
}

#[test]
fn a_race_is_repeated_with_its_entrants_and_budget() {
    let mut browser = Browser::at("#algorithm=spsa&race=pls&evaluations=20000&pace=0");
    assert!(!browser.is_shown(RaceId::Repeat) && !browser.is_shown(Id::Controls(Control::Algorithm)));
    browser.click("run");
    browser.wait_until(|browser| browser.is_shown(RaceId::Repeat));
    browser.click("repeat");
    assert!(!browser.is_shown(StudyId::StudyStart) && browser.is_shown(StudyId::StudyStop));
    browser.wait_until(|browser| {
        let is_done = browser.text(StudyId::StudyStatus).ends_with("done");
        assert!(is_done || !browser.text(Id::Caption).contains("Each had"));
        is_done
    });
    browser.wait_for(StudyId::StudyStatus, "40 of 40 runs: done");
    browser.wait_for(Id::Caption, "20 runs of 20k evaluations");
    assert_eq!(browser.showing().studies.report().unwrap().algorithms, [Algorithm::Spsa, Algorithm::Pls]);
}

#[test]
fn a_race_of_changed_parameters_is_not_repeated_with_the_usual_ones() {
    let mut browser = Browser::at("#algorithm=spsa&race=spsa,cooling:0.5&evaluations=20000&at=end");
    browser.click("repeat");
    assert!(
        browser.text(Id::NoticeText).contains("usual parameters")
            && browser.showing().studies.started_study().is_none()
    );
    assert_eq!(browser.showing().stage.activity(), Activity::Race);
}

#[test]
fn the_end_of_the_pace_is_full_speed_and_every_notch_holds() {
    let mut browser = Browser::at("#pace=100");
    for notch in (0..=7).chain([6]) {
        browser.set("pace", &notch.to_string());
        assert_eq!(browser.value(Id::Pace), notch.to_string());
        assert_eq!(browser.showing().next_run.full_speed, notch == 7);
        assert_eq!(browser.text(Id::PaceValue) == "Full speed", notch == 7);
    }
}

#[test]
fn the_lab_asks_for_a_name_only_with_an_assignment() {
    let mut browser = Browser::at("#activity=lab");
    assert!(!browser.is_shown(LabId::HandingIn) && !browser.is_shown(Id::Controls(Control::Algorithm)));
    browser.click("practise");
    assert!(browser.is_shown(LabId::HandingIn));
    assert!(Browser::at("#assignment=seeds:1-3").is_shown(LabId::HandingIn));
    assert!(Browser::at("#activity=lab&algorithm=spsa").is_shown(Id::Controls(Control::Algorithm)));
}

#[test]
fn a_look_into_the_lab_leaves_the_solver_as_it_was() {
    let entrants =
        |browser: &Browser| Vec::from_iter(browser.showing().next_run.lanes().iter().map(|lane| lane.algorithm));
    let mut browser = Browser::at("#algorithm=spsa&cooling=0.5");
    let before = browser.showing().next_run.settings.clone();
    for action in ["go lab", "go lab", "go race"] {
        browser.click(action);
    }
    assert_eq!(browser.showing().next_run.settings, before);
    assert_eq!(entrants(&browser), [Algorithm::Spsa, Algorithm::SpAco, Algorithm::Random]);

    browser.click("go lab");
    browser.set("script", "climber");
    browser.click("go race");
    assert_eq!(entrants(&browser)[0], Algorithm::Script);
}

#[test]
fn ants_walk_while_the_colony_runs_and_only_then() {
    let ants = |browser: &Browser| browser.showing().layers.pictures.ants.are_out();
    let mut browser = Browser::at("#instance=mossford&activity=try");
    assert_eq!(browser.text(Id::RunLabel), "Let the ants try");
    browser.click("run");
    browser.wait_until(ants);
    assert_eq!(browser.text(Id::RunLabel), "Pause");
    let with_ants = browser.picture(View::Map).scene;
    browser.click("pause");
    assert!(!ants(&browser) && browser.picture(View::Map).scene != with_ants);

    let mut browser = Browser::at("#algorithm=spsa&autoplay=1");
    browser.wait_until(|browser| !browser.showing().fronts.found().is_empty());
    browser.wait(0.2);
    assert!(!ants(&browser));
}

#[test]
fn a_customer_is_moved_by_key_and_all_of_it_is_one_undo() {
    let on_map = |name, shift| KeyPress { shift, focus: Focus::Places, ..key(name) };
    for instance in ["mossford", "boiler-service", "n9-p30-s0-40-2"] {
        let mut browser = Browser::at(&format!("#instance={instance}&activity=day"));
        let before = browser.instance();
        press(&mut browser, on_map("arrowdown", false));
        for arrow in ["arrowright", "arrowright", "arrowup"] {
            press(&mut browser, on_map(arrow, true));
        }
        let after = browser.instance();
        let [was, is] = [&before, &after].map(|instance| instance.places[1].position.unwrap());
        assert!(is[0] > was[0] && is[1] > was[1], "{instance}: {was:?} to {is:?}");
        assert_eq!(after.places[2..], before.places[2..]);
        browser.click("undo");
        assert_eq!(browser.instance(), before);
    }
}

#[test]
fn a_clicker_goes_through_the_demo_without_leaving_full_screen() {
    let mut browser = Browser::at("");
    browser.click("start-demo");
    let place =
        |browser: &Browser| (browser.showing().lessons.open().unwrap().position, browser.showing().stage.activity());
    press(&mut browser, key("pageup"));
    assert_eq!(place(&browser), (0, Activity::Try));
    browser.click("visit 3");
    press(&mut browser, key("pagedown"));
    assert_eq!((place(&browser), browser.showing().choice.own_tour()), ((1, Activity::Try), &[3][..]));
    press(&mut browser, key("pagedown"));
    press(&mut browser, key("pageup"));
    assert_eq!((place(&browser), browser.showing().choice.own_tour()), ((1, Activity::Try), &[3][..]));
    for name in ["arrowright", "pagedown", "pagedown", "pagedown", "pagedown"] {
        press(&mut browser, key(name));
        assert!(browser.showing().stage.is_presenting());
    }
    assert_eq!(place(&browser), (5, Activity::Edit));
    press(&mut browser, key("arrowleft"));
    assert_eq!(place(&browser), (4, Activity::Choose));

    browser.wait_for(Id::Caption, "1000 days played");
    browser.wait(1.0);
    assert_eq!(place(&browser.reloaded()), (4, Activity::Choose));
    assert!(!browser.store.keys().any(|key| key.contains("lesson")), "the demo left a record");
    press(&mut browser, key("escape"));
    press(&mut browser, key("pageup"));
    assert_eq!(place(&browser), (4, Activity::Choose));
}

#[test]
fn the_demos_tour_is_never_late_with_average_visits() {
    let browser = Browser::at("#lesson=talk&lesson_step=4");
    let page = browser.showing();
    assert!(page.lessons.open().unwrap().step().text.contains("never late"));
    let mut days = crate::tsptw::simulation::day::Days::new(&browser.instance(), page.choice.kept_tour(), 1);
    assert_eq!(days.average().costs[1], 0.0);
}

//! No work goes without an undo, and the page says what it cannot keep.

use super::browser::Browser;
use super::project_file;
use crate::app::activities::lab::ids::LabId;
use crate::app::activities::lessons::ids::LessonId;
use crate::app::activities::study::controls::StudyId;
use crate::app::document::storage::StorageMessage;
use crate::app::embed::course::record::Mark;
use crate::app::page::id::Id;
use crate::app::page::stage::StageMessage;
use crate::app::page::view::View;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::run::choice::Rule;
use crate::app::run::scripts::ScriptMessage;
use crate::app::run::session::Phase;

fn drafts(browser: &Browser) -> Vec<String> {
    browser.showing().scripts.drafts().all().iter().map(|draft| draft.source.clone()).collect()
}

fn marks(browser: &Browser, id: &str) -> Vec<Mark> {
    let page = browser.showing();
    page.progress.of(page.lessons.all().iter().find(|lesson| lesson.id == id).unwrap()).marks
}

#[test]
fn whatever_is_forgotten_comes_back_with_undo() {
    let mut browser = Browser::at("#lesson=noise");
    browser.click("choose 1");
    browser.drop_file("lesson.json", &project_file("tests/stored/lesson-v2.json"));
    let own_lesson = format!("remove-lesson {}", browser.showing().lessons.all().last().unwrap().id);
    browser.click("close-lesson");
    browser.send(ScriptMessage::Edit("mine".into()));
    browser.set("day-name", "Monday");
    browser.wait(1.0);
    let keys = |browser: &Browser| browser.store.keys().cloned().collect::<Vec<_>>();
    let before = keys(&browser);
    for action in ["forget-draft", "forget-progress", &own_lesson, "forget"] {
        browser.click(action);
        browser.wait(1.0);
        assert!(keys(&browser).len() < before.len() && browser.is_shown(Id::NoticeUndo), "{action}");
        browser.click("undo-notice");
        browser.wait(1.0);
        assert_eq!(keys(&browser), before, "{action}");
    }
    assert_eq!((drafts(&browser), marks(&browser, "noise")[0]), (vec!["mine".into()], Mark::First));
    assert_eq!(browser.persist_requests, 1);
}

#[test]
fn a_study_that_another_replaces_can_be_had_back() {
    let mut browser = Browser::at("#activity=study&evaluations=9000");
    browser.click("study-plan");
    browser.wait_for(StudyId::StudyStatus, "20 of 20 runs: done");
    browser.click("study-start");
    browser.click("undo-notice");
    assert_eq!(browser.text(StudyId::StudyStatus), "20 of 20 runs: done");
}

#[test]
fn own_lessons_outlast_a_reload_and_one_title_may_stand_twice() {
    let mut browser = Browser::at("");
    for text in ["First.", "Second."] {
        browser.drop_file(
            "lesson.json",
            &format!(r#"{{"version": 2, "title": "Mine", "steps": [{{"text": "{text}"}}]}}"#),
        );
    }
    browser.open("");
    browser.click("panel lessons");
    let list = browser.text(LessonId::LessonList);
    assert!(list.contains("<b>Mine</b>") && list.contains("<b>Mine (2)</b>"), "{list}");
}

#[test]
fn a_double_click_on_the_map_removes_one_customer() {
    let mut browser = Browser::at("#activity=day");
    browser.drop_file("near.csv", "x,y\n0,0\n100,100\n50,50\n50.5,50\n0,100\n");
    browser.click("tool remove");
    let Geometry::Map(map) = browser.picture(View::Map).geometry else { panic!() };
    for _ in 0..2 {
        browser.send(PointerMessage::Pressed(map.spots[2], browser.picture(View::Map).geometry));
        browser.tick();
    }
    assert_eq!(browser.instance().customers(), 3);
}

#[test]
fn text_in_a_cell_is_not_called_saved_and_is_taken_before_it_could_be_lost() {
    let typing = || {
        let mut browser = Browser::at("#instance=mossford&activity=day");
        browser.set("day-name", "Monday");
        browser.wait(1.0);
        browser.type_in("name-1", "cell name 1", "Ann");
        assert_eq!(browser.text(Id::SavedText), "Not saved until you leave the field");
        browser
    };
    assert_eq!(typing().reloaded().instance().places[1].name, "Ann");
    let mut browser = typing();
    browser.send(StageMessage::Escape);
    assert_eq!(browser.instance().places[1].name, "Ann");
}

#[test]
fn a_window_can_be_moved_past_its_other_end_in_either_order() {
    let moves = [[("open", "11:00"), ("close", "13:00")], [("close", "7:00"), ("open", "6:00")]];
    for (edits, window) in moves.into_iter().zip([[660.0, 780.0], [360.0, 420.0]]) {
        let mut browser = Browser::at("#instance=mossford&activity=day");
        for (action, value) in [("cell open 1", "8:30"), ("cell close 1", "10:00"), ("panel edit", "")] {
            browser.set(action, value);
        }
        let [first, second] = edits.map(|(column, time)| (format!("{column}-1"), format!("cell {column} 1"), time));
        browser.fill(&first.0, &first.1, first.2);
        assert!(browser.text(Id::SavedText).starts_with("Not saved") && browser.tab().dom.problems.len() == 1);
        browser.fill(&second.0, &second.1, second.2);
        let place = &browser.instance().places[1];
        assert_eq!([place.open, place.close], window.map(Some));
        assert!(browser.tab().dom.problems.is_empty());
    }
}

#[test]
fn back_after_a_change_of_seed_winds_back_the_finished_run() {
    let mut browser = Browser::at("#evaluations=200000&pace=0&at=end");
    browser.wait_for(Id::Status, "Done");
    browser.set("seed", "2");
    browser.click("back");
    browser.wait_for(Id::Status, "Paused, with earlier settings");
    assert!(!browser.showing().fronts.found().is_empty());
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    assert_eq!(browser.showing().fronts.outcome().unwrap().settings.seed, 2);
}

#[test]
fn a_half_built_tour_outlasts_a_run_a_pick_and_a_new_try() {
    let mut browser = Browser::at("#instance=mossford&activity=try&evaluations=200000&pace=0");
    for action in ["visit 8", "visit 7", "run"] {
        browser.click(action);
    }
    browser.wait_until(|browser| browser.showing().fronts.session.phase() == Phase::Finished);
    for action in ["pick 0", "visit 6", "build", "unvisit"] {
        browser.click(action);
    }
    assert_eq!(browser.showing().choice.own_tour(), [8, 7, 6]);
}

#[test]
fn playing_days_keeps_the_rule_and_the_days_follow_the_chosen_tour() {
    let mut browser = Browser::at("#instance=mossford&activity=choose&price=10");
    browser.settle();
    browser.click("many-days");
    browser.settle();
    assert_eq!(*browser.showing().choice.rule(), Rule::Price(10.0));
    let punctual = browser.showing().days.pile().unwrap().costs.clone();
    browser.set("price", "-2");
    browser.settle();
    let short = &browser.showing().days.pile().unwrap().costs;
    assert!(punctual.len() == 1000 && short.len() == 1000 && *short != punctual);
}

#[test]
fn a_report_needs_a_name_and_the_name_is_remembered() {
    let mut browser = Browser::at("#activity=lab");
    browser.click("hand-in");
    assert!(
        browser.text(Id::NoticeText).contains("needs your name") && browser.showing().studies.started_study().is_none()
    );
    browser.set("student", "A. Student");
    browser.open("#activity=lab");
    assert_eq!(browser.value(LabId::Student), "A. Student");
}

#[test]
fn a_full_store_is_reported_for_progress_and_takes_it_once_there_is_room() {
    let mut browser = Browser::new();
    browser.room = 0;
    browser.open("#lesson=noise");
    assert!(browser.text(Id::NoticeText).contains("no room to keep your progress"));
    browser.click("choose 1");
    browser.click("panel lessons");
    assert!(browser.text(LessonId::ProgressNote).contains("is full"));
    browser.room = usize::MAX;
    browser.set("student", "A. Student");
    assert!(
        browser.text(LessonId::ProgressNote).contains("is kept")
            && browser.store["paretour.lesson.noise"].contains("1....")
    );
}

fn two_tabs_on_one_draft() -> Browser {
    let mut browser = Browser::at("#activity=lab");
    browser.send(ScriptMessage::Edit("shared".into()));
    browser.open("#activity=lab");
    browser.holds_storage_events = true;
    browser
}

#[test]
fn two_tabs_that_edit_one_draft_keep_both_edits() {
    let mut browser = two_tabs_on_one_draft();
    for (tab, text) in [(0, "left"), (1, "right")] {
        browser.front = tab;
        browser.send(ScriptMessage::Edit(text.into()));
    }
    browser.holds_storage_events = false;
    browser.tick();
    assert!(browser.text(Id::NoticeText).contains("Both are kept") && &**browser.showing().scripts.source() == "right");
    browser.open("");
    assert_eq!(drafts(&browser), ["left", "right"]);
}

/// Browsers lock nothing, so two tabs may each find what they expect, and both write.
#[test]
fn an_edit_that_is_written_over_unseen_is_kept_too() {
    let mut browser = two_tabs_on_one_draft();
    let key = browser.showing().scripts.script_name().unwrap();
    let old = browser.store.get(&key).cloned();
    browser.send(ScriptMessage::Edit("ours".into()));
    let theirs = r#"{"version":1,"edited":1,"source":"theirs"}"#.to_owned();
    browser.store.insert(key.clone(), theirs.clone());
    browser.send(StorageMessage::Changed { key, old, new: Some(theirs) });
    browser.open("");
    assert_eq!(drafts(&browser), ["theirs", "ours"]);
}

#[test]
fn two_tabs_that_answer_in_one_lesson_keep_both_answers() {
    let mut browser = Browser::at("#lesson=dominance&lesson_step=2");
    browser.open("#lesson=dominance&lesson_step=3");
    browser.holds_storage_events = true;
    for tab in [0, 1] {
        browser.front = tab;
        browser.click("choose 0");
    }
    browser.open("");
    assert!(marks(&browser, "dominance")[1..3].iter().all(|mark| *mark != Mark::Open));
}

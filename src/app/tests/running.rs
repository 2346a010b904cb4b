//! Runs, races and studies, and what happens when things go wrong on the way.

use super::browser::Browser;
use crate::app::activities::study::controls::StudyId;
use crate::app::page::hosting::Hosting;
use crate::app::page::id::{Id, Slot};
use crate::app::page::view::View;
use crate::run::{Algorithm, Outcome, solve};
use crate::tsptw::Point;
use crate::worker::pool::Thread;

/// Waits for the end, and checks that every lane found what a run in one go finds.
#[track_caller]
pub fn assert_ends_like_whole_runs(browser: &mut Browser) {
    browser.wait_for(Id::Status, "Done");
    let lanes = browser.showing().fronts.session.lanes();
    assert!(!lanes.is_empty());
    for lane in lanes {
        let whole = solve(&browser.instance(), lane.settings()).unwrap();
        assert_eq!(Outcome { seconds: whole.seconds, ..lane.outcome().of_tours() }, whole);
    }
}

fn start(link: &str) -> Browser {
    let mut browser = Browser::at(link);
    browser.click("run");
    browser.wait_until(|browser| browser.showing().fronts.session.progress() > 0.05);
    browser
}

fn progress(browser: &Browser) -> f64 {
    browser.showing().fronts.session.progress()
}

#[test]
fn a_run_pauses_steps_and_carries_on_to_the_same_result() {
    let mut browser = start("#evaluations=500000&pace=5&race=spsa;pls&show=inside");
    browser.click("pause");
    browser.wait(0.2);
    let paused_at = progress(&browser);
    browser.wait(8.0);
    assert!(browser.text(Id::Status).starts_with("Paused") && progress(&browser) == paused_at && paused_at < 0.5);
    browser.set("grain", "large");
    browser.click("step");
    browser.wait_for(Id::Caption, "round 10's winner");
    browser.click("run");
    assert_ends_like_whole_runs(&mut browser);
}

#[test]
fn an_edit_ends_a_run_and_is_answered_for_the_new_instance() {
    let mut browser = start("#evaluations=500000&activity=day");
    browser.set("cell x 2", "1");
    browser.wait_for(Id::Status, "Solved again");
    browser.wait_until(|browser| browser.showing().fronts.outcome().is_some());
    let answer = browser.showing().fronts.outcome().unwrap();
    assert_eq!(answer.clone().of_tours().front, solve(&browser.instance(), &answer.settings).unwrap().front);
    assert_eq!((answer.settings.algorithm, progress(&browser)), (Algorithm::Exact, 0.0));
}

#[test]
fn a_late_reply_is_not_taken_for_the_next_run() {
    let mut browser = start("#evaluations=2000000&pace=0");
    while browser.mail.is_empty() {
        browser.work();
    }
    browser.set("seed", "2");
    browser.click("step");
    browser.wait_for(Id::Status, "Paused");
    assert!(browser.text(Id::Status).contains("0 tours") && progress(&browser) == 0.0);
}

#[test]
fn a_worker_that_throws_or_falls_silent_is_reported_and_replaced() {
    let deaths: [fn(&mut Browser); 2] = [Browser::crash_workers, |browser| browser.workers.clear()];
    for die in deaths {
        let mut browser = start("#evaluations=300000");
        die(&mut browser);
        browser.wait_for(Id::NoticeText, "stopped unexpectedly");
        assert!(browser.text(Id::Status).starts_with("Stopped") && browser.showing().fronts.outcome().is_none());
        browser.click("run");
        assert_ends_like_whole_runs(&mut browser);
    }
}

#[test]
fn where_workers_are_forbidden_the_work_moves_to_the_page() {
    let mut browser = Browser::new();
    browser.forbids_workers = true;
    browser.open("#evaluations=100000&pace=0&autoplay=1");
    assert_ends_like_whole_runs(&mut browser);
    assert!(browser.workers.values().all(|(thread, _)| *thread == Thread::Page));
}

#[test]
fn many_apps_share_four_workers_and_keep_their_own_results() {
    let mut browser = Browser::new();
    for seed in 0..6 {
        browser.open_as(Hosting::Element, &format!("#seed={seed}&evaluations=100000&pace=2&autoplay=1"));
    }
    for app in 0..6 {
        browser.front = app;
        assert_ends_like_whole_runs(&mut browser);
        assert_eq!(browser.showing().fronts.outcome().unwrap().settings.seed, app as u32);
    }
    assert_eq!((browser.workers.len(), browser.store.len()), (4, 0));
}

#[test]
fn the_score_curve_has_only_true_scores_and_is_the_same_at_any_pace() {
    let curve = |pace: u32| -> Vec<Point> {
        let mut browser = Browser::at(&format!("#instance=boiler-service&algorithm=pls&evaluations=1e6&pace={pace}"));
        browser.wait_for(Id::Status, "the true front has");
        browser.click("run");
        browser.wait_for(Id::Status, "Done");
        browser.wait_until(|browser| browser.showing().fronts.session.lanes()[0].front_reached_at().is_some());
        let page = browser.showing();
        page.scores.curve(0, &page.fronts.session.lanes()[0])
    };
    let at_full_speed = curve(0);
    let first_find = at_full_speed.iter().position(|[_, score]| *score > 0.4).unwrap();
    assert!(at_full_speed.len() > 50 && at_full_speed[first_find..].iter().all(|[_, score]| *score > 0.0));
    assert_eq!(at_full_speed, curve(5));
}

/// The climber has a file and an entry, and nothing else names it.
#[test]
fn a_new_solver_is_in_the_menus_races_and_studies() {
    let mut browser = Browser::at("#evaluations=100000&pace=0");
    assert!(browser.text(Id::Algorithm).contains("Hill climbing (Climber)"));
    assert!(browser.text(Id::Slot(Slot::Drawer)).contains(r#"<option value="climber">Climber"#));
    browser.set("form rival", "climber");
    browser.click("add-rival");
    browser.click("run");
    assert_ends_like_whole_runs(&mut browser);

    browser.click("go study");
    browser.click("panel study");
    assert!(browser.text(Id::Slot(Slot::Drawer)).contains("Climber"));
    // The race has brought SP-ACO and the climber along.
    for name in ["spsa", "random", "nsga2", "pls"] {
        browser.set(&format!("study-algorithm {name}"), "on");
    }
    browser.set("study-instances", "current");
    browser.set("form study-runs", "2");
    browser.set("form study-evaluations", "60000");
    browser.click("study-start");
    browser.wait_for(StudyId::StudyStatus, "12 of 12 runs: done");
    browser.wait(1.0);
    assert!(browser.picture(View::Boxes).scene.summary.contains("Climber: median"));
}

#[test]
fn a_study_outlives_its_workers_and_then_lets_them_go() {
    let mut browser = Browser::at("");
    browser.click("go study");
    browser.set("form study-runs", "1");
    browser.set("form study-evaluations", "30000");
    browser.click("study-start");
    browser.wait_for(StudyId::StudyStatus, "left");
    browser.crash_workers();
    browser.wait_for(StudyId::StudyWarning, "Its run starts again");
    browser.wait_for(StudyId::StudyStatus, "36 of 36 runs: done");
    assert!(!browser.text(StudyId::StudyWarning).contains("Its run starts again"));
    browser.wait(2.0);
    assert_eq!(browser.workers.len(), 0);
}

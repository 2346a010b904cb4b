//! Going back and forth in a run.

use super::browser::Browser;
use super::running::assert_ends_like_whole_runs;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::run::session::Phase;
use crate::run::insight::Insight;
use crate::worker::protocol::Found;

/// All that the page knows of a moment.
type Moment = (Vec<(u64, u64, Vec<Found>)>, Option<Insight>);

fn at_rest(browser: &mut Browser) -> Moment {
    browser.wait_until(|browser| !browser.showing().fronts.session.is_moving());
    // Until every tour has its true values.
    browser.wait(4.0);
    let session = browser.showing().fronts.session;
    let lanes = session.lanes().iter().map(|lane| (lane.steps(), lane.evaluations(), lane.found().to_vec()));
    (lanes.collect(), session.insight().cloned())
}

fn seek(browser: &mut Browser, share: &str) -> Moment {
    browser.set("seek", share);
    at_rest(browser)
}

#[test]
fn any_moment_comes_back_exactly_and_the_run_goes_on_to_the_same_result() {
    for lanes in ["sp-aco", "spsa", "nsga2", "pls", "random", "climber", "spsa&race=sp-aco;pls"] {
        let mut browser = Browser::at(&format!("#algorithm={lanes}&evaluations=400000&show=inside&pace=0"));
        let first_time = seek(&mut browser, "0.6");
        assert_ne!(seek(&mut browser, "0.2"), first_time);
        seek(&mut browser, "1");
        assert_eq!(browser.showing().fronts.session.phase(), Phase::Finished);
        assert_eq!(seek(&mut browser, "0.6"), first_time, "{lanes}");
        browser.click("run");
        assert_ends_like_whole_runs(&mut browser);
    }
}

#[test]
fn back_undoes_a_step_of_any_size_however_fast_they_come() {
    for algorithm in ["sp-aco", "spsa"] {
        let mut browser = Browser::at(&format!("#algorithm={algorithm}&evaluations=2000000&show=inside"));
        let start = seek(&mut browser, "0.3");
        for grain in ["small", "large", "medium"] {
            browser.set("grain", grain);
            browser.click("step");
        }
        assert_ne!(at_rest(&mut browser), start);
        for _ in 0..3 {
            browser.click("back");
        }
        assert_eq!(at_rest(&mut browser), start);

        // With no step left to undo, it goes to the end of the round or sweep before.
        browser.click("back");
        let earlier = at_rest(&mut browser);
        browser.click("step");
        let later = at_rest(&mut browser);
        assert!(earlier.0[0].0 < start.0[0].0 && start.0[0].0 <= later.0[0].0);
    }
}

#[test]
fn back_works_from_the_end_of_a_run() {
    let mut browser = Browser::at("#evaluations=100000&pace=0&autoplay=1");
    let end = at_rest(&mut browser);
    browser.click("back");
    assert_eq!(at_rest(&mut browser).0[0].0, end.0[0].0 - 1);
    assert!(browser.text(Id::Status).starts_with("Paused"));
}

#[test]
fn a_link_names_the_moment() {
    let mut browser = Browser::at("#algorithm=spsa&race=pls&evaluations=400000&show=inside&pace=2&autoplay=1");
    browser.wait(1.5);
    browser.click("pause");
    let paused = at_rest(&mut browser);
    let link = browser.tab().address.clone();
    assert!(link.contains("&at="));
    browser.open(&link);
    assert_eq!(at_rest(&mut browser), paused);
    browser.open(&format!("{link}&autoplay=1"));
    assert_ends_like_whole_runs(&mut browser);
    assert!(Browser::at("#seconds=1&at=5").text(Id::NoticeText).contains("budget of evaluations"));
}

#[test]
fn the_score_curve_goes_back_with_the_run() {
    let mut browser = Browser::at("#evaluations=400000&pace=0&autoplay=1&activity=race");
    at_rest(&mut browser);
    seek(&mut browser, "0.5");
    let page = browser.showing();
    let curve = page.scores.curve(0, &page.fronts.session.lanes()[0]);
    assert!(curve.len() > 20 && curve.iter().all(|[spent, _]| *spent < 210_000.0));
}

#[test]
fn a_clip_lasts_from_the_start_of_a_run_until_just_after_its_end() {
    let mut browser = Browser::at("#evaluations=100000&pace=1");
    browser.click("record");
    assert!(matches!(browser.tab().effects[..], [Effect::StartClip { .. }]));
    browser.wait_for(Id::Status, "Done");
    let last = browser.showing().clip_frame(0.0).unwrap();
    assert!(last.shapes.len() > browser.picture(View::Front).scene.shapes.len() / 2);
    browser.wait(2.0);
    assert!(browser.tab().effects.ends_with(&[Effect::EndClip]) && browser.showing().clip_frame(0.0).is_none());
}

#[test]
fn a_run_with_a_budget_of_seconds_repeats_itself_too() {
    for algorithm in ["sp-aco", "spsa", "pls"] {
        let mut browser = Browser::at(&format!("#algorithm={algorithm}&seconds=0.2&show=inside&pace=0"));
        let halfway = seek(&mut browser, "0.5");
        let end = seek(&mut browser, "1");
        assert_eq!(seek(&mut browser, "0.5"), halfway, "{algorithm}");
        browser.click("run");
        assert_eq!(at_rest(&mut browser), end, "{algorithm}");
    }
}

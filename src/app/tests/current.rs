//! Everything on screen belongs to the current instance, script and run.

use super::browser::Browser;
use crate::app::activities::lab::ids::LabId;
use crate::app::activities::study::controls::StudyId;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::app::page::view::View;
use crate::app::run::scripts::ScriptMessage;
use crate::run::Algorithm;
use crate::words::Phrase;

fn generate(browser: &mut Browser, customers: usize, seed: u32) {
    browser.set("form generate-customers", &customers.to_string());
    browser.set("form generate-seed", &seed.to_string());
    browser.click("generate");
}

fn run_to_end(browser: &mut Browser) {
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    browser.settle();
}

#[test]
fn an_edit_takes_away_a_front_that_nothing_will_replace() {
    let mut browser = Browser::at("#algorithm=pls&evaluations=300000&pace=0");
    generate(&mut browser, 70, 1);
    run_to_end(&mut browser);
    browser.wait_until(|browser| browser.showing().fronts.truth.lane().is_some());
    for (action, value) in [("go day", ""), ("traffic", "1"), ("go choose", ""), ("cap", "60")] {
        browser.set(action, value);
    }
    browser.settle();
    let page = browser.showing();
    assert!(page.fronts.found().is_empty() && page.fronts.truth.outdated().is_empty() && page.choice.shown().is_none());
    assert!(browser.text(Id::Caption).contains("Press Run"));
}

#[test]
fn while_an_edit_is_answered_the_old_front_is_marked_and_the_map_keeps_its_tour() {
    let mut browser = Browser::at("#instance=mossford&activity=day");
    browser.settle();
    browser.set("traffic", "0.5");
    let page = browser.showing();
    assert!(page.fronts.found().is_empty() && !page.fronts.truth.outdated().is_empty());
    assert!(super::pictures::texts(&browser.picture(View::Front).scene).iter().any(|(text, _)| *text == "Updating…"));
    browser.wait_until(|browser| browser.showing().choice.shown().is_some());
    let shown = browser.showing().choice.shown().unwrap();
    assert_eq!(*shown, browser.instance().evaluate(&shown.tour).unwrap());
}

#[test]
fn undo_to_another_day_of_the_same_size_brings_that_days_tours() {
    let mut browser = Browser::at("#activity=choose");
    let tours = ["1,2,3,4,5", "5,4,3,2,1"];
    for (seed, tour) in [(1, tours[0]), (2, tours[1])] {
        generate(&mut browser, 5, seed);
        browser.set("hand", tour);
        browser.click("keep");
        browser.settle();
    }
    browser.click("undo");
    let page = browser.showing();
    assert!(page.choice.kept().is_none() && page.fronts.found().is_empty());
    assert_eq!(page.choice.own(), Some(&browser.instance().evaluate(&[1, 2, 3, 4, 5]).unwrap()));
}

#[test]
fn tries_are_scored_anew_after_an_edit_and_come_back_with_their_day() {
    let mut browser = Browser::at("#instance=mossford&activity=try&tour=1,2,3,4,5,6,7,8,9");
    browser.set("traffic", "0.5");
    browser.settle();
    let truly = browser.instance().evaluate(&[1, 2, 3, 4, 5, 6, 7, 8, 9]).unwrap().objectives;
    assert_eq!(browser.showing().choice.attempts()[0].point(), truly);
    browser.set("instance", "boiler-service");
    assert!(browser.showing().choice.tries().is_empty());
    browser.set("instance", "mossford");
    assert_eq!(browser.showing().choice.tries().len(), 1);
}

#[test]
fn a_race_from_the_lab_is_against_the_assignments_rivals() {
    let rivals = |list: &str| {
        let mut browser = Browser::at(&format!("#assignment=evaluations:50000;rivals:{list}&pace=0"));
        browser.click("go race");
        run_to_end(&mut browser);
        let racing: Vec<Algorithm> = browser.showing().next_run.rivals.iter().map(|rival| rival.algorithm).collect();
        (racing, browser.text(Id::Caption).to_owned())
    };
    assert_eq!(rivals("pls").0, [Algorithm::Pls]);
    assert!(rivals("random,spsa,sp-aco,pls").1.ends_with("Hand in also meets PLS."));
}

#[test]
fn a_scripts_score_goes_with_the_script_and_its_log_stays_only_for_its_edits() {
    let mut browser = Browser::at("#activity=lab&evaluations=40000&pace=0");
    run_to_end(&mut browser);
    browser.send(ScriptMessage::Edit("edited".into()));
    browser.tick();
    assert!(browser.text(Id::Status).starts_with("Ready") && browser.text(LabId::Log).contains("before your edits"));
    run_to_end(&mut browser);
    browser.set("script", "climber");
    assert!(browser.text(Id::Status).starts_with("Ready") && !browser.is_shown(LabId::Log));
}

#[test]
fn a_study_says_when_its_script_or_day_has_changed() {
    let mut browser = Browser::at("#activity=lab&evaluations=9000");
    browser.click("study-plan");
    browser.click("go study");
    assert!(!browser.text(StudyId::StudyWarning).contains("has changed"));
    browser.send(ScriptMessage::Edit("edited".into()));
    browser.set("traffic", "0.5");
    let warning = browser.text(StudyId::StudyWarning);
    assert!(warning.contains("The script has changed") && warning.contains("The instance has changed"), "{warning}");
}

#[test]
fn an_error_stays_while_its_form_is_mended_and_goes_with_the_next_success() {
    let mut browser = Browser::at("#activity=study");
    browser.set("form study-evaluations", "none");
    browser.click("study-start");
    browser.click("panel study");
    browser.set("form study-evaluations", "9000");
    assert!(browser.is_shown(Id::Notice));
    browser.click("study-start");
    assert!(!browser.is_shown(Id::Notice));

    browser.send(NoticeMessage::Show(Notice::error(Phrase::verbatim("No package was made"))));
    browser.wait(1.0);
    assert!(browser.is_shown(Id::Notice));
    browser.click("save-package");
    assert!(!browser.is_shown(Id::Notice));
    assert!(matches!(browser.tab().effects.last(), Some(Effect::DownloadPackage { .. })));
}

#[test]
fn a_note_on_a_file_goes_when_undo_takes_the_file_away() {
    let mut browser = Browser::at("#v=1");
    browser.drop_file("day.csv", "x,y\n0,0\n1,1\n");
    browser.click("go day");
    assert!(browser.text(Id::NoticeText).contains("Opened"));
    browser.click("undo");
    assert!(!browser.is_shown(Id::Notice));
}

#[test]
fn try_it_shows_the_users_tour_again_on_their_return() {
    let mut browser = Browser::at("#instance=mossford&activity=try&tour=1,2,3,4,5,6,7,8,9");
    for action in ["go watch", "go try"] {
        browser.click(action);
    }
    browser.settle();
    assert!(browser.picture(View::Map).scene.summary.contains("visits 1, 2, 3"));
    assert!(browser.text(Id::Caption).starts_with("On average your tour has 200 min"));
}

#[test]
fn a_finished_race_is_there_on_coming_back_unless_the_day_has_changed() {
    let mut browser = Browser::at("#instance=mossford&activity=race&evaluations=300000&pace=0");
    browser.click("go watch");
    browser.click("go race");
    run_to_end(&mut browser);
    let verdict = browser.text(Id::Caption).to_owned();
    browser.click("go choose");
    browser.click("go race");
    browser.wait_for(Id::Status, "Done");
    browser.settle();
    assert_eq!(browser.text(Id::Caption), verdict);

    browser.click("go day");
    browser.set("traffic", "0.5");
    browser.click("go race");
    browser.settle();
    assert!(browser.showing().fronts.session.lanes().is_empty());
}

#[test]
fn a_scripts_error_goes_with_its_instance_and_with_reset() {
    let mut browser = Browser::at("#instance=mossford&activity=lab");
    for action in ["reset", "add-customer"] {
        let fault = crate::run::tape::Fault::new(crate::words::Phrase::verbatim("no"));
        browser.send(ScriptMessage::Failed(browser.showing().scripts.source().clone(), fault));
        assert!(browser.showing().scripts.fault().is_some());
        browser.click(action);
        assert!(browser.showing().scripts.fault().is_none(), "{action}");
    }
}

#[test]
fn words_fit_a_day_with_one_best_tour_and_clock_times() {
    let mut browser = Browser::at("");
    browser.drop_file("easy.csv", "name,x,y,open,close\nD,0,0,8:00,\nA,10,5,8:05,10:00\nB,5,20,,");
    browser.click("go choose");
    browser.wait_for(Id::Caption, "One tour is best at both goals");
    browser.set("cell close 1", "8:00");
    assert!(browser.text(Id::NoticeText).contains("closes at 8:00, before it opens at 8:05"));
}

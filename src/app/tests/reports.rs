//! Handing a report in, and checking one.

use super::browser::Browser;
use super::lab::{ASSIGNMENT, with_script};
use super::project_file;
use crate::app::activities::lab::engine::revision;
use crate::app::activities::lab::ids::LabId;
use crate::app::activities::lab::submission::Submission;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::formats::examples::example;
use crate::run::{Algorithm, Budget, Settings, solve};
use crate::tsptw::Recipe;
use serde_json::{Value, json};

fn hand_in(assignment: &str) -> Value {
    let mut browser = with_script(&format!("#assignment={assignment}"), "mine");
    browser.set("budget", "7");
    browser.set("student", "A. Student ");
    browser.click("hand-in");
    browser.wait_for(Id::NoticeText, "Hand in that file");
    let saved = |effect: &Effect| if let Effect::Download(file) = effect { Some(file.text.clone()) } else { None };
    serde_json::from_str(&browser.tab().effects.iter().find_map(saved).unwrap()).unwrap()
}

fn check_at(link: &str, report: &Value) -> String {
    let mut browser = Browser::at(link);
    browser.drop_file("report.json", &report.to_string());
    assert!(browser.showing().studies.started_study().is_none() && browser.text(LabId::HandIn) == "Check the report");
    browser.click("hand-in");
    browser.wait_until(|browser| browser.is_shown(Id::Notice));
    browser.text(Id::NoticeText).into()
}

fn check(report: &Value) -> String {
    check_at("", report)
}

#[test]
fn a_report_holds_until_it_is_tampered_with() {
    let mut report = hand_in(ASSIGNMENT);
    let scores = &report["study"]["instances"][0]["hypervolume"];
    assert_eq!(
        (&report["source"], &report["study"]["evaluations"], &scores["script"]),
        (&json!("mine"), &json!(50_000), &scores["random"])
    );
    assert!(check(&report).contains("The numbers hold"));
    report["study"]["instances"][1]["q1"]["random"][0] = json!(0.123);
    assert!(check(&report).contains("own scores do hold"));
    report["study"]["instances"][0]["q1"]["script"][2] = json!(0.99);
    let verdict = check(&report);
    assert!(
        verdict.contains("of &quot;A. Student&quot;. Test instance 1, seed 9: it claims 99% for q1, which came out as"),
        "{verdict}"
    );
}

#[test]
fn a_report_for_another_assignment_is_not_said_to_hold() {
    let verdict = check_at("#assignment=seeds:1-3", &hand_in(ASSIGNMENT));
    assert!(verdict.contains("is for another assignment") && !verdict.contains("hold"), "{verdict}");
}

#[test]
fn a_rival_that_has_changed_since_is_named_and_no_one_is_suspected() {
    // Without a true front, the rival's runs are part of what the script is scored against.
    let mut report = hand_in("instances:n6-seed3,n20-seed1;seeds:1-2;evaluations:50000;rivals:spsa");
    assert_eq!(report["engine"]["solvers"], json!({"spsa": revision(Algorithm::Spsa)}));
    report["engine"]["solvers"]["spsa"] = json!(0);
    report["study"]["instances"][0]["q1"]["spsa"][0] = json!(0.123);
    report["study"]["instances"][1]["hypervolume"]["script"][0] = json!(0.123);
    let verdict = check(&report);
    assert!(verdict.contains("own results hold") && verdict.contains("SPSA searched differently"), "{verdict}");
    assert!(!verdict.contains("changed") && !verdict.contains("do not hold"));
    report["study"]["instances"][1]["median_attainment"]["script"][0][0] = json!(1);
    assert!(check(&report).contains("the script found other tours"));
}

#[test]
fn reports_of_every_version_open() {
    for (version, student) in [(1, ""), (2, "A. Student")] {
        let file = serde_json::from_str(&project_file(&format!("tests/stored/report-v{version}.json"))).unwrap();
        let report = Submission::read(&file).unwrap();
        assert!(report.student == student && report.source.contains("function* search"));
    }
}

/// If this fails, a solver gives other results for a seed than before. That is allowed: raise its revision in
/// `lab/engine.rs`, so that older reports are not blamed for it, and put the new revision and checksum here.
#[test]
fn each_revision_of_a_solver_stands_for_one_set_of_results() {
    let instances = [example("mossford").unwrap(), Recipe { customers: 40, ..Recipe::default() }.generate().unwrap()];
    let pinned = |algorithm: Algorithm| {
        let settings = Settings::new(algorithm).with_budget(Budget::Evaluations(1_000_000));
        let fronts = instances.each_ref().map(|instance| solve(instance, &settings).unwrap().front);
        let tours: Vec<_> = fronts.iter().flatten().map(|point| (&point.tour, point.estimates)).collect();
        (algorithm.name(), revision(algorithm), rawzip::crc32(format!("{tours:?}").as_bytes()))
    };
    let expected = [
        ("sp-aco", 1, 3164020089),
        ("spsa", 1, 3313277556),
        ("random", 1, 622905435),
        ("nsga2", 1, 1998566036),
        ("pls", 1, 2974364597),
        ("climber", 1, 2125197081),
    ];
    assert_eq!(Algorithm::searches().map(pinned).collect::<Vec<_>>(), expected);
}

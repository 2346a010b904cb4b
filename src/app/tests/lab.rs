//! The Lab: a script as a lane, what is believed of it, drafts, consent, and handing in.

use super::browser::Browser;
use super::project_file;
use crate::app::activities::lab::ids::LabId;
use crate::app::document::packing::pack;
use crate::app::embed::calls::Caller;
use crate::app::page::activity::Activity;
use crate::app::page::effect::Effect;
use crate::app::page::id::{ElementId, Id};
use crate::app::run::assignment::Assignment;
use crate::app::run::scripts::ScriptMessage;
use crate::app::run::session::Phase;
use crate::formats::compact;
use crate::run::Budget;
use crate::worker::script_api::{Refusal, ScriptApi};
use serde_json::{Value, json};

const LAB: &str = "#activity=lab&evaluations=400000&pace=0";
pub const ASSIGNMENT: &str = "instances:n9-p20-s0-20-1,n6-seed3;seeds:1-2,9;evaluations:50000;rivals:random";

pub fn with_script(link: &str, source: &str) -> Browser {
    let mut browser = Browser::at(link);
    browser.send(ScriptMessage::Edit(source.into()));
    browser
}

fn source(browser: &Browser) -> String {
    browser.showing().scripts.source().to_string()
}

fn call(source: &str) -> Result<Value, String> {
    Browser::at(LAB).call(Caller::Script, json!({"algorithm": "script", "script": source, "evaluations": 400_000}))
}

#[test]
fn a_script_gets_the_same_budget_and_seed_as_a_built_in_solver() {
    let built_in =
        Browser::at(LAB).call(Caller::Script, json!({"algorithm": "random", "evaluations": 400_000})).unwrap();
    let own = call("any").unwrap();
    assert_eq!((&own["front"], &own["evaluations"]), (&built_in["front"], &built_in["evaluations"]));
}

#[test]
fn a_script_steps_and_goes_back_with_its_own_words_and_log() {
    let mut browser = Browser::at(LAB);
    let mut seen = Vec::new();
    for action in ["step", "step", "back"] {
        browser.click(action);
        browser.wait_for(Id::Status, "Paused");
        seen.push((browser.text(Id::Caption).to_owned(), browser.text(LabId::Log).matches("<p>").count()));
    }
    assert!(seen[0].0.starts_with("Tried ") && seen[0].0 != seen[1].0);
    assert_eq!((seen[1].1, &seen[2]), (2, &seen[0]));
    assert!(browser.sandboxes.len() <= 1);
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    assert_eq!((browser.text(LabId::Log).matches("<p>").count(), browser.sandboxes.len()), (100, 0));
}

#[test]
fn a_script_races_and_can_be_paused_as_a_rival() {
    let mut browser = Browser::at("#algorithm=random&race=script&evaluations=4000000&pace=2");
    for (action, wait) in [("run", 1.0), ("pause", 2.0), ("run", 0.0)] {
        browser.click(action);
        browser.wait(wait);
    }
    browser.wait_for(Id::Caption, "Random and Yours tie");
}

#[test]
fn nothing_that_a_script_sends_is_believed() {
    for (source, words) in
        [("overspend", "more than its budget"), ("half a tour", "customer 3 is missing"), ("not a cost", "NaN")]
    {
        assert!(call(source).unwrap_err().contains(words), "{source}");
    }
    let boast = &call("boast").unwrap()["front"][0];
    assert!(boast["estimates"] == json!([0, 0]) && boast["objectives"][0].as_f64().unwrap() > 10.0);
    assert_eq!(call("nothing").unwrap()["front"], json!([]));
}

#[test]
fn a_script_that_never_yields_is_stopped_within_five_seconds_or_by_reset() {
    let mut browser = with_script(LAB, "hang");
    browser.click("run");
    browser.wait(1.0);
    browser.click("reset");
    assert!(browser.sandboxes.is_empty());
    browser.click("run");
    browser.wait(4.5);
    assert!(browser.text(LabId::Fault).contains("without a yield") && browser.sandboxes.is_empty());
}

#[test]
fn a_fault_is_shown_wherever_the_script_ran_until_it_is_edited() {
    let mut browser = with_script(LAB, "throw");
    browser.set("student", "A. Student");
    for (actions, place) in [
        (["go lab", "run"], ElementId::from(LabId::Fault)),
        (["go race", "run"], Id::ScriptFailed.into()),
        (["go lab", "hand-in"], ElementId::from(LabId::Fault)),
    ] {
        actions.iter().for_each(|action| browser.click(action));
        browser.wait(0.5);
        browser.wait_for(place, "Line 7: Oops");
    }
    browser.wait_for(LabId::Fault, "The study has stopped");
    assert!(browser.tab().effects.contains(&Effect::MarkLine(Some(7))));
    browser.send(ScriptMessage::Edit("mended".into()));
    browser.tick();
    assert_eq!(browser.text(LabId::Fault), "");
}

#[test]
fn without_isolation_the_lab_says_so_and_stays_off() {
    let mut browser = Browser::new();
    browser.sandbox_flaw = Some("open-network".into());
    browser.open(LAB);
    browser.wait_for(LabId::LabNote, "The Lab is off");
    browser.click("run");
    assert_eq!(browser.showing().fronts.session.phase(), Phase::Idle);
    let answer = browser.call(Caller::Script, json!({"algorithm": "script", "script": "any"}));
    assert!(answer.unwrap_err().contains("because its sandbox could reach the network"));
}

#[test]
fn a_strangers_script_is_shown_first_and_runs_only_by_a_button_in_the_lab() {
    let mut browser = Browser::at(&format!(
        "#script={}&activity=watch&autoplay=1&at=5&pace=0&evaluations=9000",
        pack("theirs").unwrap()
    ));
    assert_eq!((browser.showing().stage.activity(), source(&browser)), (Activity::Lab, "theirs".into()));
    for action in ["go race", "run", "step", "study-plan", "go lab"] {
        browser.click(action);
        browser.wait(0.1);
        assert!(
            browser.showing().fronts.session.lanes().is_empty() && browser.showing().studies.started_study().is_none()
        );
    }
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    browser.drop_file("next.js", "another");
    assert!(browser.showing().scripts.runnable().is_err());
}

#[test]
fn no_starter_link_or_file_overwrites_a_draft() {
    let mut browser = with_script(LAB, "first");
    browser.set("script", "climber");
    browser.send(ScriptMessage::Edit("second".into()));
    browser.drop_file("solver.js", "from a file");
    browser.open(&format!("#script={}", pack("from a link").unwrap()));
    browser.open(LAB);
    let drafts: Vec<String> =
        browser.showing().scripts.drafts().all().iter().map(|draft| draft.source.clone()).collect();
    assert_eq!((drafts, source(&browser)), (vec!["first".into(), "second".into()], "second".into()));

    browser.send(ScriptMessage::Edit("third".into()));
    browser.tick();
    browser.front = 1;
    browser.set("script", &browser.showing().scripts.drafts().all()[1].key.clone());
    assert_eq!(source(&browser), "third");
    browser.room = 0;
    browser.send(ScriptMessage::Edit("fourth".into()));
    browser.tick();
    assert_eq!(browser.text(LabId::DraftNote), "Not saved: the browser is full");
}

#[test]
fn a_stored_draft_of_version_1_opens() {
    let mut browser = Browser::new();
    browser.store = serde_json::from_str(&project_file("tests/stored/draft-v1.json")).unwrap();
    browser.open(LAB);
    assert_eq!(source(&browser), "// Mine\nfunction* search(problem) {}\n");
}

#[test]
fn an_assignments_link_sets_up_practice_on_its_first_day_and_budget() {
    let practice = |link: &str| {
        let browser = Browser::at(link);
        let page = browser.showing();
        (page.document.instance().name().to_owned(), page.next_run.settings.budget)
    };
    let link = "#assignment=instances:n6-seed3,mossford;seeds:3-6;evaluations:50000";
    assert_eq!(practice(link), ("n6-seed3".into(), Budget::Evaluations(50_000)));
    assert_eq!(practice(&format!("{link}&instance=mossford&seconds=2")), ("mossford".into(), Budget::Seconds(2.0)));
    assert!(
        Browser::at(link)
            .text(LabId::Assignment)
            .contains("6 random customers (seed 3), A day in Mossford; seeds 3 to 6; 50")
    );
}

#[test]
fn an_assignment_is_written_as_it_is_read_and_a_bad_one_says_why() {
    let assignment = Assignment::read(ASSIGNMENT).unwrap();
    assert_eq!(Assignment::read(&assignment.write()), Ok(assignment));
    let faults = [
        ("seeds:5-1", "seeds"),
        ("seeds:1-4000000000", "100 seeds"),
        ("instances:mosford", "mossford"),
        ("rivals:exact", "no budget"),
        ("seeds", "no value"),
    ];
    for (text, words) in faults {
        assert!(Assignment::read(text).unwrap_err().to_string().contains(words), "{text}");
    }
}

#[test]
fn the_api_names_mistakes_and_keeps_a_sample_the_same() {
    let instance = compact::write(
        &crate::tsptw::Recipe { customers: 3, window_probability: 1.0, ..Default::default() }.generate().unwrap(),
    );
    let mut api = ScriptApi::new(&instance, r#"{"evaluations": 1000}"#).unwrap();
    let tours: [(&[f64], &str); 4] = [
        (&[0.0, 1.0, 2.0], "no customer 0"),
        (&[1.0, 1.0, 2.0], "twice"),
        (&[1.0, 2.5], "tour[1]: 2.5"),
        (&[], "1 is missing"),
    ];
    for (tour, words) in tours {
        assert!(api.set_tour(tour.iter().copied()).unwrap_err().to_string().contains(words), "{words}");
    }
    api.random_tour();
    let costs: Vec<_> = [0, 1, 2, 3, 4, 5, 0].map(|seed| api.simulate(seed, 100.0).unwrap()).into();
    assert!(costs[0] == costs[6] && costs[0] != costs[1] && api.left() == 300.0);
    assert!(matches!(api.estimate(0.5), Err(Refusal::Mistake(_))) && api.offer([1.0, f64::INFINITY]).is_err());
    assert_eq!(api.estimate(301.0), Err(Refusal::BudgetSpent));
}

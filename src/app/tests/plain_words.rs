//! Words and pictures are true, and say what a person wants to know.

use super::browser::Browser;
use super::pictures::texts;
use crate::app::activities::choose::controls::ChooseId;
use crate::app::activities::try_it::controls::TryId;
use crate::app::document::import::ImportMessage;
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::pictures::axes::AxesMessage;
use crate::run::Algorithm;
use crate::views::scene::Scene;

fn words_in(scene: &Scene) -> String {
    texts(scene).iter().map(|(text, _)| text.to_string()).collect::<Vec<_>>().join(" | ")
}

fn two_tries() -> Browser {
    let mut browser = Browser::at("#instance=mossford&activity=try&evaluations=300000&pace=0");
    for tour in ["1,2,3,4,5,6,7,8,9", "8,7,6,5,4,3,2,1,9"] {
        browser.set("hand", tour);
        browser.settle();
    }
    browser
}

#[test]
fn a_try_is_told_what_it_beat_and_earlier_ones_reopen() {
    let mut browser = two_tries();
    let gain = "with 30 min less driving and waiting, and 493 min less lateness.";
    assert!(
        browser.text(Id::Caption).ends_with(&format!("It beats your try 1, {gain}")),
        "{}",
        browser.text(Id::Caption)
    );
    assert!(browser.is_shown(TryId::Tries) && browser.text(TryId::Tries).contains("Try 1: 200 min, 511 late"));
    browser.set("reopen", "0");
    browser.settle();
    assert!(browser.text(Id::Caption).ends_with(&format!("Your try 2 beats it, {gain}")));
    assert!(browser.picture(View::Map).scene.summary.contains("visits 1, 2, 3"));
}

#[test]
fn the_reveal_says_how_far_a_try_is_from_the_best_and_one_beyond_the_axes_says_so() {
    let mut browser = two_tries();
    for (action, value) in [("run", ""), ("reveal", ""), ("reopen", "0")] {
        browser.set(action, value);
        browser.settle();
    }
    let page = browser.showing();
    let own = page.choice.own().unwrap().objectives;
    let least = page.fronts.truth.exact()[0].costs[0];
    assert!(browser.text(Id::Caption).contains(&format!("drive and wait {} min less", own[0].round() - least.round())));
    browser.send(AxesMessage::Show([[150.0, 190.0], [0.0, 200.0]]));
    assert!(words_in(&browser.picture(View::Front).scene).contains("200 min, 511 min late (off the chart)"));
}

#[test]
fn the_counts_of_a_finished_run_add_up() {
    let mut browser = Browser::at("#instance=mossford&algorithm=random&sample_size=5&evaluations=400000&at=end");
    browser.wait_for(Id::Caption, "best possible tours. Of the");
    let digits = browser.text(Id::Caption).split(|c: char| !c.is_ascii_digit());
    let numbers: Vec<usize> = digits.filter_map(|word| word.parse().ok()).collect();
    let [best, _, kept, others @ ..] = &numbers[..] else { panic!("{numbers:?}") };
    assert_eq!(best + others.iter().sum::<usize>(), *kept);
}

#[test]
fn a_race_names_its_budget_and_whose_score_it_shows() {
    let mut browser = Browser::at("#race=spsa&seconds=0.2&pace=0");
    assert!(browser.text(Id::Caption).contains("the same time"));
    browser.click("run");
    browser.wait_for(Id::Status, "Done · SP-ACO: ");
}

#[test]
fn the_end_of_the_day_can_be_the_likeliest_to_be_late() {
    let mut browser = Browser::at("#activity=choose");
    browser.drop_file("day.json", r#"{"depot": {"x": 0, "y": 0, "window": [0, 5]}, "customers": [{"x": 3, "y": 4}]}"#);
    browser.click("panel choose");
    browser.settle();
    assert!(browser.text(ChooseId::Comparison).contains("The end of the tour (100%)"));
}

#[test]
fn no_file_makes_the_page_name_a_flag() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/inputs")).unwrap();
    let mut browser = Browser::at("");
    for file in folder.flatten() {
        let name = file.file_name().into_string().unwrap();
        browser.send(ImportMessage::File { name: name.clone(), bytes: Ok(std::fs::read(file.path()).unwrap()) });
        browser.draw();
        for id in [Id::NoticeText, Id::DoubtsText, Id::ReadingFault] {
            assert!(!browser.text(id).contains("--"), "{name}: {}", browser.text(id));
        }
    }
}

#[test]
fn a_large_day_gets_a_solver_that_suits_it_and_a_link_keeps_its_own() {
    let mut browser = Browser::at("#v=1");
    browser.set("form generate-customers", "200");
    browser.click("generate");
    assert_eq!(browser.showing().next_run.settings.algorithm, Algorithm::Pls);
    assert!(browser.text(Id::NoticeText).contains("slow at 200 customers"));
    browser.click("run");
    assert!(words_in(&browser.picture(View::Front).scene).contains("Searching: 0%"));

    let linked = Browser::at(&browser.link().unwrap().replace("algorithm=pls&", ""));
    assert!(
        linked.showing().next_run.settings.algorithm == Algorithm::SpAco && linked.text(Id::WarningMend) == "Use PLS"
    );
    browser.click("undo");
    assert_eq!(browser.showing().next_run.settings.algorithm, Algorithm::SpAco);
}

#[test]
fn a_clip_of_a_race_has_axes_and_one_of_a_study_has_the_study() {
    let last_frame = |link: &str| {
        let mut browser = Browser::at(link);
        for (field, value) in [("runs", "1"), ("evaluations", "9000")] {
            browser.set(&format!("form study-{field}"), value);
        }
        browser.click("record");
        let mut frame = None;
        while !browser.tab().effects.contains(&Effect::EndClip) {
            frame = browser.showing().clip_frame(0.0);
            browser.tick();
        }
        frame.unwrap()
    };
    assert!(words_in(&last_frame("#race=spsa;random&evaluations=100000&pace=1")).contains("Expected lateness"));
    let study = words_in(&last_frame("#activity=study"));
    assert!(study.contains("36 of 36 runs") && study.contains("SPSA"), "{study}");
}

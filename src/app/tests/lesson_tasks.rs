//! A step's task and its picture: whose work counts, what a student is told, and what a study's charts say.

use super::browser::{Browser, lessons};
use super::pictures::texts;
use crate::app::activities::lessons::ids::LessonId;
use crate::app::activities::study::controls::StudyId;
use crate::app::embed::course::record::Mark;
use crate::app::embed::link::lesson_file::read_all;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::view::View;
use crate::run::Algorithm;
use crate::study::{Indicator, Report};
use crate::views::tours::map::Layer;
use serde_json::{Value, json};
use strum::VariantArray;

fn mark(browser: &Browser) -> Mark {
    let page = browser.showing();
    page.progress.mark(page.lessons.open().unwrap())
}

/// A lesson that sets the same task twice, open at its first step.
fn lesson_asking_twice(task: &Value, link: &str) -> Browser {
    let step = json!({"text": "Here.", "question": "Do it.", "task": task});
    let link = format!("instance=mossford&algorithm=random&evaluations=20000&{link}");
    let file = json!({"version": 2, "title": "Twice", "link": link, "steps": [step, step]});
    let mut browser = Browser::at("");
    browser.drop_file("twice.json", &file.to_string());
    browser.wait(2.0);
    browser
}

fn click_all(browser: &mut Browser, actions: &[String]) {
    for action in actions {
        browser.click(action);
    }
}

/// Each task that the page notices by itself, with its step's link and the buttons that do it.
fn deeds() -> [(Value, &'static str, Vec<String>); 4] {
    [
        (json!({"do": "build"}), "controls=tour", (1..=9).map(|customer| format!("visit {customer}")).collect()),
        (json!({"do": "run"}), "controls=run&pace=1", vec!["run".into()]),
        (json!({"do": "days"}), "controls=days", vec!["many-days".into()]),
        (json!({"do": "study"}), "controls=study", vec!["study-plan".into()]),
    ]
}

#[test]
fn a_task_that_is_set_again_has_to_be_done_again() {
    for (task, link, actions) in deeds() {
        let mut browser = lesson_asking_twice(&task, link);
        for _ in 0..2 {
            browser.wait(3.0);
            assert_eq!((mark(&browser), browser.text(LessonId::Feedback)), (Mark::Open, ""), "{task}");
            click_all(&mut browser, &actions);
            browser.wait_for(LessonId::Feedback, "Done.");
            assert_eq!(mark(&browser), Mark::First, "{task}");
            browser.click("lesson-next");
        }
    }
}

#[test]
fn work_that_the_step_before_left_under_way_does_not_count() {
    for (task, link, actions) in deeds() {
        let mut browser = lesson_asking_twice(&task, link);
        click_all(&mut browser, &actions);
        browser.click("lesson-next");
        browser.wait(10.0);
        assert_eq!(mark(&browser), Mark::Open, "{task}");
        click_all(&mut browser, &actions);
        browser.wait_for(LessonId::Feedback, "Done.");
    }
}

#[test]
fn a_run_that_the_step_before_left_paused_can_be_finished() {
    let mut browser = lesson_asking_twice(&json!({"do": "run"}), "controls=run&pace=2");
    browser.click("run");
    browser.wait(0.5);
    for action in ["pause", "lesson-next", "run"] {
        browser.click(action);
    }
    browser.wait_until(|browser| mark(browser) == Mark::First);
}

/// A listed lesson's step, counted from 1, once its picture has settled.
fn step(lesson: &str, number: usize) -> Browser {
    let mut browser = Browser::at(&format!("#lesson={lesson}&lesson_step={number}"));
    browser.wait_until(|browser| !browser.showing().fronts.truth.is_seeking());
    browser.wait_until(|browser| !browser.showing().fronts.session.is_moving());
    browser.wait(0.5);
    browser
}

fn miss_twice_and_be_told(browser: &mut Browser) {
    for action in ["check", "check", "tell"] {
        browser.click(action);
    }
    browser.wait(0.5);
    assert_eq!(mark(browser), Mark::Later);
}

fn ringed_costs(browser: &Browser) -> [f64; 2] {
    browser.showing().choice.shown().unwrap().objectives.map(f64::round)
}

#[test]
fn a_student_who_is_told_sees_a_right_tour() {
    let shortest = vec!["shorter".to_owned(); 17];
    let too_late = [1, 2, 3, 4, 5, 6, 9, 7, 8].map(|customer| format!("visit {customer}")).to_vec();
    let tasks = [
        ("dominance", 4, &too_late),
        ("dominance", 5, &shortest),
        ("trade-off", 5, &shortest),
        ("averages", 4, &shortest),
    ];
    for (lesson, number, wrong_way) in tasks {
        let mut browser = step(lesson, number);
        click_all(&mut browser, wrong_way);
        miss_twice_and_be_told(&mut browser);
        let ringed = crate::text::tour(&browser.showing().choice.shown().unwrap().tour, ", ");
        assert!(browser.text(LessonId::Feedback).contains(&format!("The answer: {ringed}.")), "{lesson} {number}");
        browser.click("check");
        assert!(browser.text(LessonId::Feedback).contains("Right."), "{lesson} {number}");
    }
}

#[test]
fn a_student_who_is_told_a_number_sees_where_it_comes_from() {
    let told = |lesson, number| {
        let mut browser = step(lesson, number);
        browser.set("answer", "1000");
        miss_twice_and_be_told(&mut browser);
        browser
    };
    assert_eq!(ringed_costs(&told("trade-off", 2)), [127.0, 223.0]);
    assert_eq!(told("ants", 1).showing().traced_ant.walk().unwrap().fork.chances.len(), 4);
}

#[test]
fn a_step_that_is_solved_for_printing_shows_its_answer_and_gets_no_mark() {
    let solved = |mut browser: Browser| {
        browser.click("tell");
        browser.wait_until(|browser| !browser.showing().stage.is_posing());
        assert_eq!((mark(&browser), browser.text(LessonId::Feedback)), (Mark::Open, ""));
        browser
    };
    let [built, run, days, study] = deeds().map(|(task, link, _)| solved(lesson_asking_twice(&task, link)));
    assert!(built.picture(View::Map).scene.summary.contains("The tour visits"));
    assert!(run.showing().fronts.outcome().is_some());
    assert!(days.picture(View::Histogram).scene.summary.contains("Mean of 1000 days"));
    assert!(study.showing().studies.report().unwrap().is_complete());

    assert_eq!(ringed_costs(&solved(step("trade-off", 5))), [155.0, 38.0]);
    let last_step = solved(step("trade-off", 4));
    assert!(last_step.picture(View::Front).scene.summary.contains("11.2 min more driving and 0.6 min less late"));
    assert!(last_step.text(LessonId::Choices).contains(r#"data-do="choose 2" data-verdict="right""#));
    assert_eq!(solved(step("ants", 3)).showing().stage.layer(), Layer::Difference);
}

#[test]
fn a_low_timeline_gives_up_its_legend_before_its_names() {
    let browser = step("averages", 3);
    let scene = browser.showing().picture(View::Timeline, [300.0, 170.0], 0.0).scene;
    assert!(texts(&scene).iter().any(|(text, _)| *text == "3  Lark Dental"));
}

fn finish_study(browser: &mut Browser) {
    browser.click("study-plan");
    browser.wait_until(|browser| browser.showing().studies.report().is_some_and(Report::is_complete));
}

fn has_words(browser: &Browser, view: View, words: &str) -> bool {
    let scene = browser.picture(view).scene;
    texts(&scene).iter().map(|(text, _)| *text).collect::<Vec<_>>().join(" ").contains(words)
}

#[test]
fn box_plots_show_the_test_between_the_two_best() {
    let mut browser =
        Browser::at("#instance=mossford&algorithm=random&race=spsa;pls&evaluations=300000&controls=study");
    finish_study(&mut browser);
    let report = browser.showing().studies.report().unwrap().clone();
    let mut ranking = report.algorithms().to_vec();
    ranking.sort_by(|&a, &b| report.mean(b, Indicator::Q1).partial_cmp(&report.mean(a, Indicator::Q1)).unwrap());
    assert_eq!(ranking, [Algorithm::Pls, Algorithm::Spsa, Algorithm::Random]);
    assert!(report.p_value(0, [Algorithm::Spsa, Algorithm::Pls], Indicator::Q1) < Some(0.001));
    assert!(has_words(&browser, View::Boxes, "Rank-sum test of SPSA against PLS: p < 0.001, significant"));
}

#[test]
fn a_study_of_a_day_without_any_tour_warns_and_charts_no_score() {
    let mut browser = Browser::at("#algorithm=random&evaluations=1000");
    browser.drop_file("cut-off.csv", "to_0,to_1,to_2\n0,1,inf\n1,0,inf\n1,inf,0");
    browser.click("go study");
    finish_study(&mut browser);
    assert!(
        browser.is_shown(StudyId::StudyWarning) && browser.text(StudyId::StudyWarning).contains("it has no scores")
    );
    assert_eq!(browser.text(Id::Caption), "No run has found a tour, so there is nothing to score.");
    for view in [View::Overview, View::Boxes, View::Convergence, View::Attainment] {
        assert!(has_words(&browser, view, "nothing to score"), "{view}");
    }
}

#[test]
fn runs_that_found_no_tour_get_words_in_place_of_a_gap() {
    let one_way_ring = "to_0,to_1,to_2,to_3\n0,1,inf,inf\ninf,0,1,inf\ninf,inf,0,1\n1,inf,inf,0";
    let mut browser = Browser::at("#algorithm=random&evaluations=1");
    browser.drop_file("ring.csv", one_way_ring);
    browser.click("go study");
    finish_study(&mut browser);
    browser.set("study-indicator", "igd_plus");
    assert!(browser.text(StudyId::StudyWarning).contains("Random found no tour in"));
    assert!(browser.text(Id::Caption).contains("no value"));
    for view in [View::Overview, View::Boxes] {
        assert!(has_words(&browser, view, "no tour in"), "{view}");
    }
}

#[test]
fn no_step_names_a_button_that_it_lacks() {
    let buttons =
        [("Run", Control::Run), ("Step", Control::Step), ("Shorter", Control::Pick), ("More punctual", Control::Pick)];
    for lesson in read_all(&lessons()).0 {
        for (position, listed) in lesson.steps.iter().enumerate() {
            let browser = step(&lesson.id, position + 1);
            let mut words = lesson.file["steps"][position].to_string();
            for &view in View::VARIANTS.iter().filter(|&&view| browser.is_shown(Id::View(view))) {
                let scene = browser.picture(view).scene;
                words.extend(texts(&scene).iter().map(|(text, _)| format!(" {text}")));
            }
            for (name, control) in buttons {
                let is_named = ["Press", "press", "or"].iter().any(|verb| words.contains(&format!("{verb} {name}")));
                let is_there = listed.controls.unwrap().contains(control);
                assert!(is_there || !is_named, "{} {} lacks {name}", lesson.id, position + 1);
            }
        }
    }
}

//! A link, an embed and a reload give the screen that the user had.

use super::browser::Browser;
use super::chaos::same_screen::screen;
use super::fake_dom::attributes;
use super::project_file;
use crate::app::activities::lab::ids::LabId;
use crate::app::document::current::Source;
use crate::app::document::packing::pack;
use crate::app::embed::course::record::Mark;
use crate::app::page::hosting::Hosting;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::run::scripts::ScriptMessage;

const START: &str = "#instance=mossford&evaluations=200000&pace=0";
const TOUR: (&str, &str) = ("hand", "1,2,3,4,5,6,7,8,9");

fn after(steps: &[(&str, &str)]) -> Browser {
    let mut browser = Browser::at(START);
    for (action, value) in steps {
        browser.settle();
        browser.set(action, value);
    }
    browser
}

#[test]
fn links_and_reloads_bring_back_each_kind_of_work() {
    let stories: [&[(&str, &str)]; 10] = [
        &[("go try", ""), TOUR, ("go watch", ""), ("seek", "0.5")],
        &[("go try", ""), TOUR, ("hand", "8,7,6,5,4,3,2,1,9"), ("visit 3", ""), ("visit 5", "")],
        &[("go try", ""), TOUR, ("run", ""), ("reveal", "")],
        &[("run", ""), ("pick 1", ""), ("keep", ""), ("shorter", ""), ("zoom-in", "")],
        &[("run", ""), ("seed", "7"), ("algorithm", "spsa")],
        &[("run", ""), ("seed", "7"), ("back", "")],
        &[("go choose", ""), ("cap", "40"), ("price", "0.7"), ("many-days", ""), ("play-day", "")],
        &[("go choose", ""), ("price", "0.7"), ("knee", ""), ("many-days", ""), ("day-objective", "effort")],
        &[("inside", ""), ("step", ""), ("step", ""), ("ant-stop", "4"), ("layer", "difference")],
        &[("go race", ""), ("run", ""), ("enlarge lanes", "")],
    ];
    for story in stories {
        let mut browser = after(story);
        browser.settle();
        for mut copy in [browser.reloaded(), Browser::at(&browser.link().unwrap())] {
            copy.settle();
            assert_eq!(screen(&copy), screen(&browser), "{story:?}");
            assert!(!copy.is_shown(Id::Notice), "{}", copy.text(Id::NoticeText));
        }
    }
}

#[test]
fn an_embed_from_choose_shows_the_chosen_tour() {
    let mut browser = after(&[("go choose", ""), ("price", "1"), ("dialog embed", "")]);
    browser.settle();
    let link = attributes(browser.value(Id::ElementSnippet), "link")[0].replace("&amp;", "&");
    let mut figure = Browser::new();
    figure.open_as(Hosting::Element, &format!("#{link}"));
    figure.settle();
    assert!(browser.showing().choice.shown().is_some());
    for view in [View::Map, View::Front] {
        assert_eq!(figure.picture(view).scene.summary, browser.picture(view).scene.summary);
    }
}

#[test]
fn a_reload_at_once_after_an_edit_opens_that_edit_and_makes_no_second_day() {
    let mut browser = after(&[("day-name", "Monday")]);
    browser.wait(1.0);
    browser.set("cell name 1", "Ann");
    let mut reloaded = browser.reloaded().reloaded();
    assert_eq!(reloaded.instance(), browser.instance());
    assert!(matches!(reloaded.showing().document.version().source, Source::Own(_)));
    reloaded.set("cell name 2", "Bo");
    reloaded.wait(1.0);
    assert_eq!(reloaded.showing().storage.instances().len(), 1);
}

#[test]
fn a_reload_opens_the_script_that_was_open() {
    let source = |browser: &Browser| browser.showing().scripts.source().to_string();
    let mut browser = Browser::at(&format!("#script={}", pack("theirs").unwrap()));
    browser.set("seed", "2");
    assert_eq!(source(&browser.reloaded()), "theirs");
    browser.send(ScriptMessage::Edit("first".into()));
    assert_eq!(source(&browser.reloaded()), "first");
    let first = browser.showing().scripts.script_name().unwrap();
    browser.set("script", "climber");
    browser.send(ScriptMessage::Edit("second".into()));
    browser.set("script", &first);
    assert_eq!(source(&browser.reloaded()), "first");
    browser.open("");
    assert_eq!(source(&browser), "first");
}

#[test]
fn a_lessons_link_leaves_the_step_to_each_student_unless_the_teacher_says_otherwise() {
    let mut teacher = Browser::at("#lesson=noise&lesson_step=4");
    let position = |browser: &Browser| browser.showing().lessons.open().unwrap().position;
    let link = teacher.link().unwrap();
    let mut student = Browser::at(&link);
    assert_eq!(position(&student), 0);
    student.click("lesson-step 2");
    student.open("#lesson=noise&lesson_step=1");
    student.open(&link);
    assert_eq!(position(&student), 2);
    teacher.set("lesson-scope", "step");
    assert_eq!(position(&Browser::at(&teacher.link().unwrap())), 3);
}

#[test]
fn a_reload_in_a_lesson_keeps_the_work_of_its_step() {
    let mut browser = Browser::at("#lesson=dominance");
    for action in ["visit 8", "visit 7"] {
        browser.click(action);
    }
    let mut reloaded = browser.reloaded();
    browser.settle();
    reloaded.settle();
    assert_eq!(reloaded.showing().choice.own_tour(), [8, 7]);
    assert_eq!(reloaded.showing().setup, browser.showing().setup);
}

#[test]
fn an_articles_figures_keep_their_answers_and_nothing_else() {
    let figure = |step: u32| format!("#embed=1&lesson=dominance&lesson_step={step}&controls=question&keep=1");
    let mut browser = Browser::new();
    browser.holds_storage_events = true;
    for step in 1..=3 {
        browser.open_as(Hosting::Element, &figure(step));
    }
    assert!(browser.store.is_empty());
    for (tab, choice) in [(1, "choose 1"), (2, "choose 0")] {
        browser.front = tab;
        browser.click(choice);
    }
    assert_eq!(browser.store.keys().collect::<Vec<_>>(), ["paretour.lesson.dominance"]);
    browser.open_as(Hosting::Element, &figure(2));
    let page = browser.showing();
    let marks = page.progress.of(&page.lessons.open().unwrap().lesson).marks;
    assert!(marks[0] == Mark::Open && marks[1] != Mark::Open && marks[2] != Mark::Open, "{marks:?}");
}

#[test]
fn a_new_key_in_the_query_stays_the_hosts() {
    let mut browser = Browser::at("?zoom=2&days=7&price=low#v=1");
    browser.set("seed", "2");
    browser.wait(1.0);
    assert!(!browser.is_shown(Id::Notice) && browser.tab().address.contains("?zoom=2&days=7&price=low#"));
}

#[test]
fn stored_work_of_version_1_opens_whole() {
    let mut browser = Browser::new();
    browser.store = serde_json::from_str(&project_file("tests/stored/work-v1.json")).unwrap();
    browser.open("");
    let page = browser.showing();
    assert_eq!(&**page.scripts.source(), "// Older");
    assert_eq!((page.choice.tries().len(), page.choice.own_tour()), (2, &[8, 7][..]));
    assert_eq!(page.lessons.all().last().unwrap().title, "Mine");
    browser.click("go lab");
    assert_eq!(browser.value(LabId::Student), "A. Student");
}

#[test]
fn a_finished_run_comes_back_on_a_page_whose_end_is_a_press() {
    let mut browser = Browser::at("#controls=run,days&evaluations=20000&pace=0");
    browser.click("run");
    browser.wait_for(Id::Status, "Done");
    let mut reloaded = browser.reloaded();
    reloaded.wait_for(Id::Status, "Done");
    assert_eq!(reloaded.showing().days.played().count, 0);
}

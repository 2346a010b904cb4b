//! Reading teachers' files, and making packages of them.

use super::browser::{Browser, lessons};
use super::project_file;
use crate::app::activities::lessons::ids::LessonId;
use crate::app::document::import::ImportMessage;
use crate::app::embed::course::package;
use crate::app::embed::lesson::Lesson;
use crate::app::embed::lesson::ask::{Ask, Illustration, Judgement, Number};
use crate::app::embed::link::lesson_file::{in_file, read_all};
use crate::app::language::file::LanguageFile;
use crate::app::page::effect::Effect;
use crate::app::page::limits::LESSON;
use crate::run::Algorithm;
use serde_json::{Value, json};

fn sample() -> String {
    project_file("tests/stored/lesson-v2.json")
}

#[test]
fn a_file_of_version_1_opens_whole_and_its_link_carries_its_words() {
    let mut browser = Browser::at("");
    browser.drop_file("mine.json", &project_file("tests/stored/lesson-v1.json"));
    browser.wait(1.0);
    browser.open(&browser.tab().address.clone());
    let setup = browser.showing().setup;
    assert_eq!((setup.next_run.settings.algorithm, setup.look.days, setup.tour.len()), (Algorithm::Exact, true, 9));
    assert_eq!(browser.text(LessonId::LessonTitle), "Why planning with average times misleads");
    assert!(
        browser.text(LessonId::LessonQuestion).starts_with("Add 1,000 days") && !browser.is_shown(LessonId::LessonNav)
    );
}

#[test]
fn a_file_of_version_2_speaks_its_own_language_and_travels_in_a_link() {
    let mut browser = Browser::at("");
    browser.drop_file("mine.json", &sample());
    browser.click("lesson-next");
    browser.wait(1.0);
    browser.open(&browser.tab().address.clone());
    assert_eq!([LessonId::LessonTitle, LessonId::LessonNext].map(|id| browser.text(id)), ["Zwei Ziele <b>", "Weiter"]);
    browser.set("answer", "127,4 min");
    browser.click("check");
    assert!(browser.text(LessonId::Feedback).contains("Richtig."));
}

#[test]
fn a_broken_file_says_which_step_and_why() {
    let faults = [
        ("/steps/0/choices/1/right", json!(false), "step 1, choices: no choice is right"),
        (
            "/steps/0/link",
            json!("panels=frnt"),
            "step 1, link, panels: unknown panel \"frnt\". Did you mean \"front\"?",
        ),
        ("/steps/0/link", json!("lesson=noise"), "step 1, link, lesson: a step cannot open a lesson"),
        ("/steps/1/number/answer", json!("7"), "step 2, number.answer: found the text \"7\""),
        ("/steps/1/number/within", json!(-1), "step 2, number.within: found -1. Give zero or more."),
        ("/steps/1/question", Value::Null, "step 2: the field \"question\" is missing"),
        ("/steps/2/task", json!({"do": "beat"}), "step 3, task: there is no tour to beat"),
        ("/steps/2/task/do", json!("fly"), "step 3, task.do: unknown task"),
        ("/steps/3", json!({"text": "", "task": {}, "choices": []}), "step 4: it asks more than one thing"),
        ("/steps/3/table/1", json!([]), "step 4, table[1]: found a list of 0"),
        ("/steps", json!([]), "steps: found a list of 0. Give from 1 to 20 steps."),
        ("/words", json!({"nxt": "x"}), "words: unknown word \"nxt\""),
        ("/title", json!(" "), "title: it is empty. Give it a few words."),
        ("/steps/0/choices/0/text", json!(""), "step 1, choices[0].text: it is empty"),
        ("/steps/2/task", json!({"do": "days", "count": 1e6}), "step 3, task.count: found 1000000. Give from 1 to"),
        (
            "/steps/1/number",
            json!({"answer": 1, "shows": {"pick": "1,2"}}),
            "step 2, number.shows.pick, tour: customer 3",
        ),
        ("/version", json!(3), "from a later Paretour"),
    ];
    for (path, value, words) in faults {
        let error = read_with(path, value).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

/// The sample with one value changed, or the reason why that is refused.
fn read_with(path: &str, value: Value) -> Result<Lesson, String> {
    let mut file: Value = serde_json::from_str(&sample()).unwrap();
    *file.pointer_mut(path).unwrap() = value;
    in_file(&file).unwrap().map_err(|error| error.to_string())
}

#[test]
fn a_task_is_refused_unless_its_step_has_the_means_to_do_it() {
    let read = |task: &str, link: &str| {
        let task = if task == "shortest" { json!({"do": task, "lateness": 40}) } else { json!({"do": task}) };
        read_with("/steps/2", json!({"text": "Here.", "question": "Do it.", "link": link, "task": task})).err()
    };
    let possible = [
        ("build", "controls=tour&panels=front"),
        ("build", "activity=try&controls="),
        ("build", "activity=choose"),
        ("run", ""),
        ("run", "activity=try"),
        ("run", "activity=choose&algorithm=pls"),
        ("run", "controls=transport"),
        ("days", "activity=choose"),
        ("days", "controls=days"),
        ("study", "activity=study"),
        ("study", "controls=study&race=random"),
        ("shortest", "activity=choose&controls=&panels=front"),
        ("shortest", "controls=price&panels=map"),
        ("shortest", "controls=tour&panels=map"),
    ];
    for (task, link) in possible {
        assert_eq!(read(task, link), None, "{task} with {link}");
    }
    let impossible = [
        ("build", "controls=run", "controls=tour"),
        ("build", "activity=try&controls=&panels=front", "controls=tour"),
        ("build", "activity=choose&controls=tour", "activity=try"),
        ("run", "controls=pick", "controls=run"),
        ("run", "activity=choose", "controls=run"),
        ("days", "activity=choose&controls=pick", "controls=days"),
        ("days", "", "controls=days"),
        ("study", "controls=run", "controls=study"),
        ("study", "controls=study&seconds=1", "Give evaluations"),
        ("study", "controls=study&algorithm=pls&race=pls", "List each algorithm once"),
        ("shortest", "activity=choose&controls=&panels=map", "controls=pick"),
        ("shortest", "activity=try&controls=pick&panels=front", "activity=choose"),
    ];
    for (task, link, mend) in impossible {
        let error = read(task, link).unwrap_or_default();
        assert!(error.starts_with("step 3, task: ") && error.contains(mend), "{task} with {link}: {error}");
    }
}

#[test]
fn every_list_and_text_is_taken_up_to_its_limit_and_refused_past_it() {
    type Maker = fn(usize) -> Value;
    let text: Maker = |length| "é".repeat(length).into();
    let limits: [(&str, Maker, usize, &str, &str); 16] = [
        ("/title", text, 500, "characters", "title"),
        ("/language", text, 500, "characters", "language"),
        ("/words/next", text, 500, "characters", "words.next"),
        ("/summary", text, 20_000, "characters", "summary"),
        ("/steps/0/text", text, 20_000, "characters", "step 1, text"),
        ("/steps/0/choices/0/why", text, 20_000, "characters", "step 1, choices[0].why"),
        ("/steps/1/number/unit", text, 500, "characters", "step 2, number.unit"),
        ("/steps/2/task/too_late", text, 20_000, "characters", "step 3, task.too_late"),
        ("/steps/3/table/1/0", text, 2000, "characters", "step 4, table[1][0]"),
        ("/steps/3/table", |rows| json!(vec![["x"]; rows]), 1000, "rows", "step 4, table"),
        ("/steps/3/table", |columns| json!([vec!["x"; columns]]), 50, "columns", "step 4, table[0]"),
        ("/steps/3/table", |cells| json!(vec![vec!["x"; 40]; cells.div_ceil(40)]), 20_000, "cells", "step 4, table"),
        (
            "/steps/1/number/wrong",
            |count| json!(vec![json!({"answer": 1, "why": "No."}); count]),
            100,
            "wrong answers",
            "step 2, number.wrong",
        ),
        ("/link", |keys| vec!["seed=1"; keys].join("&").into(), 100, "keys", "link"),
        ("/steps/3/link", |length| ("x".repeat(length - 1) + "#").into(), 1_100_000, "characters", "step 4, link"),
        (
            "/words",
            |count| (0..count).map(|spaces| (format!("next{:spaces$}", ""), "Weiter")).collect(),
            100,
            "words",
            "words",
        ),
    ];
    for (path, make, most, things, place) in limits {
        assert_eq!(read_with(path, make(most)).err(), None, "{path}");
        let error = read_with(path, make(most + 1)).unwrap_err();
        assert!(error.starts_with(&format!("{place}: ")), "{error}");
        assert!(error.ends_with(&format!("Give at most {most} {things}.")), "{error}");
    }
}

#[test]
fn a_lesson_whose_parts_are_all_allowed_can_still_be_too_large() {
    let table = vec![["x".repeat(2000)]; 1000];
    let step = json!({"text": "Look.", "table": table});
    assert!(read_with("/steps", json!([step])).is_ok());
    let error = read_with("/steps", json!([step, step])).unwrap_err();
    assert!(error.starts_with("the whole lesson: ") && error.ends_with(&format!("{} bytes.", LESSON.most)), "{error}");
}

#[test]
fn a_file_reads_alike_as_windows_saves_it() {
    let read = |bytes: &[u8]| {
        let mut browser = Browser::at("");
        browser.send(ImportMessage::File { name: "mine.json".into(), bytes: Ok(bytes.into()) });
        browser.showing().setup.lesson.unwrap()
    };
    let marked = format!("\u{feff}{}", sample().replace('\n', "\r\n"));
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = sample().chars().map(|c| c as u8).collect();
    for bytes in [marked.as_bytes(), &utf16, &latin] {
        assert_eq!(read(bytes), read(sample().as_bytes()));
    }
}

#[test]
fn a_number_is_read_with_a_point_or_a_comma() {
    let asked = |answer| Number {
        answer,
        within: 0.1,
        unit: "%".into(),
        slips: Vec::new(),
        too_low: "low".into(),
        too_high: "high".into(),
        shows: Illustration::default(),
    };
    for (answer, text) in [(0.3, "0.4"), (0.3, " 0,2 % "), (362_880.0, "362,880"), (362_880.0, "362 880"), (-2.0, "−2")]
    {
        assert_eq!(asked(answer).judge(asked(answer).typed(text).unwrap()), Judgement::Right, "{text}");
    }
    assert_eq!(asked(46.0).typed("4,6"), Some(4.6));
    assert_eq!(["", "many", "1,2,3", "inf"].map(|text| asked(1.0).typed(text)), [None; 4]);
}

#[test]
fn a_number_may_come_with_its_unit_in_words_but_not_with_another_unit() {
    let lessons = read_all(&lessons()).0;
    let Some(Ask::Number(minutes)) = &lessons[1].steps[1].ask else { panic!("it asks no number") };
    for text in ["223 minutes", "223min", "223 Mins.", "about 223 minutes late", "~223", "223 Minuten", "223."] {
        assert_eq!(minutes.typed(text), Some(223.0), "{text}");
    }
    for text in ["223 hours", "223%", "127 or 223", "minutes"] {
        assert_eq!(minutes.typed(text), None, "{text}");
    }
    let in_unit = |unit: &str, text| Number { unit: unit.into(), ..minutes.clone() }.typed(text);
    assert_eq!([in_unit("%", "25 per cent"), in_unit("", "25 tours"), in_unit("m2", "25 m2")], [Some(25.0); 3]);
}

fn page_in(package: &[u8]) -> String {
    let archive = rawzip::ZipArchive::from_slice(package).unwrap();
    let entry = archive.entries().flatten().find(|entry| entry.file_path().as_ref() == b"index.html").unwrap();
    let packed = archive.get_entry(entry.wayfinder()).unwrap();
    String::from_utf8(miniz_oxide::inflate::decompress_to_vec(packed.data()).unwrap()).unwrap()
}

#[test]
fn a_package_carries_a_teachers_language_in_place_of_an_earlier_one() {
    let script =
        |attributes: &str, json: &str| format!(r#"<script type="application/json" {attributes}>{json}</script>"#);
    let lessons = script(r#"id="lessons""#, "{}");
    let earlier = script(r#"id="own-languages""#, r#"{"it":""}"#);
    let expected = script(r#"id="own-languages""#, r#"{"fr":"a = \u003c/script>"}"#)
        + &script(r#"id="lessons" data-course"#, "{}");
    for page in [lessons.clone(), earlier + &lessons] {
        let french = LanguageFile::read("fr".parse().unwrap(), "a = </script>").unwrap();
        assert_eq!(page_in(&package::build(&package::with_languages(page, &[french]), "{}").unwrap()), expected);
    }
}

#[test]
fn a_package_holds_the_ticked_lessons_and_their_text_stays_text() {
    let mut browser = Browser::at("");
    browser.drop_file("mine.json", &sample().replace("<b>", "</script>"));
    for lesson in read_all(&lessons()).0.iter().filter(|lesson| lesson.id != "noise") {
        browser.set(&format!("include {}", lesson.id), "");
    }
    browser.click("save-package");
    let Some(Effect::DownloadPackage { lessons }) = browser.tab().effects.last() else { panic!("no package") };
    let page = r#"<p><script type="application/json" id="lessons">{}</script><p>"#;
    let page = page_in(&package::build(page, lessons).unwrap());
    let files = page.split_once("data-course>").unwrap().1.split_once("</script>").unwrap().0;
    let titles: Vec<String> = read_all(files).0.iter().map(|lesson| lesson.title.clone()).collect();
    assert_eq!(titles, ["How noise fools an archive", "Zwei Ziele </script>"]);
}

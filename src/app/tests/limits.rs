//! Whatever comes from outside has a limit, and a refusal that names it.

use super::browser::Browser;
use super::project_file;
use crate::app::document::packing::pack;
use crate::app::page::id::Id;
use serde_json::{Value, json};

#[test]
fn a_link_that_is_too_large_in_any_part_is_refused_with_the_limit() {
    let table = json!({"version": 2, "title": "T", "steps": [{"text": "", "table": vec![["a", "b"]; 400_000]}]});
    let ranges: Vec<String> = (0..2000).map(|seed| format!("{seed}-{}", seed + 99)).collect();
    let cases = [
        (format!("lesson_data={}", pack(&table.to_string()).unwrap()), "3000000 bytes"),
        (format!("script={}", pack(&" ".repeat(5_000_000)).unwrap()), "200000 bytes"),
        (format!("assignment=seeds:{}", ranges.join(",")), "4000 characters"),
        (format!("assignment=seeds:{}", ranges[..3].join(",")), "100 seeds"),
        (format!("title={}", "a".repeat(20_001)), "20000 characters"),
        (format!("tries={}", ["1,2,3,4,5,6,7,8,9"; 201].join(";")), "200 tours"),
        ("days=100001".into(), "0 to 100000"),
        ("a=1&".repeat(200), "200 keys"),
        (format!("text={}", "a".repeat(3_000_000)), "2097152 characters"),
    ];
    for (link, limit) in cases {
        let browser = Browser::at(&format!("#seed=1&{link}"));
        assert!(browser.text(Id::NoticeText).contains(limit), "{limit}: {}", browser.text(Id::NoticeText));
    }
}

#[test]
fn a_file_that_is_too_large_is_refused_as_what_it_is() {
    let report_with = |key: &str, length: usize| {
        let mut report: Value = serde_json::from_str(&project_file("tests/stored/report-v1.json")).unwrap();
        report[key] = "a".repeat(length).into();
        report.to_string()
    };
    let lesson = json!({"version": 2, "title": "T", "steps": [{"text": "a".repeat(3_200_000)}]});
    let cases = [
        ("lesson.json", lesson.to_string(), "lesson is too long. The limit is 3000000 bytes"),
        ("report.json", report_with("student", 5_000_000), "name is too long. The limit is 200 characters"),
        ("report.json", report_with("study", 11_000_000), "report is too long"),
        ("solver.js", "a".repeat(4_000_000), "script is too long"),
    ];
    for (name, text, words) in cases {
        let mut browser = Browser::at("");
        browser.drop_file(name, &text);
        assert!(browser.text(Id::NoticeText).contains(words), "{words}: {}", browser.text(Id::NoticeText));
    }
}

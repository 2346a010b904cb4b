//! Which language the page speaks, and a teacher's own.

use super::browser::{Browser, SITE, language_file};
use super::project_file;
use crate::app::document::import::ImportMessage;
use crate::app::language::LanguageMessage;
use crate::app::language::file::LanguageFile;
use crate::app::language::shelf::Shelf;
use crate::app::language::tag::Tag;
use crate::app::page::activity::Activity;
use crate::app::page::effect::Effect;
use crate::app::page::hosting::Hosting;
use crate::app::page::id::Id;

const FRENCH: &str = "language-name = Français\ntab-watch = Observer\nshell-present = <b>Présenter</b>\n";

fn language(browser: &Browser) -> String {
    browser.showing().language().tag().to_string()
}

fn preferring(languages: &[&'static str]) -> Browser {
    let mut browser = Browser::new();
    browser.languages = languages.into();
    browser
}

#[test]
fn the_link_comes_first_then_the_choice_then_the_browser_then_english() {
    let mut browser = preferring(&["it", "es-MX", "de"]);
    browser.open("");
    assert_eq!(language(&browser), "es");
    assert!(!browser.is_shown(Id::Notice));

    browser.store.insert("paretour.language".into(), project_file("tests/stored/language-v1.json"));
    for (link, expected) in
        [("", "de"), ("#embed=1", "de"), ("#lang=en", "en"), ("?lang=es", "es"), ("?lang=es#lang=en", "en")]
    {
        browser.open(link);
        assert_eq!(language(&browser), expected, "{link}");
    }

    let mut browser = preferring(&["it"]);
    browser.open("");
    assert_eq!(language(&browser), "en");
}

#[test]
fn only_the_language_that_is_needed_is_fetched() {
    for (languages, link, fetched) in [
        (&["en-US", "de"][..], "", &[][..]),
        (&["de-AT", "en"], "", &["de"]),
        (&["de"], "#lang=es", &["es"]),
        (&["de"], "#lang=en", &[]),
        (&["en"], "#lang=de-CH", &["de-CH", "de"]),
    ] {
        let mut browser = preferring(languages);
        browser.open(link);
        assert_eq!(browser.fetched, fetched, "{link}");
        assert!(!browser.is_shown(Id::Notice), "{link}");
    }
}

#[test]
fn a_figure_follows_its_page_unless_its_link_names_a_language() {
    let mut browser = preferring(&["es"]);
    browser.store.insert("paretour.language".into(), project_file("tests/stored/language-v1.json"));
    for (link, at_first, later) in [("#embed=1", "es", "en"), ("#embed=1&lang=de", "de", "de")] {
        browser.open_as(Hosting::Element, link);
        assert_eq!(language(&browser), at_first);
        browser.send(LanguageMessage::Surround(vec![Tag::english()]));
        assert_eq!(language(&browser), later);
    }
}

#[test]
fn a_choice_is_kept_and_travels_in_links_but_a_links_language_is_not_kept() {
    let mut browser = Browser::at("#lang=es&seed=5");
    browser.click("new-seed");
    browser.wait(1.0);
    assert_eq!(language(&browser.reloaded()), "es");
    browser.open("");
    assert_eq!(language(&browser), "en");
    assert!(!browser.link().unwrap().contains("lang="));

    browser.click("language de");
    assert_eq!(browser.store["paretour.language"], project_file("tests/stored/language-v1.json").trim());
    assert_eq!(language(&Browser::at(&browser.link().unwrap())), "de");
    browser.open("");
    assert_eq!(language(&browser), "de");

    browser.click("language en");
    browser.open("");
    browser.front -= 1;
    browser.click("language es");
    browser.tick();
    browser.front += 1;
    assert_eq!(language(&browser), "es", "another tab follows");
}

#[test]
fn a_link_with_only_a_language_is_a_first_visit_and_a_lesson_keeps_its_language() {
    let mut browser = Browser::at("#lang=de");
    assert_eq!(browser.showing().stage.activity(), Activity::Try);
    browser.click("visit 3");
    browser.go_to("lang=es");
    assert_eq!((language(&browser), browser.showing().setup.tour), ("es".into(), vec![3]));

    let mut browser = Browser::at("#lesson=dominance&lang=de");
    browser.click("lesson-next");
    browser.wait(1.0);
    assert_eq!(language(&browser), "de");
    assert!(browser.link().unwrap().contains("lang=de") && browser.tab().address.contains("lang=de"));
}

#[test]
fn an_error_on_the_screen_changes_its_language_too() {
    let mut browser = Browser::at("");
    browser.drop_file("day.json", "{");
    browser.click("language de");
    assert!(browser.is_shown(Id::Notice) && browser.text(Id::NoticeText).contains("Zeile 1"));
}

#[test]
fn a_hosts_own_lang_stays_in_its_query() {
    let mut browser = Browser::at("?lang=12&token=a");
    assert!(!browser.is_shown(Id::Notice));
    browser.click("visit 3");
    browser.wait(1.0);
    assert!(browser.tab().address.starts_with(&format!("{SITE}?lang=12&token=a#")));
}

#[test]
fn a_published_language_is_found_and_what_it_lacks_is_english() {
    let mut browser = preferring(&["fr-CA"]);
    browser.published.insert("fr", FRENCH.into());
    browser.open("");
    browser.draw();
    assert!(browser.text(Id::Activities).contains(">Observer<") && browser.text(Id::Activities).contains(">Compare<"));
    assert!(browser.text(Id::Languages).contains(">Français<"));
}

#[test]
fn a_language_that_is_asked_for_in_vain_is_named() {
    for (link, file, words) in [
        ("#lang=fr", None, "fr.ftl could not be fetched"),
        ("#lang=fr", Some("tab-watch = Observer\nCompare"), "fr.ftl was not used. Line 2: "),
        ("#lang=../secret", None, "is not the code of a language"),
    ] {
        let mut browser = Browser::new();
        browser.published.extend(file.map(|file| ("fr", file.into())));
        browser.open(link);
        assert!(browser.text(Id::NoticeText).contains(words), "{}", browser.text(Id::NoticeText));
        assert!(browser.fetched.iter().all(|tag| tag == "fr") && language(&browser) == "en");
    }
}

#[test]
fn a_dropped_file_is_tried_and_its_text_stays_text() {
    let mut browser = Browser::at("#seed=7");
    browser.drop_file("fr (2).ftl", &format!("{FRENCH}tab-lab = <img src=x>\n"));
    assert_eq!((language(&browser), browser.showing().next_run.settings.seed), ("fr".into(), 7));
    assert!(browser.text(Id::Activities).contains("&lt;img src=x&gt;"));
    assert!(browser.text(Id::NoticeText).contains("It has 4 of the page"));
    assert!(!browser.store.contains_key("paretour.language") && !browser.link().unwrap().contains("lang="));
}

#[test]
fn a_file_reads_the_same_however_an_editor_saved_it() {
    let source = "language-name = Français\ntab-watch =\n    Très\n    bien\n";
    let utf16 = [0xfeff].into_iter().chain(source.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let western = source.chars().map(|c| c as u8).collect();
    let texts = [
        source.replace('\n', "\r\n"),
        source.replace('\n', "\r"),
        source.replace("    ", "\t"),
        format!("\u{feff}{source}"),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16, western]) {
        let mut browser = Browser::at("");
        browser.send(ImportMessage::File { name: "FR.ftl.txt".into(), bytes: Ok(bytes) });
        browser.draw();
        assert!(browser.text(Id::Activities).contains(">Très bien<"), "{}", browser.text(Id::NoticeText));
    }
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    let deep = format!("tab-lab = {}", "{".repeat(100_000));
    for (name, source, words) in [
        (
            "fr.ftl",
            "tab-lab = Labo\n\ntab-watch Observer\n",
            "Line 3: this message is not written as Fluent needs it. Start each",
        ),
        (
            "fr.ftl",
            "tab-lab = { $a\n\ntab-watch = Observer\n",
            "Line 1: this message is not written as Fluent needs it. Check that",
        ),
        ("fr.ftl", "é = é\n", "Line 1: "),
        ("fr.ftl", "a = b\nclip-runs = { $total ->\n  [one] un\n  }\n", "with a star"),
        ("fr.ftl", &deep, "Line 1: "),
        ("fr.ftl", "# Rien\n", "It has no messages"),
        ("french.ftl", FRENCH, "like fr.ftl"),
    ] {
        let mut browser = Browser::at("");
        browser.drop_file(name, source);
        let notice = browser.text(Id::NoticeText);
        assert!(notice.contains(words) && language(&browser) == "en", "{notice}");
    }
}

#[test]
fn a_message_that_does_not_fit_is_named_and_stays_english() {
    let mut browser = Browser::at("");
    browser.drop_file("fr.ftl", "tab-watch = { $qui }\ntab-wach = Voir\ntab-lab = { tab-lab }\ntab-plan = Planifier\n");
    let notice = browser.text(Id::NoticeText);
    for words in [
        "It has 1 of",
        "Line 1: &quot;tab-watch&quot; stays English, because it is not given $qui",
        "Line 2: ",
        "Line 3: ",
    ] {
        assert!(notice.contains(words), "{notice}");
    }
    assert!([">Watch<", ">Lab<", ">Planifier<"].iter().all(|tab| browser.text(Id::Activities).contains(tab)));
}

#[test]
fn the_template_is_a_whole_language_with_the_lessons() {
    let mut browser = Browser::at("#lesson=dominance");
    browser.click("save-language-template");
    let saved = |effect: &Effect| if let Effect::Download(file) = effect { Some(file.clone()) } else { None };
    let file = browser.tab().effects.iter().find_map(saved).unwrap();
    assert!(file.name == "en.ftl" && file.text.contains("When is one tour better?"));
    let review = LanguageFile::read("fr".parse().unwrap(), &file.text).unwrap().review();
    assert_eq!(review.len(), 2, "{review:?}");
}

#[test]
fn the_menu_offers_each_folder_of_locales_by_its_own_name() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/locales")).unwrap().flatten();
    let offers = Shelf::default().offers();
    assert_eq!(offers.len(), folders.filter(|entry| entry.path().is_dir()).count());
    for offer in offers {
        let source = language_file(&offer.tag.to_string()).unwrap();
        assert!(source.contains(&format!("\nlanguage-name = {}\n", offer.name)), "{}", offer.name);
    }
}

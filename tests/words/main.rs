//! Every word comes from the catalogue, and every language has every message.
#![cfg(not(target_arch = "wasm32"))]

mod catalogue;
mod faults;
mod sources;

use catalogue::{Catalogue, languages};
use faults::markup_and_scripts;
use sources::Code;

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn english_has_every_message_that_is_asked_for() {
    let english = Catalogue::of("en");
    assert_none(&english.faults);
    assert_none(&faults::missing(&Code::of_src(), &markup_and_scripts(), &english));
}

#[test]
fn every_message_is_used() {
    assert_none(&faults::unused(&Code::of_src(), &markup_and_scripts(), &Catalogue::of("en")));
}

#[test]
fn every_message_is_compiled_into_what_uses_it() {
    let english_rs = include_str!("../../src/words/english.rs");
    let english = Catalogue::of("en");
    assert_none(&faults::beyond_the_library(&Code::of_src(), &english, &faults::files_of_the_library(english_rs)));
    for message in english.messages.values() {
        assert!(english_rs.contains(&format!("\"{}\"", message.file)), "src/words/english.rs lacks {}", message.file);
    }
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let english = Catalogue::of("en");
    let translations: Vec<String> = languages().into_iter().filter(|language| language != "en").collect();
    assert!(translations.len() >= 2, "the translations were not found");
    for language in translations {
        assert_none(&faults::unlike(&language, &Catalogue::of(&language), &english));
    }
}

#[test]
fn no_english_bypasses_the_catalogue() {
    assert_none(&faults::bypassing(&Code::of_src()));
}

#[test]
fn faults_of_every_kind_are_found() {
    let catalogue = |source| {
        let mut catalogue = Catalogue::default();
        catalogue.add("page", source);
        catalogue
    };
    let english = catalogue("found = { $count } tours\nspare = Spare\nlong = This is a whole sentence.\nrun = Run");
    let mut code = Code::default();
    code.add(
        "src/text.rs",
        r#"
        fn show() {
            say!("found", number = 3);
            phrase!("lost");
            html! { b { "Pause" } (format!("{count} tours")) i class="a-key" { "SPSA" } };
            // Not for translation: a column's title.
            let title = "Opening time";
            file.expect("it is there");
        }
        #[cfg(test)]
        fn test() { phrase!("spare"); "Only a test"; }
        "#,
    );
    let markup = r#"<b data-say="run"></b><i data-say-title="gone"></i><p data-say="long"></p>"#;
    assert_eq!(
        faults::missing(&code, markup, &english),
        [
            r#"src/text.rs:3: found has {"count"}, not {"number"}"#,
            "src/text.rs:4: there is no message lost",
            "index.html or www/: there is no message gone"
        ]
    );
    assert_eq!(faults::unused(&code, markup, &english), ["locales/en/page.ftl: nothing uses spare"]);
    assert_eq!(faults::bypassing(&code), [r#"src/text.rs:5: "Pause""#, r#"src/text.rs:5: "{count} tours""#]);
    assert_eq!(faults::beyond_the_library(&code, &english, &["common"]).len(), 1);

    let german = catalogue("found = { $zahl } Touren\nlong = This is a whole sentence.\nrun = Start\nmehr = Mehr");
    let faults = faults::unlike("de", &german, &english);
    assert_eq!(
        faults.iter().map(|fault| fault.trim_start_matches("locales/de/page.ftl: ")).collect::<Vec<_>>(),
        [
            "found has other variables than in English",
            "long is still in English",
            "spare is missing",
            "English has no mehr"
        ]
    );
    assert_eq!(catalogue("a = 1\nb = { $\na = 2").faults.len(), 2);
}

//! What can be wrong between the code and the catalogues. Each fault starts with its file.

use crate::catalogue::Catalogue;
use crate::sources::{Code, files};
use std::path::Path;

/// The folders of `src/` that only the page has.
const OF_THE_PAGE: [&str; 4] = ["src/app/", "src/views/", "src/web/", "src/worker/"];
/// A translation that equals the English is taken for a forgotten one if it has so many words.
const WORDS_OF_A_SENTENCE: usize = 4;

/// The page's markup and scripts as one text.
pub fn markup_and_scripts() -> String {
    let paths = ["index.html", "www", "scripts/lib"].map(Path::new);
    paths.iter().flat_map(|path| files(path, &[".html", ".js"])).map(|(_, text)| text).collect()
}

/// The messages that the code asks for, but that English lacks or has with other variables.
pub fn missing(code: &Code, markup: &str, english: &Catalogue) -> Vec<String> {
    let in_code = code.uses.iter().filter_map(|used| match english.messages.get(&used.id) {
        None => Some(format!("{}: there is no message {}", used.place, used.id)),
        Some(message) => (message.variables != used.variables)
            .then(|| format!("{}: {} has {:?}, not {:?}", used.place, used.id, message.variables, used.variables)),
    });
    let named = markup.split(" data-say").skip(1).filter_map(|rest| rest.split('"').nth(1));
    let is_id = |text: &&str| text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    let in_markup = named.filter(is_id).filter(|id| !english.messages.contains_key(*id));
    in_code.chain(in_markup.map(|id| format!("index.html or www/: there is no message {id}"))).collect()
}

pub fn unused(code: &Code, markup: &str, english: &Catalogue) -> Vec<String> {
    let is_used = |id: &str| {
        let mut own_literals = code.literals.iter().filter(|literal| literal.place.starts_with("src/words/"));
        code.uses.iter().any(|used| used.id == id)
            || own_literals.any(|literal| literal.text == id)
            || markup.contains(&format!("\"{id}\""))
    };
    let unused = english.messages.iter().filter(|(id, _)| !is_used(id));
    unused.map(|(id, message)| format!("locales/en/{}.ftl: nothing uses {id}", message.file)).collect()
}

/// The messages that the library asks for, but that are compiled only into the page. `files` are the library's.
pub fn beyond_the_library(code: &Code, english: &Catalogue, files: &[&str]) -> Vec<String> {
    let of_library = code.uses.iter().filter(|used| !OF_THE_PAGE.iter().any(|folder| used.place.starts_with(folder)));
    let strays = of_library.filter(|used| english.messages.get(&used.id).is_some_and(|it| !files.contains(&&*it.file)));
    strays.map(|used| format!("{}: {} is in one of the page's files", used.place, used.id)).collect()
}

pub fn unlike(language: &str, translation: &Catalogue, english: &Catalogue) -> Vec<String> {
    let mut faults = translation.faults.clone();
    for (id, original) in &english.messages {
        let is_sentence =
            original.text.split(' ').filter(|word| word.contains(char::is_lowercase)).count() >= WORDS_OF_A_SENTENCE;
        let fault = match translation.messages.get(id) {
            None => "is missing",
            Some(message) if message.file != original.file => "is in another file",
            Some(message) if message.variables != original.variables => "has other variables than in English",
            Some(message) if message.problems != original.problems => "has words for other problems than in English",
            Some(message) if is_sentence && message.text == original.text => "is still in English",
            Some(_) => continue,
        };
        faults.push(format!("locales/{language}/{}.ftl: {id} {fault}", original.file));
    }
    let extra = translation.messages.iter().filter(|(id, _)| !english.messages.contains_key(*id));
    faults.extend(extra.map(|(id, message)| format!("locales/{language}/{}.ftl: English has no {id}", message.file)));
    faults
}

/// Text in the code that reads like English. The command line's own help and progress are English alone.
pub fn bypassing(code: &Code) -> Vec<String> {
    let checked = code.literals.iter().filter(|literal| !literal.is_exempt && !literal.place.starts_with("src/bin/"));
    checked
        .filter(|literal| literal.is_prose())
        .map(|literal| format!("{}: {:?}", literal.place, literal.text))
        .collect()
}

/// The names in `src/words/english.rs` of the files that are compiled into the library.
pub fn files_of_the_library(english_rs: &str) -> Vec<&str> {
    let (_, list) = english_rs.split_once("const OF_THE_LIBRARY").unwrap();
    list.split_once(';').unwrap().0.split('"').skip(1).step_by(2).collect()
}

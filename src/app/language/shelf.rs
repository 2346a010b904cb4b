//! The languages that a page has, is fetching, or has looked for in vain.

use super::file::LanguageFile;
use super::tag::Tag;
use crate::Error;
use crate::words::Language;
use std::collections::BTreeMap;

/// Those that the build puts beside the page. All but English were translated by a model.
// Not for translation: each is named in its own language.
const BUILT_IN: [(&str, &str); 3] = [("en", "English"), ("de", "Deutsch"), ("es", "Español")];

pub(super) fn is_built_in(tag: &Tag) -> bool {
    BUILT_IN.iter().any(|(built_in, _)| tag.to_string() == *built_in)
}

/// What came of looking for a language's file.
#[derive(Clone, Debug)]
pub(crate) enum Answer {
    Found(LanguageFile),
    Missing,
    Broken(Error),
}

impl Answer {
    pub fn of(tag: &Tag, bytes: Option<&[u8]>) -> Self {
        match bytes.map(|bytes| LanguageFile::read_bytes(tag.clone(), bytes)) {
            Some(Ok(file)) => Self::Found(file),
            Some(Err(error)) => Self::Broken(error),
            None => Self::Missing,
        }
    }
}

pub(crate) enum Search {
    Found(Language),
    /// This one must be fetched before the search can go on.
    Fetch(Tag),
    /// It has been asked for already.
    Wait,
}

/// A line of the menu.
pub(crate) struct Offer {
    pub tag: Tag,
    pub name: String,
    pub is_model_made: bool,
}

#[derive(Default)]
pub(crate) struct Shelf {
    /// `None` while it is on the way.
    answers: BTreeMap<Tag, Option<Answer>>,
}

impl Shelf {
    /// With the languages that a teacher has saved into the page: a JSON object with each one's file under its tag.
    pub fn carrying(json: &str) -> Self {
        let files: BTreeMap<String, String> = serde_json::from_str(json).unwrap_or_default();
        let mut shelf = Self::default();
        for (tag, source) in files {
            if let Ok(file) = tag.parse().and_then(|tag| LanguageFile::read(tag, &source)) {
                shelf.add(file);
            }
        }
        shelf
    }

    pub fn add(&mut self, file: LanguageFile) {
        self.answers.insert(file.tag().clone(), Some(Answer::Found(file)));
    }

    /// A file that was dropped on the page meanwhile stays.
    pub fn receive(&mut self, tag: Tag, answer: Answer) {
        self.answers.entry(tag).or_default().get_or_insert(answer);
    }

    pub fn forget_failures(&mut self, tags: &[Tag]) {
        let has_failed = |answer: &Option<Answer>| matches!(answer, Some(Answer::Missing | Answer::Broken(_)));
        self.answers.retain(|tag, answer| !(tags.contains(tag) && has_failed(answer)));
    }

    /// The first of `wanted` that can be had, or else English.
    pub fn search(&mut self, wanted: &[Tag]) -> Search {
        for tag in wanted {
            match self.answers.get(tag) {
                Some(Some(Answer::Found(file))) => return Search::Found(file.language().clone()),
                Some(Some(Answer::Missing | Answer::Broken(_))) => {}
                Some(None) => return Search::Wait,
                None if *tag == Tag::english() => break,
                None => {
                    self.answers.insert(tag.clone(), None);
                    return Search::Fetch(tag.clone());
                }
            }
        }
        Search::Found(Language::english())
    }

    /// The languages that are not built in, and so must travel with a saved copy of the page.
    pub fn own_files(&self) -> impl Iterator<Item = &LanguageFile> {
        let files = self.answers.values().filter_map(|answer| match answer {
            Some(Answer::Found(file)) => Some(file),
            _ => None,
        });
        files.filter(|file| !is_built_in(file.tag()))
    }

    pub fn offers(&self) -> Vec<Offer> {
        let built_in = BUILT_IN.iter().map(|(tag, name)| {
            let tag: Tag = tag.parse().expect("it is a language tag");
            Offer { is_model_made: tag != Tag::english(), tag, name: (*name).into() }
        });
        let own =
            self.own_files().map(|file| Offer { tag: file.tag().clone(), name: file.name(), is_model_made: false });
        built_in.chain(own).collect()
    }
}

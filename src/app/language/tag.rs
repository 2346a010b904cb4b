//! A language's name in links and files, such as `de` or `pt-BR`.

use crate::Error;
use crate::words::{phrase, quoted};
use std::fmt;
use std::str::FromStr;
use unic_langid::LanguageIdentifier;

/// The standard also allows longer codes, but none is in use, and "french" would pass for one.
const LONGEST_CODE: usize = 3;

/// It has only letters, digits and hyphens, so it is safe in an address.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tag(LanguageIdentifier);

impl Tag {
    pub fn english() -> Self {
        "en".parse().expect("it is a language tag")
    }

    /// The tag that a file's name starts with, as in `fr.ftl` or `fr (2).ftl`.
    pub fn of_file(name: &str) -> Result<Self, Error> {
        let stem = name.split(['.', ' ', '(']).next().unwrap_or_default();
        stem.parse()
            .map_err(|_| Error::malformed(phrase!("language-file-name")).mend(phrase!("language-file-name-mend")))
    }

    /// Those of `texts` that are tags.
    pub fn all_in(texts: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<Self> {
        texts.into_iter().filter_map(|text| text.as_ref().parse().ok()).collect()
    }

    pub fn file_name(&self) -> String {
        format!("{self}.ftl")
    }

    /// The language without its script and region.
    pub fn widest(&self) -> Self {
        Self(LanguageIdentifier::from_parts(self.0.language, None, None, &[]))
    }

    /// Itself, and then what would do in its place: `pt-BR` and `pt`.
    pub fn and_wider(&self) -> Vec<Self> {
        let with_script = Self(LanguageIdentifier::from_parts(self.0.language, self.0.script, None, &[]));
        let mut tags = vec![self.clone(), with_script, self.widest()];
        tags.dedup();
        tags
    }

    pub fn identifier(&self) -> &LanguageIdentifier {
        &self.0
    }
}

impl FromStr for Tag {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let identifier: Option<LanguageIdentifier> = text.trim().parse().ok();
        let is_in_use = |it: &LanguageIdentifier| !it.language.is_empty() && it.language.as_str().len() <= LONGEST_CODE;
        let refusal = || Error::malformed(phrase!("language-no-tag", text = quoted(text)));
        identifier.filter(is_in_use).map(Self).ok_or_else(|| refusal().mend(phrase!("language-no-tag-mend")))
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

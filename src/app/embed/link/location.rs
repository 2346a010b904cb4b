//! An address in its three parts. Hosts and course systems put keys of their own in the query, and those must stay.

use super::keys::Key;
use crate::app::language::tag::Tag;
use crate::run::Algorithm;
use percent_encoding::percent_decode_str;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Location {
    /// Up to the query.
    pub base: String,
    pub query: String,
    pub fragment: String,
}

impl Location {
    pub fn parse(address: &str) -> Self {
        let (address, fragment) = address.split_once('#').unwrap_or((address, ""));
        let (base, query) = address.split_once('?').unwrap_or((address, ""));
        Self { base: base.into(), query: query.into(), fragment: fragment.into() }
    }

    pub fn of_fragment(fragment: &str) -> Self {
        Self { fragment: fragment.into(), ..Self::default() }
    }

    /// The value that it gives a key. The fragment wins over the query.
    pub(super) fn value_of(&self, wanted: Key) -> Option<String> {
        let pairs = self.query_pairs().filter(|_| wanted.works_in_query()).chain(self.fragment_pairs());
        pairs.filter(|(key, _)| key.parse() == Ok(wanted)).last().map(|(_, value)| value)
    }

    /// The language that it names. A host's own `lang` in the query is followed too, but stays the host's.
    pub fn language(&self) -> Option<Tag> {
        let named = self.query_pairs().chain(self.fragment_pairs()).filter(|(key, _)| key.parse() == Ok(Key::Lang));
        named.filter_map(|(_, value)| value.parse().ok()).last()
    }

    /// Whether it sets anything of ours, apart from the language.
    pub fn says_anything(&self) -> bool {
        let is_key =
            |(key, _): (String, String)| key.parse().is_ok_and(|key: Key| key != Key::Lang) || is_parameter(&key);
        parts(&self.query).any(|part| is_ours(&pair(part).0)) || self.fragment_pairs().any(is_key)
    }

    pub fn without_fragment(&self) -> String {
        if self.query.is_empty() { self.base.clone() } else { format!("{}?{}", self.base, self.query) }
    }

    pub fn whole(&self) -> String {
        let page = self.without_fragment();
        if self.fragment.is_empty() { page } else { format!("{page}#{}", self.fragment) }
    }

    /// The same at this step of its lesson, counted from 0.
    pub fn at_step(self, position: usize) -> Self {
        let fragment = format!("{}&{}={}", self.fragment, <&str>::from(Key::LessonStep), position + 1);
        Self { fragment, ..self }
    }

    /// The address with only the host's own part of the query, which may be what grants access.
    pub fn without_settings(&self) -> String {
        let theirs: Vec<&str> = parts(&self.query).filter(|part| !is_ours(&pair(part).0)).collect();
        if theirs.is_empty() { self.base.clone() } else { format!("{}?{}", self.base, theirs.join("&")) }
    }

    /// The query's keys and values. Forms write a space as `+` there, but in a number such as `1e+6` it is a plus.
    pub(super) fn query_pairs(&self) -> impl Iterator<Item = (String, String)> {
        parts(&self.query).map(|part| match pair(part).0.parse() {
            Ok(Key::Title | Key::Text | Key::Question | Key::Tour) => pair(&part.replace('+', " ")),
            _ => pair(part),
        })
    }

    pub(super) fn fragment_pairs(&self) -> impl Iterator<Item = (String, String)> {
        parts(&self.fragment).map(pair)
    }
}

fn parts(text: &str) -> impl Iterator<Item = &str> {
    text.trim_start_matches(['#', '?']).split('&').filter(|part| !part.is_empty())
}

fn pair(part: &str) -> (String, String) {
    let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let (key, value) = part.split_once('=').unwrap_or((part, ""));
    (decode(key), decode(value))
}

pub(super) fn is_parameter(key: &str) -> bool {
    Algorithm::ALL.iter().flat_map(|algorithm| algorithm.parameters()).any(|parameter| parameter.name == key)
}

/// Of a key in the query.
fn is_ours(key: &str) -> bool {
    key.parse().is_ok_and(Key::works_in_query) || is_parameter(key)
}

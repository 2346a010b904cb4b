//! A language's messages, and which language is being spoken.

use super::english;
use super::number_style::NumberStyle;
use fluent_bundle::types::{FluentNumber, FluentNumberOptions};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use fluent_syntax::ast::Pattern;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;
use unic_langid::LanguageIdentifier;

/// Fluent's rules for plurals cannot take a number with more digits.
const MOST_DIGITS_FOR_PLURALS: usize = 15;

type Bundle = FluentBundle<Arc<FluentResource>>;

thread_local! {
    static ENGLISH: Language = Language::new(english_tag(), english::messages(), None);
    /// A page with several figures may have several languages, so each app sets this while it works.
    static SPOKEN: RefCell<Language> = RefCell::new(Language::english());
    /// The name of the problem that is being spoken of.
    static PROBLEM: Cell<&'static str> = const { Cell::new("") };
}

/// A variable's value.
pub(super) enum Value<'a> {
    Text(String),
    /// Its digits, as a file would have them.
    Number(&'a str),
}

/// It is cheap to clone, and equals only its own clones.
#[derive(Clone)]
pub(crate) struct Language(Rc<Messages>);

struct Messages {
    bundle: Bundle,
    number_style: NumberStyle,
    /// It says what this one cannot.
    fallback: Option<Language>,
}

/// While it lives, a language is being spoken.
#[must_use]
pub(crate) struct Speaking {
    before: Language,
}

impl Drop for Speaking {
    fn drop(&mut self) {
        SPOKEN.set(self.before.clone());
    }
}

/// While it lives, a problem is being spoken of.
#[must_use]
pub(crate) struct SpeakingOf {
    before: &'static str,
}

impl Drop for SpeakingOf {
    fn drop(&mut self) {
        PROBLEM.set(self.before);
    }
}

/// A message with an attribute of this name, such as `.portfolio`, says that in place of its usual words, until the result
/// is dropped. So code that serves every problem names one message, and readers still see "tour" or "portfolio".
pub(crate) fn speak_of(problem: &'static str) -> SpeakingOf {
    SpeakingOf { before: PROBLEM.replace(problem) }
}

pub(super) fn spoken() -> Language {
    SPOKEN.with_borrow(Language::clone)
}

/// Does `work` in English, as for a file, whatever language is being spoken.
pub(crate) fn in_english<T>(work: impl FnOnce() -> T) -> T {
    let _speaking = Language::english().speak();
    work()
}

fn english_tag() -> LanguageIdentifier {
    "en".parse().expect("it is a language tag")
}

impl Language {
    pub fn english() -> Self {
        ENGLISH.with(Self::clone)
    }

    /// The one that phrases print in just now.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn spoken() -> Self {
        spoken()
    }

    /// A translation. What it lacks is said in English.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn translated(tag: LanguageIdentifier, messages: FluentResource) -> Self {
        Self::new(tag, Arc::new(messages), Some(Self::english()))
    }

    fn new(tag: LanguageIdentifier, messages: Arc<FluentResource>, fallback: Option<Self>) -> Self {
        let mut bundle = Bundle::new(vec![tag]);
        // The marks that isolate a variable's direction would end up in canvases, files and terminals.
        bundle.set_use_isolating(false);
        bundle.set_transform(Some(on_one_line));
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(spoken().number_style().write(&number.as_string())),
            _ => None,
        }));
        bundle.add_resource_overriding(messages);
        let number_style = NumberStyle::read(|id| format(&bundle, id, &FluentArgs::new()));
        Self(Rc::new(Messages { bundle, number_style, fallback }))
    }

    /// Has phrases print in this language, until the result is dropped.
    pub fn speak(&self) -> Speaking {
        Speaking { before: SPOKEN.replace(self.clone()) }
    }

    pub fn tag(&self) -> &LanguageIdentifier {
        &self.0.bundle.locales[0]
    }

    pub(super) fn number_style(&self) -> &NumberStyle {
        &self.0.number_style
    }

    /// A message without variables, if this language has it itself. It is for ids that are made from data, such as a
    /// lesson's. All others go through [`phrase!`](super::phrase!).
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn own_text(&self, id: &str) -> Option<String> {
        format(&self.0.bundle, id, &FluentArgs::new())
    }

    /// Whether it has the message itself, and that needs no more than these `variables`.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn can_say<'a>(&self, id: &str, variables: impl IntoIterator<Item = &'a &'a str>) -> bool {
        let variables: FluentArgs = variables.into_iter().map(|name| (*name, 2)).collect();
        format(&self.0.bundle, id, &variables).is_some()
    }

    /// A message that no language has prints as its id. The tests see to it that there is none.
    pub(super) fn format<'a>(&self, id: &str, variables: impl Iterator<Item = (&'a str, Value<'a>)>) -> String {
        let variables: FluentArgs = variables.map(|(name, value)| (name, self.for_fluent(value))).collect();
        let languages = [Some(self), self.0.fallback.as_ref()];
        let bundles = || languages.into_iter().flatten().map(|language| &language.0.bundle);
        let for_problem = |bundle: &Bundle| {
            format_pattern(bundle, bundle.get_message(id)?.get_attribute(PROBLEM.get())?.value(), &variables)
        };
        let text =
            bundles().find_map(for_problem).or_else(|| bundles().find_map(|bundle| format(bundle, id, &variables)));
        debug_assert!(text.is_some(), "the message {id} is missing, or wants other variables than {variables:?}");
        text.unwrap_or_else(|| id.to_owned())
    }

    fn for_fluent(&self, value: Value) -> FluentValue<'static> {
        match value {
            Value::Text(text) => text.into(),
            Value::Number(digits) => match countable(digits) {
                Some(number) => number.into(),
                None => self.number_style().write(digits).into(),
            },
        }
    }
}

/// `None` if the message is missing, or if it asks for something that it is not given.
fn format(bundle: &Bundle, id: &str, variables: &FluentArgs) -> Option<String> {
    format_pattern(bundle, bundle.get_message(id)?.value()?, variables)
}

fn format_pattern(bundle: &Bundle, pattern: &Pattern<&str>, variables: &FluentArgs) -> Option<String> {
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(variables), &mut errors);
    errors.is_empty().then(|| text.into_owned())
}

/// The number as one that can choose a plural. Its decimals matter for that: it is "1 minute", but "1.0 minutes".
fn countable(digits: &str) -> Option<FluentNumber> {
    let value = digits.parse().ok().filter(|value: &f64| value.is_finite())?;
    let decimals = digits.split_once('.').map(|(_, decimals)| decimals.len());
    let options = FluentNumberOptions { minimum_fraction_digits: decimals, ..FluentNumberOptions::default() };
    (digits.len() <= MOST_DIGITS_FOR_PLURALS).then(|| FluentNumber::new(value, options))
}

/// A long message may take several lines in its file.
fn on_one_line(text: &str) -> Cow<'_, str> {
    if text.contains('\n') { text.replace('\n', " ").into() } else { text.into() }
}

impl Default for Language {
    fn default() -> Self {
        Self::english()
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.tag())
    }
}

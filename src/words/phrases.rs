//! Something to say, before it is put into a language.

use super::english;
use super::language::{self, Value};
use super::phrase;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

/// A user's text is cut short after so many characters when it is quoted.
const LONGEST_QUOTE: usize = 40;
/// How many phrases may lie within each other in a message from another thread.
const DEEPEST: usize = 16;

type Name = Cow<'static, str>;

/// It prints in the language that is being spoken. The default says nothing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Phrase(#[serde(deserialize_with = "not_too_deep")] Form);

/// A phrase may come from a script's sandbox, where nothing is trusted.
fn not_too_deep<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Form, D::Error> {
    thread_local!(static DEPTH: Cell<usize> = const { Cell::new(0) });
    let depth = DEPTH.get();
    if depth == DEEPEST {
        return Err(D::Error::custom("too-deep"));
    }
    DEPTH.set(depth + 1);
    let form = Form::deserialize(deserializer);
    DEPTH.set(depth);
    form
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Form {
    Message {
        id: Name,
        variables: Vec<(Name, Phrase)>,
    },
    Verbatim(Cow<'static, str>),
    /// Its digits, as a file would have them.
    Number(String),
    /// A flag of the command line, which prints in brackets after a space.
    Flag(String),
    Capitalised(Box<Phrase>),
    AboutPortfolio(Box<Phrase>),
    Joined {
        parts: Vec<Phrase>,
        between: Box<Phrase>,
    },
}

impl Phrase {
    pub const NOTHING: Self = Self::symbol("");

    /// Use [`phrase!`], so that the tests can find the id.
    pub const fn message(id: &'static str) -> Self {
        Self(Form::Message { id: Cow::Borrowed(id), variables: Vec::new() })
    }

    /// Use [`phrase!`], so that the tests can find the id and the variables.
    pub fn message_with<const N: usize>(id: &'static str, variables: [(&'static str, Self); N]) -> Self {
        let variables = variables.into_iter().map(|(name, value)| (name.into(), value));
        Self(Form::Message { id: id.into(), variables: variables.collect() })
    }

    /// The message that a `data-say` attribute names.
    #[cfg(all(target_arch = "wasm32", feature = "web"))]
    pub fn named_by_markup(id: &str, variables: impl IntoIterator<Item = (String, String)>) -> Self {
        let variables = variables.into_iter().map(|(name, value)| (name.into(), Self::verbatim(value)));
        Self(Form::Message { id: id.to_owned().into(), variables: variables.collect() })
    }

    /// Text that is the same in every language: a user's own, a name in code, or what a browser has said.
    pub fn verbatim(text: impl Into<String>) -> Self {
        Self(Form::Verbatim(Cow::Owned(text.into())))
    }

    /// The same as a constant, for a name like SPSA.
    pub const fn symbol(text: &'static str) -> Self {
        Self(Form::Verbatim(Cow::Borrowed(text)))
    }

    /// For a message's `{ $flag }`. The command line prints it as ` (--flag)`, and the page leaves it out.
    pub fn flag(flag: impl Into<String>) -> Self {
        Self(Form::Flag(flag.into()))
    }

    pub(super) fn number(digits: String) -> Self {
        Self(Form::Number(digits))
    }

    /// The `parts` that say anything, with `between` them.
    pub fn joined(parts: impl IntoIterator<Item = impl Variable>, between: Self) -> Self {
        let parts = parts.into_iter().map(|part| part.to_phrase()).filter(|part| !part.is_nothing());
        let mut parts: Vec<Self> = parts.collect();
        match parts.len() {
            0 => Self::NOTHING,
            1 => parts.remove(0),
            _ => Self(Form::Joined { parts, between: Box::new(between) }),
        }
    }

    /// With its first letter in upper case.
    pub fn capitalised(self) -> Self {
        match self.0 {
            Form::Capitalised(_) => self,
            _ if self.is_nothing() => self,
            _ => Self(Form::Capitalised(Box::new(self))),
        }
    }

    /// It prints as it is [said of](language::speak_of) a portfolio, whatever problem is being spoken of then.
    pub fn about_a_portfolio(self) -> Self {
        Self(Form::AboutPortfolio(Box::new(self)))
    }

    /// Its id, if it is a message.
    pub fn id(&self) -> Option<&str> {
        match &self.0 {
            Form::Message { id, .. } => Some(id),
            Form::AboutPortfolio(phrase) => phrase.id(),
            _ => None,
        }
    }

    pub fn is_nothing(&self) -> bool {
        *self == Self::NOTHING
    }

    /// The page has controls where the command line has flags.
    pub fn without_flags(&self) -> Self {
        match &self.0 {
            Form::Flag(_) => Self::NOTHING,
            Form::Verbatim(_) | Form::Number(_) => self.clone(),
            Form::Capitalised(phrase) => phrase.without_flags().capitalised(),
            Form::AboutPortfolio(phrase) => phrase.without_flags().about_a_portfolio(),
            Form::Joined { parts, between } => Self::joined(parts.iter().map(Self::without_flags), *between.clone()),
            Form::Message { id, variables } => {
                let variables = variables.iter().map(|(name, value)| (name.clone(), value.without_flags()));
                Self(Form::Message { id: id.clone(), variables: variables.collect() })
            }
        }
    }

    /// For a file, a program or the command line, whatever language is being spoken.
    pub fn in_english(&self) -> String {
        language::in_english(|| self.to_string())
    }

    fn value(&self) -> Value<'_> {
        match &self.0 {
            Form::Number(digits) => Value::Number(digits),
            _ => Value::Text(self.to_string()),
        }
    }
}

impl Default for Phrase {
    fn default() -> Self {
        Self::NOTHING
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Form::Message { id, variables } => {
                let values = variables.iter().map(|(name, value)| (name.as_ref(), value.value()));
                out.write_str(&language::spoken().format(id, values))
            }
            Form::Verbatim(text) => out.write_str(text),
            Form::Number(digits) => out.write_str(&language::spoken().number_style().write(digits)),
            Form::Flag(flag) => write!(out, " ({flag})"),
            Form::Capitalised(phrase) => out.write_str(&capitalised(&phrase.to_string())),
            Form::AboutPortfolio(phrase) => {
                let _speaking = language::speak_of("portfolio");
                phrase.fmt(out)
            }
            Form::Joined { parts, between } => {
                let parts: Vec<String> = parts.iter().map(Self::to_string).collect();
                out.write_str(&parts.join(&between.to_string()))
            }
        }
    }
}

fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// What a message's variable can be. Text goes in as it is, and a number is written as the language writes it.
pub(crate) trait Variable {
    fn to_phrase(&self) -> Phrase;
}

impl Variable for Phrase {
    fn to_phrase(&self) -> Phrase {
        self.clone()
    }
}

impl<T: Variable + ?Sized> Variable for &T {
    fn to_phrase(&self) -> Phrase {
        T::to_phrase(self)
    }
}

macro_rules! variables {
    ($make:path: $($kind:ty),+) => {
        $(impl Variable for $kind {
            fn to_phrase(&self) -> Phrase {
                $make(self.to_string())
            }
        })+
    };
}
variables!(Phrase::verbatim: str, String, Cow<'_, str>, Rc<str>, char);
variables!(Phrase::number: u8, u16, u32, u64, usize, i32, i64, f64);

/// For the library's functions that promise a `&'static str`.
pub(crate) fn english_text(message: &Phrase) -> &'static str {
    message.id().and_then(english::plain_text).expect("the message is one line of plain text")
}

/// Whole sentences, one after another.
pub(crate) fn sentences(parts: impl IntoIterator<Item = Phrase>) -> Phrase {
    Phrase::joined(parts, phrase!("between-sentences"))
}

/// Like "a, b, c".
pub(crate) fn with_commas(items: impl IntoIterator<Item = impl Variable>) -> Phrase {
    Phrase::joined(items, phrase!("between-items"))
}

/// Like "a, b and c".
pub(crate) fn listed(items: impl IntoIterator<Item = impl Variable>) -> Phrase {
    let items: Vec<Phrase> = items.into_iter().map(|item| item.to_phrase()).collect();
    match items.as_slice() {
        [others @ .., last] if !others.is_empty() => phrase!("list-and", others = with_commas(others), last = last),
        _ => with_commas(items),
    }
}

/// A user's text in quotes, cut short and with control characters made harmless.
pub(crate) fn quoted(text: &str) -> Phrase {
    let shown = text.chars().take(LONGEST_QUOTE).map(|c| if c.is_control() { ' ' } else { c });
    let more = text.chars().nth(LONGEST_QUOTE).map(|_| '…');
    phrase!("quoted", text = shown.chain(more).collect::<String>())
}

#[cfg(test)]
#[test]
fn a_phrase_from_another_thread_cannot_be_nested_without_end() {
    let nested = |depth| (1..depth).fold(Phrase::verbatim("x"), |inner, _| phrase!("quoted", text = inner));
    let sent = |phrase: &Phrase| serde_json::from_value::<Phrase>(serde_json::to_value(phrase).unwrap()).ok();
    assert_eq!(sent(&nested(DEEPEST + 1)), None);
    assert_eq!(sent(&nested(DEEPEST)), Some(nested(DEEPEST)));
}

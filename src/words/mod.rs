//! All that Paretour says, in any language. The words themselves are in the Fluent files under `locales/`.
//!
//! Code names a message with [`phrase!`], and gets a [`Phrase`]: something to say, which has no language yet. It can be
//! kept, or sent from a worker. It is put into words when it is printed, in the language that is being
//! [spoken](Language::speak). That is English, unless the page has asked for another.

pub(crate) mod digits;
mod english;
mod language;
mod number_style;
pub(crate) mod numbers;
#[cfg(any(test, feature = "web"))]
pub(crate) mod outline;
mod phrases;
#[cfg(any(test, feature = "web"))]
pub(crate) mod pseudo;

#[cfg(any(test, feature = "web"))]
pub(crate) use english::english_source;
#[cfg(any(test, feature = "web"))]
pub(crate) use language::Language;
pub(crate) use language::{in_english, speak_of};
pub(crate) use phrases::{Phrase, Variable, english_text, listed, quoted, sentences, with_commas};

/// The message with this id, and its variables: `phrase!("tours-found", count = 3)`. Without variables it is a constant.
macro_rules! phrase {
    ($id:literal) => {
        $crate::words::Phrase::message($id)
    };
    ($id:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::words::Phrase::message_with($id, [$((stringify!($name), $crate::words::Variable::to_phrase(&$value))),+])
    };
}
pub(crate) use phrase;

/// The same as a `String` in the language that is being spoken. It is for text that is drawn at once, and not kept.
macro_rules! say {
    ($($message:tt)+) => {
        $crate::words::phrase!($($message)+).to_string()
    };
}
pub(crate) use say;

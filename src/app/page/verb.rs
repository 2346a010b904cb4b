//! Where the markup's words become messages. A button names its action in `data-do`, and a field in `data-set`. An action
//! is a verb, and perhaps a space and its object.

use super::message::Message;
use super::operation::Operation;
use crate::Error;
use crate::error::Noun;
use crate::text::typed_number;
use std::fmt::Display;
use std::str::FromStr;

/// What the controls of one folder can do. It prints as the markup has it.
pub(crate) trait Verb: Copy + Display + FromStr {
    fn message(self, input: Input) -> Result<Message, Error>;

    /// The action that does this to `object`.
    fn on(self, object: impl Display) -> Action {
        Action(format!("{self} {object}"))
    }

    /// `None` if the operation has none of these verbs.
    fn interpret(operation: &Operation) -> Option<Result<Message, Error>> {
        let (verb, object) = split(&operation.action);
        let verb: Self = verb.parse().ok()?;
        Some(verb.message(Input { object, value: &operation.value }))
    }
}

/// It can be made only from a verb.
#[derive(Clone, Debug)]
pub(crate) struct Action(String);

impl<V: Verb> From<V> for Action {
    fn from(verb: V) -> Self {
        Self(verb.to_string())
    }
}

impl Display for Action {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// What comes with a verb.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub object: &'a str,
    /// The control's own value. A ticked box has one, and a box that is not has none.
    pub value: &'a str,
}

impl<'a> Input<'a> {
    pub fn is_ticked(self) -> bool {
        !self.value.is_empty()
    }

    pub fn text(self) -> String {
        self.value.into()
    }

    pub fn number(self) -> Result<f64, Error> {
        typed_number(self.value)
    }

    /// For an object of two words.
    pub fn objects(self) -> (&'a str, &'a str) {
        split(self.object)
    }
}

fn split(words: &str) -> (&str, &str) {
    words.split_once(' ').unwrap_or((words, ""))
}

pub(crate) fn index(text: &str) -> Result<usize, Error> {
    text.parse().map_err(|_| Error::unknown(Noun::Choice, text, &[]))
}

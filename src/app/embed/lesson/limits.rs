//! How long each list and text in a lesson's file may be. Each is checked before it is read.

use crate::Error;
use crate::formats::json::Field;
use crate::words::{Phrase, phrase};
use std::ops::RangeInclusive;

pub(crate) const STEPS: RangeInclusive<usize> = 1..=20;
pub(crate) const CHOICES: RangeInclusive<usize> = 2..=8;
pub(crate) const WRONG_ANSWERS: RangeInclusive<usize> = 0..=100;
pub(crate) const ROWS: RangeInclusive<usize> = 0..=1000;
pub(crate) const COLUMNS: RangeInclusive<usize> = 0..=50;
pub(crate) const MOST_CELLS: usize = 20_000;
pub(crate) const MOST_WORDS: usize = 100;
const MOST_LINK_KEYS: usize = 100;
/// A pile of days holds no more.
pub(crate) const DAYS: RangeInclusive<f64> = 1.0..=100_000.0;

/// The kinds of text, by how long they may be.
#[derive(Clone, Copy)]
pub(crate) enum Length {
    /// A title, a unit, a language tag, or one of the page's words.
    Label,
    Cell,
    Passage,
    /// It may carry an instance.
    Link,
}

impl Length {
    fn most_characters(self) -> usize {
        match self {
            Self::Label => 500,
            Self::Cell => 2000,
            Self::Passage => 20_000,
            Self::Link => 1_100_000,
        }
    }
}

/// What a limit counts. It chooses the variant of a message about limits.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Counted {
    Bytes,
    Cells,
    Characters,
    Choices,
    Columns,
    Keys,
    Rows,
    Steps,
    Words,
    WrongAnswers,
}

impl Counted {
    fn give_at_most(self, most: usize) -> Phrase {
        phrase!("lesson-file-give-at-most", most = most, things = <&str>::from(self))
    }
}

pub(crate) fn text<'a>(field: &Field<'a>, length: Length) -> Result<&'a str, Error> {
    let text = field.text()?;
    at_most(length.most_characters(), text.chars().count(), Counted::Characters)
        .map_err(|error| field.locate(error))?;
    Ok(text)
}

/// The part of a link after `#`. A whole address may be given.
pub(crate) fn link<'a>(field: &Field<'a>) -> Result<&'a str, Error> {
    let fragment = text(field, Length::Link)?.rsplit('#').next().unwrap_or_default();
    at_most(MOST_LINK_KEYS, fragment.split('&').count(), Counted::Keys).map_err(|error| field.locate(error))?;
    Ok(fragment)
}

/// The items of a list of `things`.
pub(crate) fn items<'a>(
    list: &'a Field,
    allowed: RangeInclusive<usize>,
    things: Counted,
) -> Result<impl Iterator<Item = Field<'a>>, Error> {
    let items = list.items()?;
    match (*allowed.start(), *allowed.end()) {
        _ if allowed.contains(&items.len()) => Ok(items),
        (0, most) => Err(list.unexpected(things.give_at_most(most))),
        (least, most) => Err(list.unexpected(phrase!(
            "lesson-file-give-between",
            least = least,
            most = most,
            things = <&str>::from(things)
        ))),
    }
}

pub(crate) fn at_most(most: usize, count: usize, things: Counted) -> Result<(), Error> {
    if count > most {
        let cause = phrase!("lesson-file-too-many", count = count, things = <&str>::from(things));
        return Err(Error::new(cause).mend(things.give_at_most(most)));
    }
    Ok(())
}

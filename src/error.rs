//! The one error type: where, what, and how to mend it.

use crate::mend::Mend;
use crate::remedy::{self, Remedy};
use crate::words::{self, Phrase, Variable, phrase, sentences, with_commas};
use std::fmt;

/// With more names than this, one that is suggested stands alone.
const MOST_CHOICES_BESIDE_A_GUESS: usize = 8;

/// Input that cannot be used. Its text names the place, the cause and, where there is one, the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    account: Box<Account>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Account {
    /// The widest comes first.
    places: Vec<Phrase>,
    /// A clause, without a capital and a full stop.
    cause: Phrase,
    /// Whole sentences.
    mend: Mend,
}

/// What sort of thing is wrong. Match on this, because an error's words may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text or bytes do not follow their format, such as broken JSON, or a word in place of a number.
    Malformed,
    /// Something that is needed is not there, such as a field, a column or a road.
    Missing,
    /// A name is none of those that exist, such as an algorithm's or a field's.
    UnknownName,
    /// The input can be read in more than one way, or says one thing twice.
    Ambiguous,
    /// A number is not among those that are allowed.
    OutOfRange,
    /// The input is beyond a limit of size: Paretour's, or an algorithm's.
    TooLarge,
    /// The input may be sound, but it is of a format, version or problem that Paretour does not take.
    Unsupported,
    /// Its parts do not go together, such as a window that closes before it opens, or it is wrong in some other way.
    Invalid,
}

impl Error {
    /// What sort of thing is wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Other ways to read a file that was refused, the likeliest to help first. Most errors have none.
    pub fn remedies(&self) -> &[Remedy] {
        &self.account.mend.remedies
    }

    pub(crate) fn of_kind(kind: ErrorKind, cause: Phrase) -> Self {
        Self { kind, account: Box::new(Account { cause, ..Account::default() }) }
    }

    /// One that is [`ErrorKind::Invalid`]. Each other kind has a function of its name.
    pub(crate) fn new(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::Invalid, cause)
    }

    pub(crate) fn malformed(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::Malformed, cause)
    }

    pub(crate) fn missing(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::Missing, cause)
    }

    pub(crate) fn ambiguous(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::Ambiguous, cause)
    }

    pub(crate) fn out_of_range(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::OutOfRange, cause)
    }

    pub(crate) fn too_large(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::TooLarge, cause)
    }

    pub(crate) fn unsupported(cause: Phrase) -> Self {
        Self::of_kind(ErrorKind::Unsupported, cause)
    }

    /// Adds a place in front of those named so far, so callers can widen it: `line 3, column "x"`.
    pub(crate) fn at(mut self, place: Phrase) -> Self {
        self.account.places.insert(0, place);
        self
    }

    /// The same for a place that is a name in code or in a file, such as a field's.
    pub(crate) fn at_name(self, name: impl Into<String>) -> Self {
        self.at(Phrase::verbatim(name))
    }

    /// Names this place instead of those named so far.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn only_at(mut self, place: Phrase) -> Self {
        self.account.places = vec![place];
        self
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.at(phrase!("place-line", line = line))
    }

    pub(crate) fn mend(mut self, mend: impl Into<Mend>) -> Self {
        self.account.mend = mend.into();
        self
    }

    /// Adds remedies after those that it has.
    pub(crate) fn with_remedies(mut self, more: impl IntoIterator<Item = Remedy>) -> Self {
        self.account.mend.remedies = remedy::distinct(self.remedies().iter().copied().chain(more));
        self
    }

    /// What the page says of it, in any language. It has no flag, and starts as its place or cause does.
    pub(crate) fn phrase(&self) -> Phrase {
        self.with_its_flags().without_flags()
    }

    fn with_its_flags(&self) -> Phrase {
        let Account { places, cause, mend } = &*self.account;
        let what = match with_commas(places) {
            place if place.is_nothing() => phrase!("error", cause = cause),
            place => phrase!("error-at", place = place, cause = cause),
        };
        sentences([what, mend.words.clone()])
    }

    /// A word that is none of the `known` ones; suggests the nearest.
    pub(crate) fn unknown(kind: Noun, word: &str, known: &[&str]) -> Self {
        let cause = phrase!("unknown-name", kind = <&str>::from(kind), name = words::quoted(word));
        let choices = with_commas(known);
        Self::of_kind(ErrorKind::UnknownName, cause).mend(match nearest(word, known).map(words::quoted) {
            Some(name) if known.len() <= MOST_CHOICES_BESIDE_A_GUESS => {
                phrase!("unknown-name-guess-among", name = name, choices = choices)
            }
            Some(name) => phrase!("unknown-name-guess", name = name),
            None if known.is_empty() => phrase!("unknown-name-no-choices"),
            None => phrase!("unknown-name-choices", choices = choices),
        })
    }
}

/// What an unknown name was meant to name. The message `unknown-name` has a variant for each.
#[derive(Clone, Copy, Debug, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) enum Noun {
    Activity,
    Algorithm,
    /// One of those that the page's own markup offers.
    Choice,
    Control,
    Distribution,
    Field,
    Goal,
    Instance,
    Key,
    Layer,
    Lesson,
    Measure,
    Metric,
    Panel,
    Parameter,
    Part,
    Problem,
    Role,
    Rounding,
    Rule,
    ServiceType,
    Setting,
    Starter,
    Swap,
    Switch,
    Task,
    Theme,
    TimeUnit,
    Trail,
    Unit,
    Word,
}

/// In English, with the command line's flags.
impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.with_its_flags().in_english())
    }
}

impl Variable for Error {
    fn to_phrase(&self) -> Phrase {
        self.phrase()
    }
}

impl std::error::Error for Error {}

/// The known word that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let word: String = word.chars().take(40).map(|c| c.to_ascii_lowercase()).collect();
    let distances = known.iter().map(|name| (strsim::osa_distance(&word, &name.to_ascii_lowercase()), *name));
    distances.filter(|(distance, name)| *distance <= name.len() / 3).min().map(|(_, name)| name)
}

/// The text's characters, with a space for each control character.
pub(crate) fn printable(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|c| if c.is_control() { ' ' } else { c })
}

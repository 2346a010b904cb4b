//! One description of each parameter serves the library's structs, the command line, links and the page's form.

use crate::Error;
use crate::words::{Phrase, phrase};

/// A numeric setting of an algorithm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in JSON, links and `--set`.
    pub name: &'static str,
    /// The paper's symbol, if it has one.
    pub symbol: &'static str,
    /// What it does, in a few words of English.
    pub help: &'static str,
    /// The value when none is given.
    pub default: f64,
    /// The least value allowed.
    pub min: f64,
    /// The greatest value allowed.
    pub max: f64,
    /// Whether it must be a whole number.
    pub whole: bool,
    pub(crate) words: &'static ParameterWords,
}

/// They stand behind a reference, so that a [`Parameter`] is `Copy`.
#[derive(Debug, PartialEq)]
pub(crate) struct ParameterWords {
    pub name: Phrase,
    pub help: Phrase,
}

impl Parameter {
    /// What people call it within a sentence, like "ants per round".
    pub(crate) fn name_in_words(&self) -> Phrase {
        self.words.name.clone()
    }

    /// The label of its field.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn title(&self) -> Phrase {
        self.name_in_words().capitalised()
    }

    /// Its [help](Self::help), in any language.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn about(&self) -> Phrase {
        self.words.help.clone()
    }

    pub(crate) fn check(&self, value: f64) -> Result<f64, Error> {
        if (self.min..=self.max).contains(&value) && (!self.whole || value.fract() == 0.0) {
            return Ok(value);
        }
        let mend = if self.whole {
            phrase!("setting-use-whole-number", least = self.min, most = self.max)
        } else {
            phrase!("setting-use-number", least = self.min, most = self.max)
        };
        Err(not_allowed(self.name, value).mend(mend))
    }
}

/// The error for a setting whose value is out of its range.
pub(crate) fn not_allowed(name: &str, value: f64) -> Error {
    Error::out_of_range(phrase!("setting-not-allowed", value = value)).at_name(name)
}

/// Declares a documented parameter struct with its defaults, its table of [`Parameter`]s and its check.
///
/// Each field has its default, its range, the paper's symbol, and the phrases for its name and its help.
macro_rules! parameters {
    ($(#[$doc:meta])* $name:ident {
        $(
            $(#[$field_doc:meta])*
            $field:ident: $kind:ident = $default:expr, $min:expr => $max:expr, $symbol:literal,
                $name_in_words:expr, $help:expr;
        )*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$field_doc])* #[doc = $symbol] pub $field: $kind,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $name {
            pub(crate) fn table() -> &'static [$crate::solvers::parameters::Parameter] {
                use $crate::solvers::parameters::{Parameter, ParameterWords};

                static TABLE: std::sync::LazyLock<Vec<Parameter>> = std::sync::LazyLock::new(|| vec![$(
                    Parameter {
                        name: stringify!($field),
                        symbol: $symbol,
                        help: $crate::words::english_text(&$help),
                        default: $default as f64,
                        min: $min as f64,
                        max: $max as f64,
                        whole: stringify!($kind) == "u32",
                        words: const { &ParameterWords { name: $name_in_words, help: $help } },
                    },
                )*]);
                &TABLE
            }

            /// Fills every field from `value`, which is asked by name.
            pub(crate) fn from_values(value: &dyn Fn(&str) -> f64) -> Self {
                Self { $($field: value(stringify!($field)) as $kind,)* }
            }

            pub(crate) fn check(&self) -> Result<(), $crate::Error> {
                let values = [$(f64::from(self.$field),)*];
                Self::table().iter().zip(values).try_for_each(|(parameter, value)| parameter.check(value).map(drop))
            }
        }
    };
}
pub(crate) use parameters;

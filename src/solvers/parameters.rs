//! One description of each parameter serves the library's structs, the command line, links and the page's form.

use crate::Error;

/// A numeric setting of an algorithm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in JSON, links and `--set`.
    pub name: &'static str,
    /// The paper's symbol, if it has one.
    pub symbol: &'static str,
    /// What it does, in a phrase.
    pub help: &'static str,
    /// The value when none is given.
    pub default: f64,
    /// The least value allowed.
    pub min: f64,
    /// The greatest value allowed.
    pub max: f64,
    /// Whether it must be a whole number.
    pub whole: bool,
}

impl Parameter {
    pub(crate) fn check(&self, value: f64) -> Result<f64, Error> {
        if (self.min..=self.max).contains(&value) && (!self.whole || value.fract() == 0.0) {
            return Ok(value);
        }
        let kind = if self.whole { "a whole number" } else { "a number" };
        let error = Error::out_of_range(format!("{value} is not allowed")).at(self.name);
        Err(error.mend(format!("Use {kind} from {} to {}.", self.min, self.max)))
    }
}

/// Declares a documented parameter struct with its defaults, its table of [`Parameter`]s and its check.
macro_rules! parameters {
    ($(#[$doc:meta])* $name:ident {
        $($field:ident: $kind:ident = $default:expr, $min:expr => $max:expr, $symbol:literal, $help:literal;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $(#[doc = concat!($help, ". ", $symbol)] pub $field: $kind,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $name {
            pub(crate) const TABLE: &[$crate::solvers::parameters::Parameter] = &[$(
                $crate::solvers::parameters::Parameter {
                    name: stringify!($field),
                    symbol: $symbol,
                    help: $help,
                    default: $default as f64,
                    min: $min as f64,
                    max: $max as f64,
                    whole: matches!(stringify!($kind).as_bytes(), b"u32"),
                },
            )*];

            /// Fills every field from `value`, which is asked by name.
            pub(crate) fn from_values(value: &dyn Fn(&str) -> f64) -> Self {
                Self { $($field: value(stringify!($field)) as $kind,)* }
            }

            pub(crate) fn check(&self) -> Result<(), $crate::Error> {
                let values = [$(f64::from(self.$field),)*];
                Self::TABLE.iter().zip(values).try_for_each(|(parameter, value)| parameter.check(value).map(drop))
            }
        }
    };
}
pub(crate) use parameters;

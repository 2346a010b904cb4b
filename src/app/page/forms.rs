//! Fields whose text waits for a button.

use super::message::Sendable;
use crate::Error;
use crate::text::typed_number;
use crate::words::numbers::for_field;
use crate::words::{Phrase, phrase};
use std::collections::BTreeMap;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Field {
    Pasted,
    ImportKeep,
    ImportUncertainty,
    ImportSpeed,
    ImportDecimal,
    ImportEncoding,
    ImportTimeUnit,
    ImportDegrees,
    ImportRounding,
    GenerateKind,
    GenerateProjects,
    GenerateCustomers,
    GenerateWindows,
    GenerateMin,
    GenerateMax,
    GenerateSeed,
    Rival,
    StudyRuns,
    StudyEvaluations,
    StudySeed,
}

impl Field {
    fn at_first(self) -> &'static str {
        match self {
            Self::GenerateKind => "tours",
            Self::GenerateProjects => "16",
            Self::GenerateCustomers => "25",
            Self::GenerateWindows => "0.3",
            Self::GenerateMin => "0",
            Self::GenerateMax => "20",
            Self::GenerateSeed | Self::StudySeed => "1",
            Self::Rival => "spsa",
            Self::StudyRuns => "10",
            Self::StudyEvaluations => "15000000",
            _ => "",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FormMessage(pub Field, pub String);

impl Sendable for FormMessage {}

#[derive(Clone, Default)]
pub(crate) struct Forms {
    typed: BTreeMap<Field, String>,
}

impl Forms {
    pub fn text(&self, field: Field) -> &str {
        self.typed.get(&field).map_or(field.at_first(), String::as_str)
    }

    /// What was typed stays as it is, and the page's own numbers follow the language.
    pub fn shown(&self, field: Field) -> String {
        self.typed.get(&field).cloned().unwrap_or_else(|| for_field(field.at_first()))
    }

    /// The number in a field, or `None` if it is empty. An error calls it `what`.
    pub fn optional_number(&self, field: Field, what: Phrase) -> Result<Option<f64>, Error> {
        match self.text(field).trim() {
            "" => Ok(None),
            text => typed_number(text).map(Some).map_err(|error| error.at(what)),
        }
    }

    pub fn number(&self, field: Field, what: Phrase) -> Result<f64, Error> {
        self.optional_number(field, what.clone())?
            .ok_or_else(|| Error::new(phrase!("field-empty")).at(what).mend(phrase!("field-empty-mend")))
    }

    pub fn count(&self, field: Field, what: Phrase) -> Result<usize, Error> {
        let value = self.number(field, what.clone())?;
        if value < 0.0 || value.fract() != 0.0 {
            return Err(Error::new(phrase!("field-no-count", value = value))
                .at(what)
                .mend(phrase!("field-no-count-mend")));
        }
        Ok(value as usize)
    }

    pub fn update(&mut self, FormMessage(field, text): FormMessage) {
        self.typed.insert(field, text);
    }
}

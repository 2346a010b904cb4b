//! What the user has said about how to read one file.

use crate::Error;
use crate::app::document::typed;
use crate::app::page::forms::{Field, FormMessage, Forms};
use crate::app::page::turn::Turn;
use crate::formats::{ColumnChoice, Options, Swap};
use crate::portfolio::Goal;
use crate::remedy::Remedy;
use crate::words::phrase;

const FIELDS: [Field; 8] = [
    Field::ImportKeep,
    Field::ImportUncertainty,
    Field::ImportSpeed,
    Field::ImportDecimal,
    Field::ImportEncoding,
    Field::ImportTimeUnit,
    Field::ImportDegrees,
    Field::ImportRounding,
];
/// The choices of the field for what x and y are.
const DEGREES: &str = "degrees";
const METRES: &str = "metres";

#[derive(Clone, Default)]
pub(super) struct ReadingOptions {
    fields: Forms,
    columns: Vec<ColumnChoice>,
    swap: Option<Swap>,
    mirror: bool,
    hidden_rows: bool,
    /// Empty until the user has changed one.
    pub goals: Vec<Goal>,
    pub budget: Option<f64>,
}

impl ReadingOptions {
    /// The same with the fields as they now stand.
    pub fn with_fields(&self, forms: &Forms) -> Self {
        let mut reading_options = self.clone();
        for field in FIELDS {
            reading_options.set(field, forms.text(field));
        }
        reading_options
    }

    pub fn fill_in_fields(&self, turn: &mut Turn) {
        for field in FIELDS {
            turn.send(FormMessage(field, self.fields.text(field).into()));
        }
    }

    fn set(&mut self, field: Field, text: &str) {
        self.fields.update(FormMessage(field, text.into()));
    }

    pub fn choose(&mut self, choice: ColumnChoice) {
        choice.replace_in(&mut self.columns);
    }

    pub fn take(&mut self, remedy: Remedy) {
        match remedy {
            Remedy::TimeUnit(unit) => self.set(Field::ImportTimeUnit, unit.into()),
            Remedy::Degrees => self.set(Field::ImportDegrees, DEGREES),
            Remedy::Metres => self.set(Field::ImportDegrees, METRES),
            Remedy::Swap(swap) => self.swap = Some(swap),
            Remedy::Mirror => self.mirror = true,
            Remedy::HiddenRows => self.hidden_rows = true,
            Remedy::DecimalPoint => self.set(Field::ImportDecimal, "."),
            Remedy::DecimalComma => self.set(Field::ImportDecimal, ","),
            Remedy::TravelInSeconds(_)
            | Remedy::ServiceInHours(_)
            | Remedy::ServiceColumn(_)
            | Remedy::WindowColumn(_) => {
                let mut options = Options::default();
                options.apply(remedy);
                options.columns.into_iter().for_each(|choice| self.choose(choice));
            }
        }
    }

    fn chosen(&self, field: Field) -> Option<&str> {
        Some(self.fields.text(field).trim()).filter(|text| !text.is_empty())
    }

    pub fn encoding(&self) -> Option<&str> {
        self.chosen(Field::ImportEncoding)
    }

    pub fn options(&self, name: &str) -> Result<Options, Error> {
        let speed = self.chosen(Field::ImportSpeed).map(typed::speed);
        let keep_first =
            self.chosen(Field::ImportKeep).map(|_| self.fields.count(Field::ImportKeep, phrase!("opening-field-keep")));
        let options = Options {
            name: name.into(),
            speed: speed.transpose().map_err(|error| error.at(phrase!("opening-field-speed")))?,
            keep_first: keep_first.transpose()?,
            uncertainty: self.fields.optional_number(Field::ImportUncertainty, phrase!("opening-field-uncertainty"))?,
            traffic: None,
            columns: self.columns.clone(),
            encoding: self.encoding().map(str::to_owned),
            decimal: self.fields.text(Field::ImportDecimal).chars().next(),
            time_unit: self.chosen(Field::ImportTimeUnit).map(str::parse).transpose()?,
            degrees: self.chosen(Field::ImportDegrees) == Some(DEGREES),
            metres: self.chosen(Field::ImportDegrees) == Some(METRES),
            rounding: self.chosen(Field::ImportRounding).map(str::parse).transpose()?,
            swap: self.swap,
            mirror: self.mirror,
            hidden_rows: self.hidden_rows,
            goals: self.goals.clone(),
            budget: self.budget,
        };
        options.check()?;
        Ok(options)
    }
}

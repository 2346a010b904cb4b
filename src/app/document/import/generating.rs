//! Generating an instance from the fields for that.

use crate::any_instance::ProblemKind;
use crate::app::page::forms::{Field, Forms};
use crate::error::Noun;
use crate::run::Settings;
use crate::text::named;
use crate::words::phrase;
use crate::{AnyInstance, Error, portfolio, tsptw};

/// The one that is chosen in the menu.
pub(crate) fn problem_to_generate(forms: &Forms) -> ProblemKind {
    named(Noun::Problem, forms.text(Field::GenerateKind)).unwrap_or_default()
}

pub(super) fn generate(forms: &Forms) -> Result<AnyInstance, Error> {
    let seed = Settings::seed_from(forms.number(Field::GenerateSeed, phrase!("opening-field-seed"))?)?;
    match problem_to_generate(forms) {
        ProblemKind::Tours => recipe_of_day(forms, seed)?.generate().map(AnyInstance::from),
        ProblemKind::Portfolio => {
            let projects = forms.count(Field::GenerateProjects, phrase!("opening-field-projects"))?;
            portfolio::Recipe { projects, seed }.generate().map(AnyInstance::from)
        }
    }
}

fn recipe_of_day(forms: &Forms, seed: u32) -> Result<tsptw::Recipe, Error> {
    Ok(tsptw::Recipe {
        customers: forms.count(Field::GenerateCustomers, phrase!("opening-field-customers"))?,
        window_probability: forms.number(Field::GenerateWindows, phrase!("opening-field-windows"))?,
        service_min: forms.number(Field::GenerateMin, phrase!("opening-field-shortest"))?,
        service_max: forms.number(Field::GenerateMax, phrase!("opening-field-longest"))?,
        seed,
    })
}

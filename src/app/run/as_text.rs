//! Tours and solvers, as they are typed into a field or written in a link.

use crate::Error;
use crate::error::quoted;
use crate::run::Settings;
use crate::text::number_in_link;
use crate::tsptw::{Instance, Tour};

pub(crate) fn read_tour(text: &str, instance: &Instance) -> Result<Tour, Error> {
    let tour = read_customers(text)?;
    instance.check_tour(&tour)?;
    instance.check_roads(&tour)?;
    Ok(tour)
}

pub(crate) fn read_customers(text: &str) -> Result<Tour, Error> {
    let wrong = |word: &str| {
        Error::new(format!("{} is not a customer's number", quoted(word))).mend("Write the tour like 3,1,2.")
    };
    let words = text.split([',', ' ']).filter(|word| !word.is_empty());
    words.map(|word| word.parse().map_err(|_| wrong(word))).collect()
}

pub(crate) fn read_rival(text: &str) -> Result<Settings, Error> {
    let settings = read_solver(text)?;
    if settings.algorithm.enumerates() {
        return Err(Error::new("enumeration has no budget, so it cannot race"));
    }
    Ok(settings)
}

/// An algorithm with its changed parameters, like `spsa,cooling:0.8`.
pub(crate) fn read_solver(text: &str) -> Result<Settings, Error> {
    let mut parts = text.split(',').map(str::trim).filter(|part| !part.is_empty());
    let mut settings = Settings::new(parts.next().unwrap_or_default().parse()?);
    for part in parts {
        let wrong = || Error::new(format!("{} has no value", quoted(part))).mend("Write it like archive_sample:100.");
        let (name, value) = part.split_once([':', '=']).ok_or_else(wrong)?;
        settings.set(name.trim(), number_in_link(value)?)?;
    }
    Ok(settings)
}

//! Tours and solvers, as they are typed into a field or written in a link.

use crate::Error;
use crate::run::Settings;
use crate::text::number_in_link;
use crate::tsptw::{Instance, Tour};
use crate::words::{phrase, quoted};

pub(crate) fn read_tour(text: &str, instance: &Instance) -> Result<Tour, Error> {
    let tour = read_customers(text)?;
    instance.check_tour(&tour)?;
    instance.check_roads(&tour)?;
    Ok(tour)
}

pub(crate) fn read_customers(text: &str) -> Result<Tour, Error> {
    let wrong = |word: &str| {
        Error::new(phrase!("run-not-a-customer", text = quoted(word))).mend(phrase!("run-not-a-customer-mend"))
    };
    let words = text.split([',', ' ']).filter(|word| !word.is_empty());
    words.map(|word| word.parse().map_err(|_| wrong(word))).collect()
}

pub(crate) fn read_rival(text: &str) -> Result<Settings, Error> {
    let settings = read_solver(text)?;
    if settings.algorithm.enumerates() {
        return Err(Error::new(phrase!("run-enumeration-cannot-race")));
    }
    Ok(settings)
}

/// An algorithm with its changed parameters, like `spsa,cooling:0.8`.
pub(crate) fn read_solver(text: &str) -> Result<Settings, Error> {
    let mut parts = text.split(',').map(str::trim).filter(|part| !part.is_empty());
    let mut settings = Settings::new(parts.next().unwrap_or_default().parse()?);
    for part in parts {
        let wrong = || {
            let cause = phrase!("run-parameter-without-value", text = quoted(part));
            Error::new(cause).mend(phrase!("run-parameter-without-value-mend"))
        };
        let (name, value) = part.split_once([':', '=']).ok_or_else(wrong)?;
        settings.set(name.trim(), number_in_link(value)?)?;
    }
    Ok(settings)
}

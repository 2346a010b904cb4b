//! Reading the value of one of a link's keys.

use crate::AnyInstance;
use crate::Error;
use crate::app::page::limits;
use crate::app::page::view::View;
use crate::app::run::as_text::{read_customers, read_rival, read_solver};
use crate::app::run::next_run::{MOST_RIVALS, NextRun};
use crate::error::Noun;
use crate::run::{Budget, Settings};
use crate::text::{named, number_in_link};
use crate::tsptw::{Instance, Tour};
use crate::views::chart::Ranges;
use crate::words::{phrase, quoted};
use enumset::{EnumSet, EnumSetType};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use strum::VariantArray;

const MOST_VIEWS: usize = 4;

pub(super) fn read_switch(text: &str) -> Result<bool, Error> {
    match text.trim().to_ascii_lowercase().as_str() {
        "" | "1" | "true" => Ok(true),
        "0" | "false" => Ok(false),
        _ => Err(Error::unknown(Noun::Switch, text, &["0", "1", "false", "true"])),
    }
}

pub(super) fn read_set<T: VariantArray + EnumSetType + Into<&'static str>>(
    kind: Noun,
    text: &str,
) -> Result<EnumSet<T>, Error> {
    text.split(',').filter(|name| !name.is_empty()).map(|name| named::<T>(kind, name)).collect()
}

pub(super) fn read_views(text: &str) -> Result<EnumSet<View>, Error> {
    let views: EnumSet<View> = read_set(Noun::Panel, text)?;
    match views.len() {
        1..=MOST_VIEWS => Ok(views),
        count => Err(Error::new(phrase!("sharing-view-count", count = count)).mend(phrase!("sharing-view-count-mend"))),
    }
}

/// The first stops of a tour.
pub(super) fn read_beginning(text: &str, instance: &Instance) -> Result<Tour, Error> {
    let beginning = read_customers(text)?;
    let visited: BTreeSet<u16> = beginning.iter().copied().collect();
    let others = (1..=instance.customers() as u16).filter(|customer| !visited.contains(customer));
    instance.check_tour(&beginning.iter().copied().chain(others).collect::<Tour>())?;
    Ok(beginning)
}

/// A try whose road has since been closed is kept, for when that opens again.
pub(super) fn read_tries(text: &str, instance: &Instance) -> Result<Vec<Tour>, Error> {
    limits::LINK_TRIES.check(text.split(';').count())?;
    let tries = text.split(';').map(read_customers).collect::<Result<Vec<_>, _>>()?;
    tries.iter().try_for_each(|tour| instance.check_tour(tour))?;
    Ok(tries)
}

pub(super) fn read_amount(text: &str) -> Result<f64, Error> {
    match number_in_link(text)? {
        amount if amount >= 0.0 && amount.is_finite() => Ok(amount),
        amount => {
            let cause = phrase!("sharing-value-not-allowed", value = amount.to_string());
            Err(Error::new(cause).mend(phrase!("sharing-give-amount")))
        }
    }
}

pub(super) fn read_count(text: &str, allowed: RangeInclusive<usize>) -> Result<usize, Error> {
    text.trim().parse().ok().filter(|count| allowed.contains(count)).ok_or_else(|| {
        // A link has no marks between thousands.
        let [least, most] = [allowed.start(), allowed.end()].map(usize::to_string);
        let mend = phrase!("sharing-give-count", least = least, most = most);
        Error::new(phrase!("sharing-value-not-allowed", value = quoted(text))).mend(mend)
    })
}

pub(super) fn read_ranges(text: &str) -> Result<Ranges, Error> {
    let edges = text.splitn(5, ',').map(number_in_link).collect::<Result<Vec<_>, _>>()?;
    match edges[..] {
        [left, right, bottom, top] if left < right && bottom < top => Ok([[left, right], [bottom, top]]),
        _ => Err(Error::new(phrase!("sharing-bad-ranges")).mend(phrase!("sharing-bad-ranges-mend"))),
    }
}

/// A run's seed, its evaluations and its lanes, like `1;45000000;sp-aco;spsa,cooling:0.8`.
pub(super) fn read_earlier_run(text: &str, instance: &AnyInstance) -> Result<Vec<Settings>, Error> {
    let parts: Vec<&str> = text.splitn(4, ';').collect();
    let [seed, evaluations, lead, rivals @ ..] = &parts[..] else {
        return Err(Error::new(phrase!("sharing-bad-run")).mend(phrase!("sharing-bad-run-mend")));
    };
    let seed = Settings::seed_from(number_in_link(seed)?)?;
    let budget = Budget::evaluations(number_in_link(evaluations)?)?;
    let settings = read_solver(lead)?.with_seed(seed).with_budget(budget);
    settings.check(instance)?;
    Ok(NextRun { settings, rivals: read_rivals(&rivals.concat())?, ..NextRun::default() }.lanes())
}

pub(super) fn read_rivals(text: &str) -> Result<Vec<Settings>, Error> {
    let rivals = text.split(';').filter(|rival| !rival.is_empty());
    if rivals.clone().count() > MOST_RIVALS {
        return Err(Error::new(phrase!("sharing-too-many-rivals")));
    }
    rivals.map(read_rival).collect()
}

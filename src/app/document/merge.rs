//! Joining two tabs' changes to one instance.

use crate::AnyInstance;
use crate::portfolio::Portfolio;
use crate::tsptw::Instance;

/// `base` with both sides' changes, or `None` if they changed the same thing in different ways.
pub(crate) fn merge(base: &AnyInstance, ours: &AnyInstance, theirs: &AnyInstance) -> Option<AnyInstance> {
    let days = || merge_days(base.as_tours()?, ours.as_tours()?, theirs.as_tours()?).map(AnyInstance::from);
    let portfolios =
        || merge_portfolios(base.as_portfolio()?, ours.as_portfolio()?, theirs.as_portfolio()?).map(AnyInstance::from);
    either(base, ours, theirs).or_else(days).or_else(portfolios)
}

fn merge_portfolios(base: &Portfolio, ours: &Portfolio, theirs: &Portfolio) -> Option<Portfolio> {
    let merged = Portfolio {
        name: either(&base.name, &ours.name, &theirs.name)?,
        budget: either(&base.budget, &ours.budget, &theirs.budget)?,
        goals: merge_lists(&base.goals, &ours.goals, &theirs.goals)?,
        projects: merge_lists(&base.projects, &ours.projects, &theirs.projects)?,
    };
    // One side may have made a goal of an outcome that the other has removed.
    merged.validate().is_ok().then_some(merged)
}

/// Item by item; or as a whole, if either side has changed its length.
fn merge_lists<T: Clone + PartialEq>(base: &[T], ours: &[T], theirs: &[T]) -> Option<Vec<T>> {
    if ours.len() != base.len() || theirs.len() != base.len() {
        return either(&base, &ours, &theirs).map(<[T]>::to_vec);
    }
    (0..base.len()).map(|index| either(&base[index], &ours[index], &theirs[index])).collect()
}

fn merge_days(base: &Instance, ours: &Instance, theirs: &Instance) -> Option<Instance> {
    let has_same_places = |other: &Instance| other.places.len() == base.places.len() && other.nodes() == base.nodes();
    if !has_same_places(ours) || !has_same_places(theirs) {
        return None;
    }
    let place = |index: usize| either(&base.places[index], &ours.places[index], &theirs.places[index]);
    Some(Instance {
        name: either(&base.name, &ours.name, &theirs.name)?,
        places: (0..base.places.len()).map(place).collect::<Option<_>>()?,
        travel: either(&base.travel, &ours.travel, &theirs.travel)?,
        finish: either(&base.finish, &ours.finish, &theirs.finish)?,
        traffic: either(&base.traffic, &ours.traffic, &theirs.traffic)?,
        clock: either(&base.clock, &ours.clock, &theirs.clock)?,
    })
}

/// The side that changed the value, if only one did or both agree.
fn either<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> Option<T> {
    if ours == base {
        Some(theirs.clone())
    } else if theirs == base || theirs == ours {
        Some(ours.clone())
    } else {
        None
    }
}

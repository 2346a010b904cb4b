//! Random selections, and changes to them. All keep the budget.

use crate::Random;
use crate::portfolio::simulation::model::Model;
use crate::portfolio::simulation::subset::Subset;

/// How many projects are looked at in search of one that can take another's place.
const TRIES: usize = 8;

/// Takes projects in a random order while they fit, and stops at a random place in that order, as a blind ant does.
pub(super) fn random_subset<const R: usize>(model: &Model<R>, random: &mut Random) -> Subset {
    let mut order = model.affordable.to_vec();
    random.shuffle(&mut order);
    order.truncate(random.below(order.len() + 1));
    let mut chosen = model.nothing();
    take_what_fits(model, &mut chosen, order);
    chosen
}

/// Takes each of the `offered` projects in turn, if it is new and fits.
pub(super) fn take_what_fits<const R: usize>(model: &Model<R>, chosen: &mut Subset, offered: Vec<usize>) {
    let mut left = model.money_left(chosen);
    for project in offered {
        if model.prices[project] <= left && !chosen.has(project) {
            left -= model.prices[project];
            chosen.flip(project);
        }
    }
}

/// Takes or drops a random project. Half of the time another goes the other way.
pub(super) fn flip_or_swap<const R: usize>(model: &Model<R>, chosen: &mut Subset, random: &mut Random) {
    if model.affordable.is_empty() {
        return;
    }
    let project = model.affordable[random.below(model.affordable.len())];
    let is_swap = random.below(2) == 0;
    if chosen.has(project) {
        if is_swap {
            take_in_place_of(model, chosen, project, random);
        }
        chosen.flip(project);
    } else {
        if is_swap {
            drop_any(chosen, random);
        }
        make_room(model, chosen, model.prices[project], random);
        chosen.flip(project);
    }
}

/// Takes a project that will fit when `leaving` has gone, if one is soon found.
fn take_in_place_of<const R: usize>(model: &Model<R>, chosen: &mut Subset, leaving: usize, random: &mut Random) {
    let left = model.money_left(chosen) + model.prices[leaving];
    let mut tried = (0..TRIES).map(|_| model.affordable[random.below(model.affordable.len())]);
    if let Some(project) = tried.find(|&project| model.prices[project] <= left && !chosen.has(project)) {
        chosen.flip(project);
    }
}

/// Drops random projects until `price` is left.
fn make_room<const R: usize>(model: &Model<R>, chosen: &mut Subset, price: f64, random: &mut Random) {
    let mut left = model.money_left(chosen);
    while left < price
        && let Some(dropped) = drop_any(chosen, random)
    {
        left += model.prices[dropped];
    }
}

fn drop_any(chosen: &mut Subset, random: &mut Random) -> Option<usize> {
    let project = chosen.projects().nth(random.below(chosen.count()))?;
    chosen.flip(project);
    Some(project)
}

/// Keeps the projects that both parents have. Each that only one has is offered with a chance of a half.
pub(super) fn crossover<const R: usize>(model: &Model<R>, parents: [&Subset; 2], random: &mut Random) -> Subset {
    let [first, second] = parents;
    let mut child = model.nothing();
    first.shared_with(second).for_each(|project| child.flip(project));
    let disputed = first.projects().chain(second.projects()).filter(|&project| !child.has(project));
    let mut offered: Vec<usize> = disputed.filter(|_| random.below(2) == 0).collect();
    random.shuffle(&mut offered);
    take_what_fits(model, &mut child, offered);
    child
}

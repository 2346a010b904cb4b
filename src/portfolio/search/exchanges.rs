//! The neighbours of a selection: a few of its weakest projects go, and a few of the strongest others come.

use super::bearing::Bearing;
use super::forecast::{Forecast, Sums};
use super::front::Front;
use crate::Random;
use crate::pareto::{order_by, weigh};
use crate::portfolio::simulation::subset::Subset;

/// How far a visit looks.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    /// How many projects may go, and how many may come. At most 64.
    pub candidates: usize,
    /// How many of either do so at once.
    pub bundle: u32,
    /// A project's regret is multiplied by a random number from 1 to this, so that a later visit has other candidates.
    pub blur: f64,
}

/// Projects that go together, or come together.
#[derive(Clone, Copy)]
struct Bundle<const R: usize> {
    change: Sums<R>,
    /// A bit for each candidate.
    members: u64,
}

impl<const R: usize> Bundle<R> {
    fn apply(&self, candidates: &[usize], chosen: &mut Subset) {
        for (place, &project) in candidates.iter().enumerate() {
            if (self.members >> place) & 1 == 1 {
                chosen.flip(project);
            }
        }
    }
}

/// Offers `front` the neighbours of `chosen` that fit the budget. Returns how many selections were given a forecast.
pub(super) fn offer_neighbours<const R: usize>(
    forecast: &Forecast<R>,
    chosen: &Subset,
    bearing: &Bearing<R>,
    reach: Reach,
    front: &mut Front<R>,
    random: &mut Random,
) -> u64 {
    let sums = forecast.sums(chosen);
    let cost = weigh(&bearing.weights, &forecast.costs(&sums));
    // What it loses to take or drop a project, with the money that this takes or frees counted at its worth.
    let mut regrets = [Vec::new(), Vec::new()];
    for &project in forecast.model.affordable.iter() {
        let change = forecast.flip(chosen, project);
        let loss = weigh(&bearing.weights, &forecast.costs(&sums.plus(&change))) - cost;
        let regret = (loss + bearing.worth_of_money * change.price) * random.between(1.0, reach.blur);
        regrets[usize::from(chosen.has(project))].push((regret, project));
    }
    let [outsiders, insiders] = regrets.map(|regrets| least(regrets, reach.candidates));
    let coming = bundles(forecast, chosen, &outsiders, reach.bundle);
    let going = bundles(forecast, chosen, &insiders, reach.bundle);

    let mut evaluations = forecast.model.affordable.len() as u64;
    for gone in &going {
        let rest = sums.plus(&gone.change);
        for come in coming.iter().take_while(|come| rest.price + come.change.price <= forecast.model.budget) {
            evaluations += 1;
            front.offer(forecast.costs(&rest.plus(&come.change)), || {
                let mut neighbour = chosen.clone();
                gone.apply(&insiders, &mut neighbour);
                come.apply(&outsiders, &mut neighbour);
                neighbour
            });
        }
    }
    evaluations
}

/// Up to `count` projects with the least regret, by rising number.
fn least(mut regrets: Vec<(f64, usize)>, count: usize) -> Vec<usize> {
    if regrets.len() > count {
        regrets.select_nth_unstable_by(count, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    }
    let mut projects: Vec<usize> = regrets.into_iter().take(count).map(|(_, project)| project).collect();
    projects.sort_unstable();
    projects
}

/// Every set of up to `largest` of the `candidates`, the empty one too, by what it adds to the price.
fn bundles<const R: usize>(
    forecast: &Forecast<R>,
    chosen: &Subset,
    candidates: &[usize],
    largest: u32,
) -> Vec<Bundle<R>> {
    let mut bundles = vec![Bundle { change: Sums::ZERO, members: 0 }];
    for (place, &project) in candidates.iter().enumerate() {
        let change = forecast.flip(chosen, project);
        for index in 0..bundles.len() {
            let mut bundle = bundles[index];
            if bundle.members.count_ones() < largest {
                bundle.change = bundle.change.plus(&change);
                bundle.members |= 1 << place;
                bundles.push(bundle);
            }
        }
    }
    order_by(bundles.len(), |index| bundles[index].change.price).into_iter().map(|index| bundles[index]).collect()
}

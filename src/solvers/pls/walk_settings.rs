//! What the next walk will be: where it starts, what it aims at, how long and how hot it is.
//!
//! The numbers were chosen by trial on generated days of 9 to 100 customers.

use super::shortlist::Shortlist;
use crate::Random;
use crate::pareto::bounds;
use crate::problem::Neighbourhood;
use std::array::from_fn;

/// An annealing walk starts from the least explored member with the first chance, from the best for its weights with the
/// second, and otherwise afresh. The best is the quickest to improve on, and the others reach other valleys.
const UNEXPLORED_START_CHANCE: f64 = 0.2;
const BEST_START_CHANCE: f64 = 0.5;
/// The chance that weights lean far towards one objective, which finds the ends of the front. The rest fill its middle.
const LEANING_CHANCE: f64 = 0.5;
/// A leaning walk weighs each other objective by at least this much of its favourite.
const LEAST_LEANING_WEIGHT: f64 = 0.001;

/// The longest walk has this many moves for each part of a solution at first, so that an answer comes early.
const FIRST_MOVES_PER_PART: f64 = 20.0;
/// Later it may be one in this many of all moves so far. Longer walks go deeper, and fewer weights get a turn.
const LONGEST_WALKS_IN_SEARCH: f64 = 12.0;
/// It never has more moves than this for each pair of parts, by when annealing has settled.
const SETTLING_MOVES_PER_PAIR: f64 = 40.0;
/// Annealing walks range from the longest down to this many times shorter.
const LENGTH_RANGE: f64 = 10.0;
/// A walk that stays tries this many neighbours for each pair of parts: about as many as one kind of move has.
const STAYING_MOVES_PER_PAIR: f64 = 0.5;

/// A walk's sample is a whole number of these scenarios, below [`SAMPLE_UNITS_LIMIT`]. Larger samples see rare costs, and
/// get a shorter walk for the same evaluations.
const SAMPLE_UNIT: u32 = 32;
const SAMPLE_UNITS_LIMIT: f64 = 8.0;

/// The range of first temperatures, in multiples of the cost scale: from polishing the start to forgetting it.
const FIRST_TEMPERATURES: [f64; 2] = [0.01, 0.5];
/// The last temperature, at which a walk only descends.
const LAST_TEMPERATURE: f64 = 0.001;
/// At the ends of the front the differences that matter are small, so temperatures fall with this power of the least weight.
const END_CHILL: f64 = 0.3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// It tries the neighbours of one member of the front.
    Staying,
    /// It anneals away from its start.
    Annealing,
}

pub(super) struct WalkSettings<S, const R: usize> {
    pub start: S,
    /// The start's costs on the bank, if it is a member.
    pub estimates: Option<[f64; R]>,
    /// `None` for a walk that stays.
    pub weights: Option<[f64; R]>,
    pub scenarios: u32,
    pub moves: u64,
    pub temperature: f64,
    /// The factor on the temperature from one move to the next.
    pub cooling: f64,
}

impl<S: Clone + PartialEq, const R: usize> WalkSettings<S, R> {
    pub fn draw<P: Neighbourhood<R, Solution = S>>(
        problem: &P,
        shortlist: &mut Shortlist<S, R>,
        manner: Manner,
        moves_so_far: u64,
        random: &mut Random,
    ) -> Self {
        let weights = draw_weights(shortlist, problem.cost_scale(), random);
        let chance = if manner == Manner::Staying { 0.0 } else { random.unit() };
        let member = if chance < UNEXPLORED_START_CHANCE {
            Some(shortlist.least_explored(random))
        } else if chance < UNEXPLORED_START_CHANCE + BEST_START_CHANCE {
            Some(shortlist.best_for(&weights))
        } else {
            None
        };
        let start = member.map_or_else(|| problem.guided_start(random), |member| member.solution.clone());

        let work = draw_work(problem.size(), manner, moves_so_far, random);
        let units = if problem.is_deterministic() { 1 } else { random.log_uniform(1.0, SAMPLE_UNITS_LIMIT) as u32 };
        let length = work / f64::from(units);

        let evenness = weights.iter().copied().fold(1.0, f64::min) * R as f64;
        let scale = problem.cost_scale() * libm::exp(END_CHILL * libm::log(evenness));
        let temperature = scale * random.log_uniform(FIRST_TEMPERATURES[0], FIRST_TEMPERATURES[1]);
        Self {
            start,
            estimates: member.map(|member| member.estimates),
            weights: (manner == Manner::Annealing).then_some(weights),
            scenarios: SAMPLE_UNIT * units,
            moves: length as u64 + 1,
            temperature,
            cooling: libm::exp(libm::log(LAST_TEMPERATURE * scale / temperature) / length.max(1.0)),
        }
    }
}

/// How many moves the walk would get on the smallest sample.
fn draw_work(size: usize, manner: Manner, moves_so_far: u64, random: &mut Random) -> f64 {
    let parts = size.max(2) as f64;
    let earned = (FIRST_MOVES_PER_PART * parts).max(moves_so_far as f64 / LONGEST_WALKS_IN_SEARCH);
    let longest = earned.min(SETTLING_MOVES_PER_PAIR * parts * parts);
    match manner {
        Manner::Staying => (STAYING_MOVES_PER_PAIR * parts * parts).min(longest),
        Manner::Annealing => random.log_uniform(longest / LENGTH_RANGE, longest),
    }
}

/// Weights that sum to 1: spread evenly over the front as it stands, or leaning far towards one end of it.
fn draw_weights<S, const R: usize>(shortlist: &Shortlist<S, R>, scale: f64, random: &mut Random) -> [f64; R] {
    let front: Vec<[f64; R]> = shortlist.front.iter().map(|leader| leader.estimates).collect();
    let (best, worst) = bounds(&front);
    let even: [f64; R] = random.weights();
    let mut weights: [f64; R] = from_fn(|r| even[r] / (worst[r] - best[r] + scale));
    if random.unit() < LEANING_CHANCE {
        let favourite = random.below(R);
        weights = from_fn(|r| if r == favourite { 1.0 } else { random.log_uniform(LEAST_LEANING_WEIGHT, 1.0) });
    }
    let total: f64 = weights.iter().sum();
    weights.map(|weight| weight / total)
}

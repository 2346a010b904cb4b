//! The solutions that are kept: the front, and a few near misses that more scenarios may yet put on it.

use super::noise::Noise;
use super::tally::Tally;
use crate::Random;
use crate::pareto::{Archive, Member, covers, crowding, nondominated, order_by, weigh};

/// A near miss is behind every other member by less than this many σ. More of them would save a few good solutions from bad luck,
/// but each is retested whenever the bank grows.
const NEAR_MISS_LAG: f64 = 2.0;
const MOST_NEAR_MISSES: usize = 48;

/// What is known of a member of the archive.
#[derive(Clone)]
pub(super) struct MemberRecord<const R: usize> {
    pub tally: Tally<R>,
    /// How many walks have set out from it in turn.
    explored: u32,
}

/// A member that no other dominates.
#[derive(Clone, Copy)]
pub(super) struct Leader<const R: usize> {
    pub index: usize,
    pub estimates: [f64; R],
}

#[derive(Clone)]
pub(super) struct Shortlist<S, const R: usize> {
    pub archive: Archive<S, R>,
    /// One for each member of the archive.
    pub records: Vec<MemberRecord<R>>,
    pub front: Vec<Leader<R>>,
    pub noise: Noise,
    most_on_front: usize,
    /// The point of the front that beat the last candidate, and is likely to beat the next.
    last_winner: usize,
}

impl<S: Clone + PartialEq, const R: usize> Shortlist<S, R> {
    pub fn new(noise: Noise, most_on_front: usize) -> Self {
        let archive = Archive::default();
        Self { archive, records: Vec::new(), front: Vec::new(), noise, most_on_front, last_winner: 0 }
    }

    /// Whether the front has a point that is as good in every objective, up to rounding.
    #[inline]
    pub fn rules_out(&mut self, point: &[f64; R]) -> bool {
        let point = point.map(|cost| cost + self.noise.rounding());
        let beats = |leader: &Leader<R>| covers(&leader.estimates, &point);
        if self.front.get(self.last_winner).is_some_and(beats) {
            return true;
        }
        let winner = self.front.iter().position(beats);
        self.last_winner = winner.unwrap_or(self.last_winner);
        winner.is_some()
    }

    /// Takes in a solution that has been through the whole bank.
    pub fn add(&mut self, solution: S, tally: Tally<R>) {
        let stage = tally.stages() - 1;
        self.archive.edit().push(Member::new(solution, tally.after(stage).mean));
        self.records.push(MemberRecord { tally, explored: 0 });
        self.tidy(stage);
    }

    /// Gives every member its mean up to `stage`: all at once, so that estimates are always from the same scenarios.
    pub fn adopt_means(&mut self, stage: usize) {
        for (member, record) in self.archive.edit().iter_mut().zip(&self.records) {
            member.estimates = record.tally.after(stage).mean;
        }
        self.tidy(stage);
    }

    /// Finds the front again, and drops whoever is neither on it nor a near miss.
    fn tidy(&mut self, stage: usize) {
        let points = self.archive.estimates();
        let front = self.thinned_front(&points);
        let mut keep = vec![false; points.len()];
        front.iter().for_each(|&index| keep[index] = true);
        for index in self.near_misses(&points, &keep, stage) {
            keep[index] = true;
        }

        let mut new_indices = Vec::with_capacity(keep.len());
        let mut kept = 0;
        for (index, &stays) in keep.iter().enumerate() {
            new_indices.push(kept);
            if stays {
                self.archive.edit().swap(kept, index);
                self.records.swap(kept, index);
                kept += 1;
            }
        }
        self.archive.edit().truncate(kept);
        self.records.truncate(kept);
        let leader = |index: usize| Leader { index: new_indices[index], estimates: points[index] };
        self.front = front.into_iter().map(leader).collect();
    }

    /// The nondominated points, less the most crowded if there are too many.
    fn thinned_front(&self, points: &[[f64; R]]) -> Vec<usize> {
        let front = nondominated(points, 0.0);
        if front.len() <= self.most_on_front {
            return front;
        }
        let distances = crowding(&front.iter().map(|&index| points[index]).collect::<Vec<_>>());
        let loneliest = order_by(front.len(), |i| -distances[i]);
        loneliest[..self.most_on_front].iter().map(|&i| front[i]).collect()
    }

    fn near_misses(&self, points: &[[f64; R]], on_front: &[bool], stage: usize) -> Vec<usize> {
        let standing = |index: usize| self.records[index].tally.after(stage);
        let mut misses = Vec::new();
        for index in (0..points.len()).filter(|&index| !on_front[index]) {
            let ahead = (0..points.len()).filter(|&other| other != index && covers(&points[other], &points[index]));
            let lags = ahead.map(|other| self.noise.lag(&standing(index), &standing(other)));
            if let Some(lag) = lags.reduce(f64::max).filter(|&lag| lag < NEAR_MISS_LAG) {
                misses.push((index, lag));
            }
        }
        let nearest = order_by(misses.len(), |i| misses[i].1);
        nearest.into_iter().take(MOST_NEAR_MISSES).map(|i| misses[i].0).collect()
    }

    /// A member whose neighbours have been tried least often.
    pub fn least_explored(&mut self, random: &mut Random) -> &Member<S, R> {
        let count = self.records.len();
        let first = random.below(count);
        let from_first = (first..first + count).map(|i| i % count);
        let index = from_first.min_by_key(|&i| self.records[i].explored).unwrap_or(first);
        self.records[index].explored += 1;
        &self.archive.members()[index]
    }

    /// The member with the least weighted cost.
    pub fn best_for(&self, weights: &[f64; R]) -> &Member<S, R> {
        let cost = |leader: &Leader<R>| weigh(weights, &leader.estimates);
        let best = self.front.iter().min_by(|a, b| cost(a).total_cmp(&cost(b)));
        &self.archive.members()[best.map_or(0, |leader| leader.index)]
    }
}

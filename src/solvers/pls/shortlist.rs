//! The solutions that are kept: the front, and a few near misses that more scenarios may yet put on it.

use super::noise::Noise;
use super::tally::Tally;
use crate::Random;
use crate::pareto::{Archive, Member, covers, crowding, order_by, weigh};

/// A near miss is behind every other member by less than this many σ. More of them would save a few good solutions from bad luck,
/// but each is retested whenever the bank grows.
const NEAR_MISS_LAG: f64 = 2.0;
/// With two objectives. With more, far more solutions are close to the front, and there may be as many as it may have points.
const MOST_NEAR_MISSES: usize = 48;

/// What is known of a member of the archive.
#[derive(Clone)]
pub(super) struct MemberRecord<const R: usize> {
    pub tally: Tally<R>,
    /// How many walks have set out from it in turn.
    explored: u32,
    position: Position,
}

/// Where a member stands among those that are at least as good in every objective.
#[derive(Clone, Copy, Default)]
struct Position {
    /// Whether one of them is better, or is equal and older.
    is_beaten: bool,
    /// The furthest that it is behind any of them, in σ.
    lag: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Leader,
    NearMiss,
    Dropped,
}

impl Position {
    #[inline(always)]
    fn role(self) -> Role {
        match self.lag {
            _ if !self.is_beaten => Role::Leader,
            Some(lag) if lag < NEAR_MISS_LAG => Role::NearMiss,
            _ => Role::Dropped,
        }
    }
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
    pub noise: Noise<R>,
    most_on_front: usize,
    /// The point of the front that beat the last candidate, and is likely to beat the next.
    last_winner: usize,
}

impl<S: Clone + PartialEq, const R: usize> Shortlist<S, R> {
    pub fn new(noise: Noise<R>, most_on_front: usize) -> Self {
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
        let newcomer = self.records.len();
        self.archive.edit().push(Member::new(solution, tally.latest().mean));
        self.records.push(MemberRecord { tally, explored: 0, position: Position::default() });
        for member in 0..newcomer {
            self.compare(member, newcomer);
            self.compare(newcomer, member);
        }
        self.tidy();
    }

    /// Gives every member its latest mean: all at once, so that estimates are always from the same scenarios.
    pub fn adopt_means(&mut self) {
        for (member, record) in self.archive.edit().iter_mut().zip(&self.records) {
            member.estimates = record.tally.latest().mean;
        }
        for member in 0..self.records.len() {
            self.compare_with_all(member);
        }
        self.tidy();
    }

    #[inline(always)]
    fn point(&self, member: usize) -> &[f64; R] {
        &self.archive.members()[member].estimates
    }

    /// Notes in the record of `own` whether `other` is ahead, and how far.
    #[inline(always)]
    fn compare(&mut self, own: usize, other: usize) {
        if !covers(self.point(other), self.point(own)) {
            return;
        }
        let lag = self.noise.lag(&self.records[own].tally.latest(), &self.records[other].tally.latest());
        let is_beaten = other < own || self.point(other) != self.point(own);
        let position = &mut self.records[own].position;
        position.is_beaten |= is_beaten;
        position.lag = Some(position.lag.map_or(lag, |known| known.max(lag)));
    }

    fn compare_with_all(&mut self, own: usize) {
        self.records[own].position = Position::default();
        for other in (0..self.records.len()).filter(|&other| other != own) {
            self.compare(own, other);
        }
    }

    /// Finds the front again, and drops whoever is neither on it nor a near miss.
    fn tidy(&mut self) {
        let mut roles: Vec<Role> = self.records.iter().map(|record| record.position.role()).collect();
        self.thin_front(&mut roles);
        self.thin_near_misses(&mut roles);

        self.front.clear();
        let mut dropped = Vec::new();
        let mut kept = 0;
        for (index, role) in roles.into_iter().enumerate() {
            let estimates = *self.point(index);
            match role {
                Role::Leader => self.front.push(Leader { index: kept, estimates }),
                Role::NearMiss => {}
                Role::Dropped => {
                    dropped.push(estimates);
                    continue;
                }
            }
            if kept < index {
                self.archive.edit().swap(kept, index);
                self.records.swap(kept, index);
            }
            kept += 1;
        }
        self.archive.edit().truncate(kept);
        self.records.truncate(kept);

        for member in 0..kept {
            let was_behind = |point| covers(point, self.point(member));
            if self.records[member].position.lag.is_some() && dropped.iter().any(was_behind) {
                self.compare_with_all(member);
            }
        }
    }

    /// Drops the most crowded leaders if there are too many.
    fn thin_front(&self, roles: &mut [Role]) {
        let Some(mut front) = too_many(roles, Role::Leader, self.most_on_front) else { return };
        front.sort_unstable_by(|&a, &b| self.point(a).partial_cmp(self.point(b)).unwrap_or(a.cmp(&b)));
        let distances = crowding(&front.iter().map(|&index| *self.point(index)).collect::<Vec<_>>());
        let loneliest = order_by(front.len(), |i| -distances[i]);
        for &i in &loneliest[Self::left_after_thinning(self.most_on_front)..] {
            roles[front[i]] = Role::Dropped;
        }
    }

    /// Drops the near misses that are furthest behind if there are too many.
    fn thin_near_misses(&self, roles: &mut [Role]) {
        let most = if R > 2 { self.most_on_front } else { MOST_NEAR_MISSES };
        let Some(misses) = too_many(roles, Role::NearMiss, most) else { return };
        let nearest = order_by(misses.len(), |i| self.records[misses[i]].position.lag.unwrap_or(0.0));
        for &i in &nearest[Self::left_after_thinning(most)..] {
            roles[misses[i]] = Role::Dropped;
        }
    }

    /// With more than two objectives the lists are long, so thinning makes room for many newcomers at once.
    fn left_after_thinning(most: usize) -> usize {
        if R > 2 { most - most / 10 } else { most }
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

/// The members with this `role`, if there are more than `most`.
fn too_many(roles: &[Role], role: Role, most: usize) -> Option<Vec<usize>> {
    let count = roles.iter().filter(|&&other| other == role).count();
    (count > most).then(|| (0..roles.len()).filter(|&index| roles[index] == role).collect())
}

//! The solution set X of the paper's figures.

use super::covers;

/// How many of the latest offers are remembered for display.
const RECENT: usize = 16;

/// A solution with the estimates that it was admitted on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Member<S, const R: usize> {
    /// The solution.
    pub solution: S,
    /// What the solver believes its expected costs to be.
    pub estimates: [f64; R],
}

impl<S, const R: usize> Member<S, R> {
    /// A member to put into an archive by [`edit`](Archive::edit).
    pub fn new(solution: S, estimates: [f64; R]) -> Self {
        Self { solution, estimates }
    }
}

/// The best solutions found so far, each once.
#[derive(Clone, Debug)]
pub struct Archive<S, const R: usize> {
    members: Vec<Member<S, R>>,
    recent: [[f64; R]; RECENT],
    offers: u64,
    revision: u64,
}

impl<S, const R: usize> Default for Archive<S, R> {
    fn default() -> Self {
        Self { members: Vec::new(), recent: [[0.0; R]; RECENT], offers: 0, revision: 0 }
    }
}

impl<S: Clone + PartialEq, const R: usize> Archive<S, R> {
    /// Adds `solution` unless a member is at least as good in every estimate, and removes the members that it
    /// dominates. A member keeps its first estimates, however often it is offered. Returns whether it was added.
    pub fn offer(&mut self, solution: &S, estimates: [f64; R]) -> bool {
        self.note(estimates);
        if self.covers(&estimates) || self.contains(solution) {
            return false;
        }
        self.members.retain(|member| !covers(&estimates, &member.estimates));
        self.members.push(Member { solution: solution.clone(), estimates });
        self.revision += 1;
        true
    }

    /// The members, oldest first.
    pub fn members(&self) -> &[Member<S, R>] {
        &self.members
    }

    /// Whether it has no members.
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// Whether `solution` is a member.
    pub fn contains(&self, solution: &S) -> bool {
        self.members.iter().any(|member| member.solution == *solution)
    }

    /// Whether some member is at least as good as `point` in every objective.
    #[inline]
    pub fn covers(&self, point: &[f64; R]) -> bool {
        self.members.iter().any(|member| covers(&member.estimates, point))
    }

    /// The members, to change at will: for solvers that have their own rule for who stays.
    pub fn edit(&mut self) -> &mut Vec<Member<S, R>> {
        self.revision += 1;
        &mut self.members
    }

    /// Each member's estimates, in the members' order.
    pub fn estimates(&self) -> Vec<[f64; R]> {
        self.members.iter().map(|member| member.estimates).collect()
    }

    /// Remembers a candidate's estimates for display.
    pub(crate) fn note(&mut self, estimates: [f64; R]) {
        self.recent[(self.offers % RECENT as u64) as usize] = estimates;
        self.offers += 1;
    }

    /// The estimates of the latest candidates, admitted or not.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn recent(&self) -> &[[f64; R]] {
        &self.recent[..self.offers.min(RECENT as u64) as usize]
    }

    /// Changes whenever the members do.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }
}

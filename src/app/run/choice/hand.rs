//! The tours that the user has put together by hand.

use crate::app::page::limits;
use crate::tsptw::Tour;

/// As many as a link can hold.
const MOST_TRIES: usize = limits::LINK_TRIES.most;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct HandMade {
    /// The tour in hand, which may be unfinished.
    own: Tour,
    /// Every whole one, the latest last.
    tries: Vec<Tour>,
    /// The unfinished tour that was last put aside, and the one that took its place. Taking back undoes that too.
    put_aside: Tour,
    taken_up: Tour,
}

impl HandMade {
    pub fn own(&self) -> &[u16] {
        &self.own
    }

    pub fn tries(&self) -> &[Tour] {
        &self.tries
    }

    pub fn can_take_back(&self) -> bool {
        !self.own.is_empty() || !self.put_aside.is_empty()
    }

    /// Takes up another tour in place of the one in hand.
    pub fn take_up(&mut self, tour: Tour, customers: usize) {
        if (1..customers).contains(&self.own.len()) {
            self.put_aside = self.own.clone();
            self.taken_up = tour.clone();
        }
        self.own = tour;
        self.note_if_whole(customers);
    }

    pub fn extend(&mut self, customer: u16, customers: usize) {
        self.own.push(customer);
        self.note_if_whole(customers);
    }

    pub fn take_back(&mut self) {
        let is_back_at_swap = self.own.is_empty() || self.own == self.taken_up;
        if is_back_at_swap && !self.put_aside.is_empty() {
            self.own = std::mem::take(&mut self.put_aside);
        } else {
            self.own.pop();
        }
    }

    fn note_if_whole(&mut self, customers: usize) {
        if self.own.len() == customers && !self.tries.contains(&self.own) {
            self.tries.push(self.own.clone());
            self.tries.drain(..self.tries.len().saturating_sub(MOST_TRIES));
        }
    }
}

//! A run's job in a worker: what it has been told, and the moves in time that wait their turn.

use crate::app::page::turn::Turn;
use crate::run::Grain;
use crate::worker::protocol::{JobId, Moment, Order, Request};
use std::collections::VecDeque;

/// A key that is held down must not leave the run moving long after.
const MOST_WAITING: usize = 32;
const MOST_REMEMBERED: usize = 1000;

/// A move that starts from wherever the one before it ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StepRequest {
    Step(Grain),
    Back(Grain),
}

pub(crate) struct RunJob {
    pub id: JobId,
    pub order: Order,
    pub orders: u32,
    pub is_watched: bool,
    /// Whether a snapshot waits to be drawn.
    pub has_news: bool,
    waiting: VecDeque<StepRequest>,
    /// The moments from which the latest steps set out.
    trail: VecDeque<u64>,
}

impl RunJob {
    pub fn new(id: JobId) -> Self {
        Self {
            id,
            order: Order::Rest,
            orders: 0,
            is_watched: false,
            has_news: false,
            waiting: VecDeque::new(),
            trail: VecDeque::new(),
        }
    }

    pub fn give(&mut self, order: Order, turn: &mut Turn) {
        self.order = order;
        self.orders += 1;
        turn.tell(self.id, Request::Order(order));
    }

    /// Gives an order that leaves the path of the steps so far.
    pub fn redirect(&mut self, order: Order, turn: &mut Turn) {
        self.waiting.clear();
        if order != Order::Rest {
            self.trail.clear();
        }
        self.give(order, turn);
    }

    pub fn enqueue(&mut self, next: StepRequest) {
        if self.waiting.len() < MOST_WAITING {
            self.waiting.push_back(next);
        }
    }

    /// Begins the next move from the moment after so many `steps`. Returns whether there was one.
    pub fn begin_next(&mut self, steps: u64, turn: &mut Turn) -> bool {
        let order = match self.waiting.pop_front() {
            None => return false,
            Some(StepRequest::Step(grain)) => {
                self.trail.push_back(steps);
                self.trail.drain(..self.trail.len().saturating_sub(MOST_REMEMBERED));
                Order::Step(grain)
            }
            Some(StepRequest::Back(grain)) => {
                self.trail.retain(|&moment| moment < steps);
                Order::GoTo(self.trail.pop_back().map_or(Moment::Before(grain), Moment::Step))
            }
        };
        self.give(order, turn);
        true
    }
}

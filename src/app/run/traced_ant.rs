//! One ant's walk, slowed down. During a run it moves on by itself; at rest, a slider takes it from stop to stop.

use super::session::{Phase, Session};
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::run::insight::Fork;
use crate::views::tours::map::AntAtFork;

const SECONDS_PER_STOP: f64 = 1.1;

/// Stops are counted from 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum TracedAntMessage {
    GoTo(usize),
    /// The same in the walk at which a link's run is about to rest.
    Await(usize),
}

impl Sendable for TracedAntMessage {}

#[derive(Default)]
pub(crate) struct TracedAnt {
    forks: Vec<Fork>,
    stop: usize,
    arrived_at: f64,
    awaited: Option<usize>,
}

impl TracedAnt {
    pub fn walk(&self) -> Option<AntAtFork<'_>> {
        Some(AntAtFork { fork: self.forks.get(self.stop)?, passed: &self.forks[..self.stop] })
    }

    /// How far it has come along the road that it has picked, from 0 to 1. At rest it stands at the fork.
    pub fn progress(&self, session: &Session, now: f64) -> f64 {
        if session.phase() == Phase::Running {
            ((now - self.arrived_at) / SECONDS_PER_STOP).clamp(0.0, 1.0)
        } else {
            0.0
        }
    }

    pub fn stop(&self) -> usize {
        self.stop
    }

    /// The stop for a link to name. During a run the ant does not stay.
    pub fn resting_stop(&self, session: &Session) -> usize {
        if session.phase() == Phase::Running { 0 } else { self.awaited.unwrap_or(self.stop) }
    }

    pub fn last_stop(&self) -> usize {
        self.forks.len().saturating_sub(1)
    }

    pub fn update(&mut self, message: TracedAntMessage, turn: &mut Turn) {
        match message {
            TracedAntMessage::GoTo(stop) => {
                self.stop = stop.min(self.last_stop());
                self.arrived_at = turn.now();
            }
            TracedAntMessage::Await(stop) => self.awaited = Some(stop),
        }
    }

    pub fn begin_frame(&mut self, session: &Session, stage: &Stage, turn: &mut Turn) {
        let latest = session.insight().map_or(&[][..], |insight| &insight.forks);
        let awaited = self.awaited.take();
        if session.phase() == Phase::Running && stage.is_calm() {
            return self.forks.clear();
        }
        if session.phase() != Phase::Running {
            if self.forks != latest {
                *self = Self { forks: latest.to_vec(), ..Self::default() };
            }
            if session.phase() == Phase::Stepping {
                self.awaited = awaited;
            } else if let Some(stop) = awaited {
                self.stop = stop.min(self.last_stop());
            }
            return;
        }
        let has_lingered = turn.now() - self.arrived_at >= SECONDS_PER_STOP;
        if self.forks.is_empty() || (has_lingered && self.stop == self.last_stop()) || !stage.look().inside {
            *self = Self { forks: latest.to_vec(), arrived_at: turn.now(), ..Self::default() };
        } else if has_lingered {
            self.stop += 1;
            self.arrived_at = turn.now();
            turn.emit(Effect::Redraw);
        }
    }
}

//! How a run's seconds fell on its steps. Under a budget of seconds a solver sees the clock, so only with this log can
//! the run be played again exactly.

/// A solver is told the time in so many parts of its budget, which bounds the log.
const PARTS: f64 = 1000.0;

#[derive(Clone, Copy, Default)]
struct LoggedTime {
    steps: u64,
    seconds: f64,
}

pub(super) struct TimeLog {
    budget: f64,
    /// One for each time that the solver's share of the budget changed.
    entries: Vec<LoggedTime>,
    /// The furthest that the run has been.
    reached: LoggedTime,
}

impl TimeLog {
    pub fn new(budget: f64) -> Self {
        Self { budget, entries: Vec::new(), reached: LoggedTime::default() }
    }

    /// The share of the budget that the solver is told has gone.
    pub fn share(&self, seconds: f64) -> f64 {
        (PARTS * seconds / self.budget).floor().min(PARTS) / PARTS
    }

    pub fn is_replay(&self, steps: u64) -> bool {
        steps < self.reached.steps
    }

    /// The step at which a batch that starts after `steps` must end, to hear the time where it did before.
    pub fn next_stop(&self, steps: u64) -> u64 {
        let next = self.entries.get(self.entries.partition_point(|entry| entry.steps <= steps));
        if self.is_replay(steps) { next.unwrap_or(&self.reached).steps } else { u64::MAX }
    }

    /// The run's seconds after `steps`: as logged, or on new ground `elapsed` more than it had reached.
    pub fn seconds_after(&mut self, steps: u64, elapsed: f64) -> f64 {
        if self.is_replay(steps) {
            return self.entries.iter().rfind(|entry| entry.steps <= steps).map_or(0.0, |entry| entry.seconds);
        }
        if steps > self.reached.steps {
            let now = LoggedTime { steps, seconds: self.reached.seconds + elapsed };
            if self.share(now.seconds) > self.share(self.reached.seconds) {
                self.entries.push(now);
            }
            self.reached = now;
        }
        self.reached.seconds
    }
}

//! What the page knows of one algorithm's run.

use crate::pareto::costs::{Costs, front_of};
use crate::run::algorithms::script::Console;
use crate::run::any_outcome::costs_of;
use crate::run::{AnyOutcome, Settings};
use crate::words::{Phrase, phrase, with_commas};
use crate::worker::protocol::{Found, LaneState, Milestone};

pub(crate) struct Lane {
    settings: Settings,
    state: LaneState,
    /// By rising first objective.
    found: Vec<Found>,
    milestones: Vec<Milestone>,
    /// The latest front whose values are all known.
    latest: Milestone,
}

impl Lane {
    pub fn new(settings: Settings) -> Self {
        let latest = Milestone { evaluations: 0, front: Vec::new() };
        Self { settings, state: LaneState::default(), found: Vec::new(), milestones: Vec::new(), latest }
    }

    pub fn of_outcome(outcome: AnyOutcome) -> Self {
        let mut lane = Self::new(outcome.settings);
        lane.take(LaneState {
            progress: 1.0,
            evaluations: outcome.evaluations,
            seconds: outcome.seconds,
            found: Some(outcome.front),
            ..LaneState::default()
        });
        lane
    }

    pub fn take(&mut self, mut state: LaneState) {
        let has_news = state.found.is_some();
        if let Some(mut found) = state.found.take() {
            found.sort_by(|a, b| a.costs[0].total_cmp(&b.costs[0]));
            self.found = found;
        }
        self.milestones.append(&mut state.milestones);
        let has_gone_back = state.evaluations < self.latest.evaluations;
        self.state = state;
        if !self.state.is_scoring {
            self.latest.evaluations = self.state.evaluations;
            if has_news {
                self.latest.front = front_of(&costs_of(&self.found), 0.0);
            }
        } else if let Some(milestone) = self.milestones().last()
            && (has_gone_back || milestone.evaluations > self.latest.evaluations)
        {
            self.latest = milestone.clone();
        }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn found(&self) -> &[Found] {
        &self.found
    }

    pub fn front(&self) -> &[Costs] {
        &self.latest.front
    }

    /// Those up to the present moment. Later ones are kept for when the run gets there again.
    pub fn milestones(&self) -> &[Milestone] {
        &self.milestones[..self.milestones.partition_point(|milestone| milestone.evaluations <= self.state.evaluations)]
    }

    /// The evaluations at which its [front](Self::front) stood, unless milestones before that are yet to be scored.
    pub fn front_reached_at(&self) -> Option<u64> {
        (!self.state.milestones_lag && !self.latest.front.is_empty()).then_some(self.latest.evaluations)
    }

    pub fn steps(&self) -> u64 {
        self.state.steps
    }

    /// How many solutions the solver keeps, some of which may be truly beaten.
    pub fn archived(&self) -> usize {
        self.state.archived
    }

    pub fn progress(&self) -> f64 {
        self.state.progress
    }

    pub fn evaluations(&self) -> u64 {
        self.state.evaluations
    }

    pub fn seconds(&self) -> f64 {
        self.state.seconds
    }

    pub fn recent(&self) -> &[Costs] {
        &self.state.recent
    }

    pub fn shortfall(&self) -> Option<&Phrase> {
        self.state.shortfall.as_ref()
    }

    pub fn console(&self) -> Option<&Console> {
        self.state.console.as_ref()
    }

    pub fn outcome(&self) -> AnyOutcome {
        let LaneState { evaluations, seconds, .. } = self.state;
        AnyOutcome { settings: self.settings.clone(), evaluations, seconds, front: self.found.clone() }
    }

    pub fn label(&self) -> Phrase {
        name(&self.settings)
    }
}

/// An algorithm's name, with the parameters that differ from its defaults.
pub(crate) fn name(settings: &Settings) -> Phrase {
    with_changes(settings.algorithm.label(), settings)
}

/// The same in words, for a picture that is being drawn.
pub(crate) fn label(settings: &Settings) -> String {
    name(settings).to_string()
}

/// The same for someone who does not know the name yet.
pub(crate) fn long_label(settings: &Settings) -> String {
    with_changes(settings.algorithm.long_label(), settings).to_string()
}

fn with_changes(name: Phrase, settings: &Settings) -> Phrase {
    let changes = settings.changed().map(|(parameter, value)| {
        phrase!("run-changed-parameter", parameter = parameter.name_in_words(), value = value)
    });
    with_commas([name].into_iter().chain(changes))
}

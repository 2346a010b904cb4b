//! How good each front is: by Q1 against the true front, else by hypervolume against a quick local search's.

use super::fronts::Fronts;
use super::lane::Lane;
use super::session::Phase;
use crate::Warning;
use crate::app::document::current::Document;
use crate::pareto::costs::{Costs, bounds, hypervolume, q1, reference_point};
use crate::run::Algorithm;
use crate::run::any_outcome::costs_of;
use crate::run::warnings::Advice;
use crate::tsptw::Point;
use crate::words::numbers::minutes;
use crate::words::phrase;

/// A front with less than this share of the quick search's hypervolume is far behind it.
const FAR_BEHIND: f64 = 0.5;

#[derive(PartialEq)]
enum Reference {
    True { front: Vec<Costs>, tolerance: f64 },
    Quick { corner: Costs, volume: f64 },
}

impl Reference {
    fn quick(front: &[Costs]) -> Self {
        let corner = reference_point(front);
        Self::Quick { corner, volume: hypervolume(front, corner).max(f64::MIN_POSITIVE) }
    }

    fn score(&self, front: &[Costs]) -> f64 {
        match self {
            Self::True { front: truth, tolerance } => q1(front, truth, *tolerance),
            Self::Quick { corner, volume } => hypervolume(front, *corner) / volume,
        }
    }

    /// Adds the scores of the milestones that have none yet.
    fn extend(&self, scores: &mut Vec<Vec<f64>>, lanes: &[Lane]) {
        scores.resize(lanes.len(), Vec::new());
        for (scores, lane) in scores.iter_mut().zip(lanes) {
            let unscored = lane.milestones().iter().skip(scores.len());
            scores.extend(unscored.map(|milestone| self.score(&milestone.front)));
        }
    }
}

#[derive(Default)]
pub(crate) struct Scores {
    reference: Option<Reference>,
    run: u64,
    /// For each lane of the run and of the one before, the scores of its milestones.
    of_lanes: Vec<Vec<f64>>,
    of_ghosts: Vec<Vec<f64>>,
}

impl Scores {
    /// 1 for the front that it is measured against. `None` until that has come.
    pub fn of(&self, front: &[Costs]) -> Option<f64> {
        self.reference.as_ref().map(|reference| reference.score(front))
    }

    /// The score against the evaluations, for the lane at this position in the run.
    pub fn curve(&self, index: usize, lane: &Lane) -> Vec<Point> {
        self.trace(self.of_lanes.get(index), lane)
    }

    pub fn ghost_curve(&self, index: usize, ghost: &Lane) -> Vec<Point> {
        self.trace(self.of_ghosts.get(index), ghost)
    }

    fn trace(&self, scores: Option<&Vec<f64>>, lane: &Lane) -> Vec<Point> {
        let milestones = lane.milestones().iter().zip(scores.into_iter().flatten());
        let passed = milestones.map(|(milestone, &score)| [milestone.evaluations as f64, score]);
        let now = lane.front_reached_at().zip(self.of(lane.front()));
        passed.chain(now.map(|(evaluations, score)| [evaluations as f64, score])).collect()
    }

    pub fn begin_frame(&mut self, document: &Document, fronts: Fronts) {
        let reference = match (fronts.truth.stand_in(), fronts.truth.exact()) {
            (Some(quick), _) => Some(Reference::quick(quick.front())),
            (None, []) => None,
            (None, truth) => Some(Reference::True { front: costs_of(truth), tolerance: document.tolerance() }),
        };
        if reference != self.reference || self.run != fronts.session.number() {
            *self = Self { reference, run: fronts.session.number(), ..Self::default() };
        }
        if let Some(reference) = &self.reference {
            reference.extend(&mut self.of_lanes, fronts.session.lanes());
            reference.extend(&mut self.of_ghosts, fronts.session.ghosts());
        }
    }
}

/// How many of the true front's points a score stands for.
pub(crate) fn true_points_found(score: f64, true_points: usize) -> usize {
    (score * true_points as f64).round() as usize
}

/// What to do when a finished run is far behind the quick search. Without a true front, it could pass for a success.
pub(crate) fn far_behind(fronts: Fronts) -> Option<Advice> {
    let lead = fronts.session.lanes().first().filter(|_| fronts.session.phase() == Phase::Finished)?;
    let stand_in = fronts.truth.stand_in()?;
    let quick = stand_in.front();
    let settings = lead.settings();
    if settings.algorithm == stand_in.settings().algorithm || Reference::quick(quick).score(lead.front()) >= FAR_BEHIND
    {
        return None;
    }
    let [own, others] = [lead.front(), quick].map(|front| bounds(front).0.array::<2>().map(minutes));
    let cause = phrase!(
        "run-far-behind",
        solver = settings.algorithm.label(),
        effort = own[0],
        lateness = own[1],
        quick_effort = others[0],
        quick_lateness = others[1]
    );
    let warning = Warning::new(cause, phrase!("run-use-pls"));
    Some(Advice { warning, mended: settings.clone().with_algorithm(Algorithm::Pls) })
}

//! What range of each goal the views show. It holds still as long as it can, so that movement is the data's.

use super::sources::Sources;
use crate::any_instance::ShownGoal;
use crate::app::page::activity::Activity;
use crate::app::run::lane::Lane;
use crate::app::run::session::Phase;
use crate::pareto::costs::{Costs, bounds};
use crate::run::any_outcome::Found;
use crate::views::goals::scale::Scale;

/// The room on the better and on the worse side, as shares of the points' spread: for a front that may yet improve, and
/// for a solver's own candidates.
const ROOM_TO_IMPROVE: [f64; 2] = [0.25, 0.25];
const ROOM_FOR_CANDIDATES: f64 = 0.8;
/// The space at either end, as a share of the whole.
const MARGIN: f64 = 0.06;
/// Costs are of about the size 1. No axis spans less than this.
const LEAST_SPREAD: f64 = 0.02;
/// Axes move when they are this many times wider than needed, and during a run at most once in this many seconds.
const TOO_ROOMY: f64 = 2.5;
const REST: f64 = 2.0;
/// The same while most of the points have left them.
const REST_WHEN_LOST: f64 = 0.3;

/// When one of these changes, the ranges are fitted anew.
#[derive(Clone, Copy, Default, PartialEq)]
struct Occasion {
    lineage: u64,
    goals: usize,
    run: u64,
    is_finished: bool,
    knows_truth: bool,
    shows_candidates: bool,
    activity: Activity,
}

#[derive(Default)]
pub(crate) struct GoalRanges {
    /// For each goal its best and its worst value, or nothing before there are points. Values outlast an edit, which
    /// may change the scale of costs.
    values: Vec<[f64; 2]>,
    occasion: Occasion,
    fitted_at: f64,
    /// The goals that the latest front from the background was found for.
    goals_of_front: Vec<ShownGoal>,
}

impl GoalRanges {
    pub fn scales(&self, page: Sources) -> Vec<Scale> {
        let scale = |(index, goal): (usize, &ShownGoal)| {
            let ends = self.values.get(index).map(|ends| ends.map(|value| goal.cost(value)));
            Scale { goal: goal.clone(), range: ends.map(|[a, b]| [a.min(b), a.max(b)]) }
        };
        page.document.goals().iter().enumerate().map(scale).collect()
    }

    /// The front from before the latest edit, if its costs still mean the same.
    pub(super) fn outdated<'a>(&self, page: Sources<'a>) -> &'a [Found] {
        if self.goals_of_front == page.document.goals() { page.fronts.truth.outdated() } else { &[] }
    }

    pub fn fit(&mut self, page: Sources, now: f64) {
        let Sources { stage, document, fronts, .. } = page;
        if fronts.truth.lane().is_some() && self.goals_of_front != document.goals() {
            self.goals_of_front = document.goals().to_vec();
        }
        let occasion = Occasion {
            lineage: document.stamp().lineage,
            goals: document.goals().len(),
            run: fronts.session.number(),
            is_finished: fronts.session.phase() == Phase::Finished,
            knows_truth: fronts.session.is_under_way() && !fronts.truth.target().is_empty(),
            shows_candidates: stage.look().inside && fronts.session.is_under_way(),
            activity: stage.activity(),
        };
        if occasion != self.occasion {
            self.occasion = occasion;
            self.values.clear();
        }
        let points = self.points(page);
        if points.is_empty() {
            return;
        }
        let wanted = self.wanted(page, &points);
        if self.values.is_empty() || self.should_move(page, &points, &wanted, now) {
            self.values = wanted;
            self.fitted_at = now;
        }
    }

    /// What must be in view. While a run is under way, the true front frames the views alone.
    fn points(&self, page: Sources) -> Vec<Costs> {
        let Sources { stage, fronts, decision, .. } = page;
        let mut found: Vec<&Found> = fronts.truth.target().iter().chain(self.outdated(page)).collect();
        if fronts.truth.exact().is_empty() || !fronts.session.is_under_way() {
            found.extend(fronts.lanes().iter().flat_map(Lane::found));
        }
        found.extend(page.tries());
        found.extend(decision.own().filter(|_| stage.is_trying_by_hand()));
        let picked = decision.state().picked.as_ref().and_then(|picked| page.standing_of(picked));
        found.into_iter().map(|found| found.costs).chain(picked).collect()
    }

    fn wanted(&self, page: Sources, points: &[Costs]) -> Vec<[f64; 2]> {
        let is_open = page.fronts.truth.exact().is_empty() && page.fronts.session.is_under_way();
        let [better, worse] = if is_open { ROOM_TO_IMPROVE } else { [0.0; 2] };
        let worse = if self.occasion.shows_candidates { ROOM_FOR_CANDIDATES } else { worse };
        let (best, worst) = bounds(points);
        let range = |(index, goal): (usize, &ShownGoal)| {
            let lack = (LEAST_SPREAD - (worst[index] - best[index])).max(0.0);
            let spread = worst[index] - best[index] + lack;
            let [least, most] = page.possible_values(index);
            let has_negative = goal.value(best[index]).min(goal.value(worst[index])) < 0.0;
            let least = if has_negative { least } else { 0.0 };
            let costs = [best[index] - better * spread - lack / 2.0, worst[index] + worse * spread + lack / 2.0];
            let mut ends = costs.map(|cost| goal.value(cost).clamp(least, most));
            // Those who choose by hand start from nothing, and their axes stay as they add to it.
            if page.stage.is_trying_by_hand() {
                ends = widened(ends, if goal.is_chance { [0.0, 1.0] } else { [0.0; 2] });
            }
            let margin = MARGIN * (ends[1] - ends[0]);
            [ends[0] - margin, ends[1] + margin]
        };
        page.document.goals().iter().enumerate().map(range).collect()
    }

    fn should_move(&self, page: Sources, points: &[Costs], wanted: &[[f64; 2]], now: f64) -> bool {
        let ranges: Vec<[f64; 2]> = self.scales(page).iter().map(Scale::costs).collect();
        let holds =
            |point: &&Costs| ranges.iter().zip(point.iter()).all(|(ends, cost)| (ends[0]..=ends[1]).contains(cost));
        let in_view = points.iter().filter(holds).count();
        let width = |ends: &[f64; 2]| (ends[1] - ends[0]).abs();
        let is_too_roomy = self.values.iter().zip(wanted).any(|(held, wanted)| width(held) > TOO_ROOMY * width(wanted));
        let rest = if 2 * in_view < points.len() { REST_WHEN_LOST } else { REST };
        let may_move = page.fronts.session.phase() != Phase::Running || now - self.fitted_at > rest;
        may_move && (in_view < points.len() || (is_too_roomy && !page.stage.is_trying_by_hand()))
    }
}

/// A rising or a falling range, made to hold `low` and `high`.
fn widened([first, last]: [f64; 2], [low, high]: [f64; 2]) -> [f64; 2] {
    if first <= last { [first.min(low), last.max(high)] } else { [first.max(high), last.min(low)] }
}

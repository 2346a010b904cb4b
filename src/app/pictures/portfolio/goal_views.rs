//! What goes into the scatter and the parallel coordinates.

use super::ranges::GoalRanges;
use super::sources::Sources;
use crate::app::pictures::entrants::{Entrant, target_name};
use crate::app::pictures::race_views::RaceSources;
use crate::pareto::costs::Costs;
use crate::run::any_outcome::Found;
use crate::run::insight::Insight;
use crate::views::goals::field::{Field, Group};
use crate::views::goals::scatter::Scatter;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, say};

fn costs(found: &[Found]) -> Vec<Costs> {
    found.iter().map(|found| found.costs).collect()
}

pub(super) fn field(page: Sources, ranges: &GoalRanges, race: &RaceSources) -> Field {
    let Sources { stage, document, fronts, decision, .. } = page;
    let is_answered = fronts.session.lanes().is_empty() && fronts.lead().is_some();
    let (target, target_name) = match ranges.outdated(page) {
        [] if is_answered => (Vec::new(), Phrase::NOTHING),
        [] => (costs(fronts.truth.shown()), target_name(document)),
        outdated => (costs(outdated), phrase!("chart-front-updating")),
    };
    let own = decision.own().filter(|own| stage.is_trying_by_hand() && !own.solution.is_empty());
    let chosen = page.chosen().filter(|_| match decision.state().picked {
        Some(_) => true,
        None => !stage.is_trying_by_hand() && fronts.session.insight().is_none(),
    });
    let mut field = Field {
        scales: ranges.scales(page),
        brushes: (0..document.goals().len()).map(|goal| page.brush(goal)).collect(),
        target,
        target_name,
        lanes: lanes(page, race),
        chosen: chosen.and_then(|chosen| page.standing_of(chosen)),
        pointed: decision.preview().and_then(|preview| page.standing_of(preview)),
        own: own.map(|own| own.costs),
        tries: costs(page.tries()),
        hint: Phrase::NOTHING,
    };
    if field.is_blank() {
        field.hint = hint(page);
    }
    field
}

fn lanes(page: Sources, race: &RaceSources) -> Vec<Group> {
    let lanes = page.fronts.lanes();
    let group = |entrant: &Entrant| {
        let lane = entrant.lane?;
        let name = entrant.series().label;
        let label = match race.scores.of(lane.front()).filter(|_| lanes.len() > 1) {
            Some(score) => say!("chart-front-entrant", name = name, score = percent(score)),
            None if !page.fronts.session.lanes().is_empty() => name,
            None if page.document.is_knowable() => say!("goals-best"),
            None => say!("chart-quick-search"),
        };
        Some(Group { label, badge: entrant.badge, costs: costs(lane.found()) })
    };
    Entrant::all(race.next_run, lanes).iter().filter_map(group).collect()
}

fn hint(page: Sources) -> Phrase {
    if page.fronts.session.is_moving() || (page.fronts.truth.is_answer() && page.fronts.truth.is_seeking()) {
        phrase!("goals-hint-searching")
    } else if page.stage.is_trying_by_hand() {
        phrase!("goals-hint-try")
    } else if page.stage.activity().is_about_a_run() {
        phrase!("chart-front-hint-run")
    } else {
        Phrase::NOTHING
    }
}

pub(super) fn scatter<'a>(page: Sources<'a>, field: &'a Field, now: f64) -> Scatter<'a> {
    let session = page.fronts.session;
    let pair = page.decision.state().goals;
    Scatter {
        field,
        pair,
        candidates: session.candidates(now),
        insight: session.insight().map(|insight| seen_in(insight, pair)),
        is_searching: session.is_under_way(),
        is_still: session.is_still(),
    }
}

/// The same with only two of its goals.
fn seen_in(insight: &Insight, pair: [usize; 2]) -> Insight {
    let mut seen = insight.clone();
    let mut all: Vec<&mut Costs> = seen.crowd.iter_mut().chain(seen.marks.iter_mut().map(|(at, _)| at)).collect();
    if let Some(annealing) = &mut seen.annealing {
        all.extend(annealing.points.iter_mut().flat_map(|point| [&mut point.position, &mut point.weights]));
        all.extend(annealing.last.iter_mut().flat_map(|last| [&mut last.from, &mut last.to]));
    }
    for costs in all {
        *costs = costs.of_goals(pair).into();
    }
    seen
}

//! What goes into the pictures of the projects and of their outcomes.

use super::sources::Sources;
use crate::app::page::view::View;
use crate::app::run::decision::Prospect;
use crate::portfolio::Measure;
use crate::run::insight::Insight;
use crate::views::portfolio::outcomes::{BadSide, Limit, OutcomeRow, draw_outcomes};
use crate::views::portfolio::projects::{Marking, ProjectsView};
use crate::views::portfolio::topics::{Topic, topics};
use crate::views::scene::Scene;
use crate::words::phrase;

/// Pheromone has a mean of 1. A gauge is full at this much, or at the most that any project has.
const FULL_PHEROMONE: f64 = 2.0;
/// An outcome's axis reaches so many standard deviations beyond the most that the budget can buy.
const DEVIATIONS_SHOWN: f64 = 2.5;

/// `lit` is the number of the project that is pointed at.
pub(super) fn projects(page: Sources<'_>, lit: Option<usize>) -> ProjectsView<'_> {
    let Sources { stage, portfolio, fronts, decision, .. } = page;
    let count = portfolio.projects().len();
    let preview = decision.preview().map(Vec::as_slice);
    let (chosen, marking) = match fronts.session.insight().filter(|_| preview.is_none() && !stage.is_trying_by_hand()) {
        Some(insight) => inside(insight, fronts.session.is_still(), count),
        None => (preview.or_else(|| page.chosen()).unwrap_or_default(), shares(page).unwrap_or(Marking::Choice)),
    };
    // For a moment after an edit, a selection may name a project that is gone.
    let chosen = &chosen[..chosen.partition_point(|&number| usize::from(number) <= count)];
    let pointed = lit.filter(|number| (1..=count).contains(number)).map(|number| number as u16);
    ProjectsView { portfolio, chosen, pointed, marking, is_choosing: stage.is_trying_by_hand() }
}

fn inside(insight: &Insight, is_still: bool, projects: usize) -> (&[u16], Marking) {
    if let Some(pheromone) = insight.project_pheromone.as_ref().filter(|it| it.blend.len() == projects) {
        let full = pheromone.blend.iter().copied().fold(FULL_PHEROMONE, f64::max);
        return (&insight.solution, Marking::Pheromone(pheromone.blend.iter().map(|level| level / full).collect()));
    }
    match insight.annealing.as_ref().and_then(|annealing| annealing.last.as_ref()).filter(|_| is_still) {
        Some(last) => (&last.tried, Marking::Move { before: last.before.clone() }),
        None => (&insight.solution, Marking::Choice),
    }
}

/// How often each project is in the portfolios that remain, where there are such to decide among.
fn shares(page: Sources) -> Option<Marking> {
    let Sources { stage, document, portfolio, fronts, decision } = page;
    // Beside other views alone, as in a lesson on risk, a share would be read as the project's chance.
    let has_lines = stage.look().views.is_none_or(|views| views.contains(View::Parallel));
    let is_deciding = decision.state().has_brush() || (has_lines && fronts.found().len() > 1);
    let remaining = decision.remaining(document, fronts);
    if !is_deciding || remaining.is_empty() || stage.is_trying_by_hand() || stage.is_editing() {
        return None;
    }
    let mut counts = vec![0; portfolio.projects().len()];
    for &number in remaining.iter().flat_map(|found| &found.solution) {
        *counts.get_mut(usize::from(number) - 1)? += 1;
    }
    Some(Marking::Shares { counts, total: remaining.len() })
}

pub(super) fn draw_spreads(page: Sources, scene: &mut Scene) {
    let Some(prospect) = page.decision.shown() else {
        return scene.placeholder(phrase!("outcomes-no-portfolio"));
    };
    let rows: Vec<OutcomeRow> = topics(page.portfolio).into_iter().map(|topic| row(page, prospect, topic)).collect();
    draw_outcomes(scene, &rows);
}

fn row<'a>(page: Sources, prospect: &'a Prospect, topic: Topic<'a>) -> OutcomeRow<'a> {
    let first = topic.goals[0];
    let mut limits: Vec<Limit> = Vec::new();
    for &index in &topic.goals {
        let goal = &page.portfolio.goals()[index];
        let is_floor = matches!(goal.measure, Measure::Shortfall | Measure::ChanceUnder);
        let bad_side = if is_floor { BadSide::Under } else { BadSide::Over };
        let is_new = limits.iter().all(|limit| limit.at != goal.limit || limit.bad_side != bad_side);
        let chance = prospect.spreads[index].chance_beyond_limit.filter(|_| is_new);
        limits.extend(chance.map(|chance| Limit { at: goal.limit, bad_side, chance }));
    }
    let reach = |direction: f64| {
        let [mean, variance] = page.portfolio.greedy_total(topic.outcome, direction);
        mean + direction * DEVIATIONS_SHOWN * variance.sqrt()
    };
    // The total of many projects would be a thin spike on so long an axis.
    let holds_still = page.stage.is_trying_by_hand() || page.document.is_knowable();
    let landmarks = if holds_still { vec![reach(-1.0), reach(1.0)] } else { Vec::new() };
    let years = if page.decision.preview().is_none() { page.decision.years() } else { &[] };
    let years = years.iter().map(|totals| totals[first]).collect();
    let spread = &prospect.spreads[first];
    OutcomeRow { topic, bins: &spread.bins, mean: spread.mean, limits, landmarks, years }
}

//! What a race says: the question, and then who has won.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::run::assignment::Assignment;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Scripts;
use crate::app::run::session::Phase;
use crate::run::Algorithm;
use crate::words::numbers::percent;
use crate::words::{Phrase, listed, phrase, sentences};

/// What the caption reads.
pub(super) struct Racing<'a> {
    document: &'a Document,
    fronts: Fronts<'a>,
    scripts: &'a Scripts,
    next_run: &'a NextRun,
    scores: &'a Scores,
}

impl<'a> Racing<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            scripts: &layers.runs.scripts,
            next_run: &layers.runs.next_run,
            scores: &layers.runs.scores,
        }
    }
}

pub(super) fn caption(page: &Racing) -> Phrase {
    let session = page.fronts.session;
    let standing = |lane| Some(Standing { lane, score: page.scores.of(Lane::front(lane))? });
    let standings: Option<Vec<Standing>> = session.lanes().iter().map(standing).collect();
    match standings.filter(|all| session.phase() == Phase::Finished && !all.is_empty()) {
        Some(standings) if blind_search_wins(&standings) => {
            sentences([result(page, standings), phrase!("race-too-small")])
        }
        Some(standings) => sentences([result(page, standings), caution(page)]),
        None => question(page),
    }
}

struct Standing<'a> {
    lane: &'a Lane,
    score: f64,
}

/// Whether random search has found everything, and another entrant has not.
fn blind_search_wins(standings: &[Standing]) -> bool {
    let is_blind = |standing: &Standing| standing.lane.settings().algorithm == Algorithm::Random;
    let is_complete = |standing: &Standing| standing.score >= 1.0;
    standings.iter().any(|standing| is_blind(standing) && is_complete(standing)) && !standings.iter().all(is_complete)
}

fn question(page: &Racing) -> Phrase {
    let lanes = page.fronts.session.lanes();
    let lead = lanes.first().map_or(&page.next_run.settings, Lane::settings);
    let (unit, _) = lead.budget.parts();
    let is_knowable = page.document.is_knowable();
    let question = if is_knowable { phrase!("race-question") } else { phrase!("race-question-estimated") };
    let prompt = if lanes.is_empty() { phrase!("race-press-run") } else { Phrase::NOTHING };
    sentences([phrase!("race-rules", budget = unit), question, prompt])
}

/// There must be `standings`.
fn result(page: &Racing, mut standings: Vec<Standing>) -> Phrase {
    standings.sort_by(|a, b| b.score.total_cmp(&a.score));
    let best = standings[0].score;
    let (leaders, rest) = standings.split_at(standings.partition_point(|standing| standing.score == best));
    let names = listed(leaders.iter().map(|leader| leader.lane.label()));
    let with_score =
        |other: &Standing| phrase!("race-score", solver = other.lane.label(), score = percent(other.score));
    let others = listed(rest.iter().map(with_score));
    let score = percent(best);
    let yardstick = if page.document.is_knowable() { "true-front" } else { "quick-search" };
    match (leaders, rest) {
        ([_], []) => phrase!("race-ends", winner = names, score = score, yardstick = yardstick),
        ([_], _) => phrase!("race-won", winner = names, score = score, yardstick = yardstick, others = others),
        (_, []) => phrase!("race-tied", winners = names, score = score, yardstick = yardstick),
        _ => phrase!("race-tied-ahead", winners = names, score = score, yardstick = yardstick, others = others),
    }
}

/// What follows the paper's table.
pub(super) fn invitation(page: &Racing) -> Phrase {
    let (unit, _) = page.next_run.settings.budget.parts();
    match page.next_run.lanes().len() {
        1 => phrase!("race-invitation-alone"),
        entrants => phrase!("race-invitation", entrants = entrants, budget = unit),
    }
}

/// Why the end of one race is not the last word.
fn caution(page: &Racing) -> Phrase {
    let lanes = page.fronts.session.lanes();
    let is_racing = |algorithm: Algorithm| lanes.iter().any(|lane| lane.settings().algorithm == algorithm);
    let has_script = lanes.iter().any(|lane| lane.settings().algorithm.runs_script());
    let rivals = page.scripts.assignment().filter(|_| has_script).map_or(&[][..], Assignment::rivals);
    let absent = listed(rivals.iter().filter(|&&rival| !is_racing(rival)).map(|rival| rival.label()));
    if absent.is_nothing() { phrase!("race-other-seed") } else { phrase!("race-absent-rivals", rivals = absent) }
}

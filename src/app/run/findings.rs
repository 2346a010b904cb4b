//! What a finished run has found, in words.

use super::lane::Lane;
use super::scores::{Scores, true_points_found};
use super::truth::Truth;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, sentences};

/// One or two sentences, in which the lane's solver is called `solver`.
pub(crate) fn findings(solver: Phrase, truth: &Truth, scores: &Scores, lane: &Lane) -> Phrase {
    let true_points = truth.exact().len();
    let tours = lane.found().len();
    let score = scores.of(lane.front());
    let best = score.filter(|_| true_points > 0).map(|score| true_points_found(score, true_points));
    let found = match (best, score) {
        (Some(best), _) if best == true_points => phrase!("run-found-all", solver = solver, all = true_points),
        (Some(best), _) => phrase!("run-found-some", solver = solver, found = best, all = true_points),
        (None, Some(score)) => {
            phrase!("run-found-share", solver = solver, share = percent(score))
        }
        (None, None) => phrase!("run-found-tours", solver = solver, count = tours),
    };
    sentences([found, account_of_archive(lane.archived(), tours, best)])
}

/// What became of the tours that a solver `kept`. Of those, `unbeaten` are not beaten by each other at their true
/// values, and `best` are on the true front.
fn account_of_archive(kept: usize, unbeaten: usize, best: Option<usize>) -> Phrase {
    let lucky = kept.saturating_sub(unbeaten);
    let second_best = best.map_or(0, |best| unbeaten.saturating_sub(best));
    match (lucky, second_best) {
        (0, _) => Phrase::NOTHING,
        (_, 0) => phrase!("run-kept-lucky", kept = kept, lucky = lucky),
        _ => phrase!("run-kept-lucky-and-beaten", kept = kept, lucky = lucky, beaten = second_best),
    }
}

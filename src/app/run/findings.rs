//! What a finished run has found, in words.

use super::lane::Lane;
use super::scores::{Scores, true_points_found};
use super::truth::Truth;
use crate::text::{counted, percent};

/// The end of a sentence whose subject is the lane's solver.
pub(crate) fn findings(truth: &Truth, scores: &Scores, lane: &Lane) -> String {
    let true_points = truth.exact().len();
    let tours = lane.tours().len();
    let score = scores.of(lane.front());
    let best = score.filter(|_| true_points > 0).map(|score| true_points_found(score, true_points));
    let found = match (best, score) {
        (Some(best), _) if best == true_points => format!("found every one of the {true_points} best possible tours."),
        (Some(best), _) => format!("found {best} of the {true_points} best possible tours."),
        (None, Some(score)) => {
            format!("scores {} against a quick PLS search, by the area that its tours beat.", percent(score))
        }
        (None, None) => format!("found {}.", counted(tours, "tour")),
    };
    found + &account_of_archive(lane.archived(), tours, best)
}

/// What became of the tours that a solver `kept`. Of those, `unbeaten` are not beaten by each other at their true
/// values, and `best` are on the true front.
fn account_of_archive(kept: usize, unbeaten: usize, best: Option<usize>) -> String {
    let lucky = kept.saturating_sub(unbeaten);
    let second_best = best.map_or(0, |best| unbeaten.saturating_sub(best));
    let luck = format!("{lucky} only looked good on the days that it tried");
    match (lucky, second_best) {
        (0, _) => String::new(),
        (_, 0) => format!(" Of the {kept} that it kept, {luck}."),
        _ => format!(" Of the {kept} that it kept, {luck}, and {second_best} more lost to tours that it missed."),
    }
}

//! What a race says: the question, and then who has won.

use crate::app::activities::layers::Layers;
use crate::app::document::current::{Document, is_knowable};
use crate::app::run::assignment::Assignment;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Scripts;
use crate::app::run::session::Phase;
use crate::run::{Algorithm, Budget, Settings};
use crate::text::{counted, percent};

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

pub(super) fn caption(page: &Racing) -> String {
    let session = page.fronts.session;
    let is_knowable = is_knowable(page.document.instance());
    let score = |lane: &Lane| Some((lane.label(), page.scores.of(lane.front())?));
    let standings: Option<Vec<(String, f64)>> = session.lanes().iter().map(score).collect();
    let Some(mut standings) = standings.filter(|all| session.phase() == Phase::Finished && !all.is_empty()) else {
        let goal = if is_knowable {
            "finds the most of the best possible tours"
        } else {
            "does best against a quick PLS search"
        };
        let prompt = if session.lanes().is_empty() { " Press Run." } else { "" };
        let lead = session.lanes().first().map_or(&page.next_run.settings, Lane::settings);
        let means = budget_in_words(lead);
        return format!("Each solver gets the same instance and the same {means}. Which {goal}?{prompt}");
    };
    standings.sort_by(|(_, a), (_, b)| b.total_cmp(a));
    let best = standings[0].1;
    let (winners, others) = standings.split_at(standings.partition_point(|(_, score)| *score == best));
    let names: Vec<&str> = winners.iter().map(|(name, _)| name.as_str()).collect();
    let verb = match (winners.len(), others.len()) {
        (1, 0) => "ends with",
        (1, _) => "wins with",
        _ => "tie at",
    };
    let measure = if is_knowable { "of the best possible tours" } else { "of a quick PLS search's area" };
    let rest: Vec<String> = others.iter().map(|(name, score)| format!("{name} ({})", percent(*score))).collect();
    let rest = if rest.is_empty() { String::new() } else { format!(", ahead of {}", rest.join(" and ")) };
    format!("{} {verb} {} {measure}{rest}. {}", names.join(" and "), percent(best), caution(page))
}

/// What follows the paper's table.
pub(super) fn invitation(page: &Racing) -> String {
    let entrants = counted(page.next_run.lanes().len(), "entrant");
    format!(
        "Press Run to race {entrants} once on the instance in the menu, with the same {}.",
        budget_in_words(&page.next_run.settings)
    )
}

fn budget_in_words(settings: &Settings) -> &'static str {
    if matches!(settings.budget, Budget::Seconds(_)) { "time" } else { "number of evaluations" }
}

/// Why the end of one race is not the last word.
fn caution(page: &Racing) -> String {
    let lanes = page.fronts.session.lanes();
    let is_racing = |algorithm: Algorithm| lanes.iter().any(|lane| lane.settings().algorithm == algorithm);
    let has_script = lanes.iter().any(|lane| lane.settings().algorithm.runs_script());
    let rivals = page.scripts.assignment().filter(|_| has_script).map_or(&[][..], Assignment::rivals);
    let absent: Vec<String> =
        rivals.iter().filter(|&&rival| !is_racing(rival)).map(|rival| rival.label().to_string()).collect();
    if absent.is_empty() {
        "Another seed may end otherwise.".into()
    } else {
        format!("Hand in also meets {}.", absent.join(" and "))
    }
}

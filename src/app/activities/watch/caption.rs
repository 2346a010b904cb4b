//! What Watch says: of the run, or of its latest step.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::run::findings::findings;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::session::Phase;
use crate::app::run::traced_ant::TracedAnt;
use crate::run::insight::Insight;
use crate::text::{capitalised, percent};
use crate::views::tours::map::AntAtFork;

const NOT_YET: &str = "Press Step to follow the search one move at a time, or Run to watch it go.";

/// What the caption reads.
pub(super) struct Watching<'a> {
    document: &'a Document,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    scores: &'a Scores,
    traced_ant: &'a TracedAnt,
}

impl<'a> Watching<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            scores: &layers.runs.scores,
            traced_ant: &layers.runs.traced_ant,
        }
    }
}

pub(super) fn caption(page: &Watching) -> String {
    let session = page.fronts.session;
    let descriptor = page.fronts.session.algorithm(page.next_run).descriptor();
    let name = format!("{} ({})", capitalised(&descriptor.nickname.to_string()), descriptor.label);
    let rings = match page.fronts.truth.exact() {
        [] => "",
        _ => " The rings are the best possible: the tours that no other beats at both goals (the Pareto front).",
    };
    match session.lanes().first() {
        None => format!("{name} searches for tours that are both short and punctual. Press Run.{rings}"),
        Some(lane) if session.phase() == Phase::Finished => {
            format!("{name} {}", findings(page.fronts.truth, page.scores, lane))
        }
        Some(_) if page.fronts.session.algorithm(page.next_run).enumerates() => {
            format!("{name} goes through every tour.")
        }
        Some(_) => format!(
            "{name} judges tours on random days, and keeps those that seem unbeaten (its archive). \
             Drag the slider to go back or ahead."
        ),
    }
}

/// During a run the steps are too quick to read, so the outlook stands in for them.
pub(super) fn inside(page: &Watching) -> String {
    let session = page.fronts.session;
    match session.insight() {
        None => NOT_YET.into(),
        Some(insight) if session.phase() == Phase::Running && !insight.outlook.is_empty() => insight.outlook.clone(),
        Some(insight) => [insight.sentence.clone(), aside(page, insight)].join(" ").trim().into(),
    }
}

/// What the picture shows besides the step: the ant's choice, or why the archive is empty.
fn aside(page: &Watching, insight: &Insight) -> String {
    let instance = page.document.instance();
    if let Some(AntAtFork { passed, fork }) =
        page.traced_ant.walk().filter(|_| page.fronts.session.phase() != Phase::Finished)
    {
        let here = instance.label(passed.last().map_or(0, |last| last.taken.into()));
        let chance = fork.chances.iter().find(|(place, _)| *place == fork.taken).map_or(0.0, |(_, chance)| *chance);
        return format!(
            "From {here}, its road to {} had a chance of {}.",
            instance.label(fork.taken.into()),
            percent(chance)
        );
    }
    let is_hot = insight.annealing.as_ref().is_some_and(|state| state.temperatures.now >= state.temperatures.archive);
    if is_hot { "No new tour is kept until it has cooled.".into() } else { String::new() }
}

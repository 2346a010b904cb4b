//! What the Lab says of a run.

use crate::app::activities::layers::Layers;
use crate::app::run::findings::findings;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Scripts;
use crate::app::run::session::Phase;

/// What the caption reads.
pub(super) struct Scripting<'a> {
    fronts: Fronts<'a>,
    scripts: &'a Scripts,
    next_run: &'a NextRun,
    scores: &'a Scores,
}

impl<'a> Scripting<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            fronts: layers.runs.fronts(),
            scripts: &layers.runs.scripts,
            next_run: &layers.runs.next_run,
            scores: &layers.runs.scores,
        }
    }
}

pub(super) fn caption(page: &Scripting) -> String {
    let session = page.fronts.session;
    let name = match page.fronts.session.algorithm(page.next_run) {
        built_in if !built_in.runs_script() => built_in.label().to_string(),
        _ if session.script().is_some_and(|run| run != page.scripts.source()) => "The script of the call".into(),
        _ => "Your solver".into(),
    };
    match (session.phase(), session.lanes().first(), session.insight()) {
        (Phase::Finished, Some(lane), _) if lane.tours().is_empty() => {
            format!("{name} ended with no tour in its archive. Call problem.offer before the budget is spent.")
        }
        (Phase::Finished, Some(lane), _) => format!("{name} {} Next: Compare.", findings(page.fronts.truth, page.scores, lane)),
        (Phase::Paused | Phase::Stepping, _, Some(insight)) => insight.sentence.clone(),
        (Phase::Failed, ..) if page.scripts.fault().is_some() => "Your solver was stopped. The message under the editor says why.".into(),
        (Phase::Running, ..) => format!("{name} is searching. Each dot is a tour in its archive, at its true costs."),
        _ => "Write a solver in JavaScript, or change a starter. It gets the same simulator, budget and seed as the paper's. Press Run, or Step.".into(),
    }
}

//! What the Lab says of a run.

use crate::app::activities::layers::Layers;
use crate::app::run::findings::findings;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Scripts;
use crate::app::run::session::Phase;
use crate::words::{phrase, say};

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
        built_in if !built_in.runs_script() => built_in.label(),
        _ if session.script().is_some_and(|run| run != page.scripts.source()) => phrase!("lab-called-script"),
        _ => phrase!("lab-your-solver"),
    };
    match (session.phase(), session.lanes().first(), session.insight()) {
        (Phase::Finished, Some(lane), _) if lane.found().is_empty() => say!("lab-empty-archive", solver = name),
        (Phase::Finished, Some(lane), _) => {
            say!("lab-finished", findings = findings(name, page.fronts.truth, page.scores, lane))
        }
        (Phase::Paused | Phase::Stepping, _, Some(insight)) => insight.sentence.to_string(),
        (Phase::Failed, ..) if page.scripts.fault().is_some() => say!("lab-stopped"),
        (Phase::Running, ..) => say!("lab-searching", solver = name),
        _ => say!("lab-invitation"),
    }
}

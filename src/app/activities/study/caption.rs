//! What a study says: what it is for, and then what it has found.

use crate::app::activities::layers::Layers;
use crate::app::page::forms::{Field, Forms};
use crate::app::run::studies::started::{Errand, StartedStudy};
use crate::app::run::studies::{Studies, Subjects};
use crate::formats::examples::shown_name;
use crate::study::Report;
use crate::study::report::Indicator;
use crate::text::{brief, counted, listed};

/// More names than this would not fit the caption.
const MOST_WINS_NAMED: usize = 2;

/// What the caption reads.
pub(super) struct Studying<'a> {
    forms: &'a Forms,
    studies: &'a Studies,
}

impl<'a> Studying<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self { forms: &layers.page.forms, studies: &layers.runs.studies }
    }
}

pub(super) fn caption(page: &Studying) -> String {
    let under_way = match page.studies.started_study().and_then(StartedStudy::errand) {
        Some(Errand::Report) => Some("Running the assignment. Your report is saved when all runs are done."),
        Some(Errand::Check) => Some("Running the report again, to see whether its numbers hold."),
        None => None,
    };
    if let Some(words) =
        under_way.filter(|_| page.studies.started_study().is_some_and(|started_study| started_study.workers() > 0))
    {
        return words.into();
    }
    let found = page.studies.report().and_then(|report| finding(report, page.studies.indicator()));
    found.unwrap_or_else(|| {
        let instances = match page.studies.subjects() {
            Subjects::Paper => "twelve test instances",
            Subjects::Current => "the instance in the menu",
            Subjects::Saved => "each instance that you saved",
        };
        format!(
            "One race can be luck. A study runs each solver many times on {instances}. Press Start{}.",
            size(page.forms).unwrap_or_default()
        )
    })
}

/// What the form asks for, unless it cannot be read. The paper's table beside it is of a larger study.
fn size(forms: &Forms) -> Option<String> {
    let runs = forms.count(Field::StudyRuns, "runs").ok()?;
    let evaluations = forms.number(Field::StudyEvaluations, "evaluations").ok()?;
    Some(format!(" for {} of {} evaluations", counted(runs, "run"), brief(evaluations)))
}

fn finding(report: &Report, indicator: Indicator) -> Option<String> {
    if report.has_no_tour() {
        return Some("No run has found a tour, so there is nothing to score.".into());
    }
    let mut means: Vec<(usize, f64)> =
        (0..report.algorithms.len()).filter_map(|lane| Some((lane, report.overall(lane, indicator)?))).collect();
    means.sort_by(|(_, a), (_, b)| if indicator.more_is_better() { b.total_cmp(a) } else { a.total_cmp(b) });
    let (&(leader, best), others) = means.split_first()?;
    if !best.is_finite() {
        return Some("Each solver had a run that found no tour, so the mean gaps have no value.".into());
    }
    let name = |lane: usize| report.algorithms[lane].label();
    let achievement = match indicator {
        Indicator::Q1 => format!("finds {} of the best tours", indicator.format(best)),
        Indicator::Hypervolume => format!("covers {} of the best front's area", indicator.format(best)),
        Indicator::IgdPlus | Indicator::Epsilon => format!("comes within {} of the best front", indicator.format(best)),
    };
    let mut words =
        format!("{} {} {achievement}", if report.is_complete() { "On average" } else { "So far" }, name(leader));
    if !others.is_empty() {
        let other = |&(lane, mean): &(usize, f64)| format!("{} for {}", indicator.format(mean), name(lane));
        let won = report.instances.iter().filter(|instance| instance.is_clearly_won_by(leader, indicator));
        let won: Vec<String> = won.map(|instance| shown_name(&instance.name)).collect();
        let wins = won.len();
        let instances_scored = report.instances.iter().filter(|instance| !instance.has_no_tour()).count();
        words += &format!(", against {}. ", listed(&others.iter().map(other).collect::<Vec<_>>()));
        words += &match (wins, instances_scored) {
            (1, 1) => "It is clearly ahead".into(),
            (_, 1) => "It is not clearly ahead".into(),
            _ => format!("It is clearly ahead on {wins} of {instances_scored} instances"),
        };
        if (1..=MOST_WINS_NAMED).contains(&wins) && wins < instances_scored {
            words += &format!(": {}", won.join(" and "));
        }
    }
    let budget = brief(report.evaluations as f64);
    let verb = if report.is_complete() { "had" } else { "is to have" };
    Some(format!("{words}. Each {verb} {} of {budget} evaluations.", counted(report.runs, "run")))
}

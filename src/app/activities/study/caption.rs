//! What a study says: what it is for, and then what it has found.

use crate::any_instance::ProblemKind;
use crate::app::activities::layers::Layers;
use crate::app::page::forms::{Field, Forms};
use crate::app::run::studies::Studies;
use crate::app::run::studies::started::{Errand, StartedStudy};
use crate::formats::examples::name_phrase;
use crate::study::Indicator;
use crate::study::Report;
use crate::words::numbers::brief;
use crate::words::{Phrase, listed, phrase, sentences};

/// More names than this would not fit the caption.
const MOST_WINS_NAMED: usize = 2;

/// What the caption reads.
pub(super) struct Studying<'a> {
    forms: &'a Forms,
    studies: &'a Studies,
    problem: ProblemKind,
}

impl<'a> Studying<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self { forms: &layers.page.forms, studies: &layers.runs.studies, problem: layers.documents.document.problem() }
    }
}

pub(super) fn caption(page: &Studying) -> Phrase {
    let errand = page.studies.started_study().and_then(StartedStudy::errand);
    match errand.filter(|_| page.studies.is_running()) {
        Some(Errand::Report) => phrase!("study-making-report"),
        Some(Errand::Check) => phrase!("study-checking-report"),
        None => {
            let found = page.studies.report().and_then(|report| finding(report, page.studies.indicator()));
            found.unwrap_or_else(|| invitation(page))
        }
    }
}

fn invitation(page: &Studying) -> Phrase {
    let purpose = phrase!("study-purpose", subjects = <&str>::from(page.studies.subjects(page.problem)));
    sentences([purpose, prompt_with_size(page.forms).unwrap_or(phrase!("study-press-start"))])
}

/// It says what the form asks for, unless that cannot be read. The paper's table beside it is of a larger study.
fn prompt_with_size(forms: &Forms) -> Option<Phrase> {
    let runs = forms.count(Field::StudyRuns, phrase!("study-place-runs")).ok()?;
    let evaluations = forms.number(Field::StudyEvaluations, phrase!("study-place-evaluations")).ok()?;
    Some(phrase!("study-press-start-for", runs = runs, evaluations = brief(evaluations)))
}

fn finding(report: &Report, indicator: Indicator) -> Option<Phrase> {
    if report.has_no_tour() {
        return Some(phrase!("study-nothing-to-score"));
    }
    let mut means: Vec<(usize, f64)> =
        (0..report.algorithms.len()).filter_map(|lane| Some((lane, report.overall(lane, indicator)?))).collect();
    means.sort_by(|(_, a), (_, b)| if indicator.more_is_better() { b.total_cmp(a) } else { a.total_cmp(b) });
    let (&(leader, best), others) = means.split_first()?;
    if !best.is_finite() {
        return Some(phrase!("study-no-mean-gaps"));
    }
    let lead = if others.is_empty() { Phrase::NOTHING } else { clearness_of_lead(report, indicator, leader) };
    Some(sentences([achievement(report, indicator, (leader, best), others), lead, effort(report)]))
}

/// The leader's mean score, against those of the `others`. Each comes after its lane.
fn achievement(report: &Report, indicator: Indicator, (leader, best): (usize, f64), others: &[(usize, f64)]) -> Phrase {
    let name = |lane: usize| report.algorithms[lane].label();
    let other = |&(lane, mean): &(usize, f64)| {
        phrase!("study-score-of", score = indicator.with_unit(mean), solver = name(lane))
    };
    let others = listed(others.iter().map(other));
    let solver = name(leader);
    let score = indicator.with_unit(best);
    let stage = if report.is_complete() { "complete" } else { "unfinished" };
    match (indicator, others.is_nothing()) {
        (Indicator::Q1, true) => phrase!("study-leader-finds", stage = stage, solver = solver, score = score),
        (Indicator::Q1, false) => {
            phrase!("study-leader-finds-against", stage = stage, solver = solver, score = score, others = others)
        }
        (Indicator::Hypervolume, true) => phrase!("study-leader-covers", stage = stage, solver = solver, score = score),
        (Indicator::Hypervolume, false) => {
            phrase!("study-leader-covers-against", stage = stage, solver = solver, score = score, others = others)
        }
        (Indicator::IgdPlus | Indicator::Epsilon, true) => {
            phrase!("study-leader-nears", stage = stage, solver = solver, score = score)
        }
        (Indicator::IgdPlus | Indicator::Epsilon, false) => {
            phrase!("study-leader-nears-against", stage = stage, solver = solver, score = score, others = others)
        }
    }
}

/// Where the tests bear the lead out.
fn clearness_of_lead(report: &Report, indicator: Indicator, leader: usize) -> Phrase {
    let won = report.instances.iter().filter(|instance| instance.is_clearly_won_by(leader, indicator));
    let wins = won.clone().count();
    let scored = report.instances.iter().filter(|instance| !instance.has_no_tour()).count();
    match (wins, scored) {
        (1, 1) => phrase!("study-clearly-ahead"),
        (_, 1) => phrase!("study-not-clearly-ahead"),
        (1..=MOST_WINS_NAMED, _) if wins < scored => {
            let names = listed(won.map(|instance| name_phrase(&instance.name)));
            phrase!("study-clearly-ahead-on-named", wins = wins, instances = scored, names = names)
        }
        _ => phrase!("study-clearly-ahead-on", wins = wins, instances = scored),
    }
}

fn effort(report: &Report) -> Phrase {
    let evaluations = brief(report.evaluations as f64);
    if report.is_complete() {
        phrase!("study-effort", runs = report.runs, evaluations = evaluations)
    } else {
        phrase!("study-effort-planned", runs = report.runs, evaluations = evaluations)
    }
}

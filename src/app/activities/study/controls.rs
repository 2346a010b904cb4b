//! The study's controls, its form and its table.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::page::forms::Field;
use crate::app::page::id::{Element, Id};
use crate::app::page::message::Message;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb, index};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::{self, button, joined, number_input, plain_button};
use crate::app::run::scripts::Scripts;
use crate::app::run::studies::started::StartedStudy;
use crate::app::run::studies::{RUNS_OF_REPEAT, Studies, StudyMessage};
use crate::error::Noun;
use crate::formats::examples::shown_name;
use crate::run::Algorithm;
use crate::study::Report;
use crate::text::named;
use crate::words::numbers::roughly;
use crate::words::{Phrase, phrase, sentences, speak_of};
use crate::{Error, Warning};
use maud::{Markup, html};

/// The table's columns before the first algorithm's.
const LEADING_COLUMNS: usize = 2;
// Not for translation: the names of file formats.
const FORMATS: [(&str, &str); 4] = [("csv", "CSV"), ("json", "JSON"), ("md", "Markdown"), ("tex", "LaTeX")];

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum StudyId {
    StudyPlan,
    OpenResults,
    StudyInstances,
    #[strum(to_string = "study-{0}")]
    StudyAlgorithm(&'static str),
    StudyStop,
    StudyProgress,
    StudyStatus,
    StudyWarning,
    StudyIndicator,
    StudyInstance,
    StudyTable,
    StudyCaption,
    StudyStart,
}

impl Element for StudyId {}

/// What only a study can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
#[expect(clippy::enum_variant_names, reason = "a verb must differ from those of every other folder")]
pub(super) enum StudyVerb {
    StudyPreset,
    StudyInstances,
    StudyAlgorithm,
    StudyStart,
    StudyPlan,
    StudyStop,
    StudyIndicator,
    StudyInstance,
    StudySave,
}

impl Verb for StudyVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::StudyPreset => StudyMessage::Preset(named(Noun::Choice, input.object)?).into(),
            Self::StudyInstances => StudyMessage::SetSubjects(named(Noun::Choice, input.value)?).into(),
            Self::StudyAlgorithm => StudyMessage::Enter(input.object.parse()?, input.is_ticked()).into(),
            Self::StudyStart => StudyMessage::Start.into(),
            Self::StudyPlan => StudyMessage::StartPlan.into(),
            Self::StudyStop => StudyMessage::StopOrCarryOn.into(),
            Self::StudyIndicator => StudyMessage::SetIndicator(named(Noun::Choice, input.value)?).into(),
            Self::StudyInstance => StudyMessage::ChartInstance(index(input.value)?).into(),
            Self::StudySave => StudyMessage::Save(named(Noun::Choice, input.object)?).into(),
        })
    }
}

pub(super) fn row() -> Markup {
    html! {
        button.primary type="button" id=(StudyId::StudyStart) data-do=(StudyVerb::StudyStart) {
            (phrase!("study-start"))
        }
        button.primary.single type="button" id=(StudyId::StudyPlan) data-do=(StudyVerb::StudyPlan) {
            (phrase!("study-run-each", runs = RUNS_OF_REPEAT))
        }
        (button(StudyId::StudyStop, StudyVerb::StudyStop, phrase!("study-stop")))
        (plain_button(PageVerb::Panel.on(Panel::Study), phrase!("study-open-form")))
        (button(StudyId::OpenResults, PageVerb::Panel.on(Panel::Results), phrase!("study-open-table")))
        progress id=(StudyId::StudyProgress) value="0" aria-label=(phrase!("study-progress")) {}
        span id=(StudyId::StudyStatus) {}
        div.notice.warning id=(StudyId::StudyWarning) role="status" hidden {}
    }
}

pub(super) fn more() -> Markup {
    html! {
        select id=(StudyId::StudyIndicator) data-set=(StudyVerb::StudyIndicator)
            aria-label=(phrase!("study-indicator")) {
            (widgets::option("q1", phrase!("study-choose-q1")))
            (widgets::option("hypervolume", phrase!("study-choose-hypervolume")))
            (widgets::option("igd_plus", phrase!("study-choose-igd")))
            (widgets::option("epsilon", phrase!("study-choose-epsilon")))
        }
        select id=(StudyId::StudyInstance) data-set=(StudyVerb::StudyInstance)
            aria-label=(phrase!("study-charted-instance")) {}
    }
}

pub(super) fn panels() -> Markup {
    html! { (widgets::panel(Panel::Study, form())) (widgets::panel(Panel::Results, results())) }
}

fn form() -> Markup {
    let instances = html! {
        select id=(StudyId::StudyInstances) data-set=(StudyVerb::StudyInstances) {
            (widgets::option("paper", phrase!("study-form-paper-instances")))
            (widgets::option("current", phrase!("study-form-current-instance")))
            (widgets::option("saved", phrase!("study-form-saved-instances")))
        }
    };
    let evaluations_note = phrase!("study-form-evaluations-note");
    let number = |field: Field, label: Phrase, note: Option<Phrase>| {
        let input = number_input(Id::Field(field), PageVerb::Form.on(field));
        widgets::field(Id::Field(field), label, html! { (input) @if let Some(note) = note { small { (note) } } })
    };
    html! {
        h2 { (phrase!("study-form")) }
        p { (phrase!("study-form-about")) }
        (widgets::field(StudyId::StudyInstances, phrase!("study-form-instances"), instances))
        (number(Field::StudyRuns, phrase!("study-form-runs"), None))
        (number(Field::StudyEvaluations, phrase!("study-form-evaluations"), Some(evaluations_note)))
        (number(Field::StudySeed, phrase!("study-form-seed"), None))
        div.row role="group" aria-label=(phrase!("study-form-entrants")) {
            @for algorithm in Algorithm::contestants() {
                label.tick {
                    input type="checkbox" id=(StudyId::StudyAlgorithm(algorithm.name()))
                        data-set=(StudyVerb::StudyAlgorithm.on(algorithm.name()));
                    " " (algorithm.label())
                }
            }
        }
        div.row {
            (plain_button(StudyVerb::StudyPreset.on("quick"), phrase!("study-preset-quick")))
            (plain_button(StudyVerb::StudyPreset.on("paper"), phrase!("study-preset-paper")))
        }
    }
}

fn results() -> Markup {
    html! {
        h2 { (phrase!("study-as-table")) }
        div.scroll tabindex="0" role="group" aria-label=(phrase!("study-results")) {
            table id=(StudyId::StudyTable) aria-describedby=(StudyId::StudyCaption) {}
        }
        p id=(StudyId::StudyCaption) {}
        div.row role="group" aria-label=(phrase!("study-save")) {
            @for (format, label) in FORMATS {
                (plain_button(StudyVerb::StudySave.on(format), label))
            }
        }
    }
}

/// What the controls read.
pub(super) struct StudyControls<'a> {
    document: &'a Document,
    scripts: &'a Scripts,
    studies: &'a Studies,
}

impl<'a> StudyControls<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self { document: &layers.documents.document, scripts: &layers.runs.scripts, studies: &layers.runs.studies }
    }
}

pub(super) fn show_controls(page: &StudyControls, screen: &mut Screen, now: f64) {
    let studies = page.studies;
    if let Some(started_study) = studies.started_study() {
        show_progress(started_study, screen, now);
        show_warnings(page, started_study, screen);
    } else {
        screen.show(StudyId::StudyWarning, false);
    }
    let is_unfinished =
        studies.started_study().is_some_and(|started_study| started_study.finished() < started_study.total());
    // Each is shown before the other goes, so that it can take the focus.
    if studies.is_running() {
        screen.show(StudyId::StudyStop, true);
        screen.offer(StudyId::StudyStart, false, StudyId::StudyStop);
    } else {
        screen.show(StudyId::StudyStart, true);
        screen.offer(StudyId::StudyStop, is_unfinished, StudyId::StudyStart);
    }
    for id in [StudyId::StudyProgress, StudyId::StudyStatus] {
        screen.show(id, studies.started_study().is_some());
    }
    for id in [StudyId::OpenResults, StudyId::StudyIndicator, StudyId::StudyInstance] {
        screen.show(id, studies.report().is_some());
    }
    let Some(report) = studies.report() else { return };
    screen.choose(StudyId::StudyIndicator, studies.indicator());
    let options =
        report.instances.iter().enumerate().map(|(index, instance)| widgets::option(index, shown_name(&instance.name)));
    screen.html(StudyId::StudyInstance, joined(options));
    screen.value(StudyId::StudyInstance, studies.charted());
}

pub(super) fn show_form(page: &StudyControls, screen: &mut Screen) {
    screen.choose(StudyId::StudyInstances, page.studies.subjects(page.document.problem()));

    for algorithm in Algorithm::contestants() {
        screen.check(StudyId::StudyAlgorithm(algorithm.name()), page.studies.is_entered(algorithm));
    }
}

pub(super) fn show_table(page: &StudyControls, screen: &mut Screen) {
    let Some(report) = page.studies.report() else { return };
    let _speaking = speak_of(report.problem.into());
    let indicator = page.studies.indicator();
    let mut rows = report.table(indicator);
    for (row, instance) in rows[1..].iter_mut().zip(&report.instances) {
        row[0] = shown_name(&instance.name);
    }
    let winners: Vec<Vec<usize>> = report.instances.iter().map(|instance| instance.winners(indicator)).collect();
    let cell = |row: usize, column: usize, text: &str| {
        let lane = column.checked_sub(LEADING_COLUMNS);
        let has_won = winners.get(row).zip(lane).is_some_and(|(winners, lane)| winners.contains(&lane));
        html! { @if has_won { mark { (text) } } @else { (text) } }
    };
    screen.html(StudyId::StudyTable, widgets::table_with(&rows, cell));
    screen.text(StudyId::StudyCaption, sentences([phrase!("study-best-is-marked"), report.caption(indicator)]));
}

fn show_progress(started_study: &StartedStudy, screen: &mut Screen, now: f64) {
    let workers = started_study.workers();
    let finished = started_study.finished();
    let runs = started_study.total();
    let is_running = workers > 0;
    let status = match started_study.seconds_left(now).map(roughly) {
        _ if !is_running && finished == runs => phrase!("study-status-done", finished = finished, runs = runs),
        _ if !is_running => phrase!("study-status-stopped", finished = finished, runs = runs),
        Some(time) => phrase!("study-status-running", finished = finished, runs = runs, time = time, workers = workers),
        None => phrase!("study-status-starting", finished = finished, runs = runs),
    };
    screen.text(StudyId::StudyStatus, status);
    screen.value(StudyId::StudyProgress, finished as f64 / runs as f64);
    screen.text(StudyId::StudyStop, if is_running { phrase!("study-stop") } else { phrase!("study-carry-on") });
}

/// What was foreseen when the study began, and what its runs have shown since.
fn show_warnings(page: &StudyControls, started_study: &StartedStudy, screen: &mut Screen) {
    let found = page.studies.report().map(Report::warnings).unwrap_or_default();
    let mut warnings = started_study.caveats(page.document, page.scripts);
    warnings.extend(started_study.warnings());
    warnings.extend(found.iter().map(Warning::phrase));
    screen.show(StudyId::StudyWarning, !warnings.is_empty());
    screen.html(StudyId::StudyWarning, widgets::paragraphs(&warnings));
}

//! The study's controls, its form and its table.

use crate::Error;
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
use crate::text::{counted, named, roughly};
use maud::{Markup, html};

/// The table's columns before the first algorithm's.
const LEADING_COLUMNS: usize = 2;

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
        button.primary type="button" id=(StudyId::StudyStart) data-do=(StudyVerb::StudyStart) { "Start" }
        button.primary.single type="button" id=(StudyId::StudyPlan) data-do=(StudyVerb::StudyPlan) {
            "Run each " (RUNS_OF_REPEAT) " times"
        }
        (button(StudyId::StudyStop, StudyVerb::StudyStop, "Stop"))
        (plain_button(PageVerb::Panel.on(Panel::Study), "Set up…"))
        (button(StudyId::OpenResults, PageVerb::Panel.on(Panel::Results), "Table…"))
        progress id=(StudyId::StudyProgress) value="0" aria-label="Progress of the study" {}
        span id=(StudyId::StudyStatus) {}
        div.notice.warning id=(StudyId::StudyWarning) role="status" hidden {}
    }
}

pub(super) fn more() -> Markup {
    html! {
        select id=(StudyId::StudyIndicator) data-set=(StudyVerb::StudyIndicator) aria-label="Indicator" {
            (widgets::option("q1", "Best tours found (Q1)"))
            (widgets::option("hypervolume", "Area (hypervolume)"))
            (widgets::option("igd_plus", "Mean gap (IGD+)"))
            (widgets::option("epsilon", "Widest gap (epsilon)"))
        }
        select id=(StudyId::StudyInstance) data-set=(StudyVerb::StudyInstance)
            aria-label="Instance in the small chart" {}
    }
}

pub(super) fn panels() -> Markup {
    html! { (widgets::panel(Panel::Study, form())) (widgets::panel(Panel::Results, results())) }
}

fn form() -> Markup {
    let instances = html! {
        select id=(StudyId::StudyInstances) data-set=(StudyVerb::StudyInstances) {
            (widgets::option("paper", "The twelve test instances"))
            (widgets::option("current", "The one on the page"))
            (widgets::option("saved", "All that you saved"))
        }
    };
    let number = |field: Field, label: &str, note: Option<&str>| {
        let input = number_input(Id::Field(field), PageVerb::Form.on(field));
        widgets::field(Id::Field(field), label, html! { (input) @if let Some(note) = note { small { (note) } } })
    };
    html! {
        h2 { "Set up the study" }
        p {
            "Many seeded runs of each solver, with its usual parameters, scored against the true front. "
            "The twelve test instances follow the paper's recipe, but are not the paper's own."
        }
        (widgets::field(StudyId::StudyInstances, "Instances", instances))
        (number(Field::StudyRuns, "Runs", None))
        (number(Field::StudyEvaluations, "Evaluations", Some("For each run. One is a tour tried on one random day")))
        (number(Field::StudySeed, "Study seed", None))
        div.row role="group" aria-label="Entrants" {
            @for algorithm in Algorithm::contestants() {
                label.tick {
                    input type="checkbox" id=(StudyId::StudyAlgorithm(algorithm.name()))
                        data-set=(StudyVerb::StudyAlgorithm.on(algorithm.name()));
                    " " (algorithm.label())
                }
            }
        }
        div.row {
            (plain_button(StudyVerb::StudyPreset.on("quick"), "Preset: about a minute"))
            (plain_button(StudyVerb::StudyPreset.on("paper"), "Preset: the paper's 12 × 3 × 100"))
        }
    }
}

fn results() -> Markup {
    html! {
        h2 { "The study as a table" }
        div.scroll tabindex="0" role="group" aria-label="Results" {
            table id=(StudyId::StudyTable) aria-describedby=(StudyId::StudyCaption) {}
        }
        p id=(StudyId::StudyCaption) {}
        div.row role="group" aria-label="Save the study" {
            @for (format, label) in [("csv", "CSV"), ("json", "JSON"), ("md", "Markdown"), ("tex", "LaTeX")] {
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
    let options = report
        .instances
        .iter()
        .enumerate()
        .map(|(index, instance)| widgets::option(index, &shown_name(&instance.name)));
    screen.html(StudyId::StudyInstance, joined(options));
    screen.value(StudyId::StudyInstance, studies.charted());
}

pub(super) fn show_form(page: &StudyControls, screen: &mut Screen) {
    screen.choose(StudyId::StudyInstances, page.studies.subjects());

    for algorithm in Algorithm::contestants() {
        screen.check(StudyId::StudyAlgorithm(algorithm.name()), page.studies.is_entered(algorithm));
    }
}

pub(super) fn show_table(page: &StudyControls, screen: &mut Screen) {
    let Some(report) = page.studies.report() else { return };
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
    screen.text(StudyId::StudyCaption, format!("Each instance's best mean is marked. {}", report.caption(indicator)));
}

fn show_progress(started_study: &StartedStudy, screen: &mut Screen, now: f64) {
    let is_running = started_study.workers() > 0;
    let is_complete = started_study.finished() == started_study.total();
    let standing = match started_study.seconds_left(now) {
        _ if !is_running && is_complete => "done".into(),
        _ if !is_running => "stopped".into(),
        Some(seconds) => format!("about {} left, on {}", roughly(seconds), counted(started_study.workers(), "worker")),
        None => "starting".into(),
    };
    screen.text(
        StudyId::StudyStatus,
        format!("{} of {}: {standing}", started_study.finished(), counted(started_study.total(), "run")),
    );
    screen.value(StudyId::StudyProgress, started_study.finished() as f64 / started_study.total() as f64);
    screen.text(StudyId::StudyStop, if is_running { "Stop" } else { "Carry on" });
}

/// What was foreseen when the study began, and what its runs have shown since.
fn show_warnings(page: &StudyControls, started_study: &StartedStudy, screen: &mut Screen) {
    let found = page.studies.report().map(Report::warnings).unwrap_or_default();
    let warnings: Vec<String> = [started_study.caveats(page.document, page.scripts), started_study.warnings(), found]
        .concat()
        .iter()
        .map(ToString::to_string)
        .collect();
    screen.show(StudyId::StudyWarning, !warnings.is_empty());
    screen.html(StudyId::StudyWarning, widgets::paragraphs(&warnings));
}

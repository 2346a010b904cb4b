//! The study: what the next one will be, and which one is on the page.

pub(crate) mod started;

use crate::Error;
use crate::any_instance::{AnyInstance, ProblemKind};
use crate::app::document::current::Document;
use crate::app::document::storage::Storage;
use crate::app::page::effect::{Download, Effect};
use crate::app::page::forms::{Field, FormMessage, Forms};
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::run::assignment::Assignment;
use crate::app::run::next_run::NextRun;
use crate::app::run::scripts::Scripts;
use crate::formats::paper_instances;
use crate::run::algorithms::Family;
use crate::run::{Algorithm, Budget, Settings};
use crate::study::Indicator;
use crate::study::{Report, Study};
use crate::words::phrase;
use crate::worker::pool::seats;
use crate::worker::protocol::{JobId, Reply};
use started::{Errand, StartedStudy};
use std::collections::BTreeMap;
use strum::{IntoStaticStr, VariantArray};

/// Enough for a box plot and a rank-sum test, and over in seconds.
pub(crate) const RUNS_OF_REPEAT: usize = 20;
/// The size of the paper's experiment.
pub(crate) const PAPER_RUNS: usize = 100;
pub(crate) const PAPER_EVALUATIONS: u64 = 45_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Subjects {
    Paper,
    Current,
    /// Those of the problem on the page.
    Saved,
}

impl Subjects {
    fn usual(problem: ProblemKind) -> Self {
        if problem == ProblemKind::Tours { Self::Paper } else { Self::Current }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Preset {
    Quick,
    Paper,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum ReportFormat {
    Csv,
    Json,
    Md,
    Tex,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StudyMessage {
    Preset(Preset),
    SetSubjects(Subjects),
    Enter(Algorithm, bool),
    Start,
    /// Starts a small study of the lanes that Run would race, on the instance on the page.
    StartPlan,
    /// The same, with the form filled in to say so.
    RepeatRace,
    /// Enters the solvers of the race, if there is one.
    TakeEntrants,
    StartAssignment(Assignment, Errand),
    StopOrCarryOn,
    /// Brings back the study that the present one replaced.
    BringBack,
    SetIndicator(Indicator),
    ChartInstance(usize),
    Save(ReportFormat),
}

impl Sendable for StudyMessage {}

/// What a study can be made from.
pub(crate) struct StudyContext<'a> {
    pub forms: &'a Forms,
    pub next_run: &'a NextRun,
    pub document: &'a Document,
    pub storage: &'a Storage,
    pub scripts: &'a Scripts,
}

pub(crate) struct Studies {
    seats: usize,
    /// What the user has chosen to study while the page showed each problem.
    subjects: BTreeMap<ProblemKind, Subjects>,
    entered: Vec<Algorithm>,
    indicator: Indicator,
    charted: usize,
    started: u64,
    started_study: Option<StartedStudy>,
    replaced: Option<StartedStudy>,
    /// The name of the guided lesson that is open, and the user's own study, which waits meanwhile.
    lesson: Option<String>,
    set_aside: Option<StartedStudy>,
}

pub(crate) fn papers_algorithms() -> Vec<Algorithm> {
    Algorithm::searches().filter(|algorithm| algorithm.descriptor().family == Family::Paper).collect()
}

impl Default for Studies {
    fn default() -> Self {
        Self::new(1)
    }
}

impl Studies {
    pub fn new(cores: usize) -> Self {
        Self {
            seats: seats(cores),
            subjects: BTreeMap::new(),
            entered: papers_algorithms(),
            indicator: Indicator::default(),
            charted: 0,
            started: 0,
            started_study: None,
            replaced: None,
            lesson: None,
            set_aside: None,
        }
    }

    pub fn subjects(&self, problem: ProblemKind) -> Subjects {
        self.subjects.get(&problem).copied().unwrap_or(Subjects::usual(problem))
    }

    pub fn is_entered(&self, algorithm: Algorithm) -> bool {
        self.entered.contains(&algorithm)
    }

    pub fn indicator(&self) -> Indicator {
        self.indicator
    }

    /// The position of the instance that the charts show.
    pub fn charted(&self) -> usize {
        self.charted
    }

    pub fn started_study(&self) -> Option<&StartedStudy> {
        self.started_study.as_ref()
    }

    pub fn report(&self) -> Option<&Report> {
        self.started_study.as_ref()?.report.as_ref()
    }

    pub fn is_running(&self) -> bool {
        self.started_study().is_some_and(|started_study| started_study.workers() > 0)
    }

    /// Rises whenever another study takes the page.
    pub fn started(&self) -> u64 {
        self.started
    }

    pub fn update(&mut self, message: StudyMessage, sources: StudyContext, turn: &mut Turn) -> Result<(), Error> {
        let StudyContext { forms, next_run, document, storage, scripts } = sources;
        match message {
            StudyMessage::Preset(preset) => {
                let (runs, evaluations) =
                    if preset == Preset::Paper { (PAPER_RUNS, PAPER_EVALUATIONS) } else { (10, 15_000_000) };
                let subjects =
                    if preset == Preset::Paper { Subjects::Paper } else { Subjects::usual(document.problem()) };
                self.subjects.insert(document.problem(), subjects);
                self.entered = papers_algorithms();
                turn.send(FormMessage(Field::StudyRuns, runs.to_string()));
                turn.send(FormMessage(Field::StudyEvaluations, evaluations.to_string()));
            }
            StudyMessage::SetSubjects(subjects) => {
                self.subjects.insert(document.problem(), subjects);
            }
            StudyMessage::Enter(algorithm, is_entered) => {
                let stays = |other: &Algorithm| if *other == algorithm { is_entered } else { self.is_entered(*other) };
                self.entered = Algorithm::contestants().filter(stays).collect();
            }
            StudyMessage::Start => self.start(self.in_form(forms, document, storage)?, document, scripts, turn)?,
            StudyMessage::RepeatRace if next_run.lanes().iter().any(|lane| lane.changed().next().is_some()) => {
                let error = Error::new(phrase!("study-other-parameters"));
                return Err(error.mend(phrase!("study-other-parameters-mend")));
            }
            StudyMessage::RepeatRace => {
                self.start(of_plan(next_run, document)?, document, scripts, turn)?;
                self.subjects.insert(document.problem(), Subjects::Current);
                self.entered = entrants(next_run);
                turn.send(FormMessage(Field::StudyRuns, RUNS_OF_REPEAT.to_string()));
                turn.send(FormMessage(Field::StudyEvaluations, next_run.settings.budget.parts().1.to_string()));
                turn.send(FormMessage(Field::StudySeed, next_run.settings.seed.to_string()));
            }
            StudyMessage::TakeEntrants if next_run.rivals.is_empty() => {}
            StudyMessage::TakeEntrants => self.entered = entrants(next_run),
            StudyMessage::StartPlan => self.start(of_plan(next_run, document)?, document, scripts, turn)?,
            StudyMessage::StartAssignment(assignment, errand) => {
                self.start(assignment.study()?, document, scripts, turn)?;
                if let Some(started_study) = &mut self.started_study {
                    started_study.errand = Some(errand);
                }
            }
            StudyMessage::StopOrCarryOn => match &mut self.started_study {
                Some(started_study) if started_study.workers() > 0 => started_study.stop(turn),
                Some(started_study) => started_study.resume(self.seats, turn),
                None => {}
            },
            StudyMessage::BringBack => {
                if let Some(former) = self.replaced.take() {
                    self.replace(former, turn);
                }
            }
            StudyMessage::SetIndicator(indicator) => self.indicator = indicator,
            StudyMessage::ChartInstance(index) => self.charted = index,
            StudyMessage::Save(format) => {
                let started_study = self.started_study.as_mut().ok_or_else(|| Error::new(phrase!("study-none-yet")))?;
                turn.emit(Effect::Download(download(&started_study.study.report(), format)));
            }
        }
        Ok(())
    }

    fn start(&mut self, study: Study, document: &Document, scripts: &Scripts, turn: &mut Turn) -> Result<(), Error> {
        let script = study.has_script().then(|| scripts.runnable()).transpose()?;
        let mut started_study = StartedStudy::new(study, script, document);
        started_study.resume(self.seats, turn);
        self.replace(started_study, turn);
        if self.lesson.is_none() && self.replaced.as_ref().is_some_and(|replaced| replaced.finished() > 0) {
            let notice = Notice::note(phrase!("study-replaced")).about(Topic::Deed);
            turn.notify(notice.undone_by(StudyMessage::BringBack));
        }
        Ok(())
    }

    fn replace(&mut self, started_study: StartedStudy, turn: &mut Turn) {
        self.replaced = self.started_study.replace(started_study);
        if let Some(replaced) = &mut self.replaced {
            replaced.stop(turn);
        }
        self.charted = 0;
        self.started += 1;
    }

    fn in_form(&self, forms: &Forms, document: &Document, storage: &Storage) -> Result<Study, Error> {
        let instances = match self.subjects(document.problem()) {
            Subjects::Paper => paper_instances().into_iter().map(Into::into).collect(),
            Subjects::Current => vec![document.instance().clone()],
            Subjects::Saved => {
                let saved: Result<Vec<AnyInstance>, Error> =
                    storage.instances().iter().map(|(key, _)| storage.instance(key)).collect();
                saved?.into_iter().filter(|instance| instance.kind() == document.problem()).collect()
            }
        };
        let evaluations = forms.number(Field::StudyEvaluations, phrase!("study-place-evaluations"))?;
        Budget::evaluations(evaluations)?;
        let seed = Settings::seed_from(forms.number(Field::StudySeed, phrase!("study-place-seed"))?)?;
        let runs = forms.count(Field::StudyRuns, phrase!("study-place-runs"))?;
        Study::of_any(instances, &self.entered, runs, evaluations as u64, seed)
    }

    /// A guided lesson starts without a study, and takes its own away with it.
    pub fn follow(&mut self, lesson: Option<&str>, turn: &mut Turn) {
        if self.lesson.as_deref() == lesson {
            return;
        }
        if let Some(mut started_study) = self.started_study.take() {
            started_study.stop(turn);
            if self.lesson.is_none() {
                self.set_aside = Some(started_study);
            }
        }
        if lesson.is_none() {
            self.started_study = self.set_aside.take();
        }
        self.lesson = lesson.map(String::from);
        self.charted = 0;
    }

    pub fn hear(&mut self, id: JobId, reply: Reply, turn: &mut Turn) {
        match &mut self.started_study {
            Some(started_study) if started_study.at_work.contains_key(&id) => {
                started_study.hear(id, reply, self.seats, turn)
            }
            _ => turn.keep_quiet(),
        }
    }

    pub fn begin_frame(&mut self, stage: &Stage, turn: &mut Turn) {
        let is_shown = stage.needs().shows_study;
        if let Some(started_study) =
            self.started_study.as_mut().filter(|started_study| is_shown || started_study.errand.is_some())
        {
            started_study.score(turn);
        }
    }
}

/// Each solver of the race, once.
fn entrants(next_run: &NextRun) -> Vec<Algorithm> {
    let mut algorithms = Vec::new();
    for lane in next_run.lanes() {
        if !algorithms.contains(&lane.algorithm) {
            algorithms.push(lane.algorithm);
        }
    }
    algorithms
}

fn of_plan(next_run: &NextRun, document: &Document) -> Result<Study, Error> {
    let Budget::Evaluations(evaluations) = next_run.settings.budget else {
        return Err(Error::new(phrase!("study-needs-evaluations")).mend(phrase!("study-needs-evaluations-mend")));
    };

    Study::of_any(
        vec![document.instance().clone()],
        &entrants(next_run),
        RUNS_OF_REPEAT,
        evaluations,
        next_run.settings.seed,
    )
}

fn download(report: &Report, format: ReportFormat) -> Download {
    let (media_type, text) = match format {
        ReportFormat::Csv => ("text/csv", report.to_csv()),
        ReportFormat::Json => ("application/json", report.to_json()),
        ReportFormat::Md => ("text/markdown", report.to_markdown()),
        ReportFormat::Tex => ("application/x-tex", report.to_latex()),
    };
    Download { name: format!("paretour-study.{}", <&str>::from(format)), media_type, text }
}

//! Handing a solver in, and checking what was handed in. `paretour.student` holds `{"version": 1, "name": …}`.

use super::engine::Engine;
use super::ids::LabId;
use super::submission::Submission;
use crate::Error;
use crate::app::document::entry::{Kind, read_entry, write_entry};
use crate::app::document::storage::StorageMessage;
use crate::app::document::storage::store::{Change, Store};
use crate::app::page::activity::Activity;
use crate::app::page::effect::{Download, Effect};
use crate::app::page::limits;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::assignment::Assignment;
use crate::app::run::scripts::{ScriptMessage, Scripts};
use crate::app::run::studies::started::Errand;
use crate::app::run::studies::{Studies, StudyMessage};
use crate::formats::json;
use crate::words::phrase;
use std::rc::Rc;

const REPORT_FILE: &str = "paretour-report.json";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum HandInMessage {
    /// The student's name, for the report.
    Sign(String),
    /// Shows or hides the assignment that stands in when no link has named one.
    TogglePractice,
    /// Runs the assignment; or, with a report open, that report's.
    Start,
    /// The study for that has begun.
    Began(AwaitedStudy),
    Open(Submission),
    /// Another tab has changed the name.
    Changed(Change),
}

impl Sendable for HandInMessage {}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AwaitedStudy {
    Report { student: String, assignment: Assignment, source: Rc<str> },
    Check(Submission),
}

#[derive(Default)]
pub(crate) struct HandIn {
    student: String,
    is_practising: bool,
    /// A report whose script is in the editor.
    opened: Option<Submission>,
    /// The number of the study that is awaited, and what for.
    awaited: Option<(u64, AwaitedStudy)>,
}

fn read_name(text: Option<&str>) -> String {
    let entry = text.and_then(read_entry).unwrap_or_default();
    entry["name"].as_str().unwrap_or_default().into()
}

impl HandIn {
    pub fn new(store: &Store) -> Self {
        Self { student: read_name(store.get(Kind::Student.prefix())), ..Self::default() }
    }

    pub fn student(&self) -> &str {
        &self.student
    }

    pub fn is_practising(&self) -> bool {
        self.is_practising
    }

    pub fn opened(&self) -> Option<&Submission> {
        self.opened.as_ref()
    }

    pub fn update(
        &mut self,
        message: HandInMessage,
        scripts: &Scripts,
        studies: &Studies,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            HandInMessage::Sign(name) => {
                limits::STUDENT_NAME.check_text(&name)?;
                self.student = name.trim().into();
                let text = write_entry([("name", self.student.as_str().into())]);
                turn.send(StorageMessage::Write { key: Kind::Student.key(""), text: Some(text) });
            }
            HandInMessage::Changed(change) => self.student = read_name(change.new.as_deref()),
            HandInMessage::TogglePractice => self.is_practising = !self.is_practising,
            HandInMessage::Start => self.start(scripts, turn)?,
            HandInMessage::Began(purpose) => self.awaited = Some((studies.started(), purpose)),
            HandInMessage::Open(report) if *scripts.source() != report.source => {
                turn.send(ScriptMessage::Receive(report.source.clone()));
                turn.send(HandInMessage::Open(report));
            }
            HandInMessage::Open(report) => {
                self.opened = Some(report);
                turn.notify(Notice::default());
                turn.send(StageMessage::Go(Activity::Lab));
            }
        }
        Ok(())
    }

    fn start(&self, scripts: &Scripts, turn: &mut Turn) -> Result<(), Error> {
        let source = scripts.runnable()?;
        let (assignment, purpose) = match &self.opened {
            Some(report) => (report.assignment.clone(), AwaitedStudy::Check(report.clone())),
            None if self.student.is_empty() => {
                turn.emit(Effect::Focus(LabId::Student.into()));
                return Err(Error::new(phrase!("report-needs-name")).mend(phrase!("report-needs-name-mend")));
            }
            None => {
                let assignment = scripts.assignment().cloned().unwrap_or_default();
                (assignment.clone(), AwaitedStudy::Report { student: self.student.clone(), assignment, source })
            }
        };
        turn.notify(Notice::default());
        turn.send(StageMessage::Go(Activity::Study));
        let errand = if self.opened.is_some() { Errand::Check } else { Errand::Report };
        turn.send(StudyMessage::StartAssignment(assignment, errand));
        turn.send(HandInMessage::Began(purpose));
        Ok(())
    }

    pub fn follow(&mut self, scripts: &Scripts, studies: &Studies, turn: &mut Turn) {
        self.opened.take_if(|report| report.source != *scripts.source());
        self.awaited.take_if(|(study, _)| *study != studies.started());
        let Some(report) = studies.report().filter(|report| report.is_complete()) else { return };
        let Some((_, purpose)) = self.awaited.take() else { return };
        let study = json::parse(&report.to_json()).unwrap_or_default();
        match purpose {
            AwaitedStudy::Check(submission) => turn.notify(submission.check(&study, scripts.assignment())),
            AwaitedStudy::Report { student, assignment, source } => {
                let engine = Engine::current(assignment.rivals());
                let text = Submission { student, assignment, engine, source, study }.write();
                turn.emit(Effect::Download(Download {
                    name: REPORT_FILE.into(),
                    media_type: "application/json",
                    text,
                }));
                turn.notify(Notice::note(phrase!("report-saved", file = REPORT_FILE)).about(Topic::Script));
            }
        }
    }
}

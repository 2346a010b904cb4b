//! The parts of this layer, the messages that they take, and the order in which they catch up with each other.

use super::advice::{TakeAdvice, first_advice};
use super::choice::Choice;
use super::days::Days;
use super::decision::Decision;
use super::default_solver::DefaultSolver;
use super::fronts::Fronts;
use super::next_run::{NextRun, NextRunMessage};
use super::scores::Scores;
use super::scripts::{ScriptMessage, Scripts};
use super::session::{Phase, Session, SessionMessage};
use super::studies::{Studies, StudyContext};
use super::traced_ant::TracedAnt;
use super::truth::Truth;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::document::entry::Kind;
use crate::app::document::import::ResultOpened;
use crate::app::document::parts::InstanceChanged;
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::{Change, Store};
use crate::app::page::forms::Forms;
use crate::app::page::message::{Delivery, Sendable};
use crate::app::page::stage::{Stage, StageMessage};
use crate::app::page::turn::Turn;
use crate::words::phrase;
use crate::worker::protocol::{JobId, Reply};

/// What a worker says of a job.
#[derive(Clone, Debug)]
pub(crate) struct WorkerReply(pub JobId, pub Reply);

impl Sendable for WorkerReply {}

/// Keeps the finished result that is shown, to compare with the next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PinResult;

impl Sendable for PinResult {}

/// What this layer reads of those below it.
#[derive(Clone, Copy)]
pub(crate) struct RunContext<'a> {
    pub stage: &'a Stage,
    pub forms: &'a Forms,
    pub document: &'a Document,
    pub storage: &'a Storage,
}

#[derive(Default)]
pub(crate) struct RunParts {
    pub next_run: NextRun,
    default_solver: DefaultSolver,
    pub scripts: Scripts,
    pub session: Session,
    pub truth: Truth,
    pub scores: Scores,
    pub traced_ant: TracedAnt,
    pub choice: Choice,
    pub days: Days,
    pub decision: Decision,
    pub studies: Studies,
}

impl RunParts {
    pub fn new(store: &Store, cores: usize) -> Self {
        Self { scripts: Scripts::new(store), studies: Studies::new(cores), ..Self::default() }
    }

    pub fn fronts(&self) -> Fronts<'_> {
        Fronts { session: &self.session, truth: &self.truth }
    }

    pub fn handle(&mut self, delivery: &mut Delivery, context: RunContext, turn: &mut Turn) -> Result<(), Error> {
        self.hear_news(delivery, context.document, turn);
        let RunContext { stage, forms, document, storage } = context;
        let Self { next_run, scripts, session, truth, traced_ant, choice, days, decision, studies, .. } = self;
        if let Some(message) = delivery.take() {
            next_run.update(message, document, forms, turn)?;
        }
        if let Some(message) = delivery.take() {
            scripts.update(message, stage, turn)?;
        }
        if let Some(message) = delivery.take() {
            session.update(message, document, next_run, scripts, turn)?;
        }
        let fronts = Fronts { session, truth };
        if let Some(TakeAdvice) = delivery.take()
            && let Some((lane, advice)) = first_advice(next_run, document, fronts)
        {
            next_run.take_advice(lane, advice);
        }
        if let Some(PinResult) = delivery.take() {
            let unfinished = || Error::new(phrase!("run-nothing-to-pin")).mend(phrase!("run-nothing-to-pin-mend"));
            turn.send(SessionMessage::Pin(fronts.outcome().ok_or_else(unfinished)?));
        }
        if let Some(message) = delivery.take() {
            traced_ant.update(message, turn);
        }
        if let Some((message, document)) = delivery.take().zip(document.of_tours()) {
            choice.update(message, document, fronts, stage, turn)?;
        }
        if let Some((message, document)) = delivery.take().zip(document.of_tours()) {
            days.update(message, document, choice.chosen(fronts), stage, turn)?;
        }
        if let Some(message) = delivery.take() {
            decision.update(message, document, fronts, stage)?;
        }
        if let Some(message) = delivery.take() {
            studies.update(message, StudyContext { forms, next_run, document, storage, scripts }, turn)?;
        }
        Ok(())
    }

    fn hear_news(&mut self, delivery: &mut Delivery, document: &Document, turn: &mut Turn) {
        match delivery.take() {
            Some(WorkerReply(job, reply)) if self.truth.has_job(job) => self.truth.hear(reply, turn),
            Some(WorkerReply(job, reply)) if self.session.has_job(job) => self.session.hear(reply, turn),
            Some(WorkerReply(job, reply)) if self.scripts.has_job(job) => self.scripts.hear(reply),
            Some(WorkerReply(job, reply)) => self.studies.hear(job, reply, turn),
            None => {}
        }
        if let Some(InstanceChanged { size_left_behind }) = delivery.hear() {
            self.next_run.fit(document, turn);
            if let Some(size) = size_left_behind {
                self.default_solver.suit(size, document, &self.next_run, turn);
            }
        }
        if let Some(ResultOpened(outcome)) = delivery.hear() {
            turn.send(NextRunMessage::RunAlone(outcome.settings.clone()));
            turn.send(StageMessage::MakeRoomForRun);
            turn.send(SessionMessage::Show(outcome));
        }
        if let Some(change) = delivery.hear::<Change>().filter(|change| change.is_of(Kind::Draft)) {
            turn.send(ScriptMessage::Changed(change));
        }
    }

    /// `lesson` is the name of the guided lesson that is open.
    pub fn follow(&mut self, context: RunContext, lesson: Option<&str>, turn: &mut Turn) {
        let RunContext { stage, document, .. } = context;
        // First, since the others ask whether the run is still the same one.
        self.session.follow(document, &self.next_run, &self.scripts, stage, turn);
        self.scripts.follow(document, self.session.script_run());
        self.truth.follow(document, &self.session, stage, turn);
        self.choice.follow(document, &self.session, stage);
        self.days.follow(document, &self.next_run, stage);
        self.decision.follow(document);
        self.studies.follow(lesson, turn);
    }

    /// A `held` tour is shown whatever is chosen.
    pub fn begin_frame(&mut self, context: RunContext, held: Option<&[u16]>, turn: &mut Turn) {
        let RunContext { stage, document, .. } = context;
        self.scripts.begin_frame(stage, turn);
        self.session.begin_frame(stage, turn);
        self.truth.seek(document, stage, turn);
        let fronts = Fronts { session: &self.session, truth: &self.truth };
        self.scores.begin_frame(document, fronts);
        self.traced_ant.begin_frame(&self.session, stage, turn);
        if let Some(document) = document.of_tours() {
            self.choice.begin_frame(document, fronts, stage, held, turn);
            self.days.begin_frame(document, &self.choice, fronts, &self.next_run, stage, turn);
        }
        self.decision.begin_frame(document, fronts, stage, self.next_run.settings.seed, turn);
        self.studies.begin_frame(stage, turn);
    }

    /// Whether a worker has yet to send something that belongs in the picture at rest.
    pub fn awaits_workers(&self) -> bool {
        self.studies.is_running() || self.truth.is_seeking() || self.session.phase() == Phase::Stepping
    }
}

//! The run or race on the page: Run, Pause, Step, Back, Reset, and going to any moment.

use super::job::{RunJob, StepRequest};
use super::lane::{Lane, name};
use super::next_run::NextRun;
use super::scripts::{ScriptMessage, ScriptRun, Scripts};
use crate::Error;
use crate::app::document::current::Document;
use crate::app::page::effect::Effect;
use crate::app::page::made_for::MadeFor;
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::formats::result_json::settings_to_json;
use crate::pareto::costs::Costs;
use crate::run::algorithms::script::Console;
use crate::run::any_outcome::costs_of;
use crate::run::insight::Insight;
use crate::run::{Algorithm, AnyOutcome, Budget, Grain, Settings};
use crate::words::{Phrase, phrase, sentences};
use crate::worker::protocol::{JobId, Moment, Order, Purpose, Reply, Request, Snapshot};
use std::rc::Rc;
use strum::VariantArray;

/// The moment that `at=end` names.
pub(crate) const END_OF_RUN: u64 = u64::MAX;
/// The seconds that a candidate takes to fade, and the most that are shown at once.
const FADE: f64 = 1.2;
const MOST_CANDIDATES: usize = 160;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Phase {
    #[default]
    Idle,
    Running,
    /// It is on its way to a moment at which it will rest.
    Stepping,
    Paused,
    Finished,
    /// Its worker died. What it had found stays in view, but is no result.
    Failed,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum SessionMessage {
    Run,
    /// A new run for a script: at full speed, and whether or not anyone can see it. The call may bring a solver's source.
    RunForCall(Option<Rc<str>>),
    RunOrPause,
    /// A link's wish to run, which leaves someone else's script alone.
    Autoplay,
    Pause,
    Step,
    Back,
    /// Goes to where this share of the budget is spent, and pauses.
    Seek(f64),
    /// Goes to the moment that a link names, and perhaps runs on from there.
    Resume {
        steps: u64,
        plays: bool,
        /// The run's lanes, if they are not those of the plan.
        earlier: Option<Vec<Settings>>,
    },
    Reset,
    /// The same at the user's wish, which also takes away a script's error.
    StartOver,
    SetGrain(Grain),
    /// Shows a saved result.
    Show(AnyOutcome),
    /// Keeps a result, to compare with the next.
    Pin(AnyOutcome),
    Unpin,
}

impl Sendable for SessionMessage {}

/// An earlier run, kept for comparison.
pub(crate) struct Pinned {
    pub label: Phrase,
    pub front: Vec<Costs>,
}

/// What goes when a run is reset.
#[derive(Default)]
struct Run {
    job: Option<RunJob>,
    phase: Phase,
    lanes: Vec<Lane>,
    insight: Option<Insight>,
    /// Recent candidates, and when each came.
    candidates: Vec<(Costs, f64)>,
    is_for_call: bool,
    /// The source, if a lane is a script.
    script: Option<Rc<str>>,
    /// Whether it runs on when it has got to its moment.
    plays_on_arrival: bool,
    failure: Option<Phrase>,
}

#[derive(Default)]
pub(crate) struct Session {
    run: Run,
    /// Rises whenever the run is replaced.
    number: u64,
    /// The revision of the instance that the run and the pinned one belong to.
    revision: u64,
    pinned: Option<Pinned>,
    /// The lanes of the last run that finished.
    ghosts: Vec<Lane>,
    grain: Grain,
    /// The lanes that Run would start, as last seen.
    planned: Vec<Settings>,
    /// The log of the run that an edit has ended, for the script that it was an edit of.
    earlier_log: MadeFor<u64, Vec<String>>,
    /// Which of the Lab's scripts the run is of.
    opening: u64,
}

impl Session {
    pub fn phase(&self) -> Phase {
        self.run.phase
    }

    pub fn is_moving(&self) -> bool {
        matches!(self.run.phase, Phase::Running | Phase::Stepping)
    }

    /// Whether it rests, or goes step by step, so that a step can be looked at.
    pub fn is_still(&self) -> bool {
        matches!(self.run.phase, Phase::Paused | Phase::Stepping)
    }

    pub fn is_under_way(&self) -> bool {
        self.is_moving() || self.run.phase == Phase::Paused
    }

    pub fn is_for_call(&self) -> bool {
        self.run.is_for_call && self.is_under_way()
    }

    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn lanes(&self) -> &[Lane] {
        &self.run.lanes
    }

    /// That of the lane that is furthest behind.
    pub fn progress(&self) -> f64 {
        self.lanes().iter().map(Lane::progress).reduce(f64::min).unwrap_or(0.0)
    }

    /// Where the slider stands: at the progress, or where the user has just put it.
    pub fn position(&self) -> f64 {
        match self.run.job.as_ref().map(|job| job.order) {
            Some(Order::GoTo(Moment::Share(share))) if self.run.phase == Phase::Stepping => share,
            _ => self.progress(),
        }
    }

    /// The steps at which it rests, or will, if the same steps would bring it back on any computer.
    pub fn moment(&self) -> Option<u64> {
        let lead = self.lanes().first().filter(|lead| matches!(lead.settings().budget, Budget::Evaluations(_)))?;
        match (self.run.phase, self.run.job.as_ref().map(|job| job.order)) {
            (Phase::Finished, _) => Some(END_OF_RUN),
            (Phase::Paused, _) => Some(lead.steps()),
            (Phase::Stepping, Some(Order::GoTo(Moment::Step(steps)))) if !self.run.plays_on_arrival => Some(steps),
            _ => None,
        }
    }

    /// The run's lanes, if the settings have been changed since it began.
    pub fn earlier_settings(&self) -> Option<Vec<Settings>> {
        let settings: Vec<Settings> = self.lanes().iter().map(Lane::settings).cloned().collect();
        Some(settings).filter(|settings| !settings.is_empty() && *settings != self.planned)
    }

    /// What the script in the editor wrote before it was edited.
    pub fn earlier_log(&self, scripts: &Scripts) -> &[String] {
        self.earlier_log.current(&scripts.opening()).map_or(&[], Vec::as_slice)
    }

    pub fn can_go_back(&self) -> bool {
        self.is_moving() || (self.run.job.is_some() && self.lanes().iter().any(|lane| lane.steps() > 0))
    }

    pub fn ghosts(&self) -> &[Lane] {
        &self.ghosts
    }

    pub fn insight(&self) -> Option<&Insight> {
        self.run.insight.as_ref()
    }

    pub fn failure(&self) -> Option<&Phrase> {
        self.run.failure.as_ref()
    }

    pub fn script(&self) -> Option<&Rc<str>> {
        self.run.script.as_ref()
    }

    pub fn console(&self) -> Option<&Console> {
        self.lanes().iter().find_map(Lane::console)
    }

    pub fn script_run(&self) -> ScriptRun<'_> {
        let fault = self.console().and_then(|console| console.fault.as_ref());
        ScriptRun { number: self.number, source: self.script(), fault }
    }

    /// That of the run on the page, or else of the next one.
    pub fn algorithm(&self, next_run: &NextRun) -> Algorithm {
        self.lanes().first().map_or(&next_run.settings, Lane::settings).algorithm
    }

    pub fn pinned(&self) -> Option<&Pinned> {
        self.pinned.as_ref()
    }

    /// The chosen size of step, or the largest that the algorithm has.
    pub fn grain(&self, next_run: &NextRun) -> Grain {
        let grains = next_run.settings.algorithm.descriptor().grains.len();
        self.grain.min(Grain::VARIANTS[grains - 1])
    }

    /// Recent candidates, each with how much of it is left to fade.
    pub fn candidates(&self, now: f64) -> Vec<(Costs, f64)> {
        self.run.candidates.iter().map(|&(point, came)| (point, 1.0 - (now - came) / FADE)).collect()
    }

    pub fn has_job(&self, id: JobId) -> bool {
        self.run.job.as_ref().is_some_and(|job| job.id == id)
    }

    pub fn update(
        &mut self,
        message: SessionMessage,
        document: &Document,
        next_run: &NextRun,
        scripts: &Scripts,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            SessionMessage::RunOrPause if self.run.phase == Phase::Running => self.run.phase = Phase::Paused,
            SessionMessage::Run | SessionMessage::RunOrPause => {
                // Run always means the settings on the page.
                if self.is_under_way() && self.earlier_settings().is_some() {
                    self.reset(turn);
                }
                self.prepare(document, next_run, scripts, turn)?;
                self.run.phase = Phase::Running;
            }
            SessionMessage::Autoplay if script_for(&next_run.lanes(), scripts).is_ok() => {
                turn.send(SessionMessage::Run)
            }
            SessionMessage::Autoplay => {}
            SessionMessage::RunForCall(script) => {
                self.begin(document, next_run.lanes(), script, turn);
                self.run.phase = Phase::Running;
                self.run.is_for_call = true;
            }
            SessionMessage::Pause if self.is_moving() => self.run.phase = Phase::Paused,
            SessionMessage::Pause => {}
            SessionMessage::Step => {
                self.prepare(document, next_run, scripts, turn)?;
                self.request_step(StepRequest::Step(self.grain(next_run)), turn);
            }
            SessionMessage::Back if self.can_go_back() => {
                self.request_step(StepRequest::Back(self.grain(next_run)), turn)
            }
            SessionMessage::Back => {}
            SessionMessage::Seek(share) => {
                if self.run.job.is_none() {
                    self.prepare(document, next_run, scripts, turn)?;
                }
                self.go_to(Moment::Share(share.clamp(0.0, 1.0)), turn);
            }
            SessionMessage::Resume { steps, plays, earlier } => {
                let lanes = earlier.unwrap_or_else(|| next_run.lanes());
                // Someone else's script waits for a button, and the Lab says so.
                if let Ok(script) = script_for(&lanes, scripts) {
                    self.begin(document, lanes, script, turn);
                    self.go_to(Moment::Step(steps), turn);
                    self.run.plays_on_arrival = plays;
                }
            }
            SessionMessage::Reset => self.reset(turn),
            SessionMessage::StartOver => {
                self.reset(turn);
                turn.send(ScriptMessage::ForgetFault);
            }
            SessionMessage::SetGrain(grain) => self.grain = grain,
            SessionMessage::Show(outcome) => {
                self.reset(turn);
                self.run.lanes = vec![Lane::of_outcome(outcome)];
                self.run.phase = Phase::Finished;
            }
            SessionMessage::Pin(outcome) => {
                let seed = outcome.settings.seed.to_string();
                let label = phrase!("run-with-seed", solver = name(&outcome.settings), seed = seed);
                self.pinned = Some(Pinned { label, front: costs_of(&outcome.front) });
            }
            SessionMessage::Unpin => self.pinned = None,
        }
        Ok(())
    }

    /// Hands the workers a new run, unless one is under way.
    fn prepare(
        &mut self,
        document: &Document,
        next_run: &NextRun,
        scripts: &Scripts,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        if !self.is_under_way() {
            let lanes = next_run.lanes();
            let script = script_for(&lanes, scripts)?;
            self.begin(document, lanes, script, turn);
        }
        Ok(())
    }

    fn begin(&mut self, document: &Document, settings: Vec<Settings>, script: Option<Rc<str>>, turn: &mut Turn) {
        self.reset(turn);
        let id = turn.start_job(Request::Search {
            instance: document.text().into(),
            lanes: settings.iter().map(settings_to_json).collect(),
            purpose: Purpose::Shown,
            script: script.as_deref().map(String::from),
        });
        self.run.script = script;
        self.run.job = Some(RunJob::new(id));
        self.run.lanes = settings.into_iter().map(Lane::new).collect();
    }

    /// A run that is going is brought to rest first, so that the move has a known start.
    fn request_step(&mut self, next: StepRequest, turn: &mut Turn) {
        let Some(job) = &mut self.run.job else { return };
        if self.run.phase != Phase::Stepping {
            job.redirect(Order::Rest, turn);
        }
        job.enqueue(next);
        self.run.phase = Phase::Stepping;
    }

    fn go_to(&mut self, moment: Moment, turn: &mut Turn) {
        if let Some(job) = &mut self.run.job {
            job.redirect(Order::GoTo(moment), turn);
            self.run.phase = Phase::Stepping;
            self.run.plays_on_arrival = false;
        }
    }

    fn reset(&mut self, turn: &mut Turn) {
        let Run { job, phase, lanes, .. } = std::mem::take(&mut self.run);
        if let Some(job) = job {
            turn.tell(job.id, Request::Stop);
        }
        if phase == Phase::Finished {
            self.ghosts = lanes;
        }
        self.earlier_log = MadeFor::default();
        self.number += 1;
    }

    /// Another instance or script ends any run. New settings end one that is under way; a finished one stays until the
    /// next, and can still be wound back.
    pub fn follow(
        &mut self,
        document: &Document,
        next_run: &NextRun,
        scripts: &Scripts,
        stage: &Stage,
        turn: &mut Turn,
    ) {
        if self.revision != document.stamp().revision {
            self.revision = document.stamp().revision;
            self.pinned = None;
            self.reset(turn);
            self.ghosts.clear();
        }
        if !self.run.is_for_call && self.script().is_some_and(|script| script != scripts.source()) {
            let log = self.console().map(|console| console.lines.clone()).unwrap_or_default();
            self.reset(turn);
            self.earlier_log = MadeFor::new(self.opening, log);
        }
        self.opening = scripts.opening();
        if self.planned != next_run.lanes() {
            self.planned = next_run.lanes();
            if self.run.phase != Phase::Finished && self.earlier_settings().is_some() {
                self.reset(turn);
            }
        }
        let order = self.wanted_order(next_run, stage);
        let Some(job) = &mut self.run.job else { return };
        let is_watched = stage.look().inside || stage.needs().shows_script;
        if job.is_watched != is_watched {
            job.is_watched = is_watched;
            self.run.insight = None;
            turn.tell(job.id, Request::Watch(job.is_watched));
        }
        if let Some(order) = order.filter(|order| *order != job.order) {
            job.redirect(order, turn);
        }
    }

    fn wanted_order(&self, next_run: &NextRun, stage: &Stage) -> Option<Order> {
        match self.run.phase {
            Phase::Running if self.run.is_for_call => Some(Order::FullSpeed),
            Phase::Running if !stage.is_on_screen() => Some(Order::Rest),
            Phase::Running if next_run.full_speed => Some(Order::FullSpeed),
            Phase::Running => Some(Order::Play(next_run.pace)),
            Phase::Paused => Some(Order::Rest),
            Phase::Idle | Phase::Stepping | Phase::Finished | Phase::Failed => None,
        }
    }

    pub fn hear(&mut self, reply: Reply, turn: &mut Turn) {
        match reply {
            Reply::Snapshot(snapshot) => {
                self.run.take(*snapshot, turn);
                self.stop_at_fault(turn);
            }
            Reply::Failed(_) if self.run.phase == Phase::Finished => self.run.job = None,
            Reply::Failed(message) => {
                turn.notify(Notice::error(sentences([message.clone(), phrase!("run-start-again")])));
                self.run.job = None;
                self.run.phase = Phase::Failed;
                self.run.failure = Some(message);
            }
            Reply::Finding(_) | Reply::Fault(_) | Reply::Isolated => {}
        }
    }

    /// A script that fails ends the whole race.
    fn stop_at_fault(&mut self, turn: &mut Turn) {
        let Some(fault) = self.lanes().iter().find_map(|lane| lane.console()?.fault.clone()) else { return };
        if let Some(job) = self.run.job.take() {
            turn.tell(job.id, Request::Stop);
        }
        self.run.phase = Phase::Failed;
        self.run.failure = Some(fault.phrase());
    }

    pub fn begin_frame(&mut self, stage: &Stage, turn: &mut Turn) {
        let now = turn.now();
        self.run.candidates.retain(|(_, came)| !stage.is_calm() && now - came < FADE);
        if !self.run.candidates.is_empty() {
            turn.emit(Effect::Redraw);
        }
        if let Some(job) = self.run.job.as_mut().filter(|job| job.has_news) {
            job.has_news = false;
            turn.tell(job.id, Request::Seen);
        }
    }
}

/// The editor's script, if one of the `lanes` needs it.
fn script_for(lanes: &[Settings], scripts: &Scripts) -> Result<Option<Rc<str>>, Error> {
    lanes.iter().any(|lane| lane.algorithm.runs_script()).then(|| scripts.runnable()).transpose()
}

impl Run {
    fn take(&mut self, snapshot: Snapshot, turn: &mut Turn) {
        let now = turn.now();
        let Some(job) = &mut self.job else { return };
        job.has_news = true;
        if matches!(job.order, Order::GoTo(_)) {
            self.candidates.clear();
        } else if let (Some(new), Some(old)) = (snapshot.lanes.first(), self.lanes.first())
            && job.order != Order::FullSpeed
        {
            let fresh = new.recent.iter().filter(|point| !old.recent().contains(point));
            self.candidates.extend(fresh.map(|&point| (point, now)));
            self.candidates.drain(..self.candidates.len().saturating_sub(MOST_CANDIDATES));
        }
        for (lane, state) in self.lanes.iter_mut().zip(snapshot.lanes) {
            lane.take(state);
        }
        self.insight = snapshot.insight.filter(|_| job.is_watched);
        let is_answer = snapshot.orders == job.orders;
        if self.phase == Phase::Stepping {
            let steps = self.lanes.first().map_or(0, Lane::steps);
            if !is_answer || !snapshot.resting || job.begin_next(steps, turn) {
                return;
            }
            job.order = Order::Rest;
            self.phase = if std::mem::take(&mut self.plays_on_arrival) { Phase::Running } else { Phase::Paused };
        }
        if snapshot.finished && (is_answer || self.phase == Phase::Finished) {
            self.phase = Phase::Finished;
        }
    }
}

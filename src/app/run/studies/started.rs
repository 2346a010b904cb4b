//! A study that has been started: its jobs on all cores, and its report as the findings come.

use crate::Warning;
use crate::app::document::current::Document;
use crate::app::page::activity::Activity;
use crate::app::page::effect::Effect;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::scripts::{ScriptMessage, Scripts};
use crate::formats::compact;
use crate::formats::result_json::settings_to_json;
use crate::study::{Job, Report, Study};
use crate::words::{Phrase, phrase, quoted};
use crate::worker::protocol::{JobId, Reply, Request};
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

/// A study gives up when this many of its workers have died.
const MOST_FAILURES: usize = 3;
/// Seconds between reports while it runs, and seconds of scoring in a frame. When findings come so fast that the report
/// falls behind, it gets more.
const REPORT_INTERVAL: f64 = 0.7;
const SCORING_TIME: f64 = 0.008;
const FAR_BEHIND: f64 = 3.0;
const SCORING_TIME_WHEN_BEHIND: f64 = 0.03;

/// What an assignment is run for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Errand {
    /// To make a student's report.
    Report,
    /// To see whether a report holds.
    Check,
}

/// A study that has been started.
pub(crate) struct StartedStudy {
    pub(super) study: Study,
    pub(super) errand: Option<Errand>,
    /// The script as it was at the start, if one takes part.
    script: Option<Rc<str>>,
    /// What could be said of it before it began.
    foreseen: Vec<Warning>,
    /// What has gone wrong with a worker, for as long as that matters.
    trouble: Option<Phrase>,
    /// Whether it is of the instance that was on the page.
    is_of_page: bool,
    queue: VecDeque<Job>,
    pub(super) at_work: BTreeMap<JobId, Job>,
    finished: usize,
    total: usize,
    /// When it was last started or carried on, and how many runs had finished by then.
    resumed_at: f64,
    finished_before: usize,
    failures: usize,
    pub(super) report: Option<Report>,
    is_report_current: bool,
    reported_at: f64,
}

impl StartedStudy {
    pub(super) fn new(study: Study, script: Option<Rc<str>>, document: &Document) -> Self {
        Self {
            script,
            total: study.jobs().iter().filter(|job| !job.settings.algorithm.enumerates()).count(),
            foreseen: study.warnings(),
            trouble: None,
            errand: None,
            is_of_page: study.instances == [document.instance().clone()],
            study,
            queue: VecDeque::new(),
            at_work: BTreeMap::new(),
            finished: 0,
            resumed_at: 0.0,
            finished_before: 0,
            failures: 0,
            report: None,
            is_report_current: false,
            reported_at: f64::NEG_INFINITY,
        }
    }

    pub fn errand(&self) -> Option<Errand> {
        self.errand
    }

    pub fn finished(&self) -> usize {
        self.finished
    }

    pub fn total(&self) -> usize {
        self.total
    }

    pub fn workers(&self) -> usize {
        self.at_work.len()
    }

    pub fn warnings(&self) -> Vec<Phrase> {
        self.trouble.iter().cloned().chain(self.foreseen.iter().map(Warning::phrase)).collect()
    }

    /// Says so if the script or the instance on the page is no longer the one that was studied.
    pub fn caveats(&self, document: &Document, scripts: &Scripts) -> Vec<Phrase> {
        let is_other_script = self.script.as_ref().is_some_and(|script| script != scripts.source());
        let is_other_instance = self.is_of_page && self.study.instances[0] != *document.instance();
        let of_script = is_other_script.then_some(phrase!("study-script-changed"));
        let of_instance = is_other_instance.then_some(phrase!("study-instance-changed"));
        of_script.into_iter().chain(of_instance).collect()
    }

    /// At the rate so far.
    pub fn seconds_left(&self, now: f64) -> Option<f64> {
        let done = self.finished - self.finished_before;
        (done > 0).then(|| (self.total - self.finished) as f64 * (now - self.resumed_at) / done as f64)
    }

    pub(super) fn resume(&mut self, seats: usize, turn: &mut Turn) {
        self.queue = self.study.jobs().into();
        self.resumed_at = turn.now();
        self.finished_before = self.finished;
        self.failures = 0;
        self.trouble = None;
        self.hand_out(seats, turn);
    }

    /// What is finished stays.
    pub(super) fn stop(&mut self, turn: &mut Turn) {
        for (id, _) in std::mem::take(&mut self.at_work) {
            turn.tell(id, Request::Stop);
        }
    }

    fn hand_out(&mut self, seats: usize, turn: &mut Turn) {
        while self.at_work.len() < seats
            && let Some(job) = self.queue.pop_front()
        {
            let instance = compact::write_any(&self.study.instances[job.instance]);
            let script = self.script.as_deref().filter(|_| job.settings.algorithm.runs_script()).map(String::from);
            let id = turn.start_job(Request::Trial { instance, settings: settings_to_json(&job.settings), script });
            self.at_work.insert(id, job);
        }
    }

    pub(super) fn hear(&mut self, id: JobId, reply: Reply, seats: usize, turn: &mut Turn) {
        let Some(job) = self.at_work.remove(&id) else { return };
        match reply {
            Reply::Finding(finding) => {
                self.study.record(&job, finding);
                self.finished += usize::from(!job.settings.algorithm.enumerates());
                self.is_report_current = false;
                self.trouble.take_if(|_| self.finished == self.total);
            }
            Reply::Failed(failure) => {
                self.failures += 1;
                if self.failures >= MOST_FAILURES {
                    self.trouble = Some(phrase!("study-gives-up", failure = failure));
                    return self.stop(turn);
                }
                self.trouble = Some(phrase!("study-run-restarts", failure = failure));
                self.queue.push_front(job);
            }
            Reply::Fault(mut fault) => {
                let day = quoted(self.study.instances[job.instance].name());
                let seed = job.settings.seed.to_string();
                fault.message = phrase!("study-script-failed", fault = fault.message, instance = day, seed = seed);
                turn.send(ScriptMessage::Failed(self.script.clone().unwrap_or_default(), fault));
                turn.send(StageMessage::Go(Activity::Lab));
                return self.stop(turn);
            }
            Reply::Snapshot(_) | Reply::Isolated => {}
        }
        self.hand_out(seats, turn);
    }

    /// Brings the report up to date, a few runs a frame.
    pub(super) fn score(&mut self, turn: &mut Turn) {
        if self.is_report_current {
            return;
        }
        turn.emit(Effect::Redraw);
        let age = turn.now() - self.reported_at;
        let is_running = self.workers() > 0;
        if is_running && age < REPORT_INTERVAL {
            return;
        }
        let deadline =
            turn.now() + if is_running && age > FAR_BEHIND { SCORING_TIME_WHEN_BEHIND } else { SCORING_TIME };
        while self.study.score_next() {
            if turn.now() >= deadline {
                return;
            }
        }
        self.report = Some(self.study.report());
        self.is_report_current = true;
        self.reported_at = turn.now();
    }
}

//! A worker holds any number of jobs, and gives each a part of every slice.

use super::protocol::{FromWorker, Reply, Request, Ticket, ToSandbox, ToWorker};
pub(crate) use super::run_group::Demand;
use super::run_group::RunGroup;
use crate::Error;
use crate::formats::compact;
use crate::formats::result_json::{settings_from_json, settings_to_json};
use crate::run::Clock;
use crate::run::tape_set::{Need, TapeSet};
use crate::study::Trial;
use std::collections::BTreeMap;

/// The length of a slice, in seconds.
pub(crate) const SLICE: f64 = 0.008;

enum HostedWork {
    RunGroup(Box<RunGroup>),
    Trial(Box<Trial>),
}

struct HostedJob {
    work: HostedWork,
    demand: Demand,
    tape_set: TapeSet,
    /// The instance and the source, if there is a script.
    script: Option<(String, String)>,
}

#[derive(Default)]
pub(crate) struct Host {
    jobs: BTreeMap<Ticket, HostedJob>,
}

impl Host {
    /// Takes a message, and perhaps answers at once. Work is left to [`slice`](Self::slice).
    pub fn hear(&mut self, message: ToWorker, now: f64) -> Option<FromWorker> {
        match message {
            ToWorker::Ping => Some(FromWorker::Alive),
            ToWorker::Tape(ticket, tape, chunk) => {
                let job = self.jobs.get_mut(&ticket)?;
                job.tape_set.add(tape, chunk);
                job.demand = Demand::More;
                None
            }
            ToWorker::Job(ticket, request) => {
                let error = self.take(ticket, request, now).err()?;
                Some(FromWorker::Job(ticket, Reply::Failed(error.phrase())))
            }
        }
    }

    fn take(&mut self, ticket: Ticket, request: Request, now: f64) -> Result<(), Error> {
        let tape_set = TapeSet::default();
        let (work, instance, source) = match request {
            Request::Search { instance, lanes, purpose, script } => (
                HostedWork::RunGroup(Box::new(RunGroup::new(&instance, &lanes, purpose, &tape_set)?)),
                instance,
                script,
            ),
            Request::Trial { instance, settings, script } => {
                let trial =
                    Trial::new(compact::read_any(&instance)?, &settings_from_json(&settings)?, Some(&tape_set))?;
                (HostedWork::Trial(Box::new(trial)), instance, script)
            }
            Request::Probe => return Ok(()),
            Request::Stop => {
                self.jobs.remove(&ticket);
                return Ok(());
            }
            Request::Order(order) => return self.tell_run_group(ticket, |run_group| run_group.obey(order, now)),
            Request::Watch(watching) => {
                return self.tell_run_group(ticket, |run_group| {
                    run_group.watch(watching);
                    Ok(())
                });
            }
            Request::Seen => {
                return self.tell_run_group(ticket, |run_group| {
                    run_group.mark_seen();
                    Ok(())
                });
            }
        };
        self.jobs.insert(
            ticket,
            HostedJob { work, demand: Demand::More, tape_set, script: source.map(|source| (instance, source)) },
        );
        Ok(())
    }

    /// A request for a job that has failed or ended is late, and no fault.
    fn tell_run_group(
        &mut self,
        ticket: Ticket,
        change: impl FnOnce(&mut RunGroup) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if let Some(HostedJob { work: HostedWork::RunGroup(run_group), demand, .. }) = self.jobs.get_mut(&ticket) {
            change(run_group)?;
            *demand = Demand::More;
        }
        Ok(())
    }

    /// When the next slice is wanted.
    pub fn demand(&self) -> Demand {
        self.jobs.values().map(|job| job.demand).max().unwrap_or(Demand::Nothing)
    }

    /// Works for one slice, and returns what there is to tell.
    pub fn slice(&mut self, clock: Clock) -> Vec<FromWorker> {
        let busy = self.jobs.values().filter(|job| job.demand != Demand::Nothing).count();
        let mut replies = Vec::new();
        let mut ended = Vec::new();
        for (&ticket, job) in self.jobs.iter_mut().filter(|(_, job)| job.demand != Demand::Nothing) {
            let reply = job.work(clock() + SLICE / busy as f64, clock);
            if matches!(reply, Some(Reply::Finding(_) | Reply::Failed(_) | Reply::Fault(_))) {
                ended.push(ticket);
            }
            replies.extend(job.for_sandboxes(ticket));
            replies.extend(reply.map(|reply| FromWorker::Job(ticket, reply)));
        }
        self.jobs.retain(|ticket, _| !ended.contains(ticket));
        replies
    }
}

impl HostedJob {
    fn for_sandboxes(&self, ticket: Ticket) -> Vec<FromWorker> {
        let Some((instance, source)) = &self.script else { return Vec::new() };
        let message = |need| match need {
            Need::Start(settings) => ToSandbox::Start {
                instance: instance.clone(),
                settings: settings_to_json(&settings),
                source: source.clone(),
            },
            Need::More => ToSandbox::More,
            Need::Stop => ToSandbox::Stop,
        };
        self.tape_set
            .take_needs()
            .into_iter()
            .map(|(tape, need)| FromWorker::Sandbox(ticket, tape, message(need)))
            .collect()
    }

    fn work(&mut self, deadline: f64, clock: Clock) -> Option<Reply> {
        let reply = self.advance(deadline, clock);
        if self.tape_set.is_waiting() && clock() < deadline {
            self.demand = self.demand.min(Demand::Later);
        }
        reply
    }

    fn advance(&mut self, deadline: f64, clock: Clock) -> Option<Reply> {
        match &mut self.work {
            HostedWork::Trial(trial) => {
                self.demand = Demand::More;
                let finding = trial.advance(deadline, clock)?;
                Some(trial.fault().map_or(Reply::Finding(finding), Reply::Fault))
            }
            HostedWork::RunGroup(run_group) => {
                let (demand, snapshot) = match run_group.work(deadline, clock) {
                    Ok(done) => done,
                    Err(error) => return Some(Reply::Failed(error.phrase())),
                };
                self.demand = if run_group.owes_snapshot() { Demand::More } else { demand };
                snapshot.map(|snapshot| Reply::Snapshot(Box::new(snapshot)))
            }
        }
    }
}

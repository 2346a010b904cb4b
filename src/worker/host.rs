//! A worker's mind: it holds any number of jobs, and gives each a part of every slice.

use super::protocol::{FromWorker, Reply, Request, Ticket, ToSandbox, ToWorker};
pub(crate) use super::race::Appetite;
use super::race::Race;
use crate::Error;
use crate::formats::compact;
use crate::formats::result_json::{settings_from_json, settings_to_json};
use crate::run::Clock;
use crate::run::tape::{Need, Rack};
use crate::study::Trial;
use std::collections::BTreeMap;

/// The length of a slice, in seconds.
pub(crate) const SLICE: f64 = 0.008;

enum Work {
    Race(Box<Race>),
    Trial(Box<Trial>),
}

struct Job {
    work: Work,
    appetite: Appetite,
    rack: Rack,
    /// The instance and the source, if there is a script.
    script: Option<(String, String)>,
}

#[derive(Default)]
pub(crate) struct Host {
    jobs: BTreeMap<Ticket, Job>,
}

impl Host {
    /// Takes a message, and perhaps answers at once. Work is left to [`slice`](Self::slice).
    pub fn hear(&mut self, message: ToWorker, now: f64) -> Option<FromWorker> {
        match message {
            ToWorker::Ping => Some(FromWorker::Alive),
            ToWorker::Tape(ticket, tape, chunk) => {
                let job = self.jobs.get_mut(&ticket)?;
                job.rack.add(tape, chunk);
                job.appetite = Appetite::More;
                None
            }
            ToWorker::Job(ticket, request) => {
                let error = self.take(ticket, request, now).err()?;
                Some(FromWorker::Job(ticket, Reply::Failed(error.to_string())))
            }
        }
    }

    fn take(&mut self, ticket: Ticket, request: Request, now: f64) -> Result<(), Error> {
        let rack = Rack::default();
        let (work, instance, source) = match request {
            Request::Search { instance, lanes, purpose, script } => {
                (Work::Race(Box::new(Race::new(&instance, &lanes, purpose, &rack)?)), instance, script)
            }
            Request::Trial { instance, settings, script } => {
                let trial = Trial::new(&compact::read(&instance)?, &settings_from_json(&settings)?, Some(&rack))?;
                (Work::Trial(Box::new(trial)), instance, script)
            }
            Request::Probe => return Ok(()),
            Request::Stop => {
                self.jobs.remove(&ticket);
                return Ok(());
            }
            Request::Order(order) => return self.tell_race(ticket, |race| race.obey(order, now)),
            Request::Watch(watching) => {
                return self.tell_race(ticket, |race| {
                    race.watch(watching);
                    Ok(())
                });
            }
            Request::Seen => {
                return self.tell_race(ticket, |race| {
                    race.mark_seen();
                    Ok(())
                });
            }
        };
        self.jobs.insert(
            ticket,
            Job { work, appetite: Appetite::More, rack, script: source.map(|source| (instance, source)) },
        );
        Ok(())
    }

    /// A request for a job that has failed or ended is late, and no fault.
    fn tell_race(&mut self, ticket: Ticket, change: impl FnOnce(&mut Race) -> Result<(), Error>) -> Result<(), Error> {
        if let Some(Job { work: Work::Race(race), appetite, .. }) = self.jobs.get_mut(&ticket) {
            change(race)?;
            *appetite = Appetite::More;
        }
        Ok(())
    }

    /// When the next slice is wanted.
    pub fn appetite(&self) -> Appetite {
        self.jobs.values().map(|job| job.appetite).max().unwrap_or(Appetite::Nothing)
    }

    /// Works for one slice, and returns what there is to tell.
    pub fn slice(&mut self, clock: Clock) -> Vec<FromWorker> {
        let hungry = self.jobs.values().filter(|job| job.appetite != Appetite::Nothing).count();
        let mut replies = Vec::new();
        let mut ended = Vec::new();
        for (&ticket, job) in self.jobs.iter_mut().filter(|(_, job)| job.appetite != Appetite::Nothing) {
            let reply = job.work(clock() + SLICE / hungry as f64, clock);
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

impl Job {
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
        self.rack
            .take_needs()
            .into_iter()
            .map(|(tape, need)| FromWorker::Sandbox(ticket, tape, message(need)))
            .collect()
    }

    fn work(&mut self, deadline: f64, clock: Clock) -> Option<Reply> {
        let reply = self.advance(deadline, clock);
        if self.rack.is_waiting() && clock() < deadline {
            self.appetite = self.appetite.min(Appetite::Later);
        }
        reply
    }

    fn advance(&mut self, deadline: f64, clock: Clock) -> Option<Reply> {
        match &mut self.work {
            Work::Trial(trial) => {
                self.appetite = Appetite::More;
                let finding = trial.advance(deadline, clock)?;
                Some(trial.fault().map_or(Reply::Finding(finding), Reply::Fault))
            }
            Work::Race(race) => {
                let (appetite, snapshot) = match race.work(deadline, clock) {
                    Ok(done) => done,
                    Err(error) => return Some(Reply::Failed(error.to_string())),
                };
                self.appetite = if race.owes_snapshot() { Appetite::More } else { appetite };
                snapshot.map(|snapshot| Reply::Snapshot(Box::new(snapshot)))
            }
        }
    }
}

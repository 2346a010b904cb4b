//! The workers that all apps in a document share: which job goes where, and what happens when a worker dies.

pub(crate) use super::command::{Command, Thread, WorkerId};
use super::protocol::{AppId, FromSandbox, FromWorker, Purpose, Reply, Request, Ticket, ToWorker};
use super::sandboxes::{SandboxId, SandboxOutput, Sandboxes};
use crate::words::{Phrase, phrase};

/// A worker that has a job and has said nothing for this many seconds is dead. One that is starting gets longer.
const PATIENCE: u32 = 5;
const PATIENCE_AT_START: u32 = 15;
const MOST_FOR_SHOWN_RUNS: usize = 3;
const MOST_FOR_TRIALS: usize = 12;

/// Each kind of job has workers of its own, so that neither a study nor a hard true front holds up a run that is watched.
#[derive(Clone, Copy, PartialEq, Eq)]
enum WorkerGroup {
    Shown,
    Background,
    Trials,
}

/// How many workers a document may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Staffing {
    /// It is the app's own, so a study may use every core.
    Full,
    /// It is someone else's. A study shares the workers for runs, so there are never more than four.
    Modest,
}

struct Worker {
    id: WorkerId,
    group: WorkerGroup,
    thread: Thread,
    jobs: Vec<Ticket>,
    /// The messages for it, until it is up.
    waiting: Option<Vec<ToWorker>>,
    silent_seconds: u32,
}

pub(crate) struct Pool {
    workers: Vec<Worker>,
    sandboxes: Sandboxes,
    cores: usize,
    staffing: Staffing,
    spawned: u32,
    commands: Vec<Command>,
}

/// How many trials are worth running at once.
pub(crate) fn seats(cores: usize) -> usize {
    cores.clamp(1, MOST_FOR_TRIALS)
}

impl Pool {
    pub fn new(cores: usize, staffing: Staffing) -> Self {
        Self { workers: Vec::new(), sandboxes: Sandboxes::default(), cores, staffing, spawned: 0, commands: Vec::new() }
    }

    /// What has to be done since this was last asked.
    pub fn take_commands(&mut self) -> Vec<Command> {
        let workers = &self.workers;
        self.sandboxes.retain(|ticket| workers.iter().any(|worker| worker.jobs.contains(&ticket)));
        for output in self.sandboxes.take_outputs() {
            match output {
                SandboxOutput::Command(command) => self.commands.push(command),
                SandboxOutput::Chunk(ticket, tape, chunk) => {
                    let owner = self.workers.iter().find(|worker| worker.jobs.contains(&ticket));
                    self.commands
                        .extend(owner.map(|worker| Command::Send(worker.id, ToWorker::Tape(ticket, tape, chunk))));
                }
            }
        }
        std::mem::take(&mut self.commands)
    }

    /// Passes an app's request on.
    pub fn request(&mut self, ticket: Ticket, request: Request) {
        let index = match request {
            Request::Probe => return self.sandboxes.probe(ticket),
            Request::Search { purpose: Purpose::Shown, .. } => Some(self.assign(ticket, WorkerGroup::Shown)),
            Request::Search { purpose: Purpose::Background, .. } => Some(self.assign(ticket, WorkerGroup::Background)),
            Request::Trial { .. } if self.staffing == Staffing::Modest => Some(self.assign(ticket, WorkerGroup::Shown)),
            Request::Trial { .. } => Some(self.assign(ticket, WorkerGroup::Trials)),
            _ => self.workers.iter().position(|worker| worker.jobs.contains(&ticket)),
        };
        let Some(worker) = index.map(|index| &mut self.workers[index]) else { return };
        if request == Request::Stop {
            worker.jobs.retain(|job| *job != ticket);
        }
        let message = ToWorker::Job(ticket, request);
        match &mut worker.waiting {
            Some(waiting) => waiting.push(message),
            None => self.commands.push(Command::Send(worker.id, message)),
        }
    }

    /// Stops every job of an app that has gone.
    pub fn forget(&mut self, app: AppId) {
        let jobs = self.workers.iter().flat_map(|worker| &worker.jobs);
        let tickets: Vec<Ticket> = jobs.filter(|ticket| ticket.app == app).copied().collect();
        for ticket in tickets {
            self.request(ticket, Request::Stop);
        }
        self.sandboxes.forget(app);
    }

    /// Ends the workers that have no job, which is the only way to get their memory back.
    pub fn dismiss_idle_workers(&mut self) {
        let is_idle = |worker: &mut Worker| worker.thread == Thread::Own && worker.jobs.is_empty();
        self.commands.extend(self.workers.extract_if(.., is_idle).map(|worker| Command::Terminate(worker.id)));
    }

    /// Gives a job to a free worker, else to a new one, else to the least busy. Returns its position.
    fn assign(&mut self, ticket: Ticket, group: WorkerGroup) -> usize {
        let most = match group {
            WorkerGroup::Shown => MOST_FOR_SHOWN_RUNS,
            WorkerGroup::Background => 1,
            WorkerGroup::Trials => seats(self.cores),
        };
        let members: Vec<usize> = (0..self.workers.len()).filter(|&index| self.workers[index].group == group).collect();
        let least_busy = members.iter().copied().min_by_key(|&index| self.workers[index].jobs.len());
        let index = match least_busy {
            Some(index) if self.workers[index].jobs.is_empty() || members.len() >= most => index,
            _ => {
                let id = self.spawn(Thread::Own);
                let waiting = Some(Vec::new());
                self.workers.push(Worker {
                    id,
                    group,
                    thread: Thread::Own,
                    jobs: Vec::new(),
                    waiting,
                    silent_seconds: 0,
                });
                self.workers.len() - 1
            }
        };
        self.workers[index].jobs.push(ticket);
        index
    }

    fn spawn(&mut self, thread: Thread) -> WorkerId {
        self.spawned += 1;
        let id = WorkerId(self.spawned);
        self.commands.push(Command::Spawn(id, thread));
        id
    }

    pub fn hear(&mut self, id: WorkerId, message: FromWorker) {
        let Some(worker) = self.workers.iter_mut().find(|worker| worker.id == id) else { return };
        worker.silent_seconds = 0;
        let waiting = worker.waiting.take().into_iter().flatten();
        self.commands.extend(waiting.map(|message| Command::Send(id, message)));
        match message {
            FromWorker::Alive => {}
            FromWorker::Sandbox(ticket, tape, message) => self.sandboxes.tell(ticket, tape, message),
            FromWorker::Job(ticket, reply) => {
                if !matches!(reply, Reply::Snapshot(_)) {
                    worker.jobs.retain(|job| *job != ticket);
                }
                self.commands.push(Command::Deliver(ticket, reply));
            }
        }
    }

    pub fn hear_sandbox(&mut self, id: SandboxId, message: FromSandbox) {
        self.sandboxes.hear(id, message);
    }

    /// A worker has failed, perhaps for a known `cause`. One that never came up is forbidden here, so its work moves to the page's thread.
    pub fn lose(&mut self, id: WorkerId, cause: Phrase) {
        let Some(index) = self.workers.iter().position(|worker| worker.id == id) else { return };
        self.commands.push(Command::Terminate(id));
        let worker = self.workers.remove(index);
        if worker.waiting.is_some() && worker.thread == Thread::Own {
            let id = self.spawn(Thread::Page);
            self.workers.push(Worker { id, thread: Thread::Page, silent_seconds: 0, ..worker });
            return;
        }
        let message =
            if cause.is_nothing() { phrase!("worker-lost") } else { phrase!("worker-lost-because", cause = cause) };
        for ticket in worker.jobs {
            self.commands.push(Command::Deliver(ticket, Reply::Failed(message.clone())));
        }
    }

    /// To be called every second. It ends a finished study's workers, and finds those that have fallen silent.
    pub fn check(&mut self) {
        self.sandboxes.check();
        let is_spare = |worker: &mut Worker| worker.group == WorkerGroup::Trials && worker.jobs.is_empty();
        self.commands.extend(self.workers.extract_if(.., is_spare).map(|worker| Command::Terminate(worker.id)));
        let mut silent = Vec::new();
        for worker in self.workers.iter_mut().filter(|worker| worker.thread == Thread::Own && !worker.jobs.is_empty()) {
            worker.silent_seconds += 1;
            let is_up = worker.waiting.is_none();
            if worker.silent_seconds > if is_up { PATIENCE } else { PATIENCE_AT_START } {
                silent.push(worker.id);
            } else if is_up {
                self.commands.push(Command::Send(worker.id, ToWorker::Ping));
            }
        }
        for id in silent {
            self.lose(id, phrase!("worker-silent"));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worker::protocol::{JobId, ToSandbox};

    #[test]
    fn an_app_that_has_gone_loses_its_jobs_and_no_other_app_does() {
        let mut pool = Pool::new(2, Staffing::Modest);
        let [gone, staying] = [0, 1].map(|app| Ticket { app: AppId(app), job: JobId(1) });
        for ticket in [gone, staying] {
            pool.request(ticket, Request::Trial { instance: String::new(), settings: String::new(), script: None });
            pool.request(Ticket { job: JobId(2), ..ticket }, Request::Probe);
        }
        let commands = pool.take_commands();
        let [Command::Spawn(worker, _), _, Command::OpenSandbox(sandbox), _] = commands[..] else { panic!() };
        pool.hear(worker, FromWorker::Alive);
        pool.take_commands();

        pool.forget(gone.app);
        pool.dismiss_idle_workers();
        let expected = [
            Command::Send(worker, ToWorker::Job(gone, Request::Stop)),
            Command::Terminate(worker),
            Command::TellSandbox(sandbox, ToSandbox::Stop),
        ];
        assert_eq!(pool.take_commands(), expected);
    }
}

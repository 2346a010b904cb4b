//! The sandboxes that scripts run in: a new one for each tape, which is ended if it stops yielding.

use super::command::Command;
pub(crate) use super::command::SandboxId;
use super::protocol::{AppId, FromSandbox, Reply, Ticket, ToSandbox};
use crate::run::tape::{Chunk, Entry, Fault, LEAD, TapeId};
use crate::words::phrase;

/// A script that has not yielded for this many checks, a second apart, is stopped at the next. A sandbox that is starting
/// gets longer.
const PATIENCE: u32 = 3;
const PATIENCE_AT_START: u32 = 10;

/// Why a sandbox is unfit for a script. Its JavaScript sends the name, and `lab-not-isolated` has a variant for each.
#[derive(Clone, Copy, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
enum Flaw {
    SameOrigin,
    OpenNetwork,
    ForbiddenWorker,
    NoStart,
}

pub(super) enum SandboxOutput {
    Command(Command),
    /// For the worker that has the job.
    Chunk(Ticket, TapeId, Chunk),
}

struct Sandbox {
    id: SandboxId,
    ticket: Ticket,
    /// `None` for a probe.
    tape: Option<TapeId>,
    /// It gets no script until it has found itself isolated.
    waiting: Option<Vec<ToSandbox>>,
    /// The chunks that it has been asked for and has not sent.
    owed: u32,
    silent_seconds: u32,
    /// The line of the loop that it has been in since its last answer, if it has named one.
    long_loop: Option<u32>,
}

#[derive(Default)]
pub(super) struct Sandboxes {
    open: Vec<Sandbox>,
    opened: u32,
    outputs: Vec<SandboxOutput>,
}

impl Sandboxes {
    pub fn take_outputs(&mut self) -> Vec<SandboxOutput> {
        std::mem::take(&mut self.outputs)
    }

    pub fn probe(&mut self, ticket: Ticket) {
        self.start(ticket, None);
    }

    fn start(&mut self, ticket: Ticket, tape: Option<TapeId>) {
        self.opened += 1;
        let id = SandboxId(self.opened);
        self.open.push(Sandbox {
            id,
            ticket,
            tape,
            waiting: Some(Vec::new()),
            owed: 0,
            silent_seconds: 0,
            long_loop: None,
        });
        self.outputs.push(SandboxOutput::Command(Command::OpenSandbox(id)));
    }

    fn end(&mut self, index: usize) -> Sandbox {
        let sandbox = self.open.remove(index);
        self.outputs.push(SandboxOutput::Command(Command::TellSandbox(sandbox.id, ToSandbox::Stop)));
        sandbox
    }

    fn send(&mut self, index: usize, message: ToSandbox) {
        let sandbox = &mut self.open[index];
        sandbox.owed += u32::from(message == ToSandbox::More);
        match &mut sandbox.waiting {
            Some(waiting) => waiting.push(message),
            None => self.outputs.push(SandboxOutput::Command(Command::TellSandbox(sandbox.id, message))),
        }
    }

    pub fn tell(&mut self, ticket: Ticket, tape: TapeId, message: ToSandbox) {
        let is_start = matches!(message, ToSandbox::Start { .. });
        if is_start {
            self.start(ticket, Some(tape));
        }
        let Some(index) = self.open.iter().position(|open| open.ticket == ticket && open.tape == Some(tape)) else {
            return;
        };
        if message == ToSandbox::Stop {
            self.end(index);
            return;
        }
        self.send(index, message);
        if is_start {
            (0..LEAD).for_each(|_| self.send(index, ToSandbox::More));
        }
    }

    /// Ends those whose job has gone.
    pub fn retain(&mut self, has_job: impl Fn(Ticket) -> bool) {
        while let Some(index) = self.open.iter().position(|open| open.tape.is_some() && !has_job(open.ticket)) {
            self.end(index);
        }
    }

    /// Ends those of an app, its probes too.
    pub fn forget(&mut self, app: AppId) {
        while let Some(index) = self.open.iter().position(|open| open.ticket.app == app) {
            self.end(index);
        }
    }

    pub fn hear(&mut self, id: SandboxId, message: FromSandbox) {
        let Some(index) = self.open.iter().position(|open| open.id == id) else { return };
        let sandbox = &mut self.open[index];
        match (message, sandbox.tape) {
            (FromSandbox::Unfit(flaw), _) => self.give_up(index, unfit(flaw.parse().unwrap_or(Flaw::NoStart))),
            (_, None) => {
                let ticket = self.end(index).ticket;
                self.outputs.push(SandboxOutput::Command(Command::Deliver(ticket, Reply::Isolated)));
            }
            (FromSandbox::Up, _) => {
                let waiting = sandbox.waiting.take().into_iter().flatten().inspect(|_| sandbox.silent_seconds = 0);
                self.outputs.extend(waiting.map(|message| SandboxOutput::Command(Command::TellSandbox(id, message))));
            }
            (FromSandbox::LongLoop(line), _) => sandbox.long_loop = Some(line),
            (FromSandbox::Chunk(chunk), Some(tape)) => {
                let has_ended = matches!(chunk.entries.last(), Some(Entry::End(_)));
                if chunk.is_answer && sandbox.owed > 0 {
                    sandbox.owed -= 1;
                    sandbox.silent_seconds = 0;
                    sandbox.long_loop = None;
                }
                self.outputs.push(SandboxOutput::Chunk(sandbox.ticket, tape, chunk));
                if has_ended {
                    self.end(index);
                }
            }
        }
    }

    fn give_up(&mut self, index: usize, fault: Fault) {
        let Sandbox { ticket, tape, .. } = self.end(index);
        self.outputs.push(match tape {
            Some(tape) => SandboxOutput::Chunk(ticket, tape, Chunk::ending(fault)),
            None => SandboxOutput::Command(Command::Deliver(ticket, Reply::Fault(fault))),
        });
    }

    /// To be called every second.
    pub fn check(&mut self) {
        for index in (0..self.open.len()).rev() {
            let sandbox = &mut self.open[index];
            let is_up = sandbox.waiting.is_none();
            sandbox.silent_seconds += u32::from(sandbox.owed > 0 || !is_up);
            if is_up && sandbox.silent_seconds > PATIENCE {
                let fault = Fault { message: phrase!("script-stuck", seconds = PATIENCE), line: sandbox.long_loop };
                self.give_up(index, fault);
            } else if sandbox.silent_seconds > PATIENCE_AT_START {
                self.give_up(index, unfit(Flaw::NoStart));
            }
        }
    }
}

fn unfit(flaw: Flaw) -> Fault {
    Fault::new(phrase!("lab-not-isolated", flaw = <&str>::from(flaw)))
}

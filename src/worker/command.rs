//! What the pool asks of the browser.

use super::protocol::{Reply, Ticket, ToSandbox, ToWorker};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SandboxId(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct WorkerId(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Thread {
    Own,
    /// Where workers are forbidden, the same slices run on the page's thread.
    Page,
}

/// What the pool wants done.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Spawn(WorkerId, Thread),
    Send(WorkerId, ToWorker),
    Terminate(WorkerId),
    Deliver(Ticket, Reply),
    OpenSandbox(SandboxId),
    /// `Stop` ends it, however busy it is.
    TellSandbox(SandboxId, ToSandbox),
}

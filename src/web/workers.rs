//! The document's one [`Pool`], with real workers.

use super::api::{Loader, Sandbox};
use super::glue::{self, Port};
use super::{dom, mount, worker};
use crate::app::run::parts::WorkerReply;
use crate::words::{Phrase, phrase};
use crate::worker::pool::{Command, Pool, Staffing, Thread, WorkerId};
use crate::worker::protocol::{AppId, FromSandbox, Request, Ticket, ToSandbox};
use crate::worker::sandboxes::SandboxId;
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, MessageChannel, Worker};

const CHECK_MILLISECONDS: i32 = 1000;

struct Workers {
    pool: Pool,
    loader: Loader,
    ports: BTreeMap<WorkerId, Port>,
    sandboxes: Vec<(SandboxId, Sandbox)>,
    /// The timer that checks on the pool while there is an app.
    check_timer: Option<i32>,
}

thread_local! {
    static WORKERS: RefCell<Option<Workers>> = const { RefCell::new(None) };
}

pub(super) fn cores() -> usize {
    dom::window().navigator().hardware_concurrency() as usize
}

/// Makes the pool and starts checking on it, unless an earlier app has.
pub(super) fn prepare(loader: &Loader, staffing: Staffing) {
    WORKERS.with_borrow_mut(|workers| {
        let workers = workers.get_or_insert_with(|| Workers {
            pool: Pool::new(cores(), staffing),
            loader: loader.clone(),
            ports: BTreeMap::new(),
            sandboxes: Vec::new(),
            check_timer: None,
        });
        workers.check_timer = workers.check_timer.or_else(start_checking);
    });
}

fn start_checking() -> Option<i32> {
    let check = glue::callback(|_: JsValue| with_pool(Pool::check));
    dom::window().set_interval_with_callback_and_timeout_and_arguments_0(&check, CHECK_MILLISECONDS).ok()
}

/// Stops the jobs of an app that has gone.
pub(super) fn forget(app: AppId) {
    with_pool(|pool| pool.forget(app));
}

/// Ends the workers and the checks, once the last app has gone.
pub(super) fn rest() {
    with_pool(Pool::dismiss_idle_workers);
    if let Some(timer) = WORKERS.with_borrow_mut(|workers| workers.as_mut()?.check_timer.take()) {
        dom::window().clear_interval_with_handle(timer);
    }
}

pub(super) fn request(ticket: Ticket, request: Request) {
    with_pool(|pool| pool.request(ticket, request));
}

/// Lets the pool react, and does what it commands. Replies are delivered last, since an app may answer with a request.
fn with_pool(change: impl FnOnce(&mut Pool)) {
    let mut deliveries = Vec::new();
    WORKERS.with_borrow_mut(|workers| {
        let Some(workers) = workers else { return };
        change(&mut workers.pool);
        for command in workers.pool.take_commands() {
            match command {
                Command::Spawn(id, thread) => workers.spawn(id, thread),
                Command::Send(id, message) => workers.ports.get(&id).into_iter().for_each(|port| port.send(&message)),
                Command::Terminate(id) => workers.terminate(id),
                Command::OpenSandbox(id) => workers.open_sandbox(id),
                Command::TellSandbox(id, message) => workers.tell_sandbox(id, &message),
                Command::Deliver(ticket, reply) => deliveries.push((ticket, reply)),
            }
        }
    });
    for (ticket, reply) in deliveries {
        if let Some(mount) = mount::find(ticket.app) {
            mount.send(WorkerReply(ticket.job, reply));
        }
    }
}

impl Workers {
    fn spawn(&mut self, id: WorkerId, thread: Thread) {
        let port = match thread {
            Thread::Own => self.loader.spawn().map(|worker| watched(worker, id)),
            Thread::Page => serve_here(),
        };
        match port {
            Ok(port) => {
                port.listen(move |message| with_pool(|pool| pool.hear(id, message)));
                self.ports.insert(id, port);
            }
            Err(_) => glue::after(0.0, move || with_pool(|pool| pool.lose(id, phrase!("worker-not-started")))),
        }
    }

    fn open_sandbox(&mut self, id: SandboxId) {
        let hear = move |message| with_pool(|pool| pool.hear_sandbox(id, message));
        let sandbox = self.loader.open_sandbox(&glue::callback(move |reason: JsValue| {
            hear(FromSandbox::Unfit(reason.as_string().unwrap_or_default()));
        }));
        sandbox.port().listen(hear);
        self.sandboxes.push((id, sandbox));
    }

    fn tell_sandbox(&mut self, id: SandboxId, message: &ToSandbox) {
        let Some(index) = self.sandboxes.iter().position(|(known, _)| *known == id) else { return };
        match message {
            ToSandbox::Stop => self.sandboxes.remove(index).1.close(),
            _ => self.sandboxes[index].1.port().send(message),
        }
    }

    fn terminate(&mut self, id: WorkerId) {
        if let Some(worker) = self.ports.remove(&id).and_then(|port| port.dyn_into::<Worker>().ok()) {
            worker.terminate();
        }
    }
}

fn watched(worker: Worker, id: WorkerId) -> Port {
    worker.set_onerror(Some(&glue::callback(move |event: Event| {
        event.prevent_default();
        let cause = event.dyn_ref::<web_sys::ErrorEvent>().map(web_sys::ErrorEvent::message).unwrap_or_default();
        with_pool(|pool| pool.lose(id, Phrase::verbatim(cause)));
    })));
    worker.unchecked_into()
}

fn serve_here() -> Result<Port, JsValue> {
    let channel = MessageChannel::new()?;
    worker::serve(channel.port2().unchecked_into())?;
    Ok(channel.port1().unchecked_into())
}

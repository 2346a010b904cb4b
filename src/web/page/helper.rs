//! The page's end of a worker. It is started when first needed, and is replaced if it dies.

use super::{App, dom, quietly};
use crate::web::glue::{self, call, get};
use crate::web::protocol::{Reply, Request, receive, send};
use std::cell::Cell;
use wasm_bindgen::JsValue;

/// A worker that owes an answer and has said nothing for this many seconds is dead.
const PATIENCE: u32 = 5;

thread_local! {
    static NEXT_ID: Cell<u32> = const { Cell::new(1) };
}

/// A number that no other run, job or worker has, so that a late message cannot be taken for theirs.
pub(super) fn fresh_id() -> u32 {
    NEXT_ID.replace(NEXT_ID.get() + 1)
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Search,
    Truth,
    Study(usize),
}

#[derive(Default)]
pub(super) struct Helper {
    /// A worker; or, where workers are forbidden, a port to a host on the page's thread.
    port: Option<JsValue>,
    id: u32,
    ready: bool,
    inline: bool,
    /// Requests made before the worker was up.
    waiting: Vec<Request>,
    /// Whether it is at work, and for how many seconds it has been silent.
    pub busy: bool,
    silence: u32,
}

impl Helper {
    /// Sends a request, if there is anyone to send it to.
    pub fn tell(&mut self, request: Request) {
        match &self.port {
            Some(port) if self.ready => send(port, &request),
            Some(_) => self.waiting.push(request),
            None => {}
        }
    }

    /// Starts the worker unless it is running.
    pub fn wake(&mut self, loader: &JsValue, role: Role) {
        if self.port.is_none() {
            self.connect(call(loader, "spawn", &[]).ok(), role);
        }
    }

    fn connect(&mut self, worker: Option<JsValue>, role: Role) {
        let on_this_thread = || {
            let channel = web_sys::MessageChannel::new().ok()?;
            crate::web::worker::serve(channel.port2().into()).ok().map(|()| channel.port1().into())
        };
        (self.inline, self.id, self.silence) = (worker.is_none(), fresh_id(), 0);
        self.port = worker.or_else(on_this_thread);
        let (Some(port), id) = (&self.port, self.id) else { return };
        let hear = move |event: JsValue| {
            let mut reply = receive(&event);
            quietly(&mut |app| app.hear(role, id, reply.take()));
        };
        glue::set(port, "onmessage", glue::callback(Box::new(hear)));
        let fail = move |event: JsValue| {
            dom::poke(&event, "preventDefault");
            quietly(&mut |app| app.lose(role, id, &get(&event, "message").as_string().unwrap_or_default()));
        };
        glue::set(port, "onerror", glue::callback(Box::new(fail)));
    }

    pub fn dismiss(&mut self) {
        self.tell(Request::Stop);
        self.port.iter().for_each(|port| dom::poke(port, "terminate"));
        *self = Self::default();
    }
}

impl App {
    fn helper(&mut self, role: Role) -> Option<&mut Helper> {
        match role {
            Role::Search => Some(&mut self.session.helper),
            Role::Truth => Some(&mut self.truth.helper),
            Role::Study(index) => self.study.pool.get_mut(index).map(|seat| &mut seat.helper),
        }
    }

    fn hear(&mut self, role: Role, id: u32, reply: Option<Reply>) {
        let Some(helper) = self.helper(role).filter(|helper| helper.id == id) else { return };
        (helper.ready, helper.silence) = (true, 0);
        std::mem::take(&mut helper.waiting).into_iter().for_each(|request| helper.tell(request));
        match (reply, role) {
            (Some(Reply::Snapshot(snapshot)), Role::Search) => self.on_snapshot(*snapshot),
            (Some(Reply::Snapshot(snapshot)), Role::Truth) => self.on_truth(*snapshot),
            (Some(Reply::Finding { id, finding }), Role::Study(seat)) => self.on_finding(seat, id, finding),
            (Some(Reply::Failed { id, message }), _) if role != Role::Search || id == self.session.id => {
                self.fail(role, &message)
            }
            _ => return,
        }
        self.invalidate();
    }

    /// A worker has failed. One that never came up is forbidden here, so its work moves to the page's thread.
    fn lose(&mut self, role: Role, id: u32, cause: &str) {
        let Some(helper) = self.helper(role).filter(|helper| helper.id == id) else { return };
        if !helper.ready && !helper.inline {
            helper.port.iter().for_each(|port| dom::poke(port, "terminate"));
            return helper.connect(None, role);
        }
        helper.dismiss();
        let cause = if cause.is_empty() { String::new() } else { format!(" ({cause})") };
        self.fail(role, &format!("A worker stopped unexpectedly{cause} and has been replaced."));
        self.invalidate();
    }

    fn fail(&mut self, role: Role, message: &str) {
        match role {
            Role::Search => self.on_run_failed(message),
            Role::Truth => self.on_truth_failed(message),
            Role::Study(seat) => self.on_job_failed(seat, message),
        }
    }

    /// Called every second.
    pub(super) fn check_workers(&mut self) {
        for role in [Role::Search, Role::Truth].into_iter().chain((0..self.study.pool.len()).map(Role::Study)) {
            if let Some(helper) = self.helper(role).filter(|helper| helper.busy && !helper.inline) {
                helper.silence += 1;
                if let (id, true) = (helper.id, helper.silence > PATIENCE * if helper.ready { 1 } else { 3 }) {
                    self.lose(role, id, "it fell silent");
                }
            }
        }
    }
}

//! The shell round a [`Host`]: it runs slices, and yields between them.

use super::glue::{self, Port, now};
use crate::worker::host::{Demand, Host, SLICE};
use crate::worker::protocol::{FromWorker, ToWorker};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent};

struct Shell {
    port: Port,
    host: RefCell<Host>,
    /// A message to itself is the one way to yield that browsers do not slow down.
    alarm: MessageChannel,
    is_alarm_set: Cell<bool>,
}

/// Answers the requests that arrive at `port`: a worker's own scope, or a channel on the page's thread.
#[wasm_bindgen]
pub fn serve(port: Port) -> Result<(), JsValue> {
    glue::report_panics();
    let shell = Rc::new(Shell {
        port,
        host: RefCell::default(),
        alarm: MessageChannel::new()?,
        is_alarm_set: Cell::new(false),
    });
    let woken = shell.clone();
    shell.alarm.port2().set_onmessage(Some(&glue::callback(move |_: MessageEvent| woken.work())));
    let addressed = shell.clone();
    shell.port.listen(move |message| addressed.hear(message));
    shell.port.send(&FromWorker::Alive);
    Ok(())
}

impl Shell {
    fn hear(&self, message: ToWorker) {
        if let Some(answer) = self.host.borrow_mut().hear(message, now()) {
            self.port.send(&answer);
        }
        self.set_alarm();
    }

    fn work(&self) {
        self.is_alarm_set.set(false);
        for reply in self.host.borrow_mut().slice(&now) {
            self.port.send(&reply);
        }
        self.set_alarm();
    }

    fn set_alarm(&self) {
        let demand = self.host.borrow().demand();
        if demand == Demand::Nothing || self.is_alarm_set.replace(true) {
            return;
        }
        let bell = self.alarm.port1();
        let ring = move || bell.post_message(&JsValue::NULL).expect("a channel of our own takes messages");
        if demand == Demand::Later { glue::after(SLICE, ring) } else { ring() }
    }
}

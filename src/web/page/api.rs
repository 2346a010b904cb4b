//! `paretour.solve`, and messages from a parent page or a slide deck.

use super::session::Phase;
use super::{App, dom, update};
use crate::Error;
use crate::formats::examples::example;
use crate::formats::json::{self, Field};
use crate::formats::{self, instance_json, result_json};
use crate::run::{Algorithm, Settings};
use crate::tsptw::Instance;
use crate::web::glue::{self, get};
use js_sys::{Function, Promise};
use serde::Serialize;
use std::collections::VecDeque;
use wasm_bindgen::prelude::*;

struct Call {
    instance: Option<Instance>,
    settings: Settings,
    notes: Vec<String>,
    resolve: Function,
    reject: Function,
}

/// Calls take turns, because each is shown on the page.
#[derive(Default)]
pub(super) struct Calls {
    current: Option<Call>,
    waiting: VecDeque<Call>,
}

impl Calls {
    pub fn is_serving(&self) -> bool {
        self.current.is_some()
    }
}

fn refuse(reject: &Function, message: &str) {
    let _ = reject.call1(&JsValue::NULL, &js_sys::Error::new(message));
}

/// Solves at full speed, shows the run, and resolves to a result.
#[wasm_bindgen]
pub fn solve(request: JsValue) -> Promise {
    Promise::new(&mut |resolve, reject| match read_request(request.clone()) {
        Err(error) => refuse(&reject, &error.to_string()),
        Ok((instance, settings, notes)) => {
            let mut call = Some(Call { instance, settings, notes, resolve, reject });
            update(&mut |app| {
                app.calls.waiting.extend(call.take());
                app.serve_next();
            });
        }
    })
}

fn read_request(request: JsValue) -> Result<(Option<Instance>, Settings, Vec<String>), Error> {
    let value = json::adopt(serde_wasm_bindgen::Deserializer::from(request))?;
    let root = Field::root(&value);
    root.only(&["instance", "algorithm", "seed", "evaluations", "seconds", "parameters"])
        .map_err(|error| error.at("request"))?;
    let mut notes = Vec::new();
    let instance = |given: Field| match given.value.as_str().map(|text| (example(text), text)) {
        Some((Some(built_in), _)) => Ok(built_in),
        Some((None, text)) => {
            formats::read(text.as_bytes(), &Default::default()).map_err(|error| given.locate(error)).map(|import| {
                notes = import.notes;
                import.instance
            })
        }
        None => instance_json::read(&given),
    };
    let instance = root.get("instance").map(instance).transpose()?;
    Ok((instance, result_json::read_settings(&root, Some(&root), Algorithm::SpAco)?, notes))
}

/// Handles a `message` event. Only the parent window is listened to.
#[wasm_bindgen]
pub fn hear(event: JsValue) {
    let (data, parent) = (get(&event, "data"), get(&dom::window(), "parent"));
    if !dom::is_framed() || get(&event, "source") != parent {
        return;
    }
    match (data.as_string().as_deref(), get(&data, "paretour").as_string().as_deref()) {
        (Some("slide:start"), _) => update(&mut |app| app.on_slide(true)),
        (Some("slide:stop"), _) => update(&mut |app| app.on_slide(false)),
        (_, Some("solve")) => {
            let id = get(&data, "id");
            glue::when_settled(Ok(solve(get(&data, "request")).into()), move |answer| {
                let (kind, key, value) = match answer {
                    Ok(result) => ("result", "result", result),
                    Err(error) => ("error", "message", get(&error, "message")),
                };
                dom::tell_parent(&dom::object(&[("paretour", &kind.into()), ("id", &id), (key, &value)]));
            });
        }
        _ => {}
    }
}

impl App {
    fn on_slide(&mut self, shown: bool) {
        self.stage.in_deck = true;
        match (shown, self.session.phase) {
            (true, Phase::Idle | Phase::Paused) => self.run(),
            (true, Phase::Finished) if self.stage.autoplay => self.run(),
            (false, _) if !self.calls.is_serving() => self.pause(),
            _ => {}
        }
    }

    fn serve_next(&mut self) {
        while !self.calls.is_serving()
            && let Some(mut call) = self.calls.waiting.pop_front()
        {
            if let Err(error) = call.settings.check(call.instance.as_ref().unwrap_or(&self.setup.instance)) {
                refuse(&call.reject, &error.to_string());
                continue;
            }
            self.notify(&call.notes, false);
            (self.setup.settings, self.setup.rivals) = (call.settings.clone(), Vec::new());
            if let Some(instance) = call.instance.take().filter(|instance| *instance != self.setup.instance) {
                let built_in = example(&instance.name).as_ref() == Some(&instance);
                self.replace_instance(instance, built_in, None);
            }
            self.reset();
            self.setup_changed();
            self.calls.current = Some(call);
            self.run();
        }
    }

    /// Answers the call that is being served, if there is one, with the page's result or with why there is none.
    pub(super) fn end_call(&mut self, ending: Result<(), &str>) {
        let Some(call) = self.calls.current.take() else { return };
        let result = self.outcome().map(|outcome| result_json::write(&outcome, &self.setup.instance));
        match (
            ending,
            result.and_then(|result| result.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).ok()),
        ) {
            (Ok(()), Some(result)) => drop(call.resolve.call1(&JsValue::NULL, &result)),
            (ending, _) => refuse(&call.reject, ending.err().unwrap_or("The result could not be handed over.")),
        }
        glue::after(0.0, || update(&mut App::serve_next));
    }
}

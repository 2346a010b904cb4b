//! The few things that both the page and a worker need from JavaScript.

use js_sys::{Function, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::MessageEvent;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, milliseconds: f64);

    /// What a worker, a worker's own scope and a message port have in common.
    #[derive(Clone)]
    pub type Port;
    #[wasm_bindgen(method, js_name = postMessage)]
    fn post_message(port: &Port, message: &JsValue);
    #[wasm_bindgen(method, setter = onmessage)]
    fn set_on_message(port: &Port, handler: &Function);
}

/// Seconds since the page or the worker began.
pub(super) fn now() -> f64 {
    milliseconds() / 1000.0
}

pub(super) fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        // A worker has no window, and its page reports it.
        let notice = web_sys::window().and_then(|window| window.document()?.get_element_by_id("own-fault"));
        if let Some(notice) = notice {
            let _ = notice.remove_attribute("hidden");
        }
    }));
}

pub(super) fn after(seconds: f64, action: impl FnOnce() + 'static) {
    set_timeout(&Closure::once_into_js(action), 1000.0 * seconds);
}

/// A JavaScript function of one argument that lives as long as JavaScript holds it. The caller knows the argument's type.
pub(super) fn callback<T: JsCast>(action: impl Fn(T) + 'static) -> Function {
    Closure::<dyn Fn(JsValue)>::new(move |value: JsValue| action(value.unchecked_into()))
        .into_js_value()
        .unchecked_into()
}

/// Hands what a promise comes to, or why it failed, to `action`.
pub(super) fn when_settled(promise: js_sys::Promise, action: impl FnOnce(Result<JsValue, JsValue>) + 'static) {
    wasm_bindgen_futures::spawn_local(async { action(wasm_bindgen_futures::JsFuture::from(promise).await) });
}

impl Port {
    pub(super) fn send(&self, message: &impl Serialize) {
        let bytes = postcard::to_allocvec(message).expect("messages are plain data");
        self.post_message(&Uint8Array::from(bytes.as_slice()));
    }

    pub(super) fn listen<T: DeserializeOwned>(&self, hear: impl Fn(T) + 'static) {
        self.set_on_message(&callback(move |event: MessageEvent| {
            let bytes = event.data().dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
            if let Some(message) = bytes.ok().and_then(|bytes| postcard::from_bytes(&bytes).ok()) {
                hear(message);
            }
        }));
    }
}

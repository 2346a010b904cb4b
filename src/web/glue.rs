//! The few things that both the page and a worker need from JavaScript.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, milliseconds: f64);
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

/// Seconds since the page or the worker began.
pub(crate) fn now() -> f64 {
    milliseconds() / 1000.0
}

pub(crate) fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        log_error(&panic.to_string());
        // A worker has no document, and its page reports it.
        let notice =
            call(&get(&js_sys::global(), "document"), "getElementById", &[&"cannot-start".into()]).unwrap_or_default();
        set(&notice, "textContent", "Paretour has met a fault of its own. Reload the page; saved work is kept.");
        set(&notice, "hidden", false);
    }));
}

pub(crate) fn after(seconds: f64, action: impl FnOnce() + 'static) {
    after_boxed(seconds, Box::new(action));
}

fn after_boxed(seconds: f64, action: Box<dyn FnOnce()>) {
    set_timeout(&Closure::once_into_js(action), 1000.0 * seconds);
}

/// A JavaScript function of one argument that lives as long as JavaScript holds it.
pub(crate) fn callback(action: Box<dyn FnMut(JsValue)>) -> Function {
    Closure::wrap(action).into_js_value().unchecked_into()
}

/// A property, or `undefined` where reading it is not allowed.
#[inline(never)]
pub(crate) fn get(owner: &JsValue, name: &str) -> JsValue {
    Reflect::get(owner, &name.into()).unwrap_or_default()
}

pub(crate) fn set(owner: &JsValue, name: &str, value: impl Into<JsValue>) {
    let _ = Reflect::set(owner, &name.into(), &value.into());
}

/// Calls a method that a browser or a sandbox may lack or forbid.
#[inline(never)]
pub(crate) fn call(owner: &JsValue, method: &str, arguments: &[&JsValue]) -> Result<JsValue, JsValue> {
    get(owner, method).dyn_into::<Function>()?.apply(owner, &arguments.iter().collect::<Array>())
}

/// Hands what a promise comes to, or why it failed, to `action`.
pub(crate) fn when_settled(
    promise: Result<JsValue, JsValue>,
    action: impl Fn(Result<JsValue, JsValue>) + Clone + 'static,
) {
    let (kept, broken) = (action.clone(), action.clone());
    let handlers =
        [callback(Box::new(move |value| kept(Ok(value)))), callback(Box::new(move |reason| broken(Err(reason))))];
    if let Err(reason) = promise.and_then(|promise| call(&promise, "then", &[&handlers[0], &handlers[1]])) {
        after(0.0, move || action(Err(reason)));
    }
}

//! Every browser event that the page listens to.

use super::{App, dom, quietly, update};
use crate::web::glue::{self, call, get};
use wasm_bindgen::{JsCast, JsValue};

fn on(target: &JsValue, name: &str, handler: fn(&mut App, &JsValue)) {
    let callback = glue::callback(Box::new(move |event| quietly(&mut |app| handler(app, &event))));
    // Capturing also catches the events that do not bubble.
    let _ = call(target, "addEventListener", &[&name.into(), &callback, &true.into()]);
}

fn observe(kind: &str, targets: &[web_sys::Element], handler: fn(&mut App, &JsValue)) {
    let callback = glue::callback(Box::new(move |entries| update(&mut |app| handler(app, &entries))));
    if let Ok(observer) = js_sys::Reflect::construct(
        get(&dom::window(), kind).unchecked_ref::<js_sys::Function>(),
        &js_sys::Array::of1(&callback),
    ) {
        targets.iter().for_each(|target| drop(call(&observer, "observe", &[target])));
    }
}

/// Notes whether a field holds text that the page has not been given yet, so that no frame writes over it.
fn mark_typed(event: &JsValue, typed: bool) {
    dom::closest(event, "[type=text][data-set]").iter().for_each(|field| dom::flag(field, "data-typed", typed));
}

pub(super) fn listen() {
    let window = dom::window();
    on(&window, "click", |app, event| {
        let Some(control) = dom::closest(event, "[data-do]") else { return };
        // A button that the mouse has pressed lets go of the focus, so that Space goes on meaning Run.
        if dom::number(event, "detail") > 0.0 && dom::closest(event, "dialog").is_none() {
            dom::poke(&control, "blur");
        }
        app.operate(&control, "data-do");
    });
    on(&window, "change", |app, event| {
        mark_typed(event, false);
        dom::closest(event, "[data-set]").iter().for_each(|control| app.operate(control, "data-set"))
    });
    on(&window, "input", |app, event| {
        mark_typed(event, true);
        dom::closest(event, "[type=range]").iter().for_each(|control| app.operate(control, "data-set"))
    });
    on(&window, "blur", |_, event| mark_typed(event, false));
    on(&window, "keydown", App::on_key);
    for name in ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"] {
        on(&window, name, App::on_pointer);
    }
    // Chromium takes a quick drag for a fling even under `touch-action: none`, and spends the next tap on stopping it.
    // The listener is on the canvases because one on the window may not cancel a touch.
    for canvas in dom::all("#map-canvas, #timeline-canvas") {
        on(&canvas, "touchmove", |app, event| {
            if app.stage.panel == "edit" {
                dom::poke(event, "preventDefault");
            }
        });
    }
    on(&window, "dragover", |_, event| dom::poke(event, "preventDefault"));
    on(&window, "drop", |app, event| app.on_transfer(event, "dataTransfer"));
    on(&window, "paste", |app, event| app.on_transfer(event, "clipboardData"));
    on(&window, "hashchange", |app, _| {
        app.open_address(false, Vec::new());
        app.invalidate();
    });
    on(&window, "beforeprint", |app, _| app.fill_day_plan());
    on(&window, "pagehide", |app, _| app.save());
    on(&window, "close", |app, _| app.on_dialog_closed());
    on(&window, "resize", |app, _| app.invalidate());
    on(&window, "fullscreenchange", |app, _| {
        app.stage.presenting &= get(&dom::document(), "fullscreenElement").is_truthy();
        app.invalidate();
    });
    if let Ok(scheme) = call(&window, "matchMedia", &[&"(prefers-color-scheme: dark)".into()]) {
        on(&scheme, "change", |app, _| app.invalidate());
    }
    observe("ResizeObserver", &dom::all("canvas"), |_, _| {});
    observe("IntersectionObserver", &dom::all("html"), |app, entries| {
        app.set_on_screen(get(&js_sys::Array::from(entries).at(-1), "isIntersecting").is_truthy());
    });
    let beat = glue::callback(Box::new(|_| quietly(&mut App::check_workers)));
    let _ = call(&window, "setInterval", &[&beat, &1000.into()]);
}

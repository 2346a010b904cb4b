//! Every browser event that an app listens to, turned into messages.
//! Not for translation: its strings are selectors and queries.

use super::course_system::CourseSystem;
use super::mount::{self, Mount};
use super::{dom, files, glue, storage, viewport};
use crate::app::document::import::ImportMessage;
use crate::app::document::storage::StorageMessage;
use crate::app::embed::address::AddressMessage;
use crate::app::embed::exports::ExportMessage;
use crate::app::embed::link::Location;
use crate::app::page::hosting::Hosting;
use crate::app::page::id::Id;
use crate::app::page::key_press::{Focus, KeyPress};
use crate::app::page::operation::Operation;
use crate::app::page::stage::StageMessage;
use crate::app::page::view::View;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::pictures::portfolio::brushing::BrushMessage;
use crate::app::shell::events::ShellMessage;
use js_sys::Function;
use std::rc::Rc;
use strum::VariantArray;
use wasm_bindgen::JsCast;
use web_sys::{
    ClipboardEvent, DataTransfer, DragEvent, Element, Event, EventTarget, HtmlElement, HtmlInputElement, KeyboardEvent,
    MouseEvent, PointerEvent, StorageEvent, WheelEvent,
};

/// What browsers report for one notch of a wheel, in pixels.
const NOTCH: f64 = 100.0;
const TEXT_FIELDS: &str = "input[type=text], textarea";

/// A callback that does not keep its app in memory, and does nothing once that has been stopped.
pub(super) fn handler<E: JsCast>(mount: &Rc<Mount>, handle: impl Fn(&Rc<Mount>, E) + 'static) -> Function {
    let id = mount.id;
    glue::callback(move |event| {
        if let Some(mount) = mount::find(id) {
            handle(&mount, event);
        }
    })
}

/// Listens while events are captured, which also catches those that do not bubble. It ends with the app.
pub(super) fn on<E: JsCast>(
    mount: &Rc<Mount>,
    target: &EventTarget,
    name: &'static str,
    handle: impl Fn(&Rc<Mount>, E) + 'static,
) {
    let listener = handler(mount, handle);
    let _ = target.add_event_listener_with_callback_and_bool(name, &listener, true);
    let target = target.clone();
    mount.on_stop(move || {
        let _ = target.remove_event_listener_with_callback_and_bool(name, &listener, true);
    });
}

/// Listens to the app's own elements, and not to those of another app within them.
fn within<E: JsCast + AsRef<Event> + 'static>(
    mount: &Rc<Mount>,
    name: &'static str,
    handle: fn(&Rc<Mount>, &E, &Element),
) {
    on(mount, mount.dom.scope(), name, move |mount, event: E| {
        let target = AsRef::<Event>::as_ref(&event).composed_path().get(0).dyn_into::<Element>();
        if let Some(target) = target.ok().filter(|target| target.get_root_node() == *mount.dom.scope()) {
            handle(mount, &event, &target);
        }
    });
}

fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

pub(super) fn listen(mount: &Rc<Mount>) {
    within(mount, "click", click);
    within(mount, "change", change);
    within(mount, "input", input);
    within(mount, "blur", blur);
    within(mount, "keydown", key);
    within(mount, "close", |mount, _: &Event, _| {
        if mount.dom.root().query_selector("dialog[open]").is_ok_and(|dialog| dialog.is_none()) {
            mount.send(StageMessage::CloseDialog);
        }
    });
    within(mount, "dragover", |_, event: &Event, _| event.prevent_default());
    within(mount, "drop", |mount, event: &DragEvent, target| transfer(mount, event, event.data_transfer(), target));
    within(mount, "paste", |mount, event: &ClipboardEvent, target| {
        transfer(mount, event, event.clipboard_data(), target)
    });
    for &view in View::VARIANTS {
        listen_to_canvas(mount, view);
    }
    viewport::watch(mount);
    if mount.hosting != Hosting::Element {
        listen_to_window(mount);
    }
}

fn operation(control: &Element, attribute: &str) -> Operation {
    let has_room_beside = closest(control, "aside, dialog").is_some();
    Operation {
        action: control.get_attribute(attribute).unwrap_or_default(),
        value: dom::value(control),
        id: Some(control.id()).filter(|id| has_room_beside && !id.is_empty()),
    }
}

fn click(mount: &Rc<Mount>, event: &MouseEvent, target: &Element) {
    if mount.dom.root().has_attribute("data-more") && closest(target, "#more, #setup").is_none() {
        mount.send_and_show(StageMessage::CloseMore);
    }
    let Some(control) = closest(target, "[data-do]") else { return };
    // A button that the mouse has pressed lets go of the focus, so that Space goes on meaning Run.
    if event.detail() > 0 && closest(target, "dialog").is_none() && mount.hosting != Hosting::Element {
        let _ = control.unchecked_ref::<HtmlElement>().blur();
    }
    // Where a button removes its own row, the second click of a double click would land on the next row's.
    if event.detail() < 2 || !control.has_attribute("data-once") {
        mount.send_and_show(ShellMessage::Operated(operation(&control, "data-do")));
    }
}

fn change(mount: &Rc<Mount>, _: &Event, control: &Element) {
    dom::set_attribute(control, "data-typed", None);
    if let Some(picker) = control.dyn_ref::<HtmlInputElement>().filter(|input| input.type_() == "file") {
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            files::open(mount, &file);
        }
        picker.set_value("");
    } else if control.has_attribute("data-set") {
        mount.send_and_show(ShellMessage::Operated(operation(control, "data-set")));
    }
}

/// Sliders and forms report at once. Other text waits for `change`, and is marked so that no frame writes over it.
fn input(mount: &Rc<Mount>, _: &Event, control: &Element) {
    if control.matches("[type=range], [data-set^='form '], [data-live]").unwrap_or(false) {
        mount.send(ShellMessage::Operated(operation(control, "data-set")));
    } else if control.matches(TEXT_FIELDS).unwrap_or(false) && control.has_attribute("data-set") {
        dom::set_attribute(control, "data-typed", Some("true"));
        mount.send(ShellMessage::Typed(operation(control, "data-set")));
    }
}

/// There is no `change` for text that was typed and then put back as it was.
fn blur(mount: &Rc<Mount>, _: &Event, field: &Element) {
    if field.has_attribute("data-typed") {
        dom::set_attribute(field, "data-typed", None);
        mount.send(ShellMessage::TypingEnded);
    }
}

fn focus_of(target: &Element) -> Focus {
    // A control that has just been hidden keeps the focus until the next frame, but no longer has a use for keys.
    let kinds = [
        ("dialog:not([open]), [hidden]", Focus::Elsewhere),
        ("#answer", Focus::Answer),
        ("#editor textarea", Focus::Code),
        ("input[type=text], textarea, select", Focus::Text),
        ("button, input[type=checkbox], a, summary", Focus::Button),
        ("input[type=range], .scroll", Focus::Slider),
        ("#map-canvas, #timeline-canvas, #projects-canvas", Focus::Places),
        ("#parallel-canvas", Focus::Brushes),
    ];
    kinds.into_iter().find(|(selector, _)| closest(target, selector).is_some()).map_or(Focus::Elsewhere, |kind| kind.1)
}

fn key(mount: &Rc<Mount>, event: &KeyboardEvent, target: &Element) {
    let press = KeyPress {
        key: event.key().to_ascii_lowercase(),
        command: event.ctrl_key() || event.meta_key(),
        shift: event.shift_key(),
        alt: event.alt_key(),
        focus: focus_of(target),
    };
    let Some(meaning) = mount.read(|page| page.meaning_of(&press)) else { return };
    if meaning.is_used_up {
        event.prevent_default();
    }
    mount.send_and_show(meaning.message);
}

/// A drop or a paste anywhere but in a field.
fn transfer(mount: &Rc<Mount>, event: &Event, data: Option<DataTransfer>, target: &Element) {
    let Some(data) = data else { return };
    let text = data.get_data("text/plain").unwrap_or_default();
    // A spreadsheet puts a picture on the clipboard too, so there the text comes first.
    let file = data.files().and_then(|files| files.get(0)).filter(|_| event.type_() == "drop" || text.is_empty());
    match file {
        Some(file) => files::open(mount, &file),
        None if text.is_empty() || closest(target, TEXT_FIELDS).is_some() => return,
        None => mount.send(ImportMessage::Pasted(text)),
    }
    event.prevent_default();
}

fn listen_to_canvas(mount: &Rc<Mount>, view: View) {
    let canvas = mount.dom.element(Id::Canvas(view));
    let spot = move |mount: &Mount, event: &MouseEvent| {
        let corner = mount.dom.element(Id::Canvas(view)).get_bounding_client_rect();
        let zoom = mount.read(|page| page.zoom());
        [f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top()]
            .map(|length| length / zoom)
    };
    on(mount, &canvas, "pointermove", move |mount, event: PointerEvent| {
        let geometry = mount.canvases.borrow().geometry(view);
        mount.send(PointerMessage::Moved(spot(mount, &event), geometry));
    });
    on(mount, &canvas, "pointerdown", move |mount, event: PointerEvent| {
        if event.button() == 0 {
            let geometry = mount.canvases.borrow().geometry(view);
            mount.send(PointerMessage::Pressed(spot(mount, &event), geometry));
            if mount.read(|page| page.is_dragging()) {
                let _ = mount.dom.element(Id::Canvas(view)).set_pointer_capture(event.pointer_id());
            }
        }
    });
    on(mount, &canvas, "wheel", move |mount, event: WheelEvent| {
        if view == View::Front && (event.ctrl_key() || mount.read(|page| page.owns_wheel())) {
            event.prevent_default();
            let geometry = mount.canvases.borrow().geometry(view);
            mount.send(PointerMessage::Wheeled(spot(mount, &event), geometry, event.delta_y() / NOTCH));
        }
    });
    for name in ["pointerup", "pointercancel"] {
        on(mount, &canvas, name, |mount, _: Event| mount.send(PointerMessage::Released));
    }
    if view == View::Parallel {
        on(mount, &canvas, "blur", |mount, _: Event| mount.send(BrushMessage::Leave));
    }
    // A finger leaves when it lifts, and what it touched should stay lit.
    on(mount, &canvas, "pointerleave", |mount, event: PointerEvent| {
        if event.pointer_type() != "touch" {
            mount.send(PointerMessage::Left);
        }
    });
    // Chromium takes a quick drag for a fling even under `touch-action: none`, and spends the next tap on stopping it.
    on(mount, &canvas, "touchmove", |mount, event: Event| {
        if mount.read(|page| page.is_dragging()) {
            event.prevent_default();
        }
    });
}

pub(super) fn location() -> Location {
    Location::parse(&dom::window().location().href().unwrap_or_default())
}

fn listen_to_window(mount: &Rc<Mount>) {
    let window = dom::window();
    on(mount, &window, "hashchange", |mount, _: Event| mount.send(AddressMessage::Changed(location())));
    on(mount, &window, "beforeprint", |mount, _: Event| mount.send_and_show(ExportMessage::Printing));
    on(mount, &window, "pagehide", |mount, _: Event| mount.send(AddressMessage::Leave));
    on(mount, &window, "pagehide", |mount, _: Event| {
        mount.course_system.get().into_iter().for_each(CourseSystem::finish)
    });
    on(mount, &window, "storage", |mount, event: StorageEvent| match event.key() {
        Some(key) => mount.send(StorageMessage::Changed { new: storage::read(&key), old: event.old_value(), key }),
        None => mount.send(StorageMessage::Cleared),
    });
}

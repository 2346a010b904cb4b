//! What the loader calls: starting an app, `paretour.solve`, and messages from a parent page or a slide deck.

use super::glue::{self, Port};
use super::mount::Mount;
use super::{dom, events};
use crate::app::embed::address::AddressMessage;
use crate::app::embed::calls::{CallMessage, Caller};
use crate::app::embed::course::package;
use crate::app::embed::deck::DeckMessage;
use crate::app::embed::link::Location;
use crate::app::page::effect::{CallId, News, ToParent};
use crate::app::page::hosting::Hosting;
use crate::app::page::stage::StageMessage;
use crate::app::page::way::Way;
use crate::formats::json;
use js_sys::{Function, Object, Promise, Reflect, Uint8Array};
use serde::Serialize;
use serde_json::Value;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit, Element, MessageEvent, ShadowRoot, Window, Worker};

#[wasm_bindgen]
extern "C" {
    /// What `www/loader.js` hands over.
    #[derive(Clone)]
    pub type Loader;
    #[wasm_bindgen(method, catch)]
    pub(super) fn spawn(loader: &Loader) -> Result<Worker, JsValue>;
    #[wasm_bindgen(method, getter)]
    pub(super) fn lessons(loader: &Loader) -> String;
    #[wasm_bindgen(method, getter = ownLanguages)]
    pub(super) fn own_languages(loader: &Loader) -> String;
    /// Resolves to the bytes of a language's file.
    #[wasm_bindgen(method, js_name = fetchLanguage)]
    pub(super) fn fetch_language(loader: &Loader, tag: &str) -> Promise;
    #[wasm_bindgen(method, getter = isCourse)]
    pub(super) fn is_course(loader: &Loader) -> bool;
    /// Resolves to the text of the single file.
    #[wasm_bindgen(method, js_name = wholeApp)]
    pub(super) fn whole_app(loader: &Loader) -> Promise;
    /// Resolves to the second module's answer about a workbook. An error's message is its kind.
    #[wasm_bindgen(method, js_name = unpackWorkbook)]
    pub(super) fn unpack_workbook(loader: &Loader, file: &Uint8Array) -> Promise;
    /// The page's own text, if it is the single file.
    #[wasm_bindgen(method, getter)]
    pub(super) fn source(loader: &Loader) -> String;
    /// `on_failure` is called later, with the reason, if the sandbox cannot be started.
    #[wasm_bindgen(method, js_name = openSandbox)]
    pub(super) fn open_sandbox(loader: &Loader, on_failure: &Function) -> Sandbox;
    /// `on_edit` gets the text after each change by the user.
    #[wasm_bindgen(method, js_name = makeEditor)]
    pub(super) fn make_editor(loader: &Loader, container: &Element, on_edit: &Function) -> CodeEditor;

    pub(super) type Sandbox;
    #[wasm_bindgen(method, getter)]
    pub(super) fn port(sandbox: &Sandbox) -> Port;
    #[wasm_bindgen(method)]
    pub(super) fn close(sandbox: &Sandbox);

    pub(super) type CodeEditor;
    #[wasm_bindgen(method, js_name = keepIn)]
    pub(super) fn keep_in(editor: &CodeEditor, holder: &Element);
    #[wasm_bindgen(method, js_name = setText)]
    pub(super) fn set_text(editor: &CodeEditor, text: &str);
    #[wasm_bindgen(method, js_name = markLine)]
    pub(super) fn mark_line(editor: &CodeEditor, line: Option<u32>);
}

type Answer = Result<JsValue, String>;
type Recipient = Box<dyn FnOnce(Answer)>;

/// Who waits for the answer to each call.
#[derive(Default)]
pub(super) struct Answers {
    calls: Cell<u32>,
    recipients: RefCell<BTreeMap<CallId, Recipient>>,
}

impl Answers {
    pub fn give(&self, call: CallId, answer: Result<Value, String>) {
        let recipient = self.recipients.borrow_mut().remove(&call);
        if let Some(recipient) = recipient {
            recipient(answer.and_then(|result| to_script(&result)));
        }
    }

    pub fn refuse_all(&self, reason: &str) {
        for (_, recipient) in self.recipients.take() {
            recipient(Err(reason.into()));
        }
    }
}

/// A running app.
#[wasm_bindgen]
pub struct AppHandle(Rc<Mount>);

/// Makes the whole document an app.
#[wasm_bindgen]
pub fn start_page(loader: Loader, root: Element) -> AppHandle {
    glue::report_panics();
    let hosting = if parent().is_some() { Hosting::Frame } else { Hosting::Tab };
    let mount = Mount::start(root, hosting, events::location(), loader);
    // A parent of the same origin can be looked at, and so need not be waited for.
    if let Ok(Some(frame)) = dom::window().frame_element() {
        let is_in_deck = frame.closest(".reveal").is_ok_and(|deck| deck.is_some());
        mount.send(if is_in_deck { DeckMessage::Ask } else { DeckMessage::RuleOut });
    }
    AppHandle(mount)
}

/// Starts a further app on a copy of the markup, set up by the keys of a link.
#[wasm_bindgen]
pub fn start_element(loader: Loader, root: Element, link: String) -> AppHandle {
    AppHandle(Mount::start(root, Hosting::Element, location_of(link), loader))
}

/// The host's query is not meant for us.
fn location_of(link: String) -> Location {
    Location { query: String::new(), fragment: link, ..events::location() }
}

/// The package for a course system that the build writes.
#[wasm_bindgen]
pub fn course_package(page: &str, lessons: &str) -> Result<Vec<u8>, JsError> {
    Ok(package::build(page, lessons)?)
}

#[wasm_bindgen]
impl AppHandle {
    /// Solves at full speed, shows the run, and resolves to a result.
    pub fn solve(&self, request: JsValue) -> Promise {
        Promise::new(&mut |resolve, reject| {
            let settle = move |answer: Answer| {
                let _ = match answer {
                    Ok(result) => resolve.call1(&JsValue::NULL, &result),
                    Err(message) => reject.call1(&JsValue::NULL, &js_sys::Error::new(&message)),
                };
            };
            self.call(Caller::Script, request.clone(), Box::new(settle));
        })
    }

    /// Sets an element's app up anew, by the keys of a link.
    pub fn open(&self, link: String) {
        self.0.send_and_show(AddressMessage::Changed(location_of(link)));
    }

    /// Has an element's first picture drawn although it is off screen.
    pub fn pose(&self) {
        self.0.send_and_show(StageMessage::Pose);
    }

    /// Ends an element's app, and gives back its memory. Calls that are unanswered fail with `reason`.
    pub fn stop(self, reason: &str) {
        self.0.stop(reason);
    }

    /// Handles a `message` event. Only the parent window is listened to.
    pub fn hear(&self, event: MessageEvent) {
        if parent().is_none_or(|parent| event.source().as_deref() != Some(parent.as_ref())) {
            return;
        }
        let data = event.data();
        let field = |name: &str| Reflect::get(&data, &name.into()).unwrap_or_default();
        match data.as_string().as_deref() {
            Some("slide:start") => self.0.send(DeckMessage::SlideStarted),
            Some("slide:stop") => self.0.send(DeckMessage::SlideStopped),
            _ if field("paretour") == "solve" => {
                let id = field("id");
                let reply = move |answer: Answer| match answer {
                    Ok(result) => post_fields([("paretour", "result".into()), ("id", id), ("result", result)]),
                    Err(message) => {
                        post_fields([("paretour", "error".into()), ("id", id), ("message", message.into())])
                    }
                };
                self.call(Caller::Parent, field("request"), Box::new(reply));
            }
            _ => {}
        }
    }

    fn call(&self, caller: Caller, request: JsValue, recipient: Recipient) {
        let answers = &self.0.answers;
        let id = CallId(answers.calls.get());
        answers.calls.set(id.0 + 1);
        answers.recipients.borrow_mut().insert(id, recipient);
        let request = json::adopt(serde_wasm_bindgen::Deserializer::from(request));
        self.0.send(CallMessage::Solve { id, caller, request });
    }
}

/// Fires an event on the element whose shadow root the app is in. A whole page has nobody to tell.
pub(super) fn announce(mount: &Mount, news: News, detail: &Value) {
    let Some(shadow) = mount.dom.scope().dyn_ref::<ShadowRoot>() else { return };
    let options = CustomEventInit::new();
    options.set_bubbles(true);
    options.set_composed(true);
    options.set_detail(&to_script(detail).unwrap_or_default());
    if let Ok(event) = CustomEvent::new_with_event_init_dict(&news.to_string(), &options) {
        let _ = shadow.host().dispatch_event(&event);
    }
}

fn to_script(value: &Value) -> Result<JsValue, String> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(|error| error.to_string())
}

fn parent() -> Option<Window> {
    dom::window().parent().ok()?.filter(|parent| *parent != dom::window())
}

fn post(message: &JsValue) {
    if let Some(parent) = parent() {
        let _ = parent.post_message(message, "*");
    }
}

fn post_fields<const N: usize>(fields: [(&str, JsValue); N]) {
    let message = Object::new();
    for (name, value) in fields {
        let _ = Reflect::set(&message, &name.into(), &value);
    }
    post(&message);
}

pub(super) fn tell_parent(message: ToParent) {
    // A deck is spoken to in the words that reveal.js knows.
    let method = match message {
        ToParent::Ready => return post_fields([("paretour", "ready".into())]),
        ToParent::Turn(Way::Forward) => "next",
        ToParent::Turn(Way::Back) => "prev",
        ToParent::RepeatStart => "startEmbeddedContent",
    };
    post(&format!(r#"{{"method":"{method}","args":[]}}"#).into());
}

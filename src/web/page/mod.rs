//! The page. Everything goes one way: an event changes the [`App`], and the next frame draws it.

mod address;
mod api;
mod axes;
mod canvases;
mod choice;
mod controls;
mod dom;
mod events;
mod helper;
mod instance;
mod keys;
mod lane;
mod panels;
mod pointer;
mod render;
mod session;
mod storage;
mod toolbar;
mod truth;

use super::glue;
use super::lesson::Lesson;
use super::link::Setup;
use crate::formats::json::{self, Field};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    static APP: RefCell<Option<App>> = const { RefCell::new(None) };
}

/// All that the page knows.
struct App {
    /// What the loader handed over: `spawn()` for a worker, the `lessons`, and the page's own `source`.
    loader: JsValue,
    lessons: Vec<Lesson>,
    setup: Setup,
    derived: instance::Derived,
    history: instance::History,
    storage: storage::Storage,
    address: address::Address,
    session: session::Session,
    truth: truth::Truth,
    choice: choice::Choice,
    calls: api::Calls,
    stage: render::Stage,
    canvases: canvases::Canvases,
    pointer: pointer::Pointer,
    editor: panels::editor::Editor,
    import: panels::import::LastImport,
    days: Option<panels::days::DayPlay>,
    study: panels::study::StudyState,
}

/// Runs `action` on the page's state. An event that the state's own changes set off is dropped.
fn quietly(action: &mut dyn FnMut(&mut App)) {
    APP.with(|app| app.try_borrow_mut().ok().as_deref_mut().into_iter().flatten().for_each(action));
}

/// The same, and has the page drawn again.
fn update(action: &mut dyn FnMut(&mut App)) {
    quietly(&mut |app| {
        action(app);
        app.invalidate();
    });
}

/// Brings the page to life.
#[wasm_bindgen]
pub fn start_page(loader: JsValue) {
    glue::report_panics();
    let (lessons, mut notes) = read_lessons(&dom::string(&loader, "lessons"));
    let setup = Setup::default();
    let app = App {
        loader,
        lessons,
        derived: instance::Derived::new(&setup.instance),
        setup,
        history: Default::default(),
        storage: Default::default(),
        address: Default::default(),
        session: Default::default(),
        truth: Default::default(),
        choice: Default::default(),
        calls: Default::default(),
        stage: Default::default(),
        canvases: Default::default(),
        pointer: Default::default(),
        editor: Default::default(),
        import: Default::default(),
        days: None,
        study: Default::default(),
    };
    APP.set(Some(app));
    update(&mut |app| {
        app.furnish();
        app.open_address(true, std::mem::take(&mut notes));
        app.render();
    });
    events::listen();
    dom::tell_parent(&dom::object(&[("paretour", &"ready".into())]));
}

/// The lessons that the build put into the page, by the names of their files, and a note for each that is broken.
fn read_lessons(text: &str) -> (Vec<Lesson>, Vec<String>) {
    let (mut lessons, mut notes) = (Vec::new(), Vec::new());
    let all = json::parse(text).unwrap_or_default();
    for (id, file) in all.as_object().into_iter().flatten() {
        match Lesson::read(id, &Field::root(file)) {
            Ok(lesson) => lessons.push(lesson),
            Err(error) => notes.push(format!("The lesson {id} cannot be read: {error}")),
        }
    }
    (lessons, notes)
}

//! An app on an element: messages go in one at a time, and its effects and frames come out.

use super::api::{Answers, CodeEditor, Loader};
use super::canvases::Canvases;
use super::course_system::{self, CourseSystem};
use super::dom::{self, Dom};
use super::glue::now;
use super::recorder::Recorder;
use super::{effects, events, fixed_words, languages, storage, workers};
use crate::any_instance::ProblemKind;
use crate::app::activities::lab::ids::LabId;
use crate::app::document::entry::{Kind, PREFIX};
use crate::app::embed::link::Location;
use crate::app::embed::surroundings::Surroundings;
use crate::app::page::effect::Effect;
use crate::app::page::hosting::Hosting;
use crate::app::page::message::Message;
use crate::app::run::scripts::ScriptMessage;
use crate::app::shell::app::App;
use crate::app::shell::events::ShellMessage;
use crate::app::shell::output::Output;
use crate::app::shell::redraw_schedule::RedrawSchedule;
use crate::words::Language;
use crate::worker::pool::Staffing;
use crate::worker::protocol::AppId;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

pub(super) struct Mount {
    pub id: AppId,
    pub hosting: Hosting,
    pub loader: Loader,
    pub dom: Dom,
    pub canvases: RefCell<Canvases>,
    pub answers: Answers,
    pub recorder: RefCell<Option<Recorder>>,
    pub course_system: OnceCell<CourseSystem>,
    editor: OnceCell<CodeEditor>,
    app: RefCell<App>,
    redraw_schedule: RefCell<RedrawSchedule>,
    /// That of the words that no screen sets. The build writes them in English, for tours.
    wording_of_markup: RefCell<(Language, ProblemKind)>,
    /// Writing to the document sets off events at once, so their messages wait here while the app is busy.
    waiting: RefCell<VecDeque<Message>>,
    is_busy: Cell<bool>,
    is_frame_requested: Cell<bool>,
    is_stopped: Cell<bool>,
    /// What takes each of the app's listeners and observers off the document again.
    cleanups: RefCell<Vec<Box<dyn FnOnce()>>>,
}

thread_local! {
    /// The running apps by their ids, so that a worker's reply finds its app.
    static MOUNTS: RefCell<BTreeMap<AppId, Rc<Mount>>> = const { RefCell::new(BTreeMap::new()) };
    static APPS_STARTED: Cell<usize> = const { Cell::new(0) };
}

/// The app, unless it has been stopped.
pub(super) fn find(id: AppId) -> Option<Rc<Mount>> {
    MOUNTS.with_borrow(|mounts| mounts.get(&id).cloned())
}

/// No id is used twice, so a late reply cannot reach another app.
fn new_id() -> AppId {
    let id = AppId(APPS_STARTED.get());
    APPS_STARTED.set(id.0 + 1);
    id
}

impl Mount {
    /// Brings the app's markup under `root` to life.
    pub fn start(root: Element, hosting: Hosting, location: Location, loader: Loader) -> Rc<Self> {
        workers::prepare(&loader, if hosting == Hosting::Element { Staffing::Modest } else { Staffing::Full });
        let is_course = loader.is_course() && hosting != Hosting::Element;
        // An element can keep nothing but answers, so it is spared the reading of all the rest.
        let prefix = if hosting == Hosting::Element { Kind::Progress.prefix() } else { PREFIX };
        let app = App::new(Surroundings {
            hosting,
            location,
            stored: storage::entries(prefix),
            tab_note: if hosting == Hosting::Tab { storage::tab_note() } else { None },
            lessons: loader.lessons(),
            own_languages: loader.own_languages(),
            languages: languages::around(&root),
            is_course,
            is_single_file: !loader.source().is_empty(),
            cores: workers::cores(),
            entropy: getrandom::u32().unwrap_or_else(|_| js_sys::Date::now() as u64 as u32),
            epoch: js_sys::Date::now() - 1000.0 * now(),
        });
        let mount = Rc::new(Self {
            id: new_id(),
            hosting,
            loader,
            dom: Dom::new(root),
            canvases: RefCell::default(),
            answers: Answers::default(),
            recorder: RefCell::default(),
            course_system: OnceCell::new(),
            editor: OnceCell::new(),
            app: RefCell::new(app),
            redraw_schedule: RefCell::default(),
            wording_of_markup: RefCell::default(),
            waiting: RefCell::default(),
            is_busy: Cell::new(false),
            is_frame_requested: Cell::new(false),
            is_stopped: Cell::new(false),
            cleanups: RefCell::default(),
        });
        MOUNTS.with_borrow_mut(|mounts| mounts.insert(mount.id, mount.clone()));
        events::listen(&mount);
        if is_course {
            course_system::look_for(&mount);
        }
        // The first frame may need the activities' elements, which the first screen makes.
        mount.send_and_show(ShellMessage::Started);
        mount.draw_frame();
        mount
    }

    /// Has `cleanup` done when the app is stopped.
    pub fn on_stop(&self, cleanup: impl FnOnce() + 'static) {
        self.cleanups.borrow_mut().push(Box::new(cleanup));
    }

    /// Ends the app for good, and lets go of all that would keep it in memory. Unanswered calls fail with `reason`.
    pub fn stop(&self, reason: &str) {
        self.is_stopped.set(true);
        MOUNTS.with_borrow_mut(|mounts| mounts.remove(&self.id));
        for cleanup in self.cleanups.take() {
            cleanup();
        }
        if let Some(recorder) = self.recorder.take() {
            recorder.discard();
        }
        self.canvases.take().release(&self.dom);
        self.answers.refuse_all(reason);
        workers::forget(self.id);
        if MOUNTS.with_borrow(BTreeMap::is_empty) {
            workers::rest();
        }
    }

    pub fn read<T>(&self, reader: impl FnOnce(&Output) -> T) -> T {
        reader(&self.app.borrow().output())
    }

    pub fn send(self: &Rc<Self>, message: impl Into<Message>) {
        self.waiting.borrow_mut().push_back(message.into());
        self.exclusively(|| {});
    }

    /// The same for a click or a key, whose result must be in the document before the next one comes.
    pub fn send_and_show(self: &Rc<Self>, message: impl Into<Message>) {
        self.send(message);
        self.exclusively(|| self.write_text());
    }

    /// Does `work` unless the app is busy or stopped, then handles the messages that are waiting.
    fn exclusively(self: &Rc<Self>, work: impl FnOnce()) {
        if self.is_stopped.get() || self.is_busy.replace(true) {
            return;
        }
        work();
        while let Some(message) = self.next_message() {
            let effects = self.app.borrow_mut().update(message, &now);
            self.perform(effects);
        }
        self.is_busy.set(false);
    }

    fn next_message(&self) -> Option<Message> {
        self.waiting.borrow_mut().pop_front()
    }

    fn perform(self: &Rc<Self>, effects: Vec<Effect>) {
        for effect in effects {
            effects::perform(self, effect);
        }
    }

    pub fn write_text(&self) {
        let _speaking = self.read(|page| page.speak());
        let wording = self.read(|page| (page.language().clone(), page.layers.problem()));
        if self.wording_of_markup.replace(wording.clone()) != wording {
            fixed_words::fill(self.dom.root(), &|_| None);
        }
        let screen = self.read(|page| page.screen(now()));
        self.dom.apply(screen);
        if let Some(editor) = self.editor.get() {
            editor.keep_in(&self.dom.element(LabId::Editor));
        }
    }

    /// It is made when it is first needed.
    pub fn editor(self: &Rc<Self>) -> &CodeEditor {
        self.editor.get_or_init(|| {
            let on_edit = events::handler(self, |mount, text: JsValue| {
                mount.send(ScriptMessage::Edit(text.as_string().unwrap_or_default()));
            });
            self.loader.make_editor(&self.dom.element(LabId::Editor), &on_edit)
        })
    }

    pub fn request_frame(self: &Rc<Self>) {
        if self.is_frame_requested.replace(true) {
            return;
        }
        let id = self.id;
        let draw = Closure::once_into_js(move || {
            if let Some(mount) = find(id) {
                mount.is_frame_requested.set(false);
                mount.draw_frame();
            }
        });
        let _ = dom::window().request_animation_frame(draw.unchecked_ref());
    }

    fn draw_frame(self: &Rc<Self>) {
        self.send(ShellMessage::Frame);
        self.exclusively(|| {
            let mut redraw_schedule = self.redraw_schedule.borrow_mut();
            if self.read(|page| redraw_schedule.take_text(page.layers, now())) {
                self.write_text();
            }
            self.read(|page| self.canvases.borrow_mut().draw(page, &self.dom, &mut redraw_schedule));
            if let Some(recorder) = self.recorder.borrow_mut().as_mut() {
                recorder.film(|| self.read(|page| page.clip_frame(now())));
            }
        });
    }
}

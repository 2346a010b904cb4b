//! A browser without a browser: apps, one pool, one store, and a clock that moves only when it is looked at or told to.

use super::fake_dom::FakeDom;
use super::fake_sandbox::FakeSandbox;
use super::project_file;
use super::showing::Showing;
use crate::app::document::import::ImportMessage;
use crate::app::document::storage::StorageMessage;
use crate::app::embed::address::AddressMessage;
use crate::app::embed::calls::{CallMessage, Caller};
use crate::app::embed::course::progress::ProgressMessage;
use crate::app::embed::course::template::english_messages;
use crate::app::embed::link::Location;
use crate::app::embed::surroundings::Surroundings;
use crate::app::language::LanguageMessage;
use crate::app::language::file::template;
use crate::app::language::shelf::Answer;
use crate::app::language::tag::Tag;
use crate::app::page::effect::{CallId, Effect};
use crate::app::page::hosting::Hosting;
use crate::app::page::id::{ElementId, Id};
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::stage::{StageMessage, Viewport};
use crate::app::page::view::View;
use crate::app::pictures::draw::Picture;
use crate::app::run::parts::WorkerReply;
use crate::app::shell::app::App;
use crate::app::shell::events::ShellMessage;
use crate::tsptw::Instance;
use crate::words::Phrase;
use crate::words::pseudo::lengthened;
use crate::worker::host::{Demand, Host};
use crate::worker::pool::{Command, Pool, Staffing, Thread, WorkerId};
use crate::worker::protocol::{AppId, FromSandbox, FromWorker, Ticket, ToSandbox};
use crate::worker::sandboxes::SandboxId;
use serde_json::Value;
use std::cell::Cell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

pub const SITE: &str = "https://example.org/course/";
pub const PSEUDO: &str = "en-XA";
pub const SIZE: [f64; 2] = [640.0, 400.0];
/// Seconds: what a look at the clock takes, a frame, and the longest wait for anything.
const GLANCE: f64 = 0.0005;
const FRAME: f64 = 1.0 / 60.0;
const PATIENCE: f64 = 200.0;
const LONGEST_SETTLING: f64 = 10.0;
const QUIET_FRAMES: usize = 3;
const CORES: usize = 2;

pub struct Tab {
    app: App,
    pub dom: FakeDom,
    pub address: String,
    /// What it has noted for its next reload.
    note: Option<String>,
    /// The effects that only a real browser could carry out.
    pub effects: Vec<Effect>,
    wants_frame: bool,
}

pub struct Browser {
    time: Rc<Cell<f64>>,
    pub tabs: Vec<Tab>,
    /// The tab that the test is using.
    pub front: usize,
    pub store: BTreeMap<String, String>,
    /// How many characters the store has room for.
    pub room: usize,
    /// While this is set, tabs are not told of each other's writing.
    pub holds_storage_events: bool,
    storage_events: VecDeque<(usize, String, Option<String>)>,
    pub persist_requests: usize,
    pub forbids_workers: bool,
    /// The browser's languages; the files that a teacher has put beside the page; and every file that was asked for.
    pub languages: Vec<&'static str>,
    pub published: BTreeMap<&'static str, String>,
    pub fetched: Vec<String>,
    /// While this is set, a tab is a package in a course system that has kept this text.
    pub suspended: Option<String>,
    pub student: &'static str,
    /// While this is set, a package starts before it finds its course system.
    pub is_course_system_late: bool,
    pool: Pool,
    pub sandboxes: BTreeMap<SandboxId, FakeSandbox>,
    /// Why sandboxes find themselves unfit, if they do.
    pub sandbox_flaw: Option<String>,
    pub workers: BTreeMap<WorkerId, (Thread, Host)>,
    /// What workers have said that the page has not yet heard.
    pub mail: VecDeque<(WorkerId, FromWorker)>,
    timers: Vec<(f64, usize, Message)>,
    checked_at: f64,
}

pub fn lessons() -> String {
    let mut files: Vec<_> =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/lessons")).unwrap().flatten().collect();
    files.sort_by_key(std::fs::DirEntry::file_name);
    let entry = |file: &std::fs::DirEntry| {
        let name = file.file_name().into_string().unwrap();
        let id = name.split_once('-').unwrap().1.trim_end_matches(".json");
        format!("\"{id}\":{}", project_file(&format!("www/lessons/{name}")))
    };
    format!("{{{}}}", files.iter().map(entry).collect::<Vec<_>>().join(","))
}

/// What the build puts beside the page for this tag.
pub fn language_file(tag: &str) -> Option<String> {
    if tag == PSEUDO {
        return Some(lengthened(&template(&english_messages(&lessons()))));
    }
    let files = std::fs::read_dir(format!("{}/locales/{tag}", env!("CARGO_MANIFEST_DIR"))).ok()?;
    Some(files.flatten().map(|file| std::fs::read_to_string(file.path()).unwrap() + "\n").collect())
}

impl Browser {
    pub fn new() -> Self {
        Self {
            time: Rc::default(),
            tabs: Vec::new(),
            front: 0,
            store: BTreeMap::new(),
            room: usize::MAX,
            holds_storage_events: false,
            storage_events: VecDeque::new(),
            persist_requests: 0,
            forbids_workers: false,
            languages: vec!["en-GB"],
            published: BTreeMap::new(),
            fetched: Vec::new(),
            suspended: None,
            student: "s1",
            is_course_system_late: false,
            pool: Pool::new(CORES, Staffing::Full),
            workers: BTreeMap::new(),
            sandboxes: BTreeMap::new(),
            sandbox_flaw: None,
            mail: VecDeque::new(),
            timers: Vec::new(),
            checked_at: 0.0,
        }
    }

    /// A new browser with one tab at `link`.
    pub fn at(link: &str) -> Self {
        let mut browser = Self::new();
        browser.open(link);
        browser
    }

    pub fn open(&mut self, link: &str) {
        self.open_as(Hosting::Tab, link);
    }

    pub fn open_as(&mut self, hosting: Hosting, link: &str) {
        self.load(hosting, link, None);
    }

    fn load(&mut self, hosting: Hosting, link: &str, note: Option<String>) {
        let address = if link.starts_with(SITE) { link.into() } else { format!("{SITE}{link}") };
        let app = App::new(Surroundings {
            hosting,
            location: Location::parse(&address),
            stored: Some(self.store.clone()),
            tab_note: note.clone(),
            lessons: lessons(),
            languages: Tag::all_in(&self.languages),
            is_course: self.suspended.is_some(),
            cores: CORES,
            entropy: (self.tabs.len() + self.store.len()) as u32,
            ..Surroundings::default()
        });
        self.front = self.tabs.len();
        self.tabs.push(Tab { app, dom: FakeDom::new(), address, note, effects: Vec::new(), wants_frame: true });
        self.send(StageMessage::Measured(Viewport { size: [1280.0, 720.0], ..Viewport::default() }));
        if let Some(suspended) = self.suspended.clone().filter(|_| !self.is_course_system_late) {
            self.send(ProgressMessage::Connected { student: self.student.into(), suspended });
        }
        self.send(ShellMessage::Started);
        self.send(StageMessage::OnScreen(true));
        self.draw();
    }

    /// The front tab after a reload, in a browser of its own.
    pub fn reloaded(&mut self) -> Self {
        let address = self.tab().address.clone();
        self.send(AddressMessage::Leave);
        let mut next =
            Self { store: self.store.clone(), room: self.room, languages: self.languages.clone(), ..Self::new() };
        next.load(Hosting::Tab, &address, self.tab().note.clone());
        next
    }

    /// Goes to another fragment of the same page.
    pub fn go_to(&mut self, fragment: &str) {
        let address = format!("{SITE}#{fragment}");
        self.send(AddressMessage::Changed(Location::parse(&address)));
        self.tabs[self.front].address = address;
    }

    /// The link that Share offers.
    pub fn link(&self) -> Option<String> {
        let page = self.showing();
        page.exports.link(&page.setup, page.document, page.address)
    }

    pub fn tab(&self) -> &Tab {
        &self.tabs[self.front]
    }

    pub fn text(&self, id: impl Into<ElementId>) -> &str {
        self.tab().dom.content(id)
    }

    pub fn value(&self, id: impl Into<ElementId>) -> &str {
        self.tab().dom.value(id)
    }

    pub fn is_shown(&self, id: impl Into<ElementId>) -> bool {
        self.tab().dom.is_shown(id)
    }

    pub(crate) fn showing(&self) -> Showing<'_> {
        Showing::new(self.tab().app.output())
    }

    pub fn instance(&self) -> Instance {
        self.showing().document.instance().as_tours().expect("a day of customers").clone()
    }

    pub fn picture(&self, view: View) -> Picture {
        self.showing().picture(view, SIZE, self.time.get())
    }

    pub fn send(&mut self, message: impl Into<Message>) {
        self.send_to(self.front, message.into());
    }

    pub fn click(&mut self, action: &str) {
        self.set(action, "");
    }

    pub fn set(&mut self, action: &str, value: &str) {
        self.send(ShellMessage::Operated(Operation { action: action.into(), value: value.into(), id: None }));
        self.draw();
    }

    /// Types into the field with this id, without leaving it.
    pub fn type_in(&mut self, id: &str, action: &str, text: &str) {
        self.send(ShellMessage::Typed(Operation { action: action.into(), value: text.into(), id: Some(id.into()) }));
        self.draw();
    }

    /// The same, and leaves it.
    pub fn fill(&mut self, id: &str, action: &str, text: &str) {
        self.type_in(id, action, text);
        self.send(ShellMessage::Operated(Operation { action: action.into(), value: text.into(), id: Some(id.into()) }));
        self.draw();
    }

    pub fn drop_file(&mut self, name: &str, text: &str) {
        self.send(ImportMessage::File { name: name.into(), bytes: Ok(text.into()) });
        self.draw();
    }

    /// Calls `solve`, and waits for the answer.
    pub fn call(&mut self, caller: Caller, request: Value) -> Result<Value, String> {
        self.tabs[self.front].effects.clear();
        self.send(CallMessage::Solve { id: CallId(0), caller, request: Ok(request) });
        self.wait_until(|browser| browser.answer().is_some());
        self.answer().unwrap()
    }

    pub fn answer(&self) -> Option<Result<Value, String>> {
        self.tab()
            .effects
            .iter()
            .find_map(|effect| if let Effect::Answer(_, answer) = effect { Some(answer.clone()) } else { None })
    }

    fn clock(&self) -> impl Fn() -> f64 + use<> {
        let time = self.time.clone();
        move || time.replace(time.get() + GLANCE)
    }

    fn send_to(&mut self, tab: usize, message: Message) {
        let clock = self.clock();
        let mut waiting = VecDeque::from([message]);
        while let Some(message) = waiting.pop_front() {
            for effect in self.tabs[tab].app.update(message, &clock) {
                waiting.extend(self.perform(tab, effect));
            }
        }
        self.obey_pool();
    }

    fn perform(&mut self, tab: usize, effect: Effect) -> Option<Message> {
        match effect {
            Effect::Redraw => self.tabs[tab].wants_frame = true,
            Effect::After(seconds, message) => self.timers.push((self.time.get() + seconds, tab, message)),
            Effect::Tell(job, request) => self.pool.request(Ticket { app: AppId(tab), job }, request),
            Effect::Store { key, expected, text } => {
                let found = self.store.get(&key).cloned();
                let answer = if found != expected {
                    StorageMessage::Changed { key, old: expected, new: found }
                } else if self.write(tab, &key, text.clone()) {
                    StorageMessage::Written { key, text }
                } else {
                    StorageMessage::Refused { key }
                };
                return Some(answer.into());
            }
            Effect::NoteForTab(note) => self.tabs[tab].note = note,
            Effect::FetchLanguage(name) => {
                let tag = name.parse().unwrap();
                let file = self.published.get(name.as_str()).cloned().or_else(|| language_file(&name));
                let answer = Answer::of(&tag, file.as_ref().map(String::as_bytes));
                self.fetched.push(name);
                return Some(LanguageMessage::Fetched(tag, answer).into());
            }
            Effect::PersistStorage => self.persist_requests += 1,
            Effect::ReplaceAddress(address) => self.tabs[tab].address = address,
            Effect::Focus(id) | Effect::Copy(id) => self.tabs[tab].dom.assert_has(&id),
            other => self.tabs[tab].effects.push(other),
        }
        None
    }

    fn write(&mut self, writer: usize, key: &str, text: Option<String>) -> bool {
        let others: usize = self.store.iter().filter(|(other, _)| *other != key).map(|(_, text)| text.len()).sum();
        let old = match text {
            Some(text) if others + text.len() > self.room => return false,
            Some(text) => self.store.insert(key.into(), text),
            None => self.store.remove(key),
        };
        if old.as_ref() != self.store.get(key) {
            let listeners = (0..self.tabs.len()).filter(|&tab| tab != writer);
            self.storage_events.extend(listeners.map(|tab| (tab, key.to_owned(), old.clone())));
        }
        true
    }

    fn obey_pool(&mut self) {
        while let commands = self.pool.take_commands()
            && !commands.is_empty()
        {
            commands.into_iter().for_each(|command| self.obey(command));
        }
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Spawn(id, Thread::Own) if self.forbids_workers => self.pool.lose(id, Phrase::symbol("forbidden")),
            Command::Spawn(id, thread) => {
                self.workers.insert(id, (thread, Host::default()));
                self.mail.push_back((id, FromWorker::Alive));
            }
            Command::Send(id, message) => {
                let answer = self.workers.get_mut(&id).and_then(|(_, host)| host.hear(message, self.time.get()));
                self.mail.extend(answer.map(|answer| (id, answer)));
            }
            Command::Terminate(id) => drop(self.workers.remove(&id)),
            Command::OpenSandbox(id) => {
                self.sandboxes.insert(id, FakeSandbox::default());
                self.pool.hear_sandbox(id, self.sandbox_flaw.clone().map_or(FromSandbox::Up, FromSandbox::Unfit));
            }
            Command::TellSandbox(id, ToSandbox::Stop) => drop(self.sandboxes.remove(&id)),
            Command::TellSandbox(id, message) => {
                if let Some(chunk) = self.sandboxes.get_mut(&id).and_then(|sandbox| sandbox.hear(message)) {
                    self.pool.hear_sandbox(id, FromSandbox::Chunk(chunk));
                }
            }
            Command::Deliver(ticket, reply) => self.send_to(ticket.app.0, WorkerReply(ticket.job, reply).into()),
        }
    }

    /// Every worker throws an error.
    pub fn crash_workers(&mut self) {
        for id in self.workers.keys().copied().collect::<Vec<_>>() {
            self.pool.lose(id, Phrase::symbol("boom"));
        }
        self.obey_pool();
    }

    /// Gives each worker a slice. What they say stays in the mail.
    pub fn work(&mut self) {
        let clock = self.clock();
        for (&id, (_, host)) in self.workers.iter_mut().filter(|(_, (_, host))| host.demand() != Demand::Nothing) {
            self.mail.extend(host.slice(&clock).into_iter().map(|message| (id, message)));
        }
    }

    pub fn draw(&mut self) {
        for tab in 0..self.tabs.len() {
            if std::mem::take(&mut self.tabs[tab].wants_frame) {
                self.send_to(tab, ShellMessage::Frame.into());
                let screen = self.tabs[tab].app.output().screen(self.time.get());
                self.tabs[tab].dom.apply(screen);
            }
        }
    }

    /// One frame's worth of everything.
    pub fn tick(&mut self) {
        self.time.set(self.time.get() + FRAME);
        self.work();
        while let Some((id, message)) = self.mail.pop_front() {
            self.pool.hear(id, message);
            self.obey_pool();
        }
        while !self.holds_storage_events
            && let Some((tab, key, old)) = self.storage_events.pop_front()
        {
            self.send_to(tab, StorageMessage::Changed { new: self.store.get(&key).cloned(), key, old }.into());
        }
        let now = self.time.get();
        for (_, tab, message) in self.timers.extract_if(.., |(due, ..)| *due <= now).collect::<Vec<_>>() {
            self.send_to(tab, message);
        }
        if now - self.checked_at >= 1.0 {
            self.checked_at = now;
            self.pool.check();
            self.obey_pool();
        }
        self.draw();
    }

    pub fn wait(&mut self, seconds: f64) {
        let end = self.time.get() + seconds;
        while self.time.get() < end {
            self.tick();
        }
    }

    /// Waits until nothing more is being worked out or played, or else for some seconds.
    pub fn settle(&mut self) {
        let end = self.time.get() + LONGEST_SETTLING;
        let mut quiet_frames = 0;
        while quiet_frames < QUIET_FRAMES && self.time.get() < end {
            self.tick();
            let is_working = self.workers.values().any(|(_, host)| host.demand() != Demand::Nothing);
            let is_busy = is_working || !self.mail.is_empty() || self.tab().wants_frame;
            quiet_frames = if is_busy { 0 } else { quiet_frames + 1 };
        }
    }

    #[track_caller]
    pub fn wait_until(&mut self, is_so: impl Fn(&Self) -> bool) {
        let end = self.time.get() + PATIENCE;
        while !is_so(self) {
            assert!(self.time.get() < end, "it never happened; the status is {:?}", self.text(Id::Status));
            self.tick();
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, id: impl Into<ElementId>, words: &str) {
        let id: ElementId = id.into();
        self.wait_until(|browser| browser.text(id.clone()).contains(words));
    }
}

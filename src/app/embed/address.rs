//! The address bar: reading a link into the page, and keeping the address and the saved work up to date.

use super::course::catalogue::{Catalogue, LessonMessage};
use super::course::progress::Progress;
use super::link::{LessonScope, Link, Location, Setup, Subject};
use super::surroundings::Surroundings;
use crate::app::document::current::{Document, DocumentMessage, Source, Version};
use crate::app::document::storage::store::Access;
use crate::app::document::storage::visit::{TabNote, Visit};
use crate::app::document::storage::{Storage, StorageMessage};
use crate::app::language::LanguageMessage;
use crate::app::page::effect::Effect;
use crate::app::page::hosting::Hosting;
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::turn::Turn;
use crate::app::run::scripts::ScriptMessage;
use crate::words::{Phrase, phrase};

/// Seconds from a change to its being written. Safari limits how often the address may be replaced.
const DELAY: f64 = 0.4;
/// An instance with a longer text would make the address slow to write, so it is packed only for sharing.
const MOST_IN_ADDRESS: usize = 200_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AddressMessage {
    Start,
    /// The user has gone to another fragment.
    Changed(Location),
    /// The page is now as the address says.
    Opened,
    /// The page is now as it was before a reload, which the address may not say yet.
    Restored,
    Publish,
    /// The page may be about to close.
    Leave,
}

impl Sendable for AddressMessage {}

/// All that a reload must bring back.
#[derive(Clone, PartialEq)]
pub(crate) struct PageState {
    pub setup: Setup,
    pub revision: u64,
    /// The starter's name or the draft's key that is open in the Lab.
    pub script: Option<String>,
}

/// What a link is read against.
#[derive(Clone, Copy)]
pub(crate) struct LinkContext<'a> {
    pub document: &'a Document,
    pub storage: &'a Storage,
    pub lessons: &'a Catalogue,
    pub progress: &'a Progress,
}

#[derive(Default)]
pub(crate) struct Address {
    hosting: Hosting,
    location: Location,
    is_single_file: bool,
    /// In a package the query is the course system's, whatever keys it has.
    is_course: bool,
    tab_note: Option<TabNote>,
    /// As last seen. `None` while a link is being opened.
    seen: Option<PageState>,
    /// Whether the user has changed anything since the link was opened.
    is_touched: bool,
    is_scheduled: bool,
}

impl Address {
    pub fn new(surroundings: &Surroundings) -> Self {
        Self {
            hosting: surroundings.hosting,
            location: surroundings.location.clone(),
            is_single_file: surroundings.is_single_file,
            is_course: surroundings.is_course,
            tab_note: surroundings.tab_note.as_deref().and_then(TabNote::read),
            ..Self::default()
        }
    }

    /// Whether the page at this address is the app, and not someone's page with the app in it.
    pub fn is_own(&self) -> bool {
        self.hosting != Hosting::Element
    }

    /// This page's address, to which a fragment can be added.
    pub fn page(&self) -> String {
        if self.is_course { self.location.without_fragment() } else { self.location.without_settings() }
    }

    /// The single file's. A sandboxed frame cannot fetch the files beside it, so that is the one to frame.
    pub fn single_file(&self) -> String {
        if self.is_single_file { self.page() } else { self.neighbour("paretour.html") }
    }

    /// The manual's, if it can be expected beside this page. A file on a memory stick or in a course system is alone.
    pub fn manual(&self) -> Option<String> {
        let is_alone = self.is_course || (self.is_single_file && !self.location.base.starts_with("http"));
        (self.is_own() && !is_alone).then(|| self.neighbour("manual/index.html"))
    }

    /// Another file's, in this page's folder.
    pub fn neighbour(&self, name: &str) -> String {
        format!("{}/{name}", self.location.base.rsplit_once('/').map_or(".", |(folder, _)| folder))
    }

    /// The part of the address that speaks to us.
    fn asked(&self) -> Location {
        if self.is_course { Location::of_fragment(&self.location.fragment) } else { self.location.clone() }
    }

    pub fn update(&mut self, message: AddressMessage, state: PageState, context: LinkContext, turn: &mut Turn) {
        match message {
            AddressMessage::Start => self.start(context, turn),
            AddressMessage::Changed(location) => {
                self.location = location;
                turn.send(LanguageMessage::Ask(self.location.language()));
                let link = self.read(context);
                if self.asked().says_anything() {
                    self.open(link, DocumentMessage::Open, turn);
                } else {
                    turn.notify(Notice::notes(link.notes));
                }
            }
            AddressMessage::Opened => {
                self.seen = Some(state);
                self.is_touched = false;
                turn.send(StorageMessage::Save(None));
                self.note_for_tab(None, context.storage, turn);
            }
            AddressMessage::Restored => {
                self.is_touched = true;
                self.publish(&state, context, turn);
            }
            AddressMessage::Publish | AddressMessage::Leave => self.publish(&state, context, turn),
        }
    }

    fn start(&mut self, context: LinkContext, turn: &mut Turn) {
        let LinkContext { storage, lessons, .. } = context;
        let is_bare = !self.asked().says_anything() && self.is_own();
        let last_visit = storage.last_visit().filter(|_| self.hosting == Hosting::Tab);
        let reloaded = self.take_tab_note(storage);
        let script = reloaded.as_ref().or(last_visit.as_ref()).and_then(|visit| visit.script.clone());
        script.into_iter().for_each(|name| turn.send(ScriptMessage::Reopen(name)));

        let asked = self.read(context);
        let mut how: fn(Version) -> DocumentMessage = DocumentMessage::Replace;
        let mut link = match (&reloaded, &last_visit) {
            (Some(visit), _) => link_of_visit(visit, Vec::new(), context),
            (None, Some(visit)) if is_bare => link_of_visit(visit, asked.notes, context),
            (None, None) if is_bare => Link { notes: asked.notes, ..Link::welcome() },
            (None, _) => asked,
        };
        if is_bare && link.version == Link::welcome().version {
            how = DocumentMessage::Welcome;
        }
        link.notes.splice(..0, lessons.faults().iter().cloned());
        let before_reload = link.setup.language.clone().filter(|_| reloaded.is_some());
        turn.send(LanguageMessage::Ask(before_reload.or(self.location.language())));
        self.open(link, how, turn);
        if reloaded.is_some() {
            turn.send(AddressMessage::Restored);
        } else if self.is_course && is_bare {
            turn.send(LessonMessage::Resume);
        }
    }

    /// The visit that this tab noted at this address, unless its instance could not be saved.
    fn take_tab_note(&mut self, storage: &Storage) -> Option<Visit> {
        let note = self.tab_note.take().filter(|note| note.is_for(&self.location.whole()))?;
        let has_instance = note.visit.day.as_ref().is_none_or(|key| storage.store().get(key.as_str()).is_some());
        Some(note.visit).filter(|_| has_instance && self.can_note(storage))
    }

    /// Frames share their tab's notes, so they keep none.
    fn can_note(&self, storage: &Storage) -> bool {
        self.hosting == Hosting::Tab && storage.store().access() == Access::Everything
    }

    fn note_for_tab(&self, note: Option<TabNote>, storage: &Storage, turn: &mut Turn) {
        if self.can_note(storage) {
            turn.emit(Effect::NoteForTab(note.as_ref().map(TabNote::write)));
        }
    }

    /// The address's link. If its instance is one of the user's own, that one is opened. A frame's parent writes the
    /// link and may ask for a result, so there the two are not connected.
    fn read(&self, LinkContext { storage, lessons, progress, .. }: LinkContext) -> Link {
        let mut asked = self.asked();
        let mut link = Link::read(&asked, &lessons.named_in_links());
        let place = link.setup.lesson.as_ref().map_or(0, |open_lesson| progress.place_in(&open_lesson.lesson));
        if place > 0 && asked.leaves_step_open() {
            asked = asked.at_step(place);
            link = Link::read(&asked, &lessons.named_in_links());
        }
        if link.version.source == Source::Supplied
            && self.hosting == Hosting::Tab
            && !link.setup.look.embed
            && let Some(key) = storage.find(&link.version.instance)
        {
            link.version.source = Source::Own(key);
        }
        link
    }

    fn open(&mut self, link: Link, how: fn(Version) -> DocumentMessage, turn: &mut Turn) {
        self.seen = None;
        link.adopt(how, turn);
        turn.send(AddressMessage::Opened);
    }

    /// A step of opening the link has failed. The page goes on from where that left it.
    pub fn abandon_opening(&mut self, state: PageState) {
        self.seen.get_or_insert(state);
    }

    pub fn follow(&mut self, state: PageState, turn: &mut Turn) {
        if self.seen.as_ref().is_none_or(|seen| *seen == state) {
            return;
        }
        self.seen = Some(state);
        self.is_touched = true;
        if !self.is_scheduled {
            self.is_scheduled = true;
            turn.send_after(DELAY, AddressMessage::Publish);
        }
    }

    fn publish(&mut self, state: &PageState, LinkContext { document, storage, .. }: LinkContext, turn: &mut Turn) {
        self.is_scheduled = false;
        turn.send(StorageMessage::Save(self.last_visit(state, document)));
        if !self.is_touched || !self.is_own() {
            return;
        }
        let fragment = match document.version().source {
            // The parent could reload the frame, which would then take the user's instance for the parent's own.
            Source::Own(_) if self.hosting == Hosting::Frame => return,
            Source::Own(_) | Source::Supplied if document.text().len() > MOST_IN_ADDRESS => None,
            _ => state.setup.fragment(document, LessonScope::AsLeft),
        };
        let address = self.page() + &fragment.map(|fragment| format!("#{fragment}")).unwrap_or_default();
        let note = visit(state, document).map(|visit| TabNote::new(visit, [&self.location.whole(), &address]));
        self.note_for_tab(note, storage, turn);
        self.location = Location::parse(&address);
        turn.emit(Effect::ReplaceAddress(address));
    }

    /// What the next visit should open on. Lessons, frames, runs and other people's work leave no trace.
    fn last_visit(&self, state: &PageState, document: &Document) -> Option<Visit> {
        let is_users = state.setup.lesson.is_none() && document.version().source != Source::Supplied;
        if !self.is_touched || self.hosting != Hosting::Tab || !is_users {
            return None;
        }
        let setup = Setup { moment: None, script: None, language: None, ..state.setup.clone() };
        visit(&PageState { setup, ..state.clone() }, document)
    }
}

/// `None` if the instance is someone else's, and too large for a link.
fn visit(state: &PageState, document: &Document) -> Option<Visit> {
    let subject = match document.version().source {
        Source::BuiltIn => Subject::BuiltIn(document.instance().name()),
        Source::Supplied => Subject::Packed(document.packed()?),
        Source::Own(_) => Subject::Unnamed,
    };
    let link = state.setup.write(subject, document.size());
    Some(Visit { link, day: document.version().key().cloned(), script: state.script.clone() })
}

fn link_of_visit(visit: &Visit, mut notes: Vec<Phrase>, LinkContext { storage, lessons, .. }: LinkContext) -> Link {
    let version = match visit.day.as_ref().map(|key| (key, storage.instance(key))) {
        Some((key, Ok(instance))) => Version { instance, source: Source::Own(key.clone()) },
        Some((_, Err(error))) => {
            notes.push(phrase!("link-last-instance-failed", error = error));
            Version::default()
        }
        None => Version::default(),
    };
    Link { notes, ..Link::read_with(version, &visit.link, &lessons.named_in_links()) }
}

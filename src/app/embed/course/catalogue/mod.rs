//! The lessons at hand, and the one that is open. Leaving it brings back what the user had.

mod own;

use crate::Error;
use crate::app::document::current::{Document, DocumentMessage, Version};
use crate::app::document::entry::Kind;
use crate::app::document::storage::store::{Change, Store};
use crate::app::embed::course::demo;
use crate::app::embed::course::package::MOST_LESSONS;
use crate::app::embed::course::progress::{Progress, ProgressMessage};
use crate::app::embed::lesson::{Lesson, OpenLesson, Origin};
use crate::app::embed::link::lesson_file::read_all;
use crate::app::embed::link::{Link, Setup};
use crate::app::page::effect::Effect;
use crate::app::page::id::Id;
use crate::app::page::look::Look;
use crate::app::page::message::{Message, Sendable};
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::panel::Panel;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::next_run::NextRunMessage;
use crate::app::run::session::{Phase, Session, SessionMessage};
use crate::formats::json::{self, object};
use crate::run::AnyOutcome;
use crate::words::{Phrase, phrase, quoted};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LessonMessage {
    /// Opens the demo, and presents it.
    StartDemo,
    /// Opens a lesson where the student stopped.
    OpenNamed(String),
    Open(OpenLesson),
    /// Opens the lesson that was last open, or else the first that is not done.
    Resume,
    /// The page has been set up by a link, with or without a lesson.
    Adopt(Option<OpenLesson>),
    Back,
    /// The next step; after the last, the next lesson or the list.
    Next,
    GoTo(usize),
    /// Ends the lesson, and brings back the instance and the set-up from before it.
    Close,
    /// Ends the lesson because the user is moving on to another instance.
    Leave,
    /// Whether the lesson of this name goes into a package.
    Include(String, bool),
    SavePackage,
    /// Puts a teacher's own lesson on the list, and keeps it.
    Add(Rc<Lesson>),
    Remove(String),
    Changed(Change),
}

impl Sendable for LessonMessage {}

/// What the user had when they opened a lesson.
struct Before {
    version: Version,
    setup: Setup,
    outcome: Option<AnyOutcome>,
}

#[derive(Default)]
pub(crate) struct Catalogue {
    /// Those of the build, then the user's own.
    all: Vec<Rc<Lesson>>,
    /// A note for each lesson of the build that cannot be read.
    faults: Vec<Phrase>,
    demo: Option<Rc<Lesson>>,
    is_course: bool,
    open: Option<OpenLesson>,
    before: Option<Before>,
    /// How the speaker left each set-up of the open talk, by its link. One click too many must not lose anything.
    slides: BTreeMap<String, Link>,
    left_out: Vec<String>,
}

impl Before {
    /// One finished run is kept as it is. A race is run again.
    fn new(mut setup: Setup, document: &Document, session: &Session) -> Self {
        let outcome = match session.lanes() {
            [only] if session.phase() == Phase::Finished => Some(only.outcome()),
            _ => None,
        };
        if outcome.is_some() {
            setup.moment = None;
        }
        Self { version: document.version().clone(), setup, outcome }
    }
}

impl Catalogue {
    /// `files` is a JSON object with each lesson's file under its name.
    pub fn new(files: &str, is_course: bool, store: &Store) -> Self {
        let (mut all, faults) = read_all(files);
        if !is_course {
            all.extend(own::stored(store));
        }
        let faults = faults.iter().map(|fault| phrase!("lesson-list-unreadable", error = fault)).collect();
        Self { all, faults, demo: demo::read(), is_course, ..Self::default() }
    }

    pub fn all(&self) -> &[Rc<Lesson>] {
        &self.all
    }

    /// Those that a link can name: all of them, and the demo.
    pub fn named_in_links(&self) -> Vec<Rc<Lesson>> {
        self.all.iter().chain(&self.demo).cloned().collect()
    }

    /// Those that came with the page.
    pub fn listed(&self) -> impl Iterator<Item = &Rc<Lesson>> {
        self.all.iter().filter(|lesson| lesson.origin == Origin::Listed)
    }

    pub fn faults(&self) -> &[Phrase] {
        &self.faults
    }

    /// Whether the page is a package, which opens on its lessons.
    pub fn is_course(&self) -> bool {
        self.is_course
    }

    pub fn open(&self) -> Option<&OpenLesson> {
        self.open.as_ref()
    }

    /// The open lesson, if it is one of steps.
    pub fn guided(&self) -> Option<&OpenLesson> {
        self.open().filter(|open_lesson| open_lesson.is_guided())
    }

    /// The lesson after the open one, in the list of the build.
    pub fn following(&self) -> Option<&Rc<Lesson>> {
        let open = self.open()?;
        self.listed().skip_while(|lesson| lesson.id != open.lesson.id).nth(1)
    }

    pub fn is_included(&self, lesson: &Lesson) -> bool {
        !self.left_out.contains(&lesson.id)
    }

    pub fn update(
        &mut self,
        message: LessonMessage,
        setup: Setup,
        document: &Document,
        session: &Session,
        progress: &Progress,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        let position = self.open().map_or(0, |open_lesson| open_lesson.position);
        match message {
            LessonMessage::StartDemo => {
                if let Some(demo) = &self.demo {
                    turn.send(LessonMessage::Open(OpenLesson::start(demo.clone())));
                    turn.send(StageMessage::CloseDialog);
                    turn.send(StageMessage::Present);
                }
            }
            LessonMessage::OpenNamed(id) => {
                let lesson = Lesson::named(&id, &self.all)?.clone();
                let position = progress.place_in(&lesson);
                turn.send(LessonMessage::Open(OpenLesson { lesson, position }));
            }
            LessonMessage::Open(open_lesson) => {
                self.keep_slide(&open_lesson, &setup, document);
                self.set_up(open_lesson, &setup.look, turn);
                turn.send(ProgressMessage::Turned);
                if self.open.is_none() {
                    self.before = Some(Before::new(setup, document, session));
                }
            }
            LessonMessage::Resume => turn.send(self.resumption(progress)),
            LessonMessage::Adopt(open_lesson) => self.adopt(open_lesson, turn),
            LessonMessage::Back => turn.send(LessonMessage::GoTo(position.saturating_sub(1))),
            LessonMessage::Next if self.open().is_some_and(OpenLesson::is_last) => self.finish(turn),
            LessonMessage::Next => turn.send(LessonMessage::GoTo(position + 1)),
            LessonMessage::GoTo(position) => {
                if let Some(open_lesson) = self.open().and_then(|open| open.at(position)) {
                    turn.send(LessonMessage::Open(open_lesson));
                }
            }
            LessonMessage::Close | LessonMessage::Leave if self.open.is_none() => {}
            LessonMessage::Close => self.close(&setup.look, document, turn),
            LessonMessage::Leave => {
                let Before { setup, .. } = self.end(&setup.look, document);
                let implied = setup.implied_activity();
                turn.send(NextRunMessage::Adopt(setup.next_run));
                turn.send(StageMessage::Adopt { look: setup.look, implied, autoplay: false });
            }
            LessonMessage::Include(id, true) => self.left_out.retain(|other| *other != id),
            LessonMessage::Include(id, false) => self.left_out.push(id),
            LessonMessage::Add(lesson) => {
                if self.add(lesson.clone()) {
                    own::save(&lesson, turn);
                }
            }
            LessonMessage::Remove(id) => self.remove(&id, turn),
            LessonMessage::Changed(_) if self.is_course => {}
            LessonMessage::Changed(Change { key, new, .. }) => match new.as_deref().and_then(own::read) {
                Some((_, lesson)) => drop(self.add(Rc::new(lesson))),
                None => self.all.retain(|lesson| lesson.origin != Origin::Own || lesson.id != Kind::OwnLesson.id(&key)),
            },
            LessonMessage::SavePackage => turn.emit(Effect::DownloadPackage { lessons: self.included_files()? }),
        }
        Ok(())
    }

    fn keep_slide(&mut self, next: &OpenLesson, setup: &Setup, document: &Document) {
        let is_turning = |open: &&OpenLesson| open.lesson == next.lesson && open.position != next.position;
        match self.open.as_ref().filter(is_turning).filter(|open| open.lesson.is_talk()) {
            Some(open) => {
                let as_left = Link { version: document.version().clone(), setup: setup.clone(), notes: Vec::new() };
                self.slides.insert(open.step().link.clone(), as_left);
            }
            None => self.slides.clear(),
        }
    }

    /// A step with the link of the one before it leaves the page as the student had it.
    fn set_up(&self, open_lesson: OpenLesson, page: &Look, turn: &mut Turn) {
        let is_same_lesson =
            |open: &&OpenLesson| open.lesson == open_lesson.lesson && open.position != open_lesson.position;
        if self.open().filter(is_same_lesson).is_some_and(|open| open.step().link == open_lesson.step().link) {
            turn.send(LessonMessage::Adopt(Some(open_lesson)));
        } else {
            let mut link = match self.slides.get(&open_lesson.step().link).cloned() {
                Some(as_left) => Link { setup: Setup { lesson: Some(open_lesson), ..as_left.setup }, ..as_left },
                None => Link::of_step(open_lesson),
            };
            link.setup.look = link.setup.look.within(page);
            link.adopt(if self.open.is_some() { DocumentMessage::Replace } else { DocumentMessage::Open }, turn);
        }
        turn.send(StageMessage::Attend(Id::Lesson.into()));
    }

    fn adopt(&mut self, open_lesson: Option<OpenLesson>, turn: &mut Turn) {
        self.before.take_if(|_| open_lesson.is_none());
        if let Some(own) = open_lesson.as_ref().filter(|open_lesson| open_lesson.lesson.origin == Origin::Own) {
            turn.send(LessonMessage::Add(own.lesson.clone()));
        }
        self.open = open_lesson;
    }

    /// Returns whether it is new.
    fn add(&mut self, lesson: Rc<Lesson>) -> bool {
        let is_new = self.all.iter().all(|other| other.id != lesson.id);
        if is_new {
            self.all.push(lesson);
        }
        is_new
    }

    fn remove(&mut self, id: &str, turn: &mut Turn) {
        let Some(index) = self.all.iter().position(|lesson| lesson.origin == Origin::Own && lesson.id == id) else {
            return;
        };
        let lesson = self.all.remove(index);
        if self.open().is_some_and(|open| open.lesson.id == id) {
            turn.send(LessonMessage::Close);
            turn.send(StageMessage::OpenPanel(Panel::Lessons));
        }
        own::remove(&lesson, turn);
        let notice = Notice::note(phrase!("lesson-list-removed", title = quoted(&lesson.title))).about(Topic::Deed);
        turn.notify(notice.undone_by(LessonMessage::Add(lesson)));
    }

    fn resumption(&self, progress: &Progress) -> Message {
        let unfinished = || self.listed().filter(|lesson| !progress.of(lesson).is_complete());
        let last = unfinished().find(|lesson| Some(lesson.id.as_str()) == progress.last());
        match last.or_else(|| unfinished().next()) {
            Some(lesson) => LessonMessage::OpenNamed(lesson.id.clone()).into(),
            None => StageMessage::OpenPanel(Panel::Lessons).into(),
        }
    }

    fn finish(&self, turn: &mut Turn) {
        match self.following() {
            Some(lesson) => turn.send(LessonMessage::OpenNamed(lesson.id.clone())),
            None => {
                turn.send(LessonMessage::Close);
                turn.send(StageMessage::OpenPanel(Panel::Lessons));
            }
        }
    }

    fn close(&mut self, look: &Look, document: &Document, turn: &mut Turn) {
        let Before { version, setup, outcome } = self.end(look, document);
        // An instance that the user has worked on during the lesson is theirs, and stays.
        if document.is_edited() {
            let link = Link { version: document.version().clone(), setup: setup.without_work(), notes: Vec::new() };
            link.adopt(DocumentMessage::Replace, turn);
        } else {
            let rule = setup.rule.clone();
            Link { version, setup, notes: Vec::new() }.adopt(DocumentMessage::Replace, turn);
            if let Some(outcome) = outcome {
                turn.send(SessionMessage::Show(outcome));
                turn.send(ChoiceMessage::SetRule(rule));
            }
        }
        turn.send(StageMessage::Attend(Id::Views.into()));
    }

    /// What to go back to. For a lesson that came in a link, that is the defaults; a frame keeps its own views.
    fn end(&mut self, look: &Look, document: &Document) -> Before {
        let was_guided = self.open.take().is_some_and(|open_lesson| open_lesson.is_guided());
        let mut before = self.before.take().unwrap_or_else(|| {
            let views = look.views.filter(|_| look.embed && !was_guided);
            let setup = Setup { look: Look { views, ..Look::default() }, ..Setup::default() };
            Before { version: document.version().clone(), setup, outcome: None }
        });
        before.setup.look = before.setup.look.within(look);
        before
    }

    fn included_files(&self) -> Result<String, Error> {
        let included: Vec<_> = self.all.iter().filter(|lesson| self.is_included(lesson)).collect();
        if !(1..=MOST_LESSONS).contains(&included.len()) {
            let error = Error::new(phrase!("package-ticked", count = included.len()));
            return Err(error.mend(phrase!("package-ticked-mend", most = MOST_LESSONS)));
        }
        Ok(json::compact(&object(included.iter().map(|lesson| (lesson.id.as_str(), lesson.file.clone())))))
    }
}

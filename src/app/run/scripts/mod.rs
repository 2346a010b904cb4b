//! The Lab: the script in the editor, where it came from, and whether it may run.
//!
//! Nothing is ever written over a draft but the student's own typing. A starter, a link or a file is only shown, and
//! becomes a new draft at the first edit.

pub(crate) mod drafts;
pub(crate) mod starters;

use crate::Error;
use crate::app::document::current::Document;
use crate::app::document::storage::store::{Change, Store};
use crate::app::page::effect::{Download, Effect};
use crate::app::page::limits;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::run::assignment::Assignment;
use crate::app::run::next_run::NextRunMessage;
use crate::error::Noun;
use crate::run::tape::Fault;
use crate::text::named;
use crate::words::{Phrase, phrase};
use crate::worker::protocol::{JobId, Reply, Request};
use drafts::Drafts;
use starters::{Starter, title};
use std::rc::Rc;
use strum::VariantArray;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Author {
    Starter(Starter),
    /// The key of the student's draft.
    Draft(String),
    /// A link or a file. It runs only once the user has pressed a button with it in view.
    Stranger {
        is_allowed: bool,
    },
    /// It is the student's, but its draft has been forgotten.
    Unsaved,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Isolation {
    #[default]
    Unknown,
    Probing(JobId),
    Sound,
    /// With the sentence that says so.
    Lacking(Phrase),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ScriptMessage {
    Edit(String),
    /// A link has named an assignment.
    Assign(Assignment),
    /// A starter's name or a draft's key.
    Open(String),
    /// The same for the one that was open at the last visit, if it is still there.
    Reopen(String),
    /// A script from a link or a file.
    Receive(Rc<str>),
    /// The user has pressed a button that would run the script.
    Allow,
    /// A study's run of this source has failed.
    Failed(Rc<str>, Fault),
    ForgetFault,
    Save,
    Forget,
    /// Brings back a draft that was forgotten.
    Restore {
        key: String,
        source: Rc<str>,
    },
    Changed(Change),
}

impl Sendable for ScriptMessage {}

/// The run on the page, as far as it concerns a script.
#[derive(Clone, Copy)]
pub(crate) struct ScriptRun<'a> {
    pub number: u64,
    /// `None` if no lane is a script.
    pub source: Option<&'a Rc<str>>,
    pub fault: Option<&'a Fault>,
}

pub(crate) struct Scripts {
    /// What a link has set as the script's task.
    assignment: Option<Assignment>,
    source: Rc<str>,
    author: Author,
    /// Rises whenever another script is opened, and not when this one is edited.
    opening: u64,
    drafts: Drafts,
    isolation: Isolation,
    /// The latest, until the script or the instance changes, or the run is reset or made again.
    fault: Option<Fault>,
    revision: u64,
    /// The session's number for the run that was last seen.
    run: u64,
    /// What the editor has been given.
    shown: Option<Rc<str>>,
    marked: Option<u32>,
}

impl Default for Scripts {
    fn default() -> Self {
        Self::new(&Store::default())
    }
}

/// A script as the editor holds it, or an error if it is far too long for one.
pub(crate) fn checked(text: &str) -> Result<Rc<str>, Error> {
    limits::SCRIPT.check(text.len())?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n").into())
}

impl Scripts {
    pub fn new(store: &Store) -> Self {
        let drafts = Drafts::new(store);
        let (source, author) = match drafts.latest() {
            Some(draft) => (draft.source.as_str().into(), Author::Draft(draft.key.clone())),
            None => (Starter::default().source().into(), Author::Starter(Starter::default())),
        };
        let isolation = Isolation::Unknown;
        Self {
            assignment: None,
            source,
            author,
            opening: 0,
            drafts,
            isolation,
            fault: None,
            revision: 0,
            run: 0,
            shown: None,
            marked: None,
        }
    }

    pub fn source(&self) -> &Rc<str> {
        &self.source
    }

    pub fn assignment(&self) -> Option<&Assignment> {
        self.assignment.as_ref()
    }

    pub fn author(&self) -> &Author {
        &self.author
    }

    pub fn opening(&self) -> u64 {
        self.opening
    }

    pub fn drafts(&self) -> &Drafts {
        &self.drafts
    }

    /// The starter's name or the draft's key, if the script is one of those.
    pub fn script_name(&self) -> Option<String> {
        match &self.author {
            Author::Starter(starter) => Some(<&str>::from(starter).into()),
            Author::Draft(key) => Some(key.clone()),
            Author::Stranger { .. } | Author::Unsaved => None,
        }
    }

    pub fn isolation(&self) -> &Isolation {
        &self.isolation
    }

    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
    }

    /// The source, if it may be run.
    pub fn runnable(&self) -> Result<Rc<str>, Error> {
        match (&self.isolation, &self.author) {
            (Isolation::Lacking(_), _) => Err(Error::new(phrase!("lab-off"))),
            (_, Author::Stranger { is_allowed: false }) => {
                Err(Error::new(phrase!("lab-stranger")).mend(phrase!("lab-stranger-mend")))
            }
            _ => checked(&self.source),
        }
    }

    pub fn update(&mut self, message: ScriptMessage, stage: &Stage, turn: &mut Turn) -> Result<(), Error> {
        match message {
            ScriptMessage::Edit(text) if *text == *self.source => {}
            ScriptMessage::Edit(text) => {
                let key = if let Author::Draft(key) = &self.author { Some(key.clone()) } else { None };
                let author = Author::Draft(self.drafts.save(key, &text, turn));
                self.change_to(text.into(), author);
                self.shown = Some(self.source.clone());
                turn.send(NextRunMessage::UseScript);
            }
            ScriptMessage::Open(name) => {
                if !name.is_empty() {
                    self.open(name)?;
                }
                turn.send(NextRunMessage::UseScript);
            }
            ScriptMessage::Reopen(name) => self.open(name).unwrap_or_default(),
            ScriptMessage::Receive(source) => {
                self.opening += 1;
                self.change_to(source.clone(), self.author_of(&source));
            }
            ScriptMessage::Allow => {
                if let Author::Stranger { is_allowed } = &mut self.author {
                    *is_allowed |= stage.needs().shows_script;
                }
            }
            ScriptMessage::Assign(assignment) => self.assignment = Some(assignment),
            ScriptMessage::ForgetFault => self.fault = None,
            ScriptMessage::Failed(source, fault) => self.fault = Some(fault).filter(|_| source == self.source),
            ScriptMessage::Save => {
                let text = self.source.to_string();
                turn.emit(Effect::Download(Download { name: "solver.js".into(), media_type: "text/javascript", text }));
            }
            ScriptMessage::Forget => {
                if let Author::Draft(key) = &self.author {
                    let undo = ScriptMessage::Restore { key: key.clone(), source: self.source.clone() };
                    let notice = Notice::note(phrase!("lab-draft-forgotten", title = title(&self.source)));
                    turn.notify(notice.about(Topic::Deed).undone_by(undo));
                    self.drafts.forget(key, turn);
                    self.author = Author::Unsaved;
                }
            }
            ScriptMessage::Restore { key, source } => {
                let key = self.drafts.save(Some(key), &source, turn);
                self.open(key)?;
            }
            ScriptMessage::Changed(change) => self.take_change(change, turn),
        }
        Ok(())
    }

    fn open(&mut self, name: String) -> Result<(), Error> {
        match self.drafts.get(&name) {
            Some(draft) => self.change_to(draft.source.as_str().into(), Author::Draft(name)),
            None => {
                let starter: Starter = named(Noun::Starter, &name)?;
                self.change_to(starter.source().into(), Author::Starter(starter));
            }
        }
        self.opening += 1;
        Ok(())
    }

    fn change_to(&mut self, source: Rc<str>, author: Author) {
        self.source = source;
        self.author = author;
        self.fault = None;
    }

    fn author_of(&self, source: &str) -> Author {
        let starter = Starter::VARIANTS.iter().find(|starter| starter.source() == source);
        let draft = self.drafts.all().iter().find(|draft| draft.source == source);
        let known =
            starter.map(|starter| Author::Starter(*starter)).or(draft.map(|draft| Author::Draft(draft.key.clone())));
        known.unwrap_or(Author::Stranger { is_allowed: false })
    }

    /// Follows another tab's change to a draft. If that has not seen ours, both are kept.
    fn take_change(&mut self, Change { key, new, lost, .. }: Change, turn: &mut Turn) {
        let ours = self.drafts.get(&key).filter(|_| lost.is_some()).map(|draft| draft.source.clone());
        self.drafts.take_entry(&key, new.as_deref());
        let theirs = self.drafts.get(&key).map(|draft| draft.source.clone());
        let is_open = self.author == Author::Draft(key.clone());
        match (ours.filter(|ours| Some(ours) != theirs.as_ref()), theirs) {
            (Some(ours), _) => {
                let copy = self.drafts.save(None, &ours, turn);
                if is_open {
                    self.author = Author::Draft(copy);
                }
                turn.notify(Notice::note(phrase!("lab-draft-changed-twice")).about(Topic::Deed));
            }
            (None, Some(theirs)) if is_open => self.change_to(theirs.into(), Author::Draft(key)),
            (None, None) if is_open => self.author = Author::Unsaved,
            (None, _) => {}
        }
    }

    pub fn has_job(&self, job: JobId) -> bool {
        self.isolation == Isolation::Probing(job)
    }

    pub fn hear(&mut self, reply: Reply) {
        self.isolation = match reply {
            Reply::Fault(fault) => Isolation::Lacking(fault.message),
            _ => Isolation::Sound,
        };
    }

    /// Takes over the fault of a run of this script.
    pub fn follow(&mut self, document: &Document, run: ScriptRun) {
        if self.revision != document.stamp().revision {
            self.revision = document.stamp().revision;
            self.fault = None;
        }
        let is_ours = run.source == Some(&self.source);
        if self.run != run.number && is_ours {
            self.fault = None;
        }
        self.run = run.number;
        if let Some(fault) = run.fault.filter(|_| is_ours) {
            self.fault = Some(fault.clone());
        }
    }

    /// Keeps the editor up to date while it is in view.
    pub fn begin_frame(&mut self, stage: &Stage, turn: &mut Turn) {
        if !stage.needs().shows_script {
            return;
        }
        if self.isolation == Isolation::Unknown {
            self.isolation = Isolation::Probing(turn.start_job(Request::Probe));
        }
        if self.shown.as_ref() != Some(&self.source) {
            self.shown = Some(self.source.clone());
            turn.emit(Effect::ShowCode(self.source.to_string()));
        }
        let line = self.fault.as_ref().and_then(|fault| fault.line);
        if self.marked != line {
            self.marked = line;
            turn.emit(Effect::MarkLine(line));
        }
    }
}

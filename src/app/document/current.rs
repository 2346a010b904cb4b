//! The instance on the page, where it came from, and its undo and redo.

use super::instance_key::InstanceKey;
use super::merge::merge;
use super::packing::pack;
use crate::Error;
use crate::any_instance::{AnyInstance, ProblemKind, ShownGoal};
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, NoticeMessage};
use crate::app::page::turn::Turn;
use crate::formats::compact;
use crate::formats::examples::{EDITED, any_example};
use crate::run::Algorithm;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::map_positions::MapPositions;
use std::cell::OnceCell;

/// What a link or a call means when it names no instance.
const DEFAULT_INSTANCE: &str = "n9-p30-s0-40-2";
const UNDO_STEPS: usize = 100;
/// A matrix with more entries than this is megabytes, and most edits copy it, so fewer steps are kept.
const LARGE_MATRIX: usize = 100_000;
const UNDO_STEPS_WHEN_LARGE: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Source {
    /// Its name stands for it.
    BuiltIn,
    /// From a link or a script. It is not the user's work until it is edited.
    Supplied,
    Own(InstanceKey),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Version {
    pub instance: AnyInstance,
    pub source: Source,
}

impl Version {
    /// An instance that is not the user's own.
    pub fn public(instance: AnyInstance) -> Self {
        let is_built_in = any_example(instance.name()).as_ref() == Some(&instance);
        Self { instance, source: if is_built_in { Source::BuiltIn } else { Source::Supplied } }
    }

    pub fn key(&self) -> Option<&InstanceKey> {
        match &self.source {
            Source::Own(key) => Some(key),
            Source::BuiltIn | Source::Supplied => None,
        }
    }
}

impl Default for Version {
    fn default() -> Self {
        Self {
            instance: any_example(DEFAULT_INSTANCE).expect("the default instance is built in"),
            source: Source::BuiltIn,
        }
    }
}

/// Tells the parts that depend on the instance how much it has changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stamp {
    /// Rises with every change.
    pub revision: u64,
    /// Names the versions among which a solution keeps its meaning. Another instance has another lineage, and so has this
    /// one when a customer or a project comes or goes. Undo brings a version back with its lineage.
    pub lineage: u64,
}

/// A version that undo or redo can bring back.
#[derive(Clone)]
struct Kept {
    version: Version,
    lineage: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DocumentMessage {
    /// Shows another instance. The one before can be had back by undoing.
    Open(Version),
    /// The same for one that the user may have had open before, whose tours then come back with it.
    Revisit(Version),
    /// The same as opening, where the one before need not come back: at the start, and between a lesson's steps.
    Replace(Version),
    /// The first, when nobody has asked for any.
    Welcome(Version),
    Edit(AnyInstance),
    /// A further change of a drag, all of which is one step to undo.
    ContinueEdit(AnyInstance),
    Undo,
    Redo,
    /// Another tab has changed a saved instance from `base` to `theirs`.
    Rebase {
        key: InstanceKey,
        base: Box<AnyInstance>,
        theirs: Box<AnyInstance>,
    },
    /// This tab's work on an instance has been saved as a copy.
    Fork {
        from: InstanceKey,
        to: InstanceKey,
        name: String,
    },
}

impl Sendable for DocumentMessage {}

/// What is worked out at most once for each revision.
#[derive(Default)]
pub(super) struct Derived {
    pub layout: OnceCell<MapPositions>,
    pub scale: OnceCell<f64>,
    goals: OnceCell<Vec<ShownGoal>>,
    tolerance: OnceCell<f64>,
    text: OnceCell<String>,
    packed: OnceCell<Option<String>>,
}

#[derive(Default)]
pub(crate) struct Document {
    current: Version,
    pub(super) derived: Derived,
    stamp: Stamp,
    is_edited: bool,
    is_welcome: bool,
    undo: Vec<Kept>,
    redo: Vec<Kept>,
    /// How many there have been.
    lineages: u64,
}

impl Document {
    pub fn version(&self) -> &Version {
        &self.current
    }

    pub fn instance(&self) -> &AnyInstance {
        &self.current.instance
    }

    pub fn problem(&self) -> ProblemKind {
        self.instance().kind()
    }

    /// How many customers or projects it has.
    pub fn size(&self) -> usize {
        self.instance().size()
    }

    pub fn is_knowable(&self) -> bool {
        is_knowable(self.instance())
    }

    pub fn stamp(&self) -> Stamp {
        self.stamp
    }

    /// Whether it has been changed since it was opened.
    pub fn is_edited(&self) -> bool {
        self.is_edited
    }

    /// Whether it is still the instance that a bare visit opened on.
    pub fn is_welcome(&self) -> bool {
        self.is_welcome
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// Whether the instance under `key` is shown, or can come back by undo or redo.
    pub fn involves(&self, key: &InstanceKey) -> bool {
        let kept = self.undo.iter().chain(&self.redo).map(|kept| &kept.version);
        kept.chain([&self.current]).any(|version| version.key() == Some(key))
    }

    /// Whether an instance of this lineage can come back by undo or redo.
    pub fn remembers(&self, lineage: u64) -> bool {
        self.undo.iter().chain(&self.redo).any(|kept| kept.lineage == lineage)
    }

    pub fn goals(&self) -> &[ShownGoal] {
        self.derived.goals.get_or_init(|| self.instance().goals())
    }

    pub fn tolerance(&self) -> f64 {
        *self.derived.tolerance.get_or_init(|| self.instance().tolerance())
    }

    /// The instance as workers and storage get it.
    pub fn text(&self) -> &str {
        self.derived.text.get_or_init(|| compact::write_any(self.instance()))
    }

    /// The instance as a link holds it, unless no link can.
    pub fn packed(&self) -> Option<&str> {
        self.derived.packed.get_or_init(|| pack(self.text())).as_deref()
    }

    pub fn update(&mut self, message: DocumentMessage, turn: &mut Turn) -> Result<(), Error> {
        match message {
            DocumentMessage::Open(version) => {
                self.remember();
                self.open(version);
            }
            DocumentMessage::Revisit(version) => {
                self.remember();
                let known = self.undo.iter().rfind(|kept| kept.version == version).map(|kept| kept.lineage);
                self.open(version);
                self.stamp.lineage = known.unwrap_or(self.stamp.lineage);
            }
            DocumentMessage::Replace(version) => {
                if self.is_edited {
                    self.remember();
                }
                self.open(version);
            }
            DocumentMessage::Welcome(version) => {
                self.open(version);
                self.is_welcome = true;
            }
            DocumentMessage::Edit(instance) | DocumentMessage::ContinueEdit(instance)
                if instance == *self.instance() => {}
            DocumentMessage::Edit(instance) => {
                instance.validate()?;
                self.remember();
                self.edit(instance, turn);
            }
            DocumentMessage::ContinueEdit(instance) => {
                instance.validate()?;
                self.edit(instance, turn);
            }
            DocumentMessage::Undo => {
                if let Some(kept) = self.undo.pop() {
                    self.redo.push(self.to_keep());
                    self.bring_back(kept);
                    turn.send(NoticeMessage::ClearProblems);
                }
            }
            DocumentMessage::Redo => {
                if let Some(kept) = self.redo.pop() {
                    self.undo.push(self.to_keep());
                    self.bring_back(kept);
                    turn.send(NoticeMessage::ClearProblems);
                }
            }
            DocumentMessage::Rebase { key, base, theirs } => self.rebase(&key, &base, &theirs),
            DocumentMessage::Fork { from, to, name } => self.fork(&from, &to, &name),
        }
        Ok(())
    }

    fn to_keep(&self) -> Kept {
        Kept { version: self.current.clone(), lineage: self.stamp.lineage }
    }

    fn bring_back(&mut self, Kept { version, lineage }: Kept) {
        self.change_to(version);
        self.stamp.lineage = lineage;
    }

    fn begin_lineage(&mut self) {
        self.lineages += 1;
        self.stamp.lineage = self.lineages;
    }

    fn remember(&mut self) {
        let travel = self.instance().as_tours().map(|day| &day.travel);
        let is_large = matches!(travel, Some(Travel::Matrix(times)) if times.len() > LARGE_MATRIX);
        let steps = if is_large { UNDO_STEPS_WHEN_LARGE } else { UNDO_STEPS };
        self.redo.clear();
        self.undo.push(self.to_keep());
        self.undo.drain(..self.undo.len().saturating_sub(steps));
    }

    fn open(&mut self, version: Version) {
        self.change_to(version);
        self.begin_lineage();
        self.is_edited = false;
    }

    fn edit(&mut self, mut instance: AnyInstance, turn: &mut Turn) {
        if self.current.source == Source::BuiltIn && instance.name() == self.instance().name() {
            instance.name_mut().push_str(EDITED);
        }
        let key = self.current.key().cloned().unwrap_or_else(|| InstanceKey::new(turn));
        self.change_to(Version { instance, source: Source::Own(key) });
    }

    fn change_to(&mut self, version: Version) {
        self.stamp.revision += 1;
        if version.instance.size() != self.size() || version.instance.kind() != self.problem() {
            self.begin_lineage();
        }
        self.is_edited = version.source != Source::BuiltIn;
        self.is_welcome = false;
        self.current = version;
        self.derived = Derived::default();
    }

    /// Works the other tab's change into every version of the instance, so that no undo can drop it unnoticed.
    fn rebase(&mut self, key: &InstanceKey, base: &AnyInstance, theirs: &AnyInstance) {
        let rebased = |version: &Version| {
            if version.key() != Some(key) {
                return Some(version.clone());
            }
            merge(base, &version.instance, theirs).map(|instance| Version { instance, source: version.source.clone() })
        };
        let current = rebased(&self.current).filter(|version| *version != self.current);
        // A version that gains or loses a customer would no longer fit the tours of its lineage.
        let rebased_kept = |Kept { version, lineage }: Kept| {
            let fits = |merged: &Version| merged.instance.size() == version.instance.size();
            rebased(&version).filter(fits).map(|version| Kept { version, lineage })
        };
        self.undo = self.undo.drain(..).filter_map(rebased_kept).collect();
        self.redo = self.redo.drain(..).filter_map(rebased_kept).collect();
        if let Some(version) = current {
            self.change_to(version);
        }
    }

    fn fork(&mut self, from: &InstanceKey, to: &InstanceKey, name: &str) {
        let mut current = self.current.clone();
        let kept = self.undo.iter_mut().chain(&mut self.redo).map(|kept| &mut kept.version);
        let versions = kept.chain([&mut current]);
        for version in versions.filter(|version| version.key() == Some(from)) {
            version.source = Source::Own(to.clone());
            *version.instance.name_mut() = name.into();
        }
        if current != self.current {
            self.change_to(current);
        }
    }
}

/// News: the user is about to open another instance. A lesson was about the one before, so it ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MovingOn;

impl Sendable for MovingOn {}

/// Shows another instance at the user's wish.
pub(crate) fn show_instead(version: Version, notice: Notice, turn: &mut Turn) {
    turn.send(MovingOn);
    turn.notify(notice);
    turn.send(DocumentMessage::Revisit(version));
}

/// Whether the true front can be worked out at this size.
pub(crate) fn is_knowable(instance: &AnyInstance) -> bool {
    Algorithm::Exact.check(instance).is_ok()
}

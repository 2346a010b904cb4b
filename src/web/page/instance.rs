//! Changing the instance, with undo and redo, and what is worked out once for each.

use super::App;
use crate::Error;

use crate::run::Algorithm;
use crate::tsptw::instance::Travel;
use crate::tsptw::layout::Layout;
use crate::tsptw::{Grid, Instance};
use crate::web::link;

const UNDO_STEPS: usize = 100;

pub(super) struct Derived {
    pub layout: Layout,
    pub grid: Grid,
    pub scale: f64,
    pub tolerance: f64,
    json: Option<String>,
    packed: Option<String>,
}

impl Derived {
    pub fn new(instance: &Instance) -> Self {
        let (layout, grid) = (Layout::new(instance), Grid::new(instance));
        Self { layout, grid, scale: instance.scale(), tolerance: instance.tolerance(), json: None, packed: None }
    }

    pub fn json(&mut self, instance: &Instance) -> &str {
        self.json.get_or_insert_with(|| instance.to_compact_json())
    }

    pub fn packed(&mut self, instance: &Instance) -> &str {
        self.packed.get_or_insert_with(|| link::pack(instance))
    }
}

/// An instance, whether it is built in, and the key that it is saved under.
type Version = (Instance, bool, Option<String>);

#[derive(Default)]
pub(super) struct History {
    pub undo: Vec<Version>,
    pub redo: Vec<Version>,
}

impl App {
    /// Shows another instance. The one before can be had back by undoing, and stays saved if it was.
    pub(super) fn replace_instance(&mut self, instance: Instance, built_in: bool, key: Option<String>) {
        self.remember();
        super::dom::clear_problems();
        self.install((instance, built_in, key), false);
    }

    /// Applies `change` if the result is valid. A drag is one step to undo, so only its first change is `remembered`.
    pub(super) fn edit(
        &mut self,
        remembered: bool,
        change: &mut dyn FnMut(&mut Instance) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut instance = self.setup.instance.clone();
        change(&mut instance)?;
        instance.validate()?;
        if instance != self.setup.instance {
            if self.setup.built_in && instance.name == self.setup.instance.name {
                instance.name += " (edited)";
            }
            if remembered {
                self.remember();
            }
            let key = self.storage.key.clone().unwrap_or_else(super::storage::new_key);
            self.install((instance, false, Some(key)), true);
        }
        Ok(())
    }

    fn version(&self) -> Version {
        (self.setup.instance.clone(), self.setup.built_in, self.storage.key.clone())
    }

    pub(super) fn remember(&mut self) {
        let version = self.version();
        self.history.redo.clear();
        self.history.undo.push(version);
        // A matrix can be megabytes, and most edits of its size copy it.
        let is_large = matches!(&self.setup.instance.travel, Travel::Matrix(times) if times.len() > 100_000);
        self.history.undo.drain(..self.history.undo.len().saturating_sub(if is_large { 10 } else { UNDO_STEPS }));
    }

    pub(super) fn travel_in_time(&mut self, back: bool) {
        let present = self.version();
        let History { undo, redo } = &mut self.history;
        let (from, to) = if back { (undo, redo) } else { (redo, undo) };
        if let Some(version) = from.pop() {
            to.push(present);
            super::dom::clear_problems();
            self.install(version, true);
        }
    }

    pub(super) fn install(&mut self, (instance, built_in, key): Version, edited: bool) {
        if key != self.storage.key {
            self.save();
        }
        let same_customers = instance.customers() == self.setup.instance.customers();
        self.derived = Derived::new(&instance);
        (self.setup.instance, self.setup.built_in, self.storage.key) = (instance, built_in, key);
        self.storage.unsaved = true;
        self.reset();
        self.truth.outdate(edited, same_customers);
        (self.session.pinned, self.days, self.editor.stale) = (None, None, true);
        self.choice.instance_changed(edited && same_customers);
        if !(edited && same_customers) {
            self.setup.tour.clear();
            (self.pointer, self.canvases.ranges) = (Default::default(), None);
        }
        if !self.pointer.is_dragging() {
            self.canvases.instance_changed();
        }
        if let Err(error) = self.setup.settings.algorithm.check(self.setup.instance.customers()) {
            self.setup.settings = self.setup.settings.clone().with_algorithm(Algorithm::Pls);
            self.notify(&[format!("Switched to PLS. {error}")], false);
        }
        self.setup_changed();
    }
}

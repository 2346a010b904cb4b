//! The things that one can do on the page. Each has a folder and a descriptor, and none imports another.

pub(crate) mod choose;
pub(crate) mod descriptor;
pub(crate) mod edit;
pub(crate) mod lab;
pub(crate) mod layers;
pub(crate) mod lessons;
pub(crate) mod race;
pub(crate) mod study;
pub(crate) mod try_it;
pub(crate) mod watch;

use crate::app::document::storage::store::Store;
use crate::app::page::activity::Activity;
use crate::app::page::stage::Stage;
use descriptor::{ActivityDescriptor, Part};
use std::collections::BTreeMap;
use strum::VariantArray;

/// The list of activities.
fn descriptor(activity: Activity, store: &Store) -> Box<dyn ActivityDescriptor> {
    match activity {
        Activity::Try => Box::new(try_it::TryIt),
        Activity::Watch => Box::new(watch::Watch),
        Activity::Race => Box::<race::RaceActivity>::default(),
        Activity::Study => Box::new(study::StudyActivity),
        Activity::Choose => Box::new(choose::Choose),
        Activity::Edit => Box::<edit::Edit>::default(),
        Activity::Lab => Box::new(lab::LabActivity::new(store)),
    }
}

pub(crate) struct Activities {
    descriptors: BTreeMap<Activity, Box<dyn ActivityDescriptor>>,
    /// A lesson lies over whichever activity its step sets up.
    lessons: lessons::Lessons,
}

impl Activities {
    pub fn new(store: &Store) -> Self {
        let descriptors = Activity::VARIANTS.iter().map(|&activity| (activity, descriptor(activity, store))).collect();
        Self { descriptors, lessons: lessons::Lessons::default() }
    }

    /// In the order of the heading.
    pub fn descriptors(&self) -> impl Iterator<Item = (Activity, &dyn ActivityDescriptor)> {
        self.descriptors.iter().map(|(activity, descriptor)| (*activity, descriptor.as_ref()))
    }

    pub fn open(&self, stage: &Stage) -> &dyn ActivityDescriptor {
        self.descriptors[&stage.activity()].as_ref()
    }

    pub fn parts(&self) -> impl Iterator<Item = &dyn Part> {
        let activities = self.descriptors.values().map(|descriptor| descriptor.as_ref() as &dyn Part);
        activities.chain([&self.lessons as &dyn Part])
    }

    pub fn parts_mut(&mut self) -> impl Iterator<Item = &mut dyn Part> {
        let activities = self.descriptors.values_mut().map(|descriptor| descriptor.as_mut() as &mut dyn Part);
        activities.chain([&mut self.lessons as &mut dyn Part])
    }
}

//! The things that one can do on the page. Each has a folder and a descriptor, and none imports another.

pub(crate) mod choose;
pub(crate) mod descriptor;
pub(crate) mod edit;
pub(crate) mod edit_projects;
pub(crate) mod lab;
pub(crate) mod layers;
pub(crate) mod lessons;
pub(crate) mod race;
pub(crate) mod study;
pub(crate) mod try_it;
pub(crate) mod watch;

use crate::any_instance::ProblemKind;
use crate::app::document::storage::store::Store;
use crate::app::page::activity::Activity;
use descriptor::{ActivityDescriptor, Part};
use layers::Layers;
use std::collections::BTreeMap;
use strum::VariantArray;

/// The list of activities. Most have one descriptor, and those that differ by problem have one for each.
fn descriptors(activity: Activity, store: &Store) -> Vec<Box<dyn ActivityDescriptor>> {
    match activity {
        Activity::Try => vec![Box::new(try_it::TryIt), Box::new(try_it::projects::TryProjects)],
        Activity::Watch => vec![Box::new(watch::Watch)],
        Activity::Race => vec![Box::<race::RaceActivity>::default()],
        Activity::Study => vec![Box::new(study::StudyActivity)],
        Activity::Choose => vec![Box::new(choose::Choose), Box::new(choose::projects::ChooseProjects)],
        Activity::Edit => vec![Box::<edit::Edit>::default(), Box::<edit_projects::EditProjects>::default()],
        Activity::Lab => vec![Box::new(lab::LabActivity::new(store))],
    }
}

pub(crate) struct Activities {
    descriptors: BTreeMap<Activity, Vec<Box<dyn ActivityDescriptor>>>,
    /// A lesson lies over whichever activity its step sets up.
    lessons: lessons::Lessons,
}

impl Activities {
    pub fn new(store: &Store) -> Self {
        let descriptors = Activity::VARIANTS.iter().map(|&activity| (activity, descriptors(activity, store))).collect();
        Self { descriptors, lessons: lessons::Lessons::default() }
    }

    fn descriptor(&self, activity: Activity, problem: ProblemKind) -> &dyn ActivityDescriptor {
        let all = &self.descriptors[&activity];
        all.iter().find(|descriptor| descriptor.problem() == Some(problem)).unwrap_or(&all[0]).as_ref()
    }

    /// Those for this problem, in the order of the heading.
    pub fn descriptors(&self, problem: ProblemKind) -> impl Iterator<Item = (Activity, &dyn ActivityDescriptor)> {
        Activity::VARIANTS.iter().map(move |&activity| (activity, self.descriptor(activity, problem)))
    }

    pub fn open(&self, layers: Layers) -> &dyn ActivityDescriptor {
        self.descriptor(layers.stage().activity(), layers.problem())
    }

    /// Those whose controls the page has for this problem.
    pub fn parts_for(&self, problem: ProblemKind) -> impl Iterator<Item = &dyn Part> {
        let activities = self.descriptors(problem).map(|(_, descriptor)| descriptor as &dyn Part);
        activities.chain([&self.lessons as &dyn Part])
    }

    pub fn parts(&self) -> impl Iterator<Item = &dyn Part> {
        let activities = self.descriptors.values().flatten().map(|descriptor| descriptor.as_ref() as &dyn Part);
        activities.chain([&self.lessons as &dyn Part])
    }

    pub fn parts_mut(&mut self) -> impl Iterator<Item = &mut dyn Part> {
        let activities = self.descriptors.values_mut().flatten().map(|descriptor| descriptor.as_mut() as &mut dyn Part);
        activities.chain([&mut self.lessons as &mut dyn Part])
    }
}

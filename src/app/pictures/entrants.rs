//! The lanes as the charts name and colour them.

use crate::app::document::current::Document;
use crate::app::run::lane::{Lane, label};
use crate::app::run::next_run::NextRun;
use crate::run::Settings;
use crate::views::badge::{Badge, badges};
use crate::views::front::Series;
use crate::words::{Phrase, phrase};

/// A lane as it is drawn. Before a run there is one for each that is planned.
pub(super) struct Entrant<'a> {
    pub settings: Settings,
    pub badge: Badge,
    pub lane: Option<&'a Lane>,
}

impl<'a> Entrant<'a> {
    pub fn all(next_run: &NextRun, lanes: &'a [Lane]) -> Vec<Self> {
        let settings =
            if lanes.is_empty() { next_run.lanes() } else { lanes.iter().map(Lane::settings).cloned().collect() };
        let badges = badges(&settings.iter().map(|settings| settings.algorithm).collect::<Vec<_>>());
        let entrant = |(index, (settings, badge))| Self { settings, badge, lane: lanes.get(index) };
        settings.into_iter().zip(badges).enumerate().map(entrant).collect()
    }

    pub fn series(&self) -> Series<'a> {
        Series { label: label(&self.settings), badge: self.badge, tours: self.lane.map_or(&[], Lane::found) }
    }
}

/// What they are measured against.
pub(super) fn target_name(document: &Document) -> Phrase {
    if document.is_knowable() { phrase!("chart-true-front") } else { phrase!("chart-quick-search") }
}

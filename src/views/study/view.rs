//! What a study's charts are drawn from, and what they share.

use crate::study::Indicator;
use crate::study::Report;
use crate::study::report::InstanceReport;
use crate::views::badge::{Badge, badges};
use crate::views::chart::TickLabels;
use crate::views::entrant_names::fitting_names;
use crate::views::lettering::{Ink, LINE, wrapped};
use crate::views::scene::{Align, Scene};
use crate::words::{Phrase, phrase};

const MARGIN: f64 = 4.0;
pub(super) const NOTHING_TO_SCORE: Phrase = phrase!("chart-study-nothing-to-score");

pub(crate) struct StudyView<'a> {
    pub report: &'a Report,
    /// The one that the detailed charts show, and what to call it.
    pub instance: &'a InstanceReport,
    pub name: String,
    pub indicator: Indicator,
}

impl StudyView<'_> {
    pub(super) fn lanes(&self) -> usize {
        self.report.algorithms.len()
    }

    pub(super) fn badges(&self) -> Vec<Badge> {
        badges(&self.report.algorithms)
    }

    /// Its label with a plain word for it, as in "Ant colony (SP-ACO)".
    pub(super) fn full_name_of(&self, lane: usize) -> String {
        self.report.algorithms[lane].long_label().to_string()
    }

    pub(super) fn short_name_of(&self, lane: usize) -> String {
        self.report.algorithms[lane].label().to_string()
    }

    /// Each entrant's name, short enough to fit into `room` with `suffix` after it.
    pub(super) fn names_on_one_line(&self, suffix: &str, ink: Ink, room: f64) -> Vec<String> {
        let names: Vec<String> = (0..self.lanes()).map(|lane| self.full_name_of(lane)).collect();
        let short_names: Vec<String> = (0..names.len()).map(|lane| self.short_name_of(lane)).collect();
        let wordings: Vec<_> = names.iter().zip(&short_names).map(|(name, short)| [name.as_str(), short]).collect();
        fitting_names(&wordings, suffix, ink, room, 1).into_iter().map(|lines| lines.concat()).collect()
    }
}

pub(super) fn labels(indicator: Indicator) -> TickLabels {
    if indicator.more_is_better() { TickLabels::Percent } else { TickLabels::Numbers }
}

/// Writes under `top` the first of the `wordings` that fits on a line, or else the last on several. Returns where the
/// room below begins.
pub(super) fn write_line(scene: &mut Scene, top: f64, wordings: &[Phrase], ink: Ink) -> f64 {
    let room = scene.width - 2.0 * MARGIN;
    let fitting = wordings.iter().find(|words| ink.width(&words.to_string()) <= room);
    let Some(words) = fitting.or(wordings.last()) else { return top };
    let lines = wrapped(&words.to_string(), ink, room);
    for (row, line) in lines.iter().enumerate() {
        scene.write([MARGIN, top + LINE * (row as f64 + 0.5)], &ink.fitted(line, room), ink, Align::Start);
    }
    top + LINE * lines.len() as f64
}

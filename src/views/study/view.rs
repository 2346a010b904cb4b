//! What a study's charts are drawn from, and what they share.

use crate::study::Report;
use crate::study::report::{Indicator, InstanceReport};
use crate::text::capitalised;
use crate::views::badge::{Badge, badges};
use crate::views::chart::TickLabels;
use crate::views::entrant_names::fitting_names;
use crate::views::lettering::{Ink, LINE};
use crate::views::scene::{Align, Scene};

const MARGIN: f64 = 4.0;
pub(super) const NOTHING_TO_SCORE: &str = "No run has found a tour, so there is nothing to score";

pub(crate) struct StudyView<'a> {
    pub report: &'a Report,
    /// What to call each entrant. One that has no name here goes by its algorithm's.
    pub entrants: Vec<String>,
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

    /// The entrant's own name, or else its algorithm's label.
    pub(super) fn name_of(&self, lane: usize) -> String {
        self.entrants.get(lane).cloned().unwrap_or_else(|| self.short_name_of(lane))
    }

    /// The same, but a label comes with a plain word for it, as in "Ant colony (SP-ACO)".
    pub(super) fn full_name_of(&self, lane: usize) -> String {
        let descriptor = self.report.algorithms[lane].descriptor();
        let explained = || format!("{} ({})", capitalised(&descriptor.nickname.to_string()), descriptor.label);
        self.entrants.get(lane).cloned().unwrap_or_else(explained)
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

/// Writes the first of the `wordings` that fits, under `top`. Returns where the room below it begins.
pub(super) fn write_line(scene: &mut Scene, top: f64, wordings: &[String], ink: Ink) -> f64 {
    let Some(words) = wordings.iter().find(|words| ink.width(words) <= scene.width - 2.0 * MARGIN) else { return top };
    scene.write([MARGIN, top + LINE / 2.0], words, ink, Align::Start);
    top + LINE
}

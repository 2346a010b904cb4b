//! The outcomes that the goals are about. Each has the same name and colour in every picture.

use crate::portfolio::Portfolio;
use crate::run::algorithms::Hue;
use crate::views::palette::{Colour, Palette};
use crate::words::Phrase;

pub(crate) struct Topic<'a> {
    pub outcome: &'a str,
    /// The positions of the goals that are about it. There is at least one.
    pub goals: Vec<usize>,
    /// It may be empty.
    pub unit: &'a str,
    position: usize,
}

impl Topic<'_> {
    pub(super) fn name(&self) -> Phrase {
        Phrase::verbatim(self.outcome).capitalised()
    }

    pub(super) fn colour(&self, palette: &Palette) -> Colour {
        palette.hue([Hue::Teal, Hue::Olive, Hue::Pink, Hue::Slate][self.position % 4])
    }
}

/// In the order of the goals.
pub(crate) fn topics(portfolio: &Portfolio) -> Vec<Topic<'_>> {
    let mut topics: Vec<Topic> = Vec::new();
    for (index, goal) in portfolio.goals().iter().enumerate() {
        let position = topics.iter().position(|topic| topic.outcome == goal.of).unwrap_or(topics.len());
        if position == topics.len() {
            topics.push(Topic { outcome: &goal.of, goals: Vec::new(), unit: "", position });
        }
        let topic = &mut topics[position];
        topic.goals.push(index);
        if topic.unit.is_empty() && !goal.measure.is_chance() {
            topic.unit = &goal.unit;
        }
    }
    topics
}

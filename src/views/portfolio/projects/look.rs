//! How each marking shows on a project.

use super::view::{Marking, ProjectsView};
use crate::views::legend::{Key, Legend};
use crate::views::palette::{Colour, Palette};
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase};

/// The strength of a tile whose project is in some of the portfolios, from nearly none to nearly all.
const SOME: [f64; 2] = [0.25, 0.85];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Presence {
    Usual,
    /// It does not fit, or is in no portfolio.
    Dimmed,
}

pub(super) struct Look {
    pub presence: Presence,
    /// The colour of its marks, and how strongly a tile has it.
    pub colour: Colour,
    pub strength: f64,
    /// How far its gauge is filled, if it has one in place of what it may bring.
    pub gauge: Option<f64>,
    pub note: Option<Phrase>,
}

impl Look {
    /// `left` is what is left to spend.
    pub fn of(view: &ProjectsView, number: u16, left: f64, palette: &Palette) -> Self {
        let index = usize::from(number) - 1;
        let is_chosen = view.is_chosen(number);
        let strength = if is_chosen { 1.0 } else { 0.0 };
        let plain = Self { presence: Presence::Usual, colour: palette.accent, strength, gauge: None, note: None };
        let noted = |colour: Colour, note: Phrase| Self { colour, strength: 1.0, note: Some(note), ..plain };
        match &view.marking {
            Marking::Choice if view.is_choosing && !is_chosen && view.portfolio.project(number).cost > left => {
                Self { presence: Presence::Dimmed, ..plain }
            }
            Marking::Choice => plain,
            Marking::Shares { counts, .. } if counts[index] == 0 => Self {
                presence: Presence::Dimmed,
                strength: 0.0,
                gauge: Some(0.0),
                ..noted(palette.muted, phrase!("projects-in-none"))
            },
            Marking::Shares { counts, total } if counts[index] == *total => {
                Self { gauge: Some(1.0), ..noted(palette.window, phrase!("projects-in-all")) }
            }
            Marking::Shares { counts, total } => {
                let share = counts[index] as f64 / *total as f64;
                let strength = SOME[0] + share * (SOME[1] - SOME[0]);
                Self { strength, gauge: Some(share), ..noted(palette.waiting, percent(share)) }
            }
            Marking::Pheromone(levels) => {
                Self { colour: palette.thought, strength: levels[index], gauge: Some(levels[index]), ..plain }
            }
            Marking::Move { before } => match (before.binary_search(&number).is_ok(), is_chosen) {
                (false, true) => noted(palette.window, phrase!("projects-added")),
                (true, false) => noted(palette.late, phrase!("projects-dropped")),
                _ => Self { strength: 0.45 * strength, ..plain },
            },
        }
    }
}

pub(super) fn explain(view: &ProjectsView, legend: &mut Legend, palette: &Palette) {
    match view.marking {
        Marking::Choice => {}
        Marking::Shares { .. } => {
            legend.add(Key::Bar(palette.window), phrase!("projects-in-all"));
            legend.add(Key::Bar(palette.waiting.faded(0.7)), phrase!("projects-in-some"));
            legend.add(Key::Bar(palette.grid), phrase!("projects-in-none"));
        }
        Marking::Pheromone(_) => legend.add(Key::Wedge(palette.thought), phrase!("projects-pheromone")),
        Marking::Move { .. } => {
            legend.add(Key::Bar(palette.window), phrase!("projects-added"));
            legend.add(Key::Bar(palette.late), phrase!("projects-dropped"));
        }
    }
}

//! What the picture of the projects is drawn from, and the same in words.

use crate::portfolio::Portfolio;
use crate::views::goals::scale::rounded;
use crate::words::numbers::percent;
use crate::words::{Phrase, listed, phrase, sentences};

/// A summary names at most so many projects in a list.
const MOST_NAMED: usize = 20;

/// What the cards say beyond which projects are chosen. Lists have an entry for each project.
pub(crate) enum Marking {
    /// What each may bring, and whether it still fits.
    Choice,
    /// In how many of the `total` portfolios that remain each one is.
    Shares { counts: Vec<usize>, total: usize },
    /// From 0 to 1.
    Pheromone(Vec<f64>),
    /// The chosen projects are a move away from these.
    Move { before: Vec<u16> },
}

pub(crate) struct ProjectsView<'a> {
    pub portfolio: &'a Portfolio,
    pub chosen: &'a [u16],
    pub pointed: Option<u16>,
    pub marking: Marking,
    /// Whether a press on a project chooses it.
    pub is_choosing: bool,
}

impl ProjectsView<'_> {
    pub(super) fn is_chosen(&self, number: u16) -> bool {
        self.chosen.binary_search(&number).is_ok()
    }

    pub(super) fn shows_prospects(&self) -> bool {
        matches!(self.marking, Marking::Choice)
    }

    /// With room for rounding.
    pub(super) fn left_to_spend(&self) -> f64 {
        self.portfolio.most_cost() - self.portfolio.cost_of(self.chosen)
    }

    pub(super) fn name(&self, number: u16) -> Phrase {
        match self.portfolio.project(number).name.as_str() {
            "" => phrase!("projects-unnamed", number = usize::from(number)),
            name => Phrase::verbatim(name),
        }
    }

    /// Tables, links and buttons know a project by its number.
    pub(super) fn numbered_name(&self, number: u16) -> Phrase {
        match self.portfolio.project(number).name.as_str() {
            "" => self.name(number),
            name => Phrase::verbatim(format!("{number}\u{a0}{name}")),
        }
    }

    pub(super) fn money(&self, amount: f64) -> Phrase {
        rounded(amount, amount.abs().max(1e-6 * self.portfolio.budget()) / 3.0)
    }

    pub(super) fn titles(&self) -> Vec<Phrase> {
        let budget = self.money(self.portfolio.budget());
        let title = match self.marking {
            Marking::Choice => phrase!("projects-title", budget = budget),
            Marking::Shares { total, .. } => phrase!("projects-title-shares", count = total),
            Marking::Pheromone(_) => phrase!("projects-title-pheromone"),
            Marking::Move { .. } => phrase!("projects-title-move"),
        };
        vec![title, phrase!("projects-title-short")]
    }

    /// One project, in whole sentences.
    pub fn describe(&self, number: u16) -> Phrase {
        let index = usize::from(number) - 1;
        let cost = self.portfolio.project(number).cost;
        let standing = match &self.marking {
            Marking::Shares { counts, total } => phrase!("projects-is-in", count = counts[index], total = *total),
            Marking::Pheromone(levels) => phrase!("projects-has-pheromone", share = percent(levels[index])),
            _ if self.is_chosen(number) => phrase!("projects-is-chosen"),
            _ if cost > self.left_to_spend() => phrase!("projects-does-not-fit"),
            _ => phrase!("projects-is-not-chosen"),
        };
        sentences([phrase!("projects-costs", name = self.name(number), cost = self.money(cost)), standing])
    }

    /// The names of the projects that meet a condition, or their number if they are many.
    fn names(&self, is_meant: impl Fn(u16) -> bool) -> Phrase {
        let numbers: Vec<u16> = (1..).take(self.portfolio.projects().len()).filter(|&it| is_meant(it)).collect();
        if (1..=MOST_NAMED).contains(&numbers.len()) {
            listed(numbers.into_iter().map(|number| self.name(number)))
        } else {
            phrase!("projects-count", count = numbers.len())
        }
    }

    pub(super) fn summary(&self) -> Phrase {
        let choice = phrase!(
            "projects-summary",
            names = self.names(|number| self.is_chosen(number)),
            spent = self.money(self.portfolio.cost_of(self.chosen)),
            budget = self.money(self.portfolio.budget())
        );
        let index = |number: u16| usize::from(number) - 1;
        let marks = match &self.marking {
            Marking::Choice => return choice,
            Marking::Shares { counts, total } => phrase!(
                "projects-summary-shares",
                all = self.names(|number| counts[index(number)] == *total),
                some = self.names(|number| (1..*total).contains(&counts[index(number)])),
                none = self.names(|number| counts[index(number)] == 0)
            ),
            Marking::Pheromone(levels) => {
                let most = levels.iter().copied().fold(0.0, f64::max);
                phrase!("projects-summary-pheromone", names = self.names(|number| levels[index(number)] >= 0.9 * most))
            }
            Marking::Move { before } => phrase!(
                "projects-summary-move",
                added = self.names(|number| self.is_chosen(number) && !before.contains(&number)),
                dropped = self.names(|number| !self.is_chosen(number) && before.contains(&number))
            ),
        };
        sentences([choice, marks])
    }
}

//! The values of the keys that hold the work on a portfolio.

use super::values::read_count;
use crate::Error;
use crate::app::page::limits;
use crate::app::run::decision::{Brush, DecisionState};
use crate::pareto::costs::MOST_GOALS;
use crate::portfolio::{Portfolio, Selection};
use crate::text::{self, number_in_link};
use crate::words::phrase;

/// The selection of no project.
const NONE: &str = "none";

/// Like `1,4,5`. It may be over the budget, as it can be after an edit.
pub(super) fn read_selection(text: &str, portfolio: &Portfolio) -> Result<Selection, Error> {
    let numbers = text.split(',').filter(|number| ![NONE, ""].contains(&number.trim()));
    let projects = numbers.map(|number| read_count(number, 1..=portfolio.projects().len()).map(|number| number as u16));
    let mut selection = projects.collect::<Result<Selection, _>>()?;
    selection.sort_unstable();
    selection.dedup();
    Ok(selection)
}

pub(super) fn write_selection(selection: &[u16]) -> String {
    if selection.is_empty() { NONE.into() } else { text::tour(selection, ",") }
}

pub(super) fn read_selections(text: &str, portfolio: &Portfolio) -> Result<Vec<Selection>, Error> {
    limits::LINK_TRIES.check(text.split(';').count())?;
    text.split(';').map(|selection| read_selection(selection, portfolio)).collect()
}

fn read_goal(text: &str, portfolio: &Portfolio) -> Result<usize, Error> {
    Ok(read_count(text, 1..=portfolio.goals().len())? - 1)
}

/// Like `1,3`.
pub(super) fn read_goals(text: &str, portfolio: &Portfolio) -> Result<[usize; 2], Error> {
    let refusal = || Error::malformed(phrase!("link-goals")).mend(phrase!("link-goals-mend"));
    let (level, upright) = text.split_once(',').ok_or_else(refusal)?;
    let goals = [read_goal(level, portfolio)?, read_goal(upright, portfolio)?];
    if goals[0] == goals[1] { Err(refusal()) } else { Ok(goals) }
}

/// Like `1:300:400;3:0:0.1`: a goal, its least value and its greatest.
pub(super) fn read_brushes(text: &str, portfolio: &Portfolio) -> Result<[Option<Brush>; MOST_GOALS], Error> {
    let refusal = || Error::malformed(phrase!("link-brush")).mend(phrase!("link-brush-mend"));
    let mut brushes = [None; MOST_GOALS];
    for brush in text.split(';') {
        let [goal, least, most] = brush.split(':').collect::<Vec<_>>()[..] else { return Err(refusal()) };
        let ends = [number_in_link(least)?, number_in_link(most)?];
        if ends[0] > ends[1] {
            return Err(refusal());
        }
        brushes[read_goal(goal, portfolio)?] = Some(ends);
    }
    Ok(brushes)
}

pub(super) fn write_brushes(state: &DecisionState) -> String {
    let write =
        |(goal, brush): (usize, &Option<Brush>)| brush.map(|[least, most]| format!("{}:{least}:{most}", goal + 1));
    state.brushes.iter().enumerate().filter_map(write).collect::<Vec<_>>().join(";")
}

//! Telling a table of projects from one of customers, and finding its titles.

use crate::formats::cells::records::Records;
use crate::formats::context::options::Options;
use crate::formats::meaning::amounts::Amount;
use crate::formats::meaning::header::{Header, blank_header, candidates, find_header, guess_header};
use crate::formats::meaning::project_titles::{Heading, ProjectColumn};
use crate::formats::meaning::project_words::{CUSTOMER, Label, NAME, PROJECT, mentions, says_only};
use crate::formats::meaning::titles::{Column, Title, says_depot};
use std::cmp::Reverse;

const MOST_TITLES: usize = 200;
/// A depot is looked for in so many rows.
const MOST_ROWS: usize = 1000;

/// The header, if the text is a table of projects, by its titles or by what the user has said of it.
pub(crate) fn looks_like(text: &str, options: &Options) -> Option<Header> {
    if options.chooses_projects() {
        return find(text).or_else(|| guess_header(text)).or_else(|| blank_header(text));
    }
    if options.chooses_day() {
        return None;
    }
    let header = find(text)?;
    if is_own(&header) {
        return Some(header);
    }
    let has_places = find_header(text).is_some_and(|other| other.has_positions() || !names_cost(&header));
    let could_be_day = has_places || header.has_travel_times(text);
    (!could_be_day && (names_projects(&header) || !hints_at_customers(&header, text))).then_some(header)
}

fn titles(header: &Header) -> impl Iterator<Item = &str> {
    header.record.cells.iter().take(MOST_TITLES).map(|title| title.trim()).filter(|title| !title.is_empty())
}

/// Of the rows that name projects or their cost, the one with the most titles.
fn find(text: &str) -> Option<Header> {
    let is_header = |header: &Header| {
        // The budget may stand beside the titles.
        let numbers = titles(header).filter(|title| Amount::of(title).is_some()).count();
        let budgets = titles(header).filter(|title| Label::of(title) == Some(Label::Budget)).count();
        let words = titles(header).count() - numbers;
        words >= 2 && (numbers <= budgets || names_projects(header)) && (names_cost(header) || names_projects(header))
    };
    let merit = |header: &Header| (names_cost(header), names_projects(header), titles(header).count());
    candidates(text).filter(is_header).min_by_key(|header| Reverse(merit(header)))
}

/// Whether it has the titles that only Paretour's own tables of projects have.
fn is_own(header: &Header) -> bool {
    let own = [ProjectColumn::Cost, ProjectColumn::Budget, ProjectColumn::Goal];
    own.iter().all(|column| titles(header).any(|title| title == column.name()))
}

pub(super) fn names_cost(header: &Header) -> bool {
    titles(header).map(Heading::new).any(|heading| heading.says_cost() || heading.says_budget())
}

fn names_projects(header: &Header) -> bool {
    titles(header).any(|title| says_only(title, PROJECT, NAME))
}

fn hints_at_customers(header: &Header, text: &str) -> bool {
    let is_of_day = |title: &str| {
        let known = Title::new(title);
        let is_of_stop = match known.column() {
            None | Some(Column::Role | Column::Remarks | Column::Kind) => false,
            Some(Column::Name | Column::Address) => {
                says_only(title, CUSTOMER, NAME) || known.column() == Some(Column::Address)
            }
            // A project has hours and a duration too.
            Some(
                Column::Window | Column::Service | Column::Min | Column::Mode | Column::Max | Column::Mean | Column::Sd,
            ) => {
                // Not for translation: words that are recognised in a file.
                mentions(title, "window tw slot service visit")
            }
            Some(_) => true,
        };
        is_of_stop || says_only(title, CUSTOMER, NAME)
    };
    let rows = Records::new(&text[header.end..], header.delimiter, header.next_line).map_while(Result::ok);
    titles(header).any(is_of_day) || rows.take(MOST_ROWS).any(|row| row.cells.iter().any(|cell| says_depot(cell)))
}

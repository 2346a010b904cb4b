//! A table's titles, the rows under them, and a budget that stands anywhere among those.

use crate::Error;
use crate::formats::cells::records::{Record, Records};
use crate::formats::context::account::Kind;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::amounts::Amount;
use crate::formats::meaning::header::Header;
use crate::formats::meaning::likeness::{Judgement, Likeness};
use crate::formats::meaning::numbers::is_blank;
use crate::formats::meaning::project_titles::Heading;
use crate::formats::meaning::project_words::Label;
use crate::portfolio::instance::MOST_PROJECTS;
use crate::portfolio::instance::checks::check_project_count;
use crate::words::{Phrase, phrase};

/// Room for rows of totals and of notes beside the most projects.
const MOST_ROWS: usize = 2 * MOST_PROJECTS;

pub(super) struct Table {
    pub titles: Record,
    pub rows: Vec<Record>,
    pub delimiter: u8,
    pub budgets: Vec<StatedBudget>,
}

/// Like `Budget: 400`, in one cell or in two.
#[derive(Clone)]
pub(super) struct StatedBudget {
    pub line: usize,
    pub amount: String,
    /// What its label says of its unit.
    pub unit: String,
}

impl StatedBudget {
    /// Empties the cells that it stands in.
    pub fn take_from(row: &mut Record) -> Option<Self> {
        let filled: Vec<usize> = (0..row.cells.len()).filter(|&index| !cell(row, index).is_empty()).collect();
        let (place, label, amount) = filled.iter().enumerate().find_map(|(place, &index)| {
            let (label, amount) = label_and_amount(cell(row, index));
            (Label::of(label) == Some(Label::Budget)).then_some((place, label, amount))
        })?;
        let after: Vec<&str> = filled[place + 1..].iter().map(|&index| cell(row, index)).collect();
        let (amount, taken) = match after[..] {
            _ if Amount::of(amount).is_some() => (amount.to_owned(), 1),
            [amount] => (amount.to_owned(), 2),
            [amount, unit] if Amount::of(unit).is_none() => (format!("{amount} {unit}"), 3),
            _ => return None,
        };
        Amount::of(&amount)?;
        let budget = Self { line: row.line, amount, unit: Heading::new(label).unit };
        filled[place..place + taken].iter().for_each(|&index| row.cells[index].clear());
        Some(budget)
    }
}

/// The two sides of a colon or of an equals sign.
fn label_and_amount(cell: &str) -> (&str, &str) {
    cell.split_once([':', '=']).unwrap_or((cell, ""))
}

/// Trimmed, and empty if the row has no such cell.
pub(super) fn cell(row: &Record, index: usize) -> &str {
    row.cells.get(index).map_or("", |cell| cell.trim())
}

fn filled_width(row: &Record) -> usize {
    row.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
}

pub(super) fn row_name(line: usize) -> Phrase {
    phrase!("account-on-line", line = line)
}

impl Table {
    pub fn read(text: &str, header: &Header, remarks: &mut Remarks) -> Result<Self, Error> {
        let titles = header.record.clone();
        let mut table = Self { titles, rows: Vec::new(), delimiter: header.delimiter, budgets: Vec::new() };
        let mut above = header.skipped.clone();
        above.retain_mut(|row| table.take_budget(row, remarks));
        table.budgets.extend(StatedBudget::take_from(&mut table.titles));
        for row in Records::new(&text[header.end..], header.delimiter, header.next_line) {
            let mut row = row?;
            if table.rows.len() == MOST_ROWS {
                check_project_count(MOST_ROWS)?;
            }
            if table.take_budget(&mut row, remarks) {
                table.rows.push(row);
            }
        }
        table.join_titles(&mut above, remarks);
        above.iter().for_each(|row| leave_out_above(row, remarks));
        table.check_widths(remarks)?;
        Ok(table)
    }

    /// Returns whether anything else is in the row.
    fn take_budget(&mut self, row: &mut Record, remarks: &mut Remarks) -> bool {
        let mut rest = row.clone();
        let Some(budget) = StatedBudget::take_from(&mut rest) else { return true };
        // Under a title, and after other cells, the word is just some project's category or remark.
        let is_changed = |&index: &usize| cell(row, index) != cell(&rest, index);
        let is_under_title = (0..row.cells.len()).find(is_changed).is_some_and(|at| !cell(&self.titles, at).is_empty());
        if row.line > self.titles.line && is_under_title && filled_width(&rest) > 0 {
            return true;
        }
        self.budgets.push(budget);
        remarks.used(Kind::Row, row_name(row.line), phrase!("projects-used-as-budget"));
        *row = rest;
        filled_width(row) > 0
    }

    /// Titles may take two rows: an outcome above its low, likely and high; or a title above its unit.
    fn join_titles(&mut self, above: &mut Vec<Record>, remarks: &mut Remarks) {
        let is_bare_part = |title: &str| {
            let heading = Heading::new(title);
            heading.part.is_some() && heading.stem.is_empty()
        };
        let adds_to_titles = |row: &Record| {
            let mut filled = row.cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty());
            let has_no_value = filled.clone().all(|cell| Amount::of(cell).is_none());
            has_no_value && (cell(row, 0).is_empty() || filled.any(is_bare_part))
        };
        let tops_parts = |row: &Record| {
            let is_above_part = |index: usize| !cell(row, index).is_empty() && is_bare_part(cell(&self.titles, index));
            (1..row.cells.len()).any(is_above_part)
        };
        if let Some(upper) = above.pop_if(|row| tops_parts(row)) {
            let spanning = spanning_titles(&upper, self.titles.cells.len());
            for (title, upper) in self.titles.cells.iter_mut().zip(spanning).filter(|(title, _)| is_bare_part(title)) {
                *title = format!("{upper} ({title})");
            }
            remarks.used(Kind::Row, row_name(upper.line), phrase!("table-used-as-header"));
        } else if filled_width(&self.titles) > 0 && self.rows.first().is_some_and(adds_to_titles) {
            let lower = self.rows.remove(0);
            let spanning = spanning_titles(&self.titles, lower.cells.len());
            self.titles.cells.resize(self.titles.cells.len().max(lower.cells.len()), String::new());
            for (index, upper) in spanning.iter().enumerate().filter(|(index, _)| !is_blank(cell(&lower, *index))) {
                self.titles.cells[index] = format!("{upper} ({})", cell(&lower, index).trim_matches(['(', ')']));
            }
            remarks.used(Kind::Row, row_name(lower.line), phrase!("table-used-as-header"));
        }
    }

    fn check_widths(&self, remarks: &mut Remarks) -> Result<(), Error> {
        let width = Some(filled_width(&self.titles)).filter(|&width| width > 0).unwrap_or(self.titles.cells.len());
        let rows = || self.rows.iter().filter(|row| Label::of(cell(row, 0)) != Some(Label::Comment));
        if let Some(row) = rows().find(|row| filled_width(row) > width) {
            let error = Error::malformed(phrase!("table-row-too-long", cells = filled_width(row), titles = width));
            return Err(error.on_line(row.line).mend(phrase!("table-row-too-long-mend")));
        }
        let lines =
            |is_so: &dyn Fn(&Record) -> bool| rows().filter(|row| is_so(row)).map(|row| row.line).collect::<Vec<_>>();
        remarks.note_lines(phrase!("table-rows-short"), &lines(&|row| (2..width).contains(&row.cells.len())));
        let has_line_break = |row: &Record| row.cells.iter().any(|cell| cell.trim().contains(['\n', '\r']));
        remarks.note_lines(phrase!("table-cell-over-lines"), &lines(&has_line_break));
        Ok(())
    }

    /// The cells of one column that hold something.
    pub fn filled(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| cell(row, index)).filter(|cell| !is_blank(cell))
    }
}

/// For each column, the last title at or before it.
fn spanning_titles(row: &Record, width: usize) -> Vec<String> {
    let last_filled = |index| (0..=index).rev().map(|at| cell(row, at)).find(|title| !title.is_empty());
    (0..width).map(|index| last_filled(index).unwrap_or_default().to_owned()).collect()
}

/// A row above the header is taken for a title, unless it has numbers as a project or a setting would.
fn leave_out_above(row: &Record, remarks: &mut Remarks) {
    let judgement = match row.cells.iter().filter(|cell| Amount::of(cell).is_some()).count() {
        0 => Judgement::Harmless,
        1 => Judgement::Unknown,
        _ => Judgement::CouldBe(Likeness::Project),
    };
    remarks.leave_out(Kind::Row, row_name(row.line), judgement, phrase!("table-row-above-header-mend"));
}

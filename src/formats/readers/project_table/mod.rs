//! Tables with a row a project, as people save or paste them.

// Each of these imports only from those above it.
mod header;

mod rows;

mod outcomes;

mod columns;

mod cells;

mod aims;
mod projects;

use crate::Error;
use crate::formats::cells::records::Records;
use crate::formats::cells::workbook::{Sheet, Workbook};
use crate::formats::context::account::Kind;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::header::{Header, find_header};
use crate::formats::meaning::likeness::{Judgement, Likeness};
use crate::portfolio::Portfolio;
use crate::portfolio::instance::checks::check_project_count;
use crate::words::{phrase, quoted};
use cells::Cells;
use columns::Columns;
use rows::{StatedBudget, Table};

pub(crate) use header::looks_like;

/// A workbook's projects are looked for on so many sheets, and its budget in so many rows of each.
const MOST_SHEETS: usize = 50;
const MOST_ROWS_OF_SETTINGS: usize = 50;

pub(crate) fn read(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Portfolio, Error> {
    read_table(Table::read(text, header, remarks)?, &[], options, remarks)
}

fn read_table(
    mut table: Table,
    hidden: &[usize],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Portfolio, Error> {
    if table.rows.is_empty() {
        check_project_count(0)?;
    }
    let columns = Columns::new(&table, options, remarks)?;
    let settings = table.rows.clone();
    projects::keep_projects(&mut table, &columns, hidden, options, remarks)?;
    let cells = Cells::new(&table, &columns, options, remarks)?;
    let mut projects = projects::read(&table, &cells, remarks)?;
    let budget = aims::budget(&table, &settings, &cells, &projects, options, remarks)?;
    let goals = aims::stated_goals(&settings, &cells, options)?;
    aims::add_cost_as_outcome(&goals, &columns, &mut projects);
    let name = aims::name(&settings, &columns);
    let mut portfolio = Portfolio { name, budget, goals, projects };
    aims::complete_goals(&mut portfolio, &cells, remarks);
    Ok(portfolio)
}

/// The first visible sheet of projects. A workbook that has places on any sheet is a day, unless the user says otherwise.
pub(crate) fn find_sheet<'a>(book: &'a Workbook, options: &Options) -> Option<(&'a Sheet, Header)> {
    let visible = || book.sheets.iter().filter(|sheet| !sheet.is_hidden).take(MOST_SHEETS);
    if !options.chooses_projects() && visible().any(|sheet| find_header(&sheet.csv).is_some()) {
        return None;
    }
    let found = visible().filter_map(|sheet| Some((sheet, looks_like(&sheet.csv, options)?)));
    found.min_by_key(|(_, header)| !header::names_cost(header))
}

pub(crate) fn read_sheet(
    book: &Workbook,
    (sheet, header): (&Sheet, Header),
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Portfolio, Error> {
    let in_sheet = |error: Error| error.at(phrase!("sheet-place", sheet = quoted(&sheet.name)));
    remarks.used(Kind::Sheet, quoted(&sheet.name), phrase!("projects-used-as-projects"));
    remarks.note(phrase!("sheet-read", sheet = quoted(&sheet.name)));
    let mut table = Table::read(&sheet.csv, &header, remarks).map_err(in_sheet)?;
    let others = book.sheets.iter().filter(|other| !std::ptr::eq(*other, sheet) && !other.csv.trim().is_empty());
    for other in others.take(MOST_SHEETS) {
        let has_projects = looks_like(&other.csv, &Options::default()).is_some();
        if table.budgets.is_empty()
            && !has_projects
            && let Some(budget) = budget_on(other)
        {
            table.budgets.push(budget);
            remarks.used(Kind::Sheet, quoted(&other.name), phrase!("projects-used-as-budget"));
            continue;
        }
        let judgement = if has_projects { Judgement::CouldBe(Likeness::Project) } else { Judgement::Unknown };
        remarks.leave_out(Kind::Sheet, quoted(&other.name), judgement, phrase!("projects-spare-sheet-mend"));
    }
    read_table(table, &sheet.hidden_rows, options, remarks).map_err(in_sheet)
}

fn budget_on(sheet: &Sheet) -> Option<StatedBudget> {
    let mut rows = Records::new(&sheet.csv, b',', 1).map_while(Result::ok).take(MOST_ROWS_OF_SETTINGS);
    rows.find_map(|mut row| StatedBudget::take_from(&mut row)).filter(|_| !sheet.is_hidden)
}

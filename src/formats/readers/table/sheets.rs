//! A workbook's sheets as one table: the stops, and perhaps a sheet for the depot and one of travel times.

use super::data::Table;
use super::stops::read_table;
use super::travel_sheet::{Quantity, TravelSheet};
use crate::Error;
use crate::formats::cells::records::{Record, Records};
use crate::formats::cells::workbook::{Sheet, Workbook};
use crate::formats::context::account::Kind;
use crate::formats::context::lists::listed_lines;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::header::{Header, blank_header, find_header, guess_header};
use crate::formats::meaning::likeness::{self, Judgement, Likeness};
use crate::formats::meaning::titles::{Title, is_in, says_depot, words_of};
use crate::remedy::Remedy;
use crate::tsptw::Instance;
use crate::words::{phrase, quoted};

const MOST_SHEETS: usize = 1000;
// Not for translation: words that are recognised in a file.
const DEPOT_WORDS: &str = "depot depots base start origin warehouse yard hub home office";
/// So many rows and columns of a sheet that is left out are looked at.
const SAMPLE: usize = 50;

pub(crate) fn read(book: &Workbook, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    if book.sheets.len() > MOST_SHEETS {
        let error = Error::too_large(phrase!("sheet-too-many", count = book.sheets.len()));
        return Err(error.mend(phrase!("sheet-too-many-mend")));
    }
    let mut others: Vec<&Sheet> = book.sheets.iter().filter(|sheet| !sheet.csv.trim().is_empty()).collect();
    let Some((stops, header)) = find_stops(&others) else {
        let error = Error::missing(phrase!("sheet-none-with-places"));
        return Err(error.mend(phrase!("sheet-none-with-places-mend")));
    };
    others.retain(|sheet| !std::ptr::eq(*sheet, stops));
    let in_sheet = |error: Error| error.at(phrase!("sheet-place", sheet = quoted(&stops.name)));
    remarks.used(Kind::Sheet, quoted(&stops.name), phrase!("table-used-as-stops"));
    remarks.note(phrase!("sheet-read", sheet = quoted(&stops.name)));
    let mut table = Table::read(&stops.csv, &header, options, remarks).map_err(in_sheet)?;
    let hidden: Vec<usize> =
        table.rows.iter().map(|row| row.line).filter(|line| stops.hidden_rows.binary_search(line).is_ok()).collect();
    let has_own_depot = table.rows.iter().flat_map(|row| &row.cells).any(|cell| says_depot(cell));
    let mut depot = None;
    if !has_own_depot
        && let Some((index, row)) = others.iter().enumerate().find_map(|(index, sheet)| Some((index, depot_on(sheet)?)))
    {
        remarks.used(Kind::Sheet, quoted(&others.remove(index).name), phrase!("table-used-as-depot"));
        depot = Some(row);
    }

    let mut squares = others.iter().map(|sheet| TravelSheet::new(sheet)).collect::<Result<Vec<_>, _>>()?;
    let has_own_travel = header.has_travel_times(&stops.csv);
    let all_places = table.rows.len() + usize::from(depot.is_some());
    // Travel times for every row, hidden or not, tie the rows together.
    let needs_all_rows = has_own_travel || best_square(&squares, all_places).is_some();
    if !options.hidden_rows && !hidden.is_empty() {
        leave_out_hidden(&mut table, &hidden, needs_all_rows, remarks);
    }
    if let Some(depot) = depot {
        add_depot(&mut table, depot);
    }
    let chosen = best_square(&squares, table.rows.len()).filter(|_| !has_own_travel);
    if let Some(index) = chosen {
        let name = quoted(&others.remove(index).name);
        squares
            .remove(index)
            .join(&mut table.titles, &mut table.rows, remarks)
            .map_err(|error| error.at(phrase!("sheet-place", sheet = name)))?;
        remarks.used(Kind::Sheet, name, phrase!("table-used-as-travel"));
    }
    for (sheet, square) in others.iter().zip(&squares) {
        leave_out(sheet, square, has_own_travel || chosen.is_some(), table.rows.len(), remarks);
    }
    read_table(table, options, remarks).map_err(in_sheet)
}

fn is_named_for_depot(sheet: &Sheet) -> bool {
    words_of(&sheet.name).iter().any(|word| is_in(DEPOT_WORDS, word))
}

/// The first visible sheet that names its places' positions; else one that lists something; else a matrix with names.
fn find_stops<'a>(sheets: &[&'a Sheet]) -> Option<(&'a Sheet, Header)> {
    let mut visible: Vec<&Sheet> = sheets.iter().copied().filter(|sheet| !sheet.is_hidden).collect();
    visible.sort_by_key(|sheet| depot_on(sheet).is_some());
    let first =
        |find: &dyn Fn(&str) -> Option<Header>| visible.iter().find_map(|sheet| Some((*sheet, find(&sheet.csv)?)));
    first(&|text| find_header(text).filter(|header| header.has_positions()))
        .or_else(|| first(&|text| guess_header(text).filter(|header| !header.has_travel_times(text))))
        .or_else(|| first(&find_header))
        .or_else(|| first(&blank_header))
}

/// The titles and the one row of a sheet that is named for the depot.
fn depot_on(sheet: &Sheet) -> Option<[Record; 2]> {
    let header = is_named_for_depot(sheet).then(|| find_header(&sheet.csv).or_else(|| guess_header(&sheet.csv)))??;
    let mut rows = Records::new(&sheet.csv[header.end..], header.delimiter, header.next_line);
    let only = rows.next()?.ok().filter(|_| rows.next().is_none())?;
    Some([header.record, only])
}

/// Puts the depot's cells under the titles that mean the same, and flags its row.
fn add_depot(table: &mut Table, [titles, row]: [Record; 2]) {
    let mut depot = Record { line: row.line, cells: Vec::new() };
    let flag = ("is_depot".to_owned(), "1".to_owned());
    for (title, cell) in titles.cells.into_iter().zip(row.cells).chain([flag]) {
        let meaning = Title::new(&title);
        let is_same = |other: &String| {
            let own = Title::new(other);
            *other == title
                || (meaning.column().is_some() && (own.column(), own.unit) == (meaning.column(), meaning.unit))
        };
        let index = table.titles.cells.iter().position(is_same).unwrap_or(table.titles.cells.len());
        if index == table.titles.cells.len() {
            table.titles.cells.push(title);
        }
        depot.cells.resize(depot.cells.len().max(index + 1), String::new());
        depot.cells[index] = cell;
    }
    table.rows.insert(0, depot);
}

fn leave_out_hidden(table: &mut Table, hidden: &[usize], needs_all_rows: bool, remarks: &mut Remarks) {
    if needs_all_rows {
        let cause = phrase!("sheet-hidden-row-read", lines = listed_lines(hidden));
        remarks.warn(cause, phrase!("sheet-hidden-row-read-mend"));
    } else {
        table.rows.retain(|row| hidden.binary_search(&row.line).is_err());
        let name = phrase!("table-row-hidden", lines = listed_lines(hidden));
        remarks.leave_out(Kind::Row, name, Judgement::CouldBe(Likeness::Stop), Remedy::HiddenRows);
    }
}

/// The sheet whose name most clearly says travel times, of those that fit. Costs never are.
fn best_square(squares: &[TravelSheet], places: usize) -> Option<usize> {
    let is_usable = |square: &TravelSheet| square.content() != Quantity::Costs && square.fits(places);
    (0..squares.len()).filter(|&index| is_usable(&squares[index])).min_by_key(|&index| squares[index].content())
}

fn leave_out(sheet: &Sheet, square: &TravelSheet, has_travel: bool, places: usize, remarks: &mut Remarks) {
    let name = quoted(&sheet.name);
    if square.is_meant_as_one() {
        let is_needless =
            square.content() == Quantity::Costs || (has_travel && square.content() == Quantity::Distances);
        let judgement = if is_needless { Judgement::Harmless } else { Judgement::CouldBe(Likeness::Duration) };
        let mend = phrase!("sheet-spare-travel-mend", places = places);
        return remarks.leave_out(Kind::Sheet, name, judgement, mend);
    }
    remarks.leave_out(Kind::Sheet, name, judge_cells(sheet), phrase!("sheet-spare-mend"));
}

/// A sheet matters if it lists places, or if any of its columns or its rows of settings could.
fn judge_cells(sheet: &Sheet) -> Judgement {
    if find_header(&sheet.csv).is_some_and(|header| header.has_positions()) {
        return Judgement::CouldBe(Likeness::Stop);
    }
    let rows: Vec<Record> = Records::new(&sheet.csv, b',', 1).map_while(Result::ok).take(SAMPLE).collect();
    let judge = |cells: Vec<&str>| cells.split_first().map(|(title, values)| likeness::judge(title, values, false));
    let column =
        |index: usize| likeness::sample(rows.iter().filter_map(|row| row.cells.get(index)).map(String::as_str));
    let row = |row: &Record| judge(likeness::sample(row.cells.iter().map(String::as_str)));
    let mut all = (0..SAMPLE).filter_map(|index| judge(column(index))).chain(rows.iter().filter_map(row));
    all.find(|judgement| matches!(judgement, Judgement::CouldBe(_))).unwrap_or(Judgement::Unknown)
}

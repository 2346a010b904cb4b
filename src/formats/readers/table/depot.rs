//! Which row the day starts from.

use super::columns::Columns;
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::context::lists::listed_lines;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::numbers::flag;
use crate::formats::meaning::titles::{Column, says_depot};
use crate::tsptw::Instance;
use crate::words::{phrase, quoted};

type NameTest = fn(&str) -> bool;

fn is_one_of(cell: &str, words: &[&str]) -> bool {
    words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

fn is_start_role(cell: &str) -> bool {
    says_depot(cell) || is_one_of(cell, &["start", "origin", "base"])
}

/// The row that is flagged as the depot, else the one with that role, else the one that is named so, else the first.
pub(super) fn find(columns: &Columns, records: &[Record], remarks: &mut Remarks) -> Result<usize, Error> {
    let rows_where =
        |column, is_so: NameTest| (0..records.len()).filter(move |&row| is_so(columns.cell(&records[row], column)));
    let marks: [(Column, NameTest); 3] = [
        (Column::DepotFlag, |cell| flag(cell) == Some(true)),
        (Column::Role, is_start_role),
        (Column::Name, says_depot),
    ];
    for (column, is_mark) in marks {
        match rows_where(column, is_mark).collect::<Vec<_>>()[..] {
            [row] => return Ok(row),
            [first, second, ..] => {
                let error = Error::ambiguous(phrase!("table-second-depot", line = records[first].line));
                return Err(error.on_line(records[second].line).mend(phrase!("table-second-depot-mend")));
            }
            [] => {}
        }
        if let Some(index) = columns.position(column).filter(|_| column != Column::Name) {
            remarks.note(phrase!("table-column-marks-no-depot", column = columns.title(index)));
        }
    }
    // Whatever the column, "depot" alone in one of its cells can mean little else.
    let says_so: Vec<usize> =
        (0..records.len()).filter(|&row| records[row].cells.iter().any(|cell| says_depot(cell))).collect();
    if let [row] = says_so[..] {
        remarks.note(phrase!("table-depot-by-cell", line = records[row].line));
        return Ok(row);
    }
    let describe = |row: usize| match columns.cell(&records[row], Column::Name) {
        "" => phrase!("place-line", line = records[row].line),
        name => phrase!("table-line-and-name", line = records[row].line, name = quoted(name)),
    };
    let mentions_depot = |name: &str| name.split(|c: char| !c.is_alphabetic()).any(says_depot);
    let mentioning: Vec<usize> = rows_where(Column::Name, mentions_depot).collect();
    let row = mentioning.first().copied().unwrap_or(0);
    // Home Depot is a shop, and likely a customer if it has a service time that the first row lacks.
    let has_service =
        |row: usize| columns.cell(&records[row], Column::Service).contains(|c: char| ('1'..='9').contains(&c));
    match mentioning.len() {
        0 if has_service(0) => {
            remarks.warn(phrase!("table-depot-has-visit", row = describe(0)), phrase!("table-depot-has-visit-mend"))
        }
        0 => remarks.note(phrase!("table-depot-is-first", row = describe(0))),
        1 if row == 0 || has_service(0) || !has_service(row) => {
            remarks.note(phrase!("table-depot-by-name", row = describe(row)));
            return Ok(row);
        }
        _ => {
            let lines: Vec<usize> = mentioning.iter().map(|&row| records[row].line).collect();
            let cause = phrase!("table-depot-in-doubt", row = describe(0), lines = listed_lines(&lines));
            remarks.warn(cause, phrase!("table-depot-in-doubt-mend"));
        }
    }
    Ok(0)
}

/// Makes the row with the role "end" the place where the day ends, so that it does not pass for a customer. Returns
/// that row.
pub(super) fn find_end(
    columns: &Columns,
    records: &[Record],
    instance: &mut Instance,
    remarks: &mut Remarks,
) -> Result<Option<usize>, Error> {
    let is_end = |row: &usize| is_one_of(columns.cell(&records[*row], Column::Role), &["end", "finish"]);
    let end = match (1..records.len()).filter(is_end).collect::<Vec<_>>()[..] {
        [] => return Ok(None),
        [end] => end,
        [first, second, ..] => {
            let error = Error::ambiguous(phrase!("table-second-end", line = records[first].line));
            return Err(error.on_line(records[second].line).mend(phrase!("table-second-end-mend")));
        }
    };
    if instance.places[end].service.mean() > 0.0 {
        remarks.note(phrase!("table-end-service-ignored"));
    }
    remarks.note(phrase!("table-day-ends-at", line = records[end].line, name = quoted(&instance.label(end))));
    instance.select(&(0..records.len()).filter(|&row| row != end).chain([end]).collect::<Vec<_>>());
    instance.end_at_last_place();
    Ok(Some(end))
}

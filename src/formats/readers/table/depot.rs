//! Which row the day starts from.

use super::columns::Columns;
use crate::Error;
use crate::error::quoted;
use crate::formats::cells::records::Record;
use crate::formats::context::remarks::{Remarks, listed};
use crate::formats::meaning::numbers::flag;
use crate::formats::meaning::titles::{Column, says_depot};
use crate::tsptw::Instance;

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
                let error = Error::ambiguous(format!("this is a second depot, after line {}", records[first].line));
                return Err(error
                    .on_line(records[second].line)
                    .mend("Remove or rename one. The way home needs no row."));
            }
            [] => {}
        }
        if let Some(index) = columns.position(column).filter(|_| column != Column::Name) {
            remarks.note(format!("Ignored the column {}: no cell in it marks the depot.", columns.title(index)));
        }
    }
    // Whatever the column, "depot" alone in one of its cells can mean little else.
    let says_so: Vec<usize> =
        (0..records.len()).filter(|&row| records[row].cells.iter().any(|cell| says_depot(cell))).collect();
    if let [row] = says_so[..] {
        remarks.note(format!("The depot is line {}, which says so.", records[row].line));
        return Ok(row);
    }
    let describe = |row: usize| match columns.cell(&records[row], Column::Name) {
        "" => format!("line {}", records[row].line),
        name => format!("line {}, {}", records[row].line, quoted(name)),
    };
    let mentions_depot = |name: &str| name.split(|c: char| !c.is_alphabetic()).any(says_depot);
    let mentioning: Vec<usize> = rows_where(Column::Name, mentions_depot).collect();
    let row = mentioning.first().copied().unwrap_or(0);
    // Home Depot is a shop, and likely a customer if it has a service time that the first row lacks.
    let has_service =
        |row: usize| columns.cell(&records[row], Column::Service).contains(|c: char| ('1'..='9').contains(&c));
    match mentioning.len() {
        0 if has_service(0) => remarks.warn(
            format!("No row is named \"depot\", so {} was taken for it, though it has a visit of its own", describe(0)),
            "Add a row named \"depot\", with the place where the day starts",
        ),
        0 => remarks.note(format!("No row is named \"depot\", so the first is the depot: {}.", describe(0))),
        1 if row == 0 || has_service(0) || !has_service(row) => {
            remarks.note(format!("By its name, the depot is {}.", describe(row)));
            return Ok(row);
        }
        _ => {
            let lines: Vec<usize> = mentioning.iter().map(|&row| records[row].line).collect();
            let cause = format!(
                "The depot was taken to be {}, but \"depot\" is in the name on {}",
                describe(0),
                listed(&lines)
            );
            remarks.warn(cause, "Add a column is_depot, with 1 in the right row");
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
            let error = Error::ambiguous(format!("this is a second end, after line {}", records[first].line));
            return Err(error.on_line(records[second].line).mend("Remove or rename one."));
        }
    };
    if instance.places[end].service.mean() > 0.0 {
        remarks.note("Ignored the end's service time.");
    }
    remarks.note(format!("The day ends at line {}, {}.", records[end].line, quoted(&instance.label(end))));
    instance.select(&(0..records.len()).filter(|&row| row != end).chain([end]).collect::<Vec<_>>());
    instance.end_at_last_place();
    Ok(Some(end))
}

//! A table's titles and the rows that are its stops. All other rows are accounted for here.

use crate::Error;
use crate::formats::cells::records::{Record, Records};
use crate::formats::context::account::Kind;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::header::{Header, joined_titles};
use crate::formats::meaning::likeness::{self, Judgement, Likeness};
use crate::formats::meaning::numbers::number;
use crate::formats::readers::solomon::is_end_mark;
use crate::words::{Phrase, phrase};

pub(super) struct Table {
    pub titles: Record,
    pub rows: Vec<Record>,
    pub delimiter: u8,
}

fn filled_width(record: &Record) -> usize {
    record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
}

fn row_name(line: usize) -> Phrase {
    phrase!("account-on-line", line = line)
}

impl Table {
    pub fn read(text: &str, header: &Header, options: &Options, remarks: &mut Remarks) -> Result<Self, Error> {
        let mut table = Self { titles: header.record.clone(), rows: Vec::new(), delimiter: header.delimiter };
        let mut above = header.skipped.as_slice();
        let mut below = Records::new(&text[header.end..], header.delimiter, header.next_line).peekable();
        let is_empty = |cell: &String| cell.trim().is_empty();
        let fills_a_gap = |upper: &Record| {
            upper.cells.iter().zip(&header.record.cells).any(|(up, own)| !is_empty(up) && is_empty(own))
        };
        if let [rest @ .., upper] = above
            && fills_a_gap(upper)
            && filled_width(upper) > 1
            && let Some(titles) = joined_titles(&upper.cells, &table.titles.cells)
        {
            table.take_titles(titles, upper.line, remarks);
            above = rest;
        } else if let Some(Ok(lower)) = below.peek()
            && let Some(titles) = joined_titles(&table.titles.cells, &lower.cells)
        {
            table.take_titles(titles, lower.line, remarks);
            below.next();
        }
        above.iter().for_each(|row| leave_out(row, remarks));
        table.take_rows(below, options, remarks)?;
        table.drop_end_mark(remarks);
        Ok(table)
    }

    fn take_titles(&mut self, titles: Vec<String>, line: usize, remarks: &mut Remarks) {
        self.titles.cells = titles;
        remarks.used(Kind::Row, row_name(line), phrase!("table-used-as-header"));
    }

    fn take_rows(
        &mut self,
        rows: impl Iterator<Item = Result<Record, Error>>,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Result<(), Error> {
        let is_untitled = filled_width(&self.titles) == 0;
        let width = if is_untitled { self.titles.cells.len() } else { filled_width(&self.titles) };
        let mut short = Vec::new();
        let mut long = Vec::new();
        let mut cells = 0;
        for record in rows {
            let record = record?;
            let filled = filled_width(&record);
            if filled == 1 && record.cells[0].trim_start().starts_with('#') {
                remarks.leave_out(Kind::Row, row_name(record.line), Judgement::Harmless, Phrase::NOTHING);
                continue;
            }
            if filled > width {
                let error = Error::malformed(phrase!("table-row-too-long", cells = filled, titles = width))
                    .on_line(record.line);
                return Err(error.mend(phrase!("table-row-too-long-mend")));
            }
            cells += record.cells.len();
            let has_room = options.extent().takes_row(self.rows.len() + 1, cells, remarks);
            if !has_room.map_err(|error| error.on_line(record.line))? {
                break;
            }
            short.extend((record.cells.len() < width).then_some(record.line));
            long.extend(record.cells.iter().any(|cell| cell.trim().contains(['\n', '\r'])).then_some(record.line));
            self.rows.push(record);
        }
        remarks.note_lines(phrase!("table-rows-short"), &short);
        remarks.note_lines(phrase!("table-cell-over-lines"), &long);
        Ok(())
    }

    /// A benchmark file may have been saved as a table. A real customer 999 has coordinates.
    fn drop_end_mark(&mut self, remarks: &mut Remarks) {
        let [.., before, last] = &self.rows[..] else { return };
        let is_nowhere = last.cells.len() > 4 && last.cells[1..3].iter().all(|cell| cell.trim().parse() == Ok(0.0));
        if is_nowhere && is_end_mark(&last.cells[0], &before.cells[0]) {
            remarks.used(Kind::Row, row_name(last.line), phrase!("account-role-end-mark"));
            remarks.note(phrase!("table-end-mark", line = last.line));
            self.rows.pop();
        }
    }
}

/// A row above the header: its first cell is taken for a title, unless it has the numbers of a stop.
fn leave_out(row: &Record, remarks: &mut Remarks) {
    let cells = likeness::sample(row.cells.iter().map(String::as_str));
    let numbers = cells.iter().filter(|cell| number(cell, Some('.')).is_ok()).count();
    let judgement = match cells.split_first() {
        _ if numbers >= 2 => Judgement::CouldBe(Likeness::Stop),
        Some((title, values)) => likeness::judge(title, values, false),
        None => Judgement::Harmless,
    };
    remarks.leave_out(Kind::Row, row_name(row.line), judgement, phrase!("table-row-above-header-mend"));
}

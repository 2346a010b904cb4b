//! The rows under a table's header.

use crate::Error;
use crate::formats::cells::records::{Record, Records};
use crate::formats::meaning::header::Header;
use crate::formats::options::Options;
use crate::formats::remarks::Remarks;

/// The rows under the header, without the empty ones.
pub(super) fn data_rows(
    text: &str,
    header: &Header,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Vec<Record>, Error> {
    let width = header.record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
    let (mut rows, mut short, mut comments, mut long) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut cells = 0;
    for record in Records::new(&text[header.end..], header.delimiter, header.next_line) {
        let record = record?;
        let filled = record.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        if filled == 1 && record.cells[0].trim_start().starts_with('#') {
            comments.push(record.line);
            continue;
        }
        if filled > width {
            let error =
                Error::new(format!("this row has {filled} cells, but the header has {width}")).on_line(record.line);
            return Err(error.mend(
                "Give every column a title, and put quotes round a name or a number that contains the separator.",
            ));
        }
        cells += record.cells.len();
        if !options.extent().takes_row(rows.len() + 1, cells, remarks).map_err(|error| error.on_line(record.line))? {
            break;
        }
        short.extend((record.cells.len() < width).then_some(record.line));
        long.extend(record.cells.iter().any(|cell| cell.trim().contains(['\n', '\r'])).then_some(record.line));
        rows.push(record);
    }
    remarks.note_lines("Skipped as comments", &comments);
    remarks.note_lines("Shorter than the header, so the last cells count as empty", &short);
    remarks.note_lines("A quoted cell runs over several lines; check that no row is caught in it", &long);
    Ok(rows)
}

//! A table's columns of travel times.

use super::columns::Columns;
use super::rows::Reader;
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::context::remarks::Remarks;
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::words::phrase;
use std::cmp::Ordering;
use std::sync::Arc;

/// The travel columns count rows in the file's order. The depot has been moved up from row `depot`.
pub(super) fn read_matrix(
    reader: &Reader,
    columns: &Columns,
    records: &[Record],
    depot: usize,
    remarks: &mut Remarks,
) -> Result<Travel, Error> {
    if columns.travel.len() != records.len() {
        let error =
            Error::new(phrase!("table-travel-columns-differ", rows = records.len(), columns = columns.travel.len()));
        return Err(error.mend(phrase!("table-travel-columns-differ-mend")));
    }
    let mut order = columns.travel.clone();
    order[..=depot].rotate_right(1);
    let is_empty =
        |from: usize, to: usize| records[from].cells.get(order[to]).is_none_or(|cell| cell.trim().is_empty());
    // A table of distances is often filled in on one side of its diagonal only.
    let in_file = |place: usize| records[place].line;
    let pairs = || (0..order.len()).flat_map(|from| (0..order.len()).map(move |to| (from, to)));
    let is_half_empty = |side: Ordering| {
        pairs().filter(|&(from, to)| in_file(from).cmp(&in_file(to)) == side).all(|(from, to)| is_empty(from, to))
    };
    let is_half = is_half_empty(Ordering::Less) || is_half_empty(Ordering::Greater);
    if is_half {
        remarks.note(phrase!("table-travel-half-filled"));
    }
    let mut times = Vec::with_capacity(order.len() * order.len());
    for (from, to) in pairs() {
        let [row, column] = if is_half && is_empty(from, to) { [to, from] } else { [from, to] };
        times.push(if from == to { 0.0 } else { reader.travel_time(&records[row], order[column], remarks)? });
    }
    let missing = times.iter().filter(|&&time| time == NO_ROAD).count();
    if missing > 0 {
        remarks.note(phrase!("table-roads-missing", count = missing));
    }
    Ok(Travel::Matrix(Arc::new(times)))
}

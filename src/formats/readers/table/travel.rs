//! A table's columns of travel times.

use super::columns::Columns;
use super::rows::Reader;
use crate::Error;
use crate::formats::cells::records::Record;
use crate::formats::remarks::Remarks;
use crate::text::counted;
use crate::tsptw::instance::{NO_ROAD, Travel};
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
            Error::new(format!("there are {} rows but {} travel time columns", records.len(), columns.travel.len()));
        return Err(error.mend("Give one column for each row: to_0, to_1 and so on."));
    }
    let mut order = columns.travel.clone();
    order[..=depot].rotate_right(1);
    let mut times = Vec::with_capacity(order.len() * order.len());
    for (from, record) in records.iter().enumerate() {
        for (to, &index) in order.iter().enumerate() {
            times.push(if from == to { 0.0 } else { reader.travel_time(record, index, remarks)? });
        }
    }
    let missing = times.iter().filter(|&&time| time == NO_ROAD).count();
    if missing > 0 {
        remarks.note(format!("There is no road for {}.", counted(missing, "leg")));
    }
    Ok(Travel::Matrix(Arc::new(times)))
}

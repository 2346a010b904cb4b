//! What a table leaves unsaid, for the checks to bear in mind.

use super::columns::Columns;
use crate::formats::cells::records::Record;
use crate::formats::cells::words::means_no_road;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Unsaid;
use crate::formats::meaning::numbers::is_blank;
use crate::formats::meaning::times;
use crate::formats::meaning::titles::{Column, WINDOW_COLUMNS};
use crate::formats::meaning::units::TimeUnit;

pub(super) fn unsaid(columns: &Columns, records: &[Record], clock: bool, options: &Options) -> Unsaid {
    let lacks_unit = |all: &[Column]| {
        all.iter().filter_map(|&column| columns.position(column)).all(|index| columns.unit(index).is_none())
    };
    let cells = |all: &'static [Column]| {
        records.iter().flat_map(move |record| all.iter().map(move |&column| columns.cell(record, column)))
    };
    let service_columns = &[Column::Service, Column::Mean, Column::Max, Column::Values];
    let is_bare = |cell: &str| !cell.contains(|c: char| c == ':' || c.is_alphabetic()) || is_blank(cell);
    let ends = || cells(&WINDOW_COLUMNS).flat_map(|cell| cell.split(['-', '–', ' '])).filter(|end| !is_blank(end));
    let is_no_quarter = |[_, hundredths]: [u32; 2]| hundredths % 25 != 0;
    let is_bare_travel = |&index: &usize| {
        let mut times = records.iter().filter_map(|record| record.cells.get(index));
        columns.unit(index).is_none()
            && options.time_unit != Some(TimeUnit::Seconds)
            && times.all(|cell| is_bare(cell) || means_no_road(cell.trim()))
    };
    let lacks_unit_of_service =
        !matches!(options.time_unit, Some(TimeUnit::Minutes | TimeUnit::Seconds)) && lacks_unit(service_columns);
    let has_bare_service = |record: &&Record| {
        lacks_unit_of_service && service_columns.iter().all(|&column| is_bare(columns.cell(record, column)))
    };
    Unsaid {
        unit_of_positions: true,
        unit_of_travel: columns.travel.first().copied().filter(is_bare_travel),
        has_minutes_after_point: ends().all(|end| times::split_at_point(end).is_some())
            && ends().filter_map(times::split_at_point).any(is_no_quarter),
        unit_of_windows: !clock && options.time_unit.is_none() && lacks_unit(&WINDOW_COLUMNS),
        unit_of_service: records.iter().filter(has_bare_service).map(|record| record.line).collect(),
        service_column: columns.position(Column::Service),
        has_leading_zero: cells(&WINDOW_COLUMNS)
            .any(|cell| cell.starts_with('0') && cell.bytes().take_while(u8::is_ascii_digit).count() == 4),
    }
}

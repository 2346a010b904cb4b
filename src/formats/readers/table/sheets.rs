//! A workbook's sheets as one table: the stops, and perhaps a sheet of travel times between them.

use super::data::data_rows;
use super::stops::read_records;
use super::travel_sheet::TravelSheet;
use crate::Error;
use crate::error::quoted;
use crate::formats::cells::workbook::{Sheet, Workbook};
use crate::formats::meaning::header::{Header, find_header, guess_header};
use crate::formats::options::Options;
use crate::formats::remarks::Remarks;
use crate::tsptw::Instance;

const MOST_SHEETS: usize = 1000;

pub(crate) fn read(book: &Workbook, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    if book.sheets.len() > MOST_SHEETS {
        let error = Error::new(format!("the workbook has {} sheets", book.sheets.len()));
        return Err(error.mend("The limit is 1,000: save the one with the places by itself."));
    }
    let filled = || book.sheets.iter().filter(|sheet| !sheet.csv.trim().is_empty());
    let Some((stops, header)) = find_stops(&filled().filter(|sheet| !sheet.is_hidden).collect::<Vec<_>>()) else {
        let error = Error::new("no sheet of the workbook has a table of places");
        return Err(error.mend("Give one sheet a header such as name, x, y, open, close, service."));
    };
    let in_sheet = |error: Error| error.at(format!("sheet {}", quoted(&stops.name)));
    remarks.note(format!("Read the sheet {}. Its rows are called lines here.", quoted(&stops.name)));
    remarks.note_lines("Skipped above the header", &header.skipped);
    let mut records = data_rows(&stops.csv, &header, options, remarks).map_err(in_sheet)?;
    let mut titles = header.record.clone();
    let mut has_travel = header.has_travel_times(&stops.csv);
    for other in filled().filter(|sheet| !std::ptr::eq(*sheet, stops)) {
        let name = quoted(&other.name);
        let travel = TravelSheet::new(other)?;
        if !has_travel && travel.fits(records.len()) {
            travel.join(&mut titles, &mut records, remarks).map_err(|error| error.at(format!("sheet {name}")))?;
            has_travel = true;
        } else if !has_travel && travel.is_meant_as_one() {
            let cause = format!("The sheet {name} looks like travel times, but was not read");
            remarks.warn(cause, format!("Give it one row and one column for each of the {} places", records.len()));
        } else {
            remarks.note(format!("Left out the sheet {name}."));
        }
    }
    read_records(titles, records, header.delimiter, options, remarks).map_err(in_sheet)
}

/// The first sheet that names its places' positions; else the first that lists something; else a matrix with names.
fn find_stops<'a>(sheets: &[&'a Sheet]) -> Option<(&'a Sheet, Header)> {
    let first =
        |find: &dyn Fn(&str) -> Option<Header>| sheets.iter().find_map(|sheet| Some((*sheet, find(&sheet.csv)?)));
    first(&|text| find_header(text).filter(|header| header.has_positions()))
        .or_else(|| first(&|text| guess_header(text).filter(|header| !header.has_travel_times(text))))
        .or_else(|| first(&find_header))
}

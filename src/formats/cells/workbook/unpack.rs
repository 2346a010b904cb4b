//! Opening a workbook, after making sure that it is of a bearable size.

use super::formatting::{Formatting, Merge};
use super::grid::{CellGrid, MOST_UNPACKED, Room, cell_text, damaged};
use super::sheet::{Sheet, Unreadable, Workbook};
use super::{ods, xlsx};
use calamine::{Data, DataRef, Ods, Reader, SheetType, SheetVisible, Xlsx};
use std::io::{self, BufReader, Cursor, Read};
use zip::ZipArchive;

type File<'a> = Cursor<&'a [u8]>;

pub(crate) fn unpack(bytes: &[u8]) -> Result<Workbook, Unreadable> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_entries(&mut archive)?;
    let sheets = if xlsx::find(&archive, "xl/workbook.xml").is_some() {
        read_xlsx(Cursor::new(bytes), xlsx::formattings(&mut archive)?)?
    } else if let Some(content) = archive.index_for_name("content.xml") {
        let formattings = ods::survey(BufReader::new(archive.by_index(content).map_err(damaged)?))?;
        read_ods(Cursor::new(bytes), formattings)?
    } else {
        return Err(Unreadable::NoWorkbook);
    };
    Ok(Workbook { sheets })
}

/// The sizes that an archive states refuse most large ones at once. They may be false, so every entry is then inflated
/// within the limit, which tests its checksum too.
fn check_entries(archive: &mut ZipArchive<File>) -> Result<(), Unreadable> {
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED.into()) {
        return Err(Unreadable::TooLarge);
    }
    let mut room = MOST_UNPACKED;
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(damaged)?.take(room + 1);
        let size = io::copy(&mut entry, &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or(Unreadable::TooLarge)?;
    }
    Ok(())
}

fn sheet(about: &calamine::Sheet, mut grid: CellGrid, formatting: Formatting) -> Result<Sheet, Unreadable> {
    formatting.merges.iter().try_for_each(|merge| grid.fill_down(merge))?;
    let is_hidden = about.visible != SheetVisible::Visible;
    Ok(Sheet { name: about.name.clone(), is_hidden, csv: grid.into_csv()?, hidden_rows: formatting.hidden_rows })
}

/// Cell by cell, since a stray one in the far corner would make the whole range too large to hold.
fn read_xlsx(file: File, formattings: Vec<Formatting>) -> Result<Vec<Sheet>, Unreadable> {
    let mut book: Xlsx<File> = Xlsx::new(file).map_err(damaged)?;
    let mut room = Room::default();
    let mut sheets = Vec::new();
    let all = book.sheets_metadata().to_vec();
    for (about, mut formatting) in all.iter().zip(formattings).filter(|(about, _)| about.typ == SheetType::WorkSheet) {
        let merged = book.merge_cells_by_sheet_name(&about.name).map_err(damaged)?;
        let mut grid = CellGrid::new(&mut room);
        let mut cells = book.worksheet_cells_reader(&about.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
            let [row, column] = [cell.pos.0 as usize, cell.pos.1 as usize];
            let text = match (cell.value, cell.formula) {
                // A program wrote it, and no spreadsheet has worked it out yet. It must not pass for an empty cell.
                (DataRef::Empty, Some(formula)) => format!("={formula}"),
                (value, _) => cell_text(&Data::from(value), formatting.looks.get(&[row, column])),
            };
            grid.set(row, column, text)?;
        }
        for area in merged {
            let rows = area.start.0 as usize..area.end.0 as usize + 1;
            formatting.merges.push(Merge { column: area.start.1 as usize, rows });
        }
        sheets.push(sheet(about, grid, formatting)?);
    }
    Ok(sheets)
}

fn read_ods(file: File, formattings: Vec<Formatting>) -> Result<Vec<Sheet>, Unreadable> {
    let mut book: Ods<File> = Ods::new(file).map_err(damaged)?;
    let mut room = Room::default();
    let mut sheets = Vec::new();
    for (about, formatting) in book.sheets_metadata().to_vec().iter().zip(formattings) {
        let range = book.worksheet_range(&about.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = CellGrid::new(&mut room);
        for (row, column, value) in range.used_cells() {
            let [row, column] = [top as usize + row, left as usize + column];
            grid.set(row, column, cell_text(value, formatting.looks.get(&[row, column])))?;
        }
        sheets.push(sheet(about, grid, formatting)?);
    }
    Ok(sheets)
}

//! The layout of an Excel workbook's sheets, which the reader of their values does not tell.

use super::formatting::{Formatting, NumberFormat};
use super::grid::{MOST_CELLS, damaged};
use super::sheet::Unreadable;
use quick_xml::events::{BytesStart, Event};
use std::collections::BTreeMap;
use std::io::{BufReader, Cursor};
use zip::ZipArchive;

pub(super) type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Some programs write the paths with backslashes.
pub(super) fn find(archive: &Zip, path: &str) -> Option<usize> {
    let is_wanted = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
    (0..archive.len())
        .find(|&index| archive.name_for_index(index).and_then(Result::ok).is_some_and(|name| is_wanted(&name)))
}

/// Calls `visit` with each element's name and its start, if the archive has that file.
fn walk(archive: &mut Zip, path: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Result<(), Unreadable> {
    let Some(index) = find(archive, path) else { return Ok(()) };
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_index(index).map_err(damaged)?));
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => visit(element.local_name().as_ref(), &element),
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

fn number(element: &BytesStart, name: &str) -> Option<usize> {
    attribute(element, name)?.parse().ok()
}

/// One for each sheet, in the workbook's order.
pub(super) fn formattings(archive: &mut Zip) -> Result<Vec<Formatting>, Unreadable> {
    let mut paths = BTreeMap::new();
    walk(archive, "xl/_rels/workbook.xml.rels", |_, element| {
        // Not for translation: the format's own names.
        paths.extend(attribute(element, "Id").zip(attribute(element, "Target")));
    })?;
    let mut ids = Vec::new();
    walk(archive, "xl/workbook.xml", |name, element| {
        ids.extend((name == "sheet").then(|| attribute(element, "id").unwrap_or_default()));
    })?;
    let styles = styles(archive)?;
    // Each sheet's file is read once, however many sheets name it.
    let formatting = |id: &String| match paths.remove(id) {
        Some(path) => {
            let whole = path.strip_prefix('/').map_or_else(|| format!("xl/{path}"), String::from);
            formatting(archive, &whole, &styles)
        }
        None => Ok(Formatting::default()),
    };
    ids.iter().map(formatting).collect()
}

/// The look of each style that a cell can name by its number.
fn styles(archive: &mut Zip) -> Result<Vec<Option<NumberFormat>>, Unreadable> {
    let mut formats: BTreeMap<usize, Option<NumberFormat>> = BTreeMap::new();
    let mut styles = Vec::new();
    let mut is_in_cell_styles = false;
    walk(archive, "xl/styles.xml", |name, element| match (name, number(element, "numFmtId")) {
        ("numFmt", Some(id)) => {
            formats.entry(id).or_insert(attribute(element, "formatCode").and_then(|code| look(&code)));
        }
        ("cellXfs" | "cellStyleXfs" | "cellStyles", _) => is_in_cell_styles = name == "cellXfs",
        ("xf", id) if is_in_cell_styles => {
            styles.push(id.and_then(|id| formats.get(&id).cloned().unwrap_or(built_in(id))))
        }
        _ => {}
    })?;
    Ok(styles)
}

/// The standard gives these formats a number and no code.
fn built_in(id: usize) -> Option<NumberFormat> {
    match id {
        14..=17 => Some(NumberFormat::DateAlone),
        20 => Some(NumberFormat::HoursAndMinutes),
        _ => None,
    }
}

/// A format's code is placeholders, with literal text in quotes or after backslashes, and remarks in square brackets.
fn look(code: &str) -> Option<NumberFormat> {
    let mut placeholders = String::new();
    let mut literal = String::new();
    let mut characters = code.chars().take_while(|&c| c != ';');
    while let Some(c) = characters.next() {
        match c {
            '"' => literal.extend(characters.by_ref().take_while(|&c| c != '"')),
            '\\' => literal.extend(characters.next()),
            '[' => {
                let remark: String = characters.by_ref().take_while(|&c| c != ']').collect();
                placeholders.extend(remark.to_ascii_lowercase().chars().filter(|_| remark.len() <= 2));
            }
            _ => placeholders.push(c.to_ascii_lowercase()),
        }
    }
    match ['d', 'h', 's'].map(|letter| placeholders.contains(letter)) {
        _ if placeholders.contains(['0', '#']) || placeholders.contains("general") => NumberFormat::of_unit(&literal),
        [true, false, _] => Some(NumberFormat::DateAlone),
        [false, true, false] => Some(NumberFormat::HoursAndMinutes),
        _ => None,
    }
}

fn formatting(archive: &mut Zip, path: &str, styles: &[Option<NumberFormat>]) -> Result<Formatting, Unreadable> {
    let mut formatting = Formatting::default();
    // Both count from 1. A row or a cell that does not say where it is follows the one before.
    let mut row = 0_usize;
    let mut column = 0_usize;
    walk(archive, path, |name, element| match name {
        "row" => {
            row = number(element, "r").unwrap_or(row.saturating_add(1));
            column = 0;
            let is_hidden = attribute(element, "hidden").is_some_and(|flag| flag == "1" || flag == "true");
            formatting.hidden_rows.extend(is_hidden.then_some(row));
        }
        "c" => {
            column = attribute(element, "r").map_or(column.saturating_add(1), |cell| column_number(&cell));
            let look = number(element, "s").and_then(|style| styles.get(style)?.clone());
            if let Some(look) = look.filter(|_| formatting.looks.len() < MOST_CELLS) {
                formatting.looks.insert([row, column].map(|count| count.saturating_sub(1)), look);
            }
        }
        _ => {}
    })?;
    formatting.hidden_rows.sort_unstable();
    Ok(formatting)
}

/// 1 for `A7`, and 27 for `AA7`.
fn column_number(cell: &str) -> usize {
    let letters = cell.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters.fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1)
}

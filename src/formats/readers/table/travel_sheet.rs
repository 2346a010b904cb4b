//! A sheet with a square of travel times, which may have labels above it and to its left.

use crate::Error;
use crate::formats::cells::records::{Record, Records};
use crate::formats::cells::words::means_no_road;
use crate::formats::cells::workbook::Sheet;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::numbers::{is_blank, number};
use crate::formats::meaning::times::duration;
use crate::formats::meaning::titles::{Title, WORDS_FOR_LENGTHS, is_in, words_of};
use crate::words::{phrase, quoted};

const WORDS_FOR_SQUARES: [&str; 5] = ["matrix", "travel", "driv", "duration", "distance"];
// Not for translation: words that are recognised in a file.
const WORDS_FOR_TIMES: &str = "time times duration durations minutes mins min seconds hours";
// Not for translation: words that are recognised in a file.
const WORDS_FOR_COSTS: &str = "cost costs price prices fare fares toll tolls fuel eur usd gbp euro euros emissions";

/// What its captions say that it holds. The earlier is the better source of travel times.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Quantity {
    Times,
    Unnamed,
    Distances,
    Costs,
}

pub(super) struct TravelSheet {
    /// The sheet's name and any lines of text above the square. These may name its unit.
    captions: Vec<String>,
    rows: Vec<Record>,
    width: usize,
}

fn is_time(cell: &str) -> bool {
    means_no_road(cell) || duration(cell, None, Some('.')).is_ok()
}

fn is_zero(cell: &str) -> bool {
    is_blank(cell) || duration(cell, None, Some('.')).is_ok_and(|(minutes, _)| minutes == 0.0)
}

impl TravelSheet {
    pub fn new(sheet: &Sheet) -> Result<Self, Error> {
        let mut rows = Records::new(&sheet.csv, b',', 1).collect::<Result<Vec<_>, _>>()?;
        let filled = |row: &Record| row.cells.iter().filter(|cell| !cell.trim().is_empty()).count();
        let above = rows.iter().take_while(|row| filled(row) == 1 && !is_time(&row.cells.concat())).count();
        let mut captions = vec![sheet.name.clone()];
        captions.extend(rows.drain(..above).map(|row| row.cells.concat()));
        let indent = |row: &Record| row.cells.iter().take_while(|cell| cell.trim().is_empty()).count();
        let margin = rows.iter().map(indent).min().unwrap_or(0);
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..margin)));
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        Ok(Self { captions, rows, width })
    }

    fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].cells.get(column).map_or("", |cell| cell.trim())
    }

    /// The rows above a square of this size, and the columns to its left. There can be one of each.
    fn margins(&self, places: usize) -> Option<[usize; 2]> {
        let margins = [self.rows.len().checked_sub(places)?, self.width.checked_sub(places)?];
        margins.iter().all(|&margin| margin <= 1).then_some(margins)
    }

    pub fn content(&self) -> Quantity {
        let corner = self.rows.first().and_then(|row| row.cells.first());
        let words: Vec<String> = self.captions.iter().chain(corner).flat_map(|caption| words_of(caption)).collect();
        let kinds = [
            (WORDS_FOR_TIMES, Quantity::Times),
            (WORDS_FOR_COSTS, Quantity::Costs),
            (WORDS_FOR_LENGTHS, Quantity::Distances),
        ];
        let is_named = |(list, _): &(&str, Quantity)| words.iter().any(|word| is_in(list, word));
        kinds.into_iter().find(is_named).map_or(Quantity::Unnamed, |(_, content)| content)
    }

    fn is_called_so(&self) -> bool {
        let has_word =
            |caption: &String| WORDS_FOR_SQUARES.iter().any(|word| caption.to_ascii_lowercase().contains(word));
        self.captions.iter().any(has_word)
    }

    /// Whether it is travel times for this many places: most cells are times, and it has a zero in every row.
    pub fn fits(&self, places: usize) -> bool {
        let Some([top, left]) = self.margins(places).filter(|_| places > 1) else { return false };
        let row = |from: usize| (0..places).map(move |to| self.cell(top + from, left + to));
        let times = (0..places).flat_map(row).filter(|cell| is_time(cell)).count();
        let starts_with_labels = top == 0 && row(0).skip(1).all(|cell| !is_time(cell));
        let has_zeros = (0..places).all(|from| row(from).any(is_zero));
        2 * times >= places * (places - 1) && !starts_with_labels && (has_zeros || self.is_called_so())
    }

    /// Whether it seems to be travel times, though perhaps for other places.
    pub fn is_meant_as_one(&self) -> bool {
        let size = self.rows.len().min(self.width);
        self.is_called_so() || self.fits(size) || self.fits(size.saturating_sub(1))
    }

    /// Adds the times to the table of `stops` as columns `to_0`, `to_1` and so on. It must fit.
    pub fn join(&self, titles: &mut Record, stops: &mut [Record], remarks: &mut Remarks) -> Result<(), Error> {
        let places = stops.len();
        let [top, left] = self.margins(places).unwrap_or_default();
        let above: Vec<&str> = (left..self.width).filter(|_| top > 0).map(|column| self.cell(0, column)).collect();
        let beside: Vec<&str> = (top..self.rows.len()).filter(|_| left > 0).map(|row| self.cell(row, 0)).collect();
        let rows = self.order(if beside.is_empty() { &above } else { &beside }, stops, remarks);
        let columns = self.order(if above.is_empty() { &beside } else { &above }, stops, remarks);
        let first_column = titles.cells.len();
        // The table's reader fills an empty triangle from the other. Any other gap is refused here, to name its sheet.
        let pairs = || (1..places).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
        let is_half_empty = pairs().all(|(earlier, later)| self.cell(top + earlier, left + later).is_empty())
            || pairs().all(|(earlier, later)| self.cell(top + later, left + earlier).is_empty());
        for (from, stop) in stops.iter_mut().enumerate() {
            let row = top + rows[from];
            stop.cells.resize(first_column, String::new());
            for (to, column) in columns.iter().enumerate() {
                let cell = self.cell(row, left + column);
                if from != to && !is_time(cell) && !(is_half_empty && cell.is_empty()) {
                    let error = Error::malformed(phrase!("sheet-not-a-travel-time", cell = quoted(cell)))
                        .on_line(self.rows[row].line);
                    return Err(error.mend(phrase!("sheet-not-a-travel-time-mend")));
                }
                stop.cells.push(cell.into());
            }
        }
        let corner = if top > 0 && left > 0 { self.cell(0, 0) } else { "" };
        let captions = self.captions.iter().map(String::as_str).chain([corner]).chain(above.first().copied());
        let unit = self.unit_in_titles(captions, remarks);
        titles.cells.extend((0..places).map(|to| format!("to_{to}{unit}")));
        remarks.note(phrase!("sheet-gives-travel", sheet = quoted(&self.captions[0])));
        Ok(())
    }

    /// Like " (seconds)", or nothing.
    fn unit_in_titles<'a>(&self, captions: impl Iterator<Item = &'a str>, remarks: &mut Remarks) -> String {
        let unit = captions.map(Title::of_caption).find_map(|title| title.unit);
        if unit.is_none() && self.content() == Quantity::Distances {
            let cause = phrase!("sheet-of-distances", sheet = quoted(&self.captions[0]));
            remarks.warn(cause, phrase!("sheet-of-distances-mend"));
        }
        unit.map_or(String::new(), |unit| format!(" ({})", unit.name()))
    }

    /// Where each stop is among the `labels`: by any column that has just those, or else in the stops' own order.
    fn order(&self, labels: &[&str], stops: &[Record], remarks: &mut Remarks) -> Vec<usize> {
        let by_column = |column: usize| {
            let mut unused: Vec<Option<&str>> = labels.iter().copied().map(Some).collect();
            let claim = |stop: &Record| {
                let name = stop.cells.get(column)?.trim();
                let found =
                    unused.iter().position(|label| label.is_some_and(|label| label.eq_ignore_ascii_case(name)))?;
                unused[found] = None;
                Some(found)
            };
            stops.iter().map(claim).collect::<Option<Vec<usize>>>()
        };
        if let Some(order) = (0..stops[0].cells.len()).find_map(by_column) {
            return order;
        }
        let counted = |label: &&str| number(label.trim_start_matches(|c: char| !c.is_ascii_digit()), None).ok();
        let counts: Option<Vec<f64>> = labels.iter().map(counted).collect();
        let counts_up = counts.is_some_and(|counts| counts.windows(2).all(|pair| pair[1] == pair[0] + 1.0));
        let cause = phrase!("sheet-labels-differ", sheet = quoted(&self.captions[0]));
        if !counts_up {
            remarks.warn(cause, phrase!("sheet-labels-differ-mend"));
        }
        (0..stops.len()).collect()
    }
}

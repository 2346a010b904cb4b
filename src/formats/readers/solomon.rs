//! Solomon's vehicle routing files and their relatives: one row a node, with the depot first.

use crate::Error;
use crate::formats::cells::words::{data_lines, row};
use crate::formats::options::Options;
use crate::formats::remarks::Remarks;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::service::Service;

const COLUMNS: [&str; 7] = ["number", "x", "y", "demand", "ready time", "due date", "service time"];
const COLUMNS_WITH_PAIRS: [&str; 9] =
    ["number", "x", "y", "demand", "ready time", "due date", "service time", "pickup", "delivery"];
/// The number in the row of zeros that ends some files.
pub(crate) const END_MARK: f64 = 999.0;

/// What stands above the rows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    /// A name, the fleet, and the columns' titles.
    Titled,
    /// Nothing but comments, as in da Silva and Urrutia's files.
    Bare,
    /// The number of rows, as in Potvin and Bengio's.
    Counted,
    /// The fleet, as in Li and Lim's, whose rows also pair pickups with deliveries.
    Paired,
}

fn is_header(line: &str) -> bool {
    line.len() < 400 && ["CUST", "XCOORD", "DUE"].iter().all(|word| line.to_ascii_uppercase().contains(word))
}

/// How many numbers a line has, if it has nothing else.
pub(crate) fn numbers_in(line: &str) -> Option<usize> {
    line.split_whitespace().try_fold(0, |count, word| word.parse::<f64>().ok().map(|_| count + 1))
}

/// Titles with commas or semicolons, or with other columns under them, are a table's.
pub(crate) fn layout(text: &str) -> Option<Layout> {
    let lines = || data_lines(text, 1).map(|(_, line)| line);
    let is_row = |line: &str| numbers_in(line) == Some(COLUMNS.len());
    let mut from_header = lines().take(50).skip_while(|line| !is_header(line));
    if let Some(header) = from_header.next() {
        let is_table =
            header.contains([',', ';']) || (header.contains('\t') && !from_header.next().is_some_and(is_row));
        return (!is_table).then_some(Layout::Titled);
    }
    let first = lines().next()?;
    let second = lines().nth(1)?;
    match [numbers_in(first)?, numbers_in(second)?] {
        // A matrix of seven nodes has rows of seven numbers too, but then its windows.
        [1, 7] if lines().skip(1).all(is_row) => Some(Layout::Counted),
        [7, 7] => Some(Layout::Bare),
        [3, 9] => Some(Layout::Paired),
        _ => None,
    }
}

pub(crate) fn read(text: &str, layout: Layout, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let first = data_lines(text, 1).next().unwrap_or_default();
    let above = match layout {
        Layout::Titled => 1 + data_lines(text, 1).take_while(|(_, line)| !is_header(line)).count(),
        Layout::Bare => 0,
        Layout::Counted | Layout::Paired => 1,
    };
    let mut places = Vec::new();
    for line in data_lines(text, 1).skip(above) {
        let [number, x, y, _, open, close, service] = match layout {
            Layout::Paired => row(line, COLUMNS_WITH_PAIRS).map(|[numbers @ .., _, _]| numbers)?,
            _ => row(line, COLUMNS)?,
        };
        if number == END_MARK && [x, y, close] == [0.0; 3] {
            remarks.note(format!("Line {} is the end mark 999, not a customer.", line.0));
            continue;
        }
        if places.is_empty() && service != 0.0 {
            remarks.note("Ignored the depot's service time.");
        }
        let service = Service::Fixed(if places.is_empty() { 0.0 } else { service });
        let place =
            Place { name: String::new(), position: Some([x, y]), open: Some(open), close: Some(close), service };
        place.validate(&Travel::Euclidean).map_err(|error| error.on_line(line.0))?;
        let rows = places.len() + 1;
        if !options.extent().takes_row(rows, rows * COLUMNS.len(), remarks).map_err(|error| error.on_line(line.0))? {
            break;
        }
        places.push(place);
    }
    if layout == Layout::Counted && !remarks.is_cut_short && first.1.parse() != Ok(places.len() as f64) {
        let error = Error::new(format!("it announces {} rows, but {} follow", first.1, places.len()));
        return Err(error.on_line(first.0).mend("Correct the number, or get the whole file."));
    }
    remarks.note(match layout {
        Layout::Paired => {
            "Li and Lim file: ignored the vehicles, the demands, and that pickups come before their deliveries."
        }
        _ => "Solomon file: ignored the vehicles, their capacity and the demands. One engineer visits everyone.",
    });
    // Dumas's files, and those made from them, begin so.
    if first.1.starts_with("!!") && options.rounding.is_none() {
        remarks.note(
            "Distances are not rounded. Published results for this file use the rounding \"dumas\" (--rounding dumas).",
        );
    }
    let is_name = layout == Layout::Titled && !is_header(first.1) && !first.1.eq_ignore_ascii_case("VEHICLE");
    Ok(Instance::new(if is_name { first.1 } else { "" }, places, Travel::Euclidean))
}

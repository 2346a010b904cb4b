//! Solomon's vehicle routing files and their relatives: one row a node, with the depot first.

use crate::Error;
use crate::formats::cells::words::{data_lines, row};
use crate::formats::context::account::{Fate, Kind};
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::likeness::Judgement;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::service::Service;
use crate::words::{Phrase, phrase, quoted};

// Not for translation: the columns as the format names them.
const COLUMNS: [&str; 7] = ["number", "x", "y", "demand", "ready time", "due date", "service time"];
// Not for translation: the columns as the format names them.
const COLUMNS_WITH_PAIRS: [&str; 9] =
    ["number", "x", "y", "demand", "ready time", "due date", "service time", "pickup", "delivery"];
const END_MARK: f64 = 999.0;

/// Whether a last row is the mark that ends some files, by its number and that of the row `before`. Its other numbers
/// may be anything.
pub(crate) fn is_end_mark(number: &str, before: &str) -> bool {
    number.trim().parse() == Ok(END_MARK) && before.trim().parse().is_ok_and(|before: f64| before != END_MARK - 1.0)
}

/// What stands above the rows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Heading {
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
pub(crate) fn heading(text: &str) -> Option<Heading> {
    let lines = || data_lines(text, 1).map(|(_, line)| line);
    let is_row = |line: &str| numbers_in(line) == Some(COLUMNS.len());
    let mut from_header = lines().take(50).skip_while(|line| !is_header(line));
    if let Some(header) = from_header.next() {
        let is_table =
            header.contains([',', ';']) || (header.contains('\t') && !from_header.next().is_some_and(is_row));
        return (!is_table).then_some(Heading::Titled);
    }
    let first = lines().next()?;
    let second = lines().nth(1)?;
    match [numbers_in(first)?, numbers_in(second)?] {
        // A matrix of seven nodes has rows of seven numbers too, but then its windows.
        [1, 7] if lines().skip(1).all(is_row) => Some(Heading::Counted),
        [7, 7] => Some(Heading::Bare),
        [3, 9] => Some(Heading::Paired),
        _ => None,
    }
}

pub(crate) fn read(text: &str, heading: Heading, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let first = data_lines(text, 1).next().unwrap_or_default();
    let above = match heading {
        Heading::Titled => 1 + data_lines(text, 1).take_while(|(_, line)| !is_header(line)).count(),
        Heading::Bare => 0,
        Heading::Counted | Heading::Paired => 1,
    };
    let mut places = Vec::new();
    let mut rows: Vec<(usize, &str)> = data_lines(text, 1).skip(above).collect();
    let number_in = |index: usize| rows[index].1.split_whitespace().next().unwrap_or_default();
    if rows.len() > 1 && is_end_mark(number_in(rows.len() - 1), number_in(rows.len() - 2)) {
        let (line, _) = rows.remove(rows.len() - 1);
        remarks.used(Kind::Row, phrase!("account-on-line", line = line), phrase!("account-role-end-mark"));
        remarks.note(phrase!("solomon-end-mark", line = line));
    }
    remarks.used(Kind::Row, phrase!("account-in-all", count = rows.len()), phrase!("account-role-places"));
    for line in rows {
        let [_, x, y, _, open, close, service] = match heading {
            Heading::Paired => row(line, COLUMNS_WITH_PAIRS).map(|[numbers @ .., _, _]| numbers)?,
            _ => row(line, COLUMNS)?,
        };
        if places.is_empty() && service != 0.0 {
            remarks.note(phrase!("solomon-depot-service"));
        }
        let service = Service::Fixed(if places.is_empty() { 0.0 } else { service });
        let place = Place::at(x, y).with_window(open, close).with_service(service);
        place.validate(&Travel::Euclidean).map_err(|error| error.on_line(line.0))?;
        let rows = places.len() + 1;
        if !options.extent().takes_row(rows, rows * COLUMNS.len(), remarks).map_err(|error| error.on_line(line.0))? {
            break;
        }
        places.push(place);
    }
    if heading == Heading::Counted && !remarks.is_cut_short && first.1.parse() != Ok(places.len() as f64) {
        let error = Error::malformed(phrase!("solomon-wrong-count", announced = first.1, found = places.len()));
        return Err(error.on_line(first.0).mend(phrase!("solomon-wrong-count-mend")));
    }
    let titles: &[&str] = if heading == Heading::Paired { &COLUMNS_WITH_PAIRS } else { &COLUMNS };
    for title in titles {
        match *title {
            "number" | "demand" | "pickup" | "delivery" => {
                remarks.leave_out(Kind::Column, quoted(title), Judgement::Harmless, Phrase::NOTHING)
            }
            _ => {
                remarks.enter(Kind::Column, quoted(title), Fate::UsedAsFormatSays);
            }
        }
    }
    remarks.note(match heading {
        Heading::Paired => phrase!("solomon-li-and-lim"),
        _ => phrase!("solomon-read"),
    });
    // Dumas's files, and those made from them, begin so.
    if first.1.starts_with("!!") && options.rounding.is_none() {
        // Not for translation: a flag of the command line.
        remarks.note(phrase!("solomon-not-rounded", flag = Phrase::flag("--rounding dumas")));
    }
    let is_name = heading == Heading::Titled && !is_header(first.1) && !first.1.eq_ignore_ascii_case("VEHICLE");
    Ok(Instance::new(if is_name { first.1 } else { "" }, places, Travel::Euclidean))
}

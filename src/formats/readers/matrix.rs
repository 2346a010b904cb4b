//! The TSPTW matrix format: the number of nodes, the full matrix, then one window a node. Node 0 is the depot.
//! And a bare matrix, with nothing else.

use crate::Error;
use crate::formats::cells::words::{data_lines, node_count, number, travel_time, words};
use crate::formats::context::account::Kind;
use crate::formats::context::extent::Extent;
use crate::formats::context::remarks::Remarks;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::Travel;
use crate::words::{Phrase, phrase};
use std::sync::Arc;

pub(crate) fn looks_like(text: &str) -> bool {
    data_lines(text, 1)
        .next()
        .is_some_and(|(_, line)| line.split_whitespace().take(4).all(|word| word.parse::<f64>().is_ok()))
}

pub(crate) fn read(text: &str, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let mut words = words(text, 1);
    let first = words.next().unwrap_or((1, ""));
    let nodes = node_count(first)?;
    extent.check_matrix(nodes - 1).map_err(|error| error.on_line(first.0))?;
    let layout = phrase!("matrix-layout", count = nodes);
    let mut last_line = first.0;
    let mut next = |cause_of_end: Phrase| {
        let word =
            words.next().ok_or_else(|| Error::malformed(cause_of_end).on_line(last_line).mend(layout.clone()))?;
        last_line = word.0;
        Ok::<_, Error>(word)
    };
    let times = (0..nodes * nodes)
        .map(|arc| travel_time(next(phrase!("matrix-ends-in-times"))?, arc / nodes, arc % nodes))
        .collect::<Result<_, _>>()?;
    let travel = Travel::Matrix(Arc::new(times));
    let mut places = Vec::new();
    for _ in 0..nodes {
        let open = next(phrase!("matrix-ends-in-windows"))?;
        let close = next(phrase!("matrix-ends-in-windows"))?;
        let place = Place { open: Some(number(open)?), close: Some(number(close)?), ..Place::default() };
        place.validate(&travel).map_err(|error| error.on_line(open.0))?;
        places.push(place);
    }
    if let Some((line, _)) = words.next() {
        return Err(Error::malformed(phrase!("matrix-too-long")).on_line(line).mend(layout));
    }
    remarks.used(Kind::Row, phrase!("account-in-all", count = 2 * nodes + 1), phrase!("matrix-role-all"));
    remarks.note(phrase!("matrix-read"));
    Ok(Instance::new("", places, travel))
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    let separator = [';', '\t', ','].into_iter().find(|&separator| line.contains(separator));
    line.split(move |c: char| separator.map_or(c.is_whitespace(), |separator| c == separator))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
}

/// Whether it is as many rows as columns of numbers, with zeros on the diagonal.
pub(crate) fn is_bare(text: &str) -> bool {
    let size = data_lines(text, 1).next().map_or(0, |(_, line)| cells(line).count());
    let fits = |(row, (_, line)): (usize, (usize, &str))| {
        cells(line).count() == size && cells(line).nth(row).is_some_and(|cell| cell.parse() == Ok(0.0))
    };
    size >= 2 && data_lines(text, 1).enumerate().all(fits) && data_lines(text, 1).count() == size
}

pub(crate) fn read_bare(text: &str, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let size = data_lines(text, 1).count();
    extent.check_matrix(size - 1)?;
    let mut times = Vec::with_capacity(size * size);
    for (from, (line, row)) in data_lines(text, 1).enumerate() {
        for (to, cell) in cells(row).enumerate() {
            times.push(travel_time((line, cell), from, to)?);
        }
    }
    remarks.used(Kind::Row, phrase!("account-in-all", count = size), phrase!("matrix-role-travel-times"));
    remarks.note(phrase!("matrix-read-bare"));
    Ok(Instance::new("", vec![Place::default(); size], Travel::Matrix(Arc::new(times))))
}

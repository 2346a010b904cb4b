//! The TSPTW matrix format: the number of nodes, the full matrix, then one window a node. Node 0 is the depot.

use super::words::{data_lines, node_count, number, travel_time, words};
use crate::Error;
use crate::tsptw::Instance;
use crate::tsptw::instance::{Place, Travel, check_count};
use std::sync::Arc;

pub(super) fn looks_like(text: &str) -> bool {
    data_lines(text, 1)
        .next()
        .is_some_and(|(_, line)| line.split_whitespace().take(4).all(|word| word.parse::<f64>().is_ok()))
}

pub(super) fn read(text: &str, notes: &mut Vec<String>) -> Result<Instance, Error> {
    let mut words = words(text, 1);
    let first = words.next().unwrap_or((1, ""));
    let nodes = node_count(first)?;
    check_count(nodes - 1).map_err(|error| error.on_line(first.0))?;
    let layout = format!("{nodes} nodes need {nodes} rows of {nodes} travel times, then {nodes} windows.");
    let mut last_line = first.0;
    let mut next = |part: &str| {
        let word = words
            .next()
            .ok_or_else(|| Error::new(format!("the file ends within the {part}")).on_line(last_line).mend(&layout))?;
        last_line = word.0;
        Ok::<_, Error>(word)
    };
    let times = (0..nodes * nodes)
        .map(|arc| travel_time(next("matrix")?, arc / nodes, arc % nodes))
        .collect::<Result<_, _>>()?;
    let travel = Travel::Matrix(Arc::new(times));
    let mut places = Vec::new();
    for _ in 0..nodes {
        let (open, close) = (next("windows")?, next("windows")?);
        let place = Place { open: Some(number(open)?), close: Some(number(close)?), ..Place::default() };
        place.validate(&travel).map_err(|error| error.on_line(open.0))?;
        places.push(place);
    }
    if let Some((line, _)) = words.next() {
        return Err(Error::new("there is more after the last window").on_line(line).mend(layout));
    }
    notes.push("TSPTW matrix: its travel times include service, so the first objective is the makespan.".into());
    Ok(Instance::new("", places, travel))
}

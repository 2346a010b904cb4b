//! Solomon's vehicle routing files: a name, the fleet, then one row a node with the depot first.

use super::Options;
use super::words::{data_lines, row};
use crate::Error;
use crate::tsptw::Instance;
use crate::tsptw::instance::{Place, Travel};
use crate::tsptw::service::Service;

const COLUMNS: [&str; 7] = ["number", "x", "y", "demand", "ready time", "due date", "service time"];

fn is_header(line: &str) -> bool {
    line.len() < 400 && ["CUST", "XCOORD", "DUE"].iter().all(|word| line.to_ascii_uppercase().contains(word))
}

pub(super) fn looks_like(text: &str) -> bool {
    data_lines(text, 1).take(50).any(|(_, line)| is_header(line))
}

pub(super) fn read(text: &str, options: &Options, notes: &mut Vec<String>) -> Result<Instance, Error> {
    let title = data_lines(text, 1).next().map(|(_, line)| line);
    let name = title.filter(|line| !is_header(line) && !line.eq_ignore_ascii_case("VEHICLE")).unwrap_or("");
    let mut places = Vec::new();
    for line in data_lines(text, 1).skip_while(|(_, line)| !is_header(line)).skip(1) {
        let [number, x, y, _, open, close, service] = row(line, COLUMNS)?;
        if number == 999.0 && places.len() < 998 && [x, y, close] == [0.0; 3] {
            notes.push(format!("Line {} is the end mark 999, not a customer.", line.0));
            continue;
        }
        if places.is_empty() && service != 0.0 {
            notes.push("Ignored the depot's service time.".into());
        }
        let service = Service::Fixed(if places.is_empty() { 0.0 } else { service });
        let place =
            Place { name: String::new(), position: Some([x, y]), open: Some(open), close: Some(close), service };
        place.validate(&Travel::Euclidean).map_err(|error| error.on_line(line.0))?;
        places.push(place);
        options.admit(places.len()).map_err(|error| error.on_line(line.0))?;
    }
    notes.push(
        "Solomon file: ignored the vehicles, their capacity and the demands. One engineer visits everyone.".into(),
    );
    Ok(Instance::new(name, places, Travel::Euclidean))
}

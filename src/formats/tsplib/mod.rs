//! TSPLIB and VRPLIB: `KEY : value` lines and `…_SECTION`s, in any order.

mod weights;

use super::Options;
use super::remarks::Remarks;
use super::words::{data_lines, lines, node_count, number, row, words};
use crate::Error;
use crate::error::quoted;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::service::Service;
use crate::tsptw::instance::{Finish, Travel};
use std::sync::Arc;

/// Keys and sections together.
const MOST_PARTS: usize = 200;
/// Keys that need no mention when they go unused.
const HARMLESS: [&str; 5] = ["COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "EDGE_WEIGHT_FORMAT", "SCALE"];
/// A name close to one of these is a slip, and ignoring it would change the problem.
const VITAL: [&str; 4] = ["TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "SERVICE_TIME", "DEPOT_SECTION"];
/// An unknown key with one of these in it is likely to matter too.
const TELLING: [&str; 6] = ["WINDOW", "SERVICE", "RELEASE", "DEPOT", "DURATION_SECTION", "FIXED_EDGES"];
/// The sections whose rows begin with a node's number.
const BY_NODE: [&str; 5] =
    ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "DEMAND_SECTION"];

/// A key with its value, or a section with its text.
struct Part<'a> {
    name: String,
    line: usize,
    text: &'a str,
}

struct Parts<'a>(Vec<Part<'a>>);

pub(super) fn looks_like(text: &str) -> bool {
    let is_ours = |line: &str| match keyword(line) {
        (key, value) if key == "DIMENSION" => value.parse::<f64>().is_ok(),
        (key, _) => ["EDGE_WEIGHT_TYPE", "NODE_COORD_SECTION"].contains(&key.as_str()),
    };
    lines(text, 1).take(2000).any(|(_, line)| is_ours(line))
}

/// A line's first word in capitals, and what follows it and its colon.
fn keyword(line: &str) -> (String, &str) {
    let (name, rest) = line.split_at(line.find(|c: char| c == ':' || c.is_whitespace()).unwrap_or(line.len()));
    let rest = rest.trim_start();
    (
        name.chars().take(40).collect::<String>().to_ascii_uppercase(),
        rest.strip_prefix(':').unwrap_or(rest).trim_start(),
    )
}

impl<'a> Parts<'a> {
    fn split(text: &'a str) -> Result<Self, Error> {
        let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
        let (mut parts, mut ended): (Vec<Part>, bool) = (Vec::new(), false);
        for (line, content) in lines(text, 1).filter(|(_, content)| !content.starts_with('#')) {
            let stray = |cause: &str, mend: &str| {
                Err(Error::new(format!("{} {cause}", quoted(content))).on_line(line).mend(mend))
            };
            if ended {
                return stray("comes after EOF", "Remove it, or move EOF to the end.");
            }
            if !content.starts_with(|c: char| c.is_ascii_alphabetic()) {
                match parts.last_mut().filter(|part| part.name.ends_with("_SECTION")) {
                    Some(section) => section.text = &text[offset(section.text)..offset(content) + content.len()],
                    None => {
                        return stray(
                            "is outside any section",
                            "Put a section's name, such as NODE_COORD_SECTION, above it.",
                        );
                    }
                }
                continue;
            }
            let (name, value) = keyword(content);
            ended = name == "EOF";
            if parts.iter().any(|part| part.name == name && name != "COMMENT") {
                return stray("repeats a key", "Give each key once.");
            }
            if parts.len() >= MOST_PARTS && !ended {
                return stray("is one of too many keys", "The limit is 200 keys, comments and sections.");
            }
            if !ended {
                parts.push(Part { name, line, text: value });
            }
        }
        Ok(Self(parts))
    }

    fn take(&mut self, name: &str) -> Option<Part<'a>> {
        self.0.iter().position(|part| part.name == name).map(|index| self.0.remove(index))
    }

    fn need(&mut self, name: &str) -> Result<Part<'a>, Error> {
        self.take(name)
            .ok_or_else(|| Error::new(format!("{name} is missing")).mend("Add it; this kind of TSPLIB file needs it."))
    }

    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|part| part.name == name)
    }

    /// The number that the file's nodes count from.
    fn first_node(&self) -> usize {
        let by_rows =
            self.0.iter().filter(|part| BY_NODE.contains(&part.name.as_str()) || part.name == "DEPOT_SECTION");
        by_rows.map(Part::first_node).min().unwrap_or(1)
    }

    /// Lists what nobody took.
    fn ignored(self, remarks: &mut Remarks) -> Result<(), Error> {
        if let Some(slip) =
            self.0.iter().find(|part| VITAL.iter().any(|vital| strsim::osa_distance(&part.name, vital) <= 2))
        {
            return Err(Error::unknown("key", &slip.name, &VITAL).on_line(slip.line));
        }
        let mut names = Vec::new();
        for part in self.0.iter().filter(|part| !HARMLESS.contains(&part.name.as_str())) {
            let name: String = crate::error::printable(&part.name).collect();
            if TELLING.iter().any(|word| name.contains(word)) {
                let cause = format!("Line {}: {name} was not read, though it may change the problem", part.line);
                remarks.warn(cause, "Give windows in TIME_WINDOW_SECTION, and service times in SERVICE_TIME_SECTION");
            } else {
                names.push(name);
            }
        }
        if !names.is_empty() {
            remarks.note(format!("Ignored {}. One engineer visits everyone.", names.join(", ")));
        }
        Ok(())
    }
}

impl Part<'_> {
    fn word(&self) -> (usize, &str) {
        (self.line, self.text)
    }

    /// A section with one row a node, as (line, numbers) by node. Nodes count from 1, or from 0 if there is a node 0.
    fn by_node<const N: usize>(&self, nodes: usize, columns: [&str; N]) -> Result<Vec<(usize, [f64; N])>, Error> {
        let first = self.first_node();
        let mut rows = vec![None; nodes];
        for line in data_lines(self.text, self.line) {
            let numbers = row(line, columns)?;
            let node = node_index(numbers[0], first, nodes).map_err(|error| error.on_line(line.0))?;
            if rows[node].replace((line.0, numbers)).is_some() {
                return Err(Error::new(format!("node {} is listed twice", numbers[0]))
                    .on_line(line.0)
                    .mend("List each node once."));
            }
        }
        let missing = |node: usize| {
            let error = Error::new(format!("{} has no row for node {}", self.name, node + first)).on_line(self.line);
            error.mend("Add the row, or correct DIMENSION.")
        };
        rows.into_iter().enumerate().map(|(node, row)| row.ok_or_else(|| missing(node))).collect()
    }

    fn first_node(&self) -> usize {
        usize::from(data_lines(self.text, self.line).all(|(_, line)| line.split_whitespace().next() != Some("0")))
    }
}

fn node_index(number: f64, first: usize, nodes: usize) -> Result<usize, Error> {
    if number.fract() == 0.0 && (first as f64..(first + nodes) as f64).contains(&number) {
        return Ok(number as usize - first);
    }
    Err(Error::new(format!("there is no node {number}")).mend(format!("DIMENSION says that there are {nodes}.")))
}

pub(super) fn read(text: &str, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    let mut parts = Parts::split(text)?;
    let first = parts.first_node();
    let dimension = parts.need("DIMENSION")?;
    let nodes = node_count(dimension.word())?;
    options.extent().check_list(nodes - 1).map_err(|error| error.on_line(dimension.line))?;
    let name = parts.take("NAME").map_or("", |name| name.text);
    let mut instance = Instance::new(name, vec![Place::default(); nodes], Travel::Euclidean);
    if let Some(kind) = parts.take("TYPE") {
        read_kind(&kind, &mut instance, remarks)?;
    }
    let scale = parts.take("SCALE").map(|key| weights::scale(&key, remarks)).transpose()?;
    // LKH-3's own files leave the type out where they have a matrix.
    let metric = if parts.has("EDGE_WEIGHT_SECTION") {
        parts.take("EDGE_WEIGHT_TYPE")
    } else {
        Some(parts.need("EDGE_WEIGHT_TYPE")?)
    };
    let metric = metric.filter(|metric| !metric.text.eq_ignore_ascii_case("EXPLICIT"));
    let is_planar = metric.as_ref().is_some_and(|metric| !metric.text.to_ascii_uppercase().ends_with("_3D"));
    if !is_planar {
        options.extent().check_matrix(nodes - 1).map_err(|error| error.on_line(dimension.line))?;
    }
    match &metric {
        Some(_) if is_planar => read_positions(&parts.need("NODE_COORD_SECTION")?, &mut instance)?,
        Some(metric) => {
            let rows = parts.need("NODE_COORD_SECTION")?.by_node(nodes, ["node", "x", "y", "z"])?;
            let points: Vec<[f64; 3]> = rows.into_iter().map(|(_, [_, point @ ..])| point).collect();
            weights::in_space(metric, scale, &points, &mut instance)?;
        }
        None => {
            let times = weights::explicit(
                parts.take("EDGE_WEIGHT_FORMAT").as_ref(),
                &parts.need("EDGE_WEIGHT_SECTION")?,
                nodes,
            )?;
            instance.travel =
                Travel::Matrix(Arc::new(times.into_iter().map(|time| weights::in_steps(time, scale)).collect()));
            if let Some(section) = parts.take("DISPLAY_DATA_SECTION").or_else(|| parts.take("NODE_COORD_SECTION")) {
                read_positions(&section, &mut instance)?;
            }
        }
    }
    read_times(&mut parts, &mut instance)?;
    let depots = parts.take("DEPOT_SECTION").map(|section| read_depots(&section, first, nodes)).transpose()?;
    put_depot_first(&mut instance, &depots.unwrap_or_default(), first, &mut remarks.notes);
    if let Some(metric) = metric.filter(|_| is_planar) {
        options.shorten(&mut instance, remarks);
        weights::in_plane(&metric, scale, options, &mut instance)?;
    }
    parts.ignored(remarks)?;
    Ok(instance)
}

fn read_kind(kind: &Part, instance: &mut Instance, remarks: &mut Remarks) -> Result<(), Error> {
    match keyword(kind.text).0.as_str() {
        "SOP" | "HCP" | "TOUR" => {
            let error = Error::new(format!("TYPE {} is another kind of problem", quoted(kind.text)));
            return Err(error.on_line(kind.line).mend("Give a TSP, ATSP or VRP file."));
        }
        open if open.starts_with("OVRP") => {
            instance.finish = Finish::LastVisit;
            remarks.note("Its routes are open, so the tour ends with the last visit.");
        }
        _ => {}
    }
    Ok(())
}

fn read_positions(section: &Part, instance: &mut Instance) -> Result<(), Error> {
    let rows = section.by_node(instance.places.len(), ["node", "x", "y"])?;
    for (place, (_, [_, x, y])) in instance.places.iter_mut().zip(rows) {
        place.position = Some([x, y]);
    }
    Ok(())
}

fn read_times(parts: &mut Parts, instance: &mut Instance) -> Result<(), Error> {
    let Instance { places, travel, .. } = instance;
    if let Some(section) = parts.take("PICKUP_AND_DELIVERY_SECTION") {
        let rows =
            section.by_node(places.len(), ["node", "demand", "open", "close", "service time", "pickup", "delivery"])?;
        // Problems without windows have zeros there.
        let has_windows = rows.iter().any(|(_, [_, _, _, close, ..])| *close > 0.0);
        for (place, (line, [_, _, open, close, service, ..])) in places.iter_mut().zip(rows) {
            place.open = has_windows.then_some(open);
            place.close = has_windows.then_some(close);
            place.service = Service::Fixed(service);
            place.validate(travel).map_err(|error| error.on_line(line))?;
        }
        parts.0.push(Part { name: "the pickups and deliveries".into(), ..section });
    }
    if let Some(key) = parts.take("SERVICE_TIME") {
        let service = Service::Fixed(number(key.word())?);
        service.validate().map_err(|error| error.on_line(key.line))?;
        places.iter_mut().for_each(|place| place.service = service.clone());
    }
    if let Some(section) = parts.take("SERVICE_TIME_SECTION") {
        for (node, (line, [_, time])) in
            section.by_node(places.len(), ["node", "service time"])?.into_iter().enumerate()
        {
            places[node].service = Service::Fixed(time);
            places[node].validate(travel).map_err(|error| error.on_line(line))?;
        }
    }
    if let Some(section) = parts.take("TIME_WINDOW_SECTION") {
        for (node, (line, [_, open, close])) in
            section.by_node(places.len(), ["node", "open", "close"])?.into_iter().enumerate()
        {
            (places[node].open, places[node].close) = (Some(open), Some(close));
            places[node].validate(travel).map_err(|error| error.on_line(line))?;
        }
    }
    Ok(())
}

fn read_depots(section: &Part, first: usize, nodes: usize) -> Result<Vec<usize>, Error> {
    let listed = words(section.text, section.line).take(nodes).take_while(|(_, word)| *word != "-1");
    listed.map(|word| node_index(number(word)?, first, nodes).map_err(|error| error.on_line(word.0))).collect()
}

fn put_depot_first(instance: &mut Instance, depots: &[usize], first: usize, notes: &mut Vec<String>) {
    let depot = depots.first().copied().unwrap_or(0);
    if depot != 0 || depots.len() > 1 {
        let others = if depots.len() > 1 { " The other depots were left out." } else { "" };
        notes.push(format!(
            "Node {} is the depot; customers are numbered from 1 in the file's order.{others}",
            depot + first
        ));
        let mut is_customer = vec![true; instance.places.len()];
        depots.iter().for_each(|&node| is_customer[node] = false);
        instance.select(
            &[depot].into_iter().chain((0..is_customer.len()).filter(|&node| is_customer[node])).collect::<Vec<_>>(),
        );
    }
    if std::mem::take(&mut instance.places[0].service).mean() > 0.0 {
        notes.push("Service times apply to customers, not to the depot.".into());
    }
}

//! TSPLIB and VRPLIB: `KEY : value` lines and `…_SECTION`s, in any order.

mod parts;
mod weights;

use crate::Error;
use crate::formats::cells::words::{lines, node_count, number, words};
use crate::formats::context::account::Kind;
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::likeness::Judgement;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::service::Service;
use crate::tsptw::instance::{Finish, Travel};
use crate::words::{Phrase, phrase, quoted, sentences};
use parts::{Part, Parts, keyword, node_index};
use std::sync::Arc;

// Not for translation: the columns as the format names them.
const PICKUP_AND_DELIVERY_COLUMNS: [&str; 7] =
    ["node", "demand", "open", "close", "service time", "pickup", "delivery"];
// Not for translation: the columns as the format names them.
const SERVICE_TIME_COLUMNS: [&str; 2] = ["node", "service time"];

pub(crate) fn looks_like(text: &str) -> bool {
    let is_ours = |line: &str| match keyword(line) {
        (key, value) if key == "DIMENSION" => value.parse::<f64>().is_ok(),
        (key, _) => ["EDGE_WEIGHT_TYPE", "NODE_COORD_SECTION"].contains(&key.as_str()),
    };
    lines(text, 1).take(2000).any(|(_, line)| is_ours(line))
}

pub(crate) fn read(text: &str, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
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
    read_times(&mut parts, &mut instance, remarks)?;
    let depots = parts.take("DEPOT_SECTION").map(|section| read_depots(&section, first, nodes)).transpose()?;
    put_depot_first(&mut instance, &depots.unwrap_or_default(), first, remarks);
    if let Some(metric) = metric.filter(|_| is_planar) {
        options.shorten(&mut instance, remarks);
        weights::in_plane(&metric, scale, options, &mut instance)?;
    }
    parts.account(remarks)?;
    Ok(instance)
}

fn read_kind(kind: &Part, instance: &mut Instance, remarks: &mut Remarks) -> Result<(), Error> {
    match keyword(kind.text).0.as_str() {
        "SOP" | "HCP" | "TOUR" => {
            let error = Error::unsupported(phrase!("tsplib-other-problem", type_name = quoted(kind.text)));
            return Err(error.on_line(kind.line).mend(phrase!("tsplib-other-problem-mend")));
        }
        open if open.starts_with("OVRP") => {
            instance.finish = Finish::LastVisit;
            remarks.note(phrase!("tsplib-open-routes"));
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

fn read_times(parts: &mut Parts, instance: &mut Instance, remarks: &mut Remarks) -> Result<(), Error> {
    let Instance { places, travel, .. } = instance;
    if let Some(section) = parts.take("PICKUP_AND_DELIVERY_SECTION") {
        let rows = section.by_node(places.len(), PICKUP_AND_DELIVERY_COLUMNS)?;
        // Problems without windows have zeros there.
        let has_windows = rows.iter().any(|(_, [_, _, _, close, ..])| *close > 0.0);
        for (place, (line, [_, _, open, close, service, ..])) in places.iter_mut().zip(rows) {
            place.open = has_windows.then_some(open);
            place.close = has_windows.then_some(close);
            place.service = Service::Fixed(service);
            place.validate(travel).map_err(|error| error.on_line(line))?;
        }
        remarks.leave_out(Kind::Key, phrase!("tsplib-amounts"), Judgement::Harmless, Phrase::NOTHING);
    }
    if let Some(key) = parts.take("SERVICE_TIME") {
        let service = Service::Fixed(number(key.word())?);
        service.validate().map_err(|error| error.on_line(key.line))?;
        places.iter_mut().for_each(|place| place.service = service.clone());
    }
    if let Some(section) = parts.take("SERVICE_TIME_SECTION") {
        for (node, (line, [_, time])) in section.by_node(places.len(), SERVICE_TIME_COLUMNS)?.into_iter().enumerate() {
            places[node].service = Service::Fixed(time);
            places[node].validate(travel).map_err(|error| error.on_line(line))?;
        }
    }
    if let Some(section) = parts.take("TIME_WINDOW_SECTION") {
        for (node, (line, [_, open, close])) in
            section.by_node(places.len(), ["node", "open", "close"])?.into_iter().enumerate()
        {
            places[node].open = Some(open);
            places[node].close = Some(close);
            places[node].validate(travel).map_err(|error| error.on_line(line))?;
        }
    }
    Ok(())
}

fn read_depots(section: &Part, first: usize, nodes: usize) -> Result<Vec<usize>, Error> {
    let listed = words(section.text, section.line).take(nodes).take_while(|(_, word)| *word != "-1");
    listed.map(|word| node_index(number(word)?, first, nodes).map_err(|error| error.on_line(word.0))).collect()
}

fn put_depot_first(instance: &mut Instance, depots: &[usize], first: usize, remarks: &mut Remarks) {
    let depot = depots.first().copied().unwrap_or(0);
    if depot != 0 || depots.len() > 1 {
        let others = (depots.len() > 1).then_some(phrase!("tsplib-other-depots"));
        remarks.note(sentences([phrase!("tsplib-depot", node = depot + first), others.unwrap_or_default()]));
        let mut is_customer = vec![true; instance.places.len()];
        depots.iter().for_each(|&node| is_customer[node] = false);
        instance.select(
            &[depot].into_iter().chain((0..is_customer.len()).filter(|&node| is_customer[node])).collect::<Vec<_>>(),
        );
    }
    if std::mem::take(&mut instance.places[0].service).mean() > 0.0 {
        remarks.note(phrase!("tsplib-depot-service"));
    }
}

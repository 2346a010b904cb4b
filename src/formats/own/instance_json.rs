//! The instance file. Version 2 adds traffic, another end and missing roads, and version 3 addresses and remarks. Each
//! is written only for a day that needs it.

use super::distribution_json;
use crate::Error;
use crate::any_instance::ProblemKind;
use crate::error::Noun;
use crate::formats::context::extent::Extent;
use crate::formats::json::{Field, number, object};
use crate::text::named;
use crate::words::{Phrase, phrase};

use crate::distribution::Distribution as Service;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::{Finish, NO_ROAD, Travel};
use serde_json::Value;
use std::sync::Arc;

/// Kilometres an hour, when neither the file nor the user says.
pub(crate) const DEFAULT_SPEED: f64 = 40.0;

// Not for translation: it is JSON.
const EXAMPLE_OF_SERVICE: &str = r#"{"type": "fixed", "value": 10}"#;

const FIELDS: [&str; 11] = [
    "version",
    "problem",
    "name",
    "depot",
    "customers",
    "end",
    "travel_times",
    "return_to_depot",
    "speed",
    "clock",
    "traffic",
];

/// The problem that an instance file names. One that names none is of tours.
pub(super) fn problem_of(root: &Field) -> Result<ProblemKind, Error> {
    let Some(problem) = root.get("problem") else { return Ok(ProblemKind::Tours) };
    named(Noun::Problem, problem.text()?).map_err(|error| problem.locate(error))
}

/// For a caller that takes only tours, and was given another problem.
pub(crate) fn not_tours() -> Error {
    let mend = phrase!("portfolio-not-tours-mend", function = Phrase::flag("formats::read_any"));
    Error::unsupported(phrase!("portfolio-not-tours")).mend(mend)
}

pub(crate) fn read(root: &Field) -> Result<Instance, Error> {
    read_to_extent(root, Extent::All)
}

/// If only the first few customers are wanted, the instance may have too many, and the caller must shorten it.
pub(crate) fn read_to_extent(root: &Field, extent: Extent) -> Result<Instance, Error> {
    root.version_up_to(3)?;
    if problem_of(root)? != ProblemKind::Tours {
        return Err(not_tours());
    }
    root.only(&FIELDS)?;
    let (depot, customers) = (root.need("depot")?, root.need("customers")?);
    let check_count = if root.get("travel_times").is_some() { Extent::check_matrix } else { Extent::check_list };
    check_count(extent, customers.items()?.len()).map_err(|error| customers.locate(error))?;
    let on_earth = depot.get("lat").or(depot.get("lon")).is_some();
    let travel = match (root.get("travel_times"), root.number_at("speed")?) {
        (None, speed) if on_earth => Travel::Geographic { speed: speed.unwrap_or(DEFAULT_SPEED) },
        (_, Some(_)) => {
            let error = Error::new(phrase!("instance-file-needless-speed"));
            return Err(root.locate(error.at_name("speed").mend(phrase!("instance-file-needless-speed-mend"))));
        }
        (Some(matrix), None) => {
            read_matrix(&matrix, 1 + customers.items()?.len() + usize::from(root.get("end").is_some()))?
        }
        (None, None) => Travel::Euclidean,
    };
    let axes = if on_earth { ["lon", "lat"] } else { ["x", "y"] };
    depot.only(&["name", "address", "remarks", axes[0], axes[1], "window"])?;
    let mut places = vec![read_place(&depot, axes)?];
    for customer in customers.items()? {
        customer.only(&["name", "address", "remarks", axes[0], axes[1], "window", "service"])?;
        places.push(read_place(&customer, axes)?);
    }
    let finish = match (root.get("end"), root.flag_at("return_to_depot")?) {
        (Some(end), _) => {
            end.only(&["name", "address", "remarks", axes[0], axes[1], "window"])?;
            Finish::Elsewhere(read_place(&end, axes)?)
        }
        (None, Some(false)) => Finish::LastVisit,
        (None, _) => Finish::Depot,
    };
    let instance = Instance {
        finish,
        traffic: root.number_at("traffic")?.unwrap_or(0.0),
        clock: root.flag_at("clock")?.unwrap_or(false),
        ..Instance::new(read_text(root, "name")?, places, travel)
    };
    instance.validate_contents().map(|()| instance)
}

pub(super) fn read_text(owner: &Field, key: &str) -> Result<String, Error> {
    owner.get(key).map_or(Ok(String::new()), |name| name.text().map(String::from))
}

fn read_place(place: &Field, axes: [&str; 2]) -> Result<Place, Error> {
    let position = match place.get(axes[0]).or(place.get(axes[1])) {
        Some(_) => Some([place.need(axes[0])?.number()?, place.need(axes[1])?.number()?]),
        None => None,
    };
    let [open, close] = place.get("window").map_or(Ok([None; 2]), |window| read_window(&window))?;
    let service = place.get("service").map_or(Ok(Service::default()), |service| read_service(&service))?;
    let [name, address, remarks] = ["name", "address", "remarks"].map(|key| read_text(place, key));
    Ok(Place { name: name?, address: address?, remarks: remarks?, position, open, close, service })
}

fn read_window(window: &Field) -> Result<[Option<f64>; 2], Error> {
    if window.value.get(1).is_some_and(Value::is_array) {
        return Err(window.locate(
            Error::unsupported(phrase!("instance-file-several-windows"))
                .mend(phrase!("instance-file-several-windows-mend")),
        ));
    }
    let wrong = || window.unexpected(phrase!("instance-file-give-window"));
    let ends = window.items().map_err(|_| wrong())?.map(|end| (!end.value.is_null()).then(|| end.number()).transpose());
    ends.collect::<Result<Vec<_>, _>>()?.try_into().map_err(|_| wrong())
}

fn read_service(service: &Field) -> Result<Service, Error> {
    if !service.value.is_object() {
        return Err(service.unexpected(phrase!("instance-file-give-service", example = EXAMPLE_OF_SERVICE)));
    }
    distribution_json::read(service, Noun::ServiceType, &[])
}

pub(crate) fn read_matrix(matrix: &Field, places: usize) -> Result<Travel, Error> {
    if matrix.items()?.len() != places {
        return Err(matrix.unexpected(phrase!("instance-file-give-rows", count = places)));
    }
    let mut times = Vec::with_capacity(places * places);
    for (from, row) in matrix.items()?.enumerate() {
        if row.items()?.len() != places {
            return Err(row.unexpected(phrase!("instance-file-give-times", count = places)));
        }
        for (to, time) in row.items()?.enumerate() {
            times.push(match time.value {
                _ if from == to => 0.0,
                Value::Null => NO_ROAD,
                _ => time.number()?,
            });
        }
    }
    Ok(Travel::Matrix(Arc::new(times)))
}

pub(crate) fn write(instance: &Instance) -> Value {
    let (axes, speed, matrix) = match &instance.travel {
        Travel::Euclidean => (["x", "y"], Value::Null, Value::Null),
        Travel::Geographic { speed } => (["lon", "lat"], number(*speed), Value::Null),
        Travel::Matrix(times) => (["x", "y"], Value::Null, times.chunks(instance.nodes()).map(write_times).collect()),
    };
    let name = |name: &str| if name.is_empty() { Value::Null } else { name.into() };
    let optional = |value: Option<f64>| value.map_or(Value::Null, number);
    let place = |place: &Place| {
        object([
            ("name", name(&place.name)),
            ("address", name(&place.address)),
            ("remarks", name(&place.remarks)),
            (axes[0], optional(place.position.map(|position| position[0]))),
            (axes[1], optional(place.position.map(|position| position[1]))),
            (
                "window",
                if place.has_window() {
                    [place.open, place.close].into_iter().map(optional).collect()
                } else {
                    Value::Null
                },
            ),
            (
                "service",
                if place.service == Service::default() {
                    Value::Null
                } else {
                    object(distribution_json::fields(&place.service))
                },
            ),
        ])
    };
    let has_traffic = instance.traffic > 0.0;
    let version = if instance.all_places().any(Place::has_details) {
        3
    } else if has_traffic || instance.end().is_some() || instance.lacks_roads() {
        2
    } else {
        1
    };
    object([
        ("version", version.into()),
        ("name", name(&instance.name)),
        ("clock", instance.clock.then_some(true).into()),
        ("speed", speed),
        ("traffic", optional(has_traffic.then_some(instance.traffic))),
        ("return_to_depot", (instance.finish == Finish::LastVisit).then_some(false).into()),
        ("depot", place(&instance.places[0])),
        ("customers", instance.places[1..].iter().map(place).collect()),
        ("end", instance.end().map(place).into()),
        ("travel_times", matrix),
    ])
}

fn write_times(row: &[f64]) -> Value {
    row.iter().map(|&time| if time == NO_ROAD { Value::Null } else { number(time) }).collect()
}

//! Other tools' JSON: GeoJSON points, VROOM's problems and OSRM's tables. Times are seconds, and pairs have the longitude first.

use super::table;
use crate::Error;
use crate::error::quoted;
use crate::formats::extent::Extent;
use crate::formats::instance_json::{DEFAULT_SPEED, read_matrix};
use crate::formats::json::Field;
use crate::formats::meaning::times::ONE_WINDOW;
use crate::formats::options::Options;
use crate::formats::remarks::Remarks;
use crate::text::counted;
use crate::tsptw::Instance;
use crate::tsptw::Place;
use crate::tsptw::instance::service::Service;
use crate::tsptw::instance::{Finish, Travel};
use serde_json::Value;
use std::sync::Arc;

const SECONDS_IN_DAY: f64 = 86_400.0;
/// How many of the fields that were left out are named in a note.
const MOST_FIELDS_NAMED: usize = 20;
const JOB_FIELDS: [&str; 7] = ["id", "description", "location", "location_index", "service", "setup", "time_windows"];
const VEHICLE_FIELDS: [&str; 8] =
    ["id", "description", "start", "start_index", "end", "end_index", "time_window", "profile"];

/// `None` if the file is none of these.
pub(crate) fn read(file: &Value, options: &Options, remarks: &mut Remarks) -> Option<Result<Instance, Error>> {
    let root = Field::root(file);
    let has = |key| root.get(key).is_some();
    if has("features") {
        Some(read_points(&root, options, remarks))
    } else if has("vehicles") && (has("jobs") || has("shipments")) {
        Some(read_vroom(&root, options.extent(), remarks))
    } else if has("durations") {
        Some(read_osrm(&root, options.extent(), remarks))
    } else if has("code") && !has("customers") {
        let error = Error::new("this seems to be an answer from OSRM or VROOM, but it has no table of durations");
        Some(Err(error.mend("Give the answer of OSRM's table service, or the problem that VROOM was given.")))
    } else {
        None
    }
}

fn pair(field: &Field) -> Result<[f64; 2], Error> {
    field.numbers()?.first_chunk().copied().ok_or_else(|| field.expected("two numbers"))
}

fn as_cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(ends) if ends.len() == 2 => format!("{}-{}", as_cell(&ends[0]), as_cell(&ends[1])),
        other => other.to_string(),
    }
}

/// The points' properties are the columns of a table.
fn read_points(root: &Field, options: &Options, remarks: &mut Remarks) -> Result<Instance, Error> {
    const MOST_COLUMNS: usize = 200;
    let features = root.need("features")?;
    let mut titles = vec!["lon".to_owned(), "lat".to_owned()];
    let mut rows = Vec::new();
    let is_point = |feature: &Field| feature.value["geometry"]["type"] == "Point";
    let mut cells = 0;
    for feature in features.items()?.filter(is_point) {
        let mut row =
            pair(&feature.need("geometry")?.need("coordinates")?)?.map(|degrees| degrees.to_string()).to_vec();
        let properties = feature.value["properties"].as_object().into_iter().flatten();
        for (key, value) in properties.filter(|(key, _)| !table::is_coordinate(key)).take(MOST_COLUMNS) {
            if !titles.contains(key) && titles.len() < MOST_COLUMNS {
                titles.push(key.clone());
            }
            row.resize(titles.len(), String::new());
            if let Some(column) = titles.iter().position(|title| title == key) {
                row[column] = as_cell(value);
            }
        }
        cells += row.len();
        if !options.extent().takes_row(rows.len() + 1, cells, remarks)? {
            break;
        }
        rows.push(row);
    }
    remarks.note("GeoJSON: read as a table, with one line for each point.");
    let others = features.items()?.filter(|feature| !is_point(feature)).count();
    if others > 0 {
        remarks.note(format!("Left out {} of another kind than Point.", counted(others, "feature")));
    }
    table::read_cells(titles, rows, options, remarks).map_err(|error| error.at("the points as a table"))
}

fn in_minutes(matrix: &Field, extent: Extent) -> Result<Travel, Error> {
    let places = matrix.items()?.len();
    extent.check_matrix(places.saturating_sub(1)).map_err(|error| matrix.locate(error))?;
    let mut travel = read_matrix(matrix, places)?;
    if let Travel::Matrix(times) = &mut travel {
        Arc::make_mut(times).iter_mut().for_each(|time| *time /= 60.0);
    }
    Ok(travel)
}

fn read_osrm(root: &Field, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let durations = root.need("durations")?;
    let travel = in_minutes(&durations, extent)?;
    let mut places = vec![Place::default(); durations.items()?.len()];
    if let Some(sources) = root.get("sources") {
        let spots = |key: &str| {
            root.value[key].as_array().map(|all| all.iter().map(|spot| &spot["location"]).collect::<Vec<_>>())
        };
        if spots("destinations").is_some_and(|destinations| Some(destinations) != spots("sources")) {
            return Err(Error::new("the table's sources and destinations differ")
                .mend("Ask OSRM for the table of all places to all."));
        }
        for (place, source) in places.iter_mut().zip(sources.items()?) {
            place.position = Some(pair(&source.need("location")?)?);
            place.name = source.value["name"].as_str().unwrap_or_default().into();
        }
    }
    remarks.note(
        "OSRM table: seconds became minutes, and the first place is the depot. It has no windows or service times.",
    );
    Ok(Instance::new("", places, travel))
}

fn read_vroom(root: &Field, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let vehicles = root.need("vehicles")?;
    let vehicle = vehicles.items()?.next().ok_or_else(|| vehicles.expected("a vehicle"))?;
    if root.value["shipments"].get(0).is_some() {
        remarks.warn(
            "The shipments were left out, since a pickup cannot be tied to its delivery",
            "List their stops as jobs",
        );
    }
    let jobs = root.need("jobs")?;
    extent.check_list(jobs.items()?.len()).map_err(|error| jobs.locate(error))?;
    let mut places = vec![read_stop(&vehicle, "start", vehicle.get("time_window"))?];
    places[0].name.clear();
    for job in jobs.items()? {
        places.push(read_job(&job, remarks)?);
    }
    if ends_elsewhere(&vehicle) {
        let end = read_stop(&vehicle, "end", None)?;
        let close = places[0].close.take();
        places.push(Place { name: String::new(), close, ..end });
    }
    count_from_midnight(&mut places);
    let clock = places.iter().any(Place::has_window);
    let travel = vroom_travel(root, &vehicle, &jobs, extent, remarks)?;

    let mut unused = unused_fields(&vehicle, &jobs)?;
    unused.extend((vehicles.items()?.len() > 1).then(|| "all vehicles but the first".into()));
    let left_out = if unused.is_empty() { String::new() } else { format!(" Left out: {}.", unused.join(", ")) };
    remarks.note(format!("VROOM problem: seconds became minutes, and one engineer visits everyone.{left_out}"));
    let mut instance = Instance { clock, ..Instance::new("", places, travel) };
    if ends_elsewhere(&vehicle) {
        instance.end_at_last_place();
    } else if vehicle.get("end").or(vehicle.get("end_index")).is_none() {
        instance.finish = Finish::LastVisit;
    }
    Ok(instance)
}

/// The fields that were not read, in quotes and each once.
fn unused_fields(vehicle: &Field, jobs: &Field) -> Result<Vec<String>, Error> {
    let of_vehicle = vehicle.keys()?.filter(|key| !VEHICLE_FIELDS.contains(key));
    let of_jobs = jobs.items()?.flat_map(|job| job.keys()).flatten().filter(|key| !JOB_FIELDS.contains(key));
    let mut names = Vec::new();
    for name in of_vehicle.chain(of_jobs).map(quoted) {
        if names.contains(&name) {
            continue;
        }
        if names.len() == MOST_FIELDS_NAMED {
            names.push("further fields".into());
            break;
        }
        names.push(name);
    }
    Ok(names)
}

fn read_stop(owner: &Field, position_key: &str, window: Option<Field>) -> Result<Place, Error> {
    let window = window.map(|window| pair(&window)).transpose()?;
    Ok(Place {
        name: owner.get("description").or(owner.get("id")).map(|name| as_cell(name.value)).unwrap_or_default(),
        position: owner.get(position_key).map(|position| pair(&position)).transpose()?,
        open: window.map(|[open, _]| open / 60.0),
        close: window.map(|[_, close]| close / 60.0),
        service: Service::default(),
    })
}

fn read_job(job: &Field, remarks: &mut Remarks) -> Result<Place, Error> {
    let list = job.get("time_windows");
    let windows: Vec<Field> = list.as_ref().map(Field::items).transpose()?.into_iter().flatten().collect();
    let mut place = read_stop(job, "location", windows.first().copied())?;
    if windows.len() > 1 {
        let cause =
            format!("Job {} has several windows and only the first was read, since {ONE_WINDOW}", quoted(&place.name));
        remarks.warn(cause, "Keep the one that you mean");
    }
    let seconds = job.number_at("service")?.unwrap_or(0.0) + job.number_at("setup")?.unwrap_or(0.0);
    place.service = Service::Fixed(seconds / 60.0);
    Ok(place)
}

/// VROOM's times may be timestamps. Those become times of day in UTC, and the day starts at its earliest opening.
fn count_from_midnight(places: &mut [Place]) {
    const MINUTES_IN_DAY: f64 = SECONDS_IN_DAY / 60.0;
    let Some(earliest) = places.iter().filter_map(|place| place.open).reduce(f64::min) else { return };
    let midnight = (earliest / MINUTES_IN_DAY).floor() * MINUTES_IN_DAY;
    places[0].open.get_or_insert(earliest);
    for time in places.iter_mut().flat_map(|place| [&mut place.open, &mut place.close]).flatten() {
        *time -= midnight;
    }
}

/// Whether the vehicle has an end, and that is not its start.
fn ends_elsewhere(vehicle: &Field) -> bool {
    let [start, end] =
        [["start_index", "start"], ["end_index", "end"]].map(|keys| keys.map(|key| vehicle.value.get(key)));
    start.iter().zip(&end).any(|(start, end)| start.is_some() && end.is_some() && start != end)
}

fn vroom_travel(
    root: &Field,
    vehicle: &Field,
    jobs: &Field,
    extent: Extent,
    remarks: &mut Remarks,
) -> Result<Travel, Error> {
    let profile = vehicle.value["profile"].as_str().unwrap_or("car");
    let matrices = root.get("matrices");
    let of_profile = matrices.as_ref().map(|all| all.need(profile)).transpose()?;
    let Some(matrix) = of_profile.as_ref().map(|own| own.need("durations")).transpose()?.or(root.get("matrix")) else {
        vehicle.need("start")?;
        remarks.note("It has no matrix, so travel is as the crow flies, at 40 km/h unless you give a speed.");
        return Ok(Travel::Geographic { speed: DEFAULT_SPEED });
    };
    extent.check_matrix(jobs.items()?.len()).map_err(|error| jobs.locate(error))?;
    let size = matrix.items()?.len();
    let row_of = |owner: &Field, key: &str| {
        let index = owner.need(key)?;
        index
            .value
            .as_u64()
            .map(|row| row as usize)
            .filter(|&row| row < size)
            .ok_or_else(|| index.expected("a row of the matrix"))
    };
    let job_rows = jobs.items()?.map(|job| row_of(&job, "location_index"));
    let end_row = ends_elsewhere(vehicle).then(|| row_of(vehicle, "end_index"));
    let rows =
        [row_of(vehicle, "start_index")].into_iter().chain(job_rows).chain(end_row).collect::<Result<Vec<_>, _>>()?;
    // The jobs may need only some of the matrix, which may then be larger than an instance.
    let times = in_minutes(&matrix, Extent::FirstFew)?;
    let mut all = Instance::new("", vec![Place::default(); size], times);
    all.select(&rows);
    Ok(all.travel)
}

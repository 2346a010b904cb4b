//! A problem for VROOM: its jobs, and its first vehicle.

use super::departure::usual_departure;
use super::foreign_json::{Keys, as_cell, in_minutes, pair};
use crate::Error;
use crate::formats::context::account::Kind;
use crate::formats::context::extent::Extent;
use crate::formats::context::remarks::Remarks;
use crate::formats::json::Field;
use crate::formats::meaning::likeness::Judgement;
use crate::words::{Phrase, phrase, quoted};

use crate::formats::meaning::units::MINUTES_IN_DAY;
use crate::formats::own::instance_json::DEFAULT_SPEED;
use crate::text::clock_time;
use crate::tsptw::instance::service::Service;
use crate::tsptw::instance::{Finish, Travel};
use crate::tsptw::{Instance, Place};
use std::collections::BTreeSet;
use std::sync::Arc;

const ROOT_KEYS: Keys = Keys { path: "", used: &["jobs", "vehicles", "matrices", "matrix"], harmless: &["options"] };
const VEHICLE_KEYS: Keys = Keys {
    path: "vehicles[0].",
    used: &[
        "id",
        "description",
        "start",
        "start_index",
        "end",
        "end_index",
        "time_window",
        "profile",
        "type",
        "speed_factor",
    ],
    harmless: &["capacity", "skills", "costs", "max_tasks", "max_distance"],
};
const JOB_KEYS: Keys = Keys {
    path: "jobs[].",
    used: &[
        "id",
        "description",
        "location",
        "location_index",
        "service",
        "setup",
        "service_per_type",
        "setup_per_type",
        "time_windows",
    ],
    harmless: &["amount", "delivery", "pickup", "skills", "priority"],
};
/// In minutes. A later time is a timestamp, and VROOM's latest of all stands for no end.
const EARLIEST_TIMESTAMP: f64 = 1e8 / 60.0;
const NEVER: f64 = u32::MAX as f64 / 60.0;

pub(crate) fn looks_like(root: &Field) -> bool {
    root.get("vehicles").is_some() && root.get("jobs").or(root.get("shipments")).is_some()
}

/// Where a stop is: the keys of its coordinates and of its row in the matrix, in the object that has them.
#[derive(Clone, Copy)]
struct Location<'a> {
    owner: Field<'a>,
    keys: [&'static str; 2],
}

impl Location<'_> {
    fn is_given(&self) -> bool {
        self.keys.iter().any(|key| self.owner.get(key).is_some())
    }

    /// The same for two stops at one place.
    fn identity(&self, has_matrix: bool) -> String {
        self.owner.value[self.keys[usize::from(has_matrix)]].to_string()
    }

    fn place(&self) -> Result<Place, Error> {
        let position = self.owner.get(self.keys[0]).map(|position| pair(&position)).transpose()?;
        Ok(Place { position, ..Place::default() })
    }

    fn row(&self, size: usize) -> Result<usize, Error> {
        let index = self.owner.need(self.keys[1])?;
        let row = index.value.as_f64().filter(|row| row.fract() == 0.0 && (0.0..size as f64).contains(row));
        row.map(|row| row as usize).ok_or_else(|| index.unexpected(phrase!("vroom-give-row")))
    }
}

pub(crate) fn read(root: &Field, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let vehicles = root.need("vehicles")?;
    let vehicle = vehicles.items()?.next().ok_or_else(|| vehicles.unexpected(phrase!("vroom-give-vehicle")))?;
    let jobs = root.need("jobs")?;
    extent.check_list(jobs.items()?.len()).map_err(|error| jobs.locate(error))?;
    let has_matrix = root.get("matrices").or(root.get("matrix")).is_some();
    let start = Location { owner: vehicle, keys: ["start", "start_index"] };
    let end = Location { owner: vehicle, keys: ["end", "end_index"] };
    let ends_elsewhere = end.is_given() && start.identity(has_matrix) != end.identity(has_matrix);

    let mut sites = vec![if start.is_given() { start } else { end }];
    sites.extend(jobs.items()?.map(|owner| Location { owner, keys: ["location", "location_index"] }));
    sites.extend(ends_elsewhere.then_some(end));
    let mut places = sites.iter().map(Location::place).collect::<Result<Vec<_>, _>>()?;
    set_window(&mut places[0], vehicle.get("time_window"))?;
    let mut visited: BTreeSet<String> = start.is_given().then(|| start.identity(has_matrix)).into_iter().collect();
    for (place, site) in places[1..=jobs.items()?.len()].iter_mut().zip(&sites[1..]) {
        let is_new_place = visited.insert(site.identity(has_matrix));
        read_job(place, &site.owner, vehicle.value["type"].as_str(), is_new_place, remarks)?;
    }
    let travel = read_travel(root, &vehicle, &sites, extent, remarks)?;
    let mut instance = Instance { clock: places.iter().any(Place::has_window), ..Instance::new("", places, travel) };
    if !start.is_given() {
        start_at_first_job(&mut instance, extent, remarks)?;
    }
    if ends_elsewhere {
        instance.places.last_mut().expect("the end was added").close = instance.places[0].close.take();
        instance.end_at_last_place();
    } else if !end.is_given() {
        instance.finish = Finish::LastVisit;
    }
    set_clock(&mut instance, remarks);
    account(root, &vehicle, &jobs, remarks)?;
    Ok(instance)
}

fn account(root: &Field, vehicle: &Field, jobs: &Field, remarks: &mut Remarks) -> Result<(), Error> {
    remarks.note(phrase!("vroom-read"));
    remarks.origin.counts_minutes = true;
    ROOT_KEYS.account_for([root.value], phrase!("vroom-unread-key-mend"), remarks);
    VEHICLE_KEYS.account_for([vehicle.value], phrase!("vroom-unread-vehicle-key-mend"), remarks);
    JOB_KEYS.account_for(jobs.items()?.map(|job| job.value), phrase!("vroom-unread-job-key-mend"), remarks);
    if root.value["vehicles"].get(1).is_some() {
        remarks.leave_out(Kind::Key, phrase!("vroom-other-vehicles"), Judgement::Harmless, Phrase::NOTHING);
    }
    Ok(())
}

fn set_window(place: &mut Place, window: Option<Field>) -> Result<(), Error> {
    if let Some([open, close]) = window.map(|window| pair(&window)).transpose()? {
        place.open = Some(open / 60.0);
        place.close = Some(close / 60.0).filter(|&close| close < NEVER);
    }
    Ok(())
}

/// The seconds under `key`, unless the job has others for this type of vehicle.
fn seconds(job: &Field, key: &str, vehicle_type: Option<&str>) -> Result<f64, Error> {
    let key_by_type = format!("{key}_per_type");
    let by_type = job.get(&key_by_type).zip(vehicle_type).map(|(all, own)| all.number_at(own)).transpose()?;
    Ok(by_type.flatten().or(job.number_at(key)?).unwrap_or(0.0))
}

/// VROOM spends a job's setup time only on coming from another place. A visit here cannot depend on the one before, so
/// the jobs at one place are taken to be done together.
fn read_job(
    place: &mut Place,
    job: &Field,
    vehicle_type: Option<&str>,
    is_new_place: bool,
    remarks: &mut Remarks,
) -> Result<(), Error> {
    place.name = job.get("description").or(job.get("id")).map(|name| as_cell(name.value)).unwrap_or_default();
    let list = job.get("time_windows");
    let windows: Vec<Field> = list.as_ref().map(Field::items).transpose()?.into_iter().flatten().collect();
    set_window(place, windows.first().copied())?;
    let name = quoted(&place.name);
    if windows.len() > 1 {
        let cause = phrase!("vroom-several-windows", name = name);
        remarks.warn(cause, phrase!("vroom-several-windows-mend"));
    }
    let setup = seconds(job, "setup", vehicle_type)?;
    if setup > 0.0 && !is_new_place {
        let cause = phrase!("vroom-shared-place", name = name);
        remarks.warn(cause, phrase!("vroom-shared-place-mend"));
    }
    let spent = seconds(job, "service", vehicle_type)? + if is_new_place { setup } else { 0.0 };
    place.service = Service::Fixed(spent / 60.0);
    Ok(())
}

fn read_travel(
    root: &Field,
    vehicle: &Field,
    sites: &[Location],
    extent: Extent,
    remarks: &mut Remarks,
) -> Result<Travel, Error> {
    let factor = match vehicle.get("speed_factor") {
        Some(field) => Some(field.number()?)
            .filter(|&factor| factor > 0.0)
            .ok_or_else(|| field.unexpected(phrase!("vroom-give-positive")))?,
        None => 1.0,
    };
    let profile = vehicle.value["profile"].as_str().unwrap_or("car");
    let matrices = root.get("matrices");
    let of_profile = matrices.as_ref().map(|all| all.need(profile)).transpose()?;
    let Some(matrix) = of_profile.as_ref().map(|own| own.need("durations")).transpose()?.or(root.get("matrix")) else {
        sites.iter().try_for_each(|site| site.owner.need(site.keys[0]).map(drop))?;
        let speed = factor * DEFAULT_SPEED;
        remarks.note(phrase!("vroom-no-matrix", speed = speed));
        return Ok(Travel::Geographic { speed });
    };
    extent.check_matrix(sites.len().saturating_sub(2).max(1)).map_err(|error| error.at_name("jobs"))?;
    let size = matrix.items()?.len();
    let rows = sites.iter().map(|site| site.row(size)).collect::<Result<Vec<_>, _>>()?;
    // The jobs may need only some of the matrix, which may then be larger than an instance.
    let mut all = Instance::new("", vec![Place::default(); size], in_minutes(&matrix, Extent::FirstFew)?);
    all.select(&rows);
    if let Travel::Matrix(times) = &mut all.travel {
        Arc::make_mut(times).iter_mut().for_each(|time| *time /= factor);
    }
    Ok(all.travel)
}

/// A vehicle without a start begins at whichever job comes first, so the drive there takes no time.
fn start_at_first_job(instance: &mut Instance, extent: Extent, remarks: &mut Remarks) -> Result<(), Error> {
    let nodes = instance.nodes();
    extent.check_matrix(nodes.saturating_sub(2).max(1)).map_err(|error| error.at_name("jobs"))?;
    let time = |leg: usize| if leg < nodes { 0.0 } else { instance.distance(leg / nodes, leg % nodes) };
    instance.travel = Travel::Matrix(Arc::new((0..nodes * nodes).map(time).collect()));
    remarks.note(phrase!("vroom-no-start"));
    Ok(())
}

/// Timestamps become times of day in UTC. A vehicle without hours of its own sets out in time for the first window.
fn set_clock(instance: &mut Instance, remarks: &mut Remarks) {
    let has_timestamps = instance.places.iter().any(|place| place.open >= Some(EARLIEST_TIMESTAMP));
    if has_timestamps {
        remarks.note(phrase!("vroom-timestamps"));
        // Beside timestamps, an opening at 0 is in 1970, and means none.
        for place in &mut instance.places {
            place.open.take_if(|open| *open < EARLIEST_TIMESTAMP);
        }
    }
    let lacks_hours = instance.places[0].open.is_none();
    let Some(departure) = instance.places[0].open.or_else(|| usual_departure(instance)) else { return };
    let midnight = (departure / MINUTES_IN_DAY).floor() * MINUTES_IN_DAY;
    instance.places[0].open = Some(departure);
    for node in 0..instance.nodes() {
        let Some(place) = instance.place_mut(node) else { continue };
        place.open.iter_mut().chain(&mut place.close).for_each(|time| *time -= midnight);
    }
    if lacks_hours {
        remarks.note(phrase!("vroom-no-hours", time = clock_time(departure - midnight)));
    }
}

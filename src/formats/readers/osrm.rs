//! The answer of OSRM's table service.

use super::foreign_json::{Keys, in_minutes, pair};
use crate::Error;
use crate::formats::context::extent::Extent;
use crate::formats::context::remarks::Remarks;
use crate::formats::json::Field;
use crate::text::{counted, short};
use crate::tsptw::{Instance, Place};

const KEYS: Keys = Keys {
    path: "",
    used: &["code", "durations", "sources", "destinations", "fallback_speed_cells"],
    harmless: &["distances", "data_version", "message", "metadata"],
};
/// OSRM moves each place to the nearest road. A move of more metres than this means that its map lacks the place.
const FURTHEST_SNAP: f64 = 1000.0;

pub(crate) fn looks_like(root: &Field) -> bool {
    let has = |key| root.get(key).is_some();
    has("durations") || (has("code") && !has("customers"))
}

pub(crate) fn read(root: &Field, extent: Extent, remarks: &mut Remarks) -> Result<Instance, Error> {
    let Some(durations) = root.get("durations") else {
        let error = Error::missing("this seems to be an answer from OSRM or VROOM, but it has no table of durations");
        return Err(error.mend("Give the answer of OSRM's table service, or the problem that VROOM was given."));
    };
    check_all_to_all(root, &durations)?;
    let travel = in_minutes(&durations, extent)?;
    let mut places = vec![Place::default(); durations.items()?.len()];
    if let Some(sources) = root.get("sources") {
        for (index, (place, source)) in places.iter_mut().zip(sources.items()?).enumerate() {
            place.position = Some(pair(&source.need("location")?)?);
            place.name = source.value["name"].as_str().unwrap_or_default().into();
            if let Some(metres) = source.number_at("distance")?.filter(|&metres| metres > FURTHEST_SNAP) {
                let cause = format!("OSRM moved sources[{index}] by {} km to reach a road", short(metres / 1000.0, 1));
                remarks.warn(cause, "Check that its longitude came first, and that OSRM's map covers it");
            }
        }
    }
    if let Some(guessed) = root.value["fallback_speed_cells"].as_array().filter(|cells| !cells.is_empty()) {
        let cause = format!("OSRM found no route for {}, and guessed as the crow flies", counted(guessed.len(), "leg"));
        remarks.warn(cause, "Check the places in fallback_speed_cells");
    }
    KEYS.account_for([root.value], "Remove it, or give the day as a table", remarks);
    remarks.note(
        "OSRM table: seconds became minutes, and the first place is the depot. It has no windows or service times.",
    );
    remarks.origin.counts_minutes = true;
    Ok(Instance::new("", places, travel))
}

fn check_all_to_all(root: &Field, durations: &Field) -> Result<(), Error> {
    let spots = |key: &str| Some(root.value[key].as_array()?.iter().map(|spot| &spot["location"]).collect::<Vec<_>>());
    let have_other_ends = spots("sources").zip(spots("destinations")).is_some_and(|(from, to)| from != to);
    let is_oblong =
        durations.value[0].as_array().is_some_and(|row| Some(row.len()) != durations.value.as_array().map(Vec::len));
    if have_other_ends || is_oblong {
        let error =
            Error::new("the table's sources and destinations differ, but it must go from every place to every place");
        return Err(error.mend("Ask OSRM for the table without sources and destinations."));
    }
    Ok(())
}

//! The answer of OSRM's table service.

use super::foreign_json::{Keys, in_minutes, pair};
use crate::Error;
use crate::formats::context::extent::Extent;
use crate::formats::context::remarks::Remarks;
use crate::formats::json::Field;
use crate::tsptw::{Instance, Place};
use crate::words::numbers::short;
use crate::words::phrase;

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
        let error = Error::missing(phrase!("osrm-no-durations"));
        return Err(error.mend(phrase!("osrm-no-durations-mend")));
    };
    check_all_to_all(root, &durations)?;
    let travel = in_minutes(&durations, extent)?;
    let mut places = vec![Place::default(); durations.items()?.len()];
    if let Some(sources) = root.get("sources") {
        for (index, (place, source)) in places.iter_mut().zip(sources.items()?).enumerate() {
            place.position = Some(pair(&source.need("location")?)?);
            place.name = source.value["name"].as_str().unwrap_or_default().into();
            if let Some(metres) = source.number_at("distance")?.filter(|&metres| metres > FURTHEST_SNAP) {
                let cause = phrase!("osrm-moved", index = index.to_string(), distance = short(metres / 1000.0, 1));
                remarks.warn(cause, phrase!("osrm-moved-mend"));
            }
        }
    }
    if let Some(guessed) = root.value["fallback_speed_cells"].as_array().filter(|cells| !cells.is_empty()) {
        let cause = phrase!("osrm-guessed", count = guessed.len());
        remarks.warn(cause, phrase!("osrm-guessed-mend"));
    }
    KEYS.account_for([root.value], phrase!("osrm-unread-key-mend"), remarks);
    remarks.note(phrase!("osrm-read"));
    remarks.origin.counts_minutes = true;
    Ok(Instance::new("", places, travel))
}

fn check_all_to_all(root: &Field, durations: &Field) -> Result<(), Error> {
    let spots = |key: &str| Some(root.value[key].as_array()?.iter().map(|spot| &spot["location"]).collect::<Vec<_>>());
    let have_other_ends = spots("sources").zip(spots("destinations")).is_some_and(|(from, to)| from != to);
    let is_oblong =
        durations.value[0].as_array().is_some_and(|row| Some(row.len()) != durations.value.as_array().map(Vec::len));
    if have_other_ends || is_oblong {
        let error = Error::new(phrase!("osrm-not-square"));
        return Err(error.mend(phrase!("osrm-not-square-mend")));
    }
    Ok(())
}

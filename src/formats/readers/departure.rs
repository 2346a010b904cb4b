//! When a day begins whose file does not say.

use crate::tsptw::Instance;
use crate::tsptw::instance::NO_ROAD;

/// At the earliest opening; or sooner, if a window could not even be reached from then. `None` if nothing opens.
pub(crate) fn usual_departure(instance: &Instance) -> Option<f64> {
    let earliest = instance.places.iter().filter_map(|place| place.open).reduce(f64::min)?;
    let in_time_for = |customer: usize| {
        let place = &instance.places[customer];
        let drive = Some(instance.distance(0, customer)).filter(|&drive| drive != NO_ROAD)?;
        let is_out_of_reach = earliest + drive > place.close? && place.close? >= earliest;
        is_out_of_reach.then(|| (place.open.or(place.close).unwrap_or(earliest) - drive).floor())
    };
    let sooner = (1..=instance.customers()).filter_map(in_time_for).fold(earliest, f64::min);
    // A start on the day before would rather be a fault in the travel times, which the checks then find.
    Some(if sooner < 0.0 { earliest } else { sooner })
}

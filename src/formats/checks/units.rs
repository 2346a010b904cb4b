//! Whether windows and visits can be the minutes that they were taken for.

use super::day::CheckedDay;
use crate::formats::context::remarks::{Origin, Remarks};
use crate::formats::meaning::numbers::median;
use crate::formats::meaning::units::{MINUTES_IN_DAY, TimeUnit};
use crate::mend::Mend;
use crate::remedy::Remedy;
use crate::words::numbers::minutes;
use crate::words::phrase;

/// A day in hours ends by this number, one in seconds after that, and timestamps are later still.
const LATEST_HOUR: f64 = 30.0;
const EARLIEST_IN_SECONDS: f64 = 10_000.0;
const EARLIEST_TIMESTAMP: f64 = 1e8;
/// In minutes: a usual visit that is longer is probably in seconds, and one that is shorter in hours or days.
const LONGEST_USUAL_VISIT: f64 = 300.0;
const SHORTEST_USUAL_VISIT: f64 = 0.9;
/// Visits in quarters that never pass this number are probably in hours.
const MOST_HOURS: f64 = 4.0;

/// Returns whether it has warned.
pub(super) fn check_windows(day: &CheckedDay, remarks: &mut Remarks) -> bool {
    let CheckedDay { instance, origin: Origin { lines, unsaid, .. } } = day;
    if !unsaid.unit_of_windows {
        return false;
    }
    let of_places = instance.places.iter().zip(lines);
    let ends: Vec<(f64, usize)> = of_places
        .flat_map(|(place, &line)| place.open.into_iter().chain(place.close).map(move |end| (end, line)))
        .collect();
    let Some(&(latest, line)) = ends.iter().max_by(|a, b| a.0.total_cmp(&b.0)) else { return false };
    let all = |is_so: &dyn Fn(f64) -> bool| ends.iter().all(|(end, _)| is_so(*end));
    let work: f64 = instance.places.iter().map(|place| place.service.mean()).sum();
    let is_too_short = latest > 0.0
        && (day.is_real() || (work > 2.0 * latest && all(&|end| (4.0 * end).fract() == 0.0 || latest <= 1.0)));
    let is_on_the_quarter =
        all(&|end| [0.0, 15.0, 30.0, 45.0].contains(&(end % 100.0)) && (end == 0.0 || end >= 500.0));
    let is_odd_in_minutes = is_on_the_quarter && !all(&|end| end % 15.0 == 0.0 && end <= MINUTES_IN_DAY);
    let could_be_hhmm = latest <= 2400.0 && all(&|end| end.fract() == 0.0 && (0.0..60.0).contains(&(end % 100.0)));
    // A clock time or a timestamp is quoted as it was written, with no marks between thousands.
    let digits = latest.to_string();
    let (unit, cause) =
        if could_be_hhmm && (unsaid.has_leading_zero || (is_odd_in_minutes && (day.is_real() || ends.len() > 3))) {
            (TimeUnit::Hhmm, phrase!("check-windows-like-hhmm", line = line, latest = digits))
        } else if is_too_short && latest <= 1.5 {
            (TimeUnit::Days, phrase!("check-windows-like-days", line = line, latest = latest))
        } else if is_too_short && latest <= LATEST_HOUR && unsaid.has_minutes_after_point {
            (TimeUnit::Hhmm, phrase!("check-windows-like-pointed-times", line = line, latest = digits))
        } else if is_too_short && latest <= LATEST_HOUR {
            (TimeUnit::Hours, phrase!("check-windows-like-hours", line = line, latest = latest))
        } else if latest >= EARLIEST_TIMESTAMP && all(&|end| end >= EARLIEST_TIMESTAMP) {
            remarks.warn(
                phrase!("check-windows-like-timestamps", line = line, latest = digits),
                phrase!("check-windows-like-timestamps-mend"),
            );
            return true;
        } else if (EARLIEST_IN_SECONDS..=120.0 * MINUTES_IN_DAY).contains(&latest)
            && (day.is_real() || all(&|end| end % 300.0 == 0.0))
        {
            (TimeUnit::Seconds, phrase!("check-windows-like-seconds", line = line, latest = latest))
        } else {
            return false;
        };
    remarks.warn(cause, Remedy::TimeUnit(unit));
    true
}

pub(super) fn check_service(day: &CheckedDay, remarks: &mut Remarks) {
    if day.is_real() && !check_bare_service(day, remarks) {
        check_longest_visits(day, remarks);
    }
}

/// Returns whether it has warned.
fn check_bare_service(day: &CheckedDay, remarks: &mut Remarks) -> bool {
    let CheckedDay { instance, origin: Origin { lines, unsaid, .. } } = day;
    let all = instance.places.iter().zip(lines).map(|(place, &line)| (place.service.mean(), line));
    let (visits, lines): (Vec<f64>, Vec<usize>) =
        all.filter(|(mean, line)| *mean > 0.0 && unsaid.unit_of_service.contains(line)).unzip();
    let Some(line) = lines.first() else { return false };
    let usual = median(&visits);
    let are_like_hours = visits.iter().all(|visit| *visit <= MOST_HOURS && (4.0 * visit).fract() == 0.0)
        && visits.iter().any(|visit| visit.fract() != 0.0);
    let in_title = || phrase!("check-service-unit-mend").into();
    let mend: Mend = if usual >= LONGEST_USUAL_VISIT {
        Remedy::TimeUnit(TimeUnit::Seconds).into()
    } else if are_like_hours {
        unsaid.service_column.map_or_else(in_title, |column| Remedy::ServiceInHours(column).into())
    } else if usual < SHORTEST_USUAL_VISIT {
        in_title()
    } else {
        return false;
    };
    let cause = phrase!("check-service-unit", line = line, minutes = minutes(usual));
    remarks.warn(cause, mend);
    true
}

fn check_longest_visits(day: &CheckedDay, remarks: &mut Remarks) {
    let length = |customer: usize| day.instance.places[customer].service.mean();
    let too_long: Vec<usize> = day.customers().filter(|&customer| length(customer) > day.length()).collect();
    let Some(&first) = too_long.first() else { return };
    let hours = minutes(length(first) / 60.0);
    let cause = phrase!("check-visit-too-long", places = day.name(&too_long), hours = hours);
    remarks.warn(cause, phrase!("check-visit-too-long-mend"));
}

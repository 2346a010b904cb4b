//! Judging a table's day as a planner would, and warning where it cannot be what was meant.

use crate::formats::meaning::units::{MINUTES_IN_DAY, TimeUnit};
use crate::formats::remarks::{Remarks, Remedy, Unsaid, listed};
use crate::pareto::{bounds, sorted};
use crate::text::{capitalised, minutes, short};
use crate::tsptw::Instance;
use crate::tsptw::instance::{Travel, great_circle_km};

/// A stop is astray if it is this many kilometres from the middle of the others, and this many times as far as is usual.
const ASTRAY_KM: f64 = 1000.0;
const ASTRAY_FACTOR: f64 = 10.0;
/// Degrees under x and y lie within a span of this many, and well away from 0, where abstract squares are.
const SPAN_OF_DEGREES: f64 = 2.0;
const LEAST_DEGREES: f64 = 5.0;
/// A day in hours ends by this number, one in seconds after that, and timestamps are later still.
const LATEST_HOUR: f64 = 30.0;
const EARLIEST_IN_SECONDS: f64 = 10_000.0;
const EARLIEST_TIMESTAMP: f64 = 1e8;
/// In minutes: a usual visit that is longer is probably in seconds, and one that is shorter in hours or days.
const LONGEST_USUAL_VISIT: f64 = 300.0;
const SHORTEST_USUAL_VISIT: f64 = 0.9;

fn median(values: &[f64]) -> f64 {
    sorted(values).get(values.len() / 2).copied().unwrap_or_default()
}

/// `lines` has each place's line.
pub(crate) fn judge(instance: &Instance, lines: &[usize], unsaid: &Unsaid, remarks: &mut Remarks) {
    let points: Vec<[f64; 2]> = instance.places.iter().filter_map(|place| place.position).collect();
    match instance.travel {
        Travel::Geographic { .. } => judge_degrees(&points, lines, remarks),
        Travel::Euclidean => judge_plane(&points, lines, remarks),
        Travel::Matrix(_) => {}
    }
    let has_wrong_unit = unsaid.unit_of_windows && judge_windows(instance, lines, unsaid, remarks);
    if has_wrong_unit {
        return;
    }
    if unsaid.unit_of_service && is_real(instance) {
        judge_service(instance, lines, remarks);
    }
    let missed = (1..lines.len()).filter(|&place| instance.window(place)[1] < 0.0).map(|place| lines[place]);
    let missed: Vec<usize> = missed.collect();
    if instance.clock && !missed.is_empty() {
        let cause = format!("{}: the window closes before the engineer sets out", capitalised(&listed(&missed)));
        remarks.warn(cause, "Write an afternoon like 14:00, or open the depot earlier");
    }
    if is_real(instance) {
        judge_depot(instance, lines, remarks);
    }
}

/// In a list of visits alone, the first is taken for the depot, and its appointment for the working day.
fn judge_depot(instance: &Instance, lines: &[usize], remarks: &mut Remarks) {
    let Some(closing) = instance.places[0].close else { return };
    let opens_later = |place: &usize| instance.places[*place].open.is_some_and(|open| open > closing);
    let later: Vec<usize> = (1..lines.len()).filter(opens_later).map(|place| lines[place]).collect();
    if !later.is_empty() {
        let cause = format!("Line {}: the depot closes before the window opens on {}", lines[0], listed(&later));
        remarks.warn(cause, "Close it later, or if that row is a customer, add one named \"depot\"");
    }
}

/// Whether its times are known to be minutes, and not some abstract unit.
fn is_real(instance: &Instance) -> bool {
    instance.clock || matches!(instance.travel, Travel::Geographic { .. })
}

fn judge_degrees(points: &[[f64; 2]], lines: &[usize], remarks: &mut Remarks) {
    let located: Vec<[f64; 2]> = points.iter().copied().filter(|point| *point != [0.0; 2]).collect();
    let middle = [0, 1].map(|axis| median(&located.iter().map(|point| point[axis]).collect::<Vec<_>>()));
    let usual = median(&located.iter().map(|&point| great_circle_km(point, middle)).collect::<Vec<_>>());
    let is_astray = |point: [f64; 2]| great_circle_km(point, middle) > ASTRAY_KM.max(ASTRAY_FACTOR * usual);
    let mut zero = Vec::new();
    let mut swapped = Vec::new();
    let mut far = Vec::new();
    for (&[lon, lat], &line) in points.iter().zip(lines).filter(|(point, _)| is_astray(**point)) {
        match [lon, lat] {
            [0.0, 0.0] => zero.push(line),
            _ if !is_astray([lat, lon]) => swapped.push(line),
            _ => far.push(line),
        }
    }
    let kinds = [
        (zero, "the coordinates are 0, 0, which is in the Atlantic", "Look the address up again, or delete the row"),
        (swapped, "latitude and longitude seem to be swapped", "Swap them"),
        (far, "the stop is over 1,000 km from the rest", "Check its coordinates and their signs"),
    ];
    for (lines, cause, mend) in kinds.into_iter().filter(|(lines, ..)| !lines.is_empty()) {
        remarks.warn(format!("{}: {cause}", capitalised(&listed(&lines))), mend);
    }
}

fn judge_plane(points: &[[f64; 2]], lines: &[usize], remarks: &mut Remarks) {
    let (low, high) = bounds(points);
    let span = (high[0] - low[0]).max(high[1] - low[1]);
    let sizes = [0, 1].map(|axis| low[axis].abs().max(high[axis].abs()));
    let is_on_earth = sizes[0].max(sizes[1]) <= 180.0 && sizes[0].min(sizes[1]) <= 90.0;
    let has_hundredths = points.iter().flatten().any(|value| (10.0 * value - (10.0 * value).round()).abs() > 1e-6);
    if is_on_earth
        && has_hundredths
        && span < SPAN_OF_DEGREES
        && sizes[0].max(sizes[1]) > LEAST_DEGREES.max(10.0 * span)
    {
        let cause = format!(
            "Line {}: x and y look like degrees, so the longest drive takes about {} min",
            lines[0],
            short(span, 2)
        );
        remarks.warn_with_remedy(cause, Remedy::Degrees);
    }
}

/// Returns whether it has warned.
fn judge_windows(instance: &Instance, lines: &[usize], unsaid: &Unsaid, remarks: &mut Remarks) -> bool {
    let of_places = instance.places.iter().zip(lines);
    let ends: Vec<(f64, usize)> = of_places
        .flat_map(|(place, &line)| place.open.into_iter().chain(place.close).map(move |end| (end, line)))
        .collect();
    let Some(&(latest, line)) = ends.iter().max_by(|a, b| a.0.total_cmp(&b.0)) else { return false };
    let all = |is_so: &dyn Fn(f64) -> bool| ends.iter().all(|(end, _)| is_so(*end));
    let work: f64 = instance.places.iter().map(|place| place.service.mean()).sum();
    let is_too_short = latest > 0.0
        && (is_real(instance) || (work > 2.0 * latest && all(&|end| (4.0 * end).fract() == 0.0 || latest <= 1.0)));
    let is_on_the_quarter =
        all(&|end| [0.0, 15.0, 30.0, 45.0].contains(&(end % 100.0)) && (end == 0.0 || end >= 500.0));
    let is_odd_in_minutes = is_on_the_quarter && !all(&|end| end % 15.0 == 0.0 && end <= MINUTES_IN_DAY);
    let could_be_hhmm = latest <= 2400.0 && all(&|end| end.fract() == 0.0 && (0.0..60.0).contains(&(end % 100.0)));
    let (unit, likeness) =
        if could_be_hhmm && (unsaid.has_leading_zero || (is_odd_in_minutes && (is_real(instance) || ends.len() > 3))) {
            (TimeUnit::Hhmm, "clock times without a colon")
        } else if is_too_short && latest <= 1.5 {
            (TimeUnit::Days, "fractions of a day")
        } else if is_too_short && latest <= LATEST_HOUR && unsaid.has_minutes_after_point {
            (TimeUnit::Hhmm, "clock times with a point")
        } else if is_too_short && latest <= LATEST_HOUR {
            (TimeUnit::Hours, "hours")
        } else if latest >= EARLIEST_TIMESTAMP && all(&|end| end >= EARLIEST_TIMESTAMP) {
            remarks.warn(
                format!("Line {line}: the windows were read as minutes, but {latest} looks like a timestamp"),
                "Write them like 9:30",
            );
            return true;
        } else if (EARLIEST_IN_SECONDS..=120.0 * MINUTES_IN_DAY).contains(&latest)
            && (is_real(instance) || all(&|end| end % 300.0 == 0.0))
        {
            (TimeUnit::Seconds, "seconds")
        } else {
            return false;
        };
    let cause =
        format!("Line {line}: the windows were read as minutes, but they end at {latest} and look like {likeness}");
    remarks.warn_with_remedy(cause, Remedy::TimeUnit(unit));
    true
}

fn judge_service(instance: &Instance, lines: &[usize], remarks: &mut Remarks) {
    let visits = || {
        instance
            .places
            .iter()
            .zip(lines)
            .map(|(place, &line)| (place.service.mean(), line))
            .filter(|(mean, _)| *mean > 0.0)
    };
    let Some((_, line)) = visits().next() else { return };
    let usual = median(&visits().map(|(mean, _)| mean).collect::<Vec<_>>());
    let cause =
        format!("Line {line} on: service times were read as minutes, so a usual visit takes {} min", minutes(usual));
    if usual >= LONGEST_USUAL_VISIT {
        remarks.warn_with_remedy(cause, Remedy::TimeUnit(TimeUnit::Seconds));
    } else if usual < SHORTEST_USUAL_VISIT {
        remarks.warn(cause, "Put their unit in the title, like \"service (hours)\" or \"service (days)\"");
    }
}

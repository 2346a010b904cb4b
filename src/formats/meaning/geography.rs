//! Degrees and speeds as people write them.

use super::numbers::number;
use super::units::{SpeedUnit, Unit, split_speed_unit};
use crate::Error;
use crate::words::{phrase, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Latitude,
    Longitude,
}

/// Like `-0.12`, `0,12° W`, `N 52°12'30"` or `52 12.5 N`. Degrees never reach a thousand, so any mark is decimal.
pub(crate) fn degrees(cell: &str, axis: Axis) -> Result<f64, Error> {
    let [positive, negative] = if axis == Axis::Latitude { ['N', 'S'] } else { ['E', 'W'] };
    let text = cell.trim_matches([positive, negative, ' ']);
    let decimal = if text.contains(',') { ',' } else { '.' };
    let parts = text.split(['°', 'º', '\'', '"', '′', '″', '’', '”', ':', ' ']).filter(|part| !part.is_empty());
    let wrong =
        || Error::malformed(phrase!("cell-not-an-angle", cell = quoted(cell))).mend(phrase!("cell-not-an-angle-mend"));
    let parts =
        parts.map(|part| number(part, Some(decimal)).map_err(|_| wrong())).collect::<Result<Vec<f64>, Error>>()?;
    if !(1..=3).contains(&parts.len()) || parts[1..].iter().any(|part| !(0.0..60.0).contains(part)) {
        return Err(wrong());
    }
    let size: f64 = parts.iter().zip([1.0, 60.0, 3600.0]).map(|(part, per_degree)| part.abs() / per_degree).sum();
    Ok(if parts[0].is_sign_negative() || cell.contains(negative) { -size } else { size })
}

/// Longitude and latitude from one cell, where `first` comes first. `POINT (0.12 52.2)` has its own order.
pub(crate) fn position(cell: &str, first: Axis) -> Result<[f64; 2], Error> {
    let (text, first) = cell.strip_prefix("POINT").map_or((cell, first), |rest| (rest, Axis::Longitude));
    let text = text.trim_matches(['(', ')', '[', ']', ' ']);
    let halves = |between: &str| Some(text.split_once(between)?).filter(|_| text.matches(between).count() == 1);
    let wrong = || {
        Error::malformed(phrase!("cell-not-a-position", cell = quoted(cell))).mend(phrase!("cell-not-a-position-mend"))
    };
    let (a, b) = [";", ", ", ",", " "].into_iter().find_map(halves).ok_or_else(wrong)?;
    let [lat, lon] = if first == Axis::Latitude { [a, b] } else { [b, a] };
    Ok([degrees(lon, Axis::Longitude)?, degrees(lat, Axis::Latitude)?])
}

/// In km/h.
pub(crate) fn speed(cell: &str, unit: Option<Unit>, decimal: Option<char>) -> Result<f64, Error> {
    let text = cell.to_ascii_lowercase();
    let of_title = if let Some(Unit::Speed(unit)) = unit { unit } else { SpeedUnit::KmPerHour };
    let (amount, unit) = split_speed_unit(&text).unwrap_or((&text, of_title));
    let amount = number(amount.trim(), decimal).map_err(|error| error.mend(phrase!("cell-not-a-speed-mend")))?;
    Ok(unit.in_km_per_hour() * amount)
}

/// A speed such as `40`, `25 mph` or `10 m/s`, in kilometres an hour, for [`Options::speed`](crate::formats::Options::speed).
pub fn read_speed(text: &str) -> Result<f64, Error> {
    speed(text, None, Some('.'))
}

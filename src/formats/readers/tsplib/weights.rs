//! TSPLIB's travel times: explicit matrices in every layout, and each metric with its own rounding.

use super::parts::Part;
use crate::Error;
use crate::error::Noun;
use crate::formats::cells::words::{number, travel_time, words};
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::text::named;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::metric::{Metric, Rule};
use crate::words::{Phrase, phrase, quoted, with_commas};
use std::sync::Arc;

const METRICS: [&str; 9] = ["EUC_2D", "CEIL_2D", "FLOOR_2D", "ATT", "GEO", "MAN_2D", "MAX_2D", "EXACT_2D", "EXPLICIT"];
const METRICS_IN_SPACE: [&str; 6] = ["EUC_3D", "CEIL_3D", "FLOOR_3D", "MAN_3D", "MAX_3D", "EXACT_3D"];
/// A triangle read by columns is the opposite triangle read by rows, so the layouts come in pairs.
const LAYOUTS: [&str; 9] = [
    "UPPER_ROW",
    "LOWER_COL",
    "LOWER_ROW",
    "UPPER_COL",
    "UPPER_DIAG_ROW",
    "LOWER_DIAG_COL",
    "LOWER_DIAG_ROW",
    "UPPER_DIAG_COL",
    "FULL_MATRIX",
];

fn choice(part: &Part, known: &[&str]) -> Result<usize, Error> {
    let found = known.iter().position(|name| name.eq_ignore_ascii_case(part.text));
    found.ok_or_else(|| {
        Error::unsupported(phrase!("tsplib-unsupported", key = part.name, value = quoted(part.text)))
            .on_line(part.line)
            .mend(phrase!("unknown-name-choices", choices = with_commas(known)))
    })
}

pub(super) fn explicit(format: Option<&Part>, section: &Part, nodes: usize) -> Result<Vec<f64>, Error> {
    let layout = format.map_or(Ok(LAYOUTS.len() - 1), |format| choice(format, &LAYOUTS))?;
    let columns = |row: usize| [row + 1..nodes, 0..row, row..nodes, 0..row + 1, 0..nodes][layout / 2].clone();
    let miscounted = |cause: Phrase, line: usize| {
        let needed: usize = (0..nodes).map(|row| columns(row).len()).sum();
        let error = Error::malformed(cause).on_line(line);
        error.mend(phrase!("tsplib-weights-needed", layout = LAYOUTS[layout], dimension = nodes, count = needed))
    };
    let (mut words, mut times) = (words(section.text, section.line), vec![0.0; nodes * nodes]);
    for (from, to) in (0..nodes).flat_map(|from| columns(from).map(move |to| (from, to))) {
        let time = travel_time(
            words.next().ok_or_else(|| miscounted(phrase!("tsplib-too-few-weights"), section.line))?,
            from,
            to,
        )?;
        times[from * nodes + to] = time;
        if LAYOUTS[layout] != "FULL_MATRIX" {
            times[to * nodes + from] = time;
        }
    }
    words.next().map_or(Ok(times), |(line, _)| Err(miscounted(phrase!("tsplib-too-many-weights"), line)))
}

/// LKH-3 multiplies all times by `SCALE`, and then rounds travel times. Here they keep the file's unit instead.
pub(super) fn scale(key: &Part, remarks: &mut Remarks) -> Result<f64, Error> {
    let factor = number(key.word())?;
    if !(1.0..=1e9).contains(&factor) {
        return Err(Error::out_of_range(phrase!("tsplib-wrong-scale", factor = factor))
            .on_line(key.line)
            .mend(phrase!("tsplib-wrong-scale-mend")));
    }
    remarks.note(phrase!("tsplib-scale", factor = factor, step = 1.0 / factor));
    Ok(factor)
}

/// A time that has no rounding of its own is rounded only under a `scale`.
pub(super) fn in_steps(time: f64, scale: Option<f64>) -> f64 {
    scale.map_or(time, |scale| (scale * time).round() / scale)
}

/// Gives `instance` the matrix of `points`, and the first two coordinates for its map.
pub(super) fn in_space(
    metric: &Part,
    scale: Option<f64>,
    points: &[[f64; 3]],
    instance: &mut Instance,
) -> Result<(), Error> {
    let metric = METRICS_IN_SPACE[choice(metric, &METRICS_IN_SPACE)?];
    let steps = scale.unwrap_or(1.0);
    let time = |a: &[f64; 3], b: &[f64; 3]| {
        let gaps = [0, 1, 2].map(|axis| (a[axis] - b[axis]).abs());
        let straight = gaps.iter().map(|gap| gap * gap).sum::<f64>().sqrt();
        match metric {
            "EXACT_3D" => in_steps(straight, scale),
            "CEIL_3D" => (steps * straight).ceil() / steps,
            "FLOOR_3D" => (steps * straight).floor() / steps,
            "MAN_3D" => in_steps(gaps.iter().sum(), Some(steps)),
            "MAX_3D" => in_steps(gaps.into_iter().fold(0.0, f64::max), Some(steps)),
            _ => in_steps(straight, Some(steps)),
        }
    };
    instance.travel =
        Travel::Matrix(Arc::new(points.iter().flat_map(|a| points.iter().map(move |b| time(a, b))).collect()));
    for (place, &[x, y, _]) in instance.places.iter_mut().zip(points) {
        place.position = Some([x, y]);
    }
    Ok(())
}

/// Gives `instance` the matrix that `metric` defines, unless the user has asked for another rounding of straight lines.
pub(super) fn in_plane(
    metric: &Part,
    scale: Option<f64>,
    options: &Options,
    instance: &mut Instance,
) -> Result<(), Error> {
    let metric = match METRICS[choice(metric, &METRICS)?] {
        "EUC_2D" | "CEIL_2D" | "FLOOR_2D" | "EXACT_2D" if options.rounding.is_some() => return Ok(()),
        "EXACT_2D" if scale.is_none() => return Ok(()),
        "EXACT_2D" => Metric::Nearest,
        name => named(Noun::Metric, name)?,
    };
    let rule = Rule { metric, scale: scale.unwrap_or(1.0) };
    if rule.metric == Metric::Sphere {
        // The file gives latitude first; on the map, north is up.
        instance.places.iter_mut().flat_map(|place| &mut place.position).for_each(|position| position.reverse());
    }
    instance.travel = rule.travel(instance);
    Ok(())
}

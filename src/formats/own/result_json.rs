//! The result file, version 1, and the request that asks for a result.

use super::instance_json;
use crate::Error;
use crate::formats::context::extent::Extent;
use crate::formats::json::{Field, number, numbers, object};
use crate::run::{Algorithm, Budget, FrontPoint, Outcome, Settings};
use crate::tsptw::{Instance, Point, Tour};
use crate::words::phrase;
use serde_json::Value;

/// Twice the largest archive that a solver can be asked to keep.
const MOST_TOURS: usize = 20_000;

/// An instance file, or a result with its instance.
pub(crate) fn read_any(value: &Value, extent: Extent) -> Result<(Instance, Option<Outcome>), Error> {
    let root = Field::root(value);
    if root.get("front").is_none() {
        return Ok((instance_json::read_to_extent(&root, extent)?, None));
    }
    root.check_version()?;
    let Some(instance) = root.get("instance") else {
        return Err(Error::missing(phrase!("result-file-no-instance")).mend(phrase!("result-file-no-instance-mend")));
    };
    root.only(&[
        "version",
        "algorithm",
        "seed",
        "evaluations",
        "seconds",
        "budget",
        "parameters",
        "front",
        "instance",
    ])?;
    let instance = instance_json::read_to_extent(&instance, extent)?;
    let budget = root.get("budget");
    budget.iter().try_for_each(|budget| budget.only(&["evaluations", "seconds"]))?;
    let settings = read_settings(&root, budget.as_ref(), Algorithm::Pls)?;
    let front = read_front(&root.need("front")?, &instance)?;
    let (evaluations, seconds) = (root.need("evaluations")?.number()? as u64, root.need("seconds")?.number()?);
    Ok((instance, Some(Outcome { settings, evaluations, seconds, front })))
}

fn read_front(front: &Field, instance: &Instance) -> Result<Vec<FrontPoint>, Error> {
    let points = front.items()?;
    if points.len() > MOST_TOURS {
        let error = Error::too_large(phrase!("result-file-too-many-tours", count = points.len()));
        return Err(front.locate(error.mend(phrase!("result-file-too-many-tours-mend"))));
    }
    points.map(|point| read_point(&point, instance)).collect()
}

fn read_point(point: &Field, instance: &Instance) -> Result<FrontPoint, Error> {
    point.only(&["tour", "objectives", "estimates"])?;
    let customer = |item: Field| {
        item.value
            .as_f64()
            .filter(|&number| f64::from(number as u16) == number)
            .map(|number| number as u16)
            .ok_or_else(|| item.unexpected(phrase!("result-file-give-customer")))
    };
    let tour: Tour = point.need("tour")?.items()?.map(customer).collect::<Result<_, _>>()?;
    instance.check_tour(&tour).and_then(|()| instance.check_roads(&tour)).map_err(|error| point.locate(error))?;
    let pair = |field: Field| {
        let pair = Point::try_from(field.numbers()?).ok().filter(|pair| pair.iter().all(|cost| cost.abs() < 1e30));
        pair.ok_or_else(|| field.unexpected(phrase!("result-file-give-costs")))
    };
    Ok(FrontPoint {
        tour,
        objectives: pair(point.need("objectives")?)?,
        estimates: point.get("estimates").map(pair).transpose()?,
    })
}

/// `algorithm`, `seed` and `parameters` from `root`, and `evaluations` or `seconds` from `budget`.
pub(crate) fn read_settings(root: &Field, budget: Option<&Field>, default: Algorithm) -> Result<Settings, Error> {
    let mut settings = Settings::new(root.get("algorithm").map_or(Ok(default), |name| name.text()?.parse())?);
    settings.seed = root.number_at("seed")?.map_or(Ok(settings.seed), Settings::seed_from)?;
    let amount = |unit| budget.map_or(Ok(None), |budget| budget.number_at(unit));
    settings.budget = match (amount("evaluations")?, amount("seconds")?) {
        (Some(_), Some(_)) => {
            return Err(
                Error::ambiguous(phrase!("result-file-two-budgets")).mend(phrase!("result-file-two-budgets-mend"))
            );
        }
        (Some(count), None) => Budget::evaluations(count)?,
        (None, Some(seconds)) => Budget::seconds(seconds)?,
        (None, None) => Budget::default(),
    };
    if let Some(parameters) = root.get("parameters") {
        parameters.keys()?.try_for_each(|name| settings.set(name, parameters.need(name)?.number()?))?;
    }
    Ok(settings)
}

pub(crate) fn write(outcome: &Outcome, instance: &Instance) -> Value {
    let settings = &outcome.settings;
    let (unit, amount) = settings.budget.parts();
    let point = |point: &FrontPoint| {
        let estimates = point.estimates.map(|estimates| numbers(&estimates));
        object([
            ("tour", point.tour.clone().into()),
            ("objectives", numbers(&point.objectives)),
            ("estimates", estimates.into()),
        ])
    };
    object([
        ("version", 1.into()),
        ("algorithm", settings.algorithm.name().into()),
        ("seed", settings.seed.into()),
        ("evaluations", outcome.evaluations.into()),
        ("seconds", number(outcome.seconds)),
        ("budget", object([(unit, number(amount))])),
        ("parameters", parameters(settings)),
        ("front", outcome.front.iter().map(point).collect()),
        ("instance", instance_json::write(instance)),
    ])
}

/// Settings alone, with the fields of a request.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn settings_to_json(settings: &Settings) -> String {
    let (unit, amount) = settings.budget.parts();
    let (algorithm, seed) = (settings.algorithm.name().into(), settings.seed.into());
    crate::formats::json::compact(&object([
        ("algorithm", algorithm),
        ("seed", seed),
        (unit, number(amount)),
        ("parameters", parameters(settings)),
    ]))
}

#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn settings_from_json(text: &str) -> Result<Settings, Error> {
    let value = crate::formats::json::parse(text)?;
    let root = Field::root(&value);
    read_settings(&root, Some(&root), Algorithm::SpAco)
}

fn parameters(settings: &Settings) -> Value {
    object(settings.values().map(|(parameter, value)| (parameter.name, number(value))))
}

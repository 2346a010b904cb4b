//! The result file, version 1, and the request that asks for a result.

use super::any_json;
use crate::any_instance::{ShownGoal, Solution};
use crate::formats::context::extent::Extent;
use crate::formats::json::{Field, number, object};
use crate::pareto::costs::Costs;
use crate::run::any_outcome::Found;
use crate::run::{Algorithm, AnyOutcome, Budget, Outcome, Settings};
use crate::tsptw::Instance;
use crate::words::{Phrase, phrase};
use crate::{AnyInstance, Error};
use serde_json::Value;

/// Twice the largest archive that a solver can be asked to keep.
const MOST_TOURS: usize = 20_000;
/// Enumeration keeps every point, and twenty projects can be chosen in this many ways.
const MOST_SELECTIONS: usize = 1 << 20;

/// What sets one problem's points apart from another's.
struct Layout {
    /// The field that holds the solution.
    key: &'static str,
    most_points: usize,
    too_many: fn(usize) -> Error,
    give_number: Phrase,
    give_values: Phrase,
}

impl Layout {
    fn of(instance: &AnyInstance) -> Self {
        match instance {
            AnyInstance::Tours(_) => Self {
                key: "tour",
                most_points: MOST_TOURS,
                too_many: |count| {
                    Error::too_large(phrase!("result-file-too-many-tours", count = count))
                        .mend(phrase!("result-file-too-many-tours-mend"))
                },
                give_number: phrase!("result-file-give-customer"),
                give_values: phrase!("result-file-give-costs"),
            },
            AnyInstance::Portfolio(_) => Self {
                key: "projects",
                most_points: MOST_SELECTIONS,
                too_many: |count| {
                    Error::too_large(phrase!("portfolio-result-too-long", count = count, most = MOST_SELECTIONS))
                },
                give_number: phrase!("portfolio-result-give-project"),
                give_values: phrase!("portfolio-result-give-values"),
            },
        }
    }
}

/// An instance file, or a result with its instance.
pub(crate) fn read_any(value: &Value, extent: Extent) -> Result<(AnyInstance, Option<AnyOutcome>), Error> {
    let root = Field::root(value);
    if root.get("front").is_none() {
        return Ok((any_json::read_to_extent(&root, extent)?, None));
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
    let instance = any_json::read_to_extent(&instance, extent)?;
    let budget = root.get("budget");
    budget.iter().try_for_each(|budget| budget.only(&["evaluations", "seconds"]))?;
    let settings = read_settings(&root, budget.as_ref(), Algorithm::Pls)?;
    let front = read_front(&root.need("front")?, &instance)?;
    let (evaluations, seconds) = (root.need("evaluations")?.number()? as u64, root.need("seconds")?.number()?);
    Ok((instance, Some(AnyOutcome { settings, evaluations, seconds, front })))
}

fn read_front(front: &Field, instance: &AnyInstance) -> Result<Vec<Found>, Error> {
    let layout = Layout::of(instance);
    let goals = instance.goals();
    let points = front.items()?;
    if points.len() > layout.most_points {
        return Err(front.locate((layout.too_many)(points.len())));
    }
    let read_point = |point: Field| {
        point.only(&[layout.key, "objectives", "estimates"])?;
        let solution = read_solution(&point.need(layout.key)?, &layout)?;
        instance.check_solution(&solution).map_err(|error| point.locate(error))?;
        let costs = read_costs(&point.need("objectives")?, &goals, &layout)?;
        let estimates = point.get("estimates").map(|values| read_costs(&values, &goals, &layout)).transpose()?;
        Ok(Found { solution, costs, estimates })
    };
    points.map(read_point).collect()
}

fn read_solution(solution: &Field, layout: &Layout) -> Result<Solution, Error> {
    let read_number = |item: Field| {
        let whole = item.value.as_f64().filter(|&number| f64::from(number as u16) == number);
        whole.map(|number| number as u16).ok_or_else(|| item.unexpected(layout.give_number.clone()))
    };
    solution.items()?.map(read_number).collect()
}

/// The file has each goal's value, in its own unit and sign.
fn read_costs(field: &Field, goals: &[ShownGoal], layout: &Layout) -> Result<Costs, Error> {
    let values = field.numbers()?;
    if values.len() != goals.len() || values.iter().any(|value| value.abs() >= 1e30) {
        return Err(field.unexpected(layout.give_values.clone()));
    }
    Ok(goals.iter().zip(values).map(|(goal, value)| goal.cost(value)).collect())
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
    write_any(&outcome.clone().into(), &instance.clone().into())
}

pub(crate) fn write_any(outcome: &AnyOutcome, instance: &AnyInstance) -> Value {
    let settings = &outcome.settings;
    let (unit, amount) = settings.budget.parts();
    let key = Layout::of(instance).key;
    let goals = instance.goals();
    let values = |costs: Costs| goals.iter().zip(&*costs).map(|(goal, &cost)| number(goal.value(cost))).collect();
    let point = |found: &Found| {
        object([
            (key, found.solution.clone().into()),
            ("objectives", values(found.costs)),
            ("estimates", found.estimates.map_or(Value::Null, values)),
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
        ("instance", any_json::write(instance)),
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

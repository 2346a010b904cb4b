//! The instance file of a portfolio.

use super::distribution_json;
use super::instance_json::read_text;
use crate::Error;
use crate::any_instance::ProblemKind;
use crate::distribution::Distribution;
use crate::error::Noun;
use crate::formats::json::{Field, number, object};
use crate::portfolio::{Goal, Measure, Payoff, Portfolio, Project};
use crate::text::named;
use crate::words::phrase;
use serde_json::Value;

const VERSION: u32 = 3;

// Not for translation: it is JSON.
const EXAMPLE_OF_OUTCOME: &str = r#"{"type": "uniform", "min": 10, "max": 30}"#;

pub(super) fn read(root: &Field) -> Result<Portfolio, Error> {
    root.only(&["version", "problem", "name", "budget", "goals", "projects"])?;
    let budget = root.need("budget")?.number()?;
    let goals = root.need("goals")?.items()?.map(|goal| read_goal(&goal)).collect::<Result<_, _>>()?;
    let projects = root.need("projects")?.items()?.map(|project| read_project(&project)).collect::<Result<_, _>>()?;
    Portfolio::new(read_text(root, "name")?, budget, goals, projects)
}

fn read_goal(goal: &Field) -> Result<Goal, Error> {
    goal.only(&["name", "unit", "of", "measure", "limit"])?;
    let measure_field = goal.need("measure")?;
    let measure: Measure = named(Noun::Measure, measure_field.text()?).map_err(|error| measure_field.locate(error))?;
    let limit = match measure.has_limit() {
        true => goal.need("limit")?.number()?,
        false => goal.number_at("limit")?.unwrap_or(0.0),
    };
    let of = goal.need("of")?.text()?.into();
    Ok(Goal { name: read_text(goal, "name")?, unit: read_text(goal, "unit")?, of, measure, limit })
}

fn read_project(field: &Field) -> Result<Project, Error> {
    field.only(&["name", "cost", "outcomes"])?;
    let mut project = Project::new(read_text(field, "name")?, field.need("cost")?.number()?);
    let Some(outcomes) = field.get("outcomes") else { return Ok(project) };
    for name in outcomes.keys()? {
        if let Some(payoff) = outcomes.get(name) {
            project.outcomes.insert(name.into(), read_payoff(&payoff)?);
        }
    }
    Ok(project)
}

fn read_payoff(payoff: &Field) -> Result<Payoff, Error> {
    if let Some(value) = payoff.value.as_f64() {
        return Ok(Payoff::new(Distribution::Fixed(value)));
    }
    if !payoff.value.is_object() {
        return Err(payoff.unexpected(phrase!("portfolio-file-give-outcome", example = EXAMPLE_OF_OUTCOME)));
    }
    let amount = distribution_json::read(payoff, Noun::Distribution, &["chance"])?;
    Ok(Payoff::new(amount).with_chance(payoff.number_at("chance")?.unwrap_or(1.0)))
}

pub(super) fn write(portfolio: &Portfolio) -> Value {
    object([
        ("version", VERSION.into()),
        ("problem", <&str>::from(ProblemKind::Portfolio).into()),
        ("name", unless_empty(&portfolio.name)),
        ("budget", number(portfolio.budget)),
        ("goals", portfolio.goals.iter().map(write_goal).collect()),
        ("projects", portfolio.projects.iter().map(write_project).collect()),
    ])
}

fn write_goal(goal: &Goal) -> Value {
    object([
        ("name", unless_empty(&goal.name)),
        ("unit", unless_empty(&goal.unit)),
        ("of", goal.of.as_str().into()),
        ("measure", <&str>::from(goal.measure).into()),
        ("limit", goal.measure.has_limit().then(|| number(goal.limit)).into()),
    ])
}

fn write_project(project: &Project) -> Value {
    let outcomes = project.outcomes.iter().map(|(name, payoff)| (name.as_str(), write_payoff(payoff)));
    object([("name", unless_empty(&project.name)), ("cost", number(project.cost)), ("outcomes", object(outcomes))])
}

fn write_payoff(payoff: &Payoff) -> Value {
    let chance = (payoff.chance < 1.0).then(|| number(payoff.chance));
    match (&payoff.amount, chance) {
        (&Distribution::Fixed(value), None) => number(value),
        (amount, chance) => object(distribution_json::fields(amount).into_iter().chain([("chance", chance.into())])),
    }
}

fn unless_empty(text: &str) -> Value {
    if text.is_empty() { Value::Null } else { text.into() }
}

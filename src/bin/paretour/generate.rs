//! The `generate` command: a random instance of either problem.

use crate::Fallible;
use crate::arguments::{Generate, Problem};
use paretour::{AnyInstance, portfolio, tsptw};

pub fn generate(arguments: Generate) -> Fallible<String> {
    let instance: AnyInstance = match arguments.problem {
        Problem::Tours => random_day(&arguments)?.into(),
        Problem::Portfolio => random_portfolio(&arguments)?.into(),
    };
    Ok(instance.to_json())
}

fn random_day(arguments: &Generate) -> Fallible<tsptw::Instance> {
    if arguments.projects.is_some() {
        return Err("--projects applies only to a portfolio. Add --problem portfolio.".into());
    }
    let mut recipe = tsptw::Recipe::default();
    recipe.seed = arguments.seed;
    recipe.customers = arguments.customers.unwrap_or(recipe.customers);
    recipe.window_probability = arguments.window_probability.unwrap_or(recipe.window_probability);
    recipe.service_min = arguments.service_min.unwrap_or(recipe.service_min);
    recipe.service_max = arguments.service_max.unwrap_or(recipe.service_max);
    Ok(recipe.generate()?)
}

fn random_portfolio(arguments: &Generate) -> Fallible<portfolio::Portfolio> {
    let for_tours = [
        ("--customers", arguments.customers.is_some()),
        ("--window-probability", arguments.window_probability.is_some()),
        ("--service-min", arguments.service_min.is_some()),
        ("--service-max", arguments.service_max.is_some()),
    ];
    if let Some((flag, _)) = for_tours.into_iter().find(|&(_, is_given)| is_given) {
        return Err(format!("{flag} applies only to tours. A portfolio takes --projects and --seed.").into());
    }
    let mut recipe = portfolio::Recipe::default();
    recipe.seed = arguments.seed;
    recipe.projects = arguments.projects.unwrap_or(recipe.projects);
    Ok(recipe.generate()?)
}

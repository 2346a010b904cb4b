//! The chosen portfolio as a plan to print.

use crate::any_instance::shown_goals;
use crate::app::page::widgets;
use crate::app::run::decision::Prospect;
use crate::app::run::decision::wording::{project_name, project_names};
use crate::formats::examples::name_phrase;
use crate::portfolio::Portfolio;
use crate::words::numbers::{short, three_digits};
use crate::words::{phrase, say};
use maud::{Markup, html};

pub(crate) fn markup(portfolio: &Portfolio, prospect: &Prospect) -> Markup {
    let chosen = &prospect.selection;
    let spent = short(portfolio.cost_of(chosen), 2);
    let left_out: Vec<u16> =
        (1..=portfolio.projects().len() as u16).filter(|project| !chosen.contains(project)).collect();
    html! {
        h2 { (phrase!("plan-heading", name = name_phrase(portfolio.name()))) }
        p { (phrase!("decide-plan-summary", count = chosen.len(), spent = spent, budget = short(portfolio.budget(), 2))) }
        table { (widgets::table(&project_rows(portfolio, chosen))) }
        h3 { (phrase!("decide-plan-expectation")) }
        table { (widgets::table(&goal_rows(portfolio, prospect))) }
        @if !left_out.is_empty() {
            p { (phrase!("decide-plan-left-out", projects = project_names(portfolio, &left_out))) }
        }
    }
}

/// Titles, and then each goal's value and the usual range of the total that it is about.
pub(crate) fn goal_rows(portfolio: &Portfolio, prospect: &Prospect) -> Vec<Vec<String>> {
    let mut rows = vec![vec![say!("decide-goal"), say!("decide-goal-value"), say!("decide-goal-range")]];
    for (number, goal) in shown_goals(portfolio).iter().enumerate() {
        let [low, .., high] = prospect.spreads[number].quantiles.map(three_digits);
        let range = say!("decide-range", outcome = portfolio.goals()[number].of, low = low, high = high);
        rows.push(vec![goal.name.to_string(), goal.in_words(prospect.costs[number]).to_string(), range]);
    }
    rows
}

/// Titles, and then each project's cost and the mean of each outcome that a goal is about.
pub(crate) fn project_rows(portfolio: &Portfolio, chosen: &[u16]) -> Vec<Vec<String>> {
    let (outcomes, _) = portfolio.outcomes_of_goals();
    let mut titles = vec![say!("decide-project"), say!("decide-cost")];
    titles.extend(outcomes.iter().map(|&outcome| say!("decide-mean-of", outcome = outcome)));
    let row = |&number: &u16| {
        let project = portfolio.project(number);
        let mut cells = vec![project_name(portfolio, number), short(project.cost, 2)];
        cells.extend(outcomes.iter().map(|outcome| three_digits(project.mean(outcome))));
        cells.iter().map(ToString::to_string).collect()
    };
    std::iter::once(titles).chain(chosen.iter().map(row)).collect()
}

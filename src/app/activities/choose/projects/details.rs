//! The chosen portfolio in detail, and those that remain as a table.

use super::controls::{DecideId, DecideVerb};
use crate::app::activities::layers::PortfolioLayers;
use crate::app::embed::portfolio_plan::{goal_rows, project_rows};
use crate::app::embed::verbs::EmbedVerb;
use crate::app::page::panel::Panel;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets;
use crate::text;
use crate::words::{Phrase, phrase};
use maud::{Markup, html};

const MOST_ROWS: usize = 100;
const MOST_PROJECTS_IN_ROW: usize = 12;

pub(super) fn panel() -> Markup {
    let content = html! {
        h2 { (phrase!("decide-title")) }
        div id=(DecideId::ChosenPortfolio) {
            table id=(DecideId::ChosenGoals) aria-label=(phrase!("decide-goal")) {}
            div.row { button type="button" id="print" data-do=(EmbedVerb::Print) { (phrase!("choose-print")) } }
            table id=(DecideId::ChosenProjects) aria-label=(phrase!("view-projects")) {}
        }
        h2 { (phrase!("decide-front")) }
        p id=(DecideId::RemainingNote) {}
        table id=(DecideId::RemainingPortfolios) aria-label=(phrase!("decide-front")) {}
    };
    widgets::panel(Panel::Choose, content)
}

pub(super) fn show(page: PortfolioLayers, screen: &mut Screen) {
    let shown = page.runs.decision.shown();
    screen.show(DecideId::ChosenPortfolio, shown.is_some());
    if let Some(prospect) = shown {
        screen.html(DecideId::ChosenGoals, widgets::table(&goal_rows(page.portfolio, prospect)));
        screen.html(DecideId::ChosenProjects, widgets::table(&project_rows(page.portfolio, &prospect.selection)));
    }
    show_remaining(page, screen);
}

fn show_remaining(page: PortfolioLayers, screen: &mut Screen) {
    let document = &page.documents.document;
    let decision = &page.runs.decision;
    let remaining = decision.remaining(document, page.runs.fronts());
    let chosen = decision.chosen(document, page.runs.fronts(), page.stage());
    let note = match remaining.len() {
        0 => phrase!("decide-table-empty"),
        1..=MOST_ROWS => Phrase::NOTHING,
        all => phrase!("decide-table-cut", shown = MOST_ROWS, all = all),
    };
    let table = html! {
        thead { tr {
            th scope="col" { (phrase!("view-projects")) }
            @for goal in document.goals() { th scope="col" { (goal.name) } }
        } }
        tbody { @for (row, found) in remaining.iter().take(MOST_ROWS).enumerate() { tr {
            th scope="row" {
                button type="button" id={ "pick-" (row) } data-do=(DecideVerb::PickPortfolio.on(row))
                    aria-pressed=(chosen == Some(&found.solution[..])) { (abridged(&found.solution)) }
            }
            @for (goal, &cost) in document.goals().iter().zip(found.costs.iter()) { td { (goal.in_words(cost)) } }
        } } }
    };
    screen.text(DecideId::RemainingNote, note);
    screen.show(DecideId::RemainingPortfolios, !remaining.is_empty());
    screen.html(DecideId::RemainingPortfolios, table);
}

fn abridged(projects: &[u16]) -> String {
    match projects.len() {
        0 => phrase!("decision-no-projects").to_string(),
        1..=MOST_PROJECTS_IN_ROW => text::tour(projects, " "),
        _ => text::tour(&projects[..MOST_PROJECTS_IN_ROW], " ") + " …",
    }
}

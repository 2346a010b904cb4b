//! The table of projects. Its markup changes only with its shape, so typing and clicking in it are never interrupted.

use super::cells;
use super::controls::ProjectsVerb;
use super::ids::{Cell, Column, ProjectsId};
use crate::app::document::editing::pages;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::distribution::KINDS;
use crate::portfolio::Portfolio;
use crate::words::{Phrase, phrase};
use maud::{Markup, html};

pub(super) fn show(portfolio: &Portfolio, open_page: usize, screen: &mut Screen) {
    let pages = pages(portfolio.projects.len());
    let options = pages.iter().enumerate().map(|(number, rows)| {
        widgets::option(number, phrase!("edit-rows-range", first = rows.start + 1, last = rows.end))
    });
    screen.show(ProjectsId::PageField, pages.len() > 1);
    screen.html(ProjectsId::TablePage, joined(options));
    screen.value(ProjectsId::TablePage, open_page);

    let outcomes = portfolio.outcome_names();
    screen.html(ProjectsId::EditProjectsHead, head(outcomes.len()));
    for (index, name) in outcomes.iter().enumerate() {
        screen.value(ProjectsId::OutcomeName(index), name);
    }
    screen.html(ProjectsId::EditProjectsRows, joined(pages[open_page].clone().map(|project| row(project, &outcomes))));
    for project in pages[open_page].clone() {
        let shown = |outcome: usize, column| cells::shown(&portfolio.projects[project], outcomes[outcome], column);
        for column in [Column::Name, Column::Cost] {
            screen.value(ProjectsId::Cell(Cell { column, project, outcome: 0 }), shown(0, column));
        }
        for outcome in 0..outcomes.len() {
            for column in [Column::Kind, Column::Numbers, Column::Chance] {
                screen.value(ProjectsId::Cell(Cell { column, project, outcome }), shown(outcome, column));
            }
            let hint = phrase!("edit-distribution-numbers", kind = shown(outcome, Column::Kind));
            screen.text(ProjectsId::Hint(Cell { column: Column::Numbers, project, outcome }), hint);
        }
    }
}

fn head(outcomes: usize) -> Markup {
    html! {
        tr {
            th scope="col" { (phrase!("edit-column-number")) }
            th scope="col" { (phrase!("edit-column-name")) }
            th scope="col" { (phrase!("preview-role-cost")) }
            @for index in 0..outcomes {
                th.outcome-start scope="colgroup" colspan="2" {
                    input.outcome-name type="text" id=(ProjectsId::OutcomeName(index))
                        data-set=(ProjectsVerb::OutcomeName.on(index))
                        aria-label=(phrase!("edit-projects-outcome-name", number = index + 1));
                    button type="button" data-do=(ProjectsVerb::RemoveOutcome.on(index)) data-once
                        title=(phrase!("edit-projects-remove-outcome", number = index + 1))
                        aria-label=(phrase!("edit-projects-remove-outcome", number = index + 1)) { "×" }
                }
                th scope="col" { (phrase!("edit-projects-column-chance")) }
            }
            td {}
        }
    }
}

fn row(project: usize, outcomes: &[&str]) -> Markup {
    let number = project + 1;
    let cell = |column, outcome| Cell { column, project, outcome };
    let label = |cell: Cell| {
        let column: &str = cell.column.into();
        phrase!(
            "edit-projects-cell",
            column = column,
            outcome = Phrase::verbatim(outcomes[cell.outcome]),
            number = number
        )
    };
    let input = |cell: Cell| {
        let hint = (cell.column == Column::Numbers).then_some(ProjectsId::Hint(cell));
        html! {
            input type="text" id=(ProjectsId::Cell(cell)) class={ "cell-" (cell.column) }
                data-set=(ProjectsVerb::ProjectCell.on(cell)) aria-label=(label(cell)) aria-describedby=[hint];
            @if let Some(hint) = hint { small id=(hint) {} }
        }
    };
    let kind_menu = |cell: Cell| {
        html! {
            select id=(ProjectsId::Cell(cell)) data-set=(ProjectsVerb::ProjectCell.on(cell)) aria-label=(label(cell)) {
                @for (name, _) in KINDS { (widgets::option(name, phrase!("edit-distribution", kind = name))) }
            }
        }
    };
    html! {
        tr {
            th scope="row" { (number) }
            td { (input(cell(Column::Name, 0))) }
            td { (input(cell(Column::Cost, 0))) }
            @for outcome in 0..outcomes.len() {
                td.outcome-start { (kind_menu(cell(Column::Kind, outcome))) }
                td { (input(cell(Column::Numbers, outcome))) }
                td { (input(cell(Column::Chance, outcome))) }
            }
            td {
                button type="button" data-do=(ProjectsVerb::RemoveProject.on(project)) data-once
                    aria-label=(phrase!("edit-projects-remove", number = number)) { "×" }
            }
        }
    }
}

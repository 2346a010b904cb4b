//! The editor's table. Its markup changes only with its shape, so typing and clicking in it are never interrupted.

use super::columns::Column;
use super::controls::EditVerb;
use super::editor::{Editor, Ending, cells};
use super::ids::EditId;
use crate::app::activities::layers::TourLayers;
use crate::app::document::editing::{pages, saved_note};
use crate::app::document::storage::Storage;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::distribution::KINDS;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::views::scene::Scene;
use crate::views::tours::density;
use crate::words::numbers::for_field;
use crate::words::{Phrase, phrase};
use maud::{Markup, html};

const THUMBNAIL_SIZE: [f64; 2] = [56.0, 22.0];

/// What the table reads.
pub(super) struct TableSources<'a> {
    document: TourDocument<'a>,
    stage: &'a Stage,
    storage: &'a Storage,
    editor: &'a Editor,
}

impl<'a> TableSources<'a> {
    pub fn new(layers: TourLayers<'a>, editor: &'a Editor) -> Self {
        Self { document: layers.document, stage: &layers.page.stage, storage: &layers.documents.storage, editor }
    }
}

pub(super) fn show(page: &TableSources, screen: &mut Screen) {
    let instance = page.document.instance();
    screen.text(EditId::SavedNote, saved_note(&page.document, page.storage));
    screen.value(EditId::EditName, &instance.name);
    screen.choose(EditId::EditEnd, Ending::of(instance));
    screen.check(EditId::EditClock, instance.clock);
    screen.show(EditId::SpeedField, matches!(instance.travel, Travel::Geographic { .. }));
    if let Travel::Geographic { speed } = instance.travel {
        screen.value(EditId::EditSpeed, for_field(speed));
    }
    show_table(page, screen);
}

fn show_table(page: &TableSources, screen: &mut Screen) {
    let instance = page.document.instance();
    let pages = pages(instance.nodes());
    let open_page = page.editor.page(instance);
    let options = pages.iter().enumerate();
    let options = options.map(|(number, rows)| {
        widgets::option(number, phrase!("edit-rows-range", first = rows.start, last = rows.end - 1))
    });
    screen.show(EditId::PageField, pages.len() > 1);
    screen.html(EditId::TablePage, joined(options));
    screen.value(EditId::TablePage, open_page);

    let columns = text_columns(instance);
    let head = html! {
        tr {
            th scope="col" { (phrase!("edit-column-number")) }
            @for (_, title) in &columns { th scope="col" { (title) } }
            th scope="colgroup" colspan="4" { (phrase!("edit-column-service")) }
        }
    };
    screen.html(EditId::EditHead, head);
    screen.html(EditId::EditRows, joined(pages[open_page].clone().map(|place| row(instance, place, &columns))));

    let longest = density::shared_range(instance.places.iter().map(|place| &place.service));
    for place in pages[open_page].clone() {
        for &(column, _) in &columns {
            screen.value(EditId::Cell(column, place), cells::shown(instance, place, column));
        }
        if (1..=instance.customers()).contains(&place) {
            let service = &instance.places[place].service;
            let mut thumbnail = Scene::new(THUMBNAIL_SIZE, page.stage.palette());
            density::draw(&mut thumbnail, service, longest);
            let kind = cells::shown(instance, place, Column::Kind);
            screen.value(EditId::Cell(Column::Kind, place), &kind);
            screen.value(EditId::Cell(Column::Numbers, place), cells::shown(instance, place, Column::Numbers));
            screen.text(EditId::Hint(place), phrase!("edit-distribution-numbers", kind = kind));
            screen.html(EditId::Density(place), widgets::drawing(&thumbnail));
        }
    }
}

/// The columns that the depot has too, with their titles.
fn text_columns(instance: &Instance) -> Vec<(Column, Phrase)> {
    let mut columns = vec![(Column::Name, phrase!("edit-column-name"))];
    columns.extend(match instance.travel {
        Travel::Euclidean => vec![(Column::X, Phrase::symbol("x")), (Column::Y, Phrase::symbol("y"))],
        Travel::Geographic { .. } => {
            vec![(Column::Y, phrase!("edit-column-latitude")), (Column::X, phrase!("edit-column-longitude"))]
        }
        Travel::Matrix(_) => vec![(Column::Travel, phrase!("edit-column-travel"))],
    });
    columns.extend([(Column::Open, phrase!("edit-column-opens")), (Column::Close, phrase!("edit-column-closes"))]);
    columns
}

fn row(instance: &Instance, place: usize, columns: &[(Column, Phrase)]) -> Markup {
    let heading = match place {
        0 => phrase!("edit-row-depot"),
        _ if place > instance.customers() => phrase!("edit-row-end"),
        _ => Phrase::verbatim(place.to_string()),
    };
    let label = |title: &Phrase| match place {
        0 => phrase!("edit-cell-of-depot", column = title),
        _ if place > instance.customers() => phrase!("edit-cell-of-end", column = title),
        _ => phrase!("edit-cell-of-customer", column = title, number = place),
    };
    let action = |column: Column| EditVerb::Cell.on(format!("{column} {place}"));
    let input = |column: Column, title: &Phrase, hint: Option<EditId>| {
        html! {
            input type="text" id=(EditId::Cell(column, place)) class={ "cell-" (column) } data-set=(action(column))
                aria-label=(label(title)) aria-describedby=[hint];
        }
    };
    html! {
        tr {
            th scope="row" { (heading) }
            @for (column, title) in columns { td { (input(*column, title, None)) } }
            @if (1..=instance.customers()).contains(&place) {
                td {
                    select id=(EditId::Cell(Column::Kind, place)) data-set=(action(Column::Kind))
                        aria-label=(phrase!("edit-distribution-of-customer", number = place)) {
                        @for (name, _) in KINDS { (widgets::option(name, phrase!("edit-distribution", kind = name))) }
                    }
                }
                td {
                    (input(Column::Numbers, &phrase!("edit-column-service"), Some(EditId::Hint(place))))
                    small id=(EditId::Hint(place)) {}
                }
                td id=(EditId::Density(place)) {}
                td {
                    button type="button" data-do=(EditVerb::RemoveCustomer.on(place)) data-once
                        aria-label=(phrase!("edit-remove-customer", number = place)) { "×" }
                }
            }
        }
    }
}

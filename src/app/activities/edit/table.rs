//! The editor's table. Its markup changes only with its shape, so typing and clicking in it are never interrupted.

use super::columns::Column;
use super::controls::EditVerb;
use super::editor::{Editor, Ending, pages};
use super::ids::EditId;
use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::{Access, Standing};
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::formats::meaning::numbers::exact_clock;
use crate::text::clock_time;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::service::KINDS;
use crate::views::scene::Scene;
use crate::views::tours::density;
use maud::{Markup, html};

const THUMBNAIL_SIZE: [f64; 2] = [56.0, 22.0];

/// What the table reads.
pub(super) struct TableSources<'a> {
    document: &'a Document,
    stage: &'a Stage,
    storage: &'a Storage,
    editor: &'a Editor,
}

impl<'a> TableSources<'a> {
    pub fn new(layers: Layers<'a>, editor: &'a Editor) -> Self {
        Self {
            document: &layers.documents.document,
            stage: &layers.page.stage,
            storage: &layers.documents.storage,
            editor,
        }
    }
}

pub(super) fn show(page: &TableSources, screen: &mut Screen) {
    let instance = page.document.instance();
    let note = match page.document.version().key().map(|key| page.storage.standing_of(key)) {
        _ if page.storage.store().access() != Access::Everything => {
            "This browser keeps nothing: save a file under Share."
        }
        Some(Standing::NoRoom) => "This browser has no room for your changes: save a file under Share.",
        _ => "Your changes are kept in this browser.",
    };
    screen.text(EditId::SavedNote, note);
    screen.value(EditId::EditName, &instance.name);
    screen.choose(EditId::EditEnd, Ending::of(instance));
    screen.check(EditId::EditClock, instance.clock);
    screen.show(EditId::SpeedField, matches!(instance.travel, Travel::Geographic { .. }));
    if let Travel::Geographic { speed } = instance.travel {
        screen.value(EditId::EditSpeed, speed);
    }
    show_table(page, screen);
}

fn show_table(page: &TableSources, screen: &mut Screen) {
    let instance = page.document.instance();
    let pages = pages(instance);
    let open_page = page.editor.page(instance);
    let options = pages.iter().enumerate();
    let options = options.map(|(number, rows)| widgets::option(number, &format!("{} to {}", rows.start, rows.end - 1)));
    screen.show(EditId::PageField, pages.len() > 1);
    screen.html(EditId::TablePage, joined(options));
    screen.value(EditId::TablePage, open_page);

    let columns = text_columns(instance);
    let head = html! {
        tr {
            th scope="col" { "No." }
            @for (_, title) in &columns { th scope="col" { (title) } }
            th scope="colgroup" colspan="4" { "Service time" }
        }
    };
    screen.html(EditId::EditHead, head);
    screen.html(EditId::EditRows, joined(pages[open_page].clone().map(|place| row(instance, place, &columns))));

    let longest = density::shared_range(instance.places.iter().map(|place| &place.service));
    for place in pages[open_page].clone() {
        for &(column, _) in &columns {
            screen.value(EditId::Cell(column, place), cell(instance, column, place));
        }
        if (1..=instance.customers()).contains(&place) {
            let service = &instance.places[place].service;
            let mut thumbnail = Scene::new(THUMBNAIL_SIZE, page.stage.palette());
            density::draw(&mut thumbnail, service, longest);
            screen.value(EditId::Cell(Column::Kind, place), cell(instance, Column::Kind, place));
            screen.value(EditId::Cell(Column::Numbers, place), cell(instance, Column::Numbers, place));
            screen.text(EditId::Hint(place), KINDS[service.to_numbers().0].1.join(" "));
            screen.html(EditId::Density(place), widgets::drawing(&thumbnail));
        }
    }
}

/// The columns that the depot has too, with their titles.
fn text_columns(instance: &Instance) -> Vec<(Column, &'static str)> {
    let position: &[(Column, &str)] = match instance.travel {
        Travel::Euclidean => &[(Column::X, "x"), (Column::Y, "y")],
        Travel::Geographic { .. } => &[(Column::Y, "Lat"), (Column::X, "Lon")],
        Travel::Matrix(_) => &[(Column::Travel, "Travel times from here")],
    };
    [&[(Column::Name, "Name")], position, &[(Column::Open, "Opens"), (Column::Close, "Closes")]].concat()
}

fn cell(instance: &Instance, column: Column, index: usize) -> String {
    let place = instance.place(index);
    let listed = |numbers: Vec<f64>| numbers.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
    let time = |time: Option<f64>| match time {
        None => String::new(),
        Some(time) if instance.clock => exact_clock(time).unwrap_or_else(|| clock_time(time)),
        Some(time) => time.to_string(),
    };
    let [x, y] = place.position.unwrap_or_default();
    match column {
        Column::Name => place.name.clone(),
        Column::X => x.to_string(),
        Column::Y => y.to_string(),
        Column::Travel => listed((0..instance.nodes()).map(|to| instance.distance(index, to)).collect()),
        Column::Open => time(place.open),
        Column::Close => time(place.close),
        Column::Kind => KINDS[place.service.to_numbers().0].0.into(),
        Column::Numbers => listed(place.service.to_numbers().1),
    }
}

fn row(instance: &Instance, place: usize, columns: &[(Column, &str)]) -> Markup {
    let (heading, who) = match place {
        0 => ("Depot".into(), "the depot".into()),
        _ if place > instance.customers() => ("End".into(), "the end".into()),
        _ => (place.to_string(), format!("customer {place}")),
    };
    let action = |column: Column| EditVerb::Cell.on(format!("{column} {place}"));
    let input = |column: Column, title: &str, hint: Option<EditId>| {
        html! {
            input type="text" id=(EditId::Cell(column, place)) class={ "cell-" (column) } data-set=(action(column))
                aria-label={ (title) " of " (who) } aria-describedby=[hint];
        }
    };
    html! {
        tr {
            th scope="row" { (heading) }
            @for &(column, title) in columns { td { (input(column, title, None)) } }
            @if (1..=instance.customers()).contains(&place) {
                td {
                    select id=(EditId::Cell(Column::Kind, place)) data-set=(action(Column::Kind))
                        aria-label={ "Service distribution of " (who) } {
                        @for (name, _) in KINDS { (widgets::option(name, name)) }
                    }
                }
                td {
                    (input(Column::Numbers, "Service time", Some(EditId::Hint(place))))
                    small id=(EditId::Hint(place)) {}
                }
                td id=(EditId::Density(place)) {}
                td {
                    button type="button" data-do=(EditVerb::RemoveCustomer.on(place)) data-once
                        aria-label={ "Remove " (who) } { "×" }
                }
            }
        }
    }
}

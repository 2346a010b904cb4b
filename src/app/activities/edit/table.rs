//! The editor's table. Its markup changes only with its shape, so typing and clicking in it are never interrupted.

use super::editor::{Column, Ending, Tool, pages};
use crate::app::document::storage::store::{Access, Standing};
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::shell::showing::Showing;
use crate::formats::meaning::numbers::exact_clock;
use crate::text::{clock_time, percent};
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::service::KINDS;
use crate::views::scene::Scene;
use crate::views::svg::svg;
use crate::views::tours::density;
use strum::VariantArray;

const THUMBNAIL_SIZE: [f64; 2] = [56.0, 22.0];

pub(crate) fn show_tools(page: &Showing, screen: &mut Screen) {
    for &tool in Tool::VARIANTS {
        screen.press(Id::Tool(tool), page.editor.tool() == tool);
    }
    screen.enable(Id::Undo, page.document.can_undo());
    screen.enable(Id::Redo, page.document.can_redo());
    let traffic = page.document.instance().traffic;
    let in_words = if traffic > 0.0 { format!("±{}", percent(traffic)) } else { "none".into() };
    screen.value(Id::Traffic, traffic);
    screen.attribute(Id::Traffic, "aria-valuetext", &in_words);
    screen.text(Id::TrafficValue, in_words);
}

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let instance = page.document.instance();
    let note = match page.document.version().key().map(|key| page.storage.standing_of(key)) {
        _ if page.storage.store().access() != Access::Everything => {
            "This browser keeps nothing: save a file under Share."
        }
        Some(Standing::NoRoom) => "This browser has no room for your changes: save a file under Share.",
        _ => "Your changes are kept in this browser.",
    };
    screen.text(Id::SavedNote, note);
    screen.value(Id::EditName, &instance.name);
    screen.choose(Id::EditEnd, Ending::of(instance));
    screen.check(Id::EditClock, instance.clock);
    screen.show(Id::SpeedField, matches!(instance.travel, Travel::Geographic { .. }));
    if let Travel::Geographic { speed } = instance.travel {
        screen.value(Id::EditSpeed, speed);
    }
    show_table(page, screen);
}

fn show_table(page: &Showing, screen: &mut Screen) {
    let instance = page.document.instance();
    let pages = pages(instance);
    let open_page = page.editor.page(instance);
    let options = pages.iter().enumerate();
    let options = options.map(|(number, rows)| html::option(number, &format!("{} to {}", rows.start, rows.end - 1)));
    screen.show(Id::PageField, pages.len() > 1);
    screen.html(Id::TablePage, options.collect::<String>());
    screen.value(Id::TablePage, open_page);

    let columns = text_columns(instance);
    let titles: String = columns.iter().map(|(_, title)| format!(r#"<th scope="col">{title}</th>"#)).collect();
    let service = r#"<th scope="colgroup" colspan="4">Service time</th>"#;
    screen.html(Id::EditHead, format!(r#"<tr><th scope="col">No.</th>{titles}{service}</tr>"#));
    screen.html(Id::EditRows, pages[open_page].clone().map(|place| row(instance, place, &columns)).collect::<String>());

    let longest = density::shared_range(instance.places.iter().map(|place| &place.service));
    for place in pages[open_page].clone() {
        for &(column, _) in &columns {
            screen.value(Id::Cell(column, place), cell(instance, column, place));
        }
        if (1..=instance.customers()).contains(&place) {
            let service = &instance.places[place].service;
            let mut thumbnail = Scene::new(THUMBNAIL_SIZE, page.stage.palette());
            density::draw(&mut thumbnail, service, longest);
            screen.value(Id::Cell(Column::Kind, place), cell(instance, Column::Kind, place));
            screen.value(Id::Cell(Column::Numbers, place), cell(instance, Column::Numbers, place));
            screen.text(Id::Hint(place), KINDS[service.to_numbers().0].1.join(" "));
            screen.html(Id::Density(place), svg(&thumbnail));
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

fn row(instance: &Instance, place: usize, columns: &[(Column, &str)]) -> String {
    let (heading, who) = match place {
        0 => ("Depot".into(), "the depot".into()),
        _ if place > instance.customers() => ("End".into(), "the end".into()),
        _ => (place.to_string(), format!("customer {place}")),
    };
    let attributes = |column: Column, title: &str| {
        let id = Id::Cell(column, place);
        format!(r#"id="{id}" class="cell-{column}" data-set="cell {column} {place}" aria-label="{title} of {who}""#)
    };
    let mut cells: Vec<String> = columns
        .iter()
        .map(|&(column, title)| format!(r#"<td><input type="text" {}></td>"#, attributes(column, title)))
        .collect();
    if (1..=instance.customers()).contains(&place) {
        let kinds: String = KINDS.iter().map(|(name, _)| html::option(name, name)).collect();
        let hint = Id::Hint(place);
        let numbers = attributes(Column::Numbers, "Service time");
        cells.extend([
            format!("<td><select {}>{kinds}</select></td>", attributes(Column::Kind, "Service distribution")),
            format!(r#"<td><input type="text" {numbers} aria-describedby="{hint}"><small id="{hint}"></small></td>"#),
            format!(r#"<td id="{}"></td>"#, Id::Density(place)),
            format!(r#"<td><button type="button" data-do="remove-customer {place}" data-once aria-label="Remove {who}">×</button></td>"#),
        ]);
    }
    format!(r#"<tr><th scope="row">{heading}</th>{}</tr>"#, cells.concat())
}

//! How a file was read: what became of its parts, and for a table each column's role and the first rows.

use super::current::Document;
use super::import::Importer;
use super::verbs::DocumentVerb;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::error::quoted;
use crate::formats::TimeUnit;
use crate::formats::meaning::roles::{ColumnReading, Role};
use crate::formats::meaning::titles::Column;
use crate::formats::meaning::units::Unit;
use crate::remedy::Remedy;
use crate::text::{capitalised, clock_time, short};
use crate::tsptw::Instance;
use crate::tsptw::instance::{NO_ROAD, Travel};
use maud::{Markup, html};

const ROWS_SHOWN: usize = 5;

pub(crate) fn show(importer: &Importer, document: &Document, screen: &mut Screen) {
    screen.show(Id::EditsQuestion, importer.is_asking(document));
    let account = importer.account();

    screen.show(Id::Account, !account.is_empty());
    screen.html(Id::AccountLines, html! { @for line in account { li { (capitalised(line)) } } });
    let preview = importer.preview();
    screen.show(Id::Reading, preview.is_some());
    let Some(preview) = preview else { return };
    screen.text(Id::ReadingTitle, format!("How {} was read", quoted(preview.name)));
    screen.html(Id::ReadingColumns, joined(preview.columns.iter().map(column_row)));
    for column in preview.columns {
        let units = column.role.units().iter().map(|&unit| widgets::option(unit.name(), unit_label(unit)));
        let unit_menu = Id::ColumnUnit(column.position);
        screen.value(Id::ColumnRole(column.position), column.role.name());
        screen.show(unit_menu, !column.role.units().is_empty());
        screen.html(unit_menu, html! { (widgets::option("", usual_unit(column.role))) (joined(units)) });
        screen.value(unit_menu, column.unit.map_or("", Unit::name));
    }
    screen.show(Id::ReadingFault, preview.day.is_err());
    screen.text(Id::ReadingFault, preview.day.err().map_or(String::new(), |fault| capitalised(&fault.to_string())));
    screen.show(Id::ReadingRemedies, preview.day.is_err() && !importer.remedies().is_empty());
    screen.html(Id::ReadingRemedies, remedy_buttons(importer.remedies()));
    screen.html(Id::ReadingRows, preview.day.map(first_rows).unwrap_or_default());
}

pub(crate) fn remedy_buttons(remedies: &[Remedy]) -> Markup {
    html! {
        @for (index, remedy) in remedies.iter().enumerate() {
            button type="button" data-do=(DocumentVerb::Remedy.on(index)) data-once { (remedy.label()) }
        }
    }
}

/// It does not depend on the role or the unit, so that changing one leaves the focus where it is.
fn column_row(column: &ColumnReading) -> Markup {
    let position = column.position;
    let title = if column.title.is_empty() { format!("Column {}", position + 1) } else { column.title.clone() };
    html! {
        li {
            span { b { (title) } small { (column.sample.join(" · ")) } }
            select id=(Id::ColumnRole(position)) data-set=(DocumentVerb::ColumnRole.on(position))
                aria-label={ "Role of " (title) } {
                @for role in Role::all() { (widgets::option(role.name(), role_label(role))) }
            }
            select id=(Id::ColumnUnit(position)) data-set=(DocumentVerb::ColumnUnit.on(position))
                aria-label={ "Unit of " (title) } {}
        }
    }
}

fn role_label(role: Role) -> &'static str {
    let Role::Column(column) = role else {
        return if role == Role::Travel { "Travel times" } else { "Not used" };
    };
    match column {
        Column::Name => "Name",
        Column::Role => "Role: depot, end",
        Column::X => "x",
        Column::Y => "y",
        Column::Lat => "Latitude",
        Column::Lon => "Longitude",
        Column::LatLon => "Lat, lon",
        Column::LonLat => "Lon, lat",
        Column::Open => "Opens",
        Column::Close => "Closes",
        Column::Window => "Window",
        Column::Service => "Service time",
        Column::Kind => "Distribution",
        Column::Min => "Shortest service",
        Column::Mode => "Likeliest service",
        Column::Max => "Longest service",
        Column::Mean => "Mean service",
        Column::Sd => "Service spread (sd)",
        Column::Values => "Past services",
        Column::Speed => "Speed",
        Column::Return => "Returns to depot",
        Column::Traffic => "Traffic",
        Column::Address => "Address",
        Column::Remarks => "Remarks",
        Column::DepotFlag => "Depot: yes, no",
    }
}

fn unit_label(unit: Unit) -> &'static str {
    match unit {
        Unit::Time(TimeUnit::Hhmm) => "0930, 9.30",
        other => other.name(),
    }
}

/// What a column is taken to be in when nothing says.
fn usual_unit(role: Role) -> &'static str {
    if role == Role::Column(Column::Speed) { "km/h" } else { "as is" }
}

fn first_rows(day: &Instance) -> Markup {
    let time = |time: Option<f64>| match time {
        None => "–".into(),
        Some(time) if day.clock => clock_time(time),
        Some(time) => short(time, 2),
    };
    let row = |node: usize| {
        let place = day.place(node);
        let position = match (place.position, &day.travel) {
            (Some([lon, lat]), Travel::Geographic { .. }) => format!("{}, {}", short(lat, 3), short(lon, 3)),
            (Some([x, y]), _) => format!("{}, {}", short(x, 2), short(y, 2)),
            (None, _) => "–".into(),
        };
        let drive = day.distance(0, node);
        let [drive, service] = match node {
            0 => ["start".into(), "–".into()],
            _ => [if drive == NO_ROAD { "no road".into() } else { short(drive, 1) }, short(place.service.mean(), 1)],
        };
        vec![day.label(node), time(place.open), time(place.close), service, drive, position]
    };
    let position = if matches!(day.travel, Travel::Geographic { .. }) { "Lat, lon" } else { "x, y" };
    let head = ["Place", "Opens", "Closes", "Service (min)", "From depot (min)", position].map(String::from).to_vec();
    widgets::table(&[head].into_iter().chain((0..day.nodes().min(ROWS_SHOWN)).map(row)).collect::<Vec<_>>())
}

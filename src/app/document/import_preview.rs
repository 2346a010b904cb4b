//! How a file was read: what became of its parts, and for a table each column's role and the first rows.

use super::current::Document;
use super::import::generating::problem_to_generate;
use super::import::{Importer, PASTED};
use super::project_preview;
use super::verbs::DocumentVerb;
use crate::any_instance::{AnyInstance, ProblemKind};
use crate::app::page::forms::Forms;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::formats::TimeUnit;
use crate::formats::meaning::roles::{ColumnReading, Role};
use crate::formats::meaning::titles::Column;
use crate::formats::meaning::units::Unit;
use crate::remedy::Remedy;
use crate::text::clock_time;
use crate::tsptw::Instance;
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::words::numbers::short;
use crate::words::{Phrase, phrase, quoted};
use maud::{Markup, html};

const ROWS_SHOWN: usize = 5;
const NO_VALUE: Phrase = Phrase::symbol("–");

pub(crate) fn show(importer: &Importer, document: &Document, forms: &Forms, screen: &mut Screen) {
    let problem = problem_to_generate(forms);
    screen.show(Id::GenerateTours, problem == ProblemKind::Tours);
    screen.show(Id::GeneratePortfolio, problem == ProblemKind::Portfolio);
    screen.show(Id::OptionsForDays, !importer.has_projects());
    screen.show(Id::EditsQuestion, importer.is_asking(document));
    let account = importer.account();

    screen.show(Id::Account, !account.is_empty());
    screen.html(Id::AccountLines, html! { @for line in account { li { (line.clone().capitalised()) } } });
    let preview = importer.preview();
    screen.show(Id::Reading, preview.is_some());
    let Some(preview) = preview else { return };
    let title = match preview.name {
        PASTED => phrase!("preview-title-of-pasted"),
        name => phrase!("preview-title", name = quoted(name)),
    };
    screen.text(Id::ReadingTitle, title);
    screen.html(Id::ReadingColumns, joined(preview.columns.iter().map(column_row)));
    let outcomes = project_preview::outcomes(&preview);
    for column in preview.columns {
        screen.value(Id::ColumnRole(column.position), column.role.name());
        show_second_menu(column, &outcomes, screen);
    }
    screen.show(Id::ReadingAims, importer.has_projects());
    if importer.has_projects() {
        project_preview::show_aims(&preview, screen);
    }
    screen.show(Id::ReadingFault, preview.instance.is_err());
    screen.text(Id::ReadingFault, preview.instance.err().map_or(Phrase::NOTHING, |fault| fault.phrase().capitalised()));
    screen.show(Id::ReadingRemedies, preview.instance.is_err() && !importer.remedies().is_empty());
    screen.html(Id::ReadingRemedies, remedy_buttons(importer.remedies()));
    screen.html(Id::ReadingRows, preview.instance.map(first_rows).unwrap_or_default());
}

/// It has the column's unit, or the outcome that the column is a part of.
fn show_second_menu(column: &ColumnReading, outcomes: &[&str], screen: &mut Screen) {
    let menu = Id::ColumnUnit(column.position);
    let title = title_of(column);
    screen.show(menu, column.outcome.is_some() || !column.role.units().is_empty());
    if let Some(outcome) = &column.outcome {
        let names = outcomes.iter().map(|name| widgets::option(name, name));
        screen.html(menu, html! { (widgets::option("", phrase!("preview-outcome-by-title"))) (joined(names)) });
        screen.value(menu, outcome);
        screen.attribute(menu, "aria-label", phrase!("preview-outcome-of", column = title));
    } else {
        let units = column.role.units().iter().map(|&unit| widgets::option(unit.name(), unit_label(unit)));
        screen.html(menu, html! { (widgets::option("", usual_unit(column.role))) (joined(units)) });
        screen.value(menu, column.unit.map_or("", Unit::name));
        screen.attribute(menu, "aria-label", phrase!("preview-unit-of", column = title));
    }
}

fn title_of(column: &ColumnReading) -> Phrase {
    match column.title.as_str() {
        "" => phrase!("preview-column", number = column.position + 1),
        title => Phrase::verbatim(title),
    }
}

pub(crate) fn remedy_buttons(remedies: &[Remedy]) -> Markup {
    html! {
        @for (index, remedy) in remedies.iter().enumerate() {
            button type="button" data-do=(DocumentVerb::Remedy.on(index)) data-once { (remedy.phrase()) }
        }
    }
}

/// It does not depend on the role or the unit, so that changing one leaves the focus where it is.
fn column_row(column: &ColumnReading) -> Markup {
    let position = column.position;
    let title = title_of(column);
    let roles = |is_wanted: fn(Role) -> bool| {
        joined(Role::all().filter(|role| is_wanted(*role)).map(|role| widgets::option(role.name(), role_label(role))))
    };
    html! {
        li {
            span { b { (title) } small { (column.sample.join(" · ")) } }
            select id=(Id::ColumnRole(position)) data-set=(DocumentVerb::ColumnRole.on(position))
                aria-label=(phrase!("preview-role-of", column = title)) {
                (roles(|role| !role.is_of_day() && !role.is_of_projects()))
                (widgets::option_group(phrase!("generate-customers"), roles(Role::is_of_day)))
                (widgets::option_group(phrase!("generate-projects"), roles(Role::is_of_projects)))
            }
            select id=(Id::ColumnUnit(position)) data-set=(DocumentVerb::ColumnUnit.on(position)) {}
        }
    }
}

fn role_label(role: Role) -> Phrase {
    let column = match role {
        Role::Ignored => return phrase!("preview-role-none"),
        Role::Travel => return phrase!("preview-role-travel"),
        Role::Project(column) => return project_preview::role_label(column),
        Role::Column(column) => column,
    };
    match column {
        Column::Name => phrase!("preview-role-name"),
        Column::Role => phrase!("preview-role-role"),
        Column::X => Phrase::symbol("x"),
        Column::Y => Phrase::symbol("y"),
        Column::Lat => phrase!("preview-role-latitude"),
        Column::Lon => phrase!("preview-role-longitude"),
        Column::LatLon => phrase!("preview-role-lat-lon"),
        Column::LonLat => phrase!("preview-role-lon-lat"),
        Column::Open => phrase!("preview-role-opens"),
        Column::Close => phrase!("preview-role-closes"),
        Column::Window => phrase!("preview-role-window"),
        Column::Service => phrase!("preview-role-service"),
        Column::Kind => phrase!("preview-role-distribution"),
        Column::Min => phrase!("preview-role-shortest"),
        Column::Mode => phrase!("preview-role-likeliest"),
        Column::Max => phrase!("preview-role-longest"),
        Column::Mean => phrase!("preview-role-mean"),
        Column::Sd => phrase!("preview-role-spread"),
        Column::Values => phrase!("preview-role-past"),
        Column::Speed => phrase!("preview-role-speed"),
        Column::Return => phrase!("preview-role-returns"),
        Column::Traffic => phrase!("preview-role-traffic"),
        Column::Address => phrase!("preview-role-address"),
        Column::Remarks => phrase!("preview-role-remarks"),
        Column::DepotFlag => phrase!("preview-role-depot-flag"),
    }
}

fn unit_label(unit: Unit) -> Phrase {
    match unit {
        Unit::Time(TimeUnit::Minutes) => phrase!("preview-unit-minutes"),
        Unit::Time(TimeUnit::Seconds) => phrase!("preview-unit-seconds"),
        Unit::Time(TimeUnit::Hours) => phrase!("preview-unit-hours"),
        Unit::Time(TimeUnit::Days) => phrase!("preview-unit-days"),
        Unit::Time(TimeUnit::Hhmm) => Phrase::symbol("0930, 9.30"),
        other => Phrase::symbol(other.name()),
    }
}

/// What a column is taken to be in when nothing says.
fn usual_unit(role: Role) -> Phrase {
    if role == Role::Column(Column::Speed) { Phrase::symbol("km/h") } else { phrase!("preview-unit-as-is") }
}

fn first_rows(instance: &AnyInstance) -> Markup {
    let rows: Vec<Vec<Phrase>> = match instance {
        AnyInstance::Tours(day) => first_places(day),
        AnyInstance::Portfolio(portfolio) => project_preview::rows(portfolio).take(1 + ROWS_SHOWN).collect(),
    };
    widgets::table(&rows.iter().map(|cells| cells.iter().map(Phrase::to_string).collect()).collect::<Vec<_>>())
}

/// The titles come first.
fn first_places(day: &Instance) -> Vec<Vec<Phrase>> {
    let is_geographic = matches!(day.travel, Travel::Geographic { .. });
    let time = |time: Option<f64>| match time {
        None => NO_VALUE,
        Some(time) if day.clock => Phrase::verbatim(clock_time(time)),
        Some(time) => short(time, 2),
    };
    let row = |node: usize| {
        let place = day.place(node);
        let position = match place.position {
            Some([lon, lat]) if is_geographic => {
                phrase!("preview-position", first = short(lat, 3), second = short(lon, 3))
            }
            Some([x, y]) => phrase!("preview-position", first = short(x, 2), second = short(y, 2)),
            None => NO_VALUE,
        };
        let drive = match day.distance(0, node) {
            _ if node == 0 => phrase!("preview-start"),
            NO_ROAD => phrase!("preview-no-road"),
            minutes => short(minutes, 1),
        };
        let service = if node == 0 { NO_VALUE } else { short(place.service.mean(), 1) };
        [day.label_phrase(node), time(place.open), time(place.close), service, drive, position]
    };
    let head = [
        phrase!("preview-place"),
        phrase!("preview-role-opens"),
        phrase!("preview-role-closes"),
        phrase!("preview-service"),
        phrase!("preview-from-depot"),
        if is_geographic { phrase!("preview-role-lat-lon") } else { Phrase::symbol("x, y") },
    ];
    [head].into_iter().chain((0..day.nodes().min(ROWS_SHOWN)).map(row)).map(Vec::from).collect()
}

//! The chosen tour as a plan to print.

use crate::app::document::tour_document::TourDocument;
use crate::app::page::widgets;
use crate::formats::examples::name_phrase;
use crate::pareto::bounds;
use crate::tsptw::{Evaluation, Instance, Place};
use crate::views::palette::LIGHT;
use crate::views::scene::Scene;
use crate::views::tours::map::MapView;
use crate::words::numbers::{amount, short};
use crate::words::{Language, Phrase, phrase, say, sentences};
use maud::{Markup, PreEscaped, html};

const MAP_SIZE: [f64; 2] = [640.0, 380.0];
/// Those for waiting and for lateness.
const COLUMNS_IN_MINUTES: [usize; 2] = [4, 5];
// Not for translation: it is CSS.
const STYLE: &str = "body { font: 11pt/1.4 system-ui, sans-serif; } table { border-collapse: collapse; } \
    th, td { padding: .2em .6em; border-bottom: 1px solid #bbb; text-align: right; } th:first-child { text-align: left; }";

pub(crate) fn markup(document: TourDocument, profile: &Evaluation) -> Markup {
    let instance = document.instance();
    let [effort, lateness] = profile.objectives.map(amount);
    let mut rows: Vec<Vec<String>> = profile.rows(instance).into_iter().map(Vec::from).collect();
    for column in COLUMNS_IN_MINUTES {
        rows[0][column] = say!("plan-in-minutes", title = rows[0][column]);
    }
    let customers = profile.stops.iter().map(|stop| stop.customer.to_string());
    let numbers = [say!("plan-on-map")].into_iter().chain(customers).chain([String::new()]);
    for (row, number) in rows.iter_mut().zip(numbers) {
        row.insert(1, number);
    }
    add_drivers_columns(&mut rows, instance, profile);
    let summary = sentences([
        phrase!("plan-departure", place = instance.label(0), time = instance.time(profile.departure)),
        phrase!("plan-expectation", effort = effort, lateness = lateness),
        phrase!("plan-range"),
    ]);
    html! {
        h2 { (phrase!("plan-heading", name = name_phrase(&instance.name))) }
        p { (summary) }
        table { (widgets::table(&rows)) }
        (map(document, profile))
    }
}

/// Each visit's length, and the addresses and remarks if there are any.
fn add_drivers_columns(rows: &mut [Vec<String>], instance: &Instance, profile: &Evaluation) {
    let customers = profile.stops.iter().map(|stop| Some(instance.place(usize::from(stop.customer))));
    let places: Vec<Option<&Place>> =
        customers.chain([instance.last_node().map(|last| instance.place(last))]).collect();
    let mut add = |title: Phrase, cell: fn(&Place) -> String| {
        let cells: Vec<String> = places.iter().map(|place| place.map(cell).unwrap_or_default()).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            for (row, cell) in rows.iter_mut().zip([title.to_string()].into_iter().chain(cells)) {
                row.push(cell);
            }
        }
    };
    add(phrase!("plan-visit"), visit_length);
    add(phrase!("plan-address"), |place| place.address.clone());
    add(phrase!("plan-remarks"), |place| place.remarks.clone());
}

fn visit_length(place: &Place) -> String {
    match place.service.mean() {
        0.0 => String::new(),
        minutes if place.service.is_fixed() => short(minutes, 1).to_string(),
        minutes => say!("plan-visit-about", minutes = short(minutes, 1)),
    }
}

/// A plan's markup as a page of its own.
pub(crate) fn page(plan: &Markup) -> String {
    let page = html! {
        (maud::DOCTYPE)
        html lang=(Language::spoken().tag()) {
            meta charset="utf-8";
            title { (phrase!("plan-page-title")) }
            style { (PreEscaped(STYLE)) }
            (plan)
        }
    };
    page.into_string()
}

fn map(document: TourDocument, profile: &Evaluation) -> Markup {
    let (low, high) = bounds(&document.layout().points);
    let mut scene = Scene::new(MAP_SIZE, &LIGHT);
    let extent = [0, 1].map(|axis| [low[axis], high[axis]]);
    let view = MapView {
        tour: &profile.tour,
        profile: Some(profile),
        ..MapView::new(document.instance(), document.layout(), extent)
    };
    view.draw(&mut scene);
    widgets::drawing(&scene)
}

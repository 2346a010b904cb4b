//! Picking one tour: by the knee, a price, a cap, the table, or by hand; and comparing two.

use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Panel;
use crate::app::pictures::tries;
use crate::app::run::choice::Rule;
use crate::app::run::lane::Lane;
use crate::app::run::session::Phase;
use crate::app::shell::showing::Showing;
use crate::pareto::front_of;
use crate::run::SUMMING_ERROR;
use crate::run::choice::capped;
use crate::text::{self, amount, decimals_to_tell_apart, fixed, minutes, percent, short};
use crate::tsptw::{Evaluation, Instance};
use crate::views::front::JudgedTour;
use crate::worker::protocol::{Found, costs};

const MOST_STOPS_LISTED: usize = 15;
/// A longer table of stops is not written again during a run.
const MOST_STOPS_LIVE: usize = 60;
const NEGLIGIBLE_CHANCE: f64 = 1e-6;
const FACTS: [&str; 7] = [
    "Tour",
    "Order",
    "Driving + waiting (min)",
    "Lateness (min)",
    "Driving alone (min)",
    "Day's length, 5–95%",
    "Likeliest to be late",
];

fn abridged(tour: &[u16]) -> String {
    let more = if tour.len() > MOST_STOPS_LISTED { " …" } else { "" };
    text::tour(&tour[..tour.len().min(MOST_STOPS_LISTED)], " ") + more
}

/// The front as a real table. While nobody can see it, it waits for the run to rest.
pub(crate) fn show_front_table(page: &Showing, screen: &mut Screen) {
    let is_changing = page.fronts.session.phase() == Phase::Running || page.pointer.is_dragging();
    if is_changing && page.stage.panel() != Some(Panel::Choose) {
        return;
    }
    let tours = page.fronts.tours();
    let chosen = page.choice.chosen(page.fronts);
    let front = front_of(&costs(tours), SUMMING_ERROR * page.document.tolerance());
    let decimals = [0, 1].map(|objective| {
        let column: Vec<f64> = front.iter().map(|point| point[objective]).collect();
        decimals_to_tell_apart(&column, amount)
    });
    let row = |(index, found): (usize, &Found)| {
        let [effort, lateness] = [0, 1].map(|objective| match decimals[objective] {
            Some(decimals) => fixed(found.costs[objective], decimals),
            None => amount(found.costs[objective]),
        });
        let button = format!(
            r#"<button type="button" id="pick-{index}" data-do="pick {index}" aria-pressed="{}">{}</button>"#,
            found.tour == chosen,
            abridged(&found.tour)
        );
        format!(r#"<tr><th scope="row">{button}</th><td>{effort}</td><td>{lateness}</td></tr>"#)
    };
    screen.show(Id::FrontTable, !tours.is_empty());
    screen.show(Id::NoFront, tours.is_empty());
    screen.html(Id::FrontRows, tours.iter().enumerate().map(row).collect::<String>());
}

pub(crate) fn caption(page: &Showing) -> String {
    let choice = page.choice;
    if choice.is_building(page.document) {
        return verdict(page);
    }
    let Some(shown) = choice.shown() else {
        let is_awaited =
            page.fronts.session.is_moving() || (page.fronts.truth.is_answer() && page.fronts.truth.is_seeking());
        return if is_awaited {
            "Looking for the best tours…"
        } else {
            "There are no tours to choose from yet. Press Run."
        }
        .into();
    };
    let rule = match *choice.rule() {
        _ if choice.preview().is_some() => "This tour has".into(),
        Rule::Knee if page.fronts.tours().len() == 1 => "One tour is best at both goals. It has".into(),
        Rule::Knee => "No tour is best at both goals: pick a point. The best compromise (the knee) has".into(),
        Rule::Price(price) => {
            format!("If a minute late costs as much as {} min of driving, the cheapest tour has", short(price, 2))
        }
        Rule::Cap(cap) if shown.objectives[1] > cap => "No tour found keeps within your limit. The closest has".into(),
        Rule::Cap(_) => "The tour for your limit has".into(),
        Rule::Picked(_) => "The tour that you picked has".into(),
        Rule::ByHand => "Your own tour has".into(),
    };
    let [effort, lateness] = shown.objectives.map(minutes);
    format!("{rule} {effort} min of driving and waiting, and {lateness} min of lateness, on average.")
}

pub(crate) fn show_rules(page: &Showing, screen: &mut Screen) {
    let choice = page.choice;
    screen.press(Id::Knee, *choice.rule() == Rule::Knee);
    let price = short(choice.price(), 2);
    screen.value(Id::Price, short(libm::log10(choice.price()), 2));
    screen.attribute(Id::Price, "aria-valuetext", format!("as much as {price} min of driving or waiting"));
    screen.show(Id::ClearDays, page.stage.look().days);
}

pub(crate) fn show_panel(page: &Showing, screen: &mut Screen) {
    let choice = page.choice;
    let front = page.fronts.lead().or(page.fronts.truth.lane()).map_or(&[][..], Lane::front);
    screen.choose(Id::DayObjective, page.days.objective());
    screen.value(Id::Cap, choice.cap().map(|cap| cap.to_string()).unwrap_or_default());
    let cap_note = match *choice.rule() {
        Rule::Cap(cap) if !front.is_empty() && capped(front, cap).is_none() => {
            "No tour found is that punctual; this is the closest."
        }
        _ => "The shortest tour that keeps within it",
    };
    screen.text(Id::CapNote, cap_note);
    show_details(page, screen);
    screen.value(Id::Hand, text::tour(choice.own_tour(), ", "));
    screen.enable(Id::Unvisit, choice.can_take_back());
    screen.text(Id::HandNote, verdict(page));
}

fn show_details(page: &Showing, screen: &mut Screen) {
    let choice = page.choice;
    let instance = page.document.instance();
    screen.show(Id::Details, choice.shown().is_some());
    screen.text(Id::Keep, if choice.kept_tour().is_empty() { "Keep as tour B, to compare" } else { "Stop comparing" });
    let mut rows: Vec<Vec<String>> = FACTS.iter().map(|&title| vec![title.into()]).collect();
    for (name, profile) in [("Chosen", choice.shown()), ("Tour B", choice.kept())] {
        let column = profile.into_iter().flat_map(|profile| facts(name, profile, instance));
        rows.iter_mut().zip(column).for_each(|(row, fact)| row.push(fact));
    }
    screen.html(Id::Comparison, html::table(&rows));
    let is_affordable = page.fronts.session.phase() != Phase::Running || instance.customers() <= MOST_STOPS_LIVE;
    if let Some(profile) = choice.shown().filter(|_| is_affordable) {
        let brief = |[stop, window, _, range, _, _, chance]: [String; 7]| vec![stop, window, range, chance];
        screen.html(Id::Stops, html::table(&profile.rows(instance).into_iter().map(brief).collect::<Vec<_>>()));
    }
}

fn facts(name: &str, profile: &Evaluation, instance: &Instance) -> [String; FACTS.len()] {
    let [shortest, .., longest] = profile.end.arrival_quantiles.map(|time| instance.time(time - profile.departure));
    let length = format!("{shortest}–{longest}{}", if instance.clock { " h" } else { "" });
    let at_risk = profile.stops.iter().chain([&profile.end]).filter(|stop| stop.late_probability > NEGLIGIBLE_CHANCE);
    let riskiest = match at_risk.max_by(|a, b| a.late_probability.total_cmp(&b.late_probability)) {
        Some(end) if end.customer == 0 => format!("The end of the day ({})", percent(end.late_probability)),
        Some(stop) => format!("{} ({})", instance.label(stop.customer.into()), percent(stop.late_probability)),
        None => "Nobody".into(),
    };
    let [effort, lateness] = profile.objectives.map(amount);
    [name.into(), abridged(&profile.tour), effort, lateness, amount(profile.driving), length, riskiest]
}

fn verdict(page: &Showing) -> String {
    if page.choice.is_building(page.document) {
        let left = page.document.customers() - page.choice.own_tour().len();
        return format!("Now pick customers on the map, in order: {left} to go.");
    }
    let Some(JudgedTour { point, words }) = tries::verdict(page) else {
        return "Type the customers in order, or pick them on the map".into();
    };
    let [effort, lateness] = point.map(amount);
    format!("Yours: {effort} min of driving and waiting, {lateness} min late. {words}.")
}

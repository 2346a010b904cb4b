//! The one or two sentences above the views. Plain words lead, and the paper's names follow in brackets.

use super::showing::Showing;
use crate::app::activities::edit::editor::Tool;
use crate::app::activities::{choose, race, study};
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::screen::Screen;
use crate::app::pictures::tries;
use crate::app::run::lane::Lane;
use crate::app::run::scores::true_points_found;
use crate::app::run::session::Phase;
use crate::run::Algorithm;
use crate::run::insight::Insight;
use crate::text::{capitalised, counted, minutes, percent};
use crate::tsptw::{Evaluation, Instance};
use crate::views::tours::map::AntAtFork;
use crate::views::tours::timeline::NEGLIGIBLE;

/// In minutes.
const SHORTEST_WAIT_TOLD: f64 = 1.0;
const NOT_YET: &str = "Press Step to follow the search one move at a time, or Run to watch it go.";

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let look = page.stage.look();
    let is_asked_for = page.has_single(Control::Caption);
    let words = match page.stage.activity() {
        _ if page.single_controls().is_some() && !is_asked_for => String::new(),
        _ if look.inside => inside(page),
        _ if look.days => days(page),
        // A lesson's words are its caption.
        _ if !is_asked_for && (!page.stages_activity() || page.setup.lesson.is_some()) => String::new(),
        Activity::Try => trying(page),
        Activity::Watch => watching(page),
        Activity::Race => race::caption(page),
        Activity::Choose => choose::caption(page),
        Activity::Lab => in_lab(page),
        Activity::Day => editing(page),
        Activity::Study => study::caption(page),
    };
    let is_changing =
        page.fronts.session.phase() == Phase::Running || page.days.pile().is_some_and(|pile| pile.is_growing());
    screen.show(Id::Caption, !words.is_empty());
    screen.attribute(Id::Caption, "aria-live", if is_changing { "off" } else { "polite" });
    screen.text(Id::Caption, words);
}

/// Who is searching, as the subject of a sentence.
pub(crate) fn searcher(algorithm: Algorithm) -> String {
    algorithm.descriptor().agents.map_or(algorithm.label().into(), |agents| format!("the {agents}"))
}

fn visits(instance: &Instance) -> String {
    let services = || instance.places[1..].iter().map(|place| &place.service);
    let shortest = services().map(|service| service.range()[0]).fold(f64::INFINITY, f64::min);
    let longest = services().map(|service| service.range()[1]).fold(0.0, f64::max);
    if services().all(|service| service.is_fixed()) {
        let traffic = if instance.has_traffic() { ", but the traffic varies" } else { "" };
        format!("Every visit here takes a known time{traffic}.")
    } else if longest.is_finite() {
        format!("Each visit takes {} to {} minutes, and nobody knows which.", minutes(shortest), minutes(longest))
    } else {
        "Nobody knows how long each visit will take.".into()
    }
}

fn trying(page: &Showing) -> String {
    let instance = page.document.instance();
    let choice = page.choice;
    let session = page.fronts.session;
    let searcher = searcher(page.watched_algorithm());
    let descriptor = page.watched_algorithm().descriptor();
    let found = format!("{} found {}", capitalised(&searcher), counted(page.fronts.tours().len(), "good tour"));
    if let Some(beginning) = choice.beginning() {
        let lead = if session.phase() == Phase::Finished { format!("{found}. ") } else { String::new() };
        return lead + &on_the_way(instance, beginning);
    }
    let verdict = tries::verdict(page).map(|verdict| format!("{}. ", verdict.words)).unwrap_or_default();
    if page.stage.reveals_truth() {
        let rings = match page.fronts.truth.stand_in() {
            Some(_) => "The best possible is out of reach at this size: the rings are what a quick search (PLS) finds.",
            None => "The rings are the best possible (the Pareto front): no tour beats them at both goals.",
        };
        let distance = tries::against_best(page).map(|sentence| sentence + " ").unwrap_or_default();
        return format!("{rings} {distance}Next: Watch.");
    }
    let is_own_in_view = choice.shown().is_some_and(|shown| shown.tour == choice.own_tour());
    match (session.phase(), choice.own()) {
        _ if choice.is_building(page.document) && !choice.attempts().is_empty() => {
            "Click the customers in a new order. Can you get further down and to the left on the chart?".into()
        }
        (Phase::Idle | Phase::Failed, Some(own)) if is_own_in_view => {
            let [effort, lateness] = own.objectives.map(minutes);
            let helpers = descriptor.agents.map_or(searcher, |agents| format!("simulated {agents}"));
            let sequel = tries::against_earlier(page)
                .unwrap_or_else(|| format!("Click a customer to try another, or let {helpers} try."));
            format!(
                "On average your tour has {effort} min of driving and waiting, and {lateness} min of lateness. {sequel}"
            )
        }
        (Phase::Idle | Phase::Failed, _) => format!(
            "You are a service engineer: drive and wait little, and don't be late. {} Click the customers in the order you would drive.",
            visits(instance)
        ),
        (Phase::Finished, _) => format!("{found}: none is best at both goals. {verdict}Is anything better possible?"),
        _ => match descriptor.agents {
            Some(agents) => format!(
                "Simulated {agents} ({}) try thousands of tours on random days, and keep the best as {} dots. {verdict}",
                descriptor.label,
                <&str>::from(descriptor.hue)
            ),
            None => format!("{searcher} tries thousands of tours on random days, and keeps the best. {verdict}"),
        },
    }
}

fn on_the_way(instance: &Instance, beginning: &Evaluation) -> String {
    let Some(stop) = beginning.stops.last() else { return String::new() };
    let [early, .., late] = stop.arrival_quantiles.map(|time| instance.time(time));
    let when = if early == late { format!("at {early}") } else { format!("between {early} and {late} on most days") };
    let risk = if stop.late_probability >= NEGLIGIBLE {
        format!(", and are late on {} of days", percent(stop.late_probability))
    } else if stop.expected_wait >= SHORTEST_WAIT_TOLD {
        format!(", and wait {} min for it to open", minutes(stop.expected_wait))
    } else {
        String::new()
    };
    let left = instance.customers() - beginning.stops.len();
    format!("You reach {} {when}{risk}. Who is next? {left} to go.", instance.label(stop.customer.into()))
}

fn watching(page: &Showing) -> String {
    let session = page.fronts.session;
    let descriptor = page.watched_algorithm().descriptor();
    let name = format!("{} ({})", capitalised(descriptor.nickname), descriptor.label);
    let rings = match page.fronts.truth.exact() {
        [] => "",
        _ => " The rings are the best possible: the tours that no other beats at both goals (the Pareto front).",
    };
    match session.lanes().first() {
        None => format!("Press Run to search for tours that are both short and punctual.{rings}"),
        Some(lane) if session.phase() == Phase::Finished => format!("{name} {}", findings(page, lane)),
        Some(_) if page.watched_algorithm().enumerates() => format!("{name} goes through every tour."),
        Some(_) => format!(
            "{name} judges tours on random days, and keeps those that seem unbeaten (its archive). \
             Drag the slider to go back or ahead."
        ),
    }
}

fn in_lab(page: &Showing) -> String {
    let session = page.fronts.session;
    let name = match page.watched_algorithm() {
        built_in if !built_in.runs_script() => built_in.label(),
        _ if session.script().is_some_and(|run| run != page.lab.source()) => "The script of the call",
        _ => "Your solver",
    };
    match (session.phase(), session.lanes().first(), session.insight()) {
        (Phase::Finished, Some(lane), _) if lane.tours().is_empty() => {
            format!("{name} ended with no tour in its archive. Call problem.offer before the budget is spent.")
        }
        (Phase::Finished, Some(lane), _) => format!("{name} {} Next: Race.", findings(page, lane)),
        (Phase::Paused | Phase::Stepping, _, Some(insight)) => insight.sentence.clone(),
        (Phase::Failed, ..) if page.lab.fault().is_some() => "Your solver was stopped. The message under the editor says why.".into(),
        (Phase::Running, ..) => format!("{name} is searching. Each dot is a tour in its archive, at its true costs."),
        _ => "Write a solver in JavaScript, or change a starter. It gets the same simulator, budget and seed as the paper's. Press Run, or Step.".into(),
    }
}

fn findings(page: &Showing, lane: &Lane) -> String {
    let true_points = page.fronts.truth.exact().len();
    let tours = lane.tours().len();
    let score = page.scores.of(lane.front());
    let best = score.filter(|_| true_points > 0).map(|score| true_points_found(score, true_points));
    let found = match (best, score) {
        (Some(best), _) if best == true_points => format!("found every one of the {true_points} best possible tours."),
        (Some(best), _) => format!("found {best} of the {true_points} best possible tours."),
        (None, Some(score)) => {
            format!("scores {} against a quick PLS search, by the area that its tours beat.", percent(score))
        }
        (None, None) => format!("found {}.", counted(tours, "tour")),
    };
    found + &account_of_archive(lane.archived(), tours, best)
}

/// What became of the tours that a solver `kept`. Of those, `unbeaten` are not beaten by each other at their true
/// values, and `best` are on the true front.
fn account_of_archive(kept: usize, unbeaten: usize, best: Option<usize>) -> String {
    let lucky = kept.saturating_sub(unbeaten);
    let second_best = best.map_or(0, |best| unbeaten.saturating_sub(best));
    let luck = format!("{lucky} only looked good on the days that it tried");
    match (lucky, second_best) {
        (0, _) => String::new(),
        (_, 0) => format!(" Of the {kept} that it kept, {luck}."),
        _ => format!(" Of the {kept} that it kept, {luck}, and {second_best} more lost to tours that it missed."),
    }
}

/// During a run the steps are too quick to read, so the outlook stands in for them.
fn inside(page: &Showing) -> String {
    let session = page.fronts.session;
    match session.insight() {
        None => NOT_YET.into(),
        Some(insight) if session.phase() == Phase::Running && !insight.outlook.is_empty() => insight.outlook.clone(),
        Some(insight) => [insight.sentence.clone(), aside(page, insight)].join(" ").trim().into(),
    }
}

/// What the picture shows besides the step: the ant's choice, or why the archive is empty.
fn aside(page: &Showing, insight: &Insight) -> String {
    let instance = page.document.instance();
    if let Some(AntAtFork { passed, fork }) =
        page.walker.walk().filter(|_| page.fronts.session.phase() != Phase::Finished)
    {
        let here = instance.label(passed.last().map_or(0, |last| last.taken.into()));
        let chance = fork.chances.iter().find(|(place, _)| *place == fork.taken).map_or(0.0, |(_, chance)| *chance);
        return format!(
            "From {here}, its road to {} had a {} chance.",
            instance.label(fork.taken.into()),
            percent(chance)
        );
    }
    let is_hot = insight.annealing.as_ref().is_some_and(|state| state.temperatures.now >= state.temperatures.archive);
    if is_hot { "No new tour is kept until it has cooled.".into() } else { String::new() }
}

fn days(page: &Showing) -> String {
    let Some(pile) = page.days.pile() else { return "Choose a point on the front, to play days with its tour.".into() };
    let played = format!("{} played.", counted(pile.costs.len(), "day"));
    match pile.last_played().map(|costs| costs.map(minutes)) {
        Some([effort, lateness]) => {
            format!("{played} That one had {effort} min of driving and waiting, and {lateness} min of lateness.")
        }
        None => {
            let drives = if page.document.instance().has_traffic() { " and driving" } else { "" };
            format!("{played} Every day draws new visit{drives} times. The mean of many settles on the expected value.")
        }
    }
}

fn editing(page: &Showing) -> String {
    let gesture = match page.editor.tool() {
        Tool::Move if !page.fronts.truth.can_answer() => {
            "Drag a customer on the map, or their hours on the timeline, then press Run."
        }
        Tool::Move => "Drag a customer on the map, or their hours on the timeline, and the best tours follow.",
        Tool::Add => "Click an empty spot on the map to add a customer.",
        Tool::Remove => "Click a customer on the map to remove them.",
    };
    let instance = page.document.instance();
    if instance.has_traffic() {
        let spread = percent(instance.traffic);
        return format!(
            "With traffic, each drive varies by about {spread} of its time (one standard deviation). {gesture}"
        );
    }
    format!("{gesture} For a day of your own, open a file or paste from a spreadsheet.")
}

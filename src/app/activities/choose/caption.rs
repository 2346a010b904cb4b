//! What is said of the chosen tour, and of the days played with it.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::pictures::tries::{self, Tries};
use crate::app::run::choice::{Choice, Rule};
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::text::{amount, counted, minutes, short};
use crate::views::front::JudgedTour;

/// What the caption reads.
pub(super) struct Choosing<'a> {
    choice: &'a Choice,
    days: &'a Days,
    document: &'a Document,
    fronts: Fronts<'a>,
}

impl<'a> Choosing<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            days: &layers.runs.days,
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
        }
    }

    fn tries(&self) -> Tries<'a> {
        Tries { choice: self.choice, document: self.document, fronts: self.fronts }
    }
}

pub(super) fn caption(page: &Choosing) -> String {
    let choice = page.choice;
    if choice.is_building(page.document) {
        return own_tour(page);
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

pub(super) fn own_tour(page: &Choosing) -> String {
    if page.choice.is_building(page.document) {
        let left = page.document.customers() - page.choice.own_tour().len();
        return format!("Now pick customers on the map, in order: {left} to go.");
    }
    let Some(JudgedTour { point, words }) = tries::verdict(&page.tries()) else {
        return "Type the customers in order, or pick them on the map".into();
    };
    let [effort, lateness] = point.map(amount);
    format!("Yours: {effort} min of driving and waiting, {lateness} min late. {words}.")
}

pub(super) fn days(page: &Choosing) -> String {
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

//! What is said of the chosen tour, and of the days played with it.

use crate::app::activities::layers::TourLayers;
use crate::app::document::tour_document::TourDocument;
use crate::app::pictures::tries::{self, Tries};
use crate::app::run::choice::{Choice, Rule};
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::views::front::JudgedTour;
use crate::words::numbers::{amount, minutes, short};
use crate::words::{phrase, say, sentences};

/// What the caption reads.
pub(super) struct Choosing<'a> {
    choice: &'a Choice,
    days: &'a Days,
    document: TourDocument<'a>,
    fronts: Fronts<'a>,
}

impl<'a> Choosing<'a> {
    pub fn new(layers: TourLayers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            days: &layers.runs.days,
            document: layers.document,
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
        return if is_awaited { say!("choose-looking") } else { say!("choose-no-tours") };
    };
    let [effort, lateness] = shown.objectives.map(minutes);
    match *choice.rule() {
        _ if choice.preview().is_some() => say!("choose-previewed", effort = effort, lateness = lateness),
        Rule::Knee if page.fronts.found().len() == 1 => say!("choose-only-tour", effort = effort, lateness = lateness),
        Rule::Knee => say!("choose-by-knee", effort = effort, lateness = lateness),
        Rule::Price(price) => say!("choose-by-price", price = short(price, 2), effort = effort, lateness = lateness),
        Rule::Cap(cap) if shown.objectives[1] > cap => {
            say!("choose-beyond-limit", effort = effort, lateness = lateness)
        }
        Rule::Cap(_) => say!("choose-within-limit", effort = effort, lateness = lateness),
        Rule::Picked(_) => say!("choose-picked", effort = effort, lateness = lateness),
        Rule::ByHand => say!("choose-by-hand", effort = effort, lateness = lateness),
    }
}

pub(super) fn own_tour(page: &Choosing) -> String {
    if page.choice.is_building(page.document) {
        let left = page.document.customers() - page.choice.own_tour().len();
        return say!("choose-customers-left", count = left);
    }
    let Some(JudgedTour { point, words }) = tries::verdict(&page.tries()) else {
        return say!("choose-own-how");
    };
    let [effort, lateness] = point.map(amount);
    say!("choose-own-verdict", effort = effort, lateness = lateness, verdict = words)
}

pub(super) fn days(page: &Choosing) -> String {
    let Some(pile) = page.days.pile() else { return say!("days-choose-first") };
    let remark = match pile.last_played().map(|costs| costs.map(minutes)) {
        Some([effort, lateness]) => phrase!("days-last", effort = effort, lateness = lateness),
        None if page.document.instance().has_traffic() => phrase!("days-random-visits-and-drives"),
        None => phrase!("days-random-visits"),
    };
    sentences([phrase!("days-played", count = pile.costs.len()), remark]).to_string()
}

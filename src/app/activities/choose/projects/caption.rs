//! What is said of the chosen portfolio, of those that remain, and of the years played.

use crate::app::activities::layers::PortfolioLayers;
use crate::app::run::decision::Decision;
use crate::app::run::decision::wording::values;
use crate::words::numbers::three_digits;
use crate::words::{Phrase, phrase, sentences};

pub(super) fn caption(page: PortfolioLayers) -> Phrase {
    let decision = &page.runs.decision;
    let fronts = page.runs.fronts();
    let Some(shown) = decision.shown() else {
        let is_awaited = fronts.session.is_moving() || (fronts.truth.is_answer() && fronts.truth.is_seeking());
        return match Decision::front(fronts) {
            [] if is_awaited => phrase!("decide-looking"),
            [] => phrase!("decide-no-front"),
            _ if decision.state().has_brush() => phrase!("decide-none-remain"),
            _ => phrase!("decide-looking"),
        };
    };
    let values = values(page.documents.document.goals(), shown.costs);
    let portfolio = if decision.preview().is_some() {
        phrase!("try-other-portfolio", values = values)
    } else if decision.state().picked.is_some() {
        phrase!("decide-picked", values = values)
    } else {
        phrase!("decide-compromise", values = values)
    };
    sentences([portfolio, sequel(page)])
}

fn sequel(page: PortfolioLayers) -> Phrase {
    let decision = &page.runs.decision;
    let document = &page.documents.document;
    let fronts = page.runs.fronts();
    let all = Decision::front(fronts).len();
    if decision.state().years > 0 {
        sentences([phrase!("years-played", count = decision.years().len()), latest_year(page)])
    } else if decision.state().has_brush() {
        phrase!("decide-remaining", count = decision.remaining(document, fronts).len(), all = all)
    } else if all < 2 {
        Phrase::NOTHING
    } else if document.goals().len() > 2 {
        phrase!("decide-how-to-brush", all = all)
    } else {
        phrase!("decide-how-to-pick")
    }
}

/// What the latest year brought of each outcome, once all that were asked for have been played.
fn latest_year(page: PortfolioLayers) -> Phrase {
    let decision = &page.runs.decision;
    let Some(totals) = decision.years().get(decision.state().years - 1) else { return Phrase::NOTHING };
    let goals = page.portfolio.goals();
    let is_first_about_it = |&goal: &usize| goals[..goal].iter().all(|earlier| earlier.of != goals[goal].of);
    let total = |goal: usize| phrase!("decision-value", goal = goals[goal].of, value = three_digits(totals[goal]));
    let totals = Phrase::joined((0..goals.len()).filter(is_first_about_it).map(total), Phrase::symbol("; "));
    phrase!("years-latest", totals = totals)
}

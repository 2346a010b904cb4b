//! What Try it says of a portfolio: the task, what the user's own may bring, and how it stands.

use crate::app::activities::layers::PortfolioLayers;
use crate::app::run::decision::wording::values;
use crate::app::run::session::Phase;
use crate::pareto::costs::Costs;
use crate::run::any_outcome::Found;
use crate::words::numbers::short;
use crate::words::{Phrase, phrase, sentences};

pub(super) fn caption(page: PortfolioLayers) -> Phrase {
    let decision = &page.runs.decision;
    let fronts = page.runs.fronts();
    let document = &page.documents.document;
    let other = decision.preview().or(decision.state().picked.as_ref());
    if let Some(shown) = decision.shown().filter(|_| other.is_some()) {
        return phrase!("try-other-portfolio", values = values(document.goals(), shown.costs));
    }
    let own = decision.own().filter(|own| !own.solution.is_empty());
    let standing =
        |front: &[Found]| own.map(|own| standing(own.costs, front, document.tolerance())).unwrap_or_default();
    if page.stage().reveals_truth() {
        let is_exact = fronts.truth.stand_in().is_none();
        let rings = if is_exact { phrase!("try-portfolio-rings-best") } else { phrase!("try-portfolio-rings-quick") };
        return sentences([rings, standing(fronts.truth.shown())]);
    }
    let solver = fronts.session.algorithm(&page.runs.next_run).label();
    match (fronts.session.phase(), own) {
        (Phase::Idle | Phase::Failed, Some(own)) => {
            let left = short(page.portfolio.budget() - page.portfolio.cost_of(&own.solution), 2);
            phrase!("try-own-portfolio", values = values(document.goals(), own.costs), left = left)
        }
        (Phase::Idle | Phase::Failed, None) => invitation(page),
        (Phase::Finished, _) => {
            let found = phrase!("try-portfolios-found", solver = solver, count = fronts.found().len());
            sentences([found, standing(fronts.found())])
        }
        _ => phrase!("try-portfolio-search", solver = solver),
    }
}

fn invitation(page: PortfolioLayers) -> Phrase {
    let state = page.runs.decision.state();
    let budget = short(page.portfolio.budget(), 2);
    if page.portfolio.check_selection(&state.own).is_err() {
        phrase!("try-portfolio-too-dear", budget = budget)
    } else if !state.tries.is_empty() {
        phrase!("try-portfolio-again")
    } else if page.portfolio.is_deterministic() {
        phrase!("try-portfolio-task-certain", budget = budget)
    } else {
        phrase!("try-portfolio-task", budget = budget)
    }
}

/// How many of a front are no worse at any goal, and better at one.
fn standing(own: Costs, front: &[Found], tolerance: f64) -> Phrase {
    let beats_own = |found: &&Found| {
        let gains = || own.iter().zip(found.costs.iter()).map(|(own, other)| own - other);
        gains().all(|gain| gain >= -tolerance) && gains().any(|gain| gain > tolerance)
    };
    match front.iter().filter(beats_own).count() {
        _ if front.is_empty() => Phrase::NOTHING,
        0 => phrase!("try-portfolio-unbeaten"),
        count => phrase!("try-portfolio-beaten", count = count),
    }
}

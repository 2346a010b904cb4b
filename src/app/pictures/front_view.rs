//! What goes into the chart of the front.

use super::axes::Axes;
use super::cloud::Cloud;
use super::entrants::{Entrant, target_name};
use super::tries::{self, Tries};
use crate::app::document::tour_document::TourDocument;
use crate::app::page::activity::PlacePress;
use crate::app::page::stage::Stage;
use crate::app::run::choice::{Choice, Rule};
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::pareto::costs::arrays;
use crate::tsptw::{Evaluation, Point};
use crate::views::front::FrontView;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, say};
use crate::worker::protocol::costs;

/// What these views read.
pub(super) struct FrontSources<'a> {
    pub axes: &'a Axes,
    pub choice: &'a Choice,
    pub cloud: &'a Cloud,
    pub document: TourDocument<'a>,
    pub fronts: Fronts<'a>,
    pub next_run: &'a NextRun,
    pub scores: &'a Scores,
    pub stage: &'a Stage,
}

pub(super) fn front<'a>(page: &FrontSources<'a>, now: f64) -> FrontView<'a> {
    let session = page.fronts.session;
    let choice = page.choice;
    let lanes = page.fronts.lanes();
    let activity = page.stage.activity();
    let series = |entrant: &Entrant<'a>| {
        let mut series = entrant.series();
        if session.lanes().is_empty() {
            series.label =
                if page.document.is_knowable() { say!("chart-front-best-tours") } else { say!("chart-quick-search") };
        } else if let Some(score) =
            entrant.lane.filter(|_| lanes.len() > 1).and_then(|lane| page.scores.of(lane.front()))
        {
            series.label = say!("chart-front-entrant", name = series.label, score = percent(score));
        }
        series
    };
    // Until a large run is scored, its tours stand at their estimates, and so must the mark on the chosen one.
    let standing = |profile: &Evaluation| {
        let found = lanes.iter().flat_map(Lane::found).find(|found| found.solution == profile.tour);
        found.map_or(profile.objectives, |found| found.point())
    };
    let shows_own = page.stage.is_trying_by_hand() || *choice.rule() == Rule::ByHand;
    let is_answered = session.lanes().is_empty() && !lanes.is_empty();
    let insight = session.insight();
    let price = if let Rule::Price(price) = *choice.rule() { Some([1.0, price]) } else { None };
    let is_blank =
        lanes.is_empty() && !page.stage.look().cloud && choice.shown().is_none() && !page.fronts.truth.is_answer();
    let (ghost, ghost_name) = match session.ghosts().first() {
        _ if page.stage.is_editing() => (page.fronts.truth.before_edits(), phrase!("chart-front-before-edits")),
        Some(last) if activity.is_about_a_run() => (last.front(), phrase!("chart-last-run")),
        _ => (&[][..], Phrase::NOTHING),
    };
    let is_awaited = session.is_moving() && lanes.iter().all(|lane| lane.found().is_empty());
    let hint = match page.stage.needs().places {
        _ if is_awaited && page.axes.front().is_none() => {
            phrase!("chart-front-hint-searching", share = percent(session.progress()))
        }
        PlacePress::Visit if is_blank && choice.attempts().is_empty() => {
            phrase!("chart-front-hint-try")
        }
        _ if is_blank && activity.is_about_a_run() && !page.stage.needs().shows_script => {
            phrase!("chart-front-hint-run")
        }
        _ => Phrase::NOTHING,
    };
    FrontView {
        ranges: page.axes.front(),
        target: if is_answered { &[] } else { page.fronts.truth.shown() },
        target_name: target_name(&page.document),
        lanes: Entrant::all(page.next_run, lanes).iter().filter(|entrant| entrant.lane.is_some()).map(series).collect(),
        pinned: session.pinned().map(|pinned| (pinned.label.clone(), arrays(&pinned.front))),
        outdated: costs(page.fronts.truth.outdated()),
        ghost: arrays(ghost),
        ghost_name,
        candidates: session.candidates(now).into_iter().map(|(costs, left)| (costs.array(), left)).collect(),
        cloud: page.cloud.points(),
        trade: trade(page).filter(|_| page.stage.look().price),
        is_searching: session.is_under_way(),
        chosen: choice.shown().map(standing).filter(|_| insight.is_none() || choice.preview().is_some()),
        tour_b: choice.kept().map(|profile| profile.objectives),
        attempts: if shows_own { costs(choice.attempts()) } else { Vec::new() },
        verdict: tries::verdict(&Tries { choice, document: page.document, fronts: page.fronts }).filter(|_| shows_own),
        cap: if let Rule::Cap(cap) = *choice.rule() { Some(cap) } else { None },
        weights: insight.and_then(|insight| insight.weights).map(|weights| weights.array()).or(price),
        gap: page.stage.look().gap,
        insight,
        is_still: page.fronts.session.is_still(),
        hint,
    }
}

/// The chosen tour, and the next more punctual one on the front.
fn trade(page: &FrontSources) -> Option<[Point; 2]> {
    let shown = page.choice.shown()?;
    let tours = if page.fronts.lead().is_some() { page.fronts.found() } else { page.fronts.truth.shown() };
    let pair = tours.windows(2).find(|pair| pair[0].solution == shown.tour)?;
    Some([pair[0].point(), pair[1].point()])
}

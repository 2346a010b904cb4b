//! What goes into a race's small fronts, and into the chart of scores.

use super::entrants::{Entrant, target_name};
use crate::app::document::current::Document;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::{Lane, long_label};
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::pareto::costs::Costs;
use crate::run::Budget;
use crate::text::power_of_ten;
use crate::views::front::Series;
use crate::views::lanes::{LaneAxes, LanesView, SmallFront};
use crate::views::progress::{Curve, ProgressView, Spacing};
use crate::views::scene::Scene;
use crate::words::{Phrase, phrase};

/// Without a budget of evaluations, the score's axis reaches at least this far.
const LEAST_EVALUATIONS: u64 = 1_000_000;

/// What these views read.
pub(super) struct RaceSources<'a> {
    pub document: &'a Document,
    pub fronts: Fronts<'a>,
    pub next_run: &'a NextRun,
    pub scores: &'a Scores,
}

pub(super) fn lanes<'a>(page: &RaceSources<'a>, axes: LaneAxes) -> LanesView<'a> {
    let session = page.fronts.session;
    let points = |costs: &[Costs]| costs.iter().map(|costs| costs.of_goals(axes.pair())).collect();
    let small_front = |(index, entrant): (usize, &Entrant<'a>)| SmallFront {
        series: Series { label: long_label(&entrant.settings), ..entrant.series() },
        short_name: entrant.settings.algorithm.label().to_string(),
        ghost: session.ghosts().get(index).map(|ghost| points(ghost.front())).unwrap_or_default(),
    };
    LanesView {
        target: page.fronts.truth.shown().iter().map(|found| found.costs.of_goals(axes.pair())).collect(),
        target_name: target_name(page.document),
        lanes: Entrant::all(page.next_run, session.lanes()).iter().enumerate().map(small_front).collect(),
        axes,
    }
}

pub(super) fn draw_progress(page: &RaceSources, scene: &mut Scene) {
    let session = page.fronts.session;
    let entrants = Entrant::all(page.next_run, session.lanes());
    let lead = &entrants[0].settings;
    let (last, spacing) = match lead.budget {
        Budget::Evaluations(count) if !lead.algorithm.enumerates() => (count as f64, Spacing::Even),
        // Lanes of different speeds end far apart.
        _ => {
            let spent = session.lanes().iter().map(Lane::evaluations).fold(LEAST_EVALUATIONS, u64::max);
            (power_of_ten(libm::log10(spent as f64).ceil()), Spacing::Logarithmic)
        }
    };
    let curve = |(index, entrant): (usize, &Entrant)| {
        let descriptor = entrant.settings.algorithm.descriptor();
        let points = entrant.lane.map(|lane| page.scores.curve(index, lane)).unwrap_or_default();
        let is_flat = points.first().zip(points.last()).is_some_and(|(first, last)| last[1] <= first[1]);
        let excuse = if is_flat { descriptor.slow_start.clone() } else { Phrase::NOTHING };
        Curve {
            name: long_label(&entrant.settings),
            short_name: descriptor.label.to_string(),
            badge: entrant.badge,
            points,
            excuse,
        }
    };
    let (titles, measure) = if page.document.is_knowable() {
        (
            &[phrase!("chart-score-share-title"), phrase!("chart-score-share-title-short")],
            &[phrase!("chart-score-share-axis"), phrase!("chart-score-share-axis-short")],
        )
    } else {
        (
            &[phrase!("chart-score-area-title"), phrase!("chart-score-area-title-short")],
            &[phrase!("chart-score-area-axis"), phrase!("chart-score-area-axis-short")],
        )
    };
    let ghost =
        |(index, entrant): (usize, Entrant)| Some((entrant.badge, page.scores.ghost_curve(index, entrant.lane?)));
    let ghosts = Entrant::all(page.next_run, session.ghosts()).into_iter().enumerate().filter_map(ghost);
    let curves = entrants.iter().enumerate().map(curve).collect();
    ProgressView { titles, measure, curves, ghosts: ghosts.collect(), last, spacing }.draw(scene);
}

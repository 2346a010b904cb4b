//! What goes into the views of a portfolio problem, and pointing at them.

pub(crate) mod brushing;
mod goal_views;
pub(super) mod pointing;
mod project_views;
pub(super) mod ranges;
pub(super) mod sources;

use super::geometry::Geometry;
use super::race_views::{self, RaceSources};
use crate::app::page::view::View;
use crate::views::goals::parallel::Parallel;
use crate::views::lanes::LaneAxes;
use crate::views::scene::Scene;
use brushing::Brushing;
use ranges::GoalRanges;
use sources::Sources;

/// What the views read besides their [`Sources`].
pub(super) struct Surroundings<'a> {
    pub race: RaceSources<'a>,
    pub ranges: &'a GoalRanges,
    pub brushing: &'a Brushing,
    /// The number of the project that is pointed at.
    pub lit: Option<usize>,
    pub now: f64,
}

pub(super) fn draw(page: Sources, around: &Surroundings, view: View, scene: &mut Scene) -> Geometry {
    let field = || goal_views::field(page, around.ranges, &around.race);
    match view {
        View::Front => return Geometry::Scatter(goal_views::scatter(page, &field(), around.now).draw(scene)),
        View::Parallel => {
            return Geometry::Parallel(Parallel { field: &field(), focus: around.brushing.focus() }.draw(scene));
        }
        View::Projects => return Geometry::Projects(project_views::projects(page, around.lit).draw(scene)),
        View::Outcomes => project_views::draw_spreads(page, scene),
        View::Lanes => {
            let axes = LaneAxes::Pair(page.decision.state().goals, around.ranges.scales(page));
            race_views::lanes(&around.race, axes).draw(scene);
        }
        _ => {}
    }
    Geometry::Plain
}

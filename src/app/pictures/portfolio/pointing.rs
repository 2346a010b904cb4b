//! The pointer on a portfolio's pictures, and the keys on its projects.

use super::brushing::Brushing;
use super::project_views;
use super::ranges::GoalRanges;
use super::sources::Sources;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::app::pictures::geometry::Geometry;
use crate::app::pictures::pointer::{Hold, Pointer, PointerMessage, REACH};
use crate::app::run::decision::DecisionMessage;
use crate::portfolio::Selection;
use crate::run::any_outcome::Found;
use crate::views::geometry::{Spot, distance};

/// How near the pointer must be to a line.
const LINE_REACH: f64 = 12.0;

/// What the pointer acts on. It lights a project by its number.
pub(crate) struct Pointing<'a> {
    pub pointer: &'a mut Pointer,
    pub brushing: &'a mut Brushing,
    pub ranges: &'a GoalRanges,
    pub page: Sources<'a>,
}

impl Pointing<'_> {
    pub fn update(&mut self, message: PointerMessage, turn: &mut Turn) {
        let page = self.page;
        match message {
            PointerMessage::Moved(at, _) if self.pointer.is_dragging() => {
                self.brushing.drag(at, &self.ranges.scales(page), page, turn);
            }
            PointerMessage::Moved(at, geometry) => self.hover(at, &geometry, turn),
            PointerMessage::Pressed(at, geometry) => self.press(at, &geometry, turn),
            PointerMessage::Released => {
                if self.pointer.is_dragging() {
                    self.brushing.release(page, turn);
                }
                self.pointer.set_hold(None);
            }
            PointerMessage::Left => {
                self.pointer.light(None);
                turn.send(DecisionMessage::Preview(None));
            }
            PointerMessage::Light(way) => {
                let count = page.document.size();
                self.pointer.light(match (self.pointer.lit(), way) {
                    (Some(number @ 2..), Way::Back) => Some(count.min(number - 1)),
                    (_, Way::Back) => Some(count),
                    (lit, Way::Forward) => Some(lit.filter(|&number| number < count).unwrap_or(0) + 1),
                });
                turn.send(PointerMessage::DescribeLit);
            }
            PointerMessage::VisitLit => {
                if let Some(number) = self.pointer.lit().filter(|_| page.stage.is_trying_by_hand()) {
                    turn.send(DecisionMessage::Toggle(number as u16));
                    turn.send(PointerMessage::DescribeLit);
                }
            }
            PointerMessage::DescribeLit => {
                let view = project_views::projects(page, self.pointer.lit());
                if let Some(number) = view.pointed {
                    turn.send(NoticeMessage::Announce(view.describe(number).to_string()));
                }
            }
            PointerMessage::Wheeled(..) | PointerMessage::Hold(_) => turn.keep_quiet(),
        }
    }

    fn hover(&mut self, at: Spot, geometry: &Geometry, turn: &mut Turn) {
        let lit = project_at(at, geometry);
        let preview = portfolio_at(at, geometry, self.page);
        if lit == self.pointer.lit() && preview.as_ref() == self.page.decision.preview() {
            return turn.keep_quiet();
        }
        self.pointer.light(lit);
        turn.send(DecisionMessage::Preview(preview));
    }

    fn press(&mut self, at: Spot, geometry: &Geometry, turn: &mut Turn) {
        self.pointer.light(project_at(at, geometry));
        if let Geometry::Parallel(axes) = geometry
            && self.brushing.press(at, axes, self.page)
        {
            self.pointer.set_hold(Some(Hold::Brush));
            turn.send(DecisionMessage::Preview(None));
        } else if let Some(selection) = portfolio_at(at, geometry, self.page) {
            turn.send(DecisionMessage::Pick(selection));
        } else {
            turn.send(PointerMessage::VisitLit);
        }
    }
}

fn project_at(at: Spot, geometry: &Geometry) -> Option<usize> {
    let Geometry::Projects(projects) = geometry else { return None };
    projects.project_at(at).map(usize::from)
}

/// The nearest of those that pass the brushes, and of the user's tries.
fn portfolio_at(at: Spot, geometry: &Geometry, page: Sources) -> Option<Selection> {
    let passing = page.found().filter(|found| page.decision.state().lets_through(found.costs, page.document.goals()));
    let nearest = |reach: f64, gap: &dyn Fn(&Found) -> f64| {
        let gaps = passing.chain(page.tries()).map(|found| (found, gap(found))).filter(|(_, gap)| *gap <= reach);
        gaps.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(found, _)| found.solution.clone())
    };
    match geometry {
        Geometry::Scatter(scatter) => nearest(REACH, &|found| distance(scatter.spot(found.costs), at)),
        Geometry::Parallel(axes) if axes.goal_at(at).is_none() => {
            nearest(LINE_REACH, &|found| axes.gap(found.costs, at))
        }
        _ => None,
    }
}

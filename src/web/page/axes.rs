//! What range each view shows.

use super::App;
use super::session::Phase;
use crate::pareto::bounds;
use crate::web::glue::now;
use crate::web::views::chart::{Ranges, around, holds};
use crate::web::views::front::costs;

impl App {
    /// With a true front the axes hold still from the start of a run to its end. Without one they move, at most every
    /// other second, when the archive has left them or shrunk into a corner.
    pub(super) fn fit_front(&mut self) {
        let (session, truth) = (&self.session, costs(self.truth.exact()));
        let running = !matches!(session.phase, Phase::Idle | Phase::Finished);
        let mut points = truth.clone();
        points.extend(self.choice.profiles[1..].iter().filter_map(|profile| Some(profile.ready.as_ref()?.objectives)));
        if truth.is_empty() || !running {
            points.extend(session.lanes.iter().chain(self.lead()).flat_map(|lane| lane.front()));
            points.extend(session.pinned.iter().flat_map(|(_, front)| front));
        }
        if points.is_empty() {
            return;
        }
        let (spread, wide) = (0.2 * self.derived.scale, self.setup.inside && session.phase != Phase::Finished);
        let mut wanted = around(
            &points,
            if wide {
                1.0
            } else if truth.is_empty() && running {
                0.4
            } else {
                0.12
            },
            spread,
        );
        if truth.is_empty() && running {
            // Leave room for the front to improve into.
            wanted = wanted.map(|[low, high]| [(low - 0.25 * (high - low)).max(low.min(0.0)), high]);
        }
        if let Some(still) = (!truth.is_empty())
            .then(|| around(&truth, 0.12, spread))
            .filter(|still| !wide && points.iter().all(|&point| holds(*still, point)))
        {
            wanted = still;
        }
        let fits = |ranges: &Ranges| {
            let roomy =
                (0..2).any(|axis| ranges[axis][1] - ranges[axis][0] > 2.5 * (wanted[axis][1] - wanted[axis][0]));
            !roomy && points.iter().all(|&point| holds(*ranges, point))
        };
        let may_move = !running || now() - self.canvases.fitted_at > 2.0;
        if self.canvases.ranges.is_none_or(|ranges| may_move && !fits(&ranges)) {
            (self.canvases.ranges, self.canvases.fitted_at) = (Some(wanted), now());
        }
    }

    /// The map's extent and the timeline's span. The span grows to fit a tour, and never shrinks.
    pub(super) fn fit_day(&mut self) {
        let (instance, scale) = (&self.setup.instance, self.derived.scale);
        self.canvases.extent.get_or_insert_with(|| {
            let (low, high) = bounds(&self.derived.layout.points);
            let room = if self.stage.panel == "edit" { 0.06 * (high[0] - low[0]).max(high[1] - low[1]) } else { 0.0 };
            [0, 1].map(|axis| [low[axis] - room, high[axis] + room])
        });
        let span = self.canvases.span.get_or_insert_with(|| {
            let (start, ends) =
                (instance.departure(), || (0..instance.places.len()).flat_map(|place| instance.window(place)));
            let opening = (0..instance.places.len()).map(|place| instance.window(place)[0] + scale).fold(0.0, f64::max);
            let day = (scale * instance.customers() as f64).max(opening);
            [start, start + 1.02 * ends().filter(|&end| end < 2.0 * day).fold(day, f64::max)]
        });
        if let Some(end) = self
            .choice
            .shown()
            .map(|profile| profile.end.arrival_quantiles[4])
            .filter(|&end| end > span[1] && !self.pointer.is_dragging())
        {
            span[1] = end + 0.08 * (end - span[0]);
        }
    }
}

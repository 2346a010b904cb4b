//! What is brought up to date in which frame.
//!
//! During a run the front, or else the score, is drawn in every frame, and so is a map with ants on it.
//! The text and the other views take turns. Their
//! changes are too quick to follow anyway, and a computer without a graphics card paints them on the page's thread.

use crate::app::activities::layers::Layers;
use crate::app::page::view::View;
use crate::app::run::session::Phase;
use std::collections::BTreeMap;

/// Seconds between two updates of the text, and of a view that takes turns.
const TEXT_INTERVAL: f64 = 0.1;
const VIEW_INTERVAL: f64 = 0.06;
const VIEW_INTERVAL_WHEN_LARGE: f64 = 0.25;
const LARGE: usize = 60;

#[derive(Default)]
pub(crate) struct RedrawSchedule {
    /// When the text was last written during the present run.
    written_at: Option<f64>,
    drawn_at: BTreeMap<View, f64>,
}

fn is_running(layers: Layers) -> bool {
    layers.runs.session.phase() == Phase::Running
}

impl RedrawSchedule {
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn take_text(&mut self, layers: Layers, now: f64) -> bool {
        let is_due = !is_running(layers) || self.written_at.is_none_or(|then| now - then > TEXT_INTERVAL);
        if is_due {
            self.written_at = is_running(layers).then_some(now);
        }
        is_due
    }

    /// Those of the `visible` views that are to be drawn now.
    pub fn take_views(&mut self, layers: Layers, visible: &[View], now: f64) -> Vec<View> {
        let mut due = visible.to_vec();
        if is_running(layers) && layers.runs.days.playing(&layers.runs.choice, now).is_none() {
            let interval =
                if layers.documents.document.size() > LARGE { VIEW_INTERVAL_WHEN_LARGE } else { VIEW_INTERVAL };
            let lively = if visible.contains(&View::Front) { View::Front } else { View::Progress };
            let age = |view: &View| self.drawn_at.get(view).map_or(f64::INFINITY, |then| now - then);
            let has_ants = layers.pictures.ants.are_out() || layers.runs.traced_ant.walk().is_some();
            let is_lively = |view: View| view == lively || (view == View::Map && has_ants);
            let waiting = visible.iter().filter(|view| !is_lively(**view) && age(view) >= interval);
            let oldest = waiting.max_by(|a, b| age(a).total_cmp(&age(b)));
            due.retain(|view| is_lively(*view) || Some(view) == oldest);
        }
        for &view in &due {
            self.drawn_at.insert(view, now);
        }
        due
    }
}

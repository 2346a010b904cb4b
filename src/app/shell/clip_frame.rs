//! One picture of a video clip: the subject, a companion, and how the run stands.

use super::status::{self, RunStatus};
use crate::app::page::view::View;
use crate::app::pictures::draw::{self, Drawing};
use crate::views::lettering::{Ink, LARGE, fitted};
use crate::views::scene::{Align, Scene};
use crate::words::say;

const SIZE: [f64; 2] = [960.0, 540.0];
const MARGIN: f64 = 16.0;
const FOOT: f64 = 34.0;
const SUBJECT_SHARE: f64 = 0.6;

pub(super) fn frame(page: &Drawing, shown: &[View], status: &RunStatus, now: f64) -> Scene {
    let mut scene = Scene::new(SIZE, page.stage.palette());
    let views = views(shown);
    let shares: &[f64] = if views.len() > 1 { &[SUBJECT_SHARE, 1.0 - SUBJECT_SHARE] } else { &[1.0] };
    let mut left = MARGIN;
    for (&view, share) in views.iter().zip(shares) {
        let width = share * (SIZE[0] - MARGIN);
        let picture = draw::draw(page, view, [width - MARGIN, SIZE[1] - MARGIN - FOOT], now);
        scene.inset(picture.scene, [left, MARGIN]);
        left += width;
    }
    let (status, progress) = standing(page, status);
    let status = fitted(&status, LARGE, SIZE[0] - 2.0 * MARGIN);
    scene.write([MARGIN, SIZE[1] - FOOT / 2.0], &status, Ink::plain(scene.palette.ink).sized(LARGE), Align::Start);
    let played = progress * SIZE[0];
    scene.bar([0.0, played], [SIZE[1] - 4.0, SIZE[1]], scene.palette.accent);
    scene
}

/// The lanes' small charts would have no room for axes, so one chart of them all stands in.
fn views(shown: &[View]) -> Vec<View> {
    let mut views: Vec<View> = shown.iter().map(|&view| if view == View::Lanes { View::Front } else { view }).collect();
    views.dedup();
    if views.is_empty() { vec![View::Front] } else { views }
}

/// How the run or the study stands, in words and as a share.
fn standing(page: &Drawing, run: &RunStatus) -> (String, f64) {
    match page.runs.studies.started_study().filter(|_| page.stage.needs().shows_study) {
        Some(started_study) => {
            let words = say!("clip-runs", finished = started_study.finished(), total = started_study.total());
            (words, started_study.finished() as f64 / started_study.total() as f64)
        }
        None => (status::status(run).join(" · "), page.runs.session.progress()),
    }
}

//! SPSA's temperature, from hot to cold on a logarithmic scale, and the share of its moves that were accepted.

use super::legend::Legend;
use super::lettering::{Ink, LINE};
use super::scene::{Align, Scene};
use crate::run::insight::{Annealing, Temperatures};
use crate::words::numbers::{amount, brief, percent};
use crate::words::{Phrase, phrase, say};

const MARGIN: f64 = 8.0;
const HALF_THICKNESS: f64 = 5.0;

pub(crate) fn draw_temperature(scene: &mut Scene, annealing: &Annealing) {
    let palette = scene.palette;
    let Temperatures { first: hot, now, archive: threshold, last: cold } = annealing.temperatures;
    let level = Legend::default().draw(scene, &titles(annealing)) + LINE + HALF_THICKNESS;
    let [left, right] = [MARGIN, scene.width - MARGIN];
    let place = |temperature: f64| {
        let cooled = libm::log(hot / temperature) / libm::log(hot / cold).max(f64::EPSILON);
        left + (right - left) * cooled.clamp(0.0, 1.0)
    };
    let band = [level - HALF_THICKNESS, level + HALF_THICKNESS];
    scene.bar([left, right], band, palette.late.faded(0.2));
    scene.bar([place(threshold), right], band, palette.thought.faded(0.35));
    scene.line(&[[place(threshold), band[0] - 2.0], [place(threshold), band[1] + 4.0]], palette.ink, 1.5);
    scene.disc([place(now), level], 6.5, palette.thought, palette.paper, 1.5);

    let mut centred = |x: f64, y: f64, text: &str, ink: Ink| {
        let half_width = ink.width(text) / 2.0 + 1.0;
        scene.try_write([x.min(scene.width - half_width).max(half_width), y], text, ink, Align::Middle);
    };
    centred(
        place(now),
        level - LINE + 1.0,
        &say!("chart-temperature-now", temperature = amount(now)),
        Ink::bold(palette.thought),
    );
    centred(place(threshold), level + LINE, &say!("chart-temperature-archive"), Ink::plain(palette.ink));
    centred(left, level + LINE, &say!("chart-temperature-hot"), Ink::plain(palette.muted));
    centred(right, level + LINE, &say!("chart-temperature-cold"), Ink::plain(palette.muted));
    scene.summary = summary(annealing);
}

/// The share of the moves that were accepted, and how many were tried. `None` before the first.
fn acceptance(annealing: &Annealing) -> Option<[Phrase; 2]> {
    let moves = annealing.moves as f64;
    (annealing.moves > 0).then(|| [percent(annealing.accepted as f64 / moves), brief(moves)])
}

fn titles(annealing: &Annealing) -> Vec<Phrase> {
    let shortest = phrase!("chart-temperature-title-shortest");
    match acceptance(annealing) {
        Some([share, moves]) => vec![
            phrase!("chart-temperature-title", share = share, moves = moves),
            phrase!("chart-temperature-title-short", share = share),
            shortest,
        ],
        None => vec![phrase!("chart-temperature-title-no-move"), shortest],
    }
}

fn summary(annealing: &Annealing) -> String {
    let [now, threshold] = [annealing.temperatures.now, annealing.temperatures.archive].map(amount);
    match acceptance(annealing) {
        Some([share, moves]) => {
            say!("chart-temperature-summary", temperature = now, threshold = threshold, share = share, moves = moves)
        }
        None => say!("chart-temperature-summary-no-move", temperature = now, threshold = threshold),
    }
}

//! SPSA's temperature, from hot to cold on a logarithmic scale, and the share of its moves that were accepted.

use super::legend::Legend;
use super::lettering::{Ink, LINE};
use super::scene::{Align, Scene};
use crate::run::insight::{Annealing, Temperatures};
use crate::text::{amount, brief, percent};

const MARGIN: f64 = 8.0;
const HALF_THICKNESS: f64 = 5.0;

pub(crate) fn draw_temperature(scene: &mut Scene, annealing: &Annealing) {
    let palette = scene.palette;
    let Temperatures { first: hot, now, archive: threshold, last: cold } = annealing.temperatures;
    let accepted = match annealing.moves {
        0 => "no move yet".into(),
        moves => {
            let share = percent(annealing.accepted as f64 / moves as f64);
            format!("{share} of {} moves accepted", brief(moves as f64))
        }
    };
    let title = format!("Temperature; {accepted}");
    let level = Legend::default().draw(scene, &[&title, "Temperature"]) + LINE + HALF_THICKNESS;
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
    centred(place(now), level - LINE + 1.0, &format!("T = {}", amount(now)), Ink::bold(palette.thought));
    centred(place(threshold), level + LINE, "archive opens", Ink::plain(palette.ink));
    centred(left, level + LINE, "hot", Ink::plain(palette.muted));
    centred(right, level + LINE, "cold", Ink::plain(palette.muted));
    scene.summary = format!("Temperature {}; the archive opens below {}; {accepted}.", amount(now), amount(threshold));
}

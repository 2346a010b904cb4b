//! The chart of scores before a run: the level to aim for, and a card that says who is about to start.

use super::badge::Badge;
use super::chart::Chart;
use super::geometry::Rect;
use super::lettering::{Ink, LINE, wrapped};
use super::obstacles::KeepOff;
use super::scene::{Align, Scene};
use crate::words::{Phrase, phrase, say};

/// It stands to the right of the chart.
pub(super) const GOAL: Phrase = phrase!("chart-score-goal");
const PADDING: f64 = 10.0;
const LEADING: f64 = 6.0;
const WIDEST_NOTE: f64 = 220.0;

pub(super) struct Starter {
    pub badge: Badge,
    /// Its name in full, and for little room.
    pub wordings: [String; 2],
}

pub(super) fn draw(scene: &mut Scene, chart: &Chart, starters: &[Starter], ink: Ink) {
    let colour = scene.palette.window;
    let goal = chart.y(1.0);
    scene.dashes(&[[chart.left, goal], [chart.right, goal]], colour, 1.6);
    scene.try_write([chart.right + PADDING, goal], &GOAL.to_string(), Ink { colour, ..ink }, Align::Start);
    let below_goal = Rect { top: goal + PADDING, ..scene.obstacles.bounds }.grown(-LEADING);
    draw_card(scene, chart, below_goal, starters, ink);
}

fn draw_card(scene: &mut Scene, chart: &Chart, space: Rect, starters: &[Starter], ink: Ink) {
    let palette = scene.palette;
    let room = space.grown(-PADDING);
    let fits = |name: &str| LINE + ink.width(name) <= room.width();
    let names: Vec<&str> = starters
        .iter()
        .map(|Starter { wordings: [full, short], .. }| if fits(full) { full } else { short }.as_str())
        .collect();
    let pitch = ink.size + LEADING;
    let list_height = pitch * (1 + names.len()) as f64;
    let note_ink = Ink::plain(palette.muted);
    let mut note = wrapped(&say!("chart-score-line-up-note"), note_ink, room.width().min(WIDEST_NOTE));
    if list_height + LINE * note.len() as f64 > room.height() {
        note.clear();
    }
    let heading = ink.fitted(&say!("chart-score-line-up"), room.width());
    let widths = names.iter().map(|name| LINE + ink.width(name)).chain(note.iter().map(|line| note_ink.width(line)));
    let size = [widths.fold(ink.width(&heading), f64::max), list_height + LINE * note.len() as f64];
    let text = Rect::centred(chart.area().centre(), size).pushed_into(room);
    if !scene.obstacles.is_free(text, KeepOff::Marks) {
        return;
    }
    scene.outlined(&text.grown(PADDING).rounded(PADDING), palette.paper, palette.muted.faded(0.4), 1.0);
    scene.write([text.left, text.top + pitch / 2.0], &heading, ink, Align::Start);
    for (row, (starter, name)) in starters.iter().zip(names).enumerate() {
        let colour = palette.hue(starter.badge.hue);
        let level = text.top + pitch * (row as f64 + 1.5);
        scene.marker([text.left + 5.0, level], 4.4, starter.badge.marker, colour);
        scene.write([text.left + LINE, level], name, Ink { colour, ..ink }, Align::Start);
    }
    for (row, line) in note.iter().enumerate() {
        scene.write([text.left, text.top + list_height + LINE * (row as f64 + 0.6)], line, note_ink, Align::Start);
    }
}

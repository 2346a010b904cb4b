//! One project. It shows as much as its size allows.

use super::look::{Look, Presence};
use super::prospects::Prospects;
use super::view::ProjectsView;
use crate::views::geometry::{Rect, Spot};
use crate::views::lettering::{Ink, LARGE, LINE, wrapped_within};
use crate::views::palette::Colour;
use crate::views::scene::{Align, SMALL, Scene};
use crate::words::say;

/// From these heights on, a card has a second line, and a part of its own for what the project may bring.
pub(super) const TWO_LINES: f64 = 29.0;
const TALL: f64 = 58.0;
/// From this size on its name is large, and from this height on it may take two lines.
const ROOMY: [f64; 2] = [150.0, 76.0];
const TWO_LINE_NAME: f64 = 92.0;
const TICK_RADIUS: f64 = 6.0;
const GAP: f64 = 5.0;
const DIMMED: f64 = 0.35;

pub(super) struct Card<'a> {
    pub view: &'a ProjectsView<'a>,
    pub number: u16,
    pub area: Rect,
    pub look: Look,
}

impl Card<'_> {
    fn is_chosen(&self) -> bool {
        self.view.is_chosen(self.number)
    }

    fn is_dimmed(&self) -> bool {
        self.look.presence == Presence::Dimmed
    }

    fn text_colour(&self, scene: &Scene) -> Colour {
        if self.is_dimmed() { scene.palette.muted } else { scene.palette.ink }
    }

    pub fn draw(&self, scene: &mut Scene, prospects: &Prospects) {
        self.draw_frame(scene);
        let area = self.area;
        let padding = if area.height() >= TALL { 8.0 } else { GAP };
        let inner = Rect { left: area.left + padding, right: area.right - padding, ..area };
        let line_at = |level: f64| Rect { top: level - LINE / 2.0, bottom: level + LINE / 2.0, ..inner };
        if area.height() < TWO_LINES {
            let line = line_at(area.centre()[1]);
            let right = self.write_figure(scene, line);
            self.write_name(scene, Rect { right, ..line }, SMALL, 1);
        } else if area.height() < TALL {
            let offset = (area.height() / 5.0).max(7.1);
            self.write_name(scene, line_at(area.centre()[1] - offset), SMALL, 1);
            let line = line_at(area.centre()[1] + offset);
            let right = self.write_figure(scene, line);
            self.draw_bars(scene, Rect { right, ..line }.grown(-1.5), prospects);
        } else {
            let is_roomy = area.width() >= ROOMY[0] && area.height() >= ROOMY[1];
            let rows = if area.height() >= TWO_LINE_NAME && area.width() < 1.3 * ROOMY[0] { 2 } else { 1 };
            let first = line_at(area.top + (0.16 * area.height()).clamp(11.0, 16.0));
            let rows = self.write_name(scene, first, if is_roomy { LARGE } else { SMALL }, rows);
            let second = line_at(first.centre()[1] + (LINE + 0.5) * rows as f64);
            self.write_cost_and_note(scene, second);
            self.draw_bars(scene, Rect { top: second.bottom, bottom: area.bottom - 4.0, ..inner }, prospects);
        }
    }

    fn draw_frame(&self, scene: &mut Scene) {
        let palette = scene.palette;
        let outline = self.area.rounded((self.area.height() / 5.0).min(9.0));
        let wash =
            if self.is_dimmed() { palette.grid.faded(0.6) } else { self.look.colour.faded(0.13 * self.look.strength) };
        let (edge, width) = if self.view.pointed == Some(self.number) {
            (palette.ink, 2.0)
        } else if self.look.gauge.is_none() && self.look.strength == 1.0 {
            (self.look.colour, 1.8)
        } else if self.is_dimmed() {
            (palette.grid, 1.0)
        } else {
            (palette.muted.faded(0.45), 1.0)
        };
        scene.outlined(&outline, wash, edge, width);
    }

    /// With a tick before it if it is chosen. Returns how many rows it took.
    fn write_name(&self, scene: &mut Scene, line: Rect, size: f64, rows: usize) -> usize {
        let level = line.centre()[1];
        let has_tick = self.is_chosen() || (self.view.is_choosing && line.width() >= 0.8 * ROOMY[0]);
        let left = if has_tick { line.left + 2.0 * TICK_RADIUS + 4.0 } else { line.left };
        if has_tick {
            self.draw_tick(scene, [line.left + TICK_RADIUS, level]);
        }
        let is_bold = self.area.height() >= TALL && !self.is_dimmed();
        let ink = Ink { colour: self.text_colour(scene), size, is_bold };
        let lines = wrapped_within(&self.view.numbered_name(self.number).to_string(), ink, line.right - left, rows);
        for (row, text) in lines.iter().enumerate() {
            scene.write([left, level + (LINE + 0.5) * row as f64], text, ink, Align::Start);
        }
        lines.len().max(1)
    }

    fn draw_tick(&self, scene: &mut Scene, [x, y]: Spot) {
        let palette = scene.palette;
        if self.is_chosen() {
            scene.dot([x, y], TICK_RADIUS + 0.5, palette.accent);
            scene.line(&[[x - 3.0, y], [x - 0.8, y + 2.4], [x + 3.0, y - 2.2]], palette.paper, 1.7);
        } else {
            scene.ring([x, y], TICK_RADIUS, palette.muted.faded(if self.is_dimmed() { 0.25 } else { 0.7 }), 1.2);
        }
    }

    fn cost(&self) -> f64 {
        self.view.portfolio.project(self.number).cost
    }

    /// The note, or else the cost, at the right end of `line`. Returns where the room beside it ends.
    fn write_figure(&self, scene: &mut Scene, line: Rect) -> f64 {
        let plain = Ink::plain(scene.palette.muted);
        let dearest = plain.width(&say!("projects-cost", cost = self.view.money(self.view.portfolio.budget())));
        let is_worded = self.area.height() >= TWO_LINES && dearest <= 0.55 * line.width();
        let (words, ink) = match &self.look.note {
            Some(note) => (note.to_string(), Ink::bold(self.text_colour(scene))),
            None if is_worded => (say!("projects-cost", cost = self.view.money(self.cost())), plain),
            None => (self.view.money(self.cost()).to_string(), plain),
        };
        let words = ink.fitted(&words, 0.85 * line.width());
        scene.write([line.right, line.centre()[1]], &words, ink, Align::End);
        // Most figures are no wider than this, so the bars beside them have one scale.
        let usual = match is_worded {
            true => dearest,
            false if self.area.height() >= TWO_LINES => 0.3 * line.width(),
            false => 0.0,
        };
        line.right - ink.width(&words).max(usual) - GAP
    }

    fn write_cost_and_note(&self, scene: &mut Scene, line: Rect) {
        let right = if self.look.note.is_some() { self.write_figure(scene, line) } else { line.right };
        let ink = Ink::plain(scene.palette.muted);
        let cost = self.view.money(self.cost());
        let wordings = [say!("projects-cost", cost = cost), cost.to_string()];
        if let Some(words) = wordings.iter().find(|words| ink.width(words) <= right - line.left) {
            scene.write([line.left, line.centre()[1]], words, ink, Align::Start);
        }
    }

    fn draw_bars(&self, scene: &mut Scene, area: Rect, prospects: &Prospects) {
        if area.width() < GAP {
            return;
        }
        match self.look.gauge {
            Some(share) => {
                let track = Rect::centred(area.centre(), [area.width(), (0.5 * area.height()).min(10.0)]);
                let rows = [track.top, track.bottom];
                scene.bar([track.left, track.right], rows, scene.palette.muted.faded(0.13));
                scene.bar([track.left, track.left + share * track.width()], rows, self.look.colour);
            }
            None if self.view.shows_prospects() => {
                let strength = if self.is_dimmed() { DIMMED } else { 1.0 };
                prospects.draw(scene, self.view.portfolio.project(self.number), area, strength);
            }
            None => {}
        }
    }

    /// A square of colour, with the project's number if that fits.
    pub fn draw_as_tile(&self, scene: &mut Scene) {
        let palette = scene.palette;
        let Look { colour, strength, .. } = self.look;
        let ground = if self.is_dimmed() { palette.grid.faded(0.5) } else { palette.muted.faded(0.17) };
        let fill = if colour.faded(strength).alpha > 0.0 { colour.faded(strength.max(0.15)) } else { ground };
        let has_number = self.area.height() >= SMALL + 2.0
            && Ink::plain(palette.ink).width(&self.view.portfolio.projects().len().to_string()) <= self.area.width();
        let outline = if has_number { self.area.rounded(3.0) } else { self.area.corners().to_vec() };
        if self.view.pointed == Some(self.number) {
            scene.outlined(&outline, fill, palette.ink, 2.0);
        } else if has_number && self.is_chosen() && self.look.gauge.is_some() {
            scene.outlined(&outline, fill, palette.accent, 1.8);
        } else {
            scene.area(&outline, fill);
        }
        let colour = if strength > 0.9 { palette.paper } else { self.text_colour(scene) };
        if has_number {
            let ink = if self.is_chosen() { Ink::bold(colour) } else { Ink::plain(colour) };
            scene.write(self.area.centre(), &self.number.to_string(), ink, Align::Middle);
        } else if self.is_chosen() && self.look.gauge.is_some() {
            scene.dot(self.area.centre(), 0.2 * self.area.height().min(self.area.width()), colour);
        }
    }
}

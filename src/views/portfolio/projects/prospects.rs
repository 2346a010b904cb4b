//! What a project may bring: for each outcome a bar up to its mean, and a line over its usual range.

use crate::portfolio::{Payoff, Portfolio, Project};
use crate::views::geometry::{Rect, Spot};
use crate::views::goals::scale::rounded;
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, LINE};
use crate::views::palette::Palette;
use crate::views::portfolio::topics::{Topic, topics};
use crate::views::scene::{Align, Scene};
use crate::words::phrase;

/// The usual range reaches so many standard deviations from the mean.
const DEVIATIONS: f64 = 2.0;
const THICKEST_BAR: f64 = 8.0;
/// A row of at least this size has its mean written.
const ROW_FOR_FIGURE: [f64; 2] = [70.0, 14.2];
/// In a lower row the line would hide the bar.
const ROW_FOR_RANGE: f64 = 6.0;

pub(super) struct Prospects<'a> {
    /// Each with a range that holds zero and every project.
    scales: Vec<(Topic<'a>, [f64; 2])>,
    is_uncertain: bool,
}

impl<'a> Prospects<'a> {
    pub fn of(portfolio: &'a Portfolio) -> Self {
        let with_range = |topic: Topic<'a>| {
            let payoffs = portfolio.projects().iter().filter_map(|project| project.outcomes.get(topic.outcome));
            let ends = payoffs.flat_map(usual_range);
            let range = ends.fold([0.0_f64; 2], |[low, high], end| [low.min(end), high.max(end)]);
            (topic, range)
        };
        let scales = topics(portfolio).into_iter().map(with_range).collect();
        Self { scales, is_uncertain: !portfolio.is_deterministic() }
    }

    pub fn explain(&self, legend: &mut Legend, palette: &Palette) {
        for (topic, _) in &self.scales {
            legend.add(Key::Bar(topic.colour(palette).faded(0.6)), topic.name());
        }
        legend.add_if(self.is_uncertain, Key::Drawing(draw_range_key), phrase!("projects-range"));
    }

    /// `strength` is less than 1 for a project that is dimmed.
    pub fn draw(&self, scene: &mut Scene, project: &Project, area: Rect, strength: f64) {
        let pitch = (area.height() / self.scales.len() as f64).min(LINE + 2.0);
        let top = area.centre()[1] - pitch * self.scales.len() as f64 / 2.0;
        let has_figures = area.width() >= ROW_FOR_FIGURE[0] && pitch >= ROW_FOR_FIGURE[1];
        let has_ranges = pitch >= ROW_FOR_RANGE;
        let plain = Ink::plain(scene.palette.muted);
        let ends = self.scales.iter().flat_map(|(_, [low, high])| [low, high].map(|&end| rounded(end, high - low)));
        let room =
            if has_figures { plain.widest(ends.map(|end| end.to_string())).min(area.width() / 2.0) } else { 0.0 };
        let right = if has_figures { area.right - room - 5.0 } else { area.right };
        for (row, (topic, [low, high])) in self.scales.iter().enumerate() {
            let colour = topic.colour(scene.palette).faded(strength);
            let level = top + pitch * (row as f64 + 0.5);
            let half = (0.4 * pitch).min(THICKEST_BAR / 2.0);
            let x = |value: f64| area.left + (right - area.left) * (value - low) / (high - low).max(f64::MIN_POSITIVE);
            let mean = project.mean(topic.outcome);
            scene.bar([area.left, right], [level - half, level + half], scene.palette.muted.faded(0.08));
            scene.bar([x(mean.min(0.0)), x(mean.max(0.0))], [level - half, level + half], colour.faded(0.6));
            if let Some(payoff) = project.outcomes.get(topic.outcome).filter(|it| has_ranges && !it.is_fixed()) {
                draw_range(scene, usual_range(payoff).map(x), level, half, strength);
            }
            if has_figures {
                let figure = plain.fitted(&rounded(mean, high - low).to_string(), room);
                let ink = if strength < 1.0 { plain } else { Ink::plain(colour) };
                scene.write([area.right, level], &figure, ink, Align::End);
            }
        }
    }
}

/// It holds zero if the project may bring nothing.
fn usual_range(payoff: &Payoff) -> [f64; 2] {
    let [least, most] = payoff.amount.range();
    let reach = DEVIATIONS * payoff.amount.sd();
    let low = (payoff.amount.mean() - reach).max(least);
    let high = (payoff.amount.mean() + reach).min(most);
    if payoff.chance < 1.0 { [low.min(0.0), high.max(0.0)] } else { [low, high] }
}

fn draw_range(scene: &mut Scene, [left, right]: [f64; 2], level: f64, half: f64, strength: f64) {
    let colour = scene.palette.ink.faded(0.7 * strength);
    let [top, bottom] = [level - 0.7 * half, level + 0.7 * half];
    let path = [[left, top], [left, bottom], [left, level], [right, level], [right, top], [right, bottom]];
    scene.line(&path, colour, 1.0);
}

fn draw_range_key(scene: &mut Scene, [x, y]: Spot) {
    draw_range(scene, [x - 6.5, x + 6.5], y, THICKEST_BAR / 2.0, 1.0);
}

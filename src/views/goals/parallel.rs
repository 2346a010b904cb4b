//! Parallel coordinates: an axis for each goal with its better end up, a line for each solution, and the brushes.

use super::field::{Brush, Field, Standing, remaining_in_words};
use super::parallel_axes::{AXIS_REACH, HANDLE_HEIGHT, ParallelAxes, ParallelAxis};
use crate::pareto::costs::Costs;
use crate::views::geometry::{Rect, between, segments};
use crate::views::legend::Legend;
use crate::views::lettering::{Ink, LINE, wrapped_within};
use crate::views::obstacles::KeepOff;
use crate::views::palette::Colour;
use crate::views::scene::{Align, SMALL, Scene};
use crate::words::{phrase, say};

/// The room on the left for the word "better", and the most beside the outer axes.
const GUTTER: f64 = 16.0;
const WIDEST_MARGIN: f64 = 58.0;
const HEADING_LINE: f64 = 14.0;
const SHORTEST_AXIS: f64 = 20.0;
const TICK_PITCH: f64 = 30.0;
const BRUSH_WIDTH: f64 = 16.0;
/// Of more lines than this in one colour, an even choice is drawn.
const MOST_LINES: usize = 700;
/// Up to so many lines are drawn at full strength. More are fainter, so that their density shows.
const FEW_LINES: f64 = 14.0;
const FAINTEST: f64 = 0.07;

pub(crate) struct Parallel<'a> {
    pub field: &'a Field,
    /// The goal that the keys act on.
    pub focus: Option<usize>,
}

impl Parallel<'_> {
    pub fn draw(&self, scene: &mut Scene) -> ParallelAxes {
        let field = self.field;
        let titles = if field.is_brushed() {
            vec![remaining_in_words(field.remaining())]
        } else if field.remaining()[1] > 1 {
            vec![phrase!("goals-parallel-title-inviting"), phrase!("goals-parallel-title")]
        } else {
            vec![phrase!("goals-parallel-title")]
        };
        let top = Legend::default().draw(scene, &titles);
        let axes = self.draw_headings(scene, top);
        draw_better(scene, &axes);
        self.draw_lines(scene, &axes);
        for goal in 0..axes.axes.len() {
            self.draw_axis(scene, &axes, goal);
        }
        self.draw_notable(scene, &axes);
        for goal in 0..axes.axes.len() {
            self.draw_handles(scene, &axes, goal);
        }
        self.label_notable(scene, &axes);
        field.write_hint(scene, Rect { left: GUTTER, top: axes.top, right: scene.width, bottom: axes.bottom });
        for goal in 0..axes.axes.len() {
            self.write_ticks(scene, &axes, goal);
        }
        scene.summary = field.summary(phrase!("goals-parallel-summary"));
        axes
    }

    /// Spreads the axes over the width, and names each.
    fn draw_headings(&self, scene: &mut Scene, top: f64) -> ParallelAxes {
        let scales = &self.field.scales;
        let count = scales.len() as f64;
        let margin = ((scene.width - GUTTER) / count / 2.0).min(WIDEST_MARGIN);
        let pitch = (scene.width - GUTTER - 2.0 * margin) / (count - 1.0).max(1.0);
        let mut axes = Vec::new();
        let mut rows = 1;
        for (goal, scale) in scales.iter().enumerate() {
            let x = (GUTTER + margin + pitch * goal as f64).round();
            let column = [(x - pitch / 2.0).max(0.0) + 2.0, (x + pitch / 2.0).min(scene.width) - 2.0];
            let ink = Ink::bold(if self.focus == Some(goal) { scene.palette.accent } else { scene.palette.ink });
            let most_rows = if scene.height > 16.0 * LINE { 3 } else { 2 };
            let lines = wrapped_within(&scale.titles()[0].to_string(), ink, column[1] - column[0], most_rows);
            let half_width = ink.widest(&lines) / 2.0;
            let middle = x.max(column[0] + half_width).min(column[1] - half_width);
            for (row, line) in lines.iter().enumerate() {
                scene.write([middle, top + (HEADING_LINE + 0.1) * (row as f64 + 0.5)], line, ink, Align::Middle);
            }
            rows = rows.max(lines.len());
            axes.push(ParallelAxis { x, range: scale.costs(), column });
        }
        let top = top + HEADING_LINE * rows as f64 + HANDLE_HEIGHT + 3.0;
        ParallelAxes { axes, top, bottom: (scene.height - HANDLE_HEIGHT - 3.0).max(top + SHORTEST_AXIS) }
    }

    fn draw_lines(&self, scene: &mut Scene, axes: &ParallelAxes) {
        let field = self.field;
        let palette = scene.palette;
        let all = field.lanes.iter().flat_map(|lane| &lane.costs).chain(&field.target);
        let others: Vec<Costs> = all.copied().filter(|&costs| !field.passes(costs)).collect();
        draw_bundle(scene, axes, &others, palette.muted, 0.25);
        let passing = |all: &[Costs]| all.iter().copied().filter(|&costs| field.passes(costs)).collect::<Vec<_>>();
        draw_bundle(scene, axes, &passing(&field.target), palette.muted, 0.55);
        for lane in field.lanes.iter().rev() {
            draw_bundle(scene, axes, &passing(&lane.costs), palette.hue(lane.badge.hue), 0.8);
        }
        for &costs in &field.tries {
            scene.dashes(&axes.line(costs), palette.ink.faded(0.5), 1.2);
        }
    }

    fn brush(&self, goal: usize) -> Option<Brush> {
        self.field.brushes.get(goal).copied().flatten()
    }

    fn draw_axis(&self, scene: &mut Scene, axes: &ParallelAxes, goal: usize) {
        let palette = scene.palette;
        let x = axes.axes[goal].x;
        if self.focus == Some(goal) {
            let frame = Rect { left: x - AXIS_REACH, right: x + AXIS_REACH, ..axes.column(goal) };
            scene.outlined(&frame.rounded(8.0), palette.accent.faded(0.05), palette.accent, 1.5);
        }
        scene.line(&[[x, axes.top], [x, axes.bottom]], palette.muted, 1.5);
        if let Some(brush) = self.brush(goal) {
            let [top, bottom] = brush.map(|cost| axes.level(goal, cost));
            let band = Rect { left: x - BRUSH_WIDTH / 2.0, top, right: x + BRUSH_WIDTH / 2.0, bottom };
            scene.outlined(&band.corners(), palette.accent.faded(0.22), palette.accent, 1.5);
        }
    }

    /// A brush's handles carry its limits. An axis without a brush has bare ones at its ends.
    fn draw_handles(&self, scene: &mut Scene, axes: &ParallelAxes, goal: usize) {
        let palette = scene.palette;
        let x = axes.axes[goal].x;
        let column = axes.column(goal);
        let Some(brush) = self.brush(goal) else {
            for level in [axes.top - 6.0, axes.bottom + 6.0].into_iter().filter(|_| self.field.remaining()[1] > 1) {
                let grip = Rect::centred([x, level], [30.0, 12.0]);
                scene.outlined(&grip.rounded(6.0), palette.paper, palette.muted, 1.2);
                scene.line(&[[x - 6.0, level], [x + 6.0, level]], palette.muted, 1.5);
                scene.obstacles.add_mark(grip);
            }
            return;
        };
        let ink = Ink::bold(palette.paper);
        for (cost, outwards) in brush.into_iter().zip([-1.0, 1.0]) {
            let limit = ink.fitted(&self.field.scales[goal].figure(cost).to_string(), column.width() - SMALL);
            let size = [(ink.width(&limit) + SMALL).max(2.0 * AXIS_REACH - 4.0), HANDLE_HEIGHT];
            let level = axes.level(goal, cost) + outwards * HANDLE_HEIGHT / 2.0;
            let handle = Rect::centred([x, level], size).pushed_into(column);
            scene.area(&handle.rounded(7.0), palette.accent);
            scene.write(handle.centre(), &limit, ink, Align::Middle);
            scene.obstacles.add_mark(handle);
        }
    }

    fn draw_notable(&self, scene: &mut Scene, axes: &ParallelAxes) {
        let palette = scene.palette;
        for (standing, costs) in self.field.notable().into_iter().rev() {
            let line = axes.line(costs);
            let colour = standing.colour(scene.palette);
            scene.line(&line, palette.paper.faded(0.85), 6.5);
            scene.guarded_line(&line, colour, 3.0);
            for spot in line {
                let fill = if standing == Standing::Chosen { palette.accent } else { colour };
                scene.disc(spot, 5.0, fill, palette.paper, 1.5);
                scene.obstacles.add_disc(spot, 5.0);
            }
        }
    }

    /// The first has its values written, and each its name.
    fn label_notable(&self, scene: &mut Scene, axes: &ParallelAxes) {
        let notable = self.field.notable();
        if let Some(&(standing, costs)) = notable.first() {
            let ink = Ink::bold(standing.colour(scene.palette));
            for ((scale, &cost), spot) in self.field.scales.iter().zip(costs.iter()).zip(axes.line(costs)) {
                write_on_paper(scene, spot, &scale.figure(cost).to_string(), ink);
            }
        }
        for (standing, costs) in notable.into_iter().filter(|(standing, _)| *standing != Standing::Pointed) {
            let line = axes.line(costs);
            let mut middles = segments(&line).map(|[from, to]| between(from, to, 0.5));
            let ink = Ink::bold(standing.colour(scene.palette));
            middles.any(|middle| write_on_paper(scene, middle, &standing.name().to_string(), ink));
        }
    }

    fn write_ticks(&self, scene: &mut Scene, axes: &ParallelAxes, goal: usize) {
        let scale = &self.field.scales[goal];
        let x = axes.axes[goal].x;
        let (outwards, align) = if goal + 1 == axes.axes.len() { (1.0, Align::Start) } else { (-1.0, Align::End) };
        for (value, label) in scale.axis(&[]).ticks(((axes.bottom - axes.top) / TICK_PITCH).clamp(4.0, 8.0)) {
            let level = axes.level(goal, scale.goal.cost(value));
            let at = [x + outwards * (BRUSH_WIDTH / 2.0 + 2.0), level];
            if scene.try_write(at, &label, Ink::plain(scene.palette.muted), align) {
                scene.line(&[[x, level], [x + outwards * 4.0, level]], scene.palette.muted, 1.0);
            }
        }
    }
}

fn draw_bundle(scene: &mut Scene, axes: &ParallelAxes, lines: &[Costs], colour: Colour, strength: f64) {
    let crowding = (FEW_LINES / lines.len().clamp(1, MOST_LINES) as f64).sqrt().min(1.0);
    let colour = colour.faded((strength * crowding).max(FAINTEST * strength.sqrt()));
    for &costs in lines.iter().step_by(lines.len().div_ceil(MOST_LINES).max(1)) {
        scene.line(&axes.line(costs), colour, 1.0 + 0.6 * crowding);
    }
}

fn draw_better(scene: &mut Scene, axes: &ParallelAxes) {
    let ink = Ink::bold(scene.palette.window);
    let x = GUTTER / 2.0;
    let tip = axes.top - HANDLE_HEIGHT / 2.0;
    scene.arrow([x, tip + LINE], [x, tip], ink.colour, 1.6);
    let word = say!("chart-front-better");
    scene.try_write([x, tip + LINE + 4.0 + ink.width(&word) / 2.0], &word, ink, Align::Upwards);
}

/// Writes beside `spot` on a slip that hides the lines behind it. Says whether there was room.
fn write_on_paper(scene: &mut Scene, [x, y]: [f64; 2], text: &str, ink: Ink) -> bool {
    let size = [ink.width(text) + 6.0, LINE];
    let [across, down] = [size[0] / 2.0 + 7.0, LINE / 2.0 + 6.0];
    let far = across + AXIS_REACH;
    let offsets = [[0.0, -down], [0.0, down], [across, -down], [across, down], [-across, -down], [-across, down]];
    let offsets = offsets.into_iter().chain([[across, 0.0], [-across, 0.0], [far, 0.0], [-far, 0.0]]);
    let slips = offsets.map(|[dx, dy]| Rect::centred([x + dx, y + dy], size));
    let find = |keep_off| slips.clone().find(|&slip| scene.obstacles.is_free(slip, keep_off));
    let Some(slip) = find(KeepOff::MarksAndLines).or_else(|| find(KeepOff::Marks)) else { return false };
    scene.area(&slip.rounded(5.0), scene.palette.paper.faded(0.92));
    scene.write(slip.centre(), text, ink, Align::Middle);
    true
}

//! The budget as a bar, which the chosen projects fill from the left.

use super::view::ProjectsView;
use crate::views::geometry::Rect;
use crate::views::lettering::Ink;
use crate::views::scene::{Align, Scene};
use crate::words::say;

const PADDING: f64 = 3.0;
const ROUNDING: f64 = 5.0;
/// A narrower block has no gap beside it, and a name is not cut to less.
const NARROWEST_APART: f64 = 4.0;
const NARROWEST_NAME: f64 = 30.0;

/// Returns where the chosen projects' blocks are.
pub(super) fn draw(view: &ProjectsView, scene: &mut Scene, area: Rect) -> Vec<(u16, Rect)> {
    let palette = scene.palette;
    let budget = view.portfolio.budget();
    let ink = Ink::bold(palette.ink);
    let left_in_words = |amount: f64| say!("projects-left", amount = view.money(amount));
    let spent = view.portfolio.cost_of(view.chosen);
    let left = if spent > view.portfolio.most_cost() {
        say!("projects-over", amount = view.money(spent - budget))
    } else {
        left_in_words((budget - spent).max(0.0))
    };
    // The bar keeps its length as the words change.
    let room = ink.widest([&left_in_words(budget), &left]).min(area.width() / 2.0);
    scene.write([area.right, area.centre()[1]], &ink.fitted(&left, room), ink, Align::End);
    let bar = Rect { right: area.right - room - 2.0 * PADDING, ..area };
    scene.outlined(&bar.rounded(ROUNDING), palette.grid.faded(0.6), palette.muted.faded(0.5), 1.0);

    let inner = bar.grown(-1.5);
    let length = |number: u16| inner.width() * view.portfolio.project(number).cost / budget.max(f64::MIN_POSITIVE);
    let block_from = |left: f64, number: u16| Rect { left, right: (left + length(number)).min(inner.right), ..inner };
    let mut blocks = Vec::new();
    let mut filled = inner.left;
    for &number in view.chosen {
        let block = block_from(filled, number);
        draw_block(view, scene, number, block);
        blocks.push((number, block));
        filled = block.right;
    }
    match view.pointed.filter(|&number| view.is_choosing && !view.is_chosen(number)) {
        Some(number) => {
            let fits = view.portfolio.project(number).cost <= view.left_to_spend();
            let colour = if fits { palette.accent } else { palette.late };
            scene.outlined(&block_from(filled, number).corners(), colour.faded(0.2), colour, 1.2);
        }
        None if view.is_choosing && view.chosen.is_empty() => {
            let ink = Ink::plain(palette.muted);
            let words = ink.fitted(&say!("projects-bar-empty"), inner.width() - 2.0 * PADDING);
            scene.write(bar.centre(), &words, ink, Align::Middle);
        }
        None => {}
    }
    blocks
}

fn draw_block(view: &ProjectsView, scene: &mut Scene, number: u16, block: Rect) {
    let palette = scene.palette;
    let colour = if view.pointed == Some(number) { palette.ink } else { palette.accent };
    if block.width() < NARROWEST_APART {
        // Neighbours overlap a little, so that no seam shows.
        return scene.bar([block.left, block.right + 0.5], [block.top, block.bottom], colour);
    }
    scene.area(&block.grown(-0.7).rounded(ROUNDING - 1.5), colour);
    let ink = Ink::plain(palette.paper);
    let room = block.width() - 2.0 * PADDING;
    if room >= NARROWEST_NAME {
        scene.write(block.centre(), &ink.fitted(&view.name(number).to_string(), room), ink, Align::Middle);
    }
}

//! Making, moving and clearing the brushes on parallel axes, by pointer and by key.

use super::sources::Sources;
use crate::app::page::message::Sendable;
use crate::app::page::notice::NoticeMessage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::app::pictures::pointer::SLOP;
use crate::app::run::decision::{Decision, DecisionMessage};
use crate::views::geometry::Spot;
use crate::views::goals::field::{Brush, brush_in_words, remaining_in_words};
use crate::views::goals::parallel_axes::{HANDLE_HEIGHT, ParallelAxes};
use crate::views::goals::scale::Scale;
use crate::words::{phrase, sentences};

/// A handle can be taken from this far beyond its edges.
const HANDLE_REACH: f64 = 5.0;
/// A key moves an end by this share of its axis.
const KEY_STEP: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Better,
    Worse,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BrushMessage {
    /// Gives the keys to the axis beside.
    Beside(Way),
    /// Back is upwards.
    Move(End, Way),
    Clear,
    /// The picture has lost the keyboard's focus.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Leave,
    /// Tells a screen reader about a goal's brush.
    Announce(usize),
}

impl Sendable for BrushMessage {}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    End(End),
    Whole,
    /// The axis outside its brush, where a drag makes a new one.
    Outside,
}

/// What a press has taken hold of.
struct Grip {
    goal: usize,
    part: Part,
    /// The level of the press, and those of the brush's ends then.
    pressed_at: f64,
    levels: [f64; 2],
    axes: ParallelAxes,
    has_moved: bool,
}

#[derive(Default)]
pub(crate) struct Brushing {
    grip: Option<Grip>,
    focus: Option<usize>,
}

impl Brushing {
    /// The goal that the keys act on.
    pub(super) fn focus(&self) -> Option<usize> {
        self.focus
    }

    /// Says whether there was an axis to take hold of.
    pub(super) fn press(&mut self, at: Spot, axes: &ParallelAxes, page: Sources) -> bool {
        self.focus = None;
        // The picture may be of the instance before.
        let Some(goal) = axes.goal_at(at).filter(|&goal| goal < page.document.goals().len()) else { return false };
        let brush = page.brush(goal);
        let [top, bottom] = brush.map_or([axes.top, axes.bottom], |brush| brush.map(|cost| axes.level(goal, cost)));
        let inwards = HANDLE_REACH.min((bottom - top) / 3.0);
        let part = match at[1] {
            y if y < top - HANDLE_HEIGHT - HANDLE_REACH || y > bottom + HANDLE_HEIGHT + HANDLE_REACH => Part::Outside,
            y if y <= top + inwards => Part::End(End::Better),
            y if y >= bottom - inwards => Part::End(End::Worse),
            _ if brush.is_some() => Part::Whole,
            _ => Part::Outside,
        };
        let levels = [top, bottom];
        self.grip = Some(Grip { goal, part, pressed_at: at[1], levels, axes: axes.clone(), has_moved: false });
        true
    }

    pub(super) fn drag(&mut self, at: Spot, scales: &[Scale], page: Sources, turn: &mut Turn) {
        let Some(grip) = self.grip.as_mut().filter(|grip| grip.goal < scales.len()) else { return };
        let shift = at[1] - grip.pressed_at;
        grip.has_moved |= shift.abs() >= 2.0 * SLOP;
        if !grip.has_moved {
            return turn.keep_quiet();
        }
        let [top, bottom] = grip.levels;
        let levels = match grip.part {
            Part::End(End::Better) => [top + shift, bottom],
            Part::End(End::Worse) => [top, bottom + shift],
            Part::Whole => {
                grip.levels.map(|level| level + shift.max(grip.axes.top - top).min(grip.axes.bottom - bottom))
            }
            Part::Outside => [grip.pressed_at, at[1]],
        };
        set(grip.goal, levels.map(|level| grip.axes.cost(grip.goal, level)), &scales[grip.goal], page, turn);
    }

    pub(super) fn release(&mut self, page: Sources, turn: &mut Turn) {
        let Some(Grip { goal, part, has_moved, .. }) = self.grip.take() else { return };
        if part == Part::Outside && !has_moved && page.decision.state().brushes[goal].is_some() {
            turn.send(DecisionMessage::Brush(goal, None));
        }
        turn.send(BrushMessage::Announce(goal));
    }

    pub fn update(&mut self, message: BrushMessage, scales: &[Scale], page: Sources, turn: &mut Turn) {
        let last = scales.len() - 1;
        let mut goal = self.focus.unwrap_or(0).min(last);
        match message {
            BrushMessage::Beside(_) if self.focus.is_none() => {}
            BrushMessage::Beside(Way::Back) => goal = goal.saturating_sub(1),
            BrushMessage::Beside(Way::Forward) => goal = (goal + 1).min(last),
            BrushMessage::Move(end, way) => nudge(goal, end, way, &scales[goal], page, turn),
            BrushMessage::Clear => turn.send(DecisionMessage::Brush(goal, None)),
            BrushMessage::Leave => return self.focus = None,
            BrushMessage::Announce(goal) => return announce(goal.min(last), scales, page, turn),
        }
        self.focus = Some(goal);
        turn.send(BrushMessage::Announce(goal));
    }
}

fn nudge(goal: usize, end: End, way: Way, scale: &Scale, page: Sources, turn: &mut Turn) {
    let Some([top, bottom]) = scale.range else { return };
    let step = KEY_STEP * (bottom - top) * if way == Way::Back { -1.0 } else { 1.0 };
    let [least, most] = page.possible_values(goal);
    let possible = |cost: f64| scale.goal.cost(scale.goal.value(cost).clamp(least, most));
    let [best, worst] = page.brush(goal).unwrap_or([top, bottom].map(possible));
    let brush = match end {
        End::Better => [(best + step).max(top).min(worst), worst],
        End::Worse => [best, (worst + step).min(bottom).max(best)],
    };
    set(goal, brush, scale, page, turn);
}

/// Sets a brush between the round values nearest to two costs. One that spans its whole axis is none.
fn set(goal: usize, costs: Brush, scale: &Scale, page: Sources, turn: &mut Turn) {
    let Some(whole) = scale.range else { return };
    let [least, most] = page.possible_values(goal);
    let values = |costs: Brush| {
        let [a, b] = costs.map(|cost| scale.round_value(cost).clamp(least, most));
        [a.min(b), a.max(b)]
    };
    let brush = Some(values(costs)).filter(|&brush| brush != values(whole));
    if brush == page.decision.state().brushes[goal] {
        turn.keep_quiet();
    } else {
        turn.send(DecisionMessage::Brush(goal, brush));
    }
}

fn announce(goal: usize, scales: &[Scale], page: Sources, turn: &mut Turn) {
    let count = page.decision.remaining(page.document, page.fronts).len();
    let remaining = remaining_in_words([count, Decision::front(page.fronts).len()]);
    let words = [brush_in_words(&scales[goal], page.brush(goal)), phrase!("with-full-stop", words = remaining)];
    turn.send(NoticeMessage::Announce(sentences(words).to_string()));
}

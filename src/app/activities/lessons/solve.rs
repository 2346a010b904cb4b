//! Taking a step's picture to where its answer can be seen, for a student who asks to be told and for printing.

use super::work::Work;
use crate::AnyInstance;
use crate::app::embed::lesson::Step;
use crate::app::embed::lesson::ask::{Ask, Deed, Illustration};
use crate::app::page::look::Control;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::days::DaysMessage;
use crate::app::run::decision::{DecisionMessage, MANY_YEARS};
use crate::app::run::session::{END_OF_RUN, SessionMessage};
use crate::app::run::studies::StudyMessage;
use crate::app::run::traced_ant::TracedAntMessage;

/// What one press of the button for many days adds.
const DAYS_IN_A_PRESS: usize = 1000;

/// Does what the step's buttons would do, unless that is done, and shows what its answer is about.
pub(crate) fn show_answer(step: &Step, work: Work, turn: &mut Turn) {
    let deed = if let Some(Ask::Deed(deed)) = step.ask { Some(deed) } else { None };
    let has = |control| step.controls.is_some_and(|controls| controls.contains(control));
    if (deed == Some(Deed::Run) || has(Control::Run)) && !work.has_finished_run() {
        turn.send(SessionMessage::Resume { steps: END_OF_RUN, plays: false, earlier: None });
    }
    if (deed == Some(Deed::Study) || has(Control::Study)) && !work.has_finished_study() {
        turn.send(StudyMessage::StartPlan);
    }
    if deed == Some(Deed::Build) && !work.has_whole_solution() {
        pick(any_solution(work), work, turn);
    }
    if let Some(illustration) = step.ask.as_ref().and_then(Ask::illustration) {
        show(illustration, work, turn);
    }
    let days_wanted = match deed {
        Some(Deed::Days(count)) => count,
        _ if has(Control::Days) => DAYS_IN_A_PRESS,
        _ => 0,
    };
    let presses = days_wanted.saturating_sub(work.days_asked_for()).div_ceil(DAYS_IN_A_PRESS);
    for _ in 0..presses {
        match work.document.instance() {
            AnyInstance::Tours(_) => turn.send(DaysMessage::AddMany),
            AnyInstance::Portfolio(_) => turn.send(DecisionMessage::AddYears(MANY_YEARS)),
        }
    }
}

/// The middle of the front; or, where that is not known, the customers or the projects that fit, in their own order.
fn any_solution(work: Work) -> Vec<u16> {
    let front = work.fronts.truth.target();
    if let Some(middle) = front.get(front.len() / 2) {
        return middle.solution.clone();
    }
    let mut solution = Vec::new();
    while let Some(next) = work.next_addition(&solution) {
        solution.push(next);
    }
    solution
}

fn pick(solution: Vec<u16>, work: Work, turn: &mut Turn) {
    match work.document.instance() {
        AnyInstance::Tours(_) => turn.send(ChoiceMessage::Pick(solution)),
        AnyInstance::Portfolio(_) => turn.send(DecisionMessage::Pick(solution)),
    }
}

fn show(illustration: &Illustration, work: Work, turn: &mut Turn) {
    if let Some(solution) = &illustration.pick {
        pick(solution.clone(), work, turn);
    }
    if let Some(stop) = illustration.ant {
        turn.send(TracedAntMessage::GoTo(stop));
    }
    if let Some(layer) = illustration.layer {
        turn.send(StageMessage::SetLayer(layer));
    }
}

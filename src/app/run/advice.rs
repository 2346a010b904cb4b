//! The warning about settings that will not do, and its mend.

use super::default_solver;
use super::fronts::Fronts;
use super::next_run::NextRun;
use super::scores::far_behind;
use crate::app::document::current::Document;
use crate::app::page::message::Sendable;
use crate::run::Parameter;
use crate::run::warnings::Advice;

/// Takes the advice of the warning that is shown.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TakeAdvice;

impl Sendable for TakeAdvice {}

/// The first lane whose solver cannot do its job, and why.
pub(crate) fn first_advice(next_run: &NextRun, document: &Document, fronts: Fronts) -> Option<(usize, Advice)> {
    let lanes = fronts.session.lanes();
    let about_settings = next_run.lanes().iter().enumerate().find_map(|(index, settings)| {
        let lane = lanes.get(index).filter(|lane| lane.settings() == settings);
        let in_hindsight = || Some(settings.advice_after(lane?.shortfall()?.clone()));
        let foreseen = settings.advice_naming(document.instance(), Parameter::name_in_words);
        Some((index, foreseen.or_else(in_hindsight)?))
    });
    let is_current = lanes.first().is_some_and(|lead| *lead.settings() == next_run.settings);
    let about_lead = || if is_current { far_behind(fronts) } else { default_solver::advice(next_run, document) };
    about_settings.or_else(|| Some((0, about_lead()?)))
}

//! The verbs that set a run up and move it.

use super::advice::TakeAdvice;
use super::choice::ChoiceMessage;
use super::next_run::{NOTCHES, NextRunMessage};
use super::scripts::ScriptMessage;
use super::session::SessionMessage;
use crate::Error;
use crate::app::page::message::Message;
use crate::app::page::stage::StageMessage;
use crate::app::page::verb::{Input, Verb, index};
use crate::error::Noun;
use crate::text::{named, typed_number};

/// Several activities have controls for them.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum RunVerb {
    Run,
    Pause,
    Step,
    Back,
    Seek,
    Reset,
    Algorithm,
    Seed,
    NewSeed,
    Budget,
    BudgetUnit,
    Parameter,
    Defaults,
    Mend,
    Pace,
    Build,
    Unvisit,
}

impl Verb for RunVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Run => allowing(SessionMessage::Run),
            Self::Pause => SessionMessage::Pause.into(),
            Self::Step => allowing(step()),
            Self::Back => SessionMessage::Back.into(),
            Self::Seek => SessionMessage::Seek(input.number()?).into(),
            Self::Reset => SessionMessage::StartOver.into(),
            Self::Algorithm => NextRunMessage::SetAlgorithm(input.value.parse()?).into(),
            Self::Seed => NextRunMessage::SetSeed(input.number()?).into(),
            Self::NewSeed => NextRunMessage::NewSeed.into(),
            Self::Budget => NextRunMessage::SetBudget(typed_number(&input.value.replace([' ', '_'], ""))?).into(),
            Self::BudgetUnit => NextRunMessage::SetUnit(named(Noun::Choice, input.value)?).into(),
            Self::Parameter => NextRunMessage::SetParameter(input.object.into(), input.number()?).into(),
            Self::Defaults => NextRunMessage::RestoreDefaults.into(),
            Self::Mend => TakeAdvice.into(),
            Self::Pace => match NOTCHES.get(index(input.value)?) {
                Some(&seconds) => NextRunMessage::SetPace(seconds).into(),
                None => NextRunMessage::GoFullSpeed.into(),
            },
            Self::Build => ChoiceMessage::StartTour.into(),
            Self::Unvisit => ChoiceMessage::TakeBack.into(),
        })
    }
}

/// Only a press of a button lets someone else's script run: no link, key or slide deck can.
pub(crate) fn allowing(message: impl Into<Message>) -> Message {
    Message::all(vec![ScriptMessage::Allow.into(), message.into()])
}

/// A step is of use only with its explanation in view.
pub(crate) fn step() -> Message {
    Message::all(vec![StageMessage::LookInside.into(), SessionMessage::Step.into()])
}

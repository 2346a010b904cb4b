//! The Lab's controls.

use super::hand_in::HandInMessage;
use super::ids::LabId;
use crate::Error;
use crate::app::document::verbs::DocumentVerb;
use crate::app::page::message::Message;
use crate::app::page::verb::{Input, Verb};
use crate::app::page::widgets::button;
use crate::app::run::scripts::ScriptMessage;
use crate::app::run::verbs::allowing;
use maud::{Markup, PreEscaped, html};

/// What only the Lab can do.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum LabVerb {
    Script,
    SaveScript,
    ForgetDraft,
    Student,
    Practise,
    HandIn,
}

impl Verb for LabVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Script => ScriptMessage::Open(input.text()).into(),
            Self::SaveScript => ScriptMessage::Save.into(),
            Self::ForgetDraft => ScriptMessage::Forget.into(),
            Self::Student => HandInMessage::Sign(input.text()).into(),
            Self::Practise => HandInMessage::TogglePractice.into(),
            Self::HandIn => allowing(HandInMessage::Start),
        })
    }
}

pub(super) fn workspace() -> Markup {
    html! {
        div id=(LabId::Lab) hidden {
            div.row {
                select id=(LabId::Scripts) data-set=(LabVerb::Script) aria-label="Script" {}
                button type="button" data-do=(DocumentVerb::ChooseFile)
                    aria-label="Open script or report" { "Open script…" }
                button type="button" data-do=(LabVerb::SaveScript) aria-label="Save the script as a file" { "Save" }
                button type="button" id=(LabId::ForgetDraft) data-do=(LabVerb::ForgetDraft)
                    aria-label="Forget this draft" {
                    "Forget"
                }
                small id=(LabId::DraftNote) {}
            }
            p.notice id=(LabId::LabNote) role="status" {}
            div id=(LabId::Editor) {}
            p.problem id=(LabId::Fault) role="alert" {}
            div id=(LabId::Log) role="group" aria-label="The script's log" tabindex="0" {}
            div.row id=(LabId::HandingIn) {
                small id=(LabId::Assignment) {}
                input type="text" id=(LabId::Student) data-set=(LabVerb::Student) aria-label="Your name, for the report"
                    placeholder="Your name" autocomplete="name" maxlength="80";
                button type="button" id=(LabId::HandIn) data-do=(LabVerb::HandIn) aria-describedby=(LabId::Assignment) {
                    "Hand in"
                }
            }
        }
        div id=(LabId::Reference) role="group" aria-labelledby="reference-title" tabindex="0" hidden {
            (PreEscaped(include_str!("reference.html")))
        }
    }
}

pub(super) fn more() -> Markup {
    button(LabId::Practise, LabVerb::Practise, "Practice assignment")
}

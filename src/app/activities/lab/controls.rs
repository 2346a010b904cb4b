//! The Lab's controls.

use super::hand_in::HandInMessage;
use super::ids::LabId;
use super::reference::reference;
use crate::Error;
use crate::app::document::verbs::DocumentVerb;
use crate::app::page::message::Message;
use crate::app::page::verb::{Input, Verb};
use crate::app::page::widgets::button;
use crate::app::run::scripts::ScriptMessage;
use crate::app::run::verbs::allowing;
use crate::words::phrase;
use maud::{Markup, html};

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
                select id=(LabId::Scripts) data-set=(LabVerb::Script) aria-label=(phrase!("lab-script")) {}
                button type="button" data-do=(DocumentVerb::ChooseFile)
                    aria-label=(phrase!("lab-open-label")) { (phrase!("lab-open")) }
                button type="button" data-do=(LabVerb::SaveScript)
                    aria-label=(phrase!("lab-save-label")) { (phrase!("lab-save")) }
                button type="button" id=(LabId::ForgetDraft) data-do=(LabVerb::ForgetDraft)
                    aria-label=(phrase!("lab-forget-label")) {
                    (phrase!("lab-forget"))
                }
                small id=(LabId::DraftNote) {}
            }
            p.notice id=(LabId::LabNote) role="status" {}
            // www/editor.js names its text area after this.
            span id="editor-label" hidden { (phrase!("lab-editor-label")) }
            div id=(LabId::Editor) {}
            p.problem id=(LabId::Fault) role="alert" {}
            div id=(LabId::Log) role="group" aria-label=(phrase!("lab-log-label")) tabindex="0" {}
            div.row id=(LabId::HandingIn) {
                small id=(LabId::Assignment) {}
                input type="text" id=(LabId::Student) data-set=(LabVerb::Student)
                    aria-label=(phrase!("report-name-label"))
                    placeholder=(phrase!("report-name")) autocomplete="name" maxlength="80";
                button type="button" id=(LabId::HandIn) data-do=(LabVerb::HandIn) aria-describedby=(LabId::Assignment) {
                    (phrase!("report-hand-in"))
                }
            }
        }
        div id=(LabId::Reference) role="group" aria-labelledby="reference-title" tabindex="0" hidden {
            (reference())
        }
    }
}

pub(super) fn more() -> Markup {
    button(LabId::Practise, LabVerb::Practise, phrase!("assignment-practise"))
}

//! The way from one's own tries to the answer: a solver tries, and then the best possible is shown.

use crate::Error;
use crate::app::activities::descriptor::RunButton;
use crate::app::activities::layers::Layers;
use crate::app::page::activity::Activity;
use crate::app::page::id::Element;
use crate::app::page::look::Control;
use crate::app::page::message::Message;
use crate::app::page::screen::Screen;
use crate::app::page::stage::StageMessage;
use crate::app::page::verb::{Input, Verb};
use crate::app::page::verbs::PageVerb;
use crate::app::page::widgets::button;
use crate::app::run::session::Phase;
use crate::words::{phrase, say};
use maud::{Markup, html};

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum AnswerId {
    Reveal,
    OnToWatch,
}

impl Element for AnswerId {}

#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum AnswerVerb {
    Reveal,
}

impl Verb for AnswerVerb {
    fn message(self, _: Input) -> Result<Message, Error> {
        Ok(StageMessage::ToggleTruth.into())
    }
}

pub(super) fn buttons() -> Markup {
    html! {
        (button(AnswerId::Reveal, AnswerVerb::Reveal, phrase!("try-reveal")))
        button.primary type="button" id=(AnswerId::OnToWatch) data-do=(PageVerb::Go.on(Activity::Watch)) {
            (phrase!("try-on-to-watch"))
        }
    }
}

pub(super) fn show(layers: Layers, screen: &mut Screen) {
    let session = &layers.runs.session;
    let is_revealed = layers.stage().reveals_truth();
    let is_asked_for = layers.has_single(Control::Reveal);
    let is_at_rest = matches!(session.phase(), Phase::Finished | Phase::Paused);
    screen.show(AnswerId::Reveal, is_asked_for || is_revealed || !session.lanes().is_empty());
    screen.enable(AnswerId::Reveal, is_asked_for || is_revealed || is_at_rest);
    screen.press(AnswerId::Reveal, is_revealed);
    screen.show(AnswerId::OnToWatch, is_revealed && layers.has_navigation());
}

pub(super) fn run_button(layers: Layers) -> RunButton {
    let algorithm = layers.runs.next_run.settings.algorithm;
    RunButton::Inviting(if algorithm.has_ants() {
        say!("try-let-ants")
    } else {
        say!("try-let-solver", solver = algorithm.label())
    })
}

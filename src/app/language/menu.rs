//! The menu of languages.

use super::shelf::Offer;
use super::{LanguageMessage, Languages};
use crate::Error;
use crate::app::page::id::Id;
use crate::app::page::message::Message;
use crate::app::page::screen::Screen;
use crate::app::page::verb::{Input, Verb};
use maud::html;

#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LanguageVerb {
    Language,
    SaveLanguageTemplate,
}

impl Verb for LanguageVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Language => LanguageMessage::Choose(input.object.parse()?).into(),
            Self::SaveLanguageTemplate => LanguageMessage::SaveTemplate.into(),
        })
    }
}

pub(crate) fn show(languages: &Languages, screen: &mut Screen) {
    let current = languages.current().tag();
    screen.attribute(Id::Root, "lang", current);
    screen.flag(Id::Root, "data-translating", languages.is_starting());
    let buttons = html! {
        @for Offer { tag, name, is_model_made } in languages.shelf().offers() {
            button type="button" id={ "language-" (tag) } lang=(tag) data-do=(LanguageVerb::Language.on(&tag))
                aria-pressed=(tag.identifier() == current) aria-describedby=[is_model_made.then_some("model-made")] {
                (name)
            }
        }
    };
    screen.html(Id::Languages, buttons);
}

//! The verbs that take things away from the page.

use super::clip::ClipMessage;
use super::exports::ExportMessage;
use crate::Error;
use crate::app::page::message::Message;
use crate::app::page::verb::{Input, Verb};
use crate::error::Noun;
use crate::text::named;

/// Most belong to Share.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum EmbedVerb {
    Record,
    Save,
    SavePicture,
    Print,
    Copy,
    OpenInFull,
    LinkAutoplay,
    LessonScope,
    EmbedAutoplay,
    EmbedView,
    EmbedControl,
}

impl Verb for EmbedVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Record => ClipMessage::Record.into(),
            Self::Save => ExportMessage::Save(named(Noun::Choice, input.object)?).into(),
            Self::SavePicture => {
                let (view, format) = input.objects();
                ExportMessage::SavePicture(named(Noun::Choice, view)?, named(Noun::Choice, format)?).into()
            }
            Self::Print => ExportMessage::Print.into(),
            Self::Copy => ExportMessage::Copy(named(Noun::Choice, input.object)?).into(),
            Self::OpenInFull => ExportMessage::OpenInFull.into(),
            Self::LinkAutoplay => ExportMessage::LinkPlays(input.is_ticked()).into(),
            Self::LessonScope => ExportMessage::SetLessonScope(named(Noun::Choice, input.value)?).into(),
            Self::EmbedAutoplay => ExportMessage::FramePlays(input.is_ticked()).into(),
            Self::EmbedView => ExportMessage::EmbedView(named(Noun::Choice, input.object)?, input.is_ticked()).into(),
            Self::EmbedControl => {
                ExportMessage::EmbedControl(named(Noun::Choice, input.object)?, input.is_ticked()).into()
            }
        })
    }
}

//! The verbs that arrange the page.

use super::forms::FormMessage;
use super::message::Message;
use super::notice::NoticeMessage;
use super::stage::StageMessage;
use super::verb::{Input, Verb};
use crate::Error;
use crate::error::Noun;
use crate::text::named;

/// They open, close and dismiss things.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum PageVerb {
    Go,
    Panel,
    OpenPanel,
    ClosePanel,
    More,
    Companion,
    Dialog,
    CloseDialog,
    Enlarge,
    Present,
    Theme,
    ToggleGap,
    Form,
    Dismiss,
    UndoNotice,
    DismissDoubts,
    DismissWarning,
}

impl Verb for PageVerb {
    fn message(self, input: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::Go => StageMessage::Go(named(Noun::Activity, input.object)?).into(),
            Self::Panel => StageMessage::TogglePanel(named(Noun::Choice, input.object)?).into(),
            Self::OpenPanel => StageMessage::OpenPanel(named(Noun::Choice, input.object)?).into(),
            Self::ClosePanel => StageMessage::ClosePanel.into(),
            Self::More => StageMessage::ToggleMore.into(),
            Self::Companion => StageMessage::SetCompanion(named(Noun::Choice, input.object)?).into(),
            Self::Dialog => StageMessage::OpenDialog(named(Noun::Choice, input.object)?).into(),
            Self::CloseDialog => StageMessage::CloseDialog.into(),
            Self::Enlarge => StageMessage::Enlarge(Some(named(Noun::Choice, input.object)?)).into(),
            Self::Present => StageMessage::TogglePresenting.into(),
            Self::Theme => StageMessage::SetTheme(named(Noun::Choice, input.value)?).into(),
            Self::ToggleGap => StageMessage::ToggleGap.into(),
            Self::Form => FormMessage(named(Noun::Choice, input.object)?, input.text()).into(),
            Self::Dismiss => NoticeMessage::Dismiss.into(),
            Self::UndoNotice => NoticeMessage::Undo.into(),
            Self::DismissDoubts => NoticeMessage::DismissDoubts.into(),
            Self::DismissWarning => NoticeMessage::DismissWarning.into(),
        })
    }
}

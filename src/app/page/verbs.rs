//! The verbs that arrange the page.

use super::forms::FormMessage;
use super::message::Message;
use super::notice::NoticeMessage;
use super::stage::StageMessage;
use super::verb::{Input, Verb};
use crate::Error;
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
            Self::Go => StageMessage::Go(named("activity", input.object)?).into(),
            Self::Panel => StageMessage::TogglePanel(named("panel", input.object)?).into(),
            Self::OpenPanel => StageMessage::OpenPanel(named("panel", input.object)?).into(),
            Self::ClosePanel => StageMessage::ClosePanel.into(),
            Self::More => StageMessage::ToggleMore.into(),
            Self::Companion => StageMessage::SetCompanion(named("view", input.object)?).into(),
            Self::Dialog => StageMessage::OpenDialog(named("dialog", input.object)?).into(),
            Self::CloseDialog => StageMessage::CloseDialog.into(),
            Self::Enlarge => StageMessage::Enlarge(Some(named("view", input.object)?)).into(),
            Self::Present => StageMessage::TogglePresenting.into(),
            Self::Theme => StageMessage::SetTheme(named("theme", input.value)?).into(),
            Self::ToggleGap => StageMessage::ToggleGap.into(),
            Self::Form => FormMessage(named("field", input.object)?, input.text()).into(),
            Self::Dismiss => NoticeMessage::Dismiss.into(),
            Self::UndoNotice => NoticeMessage::Undo.into(),
            Self::DismissDoubts => NoticeMessage::DismissDoubts.into(),
            Self::DismissWarning => NoticeMessage::DismissWarning.into(),
        })
    }
}

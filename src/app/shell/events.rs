//! What the browser tells the shell itself.

use crate::app::document::import::ImportMessage;
use crate::app::embed::address::AddressMessage;
use crate::app::language::LanguageMessage;
use crate::app::page::forms::FormMessage;
use crate::app::page::message::{Message, Sendable};
use crate::app::page::notice::NoticeMessage;
use crate::app::page::operation::Operation;
use crate::app::page::stage::StageMessage;
use crate::app::pictures::axes::AxesMessage;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ShellMessage {
    /// The first message that an app gets.
    Started,
    Operated(Operation),
    /// A field's text has changed, but is not finished.
    Typed(Operation),
    /// The focus has left a field.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    TypingEnded,
    /// The browser is about to draw.
    Frame,
}

impl Sendable for ShellMessage {}

/// Whether text that is being typed must be taken first, because the browser may never say that it is finished.
pub(super) fn ends_typing(message: &Message) -> bool {
    matches!(message.get(), Some(ShellMessage::TypingEnded))
        || matches!(message.get(), Some(StageMessage::Escape))
        || matches!(message.get(), Some(AddressMessage::Leave | AddressMessage::Changed(_)))
        || message.is::<ImportMessage>()
}

/// Whether it only helps the user to look, or to fill in a form. An error is still wanted meanwhile.
pub(super) fn is_preparation(message: &Message) -> bool {
    message.is::<StageMessage>()
        || message.is::<NoticeMessage>()
        || message.is::<FormMessage>()
        || message.is::<AxesMessage>()
        || message.is::<LanguageMessage>()
}

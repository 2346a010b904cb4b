//! Everything that can happen to an app.

use super::address::AddressMessage;
use super::axes::AxesMessage;
use super::calls::CallMessage;
use super::choice::ChoiceMessage;
use super::clip::ClipMessage;
use super::days::DaysMessage;
use super::deck::DeckMessage;
use super::document::DocumentMessage;
use super::editor::EditorMessage;
use super::exports::ExportMessage;
use super::forms::FormMessage;
use super::import::ImportMessage;
use super::lab::LabMessage;
use super::lab::hand_in::HandInMessage;
use super::lesson::progress::ProgressMessage;
use super::lesson::quiz::QuizMessage;
use super::lesson::shelf::LessonMessage;
use super::link::Location;
use super::notices::NoticeMessage;
use super::paddock::PaddockMessage;
use super::plan::PlanMessage;
use super::pointer::PointerMessage;
use super::session::SessionMessage;
use super::stage::StageMessage;
use super::storage::StorageMessage;
use super::study::StudyMessage;
use super::walker::WalkerMessage;
use crate::worker::protocol::{JobId, Reply};

/// A control that has been used, as the markup names it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Operation {
    /// Its `data-do` or `data-set`.
    pub action: String,
    pub value: String,
    /// Its id, if a problem should be shown beside it and not above the views.
    pub id: Option<String>,
}

/// Declares [`Message`] with one variant for each part's own messages, and lets those convert into it.
macro_rules! messages {
    ($($part:ident($kind:ident),)*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) enum Message {
            Operated(Operation),
            /// A field's text has changed, but is not finished.
            Typed(Operation),
            /// The focus has left a field.
            TypingEnded,
            /// The browser is about to draw.
            Frame,
            Reply(JobId, Reply),
            /// Several, in order.
            All(Vec<Message>),
            $($part($kind),)*
        }

        $(impl From<$kind> for Message {
            fn from(message: $kind) -> Self {
                Self::$part(message)
            }
        })*
    };
}

messages! {
    Address(AddressMessage),
    Axes(AxesMessage),
    Call(CallMessage),
    Choice(ChoiceMessage),
    Clip(ClipMessage),
    Days(DaysMessage),
    Deck(DeckMessage),
    Document(DocumentMessage),
    Editor(EditorMessage),
    Export(ExportMessage),
    Form(FormMessage),
    HandIn(HandInMessage),
    Import(ImportMessage),
    Lab(LabMessage),
    Lesson(LessonMessage),
    Notice(NoticeMessage),
    Paddock(PaddockMessage),
    Plan(PlanMessage),
    Pointer(PointerMessage),
    Progress(ProgressMessage),
    Quiz(QuizMessage),
    Session(SessionMessage),
    Stage(StageMessage),
    Storage(StorageMessage),
    Study(StudyMessage),
    Walker(WalkerMessage),
}

impl Message {
    /// The first message that an app gets.
    pub fn started() -> Self {
        Self::All(vec![AddressMessage::Start.into(), DeckMessage::Start.into()])
    }

    pub fn address_changed(location: Location) -> Self {
        AddressMessage::Changed(location).into()
    }

    /// The page may be about to close.
    pub fn leaving() -> Self {
        AddressMessage::Leave.into()
    }

    /// Whether text that is being typed must be taken first, because the browser may never say that it is finished.
    pub(super) fn ends_typing(&self) -> bool {
        matches!(
            self,
            Self::TypingEnded
                | Self::Stage(StageMessage::Escape)
                | Self::Address(AddressMessage::Leave | AddressMessage::Changed(_))
                | Self::Import(_)
        )
    }

    /// Whether it only helps the user to look, or to fill in a form. An error is still wanted meanwhile.
    pub(super) fn is_preparation(&self) -> bool {
        matches!(self, Self::Stage(_) | Self::Notice(_) | Self::Form(_) | Self::Axes(_))
    }
}

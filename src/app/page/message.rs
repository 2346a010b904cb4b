//! Everything that can happen to an app.

use super::forms::FormMessage;
use super::stage::StageMessage;
use crate::app::activities::edit::editor::EditorMessage;
use crate::app::activities::lab::hand_in::HandInMessage;
use crate::app::activities::lessons::quiz::QuizMessage;
use crate::app::activities::race::paddock::PaddockMessage;
use crate::app::document::current::DocumentMessage;
use crate::app::document::import::ImportMessage;
use crate::app::document::storage::StorageMessage;
use crate::app::embed::address::AddressMessage;
use crate::app::embed::calls::CallMessage;
use crate::app::embed::clip::ClipMessage;
use crate::app::embed::course::progress::ProgressMessage;
use crate::app::embed::course::shelf::LessonMessage;
use crate::app::embed::deck::DeckMessage;
use crate::app::embed::exports::ExportMessage;
use crate::app::embed::link::Location;
use crate::app::pictures::axes::AxesMessage;
use crate::app::pictures::pointer::PointerMessage;
use crate::app::run::choice::ChoiceMessage;
use crate::app::run::days::DaysMessage;
use crate::app::run::plan::PlanMessage;
use crate::app::run::scripts::LabMessage;
use crate::app::run::session::SessionMessage;
use crate::app::run::studies::StudyMessage;
use crate::app::run::walker::WalkerMessage;
use crate::app::shell::notices::NoticeMessage;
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
    pub fn ends_typing(&self) -> bool {
        matches!(
            self,
            Self::TypingEnded
                | Self::Stage(StageMessage::Escape)
                | Self::Address(AddressMessage::Leave | AddressMessage::Changed(_))
                | Self::Import(_)
        )
    }

    /// Whether it only helps the user to look, or to fill in a form. An error is still wanted meanwhile.
    pub fn is_preparation(&self) -> bool {
        matches!(self, Self::Stage(_) | Self::Notice(_) | Self::Form(_) | Self::Axes(_))
    }
}

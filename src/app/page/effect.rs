//! Everything that an app can ask of the world.

use super::id::ElementId;
use super::message::Message;
use super::view::{PictureFormat, View};
use super::way::Way;
use crate::worker::protocol::{JobId, Request};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Effect {
    /// Asks for a [`ShellMessage::Frame`], and then for the page to be drawn.
    Redraw,
    /// Sends the message after so many seconds.
    After(f64, Message),
    Tell(JobId, Request),
    /// Writes or removes an entry, unless the storage no longer holds what was `expected`. It is answered by a storage
    /// message.
    Store {
        key: String,
        expected: Option<String>,
        text: Option<String>,
    },
    /// Asks the browser not to clear the storage by itself.
    PersistStorage,
    /// Keeps a text for this tab's next reload, or forgets it.
    NoteForTab(Option<String>),
    /// Replaces the editor's text.
    ShowCode(String),
    MarkLine(Option<u32>),
    ReplaceAddress(String),
    Answer(CallId, Result<Value, String>),
    TellParent(ToParent),
    /// Fires an event on the element that the app is in.
    Announce(News, Value),
    /// Sets these fields in the course system, and has it save them.
    Report(Vec<(String, String)>),
    /// Adds an answer with these fields to the course system's list. The next report saves it.
    RecordInteraction(Vec<(&'static str, String)>),
    Focus(ElementId),
    /// Scrolls no further than it takes to see the element.
    ScrollTo(ElementId),
    /// Moves the focus only if it is on a control inside `from`.
    MoveFocus {
        from: ElementId,
        to: ElementId,
    },
    FullScreen(bool),
    ChooseFile,
    /// Fetches the file of the language with this tag. It is answered by a language message.
    FetchLanguage(String),
    Download(Download),
    /// Saves the app as one file.
    DownloadApp,
    /// Saves the app as a package for a course system, with the lessons in this JSON object.
    DownloadPackage {
        lessons: String,
    },
    SavePicture {
        view: View,
        format: PictureFormat,
        name: String,
    },
    /// Records every frame from now on. The file's name is `stem` and the ending of the browser's format.
    StartClip {
        stem: String,
    },
    EndClip,
    /// Copies a field's text. It is answered by an export message.
    Copy(ElementId),
    Print,
    /// Opens the address in a new tab, or sends the message if that is forbidden.
    OpenTab(String, Message),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Download {
    pub name: String,
    pub media_type: &'static str,
    pub text: String,
}

/// It prints as the event's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum News {
    #[strum(to_string = "paretour-answer")]
    Answer,
    #[strum(to_string = "paretour-result")]
    Result,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ToParent {
    Ready,
    Turn(Way),
    /// Asks a deck to say again that its slide has started.
    RepeatStart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct CallId(pub u32);

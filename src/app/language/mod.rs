//! Which language the page speaks: what is wished for, what is to be had, and the menu.

pub(crate) mod file;
pub(crate) mod menu;
pub(crate) mod shelf;
pub(crate) mod tag;
pub(crate) mod wishes;

use crate::Error;
use crate::app::document::entry::Kind;
use crate::app::document::import::other_files::{FileKind, OtherFile};
use crate::app::document::storage::StorageMessage;
use crate::app::document::storage::store::Change;
use crate::app::page::effect::{Download, Effect};
use crate::app::page::message::{Delivery, Sendable};
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::words::{Language, phrase};
use file::LanguageFile;
use shelf::{Answer, Search, Shelf};
use tag::Tag;
use wishes::Wishes;

/// Seconds for which a page stays blank while its language is on the way. Then it starts in English.
const PATIENCE: f64 = 3.0;

#[derive(Clone, Debug)]
pub(crate) enum LanguageMessage {
    /// A link has been opened that names this language, or none.
    Ask(Option<Tag>),
    /// The languages of the browser, or of the page around a figure, have changed.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Surround(Vec<Tag>),
    /// The visitor has picked one in the menu.
    Choose(Tag),
    Fetched(Tag, Answer),
    /// A teacher has dropped this file on the page.
    Try(LanguageFile),
    StopWaiting,
    SaveTemplate,
}

impl Sendable for LanguageMessage {}

pub(crate) struct Languages {
    wishes: Wishes,
    shelf: Shelf,
    current: Language,
    /// Whether the page has yet to show its first words.
    is_starting: bool,
    /// The English of the lessons that came with the page, as Fluent.
    lesson_messages: Box<dyn Fn() -> String>,
}

impl Languages {
    pub fn new(wishes: Wishes, shelf: Shelf, lesson_messages: impl Fn() -> String + 'static) -> Self {
        Self {
            wishes,
            shelf,
            current: Language::english(),
            is_starting: true,
            lesson_messages: Box::new(lesson_messages),
        }
    }

    pub fn current(&self) -> &Language {
        &self.current
    }

    pub fn shelf(&self) -> &Shelf {
        &self.shelf
    }

    pub fn is_starting(&self) -> bool {
        self.is_starting
    }

    /// The one that links name. A language that merely follows the browser is left to the next browser.
    pub fn in_links(&self) -> Option<&Tag> {
        self.wishes.asked.as_ref().or(self.wishes.chosen.as_ref())
    }

    pub fn handle(&mut self, delivery: &mut Delivery, turn: &mut Turn) {
        if let Some(file) = delivery.hear::<OtherFile>().filter(|file| file.kind == FileKind::Language) {
            turn.send(StageMessage::CloseDialog);
            let name = file.name().to_owned();
            file.open_with(
                |text| Ok(LanguageMessage::Try(LanguageFile::read(Tag::of_file(&name)?, text)?).into()),
                turn,
            );
        }
        if let Some(change) = delivery.hear::<Change>().filter(|change| change.is_of(Kind::Language)) {
            self.wishes.chosen = change.new.as_deref().and_then(wishes::read_choice);
            self.take_the_best(turn);
        }
        if let Some(message) = delivery.take() {
            self.update(message, turn);
        }
    }

    fn update(&mut self, message: LanguageMessage, turn: &mut Turn) {
        match message {
            LanguageMessage::Ask(tag) => self.ask(tag),
            LanguageMessage::Surround(tags) => self.wishes.around = tags,
            LanguageMessage::Choose(tag) => {
                turn.send(StorageMessage::Write {
                    key: Kind::Language.prefix().into(),
                    text: Some(wishes::write_choice(&tag)),
                });
                turn.send(StageMessage::CloseDialog);
                self.wishes.chosen = Some(tag.clone());
                self.ask(Some(tag));
            }
            LanguageMessage::Fetched(tag, answer) => self.receive(tag, answer, turn),
            LanguageMessage::Try(file) => {
                turn.notify(Notice::notes(file.review()).about(Topic::Deed));
                self.wishes.tried = Some(file.tag().clone());
                self.shelf.add(file);
            }
            LanguageMessage::StopWaiting => self.is_starting = false,
            LanguageMessage::SaveTemplate => {
                let text = file::template(&(self.lesson_messages)());
                turn.emit(Effect::Download(Download {
                    name: Tag::english().file_name(),
                    media_type: "text/plain",
                    text,
                }));
            }
        }
        self.take_the_best(turn);
    }

    fn ask(&mut self, tag: Option<Tag>) {
        // The network may be back, or the file mended.
        if let Some(tag) = &tag {
            self.shelf.forget_failures(&tag.and_wider());
            self.wishes.tried = None;
        }
        self.wishes.asked = tag;
    }

    /// Only a language that was asked for by name is missed aloud.
    fn receive(&mut self, tag: Tag, answer: Answer, turn: &mut Turn) {
        let asked = self.wishes.asked.as_ref().map(Tag::and_wider).unwrap_or_default();
        let failure = match &answer {
            Answer::Broken(error) if asked.contains(&tag) => Some(refusal(&tag, error)),
            Answer::Missing if asked.last() == Some(&tag) => {
                Some(Notice::error(phrase!("language-missing", file = tag.file_name())))
            }
            _ => None,
        };
        failure.into_iter().for_each(|notice| turn.notify(notice));
        self.shelf.receive(tag, answer);
    }

    /// Until the best is here, the page keeps the language that it has.
    fn take_the_best(&mut self, turn: &mut Turn) {
        match self.shelf.search(&self.wishes.in_order()) {
            Search::Found(language) => {
                if self.current != language {
                    turn.send(StageMessage::RenewPose);
                }
                self.current = language;
                self.is_starting = false;
            }
            Search::Fetch(tag) => {
                turn.emit(Effect::FetchLanguage(tag.to_string()));
                if self.is_starting {
                    turn.send_after(PATIENCE, LanguageMessage::StopWaiting);
                }
            }
            Search::Wait => {}
        }
    }
}

fn refusal(tag: &Tag, error: &Error) -> Notice {
    Notice::error(phrase!("language-broken", file = tag.file_name(), error = error.phrase().capitalised()))
}

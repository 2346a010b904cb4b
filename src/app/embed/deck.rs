//! Life in a slide deck: starting and stopping with the slide, and passing the clicker's keys back.

use crate::app::page::effect::{Effect, ToParent};
use crate::app::page::hosting::Hosting;
use crate::app::page::message::Sendable;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::page::way::Way;
use crate::app::run::session::{Phase, Session, SessionMessage};

/// The seconds that a frame in view waits to hear from its parent before it asks whether that is a deck.
const PATIENCE: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DeckMessage {
    Start,
    SlideStarted,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    SlideStopped,
    /// The parent is seen to be a deck, or has been silent for a while.
    Ask,
    /// The parent is seen to be no deck.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    RuleOut,
    Turn(Way),
}

impl Sendable for DeckMessage {}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Parent {
    #[default]
    Absent,
    Unknown,
    /// It will be asked shortly.
    Awaited,
    /// It has been asked, or need not be.
    Other,
    Deck,
}

#[derive(Default)]
pub(crate) struct Deck {
    parent: Parent,
}

impl Deck {
    pub fn new(hosting: Hosting) -> Self {
        Self { parent: if hosting == Hosting::Frame { Parent::Unknown } else { Parent::Absent } }
    }

    pub fn is_possible(&self) -> bool {
        self.parent != Parent::Absent
    }

    pub fn has_spoken(&self) -> bool {
        self.parent == Parent::Deck
    }

    /// reveal.js starts its opening slide before a frame on it has loaded, so a frame that is in view has to ask.
    pub fn follow(&mut self, stage: &Stage, turn: &mut Turn) {
        if self.parent == Parent::Unknown && stage.is_on_screen() {
            self.parent = Parent::Awaited;
            turn.send_after(PATIENCE, DeckMessage::Ask);
        }
    }

    pub fn update(&mut self, message: DeckMessage, session: &Session, stage: &Stage, turn: &mut Turn) {
        match message {
            _ if self.parent == Parent::Absent => {}
            DeckMessage::Start => turn.emit(Effect::TellParent(ToParent::Ready)),
            DeckMessage::SlideStarted => {
                self.parent = Parent::Deck;
                if session.phase() != Phase::Finished || stage.autoplays() {
                    turn.send(SessionMessage::Run);
                }
            }
            DeckMessage::SlideStopped => {
                self.parent = Parent::Deck;
                if !session.is_for_call() {
                    turn.send(SessionMessage::Pause);
                }
            }
            DeckMessage::Ask | DeckMessage::RuleOut if !matches!(self.parent, Parent::Unknown | Parent::Awaited) => {}
            DeckMessage::Ask => {
                self.parent = Parent::Other;
                turn.emit(Effect::TellParent(ToParent::RepeatStart));
            }
            DeckMessage::RuleOut => self.parent = Parent::Other,
            DeckMessage::Turn(way) => turn.emit(Effect::TellParent(ToParent::Turn(way))),
        }
    }
}

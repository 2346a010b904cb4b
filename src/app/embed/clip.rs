//! Recording a run or a study as a video clip, for slides that cannot run a frame. It plays from its start meanwhile.

use super::exports::file_name;
use crate::app::document::current::Document;
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::stage::{Stage, StageMessage};
use crate::app::page::turn::Turn;
use crate::app::run::next_run::{NextRun, NextRunMessage};
use crate::app::run::session::{Phase, Session, SessionMessage};
use crate::app::run::studies::{Studies, StudyMessage};
use crate::words::phrase;

/// The seconds for which a clip stays on its last picture.
const HOLD: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ClipMessage {
    Record,
    /// What is to be recorded has started.
    Began,
    End,
    /// The browser cannot record.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Refused,
}

impl Sendable for ClipMessage {}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Clip {
    #[default]
    Off,
    /// With the session's number for the run.
    Recording(u64),
    RecordingStudy,
    Holding,
}

impl Clip {
    pub fn is_on(self) -> bool {
        self != Self::Off
    }

    pub fn update(
        &mut self,
        message: ClipMessage,
        document: &Document,
        next_run: &NextRun,
        session: &Session,
        stage: &Stage,
        turn: &mut Turn,
    ) {
        let is_study = stage.needs().shows_study;
        match message {
            ClipMessage::Record if self.is_on() => {}
            ClipMessage::Record if is_study => {
                turn.send(StageMessage::ClosePanel);
                turn.send(StudyMessage::Start);
                turn.send(ClipMessage::Began);
            }
            ClipMessage::Record => {
                turn.send(StageMessage::ClosePanel);
                turn.send(NextRunMessage::SetPace(next_run.pace));
                turn.send(SessionMessage::Reset);
                turn.send(SessionMessage::Run);
                turn.send(ClipMessage::Began);
            }
            ClipMessage::Began => {
                *self = if is_study { Self::RecordingStudy } else { Self::Recording(session.number()) };
                let words =
                    if is_study { phrase!("sharing-recording-study") } else { phrase!("sharing-recording-run") };
                turn.notify(Notice::note(words).about(Topic::Deed));
                let stem = if is_study { "paretour-study".into() } else { file_name(document, "-run") };
                turn.emit(Effect::StartClip { stem });
            }
            ClipMessage::End if self.is_on() => {
                *self = Self::Off;
                turn.notify(Notice::default());
                turn.emit(Effect::EndClip);
            }
            ClipMessage::End => {}
            ClipMessage::Refused => {
                *self = Self::Off;
                turn.notify(Notice::error(phrase!("sharing-cannot-record")));
            }
        }
    }

    pub fn follow(&mut self, session: &Session, studies: &Studies, turn: &mut Turn) {
        let is_over = match *self {
            Self::Recording(run) => run != session.number() || session.phase() != Phase::Running,
            Self::RecordingStudy => !studies.is_running(),
            Self::Off | Self::Holding => false,
        };
        if is_over {
            *self = Self::Holding;
            turn.send_after(HOLD, ClipMessage::End);
        }
    }

    /// A recorder takes a picture only when one is painted.
    pub fn begin_frame(self, turn: &mut Turn) {
        if self.is_on() {
            turn.emit(Effect::Redraw);
        }
    }
}

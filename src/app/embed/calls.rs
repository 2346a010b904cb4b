//! `paretour.solve`, from a script in the page or from a parent page. Calls take turns, because each is shown.

use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::{Document, DocumentMessage, Source, Version};
use crate::app::page::effect::{CallId, Effect};
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::run::next_run::NextRunMessage;
use crate::app::run::scripts;
use crate::app::run::session::{Phase, Session, SessionMessage};
use crate::formats::examples::any_example;
use crate::formats::json::Field;
use crate::formats::{self, Options, any_json, result_json};
use crate::run::{Algorithm, Settings};
use crate::words::{Phrase, in_english, phrase};
use serde_json::Value;
use std::collections::VecDeque;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caller {
    /// A script in the page, which could read the page anyway.
    Script,
    /// Whoever framed the page. It may learn only about instances that it supplied, and built-in ones.
    Parent,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CallMessage {
    Solve {
        id: CallId,
        caller: Caller,
        request: Result<Value, Error>,
    },
    ServeNext,
    /// The session now holds the current call's run.
    Began,
}

impl Sendable for CallMessage {}

struct Call {
    id: CallId,
    caller: Caller,
    instance: Option<AnyInstance>,
    settings: Settings,
    script: Option<Rc<str>>,
    notes: Vec<Phrase>,
}

struct Current {
    id: CallId,
    /// The session's number for its run, once that has begun.
    run: Option<u64>,
}

#[derive(Default)]
pub(crate) struct Calls {
    current: Option<Current>,
    waiting: VecDeque<Call>,
}

impl Calls {
    pub fn update(&mut self, message: CallMessage, document: &Document, session: &Session, turn: &mut Turn) {
        match message {
            CallMessage::Solve { id, caller, request } => match request.and_then(|value| read(id, caller, &value)) {
                Ok(call) => {
                    self.waiting.push_back(call);
                    self.serve_next(document, turn);
                }
                Err(error) => turn.emit(Effect::Answer(id, Err(error.phrase().in_english()))),
            },
            CallMessage::ServeNext => self.serve_next(document, turn),
            CallMessage::Began => {
                if let Some(current) = &mut self.current {
                    current.run = Some(session.number());
                }
            }
        }
    }

    fn serve_next(&mut self, document: &Document, turn: &mut Turn) {
        while self.current.is_none()
            && let Some(mut call) = self.waiting.pop_front()
        {
            // A call that names no instance never means the instance that a bare visit happens to open on.
            if call.instance.is_none() && document.is_welcome() {
                call.instance = Some(Version::default().instance);
            }
            match call.check(document) {
                Ok(()) => self.begin(call, document, turn),
                Err(error) => turn.emit(Effect::Answer(call.id, Err(error.phrase().in_english()))),
            }
        }
    }

    fn begin(&mut self, call: Call, document: &Document, turn: &mut Turn) {
        self.current = Some(Current { id: call.id, run: None });
        turn.notify(Notice::notes(call.notes));
        turn.send(StageMessage::MakeRoomForRun);
        turn.send(NextRunMessage::RunAlone(call.settings));
        if let Some(instance) = call.instance.filter(|instance| instance != document.instance()) {
            turn.send(DocumentMessage::Open(Version::public(instance)));
        }
        turn.send(SessionMessage::RunForCall(call.script));
        turn.send(CallMessage::Began);
    }

    /// Answers the current call once its run has ended, in whatever way.
    pub fn follow(&mut self, document: &Document, session: &Session, turn: &mut Turn) {
        let Some(Current { id, run: Some(run) }) = self.current else { return };
        let answer = match (session.failure(), session.lanes().first()) {
            // Not for translation: the page API answers in English.
            _ if run != session.number() => Err("The run was stopped on the page before it finished.".into()),
            (Some(failure), _) => Err(in_english(|| failure.to_string())),
            (None, Some(lane)) if session.phase() == Phase::Finished => {
                Ok(result_json::write_any(&lane.outcome(), document.instance()))
            }
            _ => return,
        };
        self.current = None;
        turn.emit(Effect::Answer(id, answer));
        // Not at once, since the page may be in the middle of opening a link.
        turn.send_after(0.0, CallMessage::ServeNext);
    }
}

impl Call {
    fn check(&self, document: &Document) -> Result<(), Error> {
        let is_private = matches!(document.version().source, Source::Own(_));
        if self.instance.is_none() && self.caller == Caller::Parent && is_private {
            let error = Error::new(phrase!("call-private-instance"));
            return Err(error.at_name("request").mend(phrase!("call-private-instance-mend")));
        }
        self.settings.check(self.instance.as_ref().unwrap_or(document.instance()))
    }
}

fn read(id: CallId, caller: Caller, request: &Value) -> Result<Call, Error> {
    let root = Field::root(request);
    root.only(&["instance", "algorithm", "seed", "evaluations", "seconds", "parameters", "script"])
        .map_err(|error| error.at_name("request"))?;
    let (instance, notes) = root.get("instance").map(|given| read_instance(&given)).transpose()?.unzip();
    let settings = result_json::read_settings(&root, Some(&root), Algorithm::SpAco)?;
    let script = match (settings.algorithm.runs_script(), root.get("script")) {
        (true, _) => Some(scripts::checked(root.need("script")?.text()?)?),
        (false, Some(script)) => {
            return Err(
                script.locate(Error::new(phrase!("call-needless-script")).mend(phrase!("call-needless-script-mend")))
            );
        }
        (false, None) => None,
    };
    Ok(Call { id, caller, instance, settings, script, notes: notes.unwrap_or_default() })
}

/// An instance object, a built-in name, or the text of any supported file.
fn read_instance(given: &Field) -> Result<(AnyInstance, Vec<Phrase>), Error> {
    let Some(text) = given.value.as_str() else { return Ok((any_json::read(given)?, Vec::new())) };
    if let Some(built_in) = any_example(text) {
        return Ok((built_in, Vec::new()));
    }
    let import = formats::read_any(text.as_bytes(), &Options::default()).map_err(|error| given.locate(error))?;
    let warnings = import.warnings.iter().map(|warning| phrase!("call-warning", warning = warning.phrase()));
    Ok((import.instance, warnings.chain(import.note_phrases).collect()))
}

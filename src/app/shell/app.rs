//! The app: messages in, and effects, text and pictures out.

use super::events::{ShellMessage, ends_typing, is_preparation};
use super::fields::Fields;
use super::notices::{Circumstances, Notices};
use super::output::Output;
use super::parts::Parts;
use super::verbs;
use crate::Error;
use crate::app::embed::address::AddressMessage;
use crate::app::embed::deck::DeckMessage;
use crate::app::embed::surroundings::Surroundings;
use crate::app::page::effect::Effect;
use crate::app::page::message::{Delivery, Message, Sequence};
use crate::app::page::notice::Notice;
use crate::app::page::operation::Operation;
use crate::app::page::screen::ControlProblem;
use crate::app::page::turn::{Numbers, Turn};
use crate::run::Clock;

pub(crate) struct App {
    shell: ShellState,
    numbers: Numbers,
}

struct ShellState {
    parts: Parts,
    notices: Notices,
    fields: Fields,
    /// How many of the user's operations have changed something.
    successes: u64,
}

impl App {
    /// An app that waits for [`ShellMessage::Started`].
    pub fn new(surroundings: Surroundings) -> Self {
        let numbers = Numbers::new(surroundings.entropy, surroundings.epoch);
        let parts = Parts::new(surroundings);
        Self {
            shell: ShellState { parts, notices: Notices::default(), fields: Fields::default(), successes: 0 },
            numbers,
        }
    }

    /// Handles a message and all that follow from it.
    pub fn update(&mut self, message: Message, clock: Clock) -> Vec<Effect> {
        let mut turn = Turn::new(clock, &mut self.numbers);
        let shell = &mut self.shell;
        // It decides how a typed number like 1.234 is read.
        let _speaking = shell.parts.languages.current().speak();
        if let Some(typed) = shell.fields.typing().filter(|_| ends_typing(&message)).cloned() {
            shell.operate(&typed, &mut turn);
        }
        if let Some(ShellMessage::Operated(operation)) = message.get() {
            shell.operate(operation, &mut turn);
        } else if let Err(error) = shell.handle(message, &mut turn) {
            shell.show_failure(&error);
        }
        shell.notices.drop_outdated(shell.circumstances());
        turn.into_effects(shell.parts.page.stage.is_on_screen())
    }

    /// What it shows, to be read only.
    pub fn output(&self) -> Output<'_> {
        let ShellState { parts, notices, fields, .. } = &self.shell;
        Output { layers: parts.layers(), activities: &parts.activities, notices, fields }
    }
}

impl ShellState {
    fn circumstances(&self) -> Circumstances {
        let Parts { page, documents, runs, .. } = &self.parts;
        Circumstances {
            stamp: documents.document.stamp(),
            lanes: runs.next_run.lanes(),
            script: runs.scripts.source().clone(),
            activity: page.stage.activity(),
            run: runs.session.number(),
            own_projects: runs.decision.state().own.clone(),
            successes: self.successes,
        }
    }

    /// Uses a control. Text that was refused may have been waiting for just this change, so it is tried again.
    fn operate(&mut self, operation: &Operation, turn: &mut Turn) {
        let is_text = self.fields.finish_typing(operation);
        match (self.try_operation(operation, turn), &operation.id) {
            (Ok(()), _) => {
                for refused in self.fields.refused().cloned().collect::<Vec<_>>() {
                    let _still_refused = self.try_operation(&refused, turn);
                }
            }
            (Err(error), Some(control)) => {
                let words = error.phrase().capitalised();
                self.fields.note_problem(
                    control.clone(),
                    ControlProblem { words, refused: is_text.then(|| operation.clone()) },
                );
            }
            (Err(error), None) => self.show_failure(&error),
        }
    }

    fn try_operation(&mut self, operation: &Operation, turn: &mut Turn) -> Result<(), Error> {
        let message = verbs::meaning(operation, &self.parts.activities)?;
        let is_preparation = is_preparation(&message);
        self.handle(message, turn)?;
        self.successes += u64::from(!is_preparation);
        self.fields.note_success(operation);
        Ok(())
    }

    fn show_failure(&mut self, error: &Error) {
        self.notices.show(Notice::error(error.phrase().capitalised()));
    }

    /// Stops at the first failure, since what was to follow rested on the step that failed.
    fn handle(&mut self, message: Message, turn: &mut Turn) -> Result<(), Error> {
        let mut waiting = vec![message];
        while let Some(message) = waiting.pop() {
            if let Err(error) = self.deliver(Delivery::new(message), turn) {
                turn.take_follow_ups();
                self.parts.settle_after_failure();
                return Err(error);
            }
            self.parts.follow(turn);
            self.notices.follow(&self.parts.documents.document);
            self.fields.follow(&self.parts.documents.document);
            waiting.extend(turn.take_follow_ups().into_iter().rev());
        }
        self.parts.settle(turn);
        Ok(())
    }

    fn deliver(&mut self, mut delivery: Delivery, turn: &mut Turn) -> Result<(), Error> {
        if let Some(Sequence(messages)) = delivery.take() {
            messages.into_iter().for_each(|message| turn.send(message));
        }
        match delivery.take() {
            Some(ShellMessage::Started) => {
                turn.send(AddressMessage::Start);
                turn.send(DeckMessage::Start);
            }
            Some(ShellMessage::Operated(operation)) => turn.send(verbs::meaning(&operation, &self.parts.activities)?),
            Some(ShellMessage::Typed(operation)) => self.fields.note_typing(operation),
            Some(ShellMessage::Frame) => self.parts.begin_frame(turn),
            Some(ShellMessage::TypingEnded) | None => {}
        }
        if let Some(message) = delivery.take() {
            let Parts { documents, runs, .. } = &self.parts;
            self.notices.update(message, &runs.next_run, &documents.document, runs.fronts(), &mut self.fields, turn);
        }
        self.parts.handle(&mut delivery, turn)?;
        debug_assert!(delivery.has_arrived(), "no part took {delivery:?}");
        Ok(())
    }
}

//! The app: its parts, and which of them each message goes to.

use super::controls;
use super::fields::{Fields, Problem};
use super::notices::{Circumstances, Notice, Notices};
use super::showing::Showing;
use crate::Error;
use crate::app::activities::edit::editor::Editor;
use crate::app::activities::lab::hand_in::HandIn;
use crate::app::activities::lessons::quiz::{Quiz, Work};
use crate::app::activities::race::paddock::{Paddock, Track};
use crate::app::document::current::{Document, DocumentMessage};
use crate::app::document::import::{Desk, Importer};
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::Store;
use crate::app::embed::address::{Address, Holdings, PageState};
use crate::app::embed::calls::Calls;
use crate::app::embed::clip::Clip;
use crate::app::embed::course::progress::Progress;
use crate::app::embed::course::shelf::Shelf;
use crate::app::embed::deck::Deck;
use crate::app::embed::exports::Exports;
use crate::app::embed::herald::Herald;
use crate::app::embed::link::Setup;
use crate::app::embed::surroundings::Surroundings;
use crate::app::page::activity::Activity;
use crate::app::page::effect::Effect;
use crate::app::page::forms::Forms;
use crate::app::page::message::{Message, Operation};
use crate::app::page::stage::Stage;
use crate::app::page::turn::{Numbers, Turn};
use crate::app::pictures::axes::Axes;
use crate::app::pictures::cloud::Cloud;
use crate::app::pictures::pointer::Pointer;
use crate::app::run::choice::{Choice, Selection};
use crate::app::run::days::Days;
use crate::app::run::default_solver::DefaultSolver;
use crate::app::run::fronts::Fronts;
use crate::app::run::plan::Plan;
use crate::app::run::scores::Scores;
use crate::app::run::scripts::Lab;
use crate::app::run::session::{Phase, Session};
use crate::app::run::studies::{Sources, Studies};
use crate::app::run::truth::Truth;
use crate::app::run::walker::Walker;
use crate::run::Clock;
use crate::text::capitalised;

pub(crate) struct App {
    parts: Parts,
    numbers: Numbers,
}

#[derive(Default)]
struct Parts {
    address: Address,
    axes: Axes,
    calls: Calls,
    choice: Choice,
    clip: Clip,
    cloud: Cloud,
    days: Days,
    deck: Deck,
    default_solver: DefaultSolver,
    document: Document,
    editor: Editor,
    exports: Exports,
    fields: Fields,
    forms: Forms,
    hand_in: HandIn,
    herald: Herald,
    importer: Importer,
    lab: Lab,
    lessons: Shelf,
    notices: Notices,
    paddock: Paddock,
    plan: Plan,
    pointer: Pointer,
    progress: Progress,
    quiz: Quiz,
    scores: Scores,
    session: Session,
    stage: Stage,
    storage: Storage,
    studies: Studies,
    truth: Truth,
    walker: Walker,
    /// How many of the user's operations have changed something.
    successes: u64,
}

impl App {
    /// An app that waits for [`Message::started`].
    pub fn new(surroundings: Surroundings) -> Self {
        let address = Address::new(&surroundings);
        let access = surroundings.access();
        let Surroundings { hosting, stored, lessons, is_course, cores, entropy, epoch, .. } = surroundings;
        let store = Store::new(stored.unwrap_or_default(), access);
        let parts = Parts {
            address,
            deck: Deck::new(hosting),
            hand_in: HandIn::new(&store),
            herald: Herald::new(hosting),
            lab: Lab::new(&store),
            lessons: Shelf::new(&lessons, is_course, &store),
            progress: Progress::new(&store),
            stage: Stage::new(hosting),
            storage: Storage::new(store),
            studies: Studies::new(cores),
            ..Parts::default()
        };
        Self { parts, numbers: Numbers::new(entropy, epoch) }
    }

    /// Handles a message and all that follow from it.
    pub fn update(&mut self, message: Message, clock: Clock) -> Vec<Effect> {
        let mut turn = Turn::new(clock, &mut self.numbers);
        let parts = &mut self.parts;
        if let Some(typed) = parts.fields.typing().filter(|_| message.ends_typing()).cloned() {
            parts.operate(typed, &mut turn);
        }
        match message {
            Message::Operated(operation) => parts.operate(operation, &mut turn),
            other => parts.handle(other, &mut turn).unwrap_or_else(|error| parts.show_failure(&error)),
        }
        parts.notices.drop_outdated(parts.circumstances());
        turn.into_effects(parts.stage.is_on_screen())
    }

    /// All that is drawn, to be read only.
    pub fn showing(&self) -> Showing<'_> {
        let Parts { address, axes, choice, days, deck, document, editor, exports, forms, lessons, .. } = &self.parts;
        let Parts { notices, plan, pointer, scores, session, stage, storage, studies, truth, .. } = &self.parts;
        Showing {
            address,
            axes,
            choice,
            clip: self.parts.clip,
            cloud: &self.parts.cloud,
            days,
            deck,
            document,
            editor,
            exports,
            fields: &self.parts.fields,
            forms,
            fronts: Fronts { session, truth },
            hand_in: &self.parts.hand_in,
            importer: &self.parts.importer,
            lab: &self.parts.lab,
            lessons,
            notices,
            plan,
            pointer,
            progress: &self.parts.progress,
            quiz: &self.parts.quiz,
            scores,
            setup: self.parts.setup_to_share(),
            stage,
            storage,
            studies,
            walker: &self.parts.walker,
        }
    }
}

impl Parts {
    /// What a link for others would say: the same, and the script if it takes part.
    fn setup_to_share(&self) -> Setup {
        Setup { script: self.has_script_in_view().then(|| self.lab.source().clone()), ..self.setup() }
    }

    fn has_script_in_view(&self) -> bool {
        self.plan.has_script()
            || self.session.script() == Some(self.lab.source())
            || self.stage.activity() == Activity::Lab
    }

    /// What the address would say, apart from the instance.
    fn setup(&self) -> Setup {
        let Selection { rule, price, cap, own, tries, kept } = self.choice.selection();
        let moment = self.session.moment();
        let is_script_elsewhere = self.lab.script_name().is_some() || !self.has_script_in_view();
        Setup {
            plan: self.plan.clone(),
            look: self.stage.look().clone(),
            tour: own,
            tries,
            versus: kept,
            rule,
            price,
            cap,
            played: self.days.played(),
            moment,
            earlier: moment.and(self.session.earlier_settings()),
            ant_stop: self.walker.resting_stop(&self.session),
            zoom: self.axes.zoomed(),
            autoplay: false,
            lesson: self.lessons.open().cloned(),
            assignment: self.hand_in.assigned().cloned(),
            script: (!is_script_elsewhere).then(|| self.lab.source().clone()),
        }
    }

    fn state(&self) -> PageState {
        PageState { setup: self.setup(), revision: self.document.stamp().revision, script: self.lab.script_name() }
    }

    fn circumstances(&self) -> Circumstances {
        Circumstances {
            stamp: self.document.stamp(),
            lanes: self.plan.lanes(),
            script: self.lab.source().clone(),
            activity: self.stage.activity(),
            run: self.session.number(),
            successes: self.successes,
        }
    }

    /// Uses a control. Text that was refused may have been waiting for just this change, so it is tried again.
    fn operate(&mut self, operation: Operation, turn: &mut Turn) {
        let is_text = self.fields.finish_typing(&operation);
        match (self.try_operation(&operation, turn), &operation.id) {
            (Ok(()), _) => {
                for refused in self.fields.refused().cloned().collect::<Vec<_>>() {
                    let _still_refused = self.try_operation(&refused, turn);
                }
            }
            (Err(error), Some(control)) => {
                let words = capitalised(&error.to_string());
                self.fields
                    .note_problem(control.clone(), Problem { words, refused: is_text.then(|| operation.clone()) });
            }
            (Err(error), None) => self.show_failure(&error),
        }
    }

    fn try_operation(&mut self, operation: &Operation, turn: &mut Turn) -> Result<(), Error> {
        let message = controls::meaning(&operation.action, &operation.value)?;
        let is_preparation = message.is_preparation();
        self.handle(message, turn)?;
        self.successes += u64::from(!is_preparation);
        self.fields.note_success(operation);
        Ok(())
    }

    fn show_failure(&mut self, error: &Error) {
        self.notices.show(Notice::error(capitalised(&error.to_string())));
    }

    /// Stops at the first failure, since what was to follow rested on the step that failed.
    fn handle(&mut self, message: Message, turn: &mut Turn) -> Result<(), Error> {
        let mut waiting = vec![message];
        while let Some(message) = waiting.pop() {
            if let Err(error) = self.route(message, turn) {
                turn.take_follow_ups();
                self.address.abandon_opening(self.state());
                return Err(error);
            }
            self.follow(turn);
            waiting.extend(turn.take_follow_ups().into_iter().rev());
        }
        // Not before, because a link's parts are adopted one by one.
        self.stage.follow(self.setup().implied_activity());
        self.address.follow(self.state(), turn);
        Ok(())
    }

    fn route(&mut self, message: Message, turn: &mut Turn) -> Result<(), Error> {
        let state = self.state();
        let setup = if matches!(message, Message::Export(_)) { self.setup_to_share() } else { state.setup.clone() };
        let Self { document, forms, plan, stage, storage, .. } = self;
        let fronts = Fronts { session: &self.session, truth: &self.truth };
        match message {
            Message::Operated(operation) => turn.send(controls::meaning(&operation.action, &operation.value)?),
            Message::Typed(operation) => self.fields.note_typing(operation),
            Message::TypingEnded => {}
            Message::All(messages) => messages.into_iter().for_each(|message| turn.send(message)),
            Message::Frame => self.begin_frame(turn),
            Message::Reply(job, reply) if self.truth.has_job(job) => self.truth.hear(reply, turn),
            Message::Reply(job, reply) if self.session.has_job(job) => self.session.hear(reply, turn),
            Message::Reply(job, reply) if self.lab.has_job(job) => self.lab.hear(reply),
            Message::Reply(job, reply) => self.studies.hear(job, reply, turn),
            Message::Address(message) => {
                let holdings = Holdings { document, storage, lessons: &self.lessons, progress: &self.progress };
                self.address.update(message, state, holdings, turn)
            }
            Message::Axes(message) => self.axes.update(message, &self.choice),
            Message::Call(message) => self.calls.update(message, document, &self.session, turn),
            Message::Choice(message) => self.choice.update(message, document, fronts, stage, turn)?,
            Message::Clip(message) => self.clip.update(message, document, plan, &self.session, stage, turn),
            Message::Days(message) => self.days.update(message, document, self.choice.chosen(fronts), stage, turn)?,
            Message::Deck(message) => self.deck.update(message, &self.session, stage, turn),
            Message::Document(message) => {
                let is_users =
                    matches!(message, DocumentMessage::Revisit(_) | DocumentMessage::Undo | DocumentMessage::Redo);
                let customers_before = document.customers();
                document.update(message, turn)?;
                plan.fit(document, turn);
                if is_users {
                    self.default_solver.suit(customers_before, document, plan, turn);
                }
            }
            Message::Editor(message) => self.editor.update(message, document, turn)?,
            Message::Export(message) => {
                self.exports.update(message, setup, document, fronts, &self.choice, &self.address, turn)?
            }
            Message::Form(message) => forms.update(message),
            Message::Import(message) => self.importer.update(message, Desk { forms, document, storage }, turn)?,
            Message::HandIn(message) => self.hand_in.update(message, &self.lab, &self.studies, turn)?,
            Message::Lab(message) => self.lab.update(message, stage, turn)?,
            Message::Lesson(message) => {
                self.lessons.update(message, setup, document, &self.session, &self.progress, turn)?
            }
            Message::Notice(message) => self.notices.update(message, plan, document, fronts, &mut self.fields, turn),
            Message::Paddock(message) => {
                let track = Track { plan, document, session: &self.session, assignment: self.hand_in.assigned() };
                self.paddock.update(message, track, turn);
            }
            Message::Plan(message) => plan.update(message, document, forms, fronts, turn)?,
            Message::Pointer(message) => {
                self.pointer.update(message, document, fronts, &self.choice, self.editor.tool_in(stage), turn)
            }
            Message::Progress(message) => self.progress.update(message, &self.lessons, storage.store(), turn),
            Message::Quiz(message) => {
                let work =
                    Work { document, choice: &self.choice, fronts, days: &self.days, studies: &self.studies, stage };
                self.quiz.update(message, work, &self.progress, turn);
            }
            Message::Session(message) => self.session.update(message, document, plan, &self.lab, &self.truth, turn)?,
            Message::Stage(message) => stage.update(message, turn),
            Message::Storage(message) => storage.update(message, document, turn)?,
            Message::Study(message) => {
                let sources = Sources { forms, plan, document, storage, lab: &self.lab };
                self.studies.update(message, sources, turn)?
            }
            Message::Walker(message) => self.walker.update(message, turn),
        }
        Ok(())
    }

    /// Lets each part catch up with those that it depends on.
    fn follow(&mut self, turn: &mut Turn) {
        self.session.follow(&self.document, &self.plan, &self.lab, &self.stage, turn);
        self.lab.follow(&self.document, &self.session);
        self.hand_in.follow(&self.lab, &self.studies, turn);
        self.truth.follow(&self.document, &self.session, &self.stage, turn);
        self.clip.follow(&self.session, &self.studies, turn);
        self.herald.follow(&self.document, &self.session, turn);
        self.calls.follow(&self.document, &self.session, turn);
        self.choice.follow(&self.document, &self.session, &self.stage);
        self.axes.follow(&self.document);
        self.pointer.follow(&self.document);
        self.days.follow(&self.document, &self.plan, &self.stage);
        self.studies.follow(&self.lessons, turn);
        let fronts = Fronts { session: &self.session, truth: &self.truth };
        let work = Work {
            document: &self.document,
            choice: &self.choice,
            fronts,
            days: &self.days,
            studies: &self.studies,
            stage: &self.stage,
        };
        self.quiz.follow(self.lessons.open(), work, &self.progress, turn);
        self.notices.follow(&self.document);
        self.fields.follow(&self.document);
        self.storage.follow(&self.document);
        self.deck.follow(&self.stage, turn);
    }

    /// The work that is done at most once a frame, however many messages came.
    fn begin_frame(&mut self, turn: &mut Turn) {
        turn.keep_quiet();
        self.truth.seek(&self.document, &self.stage, turn);
        self.session.begin_frame(&self.stage, turn);
        self.walker.begin_frame(&self.session, &self.stage, turn);
        self.clip.begin_frame(turn);
        self.lab.begin_frame(&self.stage, turn);
        self.studies.begin_frame(self.stage.activity() == Activity::Study || self.hand_in.purpose().is_some(), turn);
        let fronts = Fronts { session: &self.session, truth: &self.truth };
        self.scores.begin_frame(&self.document, fronts);
        self.choice.begin_frame(&self.document, fronts, self.pointer.held_tour(), turn);
        self.days.begin_frame(&self.document, &self.choice, fronts, &self.plan, &self.stage, turn);
        self.cloud.begin_frame(&self.document, &self.stage, turn);
        self.axes.fit_front(&self.document, fronts, &self.choice, &self.cloud, &self.stage, turn.now());
        if !self.pointer.is_dragging() {
            self.axes.fit_day(&self.document, &self.choice, self.stage.is_editing());
        }
        let awaits_workers =
            self.studies.is_running() || self.truth.is_seeking() || self.session.phase() == Phase::Stepping;
        if !awaits_workers && !turn.wants_frame() {
            self.stage.end_posing();
        }
    }
}

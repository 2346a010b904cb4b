//! The parts of this layer, the messages that they take, and the set-up that a link would name.

use super::address::{Address, LinkContext, PageState};
use super::calls::Calls;
use super::clip::Clip;
use super::course::catalogue::{Catalogue, LessonMessage};
use super::course::progress::{Course, CourseFoundLate, Progress, ProgressMessage};
use super::deck::Deck;
use super::exports::Exports;
use super::host_events::HostEvents;
use super::lesson::OpenLesson;
use super::link::lesson_file::lesson_in;
use super::link::{LessonInLink, Setup};
use super::surroundings::Surroundings;
use crate::Error;
use crate::app::document::current::{Document, MovingOn};
use crate::app::document::entry::Kind;
use crate::app::document::import::other_files::{FileKind, OtherFile};
use crate::app::document::storage::Storage;
use crate::app::document::storage::store::{Change, Store};
use crate::app::language::Languages;
use crate::app::page::message::Delivery;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::pictures::axes::Axes;
use crate::app::run::choice::Selection;
use crate::app::run::parts::RunParts;
use std::rc::Rc;

/// What this layer reads of those below it. A link says nearly all of it.
#[derive(Clone, Copy)]
pub(crate) struct EmbedContext<'a> {
    pub stage: &'a Stage,
    pub document: &'a Document,
    pub storage: &'a Storage,
    pub runs: &'a RunParts,
    pub axes: &'a Axes,
    pub languages: &'a Languages,
}

pub(crate) struct EmbedParts {
    pub progress: Progress,
    pub lessons: Catalogue,
    pub address: Address,
    pub exports: Exports,
    pub clip: Clip,
    pub deck: Deck,
    calls: Calls,
    host_events: HostEvents,
}

impl EmbedParts {
    pub fn new(surroundings: &Surroundings, store: &Store) -> Self {
        Self {
            progress: Progress::new(store),
            lessons: Catalogue::new(&surroundings.lessons, surroundings.is_course, store),
            address: Address::new(surroundings),
            exports: Exports::default(),
            clip: Clip::default(),
            deck: Deck::new(surroundings.hosting),
            calls: Calls::default(),
            host_events: HostEvents::new(surroundings.hosting),
        }
    }

    pub fn handle(&mut self, delivery: &mut Delivery, context: EmbedContext, turn: &mut Turn) -> Result<(), Error> {
        pass_on_news(delivery, turn);
        let EmbedContext { stage, document, storage, runs, .. } = context;
        if let Some(message) = delivery.take() {
            let course = Course { lessons: self.lessons.all(), open: self.lessons.open() };
            self.progress.update(message, course, storage.store(), turn);
        }
        if let Some(message) = delivery.take() {
            self.lessons.update(message, self.setup(context), document, &runs.session, &self.progress, turn)?;
        }
        if let Some(message) = delivery.take() {
            let link_context = LinkContext { document, storage, lessons: &self.lessons, progress: &self.progress };
            self.address.update(message, self.state(context), link_context, turn);
        }
        if let Some(message) = delivery.take() {
            let setup = self.setup_to_share(context);
            self.exports.update(message, setup, document, runs, &self.address, turn)?;
        }
        if let Some(message) = delivery.take() {
            self.clip.update(message, document, &runs.next_run, &runs.session, stage, turn);
        }
        if let Some(message) = delivery.take() {
            self.deck.update(message, &runs.session, stage, turn);
        }
        if let Some(message) = delivery.take() {
            self.calls.update(message, document, &runs.session, turn);
        }
        Ok(())
    }

    /// These parts do not read each other, so their order does not matter.
    pub fn follow(&mut self, EmbedContext { stage, document, runs, .. }: EmbedContext, turn: &mut Turn) {
        self.clip.follow(&runs.session, &runs.studies, turn);
        self.deck.follow(stage, turn);
        self.calls.follow(document, &runs.session, turn);
        self.host_events.follow(document, &runs.session, turn);
    }

    /// What a link for others would say: the same as the address, and the script if it takes part.
    pub fn setup_to_share(&self, context: EmbedContext) -> Setup {
        Setup {
            script: has_script_in_view(context).then(|| context.runs.scripts.source().clone()),
            ..self.setup(context)
        }
    }

    /// What the address would say, apart from the instance.
    pub fn setup(&self, context: EmbedContext) -> Setup {
        let RunParts { next_run, scripts, session, traced_ant, choice, days, decision, .. } = context.runs;
        let Selection { rule, price, cap, own, tries, kept } = choice.selection();
        let moment = session.moment();
        let is_script_elsewhere = scripts.script_name().is_some() || !has_script_in_view(context);
        Setup {
            next_run: next_run.clone(),
            look: context.stage.look().clone(),
            tour: own,
            tries,
            versus: kept,
            rule,
            price,
            cap,
            played: days.played(),
            decision: decision.state().clone(),
            moment,
            earlier: moment.and(session.earlier_settings()),
            ant_stop: traced_ant.resting_stop(session),
            zoom: context.axes.zoomed(),
            autoplay: false,
            language: context.languages.in_links().cloned(),
            lesson: self.lessons.open().cloned(),
            assignment: scripts.assignment().cloned(),
            script: (!is_script_elsewhere).then(|| scripts.source().clone()),
        }
    }

    pub fn state(&self, context: EmbedContext) -> PageState {
        let revision = context.document.stamp().revision;
        PageState { setup: self.setup(context), revision, script: context.runs.scripts.script_name() }
    }
}

fn has_script_in_view(EmbedContext { stage, runs, .. }: EmbedContext) -> bool {
    runs.next_run.has_script() || runs.session.script() == Some(runs.scripts.source()) || stage.needs().shows_script
}

/// Turns news from below into messages for the lessons.
fn pass_on_news(delivery: &mut Delivery, turn: &mut Turn) {
    if let Some(MovingOn) = delivery.hear() {
        turn.send(LessonMessage::Leave);
    }
    if let Some(LessonInLink(open_lesson)) = delivery.hear() {
        turn.send(LessonMessage::Adopt(open_lesson));
    }
    if let Some(CourseFoundLate) = delivery.hear() {
        turn.send(LessonMessage::Resume);
    }
    if let Some(file) = delivery.hear::<OtherFile>().filter(|file| file.kind == FileKind::Lesson) {
        file.open_with(|text| Ok(LessonMessage::Open(OpenLesson::start(Rc::new(lesson_in(text)?))).into()), turn);
    }
    match delivery.hear::<Change>() {
        Some(change) if change.is_of(Kind::Progress) => turn.send(ProgressMessage::Changed(change)),
        Some(change) if change.is_of(Kind::OwnLesson) => turn.send(LessonMessage::Changed(change)),
        _ => {}
    }
}

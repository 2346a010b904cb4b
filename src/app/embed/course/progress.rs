//! The student's record in every lesson, and who keeps it.
//!
//! In the browser, `paretour.lesson.<id>` holds a [`Record`] with `"version": 1`. A course system gets all of them at once.

use super::record::{Mark, Record, Records};
use super::scorm::{self, Enrolment, Suspended};
use crate::app::document::entry::{Kind, read_entry};
use crate::app::document::storage::StorageMessage;
use crate::app::document::storage::store::{Access, Change, Store};
use crate::app::embed::lesson::{Lesson, OpenLesson, Origin};
use crate::app::page::effect::Effect;
use crate::app::page::message::Sendable;
use crate::app::page::notice::{Notice, Topic};
use crate::app::page::turn::Turn;
use crate::formats::json;
use crate::words::phrase;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Keeper {
    #[default]
    Nobody,
    Browser,
    /// The browser too, but only for answers. An article has a figure for every step, and all of them are open.
    Article,
    /// The browser's own records are then left alone, since students share computers.
    CourseSystem(Enrolment),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ProgressMessage {
    /// Raises the mark of the step that is open.
    Mark(Mark),
    /// The student has turned to the step that is open, which makes it their place.
    Turned,
    /// The open step's question has got this answer.
    Answered {
        response: String,
        is_right: bool,
    },
    Changed(Change),
    /// A course system has been found, with its name for the student and what it has kept for them.
    Connected {
        student: String,
        suspended: String,
    },
    Forget,
    Restore(Records),
}

impl Sendable for ProgressMessage {}

/// News: the course system has answered only after a lesson was opened, and the student has yet to do anything there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CourseFoundLate;

impl Sendable for CourseFoundLate {}

/// The lessons at hand, and the one that is open.
#[derive(Clone, Copy)]
pub(crate) struct Course<'a> {
    pub lessons: &'a [Rc<Lesson>],
    pub open: Option<&'a OpenLesson>,
}

#[derive(Default)]
pub(crate) struct Progress {
    keeper: Keeper,
    records: Records,
    /// The answers of this visit alone, for a course system that is found late.
    earned: Records,
    /// The name of the lesson that was last open.
    last: Option<String>,
}

fn read_record(text: &str) -> Option<Record> {
    Record::read(&read_entry(text)?)
}

impl Progress {
    pub fn new(store: &Store) -> Self {
        let keeper = match store.access() {
            Access::Nothing => Keeper::Nobody,
            Access::Answers => Keeper::Article,
            Access::Everything => Keeper::Browser,
        };
        let record = |(key, text)| Some((Kind::Progress.id(key).to_owned(), read_record(text)?));
        Self { keeper, records: store.entries(Kind::Progress).filter_map(record).collect(), ..Self::default() }
    }

    pub fn keeper(&self) -> &Keeper {
        &self.keeper
    }

    pub fn is_in_course_system(&self) -> bool {
        matches!(self.keeper, Keeper::CourseSystem(_))
    }

    pub fn last(&self) -> Option<&str> {
        self.last.as_deref()
    }

    /// A record of a lesson that has since gained or lost steps is not used.
    pub fn of(&self, lesson: &Lesson) -> Record {
        let record = self.records.get(&lesson.id).filter(|record| record.marks.len() == lesson.steps.len());
        record.cloned().unwrap_or_else(|| Record::blank(lesson))
    }

    /// The step at which the student carries on. A lesson that is done starts again.
    pub fn place_in(&self, lesson: &Lesson) -> usize {
        let record = self.of(lesson);
        if record.is_complete() { 0 } else { record.position }
    }

    pub fn mark(&self, open_lesson: &OpenLesson) -> Mark {
        self.of(&open_lesson.lesson).marks[open_lesson.position]
    }

    pub fn update(&mut self, message: ProgressMessage, course: Course, store: &Store, turn: &mut Turn) {
        let open = course.open.filter(|open| matches!(open.lesson.origin, Origin::Listed | Origin::Own));
        match (message, open) {
            (ProgressMessage::Mark(mark), Some(open_lesson)) => self.note_mark(mark, open_lesson, course, turn),
            (ProgressMessage::Turned, Some(OpenLesson { lesson, position })) if self.keeper != Keeper::Article => {
                self.put(&lesson.id, Record { position: *position, ..self.of(lesson) }, course, turn);
            }
            (ProgressMessage::Answered { response, is_right }, Some(open_lesson)) if self.is_in_course_system() => {
                turn.emit(Effect::RecordInteraction(scorm::interaction(open_lesson, &response, is_right)));
            }
            (ProgressMessage::Changed(change), _) if !self.is_in_course_system() => {
                self.take_change(change, course, turn)
            }
            (ProgressMessage::Connected { student, suspended }, _) => {
                self.connect(&student, &suspended, course, store, turn)
            }
            (ProgressMessage::Forget, _) if !self.is_in_course_system() => self.forget(turn),
            (ProgressMessage::Restore(records), _) if !self.is_in_course_system() => {
                for (id, record) in records {
                    self.put(&id, self.merged_with_own(&id, record), course, turn);
                }
            }
            _ => {}
        }
    }

    /// A step that a link opens may move the student's place on, but never back.
    fn note_mark(&mut self, mark: Mark, open_lesson: &OpenLesson, course: Course, turn: &mut Turn) {
        let OpenLesson { lesson, position } = open_lesson;
        let is_answer = mark != Mark::Open && open_lesson.step().ask.is_some();
        if is_answer {
            self.earned.entry(lesson.id.clone()).or_insert_with(|| Record::blank(lesson)).raise(*position, mark);
        } else if self.keeper == Keeper::Article {
            return;
        }
        let mut record = self.of(lesson);
        record.position = record.position.max(*position);
        record.raise(*position, mark);
        self.last = Some(lesson.id.clone());
        self.put(&lesson.id, record, course, turn);
    }

    fn put(&mut self, id: &str, record: Record, course: Course, turn: &mut Turn) {
        let mut entry = record.write();
        entry["version"] = 1.into();
        self.records.insert(id.into(), record);
        match &self.keeper {
            Keeper::Nobody => {}
            Keeper::Browser | Keeper::Article => {
                turn.send(StorageMessage::Write { key: Kind::Progress.key(id), text: Some(json::compact(&entry)) });
            }
            Keeper::CourseSystem(enrolment) => self.report(enrolment, course, turn),
        }
    }

    fn merged_with_own(&self, id: &str, mut record: Record) -> Record {
        if let Some(own) = self.records.get(id) {
            record.merge(own);
        }
        record
    }

    fn take_change(&mut self, Change { key, new, lost, .. }: Change, course: Course, turn: &mut Turn) {
        let id = Kind::Progress.id(&key);
        match new.as_deref().map(read_record) {
            None => drop(self.records.remove(id)),
            Some(Some(theirs)) if lost.is_some() => self.put(id, self.merged_with_own(id, theirs), course, turn),
            Some(Some(theirs)) => drop(self.records.insert(id.into(), theirs)),
            Some(None) => {}
        }
    }

    fn forget(&mut self, turn: &mut Turn) {
        let forgotten = std::mem::take(&mut self.records);
        for id in forgotten.keys() {
            turn.send(StorageMessage::Write { key: Kind::Progress.key(id), text: None });
        }
        if forgotten.values().any(Record::is_begun) {
            let notice = Notice::note(phrase!("lesson-list-forgot")).about(Topic::Deed);
            turn.notify(notice.undone_by(ProgressMessage::Restore(forgotten)));
        }
    }

    /// A course system may say that a report was saved when it was lost on the way, and then sends only what changes.
    /// So the browser keeps a copy, and everything is reported again at each launch.
    fn connect(&mut self, student: &str, suspended: &str, course: Course, store: &Store, turn: &mut Turn) {
        let kept = Suspended::read(suspended);
        let enrolment = Enrolment::new(student, kept.attempt.unwrap_or_else(|| turn.new_id()));
        let copy = Suspended::read(store.get(&enrolment.copy_key).unwrap_or_default());
        let earned = std::mem::take(&mut self.earned);
        let is_waiting_at_start = course.open.is_some() && earned.is_empty();
        self.records = kept.records;
        for (id, record) in copy.records.into_iter().chain(earned) {
            let merged = self.merged_with_own(&id, record);
            self.records.insert(id, merged);
        }
        self.last = copy.last.or(kept.last);
        self.report(&enrolment, course, turn);
        self.keeper = Keeper::CourseSystem(enrolment);
        if is_waiting_at_start {
            turn.send(CourseFoundLate);
        }
    }

    fn report(&self, enrolment: &Enrolment, course: Course, turn: &mut Turn) {
        let listed = course.lessons.iter().filter(|lesson| lesson.origin == Origin::Listed);
        let records: Vec<_> = listed.map(|lesson| (lesson, self.of(lesson))).collect();
        let suspended = scorm::suspend(&records, self.last(), enrolment);
        turn.emit(Effect::Report(scorm::report(&records, &suspended)));
        turn.send(StorageMessage::Write { key: enrolment.copy_key.clone(), text: Some(suspended) });
    }
}

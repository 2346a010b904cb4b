//! The list of lessons with the student's progress, and a teacher's choice for a package.

use super::controls::LessonVerb;
use super::ids::LessonId;
use crate::app::activities::layers::Layers;
use crate::app::document::entry::Kind;
use crate::app::document::storage::Storage;
use crate::app::embed::course::catalogue::Catalogue;
use crate::app::embed::course::progress::{Keeper, Progress};
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::{Lesson, Origin};
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::joined;
use crate::text::counted;
use maud::{Markup, html};
use std::rc::Rc;

/// What the list reads.
pub(super) struct Listing<'a> {
    lessons: &'a Catalogue,
    progress: &'a Progress,
    storage: &'a Storage,
}

impl<'a> Listing<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self { lessons: &layers.embed.lessons, progress: &layers.embed.progress, storage: &layers.documents.storage }
    }
}

pub(super) fn show(page: &Listing, screen: &mut Screen) {
    let lessons = page.lessons.all();
    let records: Vec<Record> = lessons.iter().map(|lesson| page.progress.of(lesson)).collect();
    let titles = titles(lessons);
    screen.html(LessonId::LessonList, joined(lessons.iter().zip(&titles).zip(&records).map(entry)));
    let kept = match page.progress.keeper() {
        Keeper::Nobody => "Your progress lasts until this page is closed.",
        Keeper::Browser | Keeper::Article if page.storage.store().lacks_room_for(Kind::Progress) => {
            "This browser is full, so your latest progress lasts only until this page is closed."
        }
        Keeper::Browser | Keeper::Article => "Your progress is kept in this browser.",
        Keeper::CourseSystem(_) => "Your progress goes to your course system.",
    };
    let done = records.iter().filter(|record| record.is_complete()).count();
    screen.text(LessonId::ProgressNote, format!("{done} of {} done. {kept}", counted(lessons.len(), "lesson")));
    let can_forget = !page.progress.is_in_course_system() && records.iter().any(Record::is_begun);
    screen.show(LessonId::ForgetProgress, can_forget);

    screen.show(LessonId::ForTeachers, !page.lessons.is_course());
    screen.html(LessonId::Included, joined(lessons.iter().zip(&titles).enumerate().map(tick_box)));
    for (index, lesson) in lessons.iter().enumerate() {
        screen.check(LessonId::Include(index), page.lessons.is_included(lesson));
    }
}

/// Lessons with the same title are numbered from the second on.
fn titles(lessons: &[Rc<Lesson>]) -> Vec<String> {
    let title = |(index, lesson): (usize, &Rc<Lesson>)| match lessons[..index]
        .iter()
        .filter(|earlier| earlier.title == lesson.title)
        .count()
    {
        0 => lesson.title.clone(),
        twins => format!("{} ({})", lesson.title, twins + 1),
    };
    lessons.iter().enumerate().map(title).collect()
}

fn entry(((lesson, title), record): ((&Rc<Lesson>, &String), &Record)) -> Markup {
    let standing = match record.tally(lesson) {
        _ if !record.is_begun() => lesson.summary.clone(),
        _ if !record.is_complete() => {
            format!("{} of {} done", record.steps_done(), counted(record.marks.len(), "step"))
        }
        Tally { asked: 0, .. } => "Done".into(),
        Tally { asked, right } => format!("Done: {right} of {asked} right at the first try"),
    };
    html! {
        li {
            button type="button" data-do=(LessonVerb::Lesson.on(&lesson.id)) data-complete=(record.is_complete()) {
                span dir="auto" { b { (title) } " " small { (standing) } }
            }
            @if lesson.origin == Origin::Own {
                button.close type="button" data-do=(LessonVerb::RemoveLesson.on(&lesson.id)) data-once
                    aria-label={ "Remove " (title) } { "×" }
            }
        }
    }
}

fn tick_box((index, (lesson, title)): (usize, (&Rc<Lesson>, &String))) -> Markup {
    html! {
        label.tick {
            input type="checkbox" id=(LessonId::Include(index)) data-set=(LessonVerb::Include.on(&lesson.id));
            " " (title)
        }
    }
}

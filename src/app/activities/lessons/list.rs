//! The list of lessons with the student's progress, and a teacher's choice for a package.

use super::controls::LessonVerb;
use super::ids::LessonId;
use crate::app::activities::layers::Layers;
use crate::app::document::entry::Kind;
use crate::app::document::storage::Storage;
use crate::app::embed::course::catalogue::Catalogue;
use crate::app::embed::course::progress::{Keeper, Progress};
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::passage::Passage;
use crate::app::embed::lesson::said::Said;
use crate::app::embed::lesson::{Lesson, Origin};
use crate::app::page::screen::Screen;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::joined;
use crate::words::{phrase, sentences};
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
        Keeper::Nobody => phrase!("lesson-list-kept-nowhere"),
        Keeper::Browser | Keeper::Article if page.storage.store().lacks_room_for(Kind::Progress) => {
            phrase!("lesson-list-browser-full")
        }
        Keeper::Browser | Keeper::Article => phrase!("lesson-list-kept-in-browser"),
        Keeper::CourseSystem(_) => phrase!("lesson-list-kept-in-course-system"),
    };
    let done = records.iter().filter(|record| record.is_complete()).count();
    let standing = phrase!("lesson-list-lessons-done", done = done, count = lessons.len());
    screen.text(LessonId::ProgressNote, sentences([standing, kept]));
    let can_forget = !page.progress.is_in_course_system() && records.iter().any(Record::is_begun);
    screen.show(LessonId::ForgetProgress, can_forget);

    screen.show(LessonId::ForTeachers, !page.lessons.is_course());
    screen.html(LessonId::Included, joined(lessons.iter().zip(&titles).enumerate().map(tick_box)));
    for (index, lesson) in lessons.iter().enumerate() {
        screen.check(LessonId::Include(index), page.lessons.is_included(lesson));
    }
}

/// Lessons with the same title are numbered from the second on.
fn titles(lessons: &[Rc<Lesson>]) -> Vec<Said> {
    let plain: Vec<Said> = lessons.iter().map(|lesson| lesson.say(Passage::Title)).collect();
    let numbered = |(index, title): (usize, &Said)| match plain[..index]
        .iter()
        .filter(|earlier| earlier.text == title.text)
        .count()
    {
        0 => title.clone(),
        twins => Said { text: format!("{} ({})", title.text, twins + 1), ..title.clone() },
    };
    plain.iter().enumerate().map(numbered).collect()
}

fn entry(((lesson, title), record): ((&Rc<Lesson>, &Said), &Record)) -> Markup {
    let standing = match record.tally(lesson) {
        _ if !record.is_begun() => lesson.say(Passage::Summary),
        _ if !record.is_complete() => {
            phrase!("lesson-list-steps-done", done = record.steps_done(), count = record.marks.len()).into()
        }
        Tally { asked: 0, .. } => phrase!("lesson-list-done").into(),
        Tally { asked, right } => phrase!("lesson-list-done-with-score", right = right, asked = asked).into(),
    };
    html! {
        li {
            button type="button" data-do=(LessonVerb::Lesson.on(&lesson.id)) data-complete=(record.is_complete()) {
                span dir="auto" {
                    b lang=[&title.language] { (title.text) } " " small lang=[&standing.language] { (standing.text) }
                }
            }
            @if lesson.origin == Origin::Own {
                button.close type="button" data-do=(LessonVerb::RemoveLesson.on(&lesson.id)) data-once
                    aria-label=(phrase!("lesson-list-remove", title = title.text)) { "×" }
            }
        }
    }
}

fn tick_box((index, (lesson, title)): (usize, (&Rc<Lesson>, &Said))) -> Markup {
    html! {
        label.tick {
            input type="checkbox" id=(LessonId::Include(index)) data-set=(LessonVerb::Include.on(&lesson.id));
            " " span lang=[&title.language] { (title.text) }
        }
    }
}
